// The example's rendered pods, run as local processes. The tests follow one installation through its life.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { until } from '@baton/testkit/until';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { render, withExample } from '../scripts/chart/helm.ts';
import { Cluster } from './cluster.ts';

const MONITORED = { monitoring: { serviceMonitor: { enabled: true } } };
const install = (config = {}) => withExample((chart) => render(chart, [], { 'msc-a': { ...MONITORED, config } }));

let cluster;
const pod = (name) => cluster.pods.find((each) => each.name.startsWith(name));

/** What Prometheus would get from each target of msc-a's ServiceMonitor. */
function scrape(authorised = true) {
  const [{ spec }] = cluster.all('ServiceMonitor');
  const [{ port, path, scheme, authorization }] = spec.endpoints;
  const selected = ({ metadata }) =>
    Object.entries(spec.selector.matchLabels).every(([key, value]) => metadata.labels[key] === value);
  const service = cluster.all('Service').find(selected);
  const { targetPort } = service.spec.ports.find(({ name }) => name === port);
  const headers = authorised ? { authorization: `Bearer ${cluster.secret(authorization.credentials)}` } : {};
  const targets = cluster.endpoints(service).filter((each) => each.port(targetPort) && each.child.running);
  const get = (each) => fetch(`${scheme}://${each.address}:${each.port(targetPort)}${path}`, { headers });
  return Promise.all(targets.map(async (each) => (await get(each)).text()));
}

async function total(pattern) {
  const lines = (await scrape()).flatMap((text) => text.split('\n')).filter((line) => pattern.test(line));
  return lines.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
}

beforeAll(async () => {
  cluster = new Cluster(install());
  await cluster.start();
});
afterAll(() => cluster?.stop());

test('every pod answers its probes, and /metrics wants the token', async () => {
  expect(cluster.pods).toHaveLength(19);
  for (const each of cluster.pods) {
    for (const kind of ['startup', 'liveness'].filter((name) => each.container[`${name}Probe`]))
      expect(await each.probe(kind), `${kind} of ${each.name}`).toBe(true);
  }
  expect(await scrape(false)).toEqual(Array(8).fill(expect.stringContaining('token')));
});

test('every metric that the alerts, the dashboard and the autoscaler name is there before the first handover', async () => {
  const texts = await scrape();
  for (const input of texts) execFileSync('promtool', ['check', 'metrics'], { input, stdio: 'pipe' });
  const series = texts.flatMap((text) => text.split('\n'));
  const read = (file) => readFileSync(file, 'utf8');
  const queries = [
    ...parse(read('charts/baton/files/alerts.yaml')).groups.flatMap(({ rules }) => rules.map(({ expr }) => expr)),
    ...JSON.parse(read('charts/baton/files/dashboard.json')).panels.flatMap(({ targets = [] }) =>
      targets.map(({ expr }) => expr),
    ),
    ...parse(read('infra/prometheus/adapter-values.yaml')).rules.custom.map(({ seriesQuery }) => seriesQuery),
  ];
  const SCRAPER_LABELS = ['msc', 'component', 'namespace', 'pod'];
  const missing = [];
  for (const query of queries) {
    const selectors = [...query.matchAll(/\b((?:baton|process)_\w+)(?:\{(.*?)\})?/g)];
    const own = (name) => series.filter((line) => line.startsWith(`${name}{`) || line.startsWith(`${name} `));
    const wanted = selectors.flatMap(([, name, matchers = '']) => [
      [name, ''],
      ...[...matchers.matchAll(/(\w+)[=!~]+"(.*?)"/g)]
        .filter(([, label]) => !SCRAPER_LABELS.includes(label))
        .flatMap(([, label, values]) => values.split('|').map((value) => [name, `${label}="${value}"`])),
      ...[...query.matchAll(/by \((.*?)\)/g)]
        .flatMap(([, labels]) => labels.split(', '))
        .filter((label) => !SCRAPER_LABELS.includes(label))
        .map((label) => [name, `${label}="`]),
    ]);
    missing.push(...wanted.filter(([name, part]) => !own(name).some((line) => line.includes(part))));
  }
  expect(queries.length).toBeGreaterThan(30);
  expect(missing).toEqual([]);
  // BatonLanesUnowned counts on this number.
  const services = new Set(series.map((line) => /^baton_lanes\{service="(\w+)"/.exec(line)?.[1]).filter(Boolean));
  expect(services.size).toBe(7);
  for (const service of services)
    await until(`${service}'s lanes`, async () => (await total(new RegExp(`^baton_lanes.*"${service}"`))) === 64);
});

test('helm test hands a call from one MSC to the other', async () => {
  await until('both gateways to reach msc-b', async () => (await total(/^baton_gateway_peer_reachable.*msc-b/)) === 2);
  const hooks = cluster.all('Pod').filter(({ metadata }) => metadata.annotations['helm.sh/hook'] === 'test');
  expect(hooks.map(({ metadata }) => metadata.name).sort()).toEqual(['lab', 'msc-a-status', 'msc-b-status']);
  for (const { code, output } of await Promise.all(hooks.map((hook) => cluster.run(hook))))
    expect(code, output).toBe(0);
  expect(await total(/^baton_handover_successes_total.*"basic".*"msc-b"/)).toBe(1);
  expect(cluster.refused).toEqual([]);
});

test('the network policies keep other pods from Redis and NATS', () => {
  for (const stranger of [pod('lab'), pod('msc-b-map')]) {
    expect(cluster.admits(stranger, pod('msc-a-redis'), 6379)).toBe(false);
    expect(cluster.admits(stranger, pod('msc-a-nats'), 4222)).toBe(false);
  }
});

test('a gateway has a Service of its own, and drains on SIGTERM', async () => {
  const gateway = pod('msc-a-gateway-1');
  expect(cluster.endpoints(cluster.get('Service', 'msc-a-gateway-1')).map(({ name }) => name)).toEqual([gateway.name]);
  gateway.ready = false;
  expect(await gateway.child.stop('SIGTERM')).toBe(0);
  await until('the other to own all lanes', async () => (await total(/^baton_lanes.*"gateway"/)) === 64);
});

test('an upgrade of what reloads reaches the running pods', async () => {
  const upgraded = install({ handoverNumbers: ['999018000-999018006'] });
  const templates = (manifests) => manifests.map(({ spec }) => spec?.template).filter(Boolean);
  expect(templates(upgraded)).toEqual(templates(cluster.manifests));
  cluster.get('ConfigMap', 'msc-a').data = upgraded.find(
    ({ kind, metadata }) => kind === 'ConfigMap' && metadata.name === 'msc-a',
  ).data;
  await pod('msc-a-vlr').mount();
  await until('the new range', async () => (await total(/^baton_vlr_handover_numbers/)) === 7);
});

test('without Redis a pod is alive but not ready, and is ready again when an empty one is back', async () => {
  const [redis, vlr] = [pod('msc-a-redis'), pod('msc-a-vlr')];
  await redis.child.stop();
  await until('it to be unready', async () => !(await vlr.probe('readiness')));
  expect(await vlr.probe('liveness')).toBe(true);
  await until('the metric', async () => (await scrape()).every((text) => /^baton_store_up.*"redis"\} 0$/m.test(text)));
  await redis.start();
  await vlr.untilReady();
});
