// The commands that operate a running MSC, against calls that really move.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { BATON } from '@baton/testkit/baton';
import { Child } from '@baton/testkit/child';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { baton, oneLine } from './command.ts';
import { OPEN, openWorld } from './world.ts';

const world = await openWorld(() => ({ api: OPEN }));
afterAll(() => world.stage.close());
const env = { BATON_GRPC: world.grpc };
const run = (...args) => baton(args, { env });
const text = async (...args) => {
  const { code, stdout, stderr } = await run(...args);
  expect(code, stderr).toBe(0);
  return stdout;
};
const json = async (...args) => JSON.parse(await text(...args, '--json'));

test('/metrics is clean under promtool, has the handover series before the first handover, and is in the manual', async () => {
  const metrics = await (await fetch(`http://${world.http}/metrics`)).text();
  expect(execFileSync('promtool', ['check', 'metrics'], { input: metrics, stdio: 'pipe' }).toString()).toBe('');
  for (const series of [
    'handover_attempts_total{kind="basic",neighbour="msc-b"} 0',
    'handover_successes_total{kind="basic",neighbour="msc-b"} 0',
    'handover_failures_total{kind="basic",neighbour="msc-b",cause="reversion"} 0',
    'handover_preparation_seconds_count{kind="basic"} 0',
    'handover_execution_seconds_count{kind="basic"} 0',
    'vlr_handover_numbers{state="free"} 100',
    'bearer_circuits{',
    'gateway_link_associations{link="lab"} 1',
    'lanes{',
    'backlog_seconds',
    'timer_lateness_seconds_count',
  ])
    expect(metrics).toContain(`\nbaton_${series}`);
  const manual = readFileSync('docs/observability.md', 'utf8');
  expect(
    [...metrics.matchAll(/^# TYPE (\w+)/gm)].map(([, name]) => name).filter((name) => !manual.includes(`\`${name}\``)),
  ).toEqual([]);
});

test('watch, handovers, show, calls and status tell of a failure and a success, and release ends the call', async () => {
  const watcher = new Child(BATON, ['watch'], { env });
  onTestFinished(() => watcher.stop());
  await watcher.until('its watch', () => watcher.output.includes('watching'));
  const mobile = await world.call();
  world.stage.air.network('bsc-b').admitNext({ refuse: true });
  await world.move(mobile, 'bsc-b');
  await world.move(mobile, 'bsc-b');
  await watcher.until('both outcomes', () => /failed after.*refused it[^]*completed in/.test(watcher.output));
  expect(await watcher.stop('SIGINT')).toBe(0);

  const [[completed, failed], calls, status] = await Promise.all([
    json('handovers', `+${mobile.number}`),
    text('calls', mobile.imsi),
    text('status'),
  ]);
  expect([completed.outcome, failed.failure.reason]).toEqual(['completed', 'radio-refused']);
  expect(calls).toMatch(new RegExp(`^${failed.call} .* ${mobile.imsi} +msc-a +anchoring +msc-b `, 'm'));
  expect(status).toMatch(/^lab +active[^]*^msc-b +msc +0.2.1 +yes +1 +1$[^]*^msc-b +30 +1 +0$/m);

  const [ladder, byTrace, whole] = await Promise.all([
    text('show', failed.id),
    text('show', failed.traceId.toUpperCase()),
    json('show', failed.call),
  ]);
  expect(ladder).toContain(
    'because the target radio network refused it (no radio resource available, BSSMAP cause 33).',
  );
  expect(ladder.match(/.*✕.*/g)).toEqual([expect.stringContaining('prepareHandover result (HANDOVER FAILURE)')]);
  expect(byTrace).toBe(ladder);
  expect(whole.arrows.map(({ label }) => label)).toEqual(
    expect.arrayContaining(['CIPHER MODE COMMAND', 'ISUP IAM', 'MAP sendEndSignal (HANDOVER COMPLETE)']),
  );
  expect(await world.metrics()).not.toMatch(new RegExp(`${mobile.imsi}|${mobile.number}`));

  expect(await text('release', failed.call)).toBe(`releasing call ${failed.call}\n`);
  await world.stage.until('the release', () => mobile.isIdle);
  await world.saw('msc-b ISUP RLC');
  expect(await Promise.all([run('release', 999_999), run('show', 'nothing')])).toEqual([
    oneLine(1, /there is no call 999999/),
    oneLine(1, /no call or handover/),
  ]);
});

test('blocked circuits are blocked at the far end, and no handover gets them', async () => {
  await text('block', 'msc-b', '1-30');
  await world.saw('msc-b ISUP CGBA');
  const mobile = await world.call();
  await world.move(mobile, 'bsc-b');
  const [far, wrong] = await Promise.all([
    json('circuits', 'msc-a', '--grpc', world.stage.mscs.get('msc-b').grpc),
    run('block', 'msc-b', 77),
  ]);
  expect(far.filter(({ remotelyBlocked }) => !remotelyBlocked)).toMatchObject([{ cic: 31, call: expect.any(Number) }]);
  expect(wrong).toEqual(oneLine(2, /msc-b does not have circuit 77/));
  await world.hangUp(mobile);
  await Promise.all([text('unblock', 'msc-b', '1-30'), text('reset', 'msc-b', 31)]);
  await Promise.all([world.saw('msc-b ISUP CGUA'), world.saw('msc-a ISUP RSC')]);
});

test('a traced subscriber is traced by its radio network', async () => {
  const mobile = await world.call();
  const [, unknown] = await Promise.all([
    text('trace', 'start', mobile.imsi, '--reference', '0x1234'),
    run('trace', 'start', '001019999999999'),
  ]);
  expect(unknown).toEqual(oneLine(1, /no subscriber/));
  await world.saw('msc-a MSC INVOKE TRACE');
  expect(await text('visitors', mobile.imsi)).toMatch(/attached .* yes$/m);
  await text('trace', 'stop', mobile.imsi);
  expect(await json('visitors', mobile.imsi)).toMatchObject([{ traced: false }]);
  await world.hangUp(mobile);
});
