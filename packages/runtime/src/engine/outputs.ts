import type { Attributes, Level } from '../actor.ts';
import type { Effect, Journal, Key, Mailbox, Outlet } from '../address.ts';
import type { Counter, Histogram } from '../measures.ts';

/** A message on its way to one record or, without a key, to all those of a lane. */
export interface Letter {
  readonly kind: 'letter';
  readonly to: Mailbox<unknown>;
  readonly key: Key | undefined;
  readonly lane: number;
  readonly message: unknown;
  readonly trace: string | undefined;
}

export interface Emission {
  readonly kind: 'emission';
  readonly to: Outlet<unknown>;
  readonly route: string;
  readonly lane: number;
  readonly message: unknown;
  trace: string | undefined;
  readonly at: number;
}

export interface Note {
  readonly kind: 'note';
  readonly journal: Journal<unknown>;
  readonly lane: number;
  readonly entry: unknown;
  readonly trace: string | undefined;
  readonly at: number;
}

/** Where a step ran. */
export interface Origin {
  readonly service: string;
  readonly key: Key;
  readonly trace: string | undefined;
}

export interface Span extends Origin {
  readonly kind: 'span';
  readonly trace: string;
  /** It is the span that `beginTrace` opened, and not a child of that. */
  readonly root: boolean;
  readonly name: string;
  readonly attributes: Attributes | undefined;
  readonly since: number;
  readonly until: number;
  readonly failed: boolean;
}

export interface Line extends Origin {
  readonly kind: 'line';
  readonly level: Level;
  readonly text: string;
  readonly fields: Attributes | undefined;
}

export interface Fault extends Origin {
  readonly kind: 'fault';
  readonly error: unknown;
}

/** What only telemetry cares for. */
export type Report =
  | Span
  | Line
  | Fault
  | { readonly kind: 'count'; readonly counter: Counter; readonly labels: string[] }
  | { readonly kind: 'observation'; readonly histogram: Histogram; readonly value: number; readonly labels: string[] };

export interface Performance {
  readonly kind: 'performance';
  readonly effect: Effect<unknown>;
  readonly message: unknown;
}

/** All that a step asks for. None of it happens before the commit. */
export type Output = Letter | Emission | Note | Performance | Report;

export function letter(
  to: Mailbox<unknown>,
  key: Key | undefined,
  lane: number,
  message: unknown,
  trace: string | undefined,
): Letter {
  return { kind: 'letter', to, key, lane, message, trace };
}
