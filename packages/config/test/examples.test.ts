import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadConfig, neighbourByNumber, ownerOf } from '../src/index.ts';
import { examples, refusal } from './helpers.ts';

test.each(readdirSync(examples).filter((name) => name.endsWith('.yaml')))('examples/%s loads as plain data', (name) => {
  const config = loadConfig(examples + name, {});
  expect(config.links.length).toBeGreaterThan(0);
  expect(JSON.parse(JSON.stringify(config))).toStrictEqual(config);
});

test('msc-a and msc-b describe each other', () => {
  const [a, b] = ['msc-a.yaml', 'msc-b.yaml'].map((name) => loadConfig(examples + name, {}));
  for (const [here, there] of [
    [a, b],
    [b, a],
  ]) {
    const neighbour = neighbourByNumber(here, there.msc.number);
    expect(neighbour.trunk).toEqual({ pointCode: there.msc.pointCode, circuits: there.neighbours[0].trunk.circuits });
    expect(here.links[1].reaches).toEqual([there.msc.pointCode]);
    for (const area of there.ran.flatMap((ran) => ran.rnc ?? ran.cells))
      expect(ownerOf(here, area).neighbour).toBe(neighbour);
  }
  expect(a.links[1].connect).toEqual(b.links[1].listen);
});

test('a file that cannot be read gives one line with the cause', () => {
  expect(refusal(() => loadConfig(`${examples}none.yaml`))).toEqual([
    `${examples}none.yaml: cannot be read: no such file or directory`,
  ]);
  expect(refusal(() => loadConfig(examples))).toEqual([expect.stringContaining('directory')]);
  expect(refusal(() => loadConfig('/dev/zero'))).toEqual(['/dev/zero: too large; expected at most 4 MiB']);
});
