import { EncodeError, hexReplacer } from '@baton/octets';
import { assertSurvivesDamage } from '@baton/testkit/damage';
import { hasPublicVectors, vectors } from '@baton/testkit/vectors';
import { describe, expect, test } from 'vitest';
import { decodeNested, encodeNested, LAYERS } from '../src/nested/index.ts';

const json = (layer, hex) => JSON.stringify(decodeNested(layer, Buffer.from(hex, 'hex')), hexReplacer);
const again = (layer, text) => encodeNested(layer, JSON.parse(text)).toString('hex');
const own = [...vectors('generated'), ...vectors('osmo-bsc')];

describe('nested messages', () => {
  test('every canonical vector decodes to its innermost layer, and encodes back through JSON', () => {
    for (const { name, layer, hex, note } of own) {
      const text = json(layer, hex);
      expect(text, name).not.toContain('"undecoded"');
      if (!note?.includes('not canonical')) expect(again(layer, text), name).toBe(hex);
    }
  });

  test.skipIf(!hasPublicVectors)('third-party vectors mean the same after a round trip (skipped without them)', () => {
    for (const { name, layer, hex } of vectors('public')) {
      const text = json(layer, hex);
      expect(JSON.parse(json(layer, again(layer, text))), name).toEqual(JSON.parse(text));
    }
  });

  test('an identity changed in the JSON changes on the wire, at every depth', () => {
    const holders = own.filter(({ layer, hex }) => json(layer, hex).includes('"001010123456789"'));
    expect(new Set(holders.map(({ layer }) => layer))).toEqual(new Set(['m3ua', 'sccp', 'tcap', 'bssap', 'ranap']));
    for (const { name, layer, hex } of holders) {
      const changed = json(layer, hex).replaceAll('"001010123456789"', '"00101987654321"');
      expect(json(layer, again(layer, changed)), name).toBe(changed);
    }
  });

  test('a damaged payload is kept as octets, with the reason', () => {
    const udt = '0901030507024208024208036205ff';
    expect(JSON.parse(json('sccp', udt)).data.undecoded).toEqual({
      octets: '6205ff',
      reason: expect.stringContaining('not tcap'),
    });
    expect(again('sccp', json('sccp', udt))).toBe(udt);
  });

  test.each(LAYERS)('damage to %s gives a typed error or a message', async (layer) => {
    const samples = own.filter((vector) => vector.layer === layer).map(({ hex }) => Buffer.from(hex, 'hex'));
    await assertSurvivesDamage((bytes) => decodeNested(layer, bytes), samples);
  });

  test.each([
    null,
    7,
    [],
    {},
    { type: 'begin', otid: { mapArgument: 1 } },
    JSON.parse('{"a":'.repeat(99) + '1' + '}'.repeat(99)),
  ])('what is no message is refused with a typed error: %#', (value) => {
    for (const layer of LAYERS) expect(() => encodeNested(layer, value)).toThrow(EncodeError);
  });
});
