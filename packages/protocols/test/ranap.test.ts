import { DecodeError, EncodeError, hexReplacer } from '@baton/octets';
import { assertSurvivesDamage, seeded } from '@baton/testkit/damage';
import { hasPublicVectors, vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bindingIdOfPort,
  decodeRanap,
  decodeTransportAddress,
  encodeRanap,
  encodeTransportAddress,
  judgeRanap,
  portOfBindingId,
  ranapValues,
  splitRanap,
} from '../src/ranap/index.ts';
import { arbitraryMessages } from './ranap-arbitrary.ts';
import { tsharkFields } from './ranap-fields.ts';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const viaJson = (value) => JSON.parse(JSON.stringify(value, hexReplacer));
const generated = vectors('generated', 'ranap');
const samples = generated.map(({ hex }) => bytes(hex));

function checkVector({ name, hex, expect: expected }) {
  const message = decodeRanap(bytes(hex));
  const fields = tsharkFields(message);
  // tshark also reads identities inside the NAS PDU, which is another layer's.
  const insideNas = (field) => message.nasPdu && field.startsWith('e212.') && !(field in fields);
  expect(fields, name).toMatchObject(
    Object.fromEntries(Object.entries(expected).filter(([field]) => !insideNas(field))),
  );
  expect(encodeRanap(message).toString('hex'), name).toBe(hex);
  expect(encodeRanap(viaJson(message)).toString('hex'), name).toBe(hex);
  expect(judgeRanap(message), name).toEqual({ proceed: true });
}

describe('RANAP vectors', () => {
  test.each(generated)('$name decodes as tshark reads it and encodes back', checkVector);

  test.skipIf(!hasPublicVectors)('third-party vectors do too (skipped when they are absent)', () => {
    expect(vectors('public', 'ranap').length).toBeGreaterThan(0);
    vectors('public', 'ranap').forEach(checkVector);
  });
});

describe('RANAP properties', () => {
  test('every message decodes to what was encoded, also through JSON', async () => {
    const property = fc.property(fc.oneof(...arbitraryMessages()), (message) => {
      expect(decodeRanap(encodeRanap(viaJson(message)))).toEqual(message);
    });
    await fc.assert(property, seeded);
  });

  test('damaged input decodes and is judged, or is a transfer syntax error (25.413 §10.2)', async () => {
    await assertSurvivesDamage((input) => {
      const message = decodeRanap(input);
      const { reply } = judgeRanap(message);
      if (reply) encodeRanap(reply);
      expect(decodeRanap(encodeRanap(message))).toEqual(message);
    }, samples);
  });

  test('damaged JSON encodes, or gives an EncodeError', async () => {
    let refused = 0;
    const paths = (value) =>
      typeof value === 'object' ? Object.keys(value).flatMap((key) => [[value, key], ...paths(value[key])]) : [];
    const property = fc.property(
      fc.constantFrom(...samples),
      fc.nat(),
      fc.jsonValue({ maxDepth: 1 }),
      (sample, place, junk) => {
        const message = viaJson(decodeRanap(sample));
        const all = paths(message);
        const [owner, key] = all[place % all.length];
        owner[key] = junk;
        try {
          encodeRanap(message);
        } catch (error) {
          expect(error).toBeInstanceOf(EncodeError);
          refused++;
        }
      },
    );
    await fc.assert(property, seeded);
    expect(refused).toBeGreaterThan(300);
  });
});

