import { NumberLoanInput, NumbersAllocated } from '@baton/contracts';
import { counter, gauge, mailbox, outlet } from '@baton/runtime';

/** By `callLoan` or `clientLoan`. */
export const loans = mailbox('vlr', 'number-loan', NumberLoanInput);
export const callLoan = (allocation: number): string => `call/${allocation}`;
export const CLIENT_PREFIX = 'client/';
export const clientLoan = (requestId: string): string => CLIENT_PREFIX + requestId;

export const numberReplies = outlet('number-replies', NumbersAllocated, 10_000);

export const NUMBER_EVENTS = ['lent', 'exhausted', 'claimed', 'released', 'reclaimed', 'unheld', 'foreign'] as const;
export const numberEvents = counter(
  'baton_vlr_handover_number_events_total',
  'What became of handover numbers. unheld and foreign count IAMs that were refused: nobody waited, or not on that trunk.',
  ['event'],
);
export const numbersGauge = gauge('baton_vlr_handover_numbers', 'Handover numbers, lent and free.', ['state']);
