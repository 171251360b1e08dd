import { hexReplacer } from '@baton/octets';
import { assertSurvivesDamage, damaged, seeded } from '@baton/testkit/damage';
import { hasPublicVectors, vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeBssap, encodeBssap, missingElements } from '../../src/bssap/index.ts';
import { asTshark } from './tshark-fields.ts';

function check(vector) {
  const bytes = Buffer.from(vector.hex, 'hex');
  const message = decodeBssap(bytes);
  for (const [field, value] of Object.entries(vector.expect ?? {})) {
    expect(asTshark(field, message, bytes), `${vector.name}: ${field}`).toBe(value);
  }
  expect(missingElements(message), vector.name).toEqual([]);
  expect(encodeBssap(message).toString('hex')).toBe(vector.hex);
  expect(encodeBssap(JSON.parse(JSON.stringify(message, hexReplacer))).toString('hex')).toBe(vector.hex);
  return message;
}

const own = [...vectors('generated', 'bssap'), ...vectors('osmo-bsc', 'bssap')];
const samples = own.map(({ hex }) => Buffer.from(hex, 'hex'));

describe('BSSAP vectors', () => {
  it.each(own)('$name decodes in full to its expected values, and encodes back', (vector) => {
    expect(check(vector)).not.toHaveProperty('layout');
  });

  it.skipIf(!hasPublicVectors)('third-party vectors decode and encode back (skipped when absent)', () => {
    expect(vectors('public', 'bssap').map(check)).not.toHaveLength(0);
  });

  it('damage gives a DecodeError with an offset, or a message', async () => {
    await assertSurvivesDamage(decodeBssap, samples);
  });

  it('what decodes despite damage to its elements encodes to the same message', async () => {
    const bodies = samples.filter((bytes) => bytes[0] === 0).map((bytes) => bytes.subarray(2));
    let decoded = 0;
    const property = fc.property(damaged(bodies), (body) => {
      let message;
      try {
        message = decodeBssap(Buffer.concat([Buffer.of(0, body.length), body]));
      } catch (error) {
        return error.name === 'DecodeError';
      }
      decoded++;
      expect(decodeBssap(encodeBssap(message))).toEqual(message);
      return true;
    });
    await fc.assert(property, { ...seeded, numRuns: 3000 });
    expect(decoded).toBeGreaterThan(500);
  });
});
