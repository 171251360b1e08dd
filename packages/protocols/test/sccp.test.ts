import { EncodeError } from '@baton/octets';
import {
  decodeSccp,
  decodeSccpAddress,
  decodeScmg,
  e164Address,
  encodeSccp,
  encodeSccpAddress,
  reassemble,
  segment,
} from '@baton/protocols/sccp';
import { formatPointCode, parsePointCode } from '@baton/protocols/ss7';
import { assertSurvivesDamage, seeded } from '@baton/testkit/damage';
import { vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hex } from './sigtran-fields.ts';

test('point codes are read as 3-8-3 or decimal, and written as 3-8-3 (Q.708)', () => {
  expect(['0.23.1', '185', '7.255.7'].map(parsePointCode)).toEqual([185, 185, 16383]);
  for (const text of ['8.0.0', '0.256.0', '0.0.8', '16384', '', '-1', '1.2'])
    expect(parsePointCode(text)).toBeUndefined();
  expect([185, 16383, 16384].map(formatPointCode)).toEqual(['0.23.1', '7.255.7', '16384']);
});

test('an address has all 14 bits of a point code, low octet first (Q.713 §3.4.2.1)', () => {
  const address = { routingIndicator: 'ssn', pointCode: 0x3a5c, ssn: 254 };
  expect(encodeSccpAddress(address)).toEqual(hex('43 5c3a fe'));
  expect(decodeSccpAddress(hex('43 5cfa fe'))).toMatchObject(address);
});

test('a zero pointer means no optional part, and a closing octet may be missing (Q.713 §2.3)', () => {
  expect(decodeSccp(hex('04 010000 020000 00 00 0f01aa00'))).not.toHaveProperty('data');
  expect(decodeSccp(hex('04 010000 020000 00 01 0f01aa')).data).toEqual(hex('aa'));
});

test('a pointer may not lead into the pointers or past the end (Q.713 §2.3)', () => {
  expect(() => decodeSccp(hex('09 00 010507 024208 024208 01aa'))).toThrow('out of range at offset 2');
  expect(() => decodeSccp(hex('06 010000 00 09 01aa'))).toThrow('out of range at offset 5');
});

test('ERR is read with or without a pointer to an optional part (Q.713 §4.16)', () => {
  expect(decodeSccp(hex('0f 010000 01 00'))).toEqual(decodeSccp(hex('0f 010000 01')));
});

test.each([
  ['an unknown optional parameter', '04 010000 020000 00 01 f101bb 0f01aa 00'],
  ['a message of class 3', '08 010000 02 03'],
])('%s is kept', (_, text) => expect(encodeSccp(decodeSccp(hex(text)))).toEqual(hex(text)));

test.each(['12 08 00 13 04 aabb', '16 08 aabbcc', 'c2 08'])('the unusual address %s is kept (Q.713 §3.4)', (text) => {
  expect(encodeSccpAddress(decodeSccpAddress(hex(text)))).toEqual(hex(text));
});

test('a CR carries 1 to 128 octets (Q.713 §4.2)', () => {
  const cr = {
    type: 'CR',
    sourceLocalReference: 1,
    protocolClass: { class: 2 },
    calledPartyAddress: e164Address('1', 8),
  };
  expect(decodeSccp(encodeSccp({ ...cr, data: Buffer.alloc(128) })).data).toHaveLength(128);
  for (const length of [0, 129]) expect(() => encodeSccp({ ...cr, data: Buffer.alloc(length) })).toThrow(EncodeError);
});

test('damaged SCMG gives a DecodeError', () =>
  assertSurvivesDamage(decodeScmg, [hex('03fe390000'), hex('06fe39000003')]));

const udt = (data, digits = '999700000020') => ({
  type: 'UDT',
  protocolClass: { class: 0, returnOnError: true },
  calledPartyAddress: e164Address(digits, 8),
  callingPartyAddress: e164Address('999700000010', 8),
  data,
});
const feed = (segments) => segments.reduce((step, next) => reassemble(step.held, next), { held: [] });

describe('segmentation (Q.714 §4.1.1)', () => {
  const lengths = (size, digits) => segment(udt(Buffer.alloc(size), digits), 1).map((each) => encodeSccp(each).length);

  test('the room for data follows from the addresses', () => {
    expect(lengths(238)).toEqual([268]);
    expect(lengths(239)).toHaveLength(2);
    expect(lengths(240, '99970000')).toEqual([268]);
    expect(lengths(2 * 229)).toEqual([268, 268]);
    expect(lengths(2 * 229 + 1)).toHaveLength(3);
  });

  test('more than 16 segments are refused', () => {
    expect(lengths(16 * 229)).toHaveLength(16);
    expect(() => lengths(16 * 229 + 1)).toThrow('at most 3664 octets');
  });

  test("another stack's segments give the message that they carry", () => {
    const all = vectors('generated');
    const segments = all
      .filter(({ name }) => name.startsWith('sccp-xudt-segment-'))
      .map((each) => decodeSccp(hex(each.hex)));
    expect(feed(segments).message.data).toEqual(
      hex(all.find(({ name }) => name === 'tcap-v3-prepare-handover-multicall').hex),
    );
  });

  test('segments give the message back in any order', () => {
    const order = fc.shuffledSubarray([...Array(16).keys()], { minLength: 16 });
    const property = fc.property(fc.integer({ min: 239, max: 3664 }), order, (length, indices) => {
      const message = udt(Buffer.alloc(length, 'seventeen octets.'));
      const segments = segment(message, 0xabcdef).map((each) => decodeSccp(encodeSccp(each)));
      expect(feed(indices.flatMap((index) => segments[index] ?? [])).message).toEqual(message);
    });
    return fc.assert(property, { ...seeded, numRuns: 60 });
  });

  const [first, second, third] = segment(udt(Buffer.alloc(600)), 1);

  test('a repeated segment is ignored, and a gap is waited for', () => {
    expect(feed([first, first, third])).toEqual({ outcome: 'incomplete', held: [first, third] });
  });

  test('segments that contradict each other, or hold too much, fail', () => {
    const numbered = (fields) => ({ ...second, segmentation: { ...second.segmentation, ...fields } });
    for (const wrong of [
      { ...first, data: hex('aa') },
      numbered({ remainingSegments: 3 }),
      numbered({ firstSegment: true }),
      { ...second, type: 'LUDT', data: Buffer.alloc(3800) },
    ]) {
      expect(feed([first, wrong]).outcome).toBe('failed');
    }
  });
});
