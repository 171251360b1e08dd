import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { settingsOf } from '@baton/lab';
import { BATON, startBaton } from '@baton/testkit/baton';
import { freePort } from '@baton/testkit/servers';
import { expect, onTestFinished, test } from 'vitest';

const baton = (...args) =>
  new Promise((resolve) =>
    execFile(BATON, args, (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr })),
  );

/** Runs `msc-a` with one link to everything, and gives the file that the generator is to believe. */
async function mscA(running = {}, told = running) {
  const links = [{ name: 'stp', transport: 'tcp', listen: await freePort() }];
  const settings = settingsOf('a', {
    radios: ['bsc-a', 'rnc-a', 'bsc-b', 'rnc-b'],
    links: () => links,
    circuits: 100,
    trunkCircuits: 100,
  });
  const msc = await startBaton(['run'], { ...settings, ...running });
  const directory = mkdtempSync(join(tmpdir(), 'baton-load-'));
  writeFileSync(join(directory, 'a.json'), JSON.stringify({ ...settings, ...told }));
  onTestFinished(() => (rmSync(directory, { recursive: true }), msc.stop()));
  return { msc, file: join(directory, 'a.json'), settings };
}

test('load plays the radios and the neighbour of an MSC, in both directions, and the MSC counts the same', async () => {
  const { msc, file } = await mscA();
  const { code, stdout } = await baton(
    'load',
    '-c',
    file,
    '--rate',
    '20',
    '--handovers',
    '20',
    '--held',
    '4',
    '--json',
  );
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({ passed: true, calls: { completed: 24 }, handovers: { completed: 20 } });
  expect([code, report.leaks, report.violations]).toEqual([0, {}, {}]);
  expect(report.preparationMs.p99).toBeGreaterThan(0);
  for (const kind of ['basic', 'incoming'])
    expect(await msc.metric(`baton_handover_successes_total{kind="${kind}"`)).toBe(10);
});

test('a neighbour behind a transit exchange is played through that exchange', async () => {
  const [{ circuits, ...neighbour }] = settingsOf('a', { radios: ['bsc-a', 'bsc-b'] }).neighbours;
  const { file } = await mscA({ neighbours: [{ ...neighbour, trunk: { pointCode: 999, circuits } }] });
  expect((await baton('load', '-c', file, '--handovers', '4')).stdout).toContain('Passed: 4 handovers completed');
});

test('failures are counted by cause, and fail the run', async () => {
  const { file } = await mscA({ handoverNumbers: [] }, {});
  const { code, stdout } = await baton('load', '-c', file, '--handovers', '2');
  expect(code).toBe(1);
  expect(stdout).toMatch(/Handovers: 2\n +1 +(completed\n +1 +rejected: \w|rejected: .*\n +1 +completed)/);
});

test.each([
  [['load', '-c', 'examples/msc-a.yaml', '--host', 'msc-z=localhost'], '--host: expected MSC=HOST with one of msc-a'],
  [['load', '-c', 'examples/minimal.yaml'], 'no call can be handed over'],
  [['load', '-c', 'examples/msc-a.yaml', '--rate', 'fast'], 'Expected a number'],
  [['simulate', '--seed', '4294967296'], 'Expected a whole number from 0 to 4294967295'],
  [['simulate', '--calls', '1', '--show', '001019'], 'no mobile in this run has IMSI 001019'],
])('%j is a wrong call', async (args, text) => {
  const { code, stderr } = await baton(...args);
  expect([code, stderr]).toEqual([2, expect.stringContaining(text)]);
});

test('simulate exits 1 when an invariant breaks, and draws the call', async () => {
  const sound = await baton('simulate', '--seed', '9', '--calls', '5');
  expect([sound.code, sound.stdout]).toEqual([0, expect.stringContaining('Every invariant held.')]);
  const { code, stdout } = await baton(
    'simulate',
    '--seed',
    '9',
    '--calls',
    '60',
    '--handovers',
    '6',
    '--plant',
    'missing-timer',
  );
  expect(code).toBe(1);
  expect(stdout).toMatch(/REQUIRED[^]*BROKEN: [^]*Broken: \d/);
});
