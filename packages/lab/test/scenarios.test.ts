import { expect, test } from 'vitest';
import { ladderOf, leftovers, roam, SCENARIOS } from '../src/index.ts';
import { virtualStage } from './virtual.ts';

test.each([...SCENARIOS])('%s leaves no record behind, once those that linger have expired', async (_, scenario) => {
  const { clock, stage, play } = await virtualStage({ network: scenario.network });
  const run = await play(scenario);
  expect(run.failure, ladderOf(run, true)).toBeUndefined();
  await clock.run(40_000);
  expect(await leftovers(stage, true)).toEqual([]);
});

test('the basic ladder is short, and fits 110 columns', async () => {
  const basic = SCENARIOS.get('basic');
  const { play } = await virtualStage({ network: basic.network });
  const lines = ladderOf(await play(basic)).split('\n');
  expect(lines).toHaveLength(23);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(110);
  expect(lines[3]).toMatch(/├─+ MAP prepareHandover \(HANDOVER REQUEST\) ─+>│/);
});

test('roaming mobiles meet refusals and reversions on every radio, and lose no call', async () => {
  const labels = new Set();
  const { clock, stage } = await virtualStage({ onMessage: ({ label }) => labels.add(label) });
  const outcomes = { completed: 0, rejected: 0, reverted: 0 };
  stage.air.observer.onEvent = (mobile, event) => event === 'handoverEnded' && outcomes[mobile.handoverOutcome]++;
  let seed = 1;
  const stop = roam(stage, { random: () => (seed = (seed * 48_271) % 0x7fffffff) / 0x7fffffff });
  await clock.run(300_000);
  stop();
  await clock.run(5000);
  expect(stage.violations).toEqual([]);
  expect(Object.keys(outcomes)).toEqual(['completed', 'rejected', 'reverted']);
  expect(outcomes.completed).toBeGreaterThan(8 * outcomes.rejected);
  expect(Math.min(outcomes.rejected, outcomes.reverted)).toBeGreaterThan(10);
  expect([...labels]).not.toContain('CLEAR REQUEST');

  for (const mobile of stage.air.mobiles.values()) mobile.hangUp();
  await clock.run(40_000);
  expect(await leftovers(stage, true)).toEqual([]);
});
