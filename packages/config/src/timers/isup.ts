import type { TimerTable } from './table.ts';

/** Q.764 Annex A. */
export const isupTimers = {
  T1: ['15s', 'REL is repeated when no RLC has come in this time.'],
  T5: ['5m', 'The circuit is reset when no RLC has come this long after the first REL.'],
  T7: ['20s', 'The wait for ACM or CON after IAM.'],
  T8: ['10s', 'The wait for COT after an IAM that announces a continuity check.'],
  T9: ['90s', 'The wait for ANM after ACM.'],
  T12: ['15s', 'BLO is repeated when no BLA has come in this time.'],
  T13: ['5m', 'After this long without BLA there is an alarm, and BLO is repeated at this interval.'],
  T14: ['15s', 'As T12, for UBL.'],
  T15: ['5m', 'As T13, for UBL.'],
  T16: ['15s', 'As T12, for RSC.'],
  T17: ['5m', 'As T13, for RSC.'],
  T18: ['15s', 'As T12, for CGB.'],
  T19: ['5m', 'As T13, for CGB.'],
  T20: ['15s', 'As T12, for CGU.'],
  T21: ['5m', 'As T13, for CGU.'],
  T22: ['15s', 'As T12, for GRS.'],
  T23: ['5m', 'As T13, for GRS.'],
  T35: ['15s', 'The wait for the next digits of an incomplete called number.'],
  incomingCircuit: ['20s', 'Bounds the time from a complete called number to ACM.'],
  circuitSupervision: ['30m', 'An unacknowledged reset, blocking or unblocking is given up after this long.'],
} satisfies TimerTable;
