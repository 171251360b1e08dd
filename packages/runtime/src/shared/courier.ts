import type { Import } from './batch.ts';
import type { Context } from './context.ts';
import { FrameReader, type Frame } from './format.ts';
import type { OutboxEntry } from './store.ts';

/**
 * Moves a shard's outbox to the shards that its messages are for. Any replica may, and several at once: each forwards
 * from the outbox's start, and the receiving shard skips what it already has.
 */
export class Courier {
  busy = false;
  /** The position up to which the outbox may be trimmed; 0 if there is nothing to trim. */
  forwarded = 0;
  readonly #context: Context;
  readonly #shard: number;
  readonly #wake: () => void;

  constructor(context: Context, shard: number, wake: () => void) {
    this.#context = context;
    this.#shard = shard;
    this.#wake = wake;
  }

  /** A commit has trimmed the outbox up to `trimmed`, and found these entries. */
  carry(trimmed: number, entries: readonly OutboxEntry[]): void {
    if (this.forwarded === trimmed) this.forwarded = 0;
    if (this.busy || this.forwarded > 0 || entries.length === 0) return;
    const parcels = new Map<number, Import['parcels'][number][]>();
    for (const { position, entry } of entries) {
      for (const [shard, frames] of this.#split(entry)) {
        parcels.set(shard, [...(parcels.get(shard) ?? []), { origin: { shard: this.#shard, position }, frames }]);
      }
    }
    this.busy = true;
    void Promise.all(Array.from(parcels, ([shard, each]) => this.#context.forward(shard, each))).then(() => {
      this.busy = false;
      this.forwarded = entries.at(-1)!.position;
      this.#wake();
    });
  }

  #split(entry: Buffer): Map<number, Frame[]> {
    const byShard = new Map<number, Frame[]>();
    for (const frames = new FrameReader(entry); frames.next();) {
      const shard = frames.lane % this.#context.shardCount;
      if (!byShard.has(shard)) byShard.set(shard, []);
      byShard.get(shard)!.push(frames.frame());
    }
    return byShard;
  }
}
