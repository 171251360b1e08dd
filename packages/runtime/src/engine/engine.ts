import type { AnyActor } from '../actor.ts';
import { LANES, type Key, type Mailbox } from '../address.ts';
import { Agenda } from './agenda.ts';
import { letter, type Letter, type Output } from './outputs.ts';
import { Cell, Partition } from './records.ts';
import { CurrentStep, type Collector, type Surroundings } from './step.ts';

/** Where records outlive the process: how to read one that was loaded. */
export type Unpack = (actor: AnyActor<unknown>, packed: string) => unknown;

export interface Changes {
  readonly outputs: Output[];
  /** Records to write or, where they no longer exist, to delete. */
  readonly cells: Cell[];
  /** Those whose `lastKey` has moved. */
  readonly allocators: Partition[];
}

/** Runs steps over records in memory and collects what they ask for. It does no I/O and reads no clock. */
export class Engine implements Collector {
  /** By mailbox name, then by lane. */
  readonly partitions = new Map<string, Partition[]>();
  readonly step: CurrentStep;
  outputs: Output[] = [];
  /** Whether a message for a record of this engine is handled in the same run, rather than output. */
  chaining = true;
  /** The last number that `Step.newId` used. */
  serial = 0;
  steps = 0;
  readonly #unpack: Unpack | undefined;
  readonly #agenda = new Agenda<Cell>();
  #queue: Letter[] = [];
  #head = 0;
  #dirty: Cell[] = [];
  #allocators: Partition[] = [];

  /** With `unpack`, the engine tracks changed records for a store. */
  constructor(actors: readonly AnyActor<unknown>[], surroundings: Surroundings, unpack?: Unpack) {
    for (const actor of actors) {
      const { name } = actor.mailbox;
      if (this.partitions.has(name)) throw new Error(`two actors serve the mailbox ${name}`);
      this.partitions.set(
        name,
        Array.from({ length: LANES }, (_, lane) => new Partition(actor, lane)),
      );
    }
    this.step = new CurrentStep(this, surroundings);
    this.#unpack = unpack;
  }

  get nextDeadline(): number {
    return this.#agenda.first?.due ?? Infinity;
  }

  /** The messages that are yet to be handled. */
  get queued(): Letter[] {
    return this.#queue.slice(this.#head);
  }

  partitionOf(mailbox: Mailbox<unknown>, lane: number): Partition | undefined {
    return this.partitions.get(mailbox.name)?.[lane];
  }

  /** Queues a message for a mailbox of this engine. */
  enqueue(message: Letter): void {
    this.#queue.push(message);
  }

  post(message: Letter): void {
    if (this.chaining && this.partitionOf(message.to, message.lane)?.owned) this.#queue.push(message);
    else this.outputs.push(message);
  }

