import { startCluster, startNats, startRedis } from '@baton/testkit/servers';
import { afterAll, beforeAll, describe } from 'vitest';
import { contract, sharedContract } from './contract.ts';
import { RealWorld } from './worlds.ts';

let redis, nats, cluster;
beforeAll(async () => void ([redis, nats, cluster] = await Promise.all([startRedis(), startNats(), startCluster()])));
afterAll(() => Promise.all([redis, nats, cluster].map((server) => server?.stop())));

describe.each([
  ['Redis and NATS', () => ({ redis: { url: redis.url }, nats: { servers: [nats.url] } })],
  ['Redis alone, both services in one replica', () => ({ redis: { url: redis.url }, together: true })],
  [
    'a three-shard Redis Cluster',
    () => ({
      redis: { cluster: cluster.nodes.map(({ host, port }) => ({ host, port })), waitReplicas: 1 },
      nats: { servers: [nats.url] },
    }),
  ],
])('%s', (_, options) => {
  contract(() => new RealWorld(options()));
  sharedContract(() => new RealWorld(options()));
});
