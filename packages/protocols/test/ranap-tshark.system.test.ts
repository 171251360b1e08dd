import { seeded } from '@baton/testkit/damage';
import { dissect } from '@baton/testkit/tshark';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeRanap, encodeRanap } from '../src/ranap/index.ts';
import { arbitraryMessages } from './ranap-arbitrary.ts';
import { PLAIN_FIELDS, tsharkFields } from './ranap-fields.ts';

// tshark reads into these octet strings, so they have to make sense.
const OPAQUE = Object.fromEntries(
  Object.entries({
    nasPdu: '0521',
    l3Information: '062b0a140ae0142a05',
    classmarkInformation2: '5359a6',
    classmarkInformation3: '6014',
    oldBssToNewBssInformation: '010100',
    newBssToOldBssInformation: '010100',
    sourceBssToTargetBssTransparentContainer: '',
    interSystemInformationTransparentContainer: '00',
    sourceToTargetTransparentContainer: '01000601080f161d24900fffff',
    targetToSourceTransparentContainer: '40020910004d',
    transportLayerAddress: '0a000001',
  }).map(([name, hex]) => [name, Buffer.from(hex, 'hex')]),
);

test('tshark reads arbitrary messages of every type with the values that were meant', async () => {
  const samples = await Promise.all(
    arbitraryMessages(OPAQUE).map((each) => fc.sample(each, { ...seeded, numRuns: 20 })),
  );
  const encoded = samples
    .flat()
    // tshark picks a container's type by the target, and has none for a CGI.
    .filter((message) => !(message.targetId?.cgi && message.sourceToTargetTransparentContainer))
    .map((message) => ({ layer: 'ranap', bytes: encodeRanap(message) }));
  const dissections = dissect(encoded, PLAIN_FIELDS);
  expect(dissections).toHaveLength(encoded.length);
  dissections.forEach(({ fault, fields }, i) => {
    const meant = tsharkFields(decodeRanap(encoded[i].bytes));
    const hex = encoded[i].bytes.toString('hex');
    expect(fault, hex).toBe('');
    expect(fields, hex).toMatchObject(Object.fromEntries(PLAIN_FIELDS.map((name) => [name, meant[name] ?? ''])));
  });
});