  broadcast(to: Mailbox<unknown>, message: unknown, trace: string | undefined): void {
    // Through a store a broadcast takes several commits, and what follows must not overtake it.
    if (this.#unpack !== undefined) this.chaining = false;
    for (let lane = 0; lane < LANES; lane++) this.post(letter(to, undefined, lane, message, trace));
  }

  nextSerial(): number {
    return ++this.serial;
  }

  freeKey(of: Mailbox<unknown>, lane: number, max: number): number | undefined {
    const partition = this.partitionOf(of, lane);
    if (!partition?.actor.allocatesKeys) throw new Error(`no actor here allocates the keys of ${of.name}`);
    const first = partition.reserved === undefined;
    const key = partition.freeKey(max);
    if (first && key !== undefined) this.#allocators.push(partition);
    return key;
  }

  /** Handles the queue to its end, or returns false at the first message whose record has to be loaded. */
  run(now: number): boolean {
    this.step.now = now;
    for (const queue = this.#queue; this.#head < queue.length; this.#head++) {
      const { to, key, lane, message, trace } = queue[this.#head]!;
      const partition = this.partitionOf(to, lane)!;
      if (key === undefined) {
        if (!partition.complete) return false;
        for (const cell of partition.cells.values()) if (cell.exists) this.#step(cell, true, trace, message, undefined);
        continue;
      }
      const cell = partition.cells.get(key);
      if (cell === undefined && !partition.complete) return false;
      this.#step(cell ?? new Cell(partition, key), cell !== undefined, trace, message, undefined);
    }
    if (this.#head > 0) this.#queue = [];
    this.#head = 0;
    return true;
  }

  /** Fires the earliest timer if it is due by `until`, and returns its deadline. */
  expire(now: number, until: number): number | undefined {
    const cell = this.#agenda.first;
    if (cell === undefined || cell.due > until) return undefined;
    const { name, at } = cell.nextTimer!;
    cell.stop(name);
    this.step.now = now;
    this.#step(cell, true, undefined, undefined, name);
    return at;
  }

  /** Hands over what the steps since the last call have asked for. */
  takeChanges(): Changes {
    const changes = { outputs: this.outputs, cells: this.#dirty, allocators: this.#allocators };
    for (const cell of this.#dirty) {
      cell.dirty = false;
      if (!cell.exists) cell.partition.cells.delete(cell.key);
    }
    for (const partition of this.#allocators) partition.reserved = undefined;
    this.outputs = [];
    this.#dirty = [];
    this.#allocators = [];
    return changes;
  }

  /** Adds a record from the store. One that does not exist stands for its absence until the next commit. */
  adopt(cell: Cell): void {
    cell.partition.cells.set(cell.key, cell);
    cell.partition.unloaded?.delete(cell.key);
    if (cell.exists) this.#schedule(cell);
    else this.#touch(cell);
  }

  forget(partition: Partition): void {
    for (const cell of partition.cells.values()) this.#agenda.cancel(cell);
    partition.cells.clear();
    partition.unloaded = undefined;
    partition.owned = false;
  }

  /** Drops every record and all that is not committed. */
  reset(): void {
    this.takeChanges();
    this.#queue = [];
    this.#head = 0;
    for (const lanes of this.partitions.values()) for (const partition of lanes) this.forget(partition);
  }

  cellOf(mailbox: Mailbox<unknown>, lane: number, key: Key): Cell | undefined {
    return this.partitionOf(mailbox, lane)?.cells.get(key);
  }

  #step(cell: Cell, known: boolean, trace: string | undefined, message: unknown, timer: string | undefined): void {
    const { step } = this;
    const { actor, cells } = cell.partition;
    this.steps++;
    step.open(cell, trace);
    try {
      if (cell.packed !== undefined) {
        cell.state = this.#unpack!(actor, cell.packed);
        cell.packed = undefined;
      }
      if (timer === undefined) cell.state = actor.receive(cell.state, message, step);
      else if (actor.expire !== undefined) cell.state = actor.expire(cell.state, timer, step);
      else throw new Error(`${actor.mailbox.name} has no handler for its timer ${timer}`);
    } catch (error) {
      step.fail(error);
    }
    step.close();

    if (cell.exists && actor.record !== undefined) {
      if (!known) cells.set(cell.key, cell);
      if (!actor.shared) cell.trace = step.trace;
      this.#schedule(cell);
      if (step.changed || !cell.stored || timer !== undefined) this.#touch(cell);
    } else if (known) {
      this.#agenda.cancel(cell);
      cell.timers = [];
      cell.trace = undefined;
      if (this.#unpack === undefined) cells.delete(cell.key);
      else this.#touch(cell);
    }
  }

  #schedule(cell: Cell): void {
    const timer = cell.nextTimer;
    if (timer === undefined) this.#agenda.cancel(cell);
    else this.#agenda.schedule(cell, timer.at);
  }

  #touch(cell: Cell): void {
    if (cell.dirty || this.#unpack === undefined) return;
    cell.dirty = true;
    this.#dirty.push(cell);
  }
}
