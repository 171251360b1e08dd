import { counter, gauge, histogram } from '../measures.ts';

const SECONDS = [0.001, 0.005, 0.02, 0.1, 0.5, 1, 5];

export const faults = counter('baton_faults_total', 'Exceptions in handlers and adapters.', ['service']);
export const dropped = counter('baton_dropped_messages_total', 'Messages that the runtime gave up.', ['reason']);
export const DROP_REASONS = ['queue_full', 'expired', 'doubt', 'undeliverable'] as const;
export type DropReason = (typeof DROP_REASONS)[number];

export const steps = counter('baton_steps_total', 'Messages and timers handled.');
export const commits = counter('baton_commits_total', 'Commits that the store accepted.');
export const refusals = counter('baton_commit_refusals_total', 'Commits that the store refused.', ['reason']);
export const reloads = counter('baton_store_reloads_total', 'Times that memory was dropped after a doubtful commit.');
export const evictions = counter('baton_evictions_total', 'Replicas that this one removed when their lease ran out.');
export const busySeconds = counter('baton_busy_seconds_total', 'Time that the event loop was not idle.');
export const cpuSeconds = counter('process_cpu_seconds_total', 'User and system CPU time.');

export const lanes = gauge('baton_lanes', 'Lanes that this replica owns.', ['service']);
export const records = gauge('baton_records', 'Records in the memory of this replica.', ['mailbox']);
export const backlog = gauge('baton_backlog_seconds', 'How long messages have lately had to wait for this replica.');
export const waiting = gauge('baton_waiting_batches', 'Batches that no replica or port is there to take.', ['target']);
export const pressure = gauge('baton_pressure', 'Load on this replica; above 1 it takes in more than it finishes.');
export const up = gauge('baton_store_up', 'Whether Redis or NATS answers.', ['server']);
export const residentBytes = gauge('process_resident_memory_bytes', 'Resident memory.');
export const heapBytes = gauge('nodejs_heap_size_used_bytes', 'JavaScript heap in use.');

export const lateness = histogram('baton_timer_lateness_seconds', 'From a deadline to its step.', [], SECONDS);
