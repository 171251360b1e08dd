import { CodecError, EncodeError } from '@baton/octets';
import { decodeM3ua, encodeM3ua } from '@baton/protocols/m3ua';
import { decodeSccp, encodeSccp } from '@baton/protocols/sccp';
import { assertSurvivesDamage, damaged, seeded } from '@baton/testkit/damage';
import { hasPublicVectors, vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hex, m3uaFields, printed, sccpFields, throughJson } from './sigtran-fields.ts';
import { m3uaSamples, sccpSamples } from './sigtran-samples.ts';

// One has a filler that is not zero; the other has a stray octet after each address.
const NOT_CANONICAL = ['sccp-pycrate-test-mobile-6', 'sccp-osmo-iuh-capture'];
const USER_LAYERS = /^(tcap|gsm_old|gsm_a|ranap|isup)\./;

describe.each([
  {
    layer: 'm3ua',
    decode: decodeM3ua,
    encode: encodeM3ua,
    fieldsOf: m3uaFields,
    samples: m3uaSamples,
    // Framing, which encoding back to the same bytes checks, and the next layer.
    notComparable: ['m3ua.message_length', 'm3ua.parameter_tag', 'sccp.message_type'],
  },
  {
    layer: 'sccp',
    decode: decodeSccp,
    encode: encodeSccp,
    fieldsOf: sccpFields,
    samples: sccpSamples,
    notComparable: ['sccp.msg.reassembled.length'],
  },
])('$layer', ({ layer, decode, encode, fieldsOf, samples, notComparable }) => {
  function check(file) {
    expect(vectors(file, layer).length).toBeGreaterThan(0);
    for (const vector of vectors(file, layer)) {
      const message = decode(hex(vector.hex));
      const expected = Object.entries(vector.expect).filter(
        ([name]) => !notComparable.includes(name) && !USER_LAYERS.test(name),
      );
      expect(fieldsOf(message), vector.name).toMatchObject(
        Object.fromEntries(expected.map(([name, value]) => [name, printed(value)])),
      );
      if (NOT_CANONICAL.includes(vector.name)) continue;
      expect(encode(message).toString('hex'), vector.name).toBe(vector.hex);
      expect(encode(throughJson(message)).toString('hex'), vector.name).toBe(vector.hex);
    }
  }
  const corpus = [...vectors('generated', layer).map((vector) => hex(vector.hex)), ...samples.map(encode)];

  test('the generated vectors decode to their values and encode back', () => check('generated'));
  test.skipIf(!hasPublicVectors)('so do the third-party vectors (skipped when absent)', () => check('public'));

  test('the other messages decode to what was encoded', () => {
    for (const message of samples) expect(decode(encode(message))).toStrictEqual(message);
  });

  test('damage gives a DecodeError with an offset', () => assertSurvivesDamage(decode, corpus));

  test('whatever decodes and may be sent keeps its meaning through a round trip', () => {
    const property = fc.property(damaged(corpus), (bytes) => {
      let once;
      try {
        once = encode(decode(bytes));
      } catch (error) {
        if (!(error instanceof CodecError)) throw error;
        fc.pre(false);
      }
      expect(encode(throughJson(decode(once)))).toEqual(once);
      expect(decode(once).type).toBe(decode(bytes).type);
    });
    return fc.assert(property, seeded);
  });

  test('a wrong value in any field gives an EncodeError', () => {
    const spoil = (value) =>
      typeof value === 'object'
        ? Object.keys(value).flatMap((key) =>
            [null, -1, ...spoil(value[key])].map((wrong) => Object.assign(structuredClone(value), { [key]: wrong })),
          )
        : [];
    for (const wrong of corpus.flatMap((bytes) => spoil(throughJson(decode(bytes))))) {
      expect(() => encode(wrong), JSON.stringify(wrong)).toThrow(EncodeError);
    }
  });
});
