import type { TimerTable } from './table.ts';

/** Q.764 Annex A. */
export const isupTimers = {
  T1: ['15s', 'REL is repeated when no RLC has come in this time.'],
  T5: ['5m', 'The circuit is reset when no RLC has come this long after the first REL.'],
  T7: ['20s', 'The wait for ACM or CON after IAM.'],
  T9: ['90s', 'The wait for ANM after ACM.'],
} satisfies TimerTable;
