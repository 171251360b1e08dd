import { once } from 'node:events';
import { Cluster, Command, type Redis } from 'ioredis';
import type { RedisOptions } from '../shared/options.ts';
import type { ShardStore, Store } from '../shared/store.ts';
import { addressOf, createClient } from './client.ts';
import { MessagePack, type Packable } from './msgpack.ts';
import { Replication } from './replication.ts';
import { COMMIT, MANY } from './script.ts';
import { RedisShard, type Reply, type Scripts } from './shard.ts';

/** Part of the stored format. Each hashes to the middle of one eighth of a cluster's slots. */
const CLUSTER_TAGS = ['0.26', '1.50', '2.47', '3.31', '4.46', '5.30', '6.5', '7.51'];

type Defined = Record<'commitBuffer' | 'manyBuffer', (key: string, input: Buffer) => Promise<Reply>>;

/** One Redis, with or without Sentinel, as one shard; a cluster as eight. */
export class RedisStore implements Store, Scripts {
  readonly address: string;
  readonly shards: readonly ShardStore[];
  onReplicas: Store['onReplicas'];
  readonly #client: Redis | Cluster;
  readonly #replication: Replication | undefined;
  readonly #msgpack = new MessagePack();
  /** Why there is no connection: a command that fails for want of one does not say. */
  #cause: Error | undefined;

  constructor(options: RedisOptions) {
    const { prefix, cluster, waitReplicas = 0 } = options;
    const prefixes = cluster === undefined ? [`${prefix}:`] : CLUSTER_TAGS.map((tag) => `${prefix}:{${tag}}:`);
    this.address = addressOf(options);
    this.shards = prefixes.map((each) => new RedisShard(this, each));
    if (waitReplicas > 0) {
      this.#replication = new Replication(waitReplicas, (connected) => this.onReplicas?.(connected, waitReplicas));
    }
    this.#client = createClient(options);
    this.#client.defineCommand('commit', { lua: COMMIT, numberOfKeys: 1 });
    this.#client.defineCommand('many', { lua: MANY, numberOfKeys: 1 });
    this.#client.on(
      'error',
      (error: Error & { lastNodeError?: Error }) => (this.#cause = error.lastNodeError ?? error),
    );
    this.#client.on('ready', () => (this.#cause = undefined));
  }

  /** Waits for the first attempt to connect, however it ends. */
  static async open(options: RedisOptions): Promise<RedisStore> {
    const store = new RedisStore(options);
    await once(store.#client, 'ready', { signal: AbortSignal.timeout(3000) }).catch(() => {});
    return store;
  }

  async run(
    script: 'commit' | 'many',
    key: string,
    input: Packable,
    mustReplicate?: (reply: Reply) => boolean,
  ): Promise<Reply> {
    const client = this.#client as (Redis | Cluster) & Defined;
    if (client.status !== 'ready') throw this.#cause ?? new Error('there is no connection');
    const packed = this.#msgpack.pack(input);
    try {
      const reply = await (script === 'commit' ? client.commitBuffer(key, packed) : client.manyBuffer(key, packed));
      if (this.#replication !== undefined && mustReplicate?.(reply)) {
        // Nothing can have reconnected since the reply: no event has been handled.
        const node = this.#nodeOf(key);
        await this.#replication.confirm(node, node.stream);
      }
      return reply;
    } catch (error) {
      throw (error as Error).name === 'MaxRetriesPerRequestError' ? new Error('the connection was lost') : error;
    }
  }

  async close(): Promise<void> {
    this.#client.disconnect();
  }

  #nodeOf(key: string): Redis {
    const client = this.#client;
    if (!(client instanceof Cluster)) return client;
    const address = client.slots[new Command('get', [key]).getSlot()!]?.[0];
    const node = client.nodes('all').find(({ options }) => `${options.host}:${options.port}` === address);
    if (node === undefined) throw new Error('the cluster has moved a shard');
    return node;
  }
}
