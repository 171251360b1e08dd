import type { AnyActor, Attributes, Level } from './actor.ts';
import type { Codec, Effect, Journal, Key, Mailbox, Outlet } from './address.ts';
import type { Counter, Gauge, Histogram } from './measures.ts';

/** Pure actors, and the thin adapter that does their I/O. */
export interface Service<Config> {
  readonly name: string;
  readonly actors: readonly AnyActor<Config>[];
  /** Runs once in each replica. A rejection's message is the one line that the operator sees. */
  attach?(edge: Edge<Config>): Promise<Attachment | void> | Attachment | void;
}

export interface Attachment {
  /** Why this replica cannot do its work yet, if it cannot. */
  unready?(): string | undefined;
  close?(): Promise<void> | void;
}

/** Real in production, virtual in tests and the simulator. */
export interface Clock {
  now(): number;
  /** Returns the function that cancels it. */
  after(delayMs: number, run: () => void): () => void;
}

/** One replica's end of an outlet. */
export interface Port {
  /** Replaces the routes that this port serves. Those with the lowest priority number share a route's messages. */
  serve(routes: ReadonlyMap<string, number>): void;
  /** Back-pressure: while paused, messages stay in the store. */
  pause(paused: boolean): void;
  /** Resolves once what was taken has been delivered; the rest goes to other ports. */
  close(): Promise<void>;
}

export interface Stored<State> {
  readonly key: Key;
  readonly state: State;
  readonly deadlines: Readonly<Record<string, number>>;
}

export interface Noted<M> {
  readonly at: number;
  readonly traceId: string | undefined;
  readonly entry: M;
}

/** What an adapter or an API can do with the runtime. */
export interface Edge<Config> {
  /** Changes on a reload. */
  readonly config: Config;
  readonly clock: Clock;
  readonly replica: string;
  /** As `Step.pressure`. */
  readonly pressure: number;

  /**
   * Hands in a message from outside. Order is kept, and while the store is away messages wait in a bounded queue.
   * False means that the queue is full and the message was not taken.
   */
  inject<M>(to: Mailbox<M>, key: Key, message: M, traceparent?: string): boolean;
  /** Injects a message that names a route of `replies`, and resolves with the first message emitted to that route. */
  ask<M, R>(
    to: Mailbox<M>,
    key: Key,
    replies: Outlet<R>,
    message: (replyTo: string) => M,
    traceparent?: string,
  ): Promise<R>;
  openPort<M>(outlet: Outlet<M>, name: string, deliver: (message: M, route: string, lane: number) => void): Port;
  /** Whether a port of any replica serves the route. */
  isServed(outlet: Outlet<unknown>, route: string): boolean;
  onEffect<M>(effect: Effect<M>, perform: (message: M) => void): void;

  /** Committed records of any service, for inspection. */
  read<S>(of: Mailbox<unknown>, record: Codec<S>, key: Key): Promise<Stored<S> | undefined>;
  scan<S>(of: Mailbox<unknown>, record: Codec<S>): AsyncIterable<Stored<S>>;
  /** A journal's entries, oldest first: those of one lane, or of all. */
  recall<M>(journal: Journal<M>, lane?: number): Promise<Noted<M>[]>;
  /** Entries from now on, from every replica. Returns the function that stops it. */
  follow<M>(journal: Journal<M>, listener: (noted: Noted<M>) => void): () => void;
  /** Tells the other replicas something about this one, such as the state of its links, for as long as it lives. */
  announce(topic: string, value: unknown): void;
  replicas(): Promise<ReplicaInfo[]>;

  count(counter: Counter, ...labels: string[]): void;
  /** Makes a series exist before its first event. */
  declare(measure: Counter | Histogram, ...labels: string[]): void;
  /** `collect` runs at each scrape. */
  gauge(gauge: Gauge, collect: (set: (value: number, ...labels: string[]) => void) => void | Promise<void>): void;
  log(level: Level, text: string, fields?: Attributes): void;
  onReload(listener: () => void): void;
}

export interface ReplicaInfo {
  readonly id: string;
  /** The lanes that it owns, by service. */
  readonly lanes: Readonly<Record<string, number>>;
  readonly announced: Readonly<Record<string, unknown>>;
}