describe('RANAP encoding', () => {
  test('order and criticality come from the tables (25.413 §9.3.3)', () => {
    expect(encodeRanap({ cnDomainIndicator: 'csDomain', cause: 113, type: 'reset' })).toEqual(
      bytes('0009000d 000002 0004400140 0003000100'),
    );
  });

  test('criticalities that another release chose encode back', () => {
    const input = bytes('000a0011 000001 0029000a 000001 0028000305c2d0');
    const message = decodeRanap(input);
    expect(message.receivedCriticality).toEqual({ procedure: 'reject', rabReleaseList: 'reject' });
    expect(encodeRanap(viaJson(message))).toEqual(input);
  });

  test('a three-digit MNC follows the MCC in order (25.413 §9.2.3.55)', () => {
    const encoded = encodeRanap({ type: 'errorIndication', globalRncId: { plmnIdentity: '310-260', rncId: 1 } });
    expect(encoded.subarray(-5)).toEqual(bytes('132006 0001'));
  });

  test('a mandatory IE cannot be forgotten', () => {
    expect(() => encodeRanap({ type: 'iuReleaseCommand' })).toThrow('cause: expected a value');
  });

  test('a transparent container passes unchanged, whatever it holds (25.413 §9.2.1.30b)', () => {
    const encoded = encodeRanap({ type: 'relocationCommand', targetToSourceTransparentContainer: bytes('ffffff') });
    expect(encoded).toEqual(bytes('2002000a 000001 003f0003ffffff'));
    expect(decodeRanap(encoded).targetToSourceTransparentContainer).toEqual(bytes('ffffff'));
  });

  test('a message of more than 16383 octets is refused', () => {
    expect(() => encodeRanap({ type: 'directTransfer', nasPdu: Buffer.alloc(16380) })).toThrow(EncodeError);
    expect(() => decodeRanap(bytes('001440c1'))).toThrow('longer than 16383');
  });

  test('messages that share an APDU are split', async () => {
    expect(splitRanap(Buffer.concat(samples))).toEqual(samples);
    expect(() => decodeRanap(Buffer.concat(samples))).toThrow(DecodeError);
    await assertSurvivesDamage(splitRanap, samples);
  });

  const key = Buffer.alloc(16, 7);
  test.each([
    ['keyInformation', { permittedAlgorithms: [0, 1], key }, `0808${key.toString('hex')}`],
    ['keyInformation', { permittedAlgorithms: [1], key }, `0080${key.toString('hex')}`],
    ['permittedAlgorithms', [2, 1, 0], '2210'],
    ['chosenAlgorithm', 2, '20'],
    ['serviceHandover', 'handoverToGsmShallNotBePerformed', '40'],
    ['cause', 11, '0280'],
    ['cause', 83, '22'],
    ['cause', 257, '800100'],
  ])('%s stands alone as MAP carries it', (name, value, hex) => {
    expect(ranapValues[name].encode(value)).toEqual(bytes(hex));
    expect(ranapValues[name].decode(bytes(hex))).toEqual(value);
  });
});

describe('transport addresses (25.413 §9.2.2.1)', () => {
  const v6 = '20010db8000000000000000000000001';
  test.each([
    ['10.11.12.13', 'raw', '0a0b0c0d'],
    ['10.11.12.13', 'shortNsap', '3500010a0b0c0d'],
    ['10.11.12.13', 'nsap', '3500010a0b0c0d'.padEnd(40, '0')],
    ['53.0.1.9', 'raw', '35000109'],
    ['2001:db8::1', 'raw', v6],
    ['2001:db8::1', 'nsap', `350000${v6}00`],
  ])('%s as %s', (ip, form, hex) => {
    expect(encodeTransportAddress(ip, form)).toEqual(bytes(hex));
    expect(decodeTransportAddress(bytes(hex))).toEqual({ ip, form });
  });

  test.each(['', 'mgw', '1.2.3', '1.2.3.256', '1.2.3.4.', '1::2::3', '1:2', '::g'])('"%s" is refused', (ip) => {
    expect(() => encodeTransportAddress(ip)).toThrow(EncodeError);
  });

  test('an ATM address is not taken for IP', () => {
    expect(decodeTransportAddress(Buffer.alloc(20, 0x45))).toBeUndefined();
  });

  test('the binding id starts with the port (25.413 §9.2.2.2)', () => {
    expect(bindingIdOfPort(4000)).toEqual(bytes('0fa00000'));
    expect(portOfBindingId(bytes('09260000'))).toBe(2342);
  });
});
