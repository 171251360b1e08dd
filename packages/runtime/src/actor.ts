import type { Codec, Effect, Journal, Key, Mailbox, Outlet } from './address.ts';
import type { Counter, Histogram } from './measures.ts';

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
export type Level = 'debug' | 'info' | 'warn' | 'error';

/**
 * The inputs of one step besides state and event, and the collector of its outputs. Nothing happens until the step
 * is committed, and then all of it does. In one process messages pass by reference: never change one, nor a part of
 * one that was kept in a record.
 */
export interface Step<Config> {
  /** Milliseconds since the epoch. */
  readonly now: number;
  readonly key: Key;
  readonly config: Config;
  /** How far behind this deployment is, from 0 (idle); above 1 it takes in more than it finishes. */
  readonly pressure: number;

  send<M>(to: Mailbox<M>, key: Key, message: M): void;
  /** To every record that a mailbox has, in every lane. */
  broadcast<M>(to: Mailbox<M>, message: M): void;
  emit<M>(to: Outlet<M>, route: string, message: M): void;
  perform<M>(effect: Effect<M>, message: M): void;
  note<M>(journal: Journal<M>, entry: M): void;

  /** Starts or restarts one of this record's timers. They all end with the record. */
  start(timer: string, afterMs: number): void;
  stop(timer: string): void;
  /** Says that the record and its timers are as they were, which saves a write. */
  unchanged(): void;

  /** A key in this lane that no service has been given before. */
  newId(): number;
  /**
   * A key in this lane, from 1 to `max`, that no record of `of` holds. Keys are given in rotation, so one comes again
   * as late as it can. `of` belongs to this service and its actor sets `allocatesKeys`. Undefined when all are taken.
   */
  freeKey(of: Mailbox<unknown>, max: number): number | undefined;
  /** Fit for keys in production; seeded in the simulator. */
  random(length: number): Buffer;

  count(counter: Counter, ...labels: string[]): void;
  observe(histogram: Histogram, value: number, ...labels: string[]): void;
  /** The line gets the service, the record's key and the trace id. `text` is constant: repeats are thinned by it. */
  log(level: Level, text: string, fields?: Attributes): void;

  /**
   * The W3C `traceparent` of this step. It comes with the message or, where that has none (from a wire, or a timer),
   * from the record, which remembers the last one. All that the step sends carries it.
   */
  readonly traceparent: string | undefined;
  /** Moves this step and its record into a new trace, or into the remote one that `parent` names. */
  beginTrace(parent?: string): void;
  /** The `traceparent`, and after it the remote parent that `endTrace` needs. To be kept for `resumeTrace`. */
  readonly trace: string | undefined;
  /** Moves them back into a `trace` that they were in, whatever this step's message carried. */
  resumeTrace(trace: string): void;
  /** Records the span that `beginTrace` opened, here or in another service, from `since` until now. */
  endTrace(name: string, since: number, attributes: Attributes, failed: boolean): void;
  /** Names this step's span. A step that names none records none, and neither does the delivery of what it emits. */
  span(name: string, attributes?: Attributes): void;
}

/**
 * The behaviour of one kind of record: state and event in; state, messages and timers out. A handler owns the state
 * that it is given, so it may change and return it. Returning undefined deletes the record.
 *
 * If a handler throws, the fault is logged and counted, the record and the outputs so far are kept, and the
 * record's timers see it to an end.
 */
export interface Actor<State, Message, Config> {
  readonly mailbox: Mailbox<Message>;
  /** Left out by an actor that only passes messages on. */
  readonly record?: Codec<State>;
  /** The record serves many calls, so it remembers no trace. */
  readonly shared?: boolean;
  /** Keys come from `Step.freeKey`. */
  readonly allocatesKeys?: boolean;
  receive(state: State | undefined, message: Message, step: Step<Config>): State | undefined;
  expire?(state: State, timer: string, step: Step<Config>): State | undefined;
}

export type AnyActor<Config> = Actor<unknown, unknown, Config>;
