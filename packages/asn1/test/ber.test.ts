import { DecodeError, EncodeError } from '@baton/octets';
import { assertSurvivesDamage, seeded } from '@baton/testkit/damage';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyElement,
  application,
  bitString,
  choice,
  context,
  decode,
  encode,
  enumerated,
  explicit,
  extensible,
  flag,
  implicit,
  integer,
  MAX_DEPTH,
  objectIdentifier,
  octetString,
  optional,
  sequence,
  sequenceOf,
  tagged,
  union,
} from '../src/ber/index.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const read = (type, text) => decode(type, hex(text), 'value');
const string = octetString(0, 100_000);
const pair = extensible({ id: integer(), late: optional(9, flag), early: optional(1, string) });

describe('BER', () => {
  test.each([
    ['§8.3 zero', integer(), 0, '020100'],
    ['§8.3 127', integer(), 127, '02017f'],
    ['§8.3 128', integer(), 128, '02020080'],
    ['§8.3 -128', integer(), -128, '020180'],
    ['§8.3 -129', integer(), -129, '0202ff7f'],
    ['§8.3 the least of 32 bits', integer(), -(2 ** 31), '020480000000'],
    ['§8.4 a named value', enumerated(['one', 'two'], 1), 'two', '0a0102'],
    ['§8.4 a value of a later version', enumerated(['one', 'two'], 1), 9, '0a0109'],
    ['§8.6 bits', bitString(0, 16), '1010000001', '0303 06a040'],
    ['§8.6 no bits', bitString(0, 16), '', '030100'],
    ['§8.19 a large second arc', objectIdentifier(), '2.999.3', '0603 883703'],
    ['§8.1.2.4 tag 30', tagged(30, flag), true, '9e00'],
    ['§8.1.2.4 tag 31', tagged(31, flag), true, '9f1f00'],
    ['§8.1.2.4 tag 200', implicit(application(200), flag), true, '5f814800'],
    ['§8.1.3.4 length 127', string, Buffer.alloc(127), `047f${'00'.repeat(127)}`],
    ['§8.1.3.5 length 128', string, Buffer.alloc(128), `048180${'00'.repeat(128)}`],
    ['§8.1.3.5 length 256', string, Buffer.alloc(256), `04820100${'00'.repeat(256)}`],
    ['§8.14 an explicit tag', explicit(context(2), integer()), 5, 'a203 020105'],
    ['§8.13 a choice', choice({ a: tagged(0, flag), b: integer() }), { b: 1 }, '020101'],
    ['§8.13 a union', union({ a: tagged(0, sequence({})), b: tagged(1, pair) }), { type: 'b', id: 1 }, 'a103 020101'],
    ['§8.10 a list', sequenceOf(integer()), [1, 2], '3006 020101 020102'],
  ])('X.690 %s', (_, type, value, text) => {
    expect(encode(type, value, 'value')).toEqual(hex(text));
    expect(read(type, text)).toEqual(value);
  });

  test.each([
    ['indefinite lengths (§8.1.3.6)', '3080 020105 8102abcd 0000'],
    ['long-form lengths (§8.1.3.5)', '3083000009 02810105 818102abcd'],
    ['constructed strings (§8.7.3)', '3010 020105 a180 0401ab 2404 048101cd 0000'],
  ])('accepts %s', (_, text) => {
    expect(read(pair, text)).toEqual({ id: 5, early: hex('abcd') });
  });

  test('accepts a constructed bit string (§8.6.4)', () => {
    expect(read(bitString(0, 16), '2380 030200ff 03020680 0000')).toBe('1111111110');
  });

  test('takes an optional field out of order, but not twice', () => {
    expect(read(pair, '3007 020105 8100 8900')).toEqual({ id: 5, early: hex(''), late: true });
    expect(() => read(pair, '3007 020105 8900 8900')).toThrow('value repeats late at offset 7');
  });

  test('keeps unknown elements in their places', () => {
    const text = '3011 c100 020105 bf6403020101 c200 8900 8500';
    const value = read(pair, text);
    expect(value.unknownElements.map(({ after }) => after)).toEqual([undefined, 'id', 'id', 'late']);
    expect(encode(pair, value, 'value')).toEqual(hex(text));
  });

  const deep = MAX_DEPTH + 1;
  const nestedStrings = Array.from({ length: deep }).reduce(
    (inner) => `24${(inner.length / 2).toString(16).padStart(2, '0')}${String(inner)}`,
    '',
  );

  test.each([
    [pair, '3002 8900', 'value lacks id at offset 0'],
    [pair, '3003 020501', 'value is cut short at offset 2'],
    [pair, '3002 0200', 'id is empty at offset 2'],
    [pair, '3080 020105', 'value has no end-of-contents at offset 0'],
    [pair, '3005 020105 0000', 'value has a stray end-of-contents at offset 5'],
    [pair, '3003 020105 00', 'value is followed by stray octets at offset 5'],
    [pair, '1003 020105', 'value is primitive at offset 0'],
    [pair, '0500', 'value has the wrong tag at offset 0'],
    [sequence({}), '3002 0500', 'value has an unexpected element at offset 2'],
    [string, '0488 ffffffffffffffff', 'value is cut short at offset 0'],
    [string, '0480 0000', 'value is primitive but has an indefinite length at offset 0'],
    [string, nestedStrings, `value nests deeper than ${MAX_DEPTH}`],
    [anyElement, '3080'.repeat(deep) + '0000'.repeat(deep), `value nests deeper than ${MAX_DEPTH}`],
    [anyElement, '9fffffffffff01 00', 'value has a tag of more than 5 octets'],
    [octetString(2, 3), '040100', 'value has 1 octets, not 2 to 3'],
    [integer(0, 7), '020108', 'value is outside 0 to 7'],
    [sequenceOf(flag, 1, 1), '3004 05000500', 'value has more than 1 items'],
    [objectIdentifier(), '060181', 'value is cut short'],
    [bitString(0, 8), '03020800', 'value has too many unused bits'],
  ])('names the fault and its offset: %#', (type, text, message) => {
    expect(() => read(type, text)).toThrow(DecodeError);
    expect(() => read(type, text)).toThrow(message);
  });

  test.each([
    [pair, null, 'value: expected an object'],
    [pair, {}, 'value.id: expected a whole number'],
    [pair, { id: 1, erly: 'ab' }, 'value.erly: expected one of id, late, early'],
    [pair, { id: 1, early: 'xyz' }, 'value.early: expected octets'],
    [pair, { id: 1, unknownElements: [{ element: '0405' }] }, 'expected one BER element'],
    [pair, { id: 1, unknownElements: [{ after: 'x', element: '0500' }] }, 'expected the name of a field'],
    [choice({ a: flag, b: integer() }), { a: true, b: 1 }, 'expected exactly one of a, b'],
    [objectIdentifier(), '1.40', 'expected an object identifier'],
    [bitString(0, 8), '012', 'expected 0 to 8 bits'],
  ])('names the field that cannot be encoded: %#', (type, value, message) => {
    expect(() => encode(type, value, 'value')).toThrow(EncodeError);
    expect(() => encode(type, value, 'value')).toThrow(message);
  });

  const everything = sequence({
    number: integer(),
    bits: bitString(0, 40),
    oid: objectIdentifier(),
    list: sequenceOf(tagged(40, pair)),
  });
  const values = fc.record({
    number: fc.integer(),
    bits: fc.array(fc.nat(1), { maxLength: 40 }).map((bits) => bits.join('')),
    oid: fc.array(fc.maxSafeNat()).map((arcs) => [1, 3, ...arcs].join('.')),
    list: fc.array(
      fc.record(
        { id: fc.integer(), late: fc.constant(true), early: fc.nat(300).map((size) => Buffer.alloc(size, size)) },
        { requiredKeys: ['id'] },
      ),
      { maxLength: 3 },
    ),
  });

  test('decodes what it encodes', async () => {
    const property = fc.property(values, (value) => {
      expect(decode(everything, encode(everything, value, 'value'), 'value')).toEqual(value);
    });
    await fc.assert(property, { ...seeded, numRuns: 200 });
  });

  test('survives damage', async () => {
    const samples = (await fc.sample(values, { ...seeded, numRuns: 20 })).map((value) =>
      encode(everything, value, 'value'),
    );
    await assertSurvivesDamage((bytes) => decode(everything, bytes, 'value'), samples);
  });
});
