import type { AnyActor } from '../actor.ts';
import type { Codec, Journal, Key, Mailbox, Outlet } from '../address.ts';
import type { Engine } from '../engine/engine.ts';
import type { Emission, Letter, Performance, Report } from '../engine/outputs.ts';
import type { Surroundings } from '../engine/step.ts';
import type { Clock, Noted, Port, ReplicaInfo, Stored } from '../service.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import type { Load } from './load.ts';

/** Messages from outside that may wait for their commit. */
export const MAX_INJECTED = 50_000;

export interface JournalLimits {
  /** Over all lanes. Each lane keeps an equal share. */
  readonly entries: number;
  readonly maxAgeMs: number;
}

export interface PortEnd {
  readonly outlet: Outlet<unknown>;
  readonly name: string;
  /** Never throws. */
  deliver(emission: Emission): void;
}

/** What a replica offers to the backend that keeps its records and moves its messages. */
export interface Host extends Surroundings {
  readonly id: string;
  readonly clock: Clock;
  readonly services: readonly string[];
  readonly actors: readonly AnyActor<unknown>[];
  readonly telemetry: Telemetry;
  readonly load: Load;
  limitsOf(journal: Journal<unknown>): JournalLimits;
  /** Carries out what a committed step asked of this replica. Never throws. */
  carryOut(output: Performance | Report): void;
}

/** Embedded, or on a store that replicas share. */
export interface Backend {
  readonly pressure: number;
  readonly engines: readonly Engine[];
  /** Actors run from now on. */
  start(): void;
  inject(letter: Letter): boolean;
  openPort(end: PortEnd): Port;
  isServed(outlet: Outlet<unknown>, route: string): boolean;
  read<S>(of: Mailbox<unknown>, record: Codec<S>, key: Key): Promise<Stored<S> | undefined>;
  scan<S>(of: Mailbox<unknown>, record: Codec<S>): AsyncIterable<Stored<S>>;
  /** Of the last `keep`, those of one lane or of all, whatever their age. */
  recall<M>(journal: Journal<M>, keep: number, lane: number | undefined): Promise<Noted<M>[]>;
  follow<M>(journal: Journal<M>, listener: (noted: Noted<M>) => void): () => void;
  announce(topic: string, value: unknown): void;
  replicas(): Promise<ReplicaInfo[]>;
  unready(): string | undefined;
  /** Hands the lanes to other replicas. */
  drain(): Promise<void>;
  /** Commits what was injected, and leaves. */
  leave(): Promise<void>;
  /** Stops at once. */
  close(): Promise<void>;
}
