import { encodeM3ua } from '@baton/protocols/m3ua';
import { e164Address, encodeSccp, segment } from '@baton/protocols/sccp';
import { dissect } from '@baton/testkit/tshark';
import { expect, test } from 'vitest';
import { m3uaFields, printed, sccpFields } from './sigtran-fields.ts';
import { m3uaSamples, sccpSamples } from './sigtran-samples.ts';

test.each([
  ['m3ua', m3uaSamples, encodeM3ua, m3uaFields],
  ['sccp', sccpSamples, encodeSccp, sccpFields],
])('tshark reads what was meant in the %s messages that no vector has', (layer, samples, encode, fieldsOf) => {
  const meant = samples.map(fieldsOf);
  const frames = samples.map((message) => ({ layer, bytes: encode(message) }));
  const read = dissect(frames, meant.flatMap(Object.keys)).map(({ fault, fields }, index) => ({
    fault,
    ...Object.fromEntries(Object.keys(meant[index]).map((name) => [name, printed(fields[name])])),
  }));
  expect(read).toEqual(meant.map((fields) => ({ fault: '', ...fields })));
});

test('tshark reassembles the segments of a long message (Q.714 §4.1.1.1)', () => {
  const addresses = { calledPartyAddress: e164Address('999010002', 99), callingPartyAddress: e164Address('9990', 99) };
  const segments = segment({ type: 'UDT', protocolClass: { class: 0 }, ...addresses, data: Buffer.alloc(1000) }, 77);
  const frames = segments.map((each) => ({ layer: 'sccp', bytes: encodeSccp(each) }));
  const lengths = dissect(frames, ['sccp.msg.reassembled.length']).map(
    ({ fields }) => fields['sccp.msg.reassembled.length'],
  );
  expect(lengths).toEqual(['', '', '', '', '1000']);
});
