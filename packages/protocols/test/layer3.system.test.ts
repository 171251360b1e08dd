import { dissect } from '@baton/testkit/tshark';
import { expect, it } from 'vitest';
import { encodeLayer3, type Layer3Message } from '../src/layer3/index.ts';
import { samples } from './layer3-samples.ts';

const fullName = (field) => field.replace(/^\./, 'gsm_a.dtap.');

it('encodes every message of 24.008 so that tshark reads its name and values', () => {
  const frames = samples.map(([, message]) => {
    const bytes = encodeLayer3(message as Layer3Message);
    return { layer: 'bssap' as const, bytes: Buffer.of(1, 0, bytes.length, ...bytes) };
  });
  const names = samples.flatMap(([, , fields = {}]) => Object.keys(fields).map(fullName));
  const results = dissect(frames, ['_ws.col.Info', ...names]);
  samples.forEach(([name, , fields = {}], i) => {
    const read = results[i].fields;
    expect.soft(results[i].fault + read['_ws.expert.message'], name).toBe('');
    expect.soft(read['_ws.col.Info']).toMatch(new RegExp(`\\) ${name} (\\(|$)`));
    for (const [field, value] of Object.entries(fields))
      expect.soft(read[fullName(field)], `${name} ${field}`).toBe(value);
  });
});
