import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BATON } from '@baton/testkit/baton';
import { Child } from '@baton/testkit/child';
import { dissectCapture } from '@baton/testkit/tshark';
import { expect, onTestFinished, test } from 'vitest';

const demo = (...args) => spawnSync(BATON, ['demo', ...args], { encoding: 'utf8', timeout: 60_000 });

test('demo draws the basic handover, and says nothing on stderr', () => {
  const { status, stdout, stderr } = demo();
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^basic: [^]*HANDOVER REQUIRED[^]*ISUP ACM[^]*HANDOVER COMMAND[^]*ISUP RLC[^]*\nCompleted/);
});

test('--json and --pcap tell of the same messages', () => {
  const directory = mkdtempSync(join(tmpdir(), 'baton-demo-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const file = join(directory, 'demo.pcap');
  const result = JSON.parse(demo('no-circuit', '--json', '--pcap', file).stdout);
  expect(result).toMatchObject({ scenario: 'no-circuit', passed: true });
  const isMap = dissectCapture(readFileSync(file)).map(({ protocols }) => protocols.includes('gsm_map'));
  expect(isMap).toEqual(result.messages.map(({ label }) => label.startsWith('MAP')));
});

test('--list prints one name a line', () => {
  expect(demo('--list').stdout).toMatch(/^basic\n([a-z\d-]+\n){19}$/);
});

test.each([
  [['constructor'], 'there is no scenario "constructor"; expected one of basic'],
  [['basic', '--list'], '--list takes no scenario'],
  [['--pcap', join(BATON, 'demo.pcap')], '--pcap: ENOTDIR'],
])('demo %j is a wrong call', (args, complaint) => {
  expect(demo(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(complaint) });
});

test('--console keeps three MSCs running until SIGINT', async () => {
  const child = new Child(BATON, ['demo', '--console', '--json']);
  onTestFinished(() => child.stop());
  const { mscs } = JSON.parse(await child.until('the URLs', () => /^\{"mscs".*\n/m.exec(child.output)?.[0]));
  expect(mscs.map(({ name }) => name)).toEqual(['msc-a', 'msc-b', 'msc-c']);
  const metrics = async () => (await fetch(`${mscs[0].console}metrics`)).text();
  await child.until('a call', async () => /^baton_records\{mailbox="call"\} [1-9]/m.test(await metrics()));
  expect(await child.stop('SIGINT')).toBe(0);
});
