import { DecodeError } from '@baton/octets';
import { decodeM3ua, encodeM3ua, m3uaFramer, unsupportedErrorCode } from '@baton/protocols/m3ua';
import { seeded } from '@baton/testkit/damage';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { hex } from './sigtran-fields.ts';
import { m3uaSamples } from './sigtran-samples.ts';

test('unknown and repeated parameters keep their places (RFC 4666 §3.2)', () => {
  const bytes = hex('01000401 00000028  7f000005 aa000000  00060008 00000001  00060008 00000002  000b0008 00000001');
  const message = decodeM3ua(bytes);
  expect(message).toMatchObject({
    routingContext: [1],
    trafficModeType: 1,
    unknownParameters: [{ tag: 0x7f00 }, { tag: 6 }],
  });
  expect(encodeM3ua(message)).toEqual(bytes);
});

test('the final padding may be left out of the length, or out of the message (RFC 4666 §3.1.4)', () => {
  for (const text of ['01000303 0000000d 00090005 aa000000', '01000303 0000000d 00090005 aa']) {
    expect(decodeM3ua(hex(text))).toEqual({ type: 'BEAT', heartbeatData: hex('aa') });
  }
});

test('no routing context is neither context 0 nor an empty parameter', () => {
  expect(encodeM3ua({ type: 'ASPAC', routingContext: undefined })).toEqual(hex('01000401 00000008'));
  expect(() => encodeM3ua({ type: 'ASPAC', routingContext: [] })).toThrow('routingContext');
});

test.each([
  ['another version', '02000301 00000008', 0x01],
  ['a wrong length', '01000301 00000010', 0x07],
  ['DATA without protocol data', '01000101 00000008', 0x16],
])('%s names its error code (RFC 4666 §3.8.1)', (_, text, errorCode) => {
  expect(() => decodeM3ua(hex(text))).toThrow(expect.objectContaining({ errorCode }));
});

test('an unknown message is kept, and its class decides the error code (RFC 4666 §3.8.1)', () => {
  const bytes = hex('01000701 0000000c 01020304');
  expect(encodeM3ua(decodeM3ua(bytes))).toEqual(bytes);
  expect([unsupportedErrorCode(7), unsupportedErrorCode(3)]).toEqual([3, 4]);
});

test('the framer finds the same messages however the stream is cut', () => {
  const messages = m3uaSamples.map(encodeM3ua);
  const stream = Buffer.concat(messages);
  const property = fc.property(fc.array(fc.nat(stream.length), { maxLength: 200, size: 'max' }), (cuts) => {
    const framer = m3uaFramer();
    const frames = [];
    const ends = [...cuts.toSorted((a, b) => a - b), stream.length];
    ends.forEach((end, i) => framer.push(stream.subarray(ends[i - 1] ?? 0, end), (frame) => frames.push(frame)));
    return frames.length === messages.length && frames.every((frame, i) => frame.equals(messages[i]));
  });
  return fc.assert(property, seeded);
});

test.each(['00000000', '00000007', '00010001', 'ffffffff'])('the framer refuses the length %s at once', (length) => {
  const frames = [];
  expect(() => m3uaFramer().push(hex(`01000301 00000008 01000101 ${length}`), (frame) => frames.push(frame))).toThrow(
    DecodeError,
  );
  expect(frames).toHaveLength(1);
});
