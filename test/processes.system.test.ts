// The scenarios again, with each service of each MSC in a process of its own, on real Redis and NATS.
import { ladderOf, leftovers, openStage, playScenario, SCENARIOS } from '@baton/lab';
import { SERVICE_NAMES } from '@baton/msc';
import { startBaton } from '@baton/testkit/baton';
import { startNats, startRedis } from '@baton/testkit/servers';
import { afterAll, beforeAll, expect, test } from 'vitest';

const PATIENCE_MS = 60_000;
/** A restart on a busy machine takes longer than a handover's timers allow. */
const MSC_TIMERS = Object.fromEntries(['preparation', 'T103', 'T201', 'T204', 'T210'].map((name) => [name, '60s']));
const RADIO_TIMERS = { T7: PATIENCE_MS, T8: PATIENCE_MS, reservation: PATIENCE_MS };

let redis, nats, stage;
/** By `MSC/SERVICE`. */
const processes = new Map();

async function serve(settings, service) {
  const baton = await startBaton(['serve', service], settings);
  processes.set(`${settings.msc.name}/${service}`, { ...baton, again: () => serve(settings, service) });
}

async function launch(settings) {
  for (const service of SERVICE_NAMES) await serve(settings, service);
  const own = () => SERVICE_NAMES.map((service) => processes.get(`${settings.msc.name}/${service}`));
  const metricsOf = async ({ http }) => (await fetch(`http://${http}/metrics`)).text();
  return { metrics: async () => (await Promise.all(own().map(metricsOf))).join('\n'), stop: async () => {} };
}

async function play(scenario) {
  const run = await playScenario(stage, scenario);
  expect(run.failure, ladderOf(run, true)).toBeUndefined();
}

beforeAll(async () => {
  [redis, nats] = await Promise.all([startRedis(), startNats()]);
  stage = await openStage({
    network: {
      radios: ['bsc-a', 'bsc-a2', 'rnc-a', 'bsc-b', 'bsc-b2', 'rnc-b', 'bsc-c', 'rnc-c'],
      overrides: () => ({ redis: redis.url, nats: nats.url, timers: { ...MSC_TIMERS, handoverNumber: '15s' } }),
    },
    launch,
    timers: RADIO_TIMERS,
    patienceMs: PATIENCE_MS,
  });
});

afterAll(async () => {
  await stage?.close();
  await Promise.all([...processes.values(), redis, nats].map((each) => each?.stop()));
});

test('a handover completes though each service but the gateway is killed with SIGKILL in the middle of it', async () => {
  // Each dies while it holds the handover's state, or as its next input is on the wire.
  const victims = new Map([
    ['MAP prepareHandover (HANDOVER REQUEST)', ['msc-a/map', 'msc-b/vlr']],
    ['HANDOVER REQUEST ACK', ['msc-b/interworking', 'msc-a/orchestrator']],
    ['ISUP IAM', ['msc-a/bearer', 'msc-b/bearer']],
    ['HANDOVER COMMAND', ['msc-b/orchestrator', 'msc-b/map', 'msc-a/interworking', 'msc-a/anchor']],
  ]);
  const restarts = [];
  const kill = ({ label }) => {
    for (const name of victims.get(label) ?? []) {
      const { stop, again } = processes.get(name);
      restarts.push(stop().then(again));
    }
    victims.delete(label);
  };
  stage.listeners.add(kill);
  await play({
    async play(lab) {
      await SCENARIOS.get('basic').play(lab);
      await Promise.all(restarts);
      for (const once of ['MAP prepareHandover (', 'HANDOVER COMMAND', 'ISUP IAM', 'ISUP ANM', 'MAP sendEndSignal ('])
        expect(lab.count(once), once).toBe(1);
    },
  });
  expect(restarts).toHaveLength(10);
});

// The two others need their own MAP versions.
test.each([...SCENARIOS].filter(([, { network }]) => !network.mapVersions))(
  '%s passes with every service in its own process',
  (_, scenario) => play(scenario),
);

test('no call leaves a key in Redis', async () => {
  const keys = async () => (await redis.keys()).filter((key) => /:(records|inbox|waiting):/.test(key));
  const left = async () => (await keys()).filter((key) => !/:records:.*(radio-network|visitor)/.test(key));
  await expect.poll(left, { timeout: PATIENCE_MS, interval: 250 }).toEqual([]);
  expect(await leftovers(stage, true)).toEqual([]);
  const prefixes = new Set((await keys()).map((key) => key.split(':records:')[0]));
  expect(prefixes).toEqual(new Set(['baton:msc-a', 'baton:msc-b', 'baton:msc-c']));
});
