import { counter, histogram } from '@baton/runtime';

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

export const attempts = counter('baton_handover_attempts_total', 'Tries to move a mobile to a cell.', [
  'kind',
  'neighbour',
]);
export const successes = counter('baton_handover_successes_total', 'Tries that completed.', ['kind', 'neighbour']);
export const failures = counter('baton_handover_failures_total', 'Tries that failed.', ['kind', 'neighbour', 'cause']);
export const preparationTime = histogram(
  'baton_handover_preparation_seconds',
  'From the start of a try to its command.',
  ['kind'],
  SECONDS,
);
export const executionTime = histogram(
  'baton_handover_execution_seconds',
  'From the command to completion.',
  ['kind'],
  SECONDS,
);
export const unciphered = counter(
  'baton_handover_unciphered_total',
  'Handovers of a ciphered call to a target that chose a permitted "no encryption".',
);
export const discarded = counter('baton_orchestrator_discarded_total', 'Messages that a call did not act on.', [
  'reason',
]);
export const DISCARD_REASONS = ['unexpected', 'repeated-uplink', 'queue-full'] as const;
