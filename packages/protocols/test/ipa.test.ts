import { EncodeError } from '@baton/octets';
import { decodeIpa, encodeIpa, ipaFramer } from '@baton/protocols/ipa';
import { assertSurvivesDamage } from '@baton/testkit/damage';
import { expect, test } from 'vitest';
import { hex, throughJson } from './sigtran-fields.ts';

const frames = [
  ['0001 fe 00', { protocol: 'ccm', type: 'PING' }],
  ['0001 fe 01', { protocol: 'ccm', type: 'PONG' }],
  ['0005 fe 04 0108 0101', { protocol: 'ccm', type: 'ID_GET', tags: [8, 1] }],
  [
    '0007 fe 05 0004 01 6d7300',
    { protocol: 'ccm', type: 'ID_RESP', identities: [{ tag: 1, value: Buffer.from('ms\0') }] },
  ],
  ['0001 fe 06', { protocol: 'ccm', type: 'ID_ACK' }],
  ['0001 fe 07', { protocol: 'ccm', type: 'ID_NACK' }],
  ['0002 fe 63 01', { protocol: 'ccm', type: 'unknown', messageType: 0x63, body: hex('01') }],
  ['0007 fd 05010203040506', { protocol: 'sccp', payload: hex('05010203040506') }],
  ['0003 ee 05 0801', { protocol: 'osmo', extension: 5, payload: hex('0801') }],
  ['0001 fc 41', { protocol: 'mgcp', payload: hex('41') }],
  ['0001 00 41', { protocol: 'unknown', streamIdentifier: 0, payload: hex('41') }],
];
const samples = frames.map(([text]) => hex(text));

test.each(frames)('%s decodes and encodes back, also through JSON', (text, message) => {
  expect(decodeIpa(hex(text))).toStrictEqual(message);
  expect(encodeIpa(throughJson(message))).toEqual(hex(text));
});

test('a zero after the tags of ID GET is ignored', () => {
  expect(decodeIpa(hex('0004 fe 04 0101 00')).tags).toEqual([1]);
});

test('a payload that the length cannot state is refused', () => {
  expect(encodeIpa({ protocol: 'sccp', payload: Buffer.alloc(0xffff) }).subarray(0, 3)).toEqual(hex('fffffd'));
  expect(() => encodeIpa({ protocol: 'osmo', extension: 5, payload: Buffer.alloc(0xffff) })).toThrow(EncodeError);
});

test('damage gives a DecodeError with an offset', () => assertSurvivesDamage(decodeIpa, samples));

test('the framer finds frames that arrive an octet at a time, empty ones too', () => {
  const sent = [hex('0000fd'), ...samples];
  const framer = ipaFramer();
  const found = [];
  for (const octet of Buffer.concat(sent)) framer.push(Buffer.of(octet), (frame) => found.push(frame));
  expect(found).toEqual(sent);
});
