import type { AnyActor } from '../actor.ts';
import { LANES, type Key } from '../address.ts';
import type { Stored } from '../service.ts';
import type { Scheduled } from './agenda.ts';

export interface Timer {
  readonly name: string;
  at: number;
}

/** One record in memory. */
export class Cell implements Scheduled {
  readonly partition: Partition;
  readonly key: Key;
  state: unknown = undefined;
  /** The state as it was loaded, until a step needs it. Latin-1 text, since a view would keep a whole reply alive. */
  packed: string | undefined = undefined;
  trace: string | undefined = undefined;
  timers: Timer[] = [];
  /** Awaits the next commit. */
  dirty = false;
  /** The store has a version of it. */
  stored = false;
  due = 0;
  order = 0;
  slot = -1;

  constructor(partition: Partition, key: Key) {
    this.partition = partition;
    this.key = key;
  }

  get exists(): boolean {
    return this.state !== undefined || this.packed !== undefined;
  }

  get nextTimer(): Timer | undefined {
    let next: Timer | undefined;
    for (const timer of this.timers) if (next === undefined || timer.at < next.at) next = timer;
    return next;
  }

  start(name: string, at: number): void {
    for (const timer of this.timers) {
      if (timer.name !== name) continue;
      timer.at = at;
      return;
    }
    this.timers.push({ name, at });
  }

  stop(name: string): void {
    const timers = this.timers;
    for (let i = 0; i < timers.length; i++) {
      if (timers[i]!.name !== name) continue;
      for (let j = i + 1; j < timers.length; j++) timers[j - 1] = timers[j]!;
      timers.pop();
      return;
    }
  }
}

export function storedOf<S>(key: Key, state: S, timers: readonly Timer[]): Stored<S> {
  return { key, state, deadlines: Object.fromEntries(timers.map(({ name, at }) => [name, at])) };
}

export const partitionName = (mailbox: string, lane: number): string => `${mailbox}:${lane}`;

/** The records of one mailbox in one lane. */
export class Partition {
  readonly actor: AnyActor<unknown>;
  readonly lane: number;
  readonly name: string;
  readonly cells = new Map<Key, Cell>();
  owned = true;
  /** False after a takeover, while the store has records that memory lacks. */
  complete = true;
  /** Keys that the store holds and memory does not yet, where the actor allocates keys. */
  unloaded: Set<Key> | undefined = undefined;
  /** The key that `freeKey` gave last. */
  lastKey = 0;
  /** Keys given since the last commit, whose records may be yet to come. */
  reserved: Set<number> | undefined = undefined;

  constructor(actor: AnyActor<unknown>, lane: number) {
    this.actor = actor;
    this.lane = lane;
    this.name = partitionName(actor.mailbox.name, lane);
  }

  /** Goes round the lane's keys, so that a key comes again only after every other free one. */
  freeKey(max: number): number | undefined {
    const first = this.lane === 0 ? LANES : this.lane;
    let key = this.lastKey;
    for (let left = Math.floor((max - first) / LANES) + 1; left > 0; left--) {
      key = key === 0 || key + LANES > max ? first : key + LANES;
      if (this.cells.get(key)?.exists || this.unloaded?.has(key) || this.reserved?.has(key)) continue;
      (this.reserved ??= new Set()).add(key);
      this.lastKey = key;
      return key;
    }
    return undefined;
  }
}
