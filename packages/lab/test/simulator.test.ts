import { expect, test } from 'vitest';
import { simulate } from '../src/simulator/index.ts';

const total = (tally, pattern = /./) =>
  Object.entries(tally).reduce((sum, [name, count]) => sum + (pattern.test(name) ? count : 0), 0);

test.each([2, 3, 4, 5])('every invariant holds with seed %i', async (seed) => {
  const { broken, ladder, calls, handovers, faults } = await simulate({ seed, calls: 80, handovers: 4 });
  expect(broken, ladder).toEqual([]);
  expect(total(calls)).toBe(80);
  for (const kind of [/^basic/, /^handback/, /^to a third/, /^within/, /rejected|reverted/])
    expect(total(handovers, kind)).toBeGreaterThan(0);
  expect(total(faults, /^replica/)).toBeGreaterThan(0);
});

test('a seed replays exactly, down to the times in a ladder', async () => {
  const run = () => simulate({ seed: 2 ** 32 - 1, calls: 12, handovers: 3, show: '001013000000001' });
  const [first, second] = [await run(), await run()];
  expect(first.ladder).toContain('DTAP');
  expect(second).toEqual(first);
});

test.each([
  ['no-fence', 150, /./],
  ['forgotten-release', 10, /^nothing left over: .*circuit-group/],
  ['missing-timer', 250, /^(the expected outcome|one serving side|nothing left over)/],
])('the planted fault %s is caught', async (plant, calls, finding) => {
  const { broken } = await simulate({ seed: 9, calls, handovers: 6, plant });
  expect(broken.map(({ invariant, text }) => `${invariant}: ${text}`)[0]).toMatch(finding);
});
