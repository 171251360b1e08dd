import type { Key } from '../address.ts';
import type { Engine } from '../engine/engine.ts';
import { Cell, type Partition } from '../engine/records.ts';
import { fieldOf, keyOf, unpackRecord } from './format.ts';
import { PAGE_SIZE, type ShardStore } from './store.ts';

/** A few milliseconds' worth. A timer cannot fire before its record is loaded, so small partitions go many at once. */
const RECORDS_PER_ROUND = 600;
/** Asking for a page costs as much as this many records. */
const PAGE_COST = 10;

/**
 * Brings the records of newly owned lanes into memory: at once those that a message needs, and the rest a page at a
 * time between commits. It is never used while a commit is in flight.
 */
export class Loader {
  readonly #engine: Engine;
  readonly #store: ShardStore;
  readonly #unprepared = new Set<Partition>();
  /** With the cursor of each scan, and how many records it had at the start. */
  readonly #incomplete = new Map<Partition, { cursor: string; readonly size: number }>();

  constructor(engine: Engine, store: ShardStore) {
    this.#engine = engine;
    this.#store = store;
  }

  get prepared(): boolean {
    return this.#unprepared.size === 0;
  }

  get complete(): boolean {
    return this.prepared && this.#incomplete.size === 0;
  }

  gain(partition: Partition): void {
    partition.owned = true;
    partition.complete = partition.actor.record === undefined;
    if (!partition.complete) this.#unprepared.add(partition);
  }

  lose(partition: Partition): void {
    this.#engine.forget(partition);
    this.#unprepared.delete(partition);
    this.#incomplete.delete(partition);
  }

  reset(): void {
    this.#engine.reset();
    this.#unprepared.clear();
    this.#incomplete.clear();
  }

  /** Learns what any step may need: which partitions are empty, and which keys are taken. */
  async prepare(): Promise<void> {
    const partitions = [...this.#unprepared];
    const inventories = await this.#store.inventory(
      partitions.map((partition) => ({ name: partition.name, withFields: partition.actor.allocatesKeys === true })),
    );
    this.#unprepared.clear();
    inventories.forEach(({ size, lastKey, fields }, i) => {
      const partition = partitions[i]!;
      partition.lastKey = lastKey;
      partition.complete = size === 0;
      if (size > 0) this.#incomplete.set(partition, { cursor: '0', size });
      if (fields.length > 0) partition.unloaded = new Set(fields.map(keyOf));
    });
  }

  /** Loads what the engine's queue is waiting for. */
  async loadQueued(): Promise<void> {
    const wanted: [Partition, Key][] = [];
    for (const { to, lane, key } of this.#engine.queued) {
      const partition = this.#engine.partitionOf(to, lane)!;
      if (key === undefined) while (!partition.complete) await this.#loadPage(partition);
      else if (!partition.complete && !partition.cells.has(key)) wanted.push([partition, key]);
    }
    if (wanted.length === 0) return;
    const values = await this.#store.load(wanted.map(([partition, key]) => [partition.name, fieldOf(key)]));
    wanted.forEach(([partition, key], i) => this.#adopt(partition, key, values[i]));
  }

  /** One round trip's worth of the rest. */
  async loadMore(): Promise<void> {
    const pages: Promise<void>[] = [];
    let records = 0;
    for (const [partition, { size }] of this.#incomplete) {
      pages.push(this.#loadPage(partition));
      if ((records += Math.min(size, PAGE_SIZE) + PAGE_COST) >= RECORDS_PER_ROUND) break;
    }
    // No page may arrive after a failure has reset the engine.
    for (const result of await Promise.allSettled(pages)) if (result.status === 'rejected') throw result.reason;
  }

  async #loadPage(partition: Partition): Promise<void> {
    const scan = this.#incomplete.get(partition)!;
    const { cursor, records } = await this.#store.scan(partition.name, scan.cursor);
    for (const [field, value] of records) this.#adopt(partition, keyOf(field), value);
    scan.cursor = cursor;
    if (cursor !== '0') return;
    this.#incomplete.delete(partition);
    partition.complete = true;
    partition.unloaded = undefined;
  }

  #adopt(partition: Partition, key: Key, value: Buffer | undefined): void {
    if (partition.cells.has(key)) return;
    const cell = new Cell(partition, key);
    if (value !== undefined) {
      ({ trace: cell.trace, timers: cell.timers, packed: cell.packed } = unpackRecord(value));
      cell.stored = true;
    }
    this.#engine.adopt(cell);
  }
}
