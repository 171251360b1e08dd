import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { timerGroups } from '../src/sections/timers.ts';
import { fold } from '../src/suggest.ts';
import { keys, withFreshTables } from './reference.ts';

test('the tables of docs/configuration.md are those of the schema (`vitest -u` refreshes them)', async () => {
  const path = fileURLToPath(new URL('../../../docs/configuration.md', import.meta.url));
  const page = withFreshTables(readFileSync(path, 'utf8'));
  expect(page).toContain('| `T204` |');
  expect(page).toContain('### `neighbours[].trunk`');
  await expect(page).toMatchFileSnapshot(path);
});

test('every key has a description', () => {
  expect(
    keys()
      .filter((row) => !row.description)
      .map((row) => `${row.parent}.${row.key}`),
  ).toEqual([]);
});

test('no two timers share a name, whatever their case and group', () => {
  const names = Object.values(timerGroups).flatMap(Object.keys).map(fold);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});
