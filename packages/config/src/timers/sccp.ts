import type { TimerTable } from './table.ts';

export const sccpTimers = {
  Treass: ['10s', 'The wait for the remaining segments of a message.'],
  Tconn: ['1m', 'T(conn est): the wait for the answer to a connection request.'],
  Tias: ['5m', 'T(ias): the time between inactivity tests on a connection.'],
  Tiar: ['15m', 'T(iar): a connection is released after this much silence, at its next inactivity test.'],
  Trel: ['10s', 'T(rel): the wait for RLC, after each of up to four RLSDs.'],
  firstMessage: ['10s', 'The wait for the first message on a connection that was requested without one.'],
  clearComplete: ['10s', 'The wait for CLEAR COMPLETE or IU RELEASE COMPLETE, before the connection is released.'],
  resetAcknowledge: ['5s', 'The wait for RESET ACKNOWLEDGE, after each of up to three RESETs.'],
} satisfies TimerTable;
