import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createWriter } from '../../runtime/src/shared/wire.ts';

test("the store's writer has every type that a message uses", () => {
  const code = globSync('packages/contracts/src/gen/baton/v1/*.ts').map((file) => readFileSync(file, 'utf8'));
  const used = new Set([...code.join().matchAll(/writer(?:\.uint32\(\d+\))?\.(\w+)\(/g)].map(([, type]) => type));
  expect(used).toContain('uint64');
  expect([...used].filter((type) => !(type in createWriter()))).toEqual([]);
});
