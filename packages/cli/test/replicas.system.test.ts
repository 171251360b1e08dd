// Operations and NumberAllocator on Redis and NATS, both with a login and TLS, from replicas that own no call.
import { defineConfig, formatAddress } from '@baton/config';
import { NumberAllocatorClient, OperationsClient } from '@baton/contracts/grpc';
import { inProcess, settingsOf } from '@baton/lab';
import { failureJournal, startMsc } from '@baton/msc';
import { freePort, startNats, startRedis } from '@baton/testkit/servers';
import { until } from '@baton/testkit/until';
import { credentials, status } from '@grpc/grpc-js';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { certificates } from './certificates.ts';
import { ask, scratch } from './command.ts';
import { OPEN, openWorld } from './world.ts';

const { ca, issue } = certificates(scratch());
const [server, client] = [issue('localhost'), issue('baton')];
const started = [];
const own = (part) => (started.unshift(part), part);
const replicas = [];
let world, stores;

beforeAll(async () => {
  const port = await freePort();
  const tls = [
    '--tls-port',
    `${port}`,
    '--tls-cert-file',
    server.cert,
    '--tls-key-file',
    server.key,
    '--tls-ca-cert-file',
    ca,
  ];
  own(await startRedis([...tls, '--requirepass', 'other', '--user', 'baton', 'on', '>s3cret', '~*', '+@all']));
  const nats = own(
    await startNats([
      '--tlsverify',
      '--tlscert',
      server.cert,
      '--tlskey',
      server.key,
      '--tlscacert',
      ca,
      '--user',
      'baton',
      '--pass',
      's3cret',
    ]),
  );
  stores = {
    redis: { url: `rediss://baton:s3cret@127.0.0.1:${port}`, tls: { ca, ...client } },
    nats: { servers: [`tls://127.0.0.1:${nats.port}`], user: 'baton', password: 's3cret', tls: { ca, ...client } },
  };
  const env = { OTEL_TRACES_SAMPLER: 'always_off', BATON_LOG: 'error' };
  world = await openWorld(
    (site) => (site === 'a' ? { ...stores, api: OPEN, history: { size: 3 } } : {}),
    async (settings) => {
      if (!settings.redis) return inProcess()(settings);
      for (const services of [['map', 'vlr'], ['gateway'], ['interworking', 'orchestrator', 'bearer', 'anchor']]) {
        const msc = await startMsc({ config: defineConfig(settings), services, env });
        const clients = [OperationsClient, NumberAllocatorClient].map(
          (Client) => new Client(formatAddress(msc.grpc), credentials.createInsecure()),
        );
        replicas.push({ msc, operations: clients[0], numbers: clients[1] });
      }
      await until('the replicas', () => replicas.every(({ msc }) => !msc.replica.unready()));
      return { stop: () => Promise.all(replicas.map(({ msc }) => msc.stop())) };
    },
  );
  own({ stop: () => world.stage.close() });
});

afterAll(async () => {
  for (const { operations, numbers } of replicas) for (const each of [operations, numbers]) each.close();
  for (const part of started) await part.stop();
});

const LIST = { query: '', outcome: '', neighbour: '', pageSize: 0, pageToken: '' };
const operate = (replica, method, request = {}) => ask(replicas[replica].operations, method, { ...LIST, ...request });

test('any replica answers for the whole MSC, watches it and gives it orders', async () => {
  const events = [];
  const stream = replicas[1].operations
    .watchEvents({})
    .on('data', ({ body }) => events.push(body.value.handover?.outcome))
    .on('error', () => {});
  onTestFinished(() => stream.cancel());
  await once(stream, 'metadata');
  const mobile = await world.call();
  await world.move(mobile, 'bsc-b');
  await until('the events', () => events.includes('completed'));

  const { calls } = await operate(0, 'listCalls');
  expect(calls).toMatchObject([{ imsi: mobile.imsi, serving: 'msc-b', handovers: 1 }]);
  for (const replica of replicas.keys()) {
    const { links, peers, replicas: all } = await operate(replica, 'getStatus');
    expect([links, peers, all.length]).toMatchObject([
      [{ state: 'active' }],
      [{ reachable: true }, { reachable: true, completed: 1 }],
      3,
    ]);
    expect((await operate(replica, 'getCall', calls[0])).arrows.map(({ label }) => label)).toContain('ISUP ANM');
  }
  await operate(1, 'blockCircuits', { peer: 'msc-b', first: 20 });
  await world.saw('msc-b ISUP BLA');
  await operate(1, 'startTrace', { imsi: mobile.imsi, reference: 1, type: 0, omcId: Buffer.alloc(0) });
  await world.saw('msc-a MAP forwardAccessSignalling (MSC INVOKE TRACE)');
  await operate(0, 'releaseCall', calls[0]);
  await world.stage.until('the release', () => mobile.isIdle);
});

