import { seededRandom, type Random } from '../random.ts';
import type { Clock } from '../service.ts';
import { MemoryNode, type Network } from './node.ts';
import { MemoryShard, type Behaviour } from './shard.ts';

export interface MemoryStoreOptions {
  readonly clock: Clock;
  readonly seed?: number;
  /** 1 as one Redis, 8 as a cluster. */
  readonly shards?: 1 | 2 | 4 | 8;
  /** Each way of each call, and each push, takes a random time up to this. */
  readonly maxDelayMs?: number;
  readonly waits?: boolean;
}

/** Redis and NATS for one deployment, driven only by a clock and a seed, so that a run replays exactly. */
export class MemoryStore implements Network, Behaviour {
  readonly clock: Clock;
  readonly shards: readonly MemoryShard[];
  readonly subscribers = new Map<string, (payload: Buffer) => void>();
  readonly waits: boolean;
  fence = true;
  generation = 0;
  readonly #random: Random;
  readonly #maxDelayMs: number;

  constructor({ clock, seed = 1, shards = 1, maxDelayMs = 1, waits = true }: MemoryStoreOptions) {
    this.clock = clock;
    this.waits = waits;
    this.shards = Array.from({ length: shards }, () => new MemoryShard(clock, this));
    this.#random = seededRandom(seed);
    this.#maxDelayMs = maxDelayMs;
  }

  /** One for each replica. */
  node(): MemoryNode {
    return new MemoryNode(this);
  }

  /**
   * A failover to a replica that lagged by `ms`, up to 10 s: connections break, and the commits of that time are
   * undone, but for those that `waits` protects. Returns the number of writes undone.
   */
  rollBack(ms: number): number {
    this.generation++;
    return this.shards.reduce((undone, { history }) => undone + history.rollBack(this.clock.now() - ms), 0);
  }

  /** The records and the undelivered messages: empty when nothing is left. */
  leftovers(): string[] {
    return this.shards.flatMap(({ records, lists, outbox }) => [
      ...[...records].flatMap(([name, { entries }]) => Array.from(entries.keys(), (field) => `${name} ${field}`)),
      ...lists.entries.keys(),
      ...Array.from(outbox.entries.keys(), () => 'outbox'),
    ]);
  }

  /** In 256ths, which add up exactly. */
  delayMs(): number {
    return ((this.#random(1)[0]! + 1) / 256) * this.#maxDelayMs;
  }
}
