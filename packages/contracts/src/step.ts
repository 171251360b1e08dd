import type { Config } from '@baton/config';
import type * as runtime from '@baton/runtime';

// The runtime's types, bound to an MSC's configuration.
export type Step = runtime.Step<Config>;
export type Actor<State, Message> = runtime.Actor<State, Message, Config>;
export type Service = runtime.Service<Config>;
export type Edge = runtime.Edge<Config>;