test('a number is lent once and freed once, whichever replica is asked', async () => {
  const lend = (replica, requestId, count = 0) => ask(replicas[replica].numbers, 'allocate', { requestId, count });
  const [first, repeat, ...others] = await Promise.all([
    lend(1, 'a', 2),
    lend(2, 'a', 2),
    ...'bcdefg'.split('').map((id, i) => lend(i % 3, id)),
  ]);
  expect(repeat).toEqual(first);
  const all = [first, ...others].flatMap(({ numbers }) => numbers);
  expect(new Set(all).size).toBe(8);

  const listed = [];
  for (let page = { nextPageToken: '' }; listed.length === 0 || page.nextPageToken; listed.push(...page.numbers)) {
    page = await operate(2, 'listNumbers', { pageSize: 3, pageToken: page.nextPageToken });
  }
  expect(listed.map(({ digits }) => digits)).toEqual(all.sort((a, b) => a.localeCompare(b)));
  expect(await ask(replicas[2].numbers, 'release', { requestId: 'a' })).toEqual(first);
  expect(await ask(replicas[1].numbers, 'release', { requestId: 'a' })).toEqual({ numbers: [] });
  await expect(lend(0, '')).rejects.toMatchObject({ code: status.INVALID_ARGUMENT });
  for (let i = 0; i < 13; i++) await lend(0, `many${i}`, 7);
  await expect(lend(0, 'more', 7)).rejects.toMatchObject({ code: status.RESOURCE_EXHAUSTED });
  for (let i = 0; i < 13; i++) await ask(replicas[0].numbers, 'release', { requestId: `many${i}` });
});

test('with no trace sampled, a failure keeps its ladder after successes have pushed the rest out', async () => {
  const mobile = await world.call();
  await world.move(mobile, 'bsc-b', { mobile: 'revert' });
  const [failure] = (await operate(0, 'listHandovers', { outcome: 'failed' })).handovers;
  await until('it to be kept', async () => (await replicas[0].msc.replica.recall(failureJournal)).length > 0);
  for (let i = 0; i < 10; i++) await world.move(mobile, i % 2 ? 'bsc-a' : 'bsc-b');

  const { handovers } = await operate(1, 'listHandovers', { query: String(failure.call) });
  expect(handovers.length).toBe(4);
  const inspection = await operate(1, 'getHandover', failure);
  expect(inspection.handovers[0].explanation).toContain('went back to its old channel');
  expect(inspection.arrows[0].label).toBe('HANDOVER REQUIRED');
  expect(inspection.arrows.filter(({ failed }) => failed)).toMatchObject([
    { label: 'HANDOVER FAILURE', from: 'bsc-a' },
  ]);
  await world.hangUp(mobile);
});

test.each([
  ['a wrong Redis password', { redis: { password: 'wrong' } }, /Redis.*WRONGPASS/],
  ['a Redis certificate of an unknown authority', { redis: { tls: client } }, /Redis.*certificate/],
  ['a wrong NATS password', { nats: { password: 'wrong' } }, /NATS.*Authorization/],
  ['a NATS certificate of an unknown authority', { nats: { tls: client } }, /NATS.*certificate/],
])('%s is named, and keeps the replica unready', async (_, change, cause) => {
  let log = '';
  const overrides = () => ({
    redis: { ...stores.redis, prefix: 'other', ...change.redis },
    nats: { ...stores.nats, ...change.nats },
  });
  const msc = await startMsc({
    config: defineConfig(settingsOf('a', { overrides })),
    services: ['map'],
    writeLog: (line) => (log += line),
  });
  onTestFinished(() => msc.stop());
  await until(`${cause}`, () => cause.test(msc.replica.unready()));
  const { msg, cause: reason } = JSON.parse(log);
  expect(`${msg}: ${reason}`).toMatch(cause);
  expect(log).not.toMatch(/s3cret|wrong/);
});
