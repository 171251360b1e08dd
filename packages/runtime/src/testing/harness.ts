import type { Actor, AnyActor, Attributes, Level } from '../actor.ts';
import { laneOf, type Effect, type Journal, type Key, type Mailbox, type Outlet } from '../address.ts';
import { Engine } from '../engine/engine.ts';
import { letter, type Letter, type Output, type Span } from '../engine/outputs.ts';
import { storedOf } from '../engine/records.ts';
import { checkedLaneOf } from '../engine/step.ts';
import { acceptTrace, traceparentOf } from '../engine/trace.ts';
import type { Counter, Histogram } from '../measures.ts';
import { seededRandom, type Random } from '../random.ts';
import type { Service, Stored } from '../service.ts';
import { VirtualClock } from './clock.ts';
import { strict, throughCodec } from './strict.ts';

const MAX_ROUNDS = 100_000;

export interface HarnessOptions<Config> {
  /** Only their actors run: `attach` is not called. */
  readonly services?: readonly Service<Config>[];
  readonly actors?: readonly AnyActor<Config>[];
  readonly config: Config;
  readonly clock?: VirtualClock;
  readonly seed?: number;
}

export interface Sent<M> {
  /** Undefined for a broadcast. */
  readonly key: Key | undefined;
  readonly message: M;
  readonly traceparent: string | undefined;
}

export interface Emitted<M> {
  readonly route: string;
  readonly message: M;
}

export interface Logged {
  readonly level: Level;
  readonly text: string;
  readonly fields: Attributes | undefined;
}

type OutputOf<Kind> = Extract<Output, { kind: Kind }>;

/**
 * Runs actors synchronously, on the engine of the real runtime and a virtual clock. Every message and record passes
 * through its codec, and what a handler throws is thrown at the test. Outputs pile up until `clear` or a `take`.
 */
export class Harness<Config> {
  readonly clock: VirtualClock;
  readonly random: Random;
  /** Both may be set at any time. */
  config: Config;
  pressure = 0;
  /** What left the hosted actors, in order. */
  outputs: Output[] = [];
  readonly #engine: Engine;
  #cancelAlarm: (() => void) | undefined;

  constructor({ services = [], actors = [], config, clock = new VirtualClock(), seed = 1 }: HarnessOptions<Config>) {
    this.clock = clock;
    this.config = config;
    this.random = seededRandom(seed);
    const all = [...services.flatMap((service) => service.actors), ...actors] as AnyActor<unknown>[];
    this.#engine = new Engine(all.map(strict), this);
    this.#engine.chaining = false;
  }

  get now(): number {
    return this.clock.now();
  }

  /** Hands in a message, and runs all that follows from it. */
  inject<M>(to: Mailbox<M>, key: Key, message: M, traceparent?: string): void {
    this.#accept(letter(to, key, checkedLaneOf(key), message, acceptTrace(traceparent)));
    this.#run();
  }

  broadcast<M>(to: Mailbox<M>, message: M): void {
    this.#engine.broadcast(to, message, undefined);
    this.#run();
  }

  advance(ms: number): void {
    this.clock.advance(ms);
  }

  /** Messages for a mailbox that is not hosted here. */
  sent<M>(to: Mailbox<M>): Sent<M>[] {
    return this.#all('letter')
      .filter((sent) => sent.to.name === to.name)
      .map(({ key, message, trace }) => ({ key, message: message as M, traceparent: trace && traceparentOf(trace) }));
  }

  emitted<M>(to: Outlet<M>): Emitted<M>[] {
    return this.#all('emission')
      .filter((emission) => emission.to.name === to.name)
      .map(({ route, message }) => ({ route, message: message as M }));
  }

  performed<M>(effect: Effect<M>): M[] {
    return this.#all('performance').flatMap((done) => (done.effect.name === effect.name ? [done.message as M] : []));
  }

  noted<M>(journal: Journal<M>): M[] {
    return this.#all('note').flatMap((note) => (note.journal.name === journal.name ? [note.entry as M] : []));
  }

  /** Removes and returns, as bare messages, what `sent`, `emitted`, `performed` or `noted` would show. */
  take<M>(from: Mailbox<M> | Outlet<M> | Effect<M> | Journal<M>): M[] {
    const taken: M[] = [];
    this.outputs = this.outputs.filter((output) => {
      const [address, message] = addressed(output);
      const matches = address?.kind === from.kind && address.name === from.name;
      if (matches) taken.push(message as M);
      return !matches;
    });
    return taken;
  }

