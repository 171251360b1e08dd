import { DecodeError, EncodeError } from '@baton/octets';
import { expect, test } from 'vitest';
import {
  bitField,
  bitString,
  choice,
  codec,
  enumerated,
  integer,
  NotComprehended,
  octetString,
  optional,
  sequence,
  sequenceOf,
} from '../src/per/index.ts';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
/** Puts a set bit before the type, to show whether it is aligned. */
const afterBit = (type) => codec('test', sequence({ bit: integer(0, 1), value: type }));
const flag = integer(0, 1);

test.each([
  ['a range below 256 is a bit field (§11.5.7.1)', integer(1, 64), 11, '94'],
  ['a range of 256 is an aligned octet (§11.5.7.2)', integer(0, 255), 5, '80 05'],
  ['a range up to 64K is two aligned octets (§11.5.7.3)', integer(0, 4095), 200, '80 00c8'],
  ['a larger range has a length (§11.5.7.4)', integer(1, 16000000), 12200, 'a0 2fa7'],
  ['32 bits fit', integer(0, 4294967295), 4294967295, 'e0 ffffffff'],
  ['a negative bound is an offset (§13.2)', integer(-8388608, 8388607), -8388608, '80 00'],
  ['an added enumeration is a normally small number (§14.3)', enumerated(['a', 'b'], ['c', 'd']), 'd', 'c0 80'],
  ['16 bits are not aligned (§16.9)', bitField(16), 0xffff, 'ff ff 80'],
  ['24 bits are aligned (§16.10)', bitField(24), 1, '80 000001'],
  ['a bit string of variable size is aligned (§16.11)', bitString(1, 128), { length: 3, value: bytes('a0') }, '82 a0'],
  ['a length of 128 takes two octets (§11.9.3.7)', octetString(), Buffer.alloc(128), `80 8080 ${'00'.repeat(128)}`],
  ['a bounded list has a constrained count (§20.6)', sequenceOf(flag, 1, 4), [1, 0, 1], 'd4'],
  ['an added alternative is an open type (§23.8)', choice({ a: flag }, { b: flag }), { b: 1 }, 'c0 00 01 80'],
  [
    'absent components are marked in the preamble (§19.2)',
    sequence({ a: optional(flag), b: optional(flag) }),
    { b: 1 },
    'b0',
  ],
  [
    'extension additions are kept (§19.7)',
    sequence({ a: flag }, { extensible: true }),
    { a: 1, extensionAdditions: [null, bytes('aa')] },
    'e0 50 01 aa',
  ],
])('X.691: %s', (_, type, value, hex) => {
  expect(afterBit(type).encode({ bit: 1, value })).toEqual(bytes(hex));
  expect(afterBit(type).decode(bytes(hex))).toEqual({ bit: 1, value });
});

test.each([
  ['a value out of range', integer(0, 4), 'e0', DecodeError],
  ['a count larger than the input', sequenceOf(integer(0, 255), 0, 65535), 'ffff00', DecodeError],
  ['fragments', octetString(), 'c1', DecodeError],
  ['octets left over', flag, '0000', DecodeError],
  ['an unknown enumeration', enumerated(['a', 'b'], []), '80', NotComprehended],
  ['an unknown alternative', choice({ a: flag }, {}), '800100', NotComprehended],
])('the decoder refuses %s', (_, type, hex, error) => {
  expect(() => codec('test', type).decode(bytes(hex))).toThrow(error);
});

test.each([
  [flag, 2],
  [flag, '1'],
  [octetString(3), '0102'],
  [enumerated(['a', 'b']), 'c'],
  [sequence({ a: flag }), null],
  [sequence({ a: flag }), {}],
  [sequenceOf(flag, 1, 2), []],
  [choice({ a: flag, b: flag }), { a: 0, b: 0 }],
])('the encoder refuses a value that does not fit (%#)', (type, value) => {
  expect(() => codec('test', type).encode(value)).toThrow(EncodeError);
});
