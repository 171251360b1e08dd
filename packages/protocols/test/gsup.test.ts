import { DecodeError, EncodeError, hexReplacer } from '@baton/octets';
import { assertSurvivesDamage } from '@baton/testkit/damage';
import { expect, it } from 'vitest';
import { decodeGsup, encodeGsup } from '../src/gsup/index.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const imsi = '001010000000001';
const IMSI = '0108 00010100000000f1';
const tuple = { rand: Buffer.alloc(16, 0x11), sres: hex('22222222'), kc: Buffer.alloc(8, 0x33) };
const TUPLE = `0322 2010${'11'.repeat(16)} 210422222222 2208${'33'.repeat(8)}`;

const cases: [string, object][] = [
  [`0a ${IMSI} ${TUPLE} ${TUPLE}`, { type: 'sendAuthInfoResult', imsi, authTuples: [tuple, tuple] }],
  [`1c ${IMSI} 060101 280102`, { type: 'locationCancellationRequest', imsi, cancellationType: 1, cnDomain: 2 }],
  [
    `10 ${IMSI} 08030221f3 0400 280102`,
    {
      type: 'insertSubscriberDataRequest',
      imsi,
      msisdn: '123',
      cnDomain: 2,
      unknownElements: [{ octets: hex('0400'), before: 'cnDomain' }],
    },
  ],
  [`20 ${IMSI} 310101`, { type: 0x20, imsi, unknownElements: [{ octets: hex('310101') }] }],
];

it.each(cases)('decodes and encodes %s, also through JSON', (text, message) => {
  expect(decodeGsup(hex(text))).toStrictEqual(message);
  expect(encodeGsup(JSON.parse(JSON.stringify(message, hexReplacer)))).toEqual(hex(text));
});

it('refuses a message without an IMSI, and a key of the wrong length', () => {
  expect(() => decodeGsup(hex('06'))).toThrow(DecodeError);
  expect(() => decodeGsup(hex(`0a ${IMSI} 0303 220100`))).toThrow(new DecodeError('kc has a wrong length', 15));
  expect(() => encodeGsup({ type: 'purgeMsRequest' } as never)).toThrow(EncodeError);
});

it('survives damage', () =>
  assertSurvivesDamage(
    decodeGsup,
    cases.map(([text]) => hex(text)),
  ));
