import { counter } from '@baton/runtime';

export const REFUSALS = ['stranger', 'context', 'version', 'abnormal-dialogue', 'no-request'] as const;
export const refusedDialogues = counter(
  'baton_map_refused_dialogues_total',
  'Dialogues that a peer opened and baton refused.',
  ['reason'],
);

export const FAULTS = [
  'damaged-transaction',
  'damaged-dialogue',
  'unknown-transaction',
  'wrong-peer',
  'repeat',
  'late-answer',
  'unusable-apdu',
  'rejected-component',
  'rejected-by-peer',
  'returned',
  'no-response',
] as const;
export type Fault = (typeof FAULTS)[number];
export const faults = counter(
  'baton_map_faults_total',
  'Bad, stray, repeated, returned or missing TCAP messages and components.',
  ['fault'],
);

export const unsentSignals = counter(
  'baton_map_unsent_signals_total',
  "Messages that have no form in their dialogue's protocol or version, or found no room to wait.",
);

export const fallbacks = counter(
  'baton_map_version_fallbacks_total',
  'Dialogues that were opened again in a lower version, by that version.',
  ['version'],
);