  /** How often it was counted with labels that begin with these. */
  counted(counter: Counter, ...labels: string[]): number {
    return this.#all('count').filter((count) => count.counter.name === counter.name && begins(count.labels, labels))
      .length;
  }

  observed(histogram: Histogram, ...labels: string[]): number[] {
    return this.#all('observation')
      .filter((seen) => seen.histogram.name === histogram.name && begins(seen.labels, labels))
      .map(({ value }) => value);
  }

  get logged(): Logged[] {
    return this.#all('line').map(({ level, text, fields }) => ({ level, text, fields }));
  }

  get spans(): Span[] {
    return this.#all('span');
  }

  clear(): void {
    this.outputs = [];
  }

  record<S, M>(of: Actor<S, M, Config>, key: Key): Stored<S> | undefined {
    const cell = this.#engine.cellOf(of.mailbox, laneOf(key), key);
    return cell && storedOf(key, cell.state as S, cell.timers);
  }

  records<S, M>(of: Actor<S, M, Config>): Stored<S>[] {
    return this.#recordsOf(of.mailbox.name) as Stored<S>[];
  }

  /** Every record of every mailbox: empty when nothing is left. */
  leftovers(): (Stored<unknown> & { readonly mailbox: string })[] {
    const names = [...this.#engine.partitions.keys()];
    return names.flatMap((mailbox) => this.#recordsOf(mailbox).map((stored) => ({ mailbox, ...stored })));
  }

  /** For the engine: a test sees every trace and every line. */
  sample(): boolean {
    return true;
  }

  logs(): boolean {
    return true;
  }

  #recordsOf(mailbox: string): Stored<unknown>[] {
    const cells = (this.#engine.partitions.get(mailbox) ?? []).flatMap((partition) => [...partition.cells.values()]);
    return cells.map(({ key, state, timers }) => storedOf(key, state, timers));
  }

  #all<Kind extends Output['kind']>(kind: Kind): OutputOf<Kind>[] {
    return this.outputs.filter((output): output is OutputOf<Kind> => output.kind === kind);
  }

  /** True if a hosted actor will get it. */
  #accept(sent: Letter): boolean {
    const copy = { ...sent, message: throughCodec(sent.to.codec, sent.message) };
    const hosted = this.#engine.partitions.has(sent.to.name);
    if (hosted) this.#engine.enqueue(copy);
    else if (sent.key !== undefined || sent.lane === 0) this.outputs.push(copy);
    return hosted;
  }

  #run(): void {
    const engine = this.#engine;
    for (let round = 0, more = true; more; round++) {
      if (round === MAX_ROUNDS) throw new Error('the actors keep sending each other messages');
      engine.run(this.now);
      more = false;
      for (const output of engine.outputs.splice(0)) more = this.#collect(output) || more;
    }
    engine.takeChanges();
    this.#cancelAlarm?.();
    if (engine.nextDeadline === Infinity) return;
    this.#cancelAlarm = this.clock.after(engine.nextDeadline - this.now, () => {
      engine.expire(this.now, engine.nextDeadline);
      this.#run();
    });
  }

  #collect(output: Output): boolean {
    switch (output.kind) {
      case 'letter':
        return this.#accept(output);
      case 'fault':
        throw output.error;
      case 'emission':
        this.outputs.push({ ...output, message: throughCodec(output.to.codec, output.message) });
        return false;
      case 'note':
        this.outputs.push({ ...output, entry: throughCodec(output.journal.codec, output.entry) });
        return false;
      case 'count':
      case 'observation': {
        const { name, labels } = output.kind === 'count' ? output.counter : output.histogram;
        if (labels.length !== output.labels.length) throw new Error(`${name} has the labels [${labels.join(', ')}]`);
      }
    }
    this.outputs.push(output);
    return false;
  }
}

const begins = (labels: string[], prefix: string[]): boolean => prefix.every((label, i) => labels[i] === label);

function addressed(output: Output): [{ kind: string; name: string } | undefined, unknown] {
  if (output.kind === 'letter' || output.kind === 'emission') return [output.to, output.message];
  if (output.kind === 'performance') return [output.effect, output.message];
  return output.kind === 'note' ? [output.journal, output.entry] : [undefined, undefined];
}
