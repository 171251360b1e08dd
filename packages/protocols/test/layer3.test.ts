import { DecodeError, EncodeError, hexReplacer } from '@baton/octets';
import { assertSurvivesDamage, damaged, seeded } from '@baton/testkit/damage';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  decodeCugInfo,
  decodeLayer3,
  decodeLayer3Header,
  encodeCugInfo,
  encodeLayer3,
  type Layer3Message,
} from '../src/layer3/index.ts';
import * as layouts from '../src/layer3/messages.ts';
import { samples } from './layer3-samples.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const messages = samples.map(([, message]) => message as Layer3Message);
const encoded = messages.map(encodeLayer3);

describe('layer 3 messages (24.008 §9)', () => {
  it('has a sample of every type', () => {
    expect(new Set(messages.map(({ type }) => type))).toEqual(new Set(Object.values(layouts).flatMap(Object.keys)));
  });

  it('decodes what it encodes, also through JSON', () => {
    expect(encoded.map(decodeLayer3)).toStrictEqual(messages);
    expect(JSON.parse(JSON.stringify(messages, hexReplacer)).map(encodeLayer3)).toEqual(encoded);
  });

  it.each([
    ['unknown and repeated (§8.6)', '03 05 d1 0401a0 0401a1 5e028121 7f0100', ['d1', '0401a1', '7f0100']],
    ['out of sequence (§8.6.2)', '03 05 5e028121 0401a0', ['0401a0']],
    ['faulty or cut short (§8.7.1)', '03 05 0400 5e028121 2d05', ['0400', '2d05']],
  ])('sets aside optional elements that are %s, and puts them back in place', (_, text, aside) => {
    const message = decodeLayer3(hex(text));
    expect(message).toMatchObject({
      calledPartyBcdNumber: { digits: '12' },
      unknownElements: aside.map((each) => ({ octets: hex(each) })),
    });
    expect(encodeLayer3(message)).toEqual(hex(text));
  });

  it('keeps a message of an unknown type with its header (§8.4)', () => {
    const message = decodeLayer3(hex('93 b9 0102'));
    expect(message).toEqual({
      type: 'unknown',
      protocolDiscriminator: 3,
      transactionIdentifier: { flag: true, value: 1 },
      sendSequenceNumber: 2,
      messageType: 0x39,
      body: hex('0102'),
    });
    expect(encodeLayer3(message)).toEqual(hex('93b90102'));
  });

  it('refuses a faulty mandatory element, yet gives the header to answer with (§8.5)', () => {
    expect(() => decodeLayer3(hex('13 65 02e0'))).toThrow(new DecodeError('cause is cut short', 3));
    expect(decodeLayer3Header(hex('13 65 02e0'))).toMatchObject({
      transactionIdentifier: { value: 1 },
      messageType: 0x25,
    });
  });

  it.each([
    null,
    { type: 'toString' },
    { type: 'hold' },
    { type: 'abort', rejectCause: 256 },
    { type: 'identityResponse', mobileIdentity: { imsi: '12345a' } },
    { type: 'identityResponse', mobileIdentity: { imsi: '001010000000001', tmsi: 1 } },
    { type: 'mmNull', unknownElements: [null] },
  ])('refuses to encode %j', (message) => expect(() => encodeLayer3(message as never)).toThrow(EncodeError));

  it('survives damage, and can encode whatever it decodes', async () => {
    await assertSurvivesDamage((bytes) => encodeLayer3(decodeLayer3(bytes)), encoded);
  });

  it('never changes a message by encoding it again', async () => {
    const stable = (bytes) => {
      let once;
      try {
        once = encodeLayer3(decodeLayer3(bytes));
      } catch {
        return;
      }
      expect(encodeLayer3(decodeLayer3(once))).toEqual(once);
    };
    for (const bytes of await fc.sample(damaged(encoded), seeded)) stable(bytes);
  });
});

describe('forwardCUG-Info (24.080 §4)', () => {
  it.each([{}, { cugIndex: 5, suppressPrefCug: true }, { cugIndex: 128, suppressOa: true }])('carries %j', (info) => {
    expect(decodeCugInfo(encodeCugInfo(info))).toEqual(info);
  });

  it('is found behind another component, and with indefinite lengths', () => {
    expect(decodeCugInfo(hex('a106 020101 02017c'))).toBeUndefined();
    expect(decodeCugInfo(hex('a106 020101 02017c a180 020102 020178 3080 800107 0000 0000'))).toEqual({ cugIndex: 7 });
  });

  it('survives damage', () =>
    assertSurvivesDamage(decodeCugInfo, [encodeCugInfo({ cugIndex: 300, suppressOa: true })]));
});
