// What a process needs to run services: stores, clocks and telemetry.
export type { JournalLimits } from './replica/backend.ts';
export { systemClock } from './replica/clock.ts';
export { startReplica } from './replica/replica.ts';
export type { Replica, ReplicaOptions } from './replica/replica.ts';
export type { FinishedSpan, SpanSink } from './telemetry/tracing.ts';
export type { NatsOptions, RedisOptions } from './shared/options.ts';
