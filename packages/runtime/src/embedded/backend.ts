import { laneOf, LANES, type Codec, type Journal, type Key, type Mailbox, type Outlet } from '../address.ts';
import { Engine } from '../engine/engine.ts';
import type { Letter, Note, Output } from '../engine/outputs.ts';
import { storedOf, type Cell } from '../engine/records.ts';
import { MAX_INJECTED, type Backend, type Host, type PortEnd } from '../replica/backend.ts';
import { Alarm } from '../replica/clock.ts';
import { Followers, notedOf } from '../replica/followers.ts';
import type { Noted, Port, ReplicaInfo, Stored } from '../service.ts';
import { lateness, waiting } from '../telemetry/measures.ts';
import { EmbeddedOutlet } from './outlet.ts';

/** A copy, since later steps change the state in place. */
function snapshot<S>(cell: Cell, record: Codec<S>): Stored<S> {
  return storedOf(cell.key, record.decode(record.encode(cell.state as S).finish()), cell.timers);
}

/** The whole deployment in one replica: nothing is serialised, and a chain of messages runs to its end in one go. */
export class EmbeddedBackend implements Backend {
  readonly engines: readonly Engine[];
  readonly #host: Host;
  readonly #engine: Engine;
  readonly #alarm: Alarm;
  readonly #outlets = new Map<string, EmbeddedOutlet>();
  readonly #journals = new Map<string, Note[]>();
  readonly #followers = new Followers();
  readonly #announced: Record<string, unknown> = {};
  #injected = 0;
  #running = false;
  #woken = false;

  constructor(host: Host) {
    this.#host = host;
    this.#engine = new Engine(host.actors, host);
    this.engines = [this.#engine];
    this.#alarm = new Alarm(host.clock, this.#run);
    host.telemetry.metrics.collect(waiting, (set) => {
      for (const [name, outlet] of this.#outlets) set(outlet.waiting, name);
    });
  }

  get pressure(): number {
    return this.#host.load.pressure;
  }

  start(): void {
    this.#running = true;
    this.#wake();
  }

  inject(letter: Letter): boolean {
    if (this.#injected >= MAX_INJECTED) return false;
    this.#injected++;
    this.#engine.post(letter);
    this.#wake();
    return true;
  }

  openPort(end: PortEnd): Port {
    return this.#outlet(end.outlet).open(end);
  }

  isServed(outlet: Outlet<unknown>, route: string): boolean {
    return this.#outlet(outlet).isServed(route);
  }

  async read<S>(of: Mailbox<unknown>, record: Codec<S>, key: Key): Promise<Stored<S> | undefined> {
    const cell = this.#engine.cellOf(of, laneOf(key), key);
    return cell && snapshot(cell, record);
  }

  async *scan<S>(of: Mailbox<unknown>, record: Codec<S>): AsyncIterable<Stored<S>> {
    for (const { cells } of this.#engine.partitions.get(of.name) ?? []) {
      yield* Array.from(cells.values(), (cell) => snapshot(cell, record));
    }
  }

  async recall<M>(journal: Journal<M>, keep: number, lane: number | undefined): Promise<Noted<M>[]> {
    const notes = this.#journals.get(journal.name) ?? [];
    return notes
      .slice(Math.max(0, notes.length - keep))
      .filter((note) => (lane ?? note.lane) === note.lane)
      .map(notedOf<M>);
  }

  follow<M>(journal: Journal<M>, listener: (noted: Noted<M>) => void): () => void {
    return this.#followers.add(journal, listener);
  }

  announce(topic: string, value: unknown): void {
    this.#announced[topic] = value;
  }

  async replicas(): Promise<ReplicaInfo[]> {
    const lanes = Object.fromEntries(this.#host.services.map((service) => [service, LANES]));
    return [{ id: this.#host.id, lanes, announced: JSON.parse(JSON.stringify(this.#announced)) }];
  }

  unready(): undefined {}

  async drain(): Promise<void> {
    this.#run();
  }

  leave(): Promise<void> {
    return this.drain();
  }

  async close(): Promise<void> {
    this.#running = false;
    this.#alarm.stop();
  }

  /** Runs after the caller has finished, so that an adapter is never entered from its own call. */
  readonly #wake = (): void => {
    if (this.#woken) return;
    this.#woken = true;
    queueMicrotask(this.#run);
  };

  readonly #run = (): void => {
    this.#woken = false;
    if (!this.#running) return;
    const engine = this.#engine;
    const now = this.#host.clock.now();
    this.#injected = 0;
    engine.run(now);
    for (let due = engine.expire(now, now); due !== undefined; due = engine.expire(now, now)) {
      this.#host.telemetry.metrics.observe(lateness, (now - due) / 1000, []);
      engine.run(now);
    }
    const { outputs } = engine.takeChanges();
    for (const outlet of this.#outlets.values()) outlet.retry(now);
    for (const output of outputs) this.#carryOut(output);
    for (const outlet of this.#outlets.values()) this.#alarm.by(outlet.nextExpiry);
    this.#alarm.by(engine.nextDeadline);
  };

  #carryOut(output: Output): void {
    if (output.kind === 'emission') this.#outlet(output.to).emit(output);
    else if (output.kind === 'note') this.#note(output);
    else if (output.kind === 'letter') this.#host.telemetry.drop('undeliverable', 1, { mailbox: output.to.name });
    else this.#host.carryOut(output);
  }

  #note(note: Note): void {
    const { journal } = note;
    let notes = this.#journals.get(journal.name);
    if (notes === undefined) this.#journals.set(journal.name, (notes = []));
    // Trimming in batches keeps a note cheap; `Edge.recall` applies the exact limits.
    if (notes.push(note) % 1024 === 0) {
      const { entries, maxAgeMs } = this.#host.limitsOf(journal);
      const young = notes.findIndex(({ at }) => at >= note.at - maxAgeMs);
      notes.splice(0, Math.max(young, notes.length - entries));
    }
    this.#followers.tell(journal.name, note);
  }

  #outlet({ name }: Outlet<unknown>): EmbeddedOutlet {
    let outlet = this.#outlets.get(name);
    if (outlet === undefined) this.#outlets.set(name, (outlet = new EmbeddedOutlet(this.#host, this.#wake)));
    return outlet;
  }
}
