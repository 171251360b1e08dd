// What the chart renders from other values than its defaults, and what it refuses.
import { execFileSync } from 'node:child_process';
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadConfig, RELOADABLE, restartNeeded } from '@baton/config';
import { afterAll, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { render } from '../scripts/chart/helm.ts';
import { problemsOf } from '../scripts/chart/validate.ts';

const directory = mkdtempSync(join(tmpdir(), 'baton-chart-'));
afterAll(() => rmSync(directory, { recursive: true }));

const read = (file) => parse(readFileSync(file, 'utf8'));
const install = (values) => render('charts/baton', [], values);
const production = (values) => render('charts/baton', ['--values=charts/baton/values-production.yaml'], values);
const find = (manifests, kind, name) => manifests.find((each) => each.kind === kind && each.metadata.name === name);
const podOf = (manifests, name) =>
  (find(manifests, 'Deployment', name) ?? find(manifests, 'StatefulSet', name)).spec.template;

function saved(text) {
  const file = join(directory, 'saved.yaml');
  writeFileSync(file, text);
  return file;
}

/** As baton reads it, with only the variables that a pod has. */
function configOf(manifests) {
  const env = podOf(manifests, 'msc-map').spec.containers[0].env.map(({ name, value }) => [name, value ?? name]);
  return loadConfig(saved(find(manifests, 'ConfigMap', 'msc').data['msc.yaml']), Object.fromEntries(env));
}

test('the defaults include Redis and NATS, and no pod is root or can write', () => {
  const manifests = install();
  expect(configOf(manifests)).toMatchObject({ redis: { password: 'REDIS_PASSWORD' }, nats: { token: 'NATS_TOKEN' } });
  const pods = manifests.map(({ spec }) => spec?.template?.spec ?? spec).filter((spec) => spec?.containers);
  expect(pods).toHaveLength(10);
  for (const pod of pods) {
    expect(pod).toMatchObject({
      securityContext: { runAsNonRoot: true },
      containers: [{ securityContext: { readOnlyRootFilesystem: true, capabilities: { drop: ['ALL'] } } }],
    });
  }
});

test('production holds no secret and no server, and mounts every file that its configuration names', () => {
  const manifests = production();
  const { redis, nats, api } = configOf(manifests);
  expect(manifests.filter(({ kind, metadata }) => kind === 'Secret' || /redis|nats/.test(metadata.name))).toEqual([]);
  const { metadata, spec } = podOf(manifests, 'msc-gateway');
  const [{ volumeMounts, readinessProbe }] = spec.containers;
  for (const file of [redis.tls.ca, nats.tls.ca, api.tls.cert, api.tls.key])
    expect(volumeMounts.map(({ mountPath }) => mountPath)).toContain(join(file, '..'));
  expect(readinessProbe.httpGet.scheme).toBe('HTTPS');
  expect(JSON.parse(metadata.annotations['k8s.v1.cni.cncf.io/networks'])).toEqual([{ name: 'signalling' }]);
  expect(find(manifests, 'Service', 'msc-gateway-1').spec).toMatchObject({
    type: 'LoadBalancer',
    loadBalancerIP: '192.0.2.11',
    ports: [{ port: 2905, protocol: 'SCTP' }],
  });
});

test('the autoscalers ask for what the adapter offers, and own the number of replicas', () => {
  const manifests = production({ services: { vlr: { replicas: 3, autoscaling: { enabled: false } } } });
  const scalers = manifests.filter(({ kind }) => kind === 'HorizontalPodAutoscaler');
  const offered = read('infra/prometheus/adapter-values.yaml').rules.custom.map(({ name }) => name.as);
  expect(scalers).toHaveLength(5);
  for (const { spec } of scalers) {
    expect(spec.metrics.map(({ pods }) => pods.metric.name).sort()).toEqual(offered.sort());
    expect(find(manifests, 'Deployment', spec.scaleTargetRef.name).spec).not.toHaveProperty('replicas');
  }
  expect(find(manifests, 'Deployment', 'msc-vlr').spec.replicas).toBe(3);
});

test("the rendered alerts see only their release, and they and the dashboard's queries are PromQL", () => {
  const manifests = production();
  const { groups } = find(manifests, 'PrometheusRule', 'msc').spec;
  for (const [selector] of groups[0].rules.flatMap(({ expr }) => [...expr.matchAll(/\b(baton_\w+|up)(\{.*?\})?/g)]))
    expect(selector).toContain('msc="msc-1", namespace="default"');
  const { panels } = JSON.parse(find(manifests, 'ConfigMap', 'msc-dashboard').data['baton.json']);
  const rules = panels
    .flatMap(({ targets = [] }) => targets)
    .map(({ expr }, i) => ({ record: `panel${i}`, expr: expr.replaceAll('$__rate_interval', '1m') }));
  execFileSync('promtool', ['check', 'rules', saved(stringify({ groups: [...groups, { name: 'panels', rules }] }))]);
});

test('each alert has a unit test, and a row in the operations guide', () => {
  const alerts = read('charts/baton/files/alerts.yaml').groups[0].rules.map(({ alert }) => alert);
  expect(read('infra/prometheus/alerts.test.yaml').tests.map((each) => each.alert_rule_test[0].alertname)).toEqual(
    alerts,
  );
  expect(readFileSync('docs/operations.md', 'utf8').match(/(?<=^\| `)Baton\w+/gm)).toEqual(alerts);
});

test('pods restart for just those changes that baton cannot reload', () => {
  expect(read('charts/baton/files/reloadable.yaml')).toEqual([...RELOADABLE]);
  const link = { name: 'edge', transport: 'tcp', listen: 2905 };
  const bsc = { name: 'bsc', type: 'bsc', pointCode: '0.1.2', circuits: '1-31', cells: ['001-01-1-1'] };
  const variant = (config) => install({ config: { links: [link], ran: [bsc], ...config } });
  const before = variant({});
  const restarts = [
    { timers: { T204: '12s' }, links: [{ ...link, reaches: ['0.1.2'] }], ran: [{ ...bsc, cells: ['001-01-1-2'] }] },
    { anchor: { subscribers: [{ imsi: '001010000000001' }] } },
    { links: [{ ...link, routingContext: 1 }] },
    { ran: [{ ...bsc, circuits: '1-30' }] },
    { anchor: null },
  ].map((config) => {
    const after = variant(config);
    const restart = JSON.stringify(podOf(after, 'msc-map')) !== JSON.stringify(podOf(before, 'msc-map'));
    expect(restart).toBe(restartNeeded(configOf(before), configOf(after)).length > 0);
    return restart;
  });
  expect(restarts).toEqual([false, false, true, true, true]);
});

test('each listening link gets a port in its own transport, and an empty list of peers admits nobody', () => {
  const links = [
    { name: 'homed', listen: ['10.0.0.1:2905', '10.0.1.1:2905'], reaches: ['0.2.1'] },
    { name: 'lite', protocol: 'IPA', listen: '5000', reaches: ['0.2.2'] },
    { name: 'out', connect: 'stp:2905', reaches: ['0.2.3'] },
  ];
  const manifests = install({ config: { links, anchor: null }, networkPolicy: { signallingFrom: [] } });
  expect(find(manifests, 'Service', 'msc-gateway').spec.ports).toMatchObject([
    { port: 2905, protocol: 'SCTP' },
    { port: 5000, protocol: 'TCP' },
  ]);
  expect(configOf(manifests).links[1].listen).toEqual([{ host: '0.0.0.0', port: 5000 }]);
  expect(find(manifests, 'NetworkPolicy', 'msc-gateway').spec).not.toHaveProperty('ingress');
  expect(find(manifests, 'Deployment', 'msc-anchor')).toBeUndefined();
});

test.each([
  ['a misspelt key', { services: { map: { replica: 3 } } }, /replica/],
  ['an IMSI that has lost its zeros', { config: { anchor: { subscribers: [{ imsi: 1010000000001 }] } } }, /imsi/],
  ['a key in the ConfigMap', { config: { anchor: { subscribers: [{ ki: 'ab'.repeat(16) }] } } }, /\bki\b/],
  ['a password in a URL', { redis: { included: false }, config: { redis: 'redis://u:p@redis' } }, /redis.*pattern/],
  ['no Redis', { redis: { included: false } }, /set config\.redis/],
  ['two NATS', { config: { nats: 'nats://nats' } }, /nats\.included/],
  ['a port that it cannot know', { config: { links: [{ name: 'x', listen: '${AT}' }] } }, /link x: listen/],
])('it refuses %s', (_, values, message) => {
  expect(() => install(values)).toThrow(message);
});

test('validation finds a wrong value and a misspelt key', async () => {
  const service = (name, spec) => ({ apiVersion: 'v1', kind: 'Service', metadata: { name }, spec });
  const problems = await problemsOf([service('one', { ports: [{ port: 1.5 }] }), service('two', { selecter: {} })]);
  expect(problems).toEqual([expect.stringMatching(/one.*port/), expect.stringMatching(/two.*selecter/)]);
});

test("the compose file's MSCs load, and it and the chart name this version's image", () => {
  const names = globSync('infra/compose/msc/*.yaml').map((file) => loadConfig(file, {}).msc.name);
  expect(names.sort()).toEqual(['msc-a', 'msc-b']);
  const { version } = read('package.json');
  expect(read('charts/baton/Chart.yaml').appVersion).toBe(version);
  expect(read('infra/compose/compose.yaml')['x-baton'].image).toContain(`baton:${version}`);
});
