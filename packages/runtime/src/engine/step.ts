import type { Attributes, Level, Step } from '../actor.ts';
import { laneOf, LANES, type Effect, type Journal, type Key, type Mailbox, type Outlet } from '../address.ts';
import type { Counter, Histogram } from '../measures.ts';
import type { Random } from '../random.ts';
import { letter, type Letter, type Output } from './outputs.ts';
import type { Cell } from './records.ts';
import { isSampled, newTrace, traceparentOf, type Sampler } from './trace.ts';

/** What a replica lends to its steps. */
export interface Surroundings {
  readonly config: unknown;
  readonly pressure: number;
  readonly random: Random;
  readonly sample: Sampler;
  /** Whether lines of this level are written at all. */
  logs(level: Level): boolean;
}

/** What a step needs of the engine that runs it. */
export interface Collector {
  readonly outputs: Output[];
  post(letter: Letter): void;
  broadcast(to: Mailbox<unknown>, message: unknown, trace: string | undefined): void;
  nextSerial(): number;
  freeKey(of: Mailbox<unknown>, lane: number, max: number): number | undefined;
}

/** The one `Step` of an engine, pointed at each record in turn so that a step allocates nothing of its own. */
export class CurrentStep implements Step<unknown> {
  now = 0;
  trace: string | undefined = undefined;
  changed = true;
  #cell!: Cell;
  #firstOutput = 0;
  #spanName: string | undefined = undefined;
  #spanAttributes: Attributes | undefined = undefined;
  readonly #engine: Collector;
  readonly #surroundings: Surroundings;

  constructor(engine: Collector, surroundings: Surroundings) {
    this.#engine = engine;
    this.#surroundings = surroundings;
  }

  open(cell: Cell, trace: string | undefined): void {
    this.#cell = cell;
    this.trace = trace ?? cell.trace;
    this.changed = true;
    this.#spanName = undefined;
    this.#firstOutput = this.#engine.outputs.length;
  }

  fail(error: unknown): void {
    this.changed = true;
    this.#engine.outputs.push({ kind: 'fault', service: this.#service, key: this.key, trace: this.trace, error });
  }

  close(): void {
    if (this.trace === undefined || !isSampled(this.trace)) return;
    if (this.#spanName !== undefined)
      return this.#record(this.trace, false, this.#spanName, this.#spanAttributes, this.now, false);
    // A record stays in its last trace, to which its later traffic would add spans for hours.
    for (const output of this.#engine.outputs.slice(this.#firstOutput)) {
      if (output.kind === 'emission') output.trace = undefined;
    }
  }

  get key(): Key {
    return this.#cell.key;
  }

  get config(): unknown {
    return this.#surroundings.config;
  }

  get pressure(): number {
    return this.#surroundings.pressure;
  }

  get traceparent(): string | undefined {
    return this.trace === undefined ? undefined : traceparentOf(this.trace);
  }

  send<M>(to: Mailbox<M>, key: Key, message: M): void {
    this.#engine.post(letter(to, key, checkedLaneOf(key), message, this.trace));
  }

  broadcast<M>(to: Mailbox<M>, message: M): void {
    this.#engine.broadcast(to, message, this.trace);
  }

  emit<M>(to: Outlet<M>, route: string, message: M): void {
    const { trace, now: at } = this;
    this.#engine.outputs.push({ kind: 'emission', to, route, lane: this.#lane, message, trace, at });
  }

  perform<M>(effect: Effect<M>, message: M): void {
    this.#engine.outputs.push({ kind: 'performance', effect, message });
  }

  note<M>(journal: Journal<M>, entry: M): void {
    this.#engine.outputs.push({ kind: 'note', journal, lane: this.#lane, entry, trace: this.trace, at: this.now });
  }

  start(timer: string, afterMs: number): void {
    if (!Number.isFinite(afterMs)) throw new RangeError(`timer ${timer} cannot run for ${afterMs} ms`);
    this.#cell.start(timer, this.now + afterMs);
  }

  stop(timer: string): void {
    this.#cell.stop(timer);
  }

  unchanged(): void {
    this.changed = false;
  }

  newId(): number {
    return this.#engine.nextSerial() * LANES + this.#lane;
  }

  freeKey(of: Mailbox<unknown>, max: number): number | undefined {
    if (of.service !== this.#service) throw new Error(`${this.#service} cannot allocate keys of ${of.name}`);
    return this.#engine.freeKey(of, this.#lane, max);
  }

  random(length: number): Buffer {
    return this.#surroundings.random(length);
  }

  count(counter: Counter, ...labels: string[]): void {
    this.#engine.outputs.push({ kind: 'count', counter, labels });
  }

  observe(histogram: Histogram, value: number, ...labels: string[]): void {
    this.#engine.outputs.push({ kind: 'observation', histogram, value, labels });
  }

  log(level: Level, text: string, fields?: Attributes): void {
    if (!this.#surroundings.logs(level)) return;
    const { key, trace } = this;
    this.#engine.outputs.push({ kind: 'line', service: this.#service, key, trace, level, text, fields });
  }

  beginTrace(parent?: string): void {
    this.trace = newTrace(this.#surroundings.random, this.#surroundings.sample, parent);
  }

  resumeTrace(trace: string): void {
    this.trace = trace;
  }

  /** A failure's span is kept even where its trace was not sampled. */
  endTrace(name: string, since: number, attributes: Attributes, failed: boolean): void {
    if (this.trace === undefined || !(failed || isSampled(this.trace))) return;
    this.#record(this.trace, true, name, attributes, since, failed);
  }

  span(name: string, attributes?: Attributes): void {
    this.#spanName = name;
    this.#spanAttributes = attributes;
  }

  get #lane(): number {
    return this.#cell.partition.lane;
  }

  get #service(): string {
    return this.#cell.partition.actor.mailbox.service;
  }

  #record(
    trace: string,
    root: boolean,
    name: string,
    attributes: Attributes | undefined,
    since: number,
    failed: boolean,
  ): void {
    const { key, now: until } = this;
    const service = this.#service;
    this.#engine.outputs.push({ kind: 'span', service, key, trace, root, name, attributes, since, until, failed });
  }
}

export function checkedLaneOf(key: Key): number {
  if (typeof key === 'string' || (Number.isSafeInteger(key) && key >= 0)) return laneOf(key);
  throw new RangeError(`a key is a string or a whole number from 0, not ${key}`);
}
