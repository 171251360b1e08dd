import { integer, oneOf, section } from '../values.ts';

const directedRetry = section({
  onFailure: oneOf('next-cell', 'same-cell', 'reject', 'clear')
    .prefault('next-cell')
    .describe('What to do when the target refuses.'),
  onReversion: oneOf('assign', 'same-cell', 'next-cell', 'clear')
    .prefault('assign')
    .describe('What to do when the mobile returns to its old channel.'),
});

export const handover = section({
  onFailure: oneOf('next-cell', 'same-cell', 'wait', 'reject')
    .prefault('next-cell')
    .describe('What to do when the target refuses.'),
  retries: integer(0, 10).prefault(1).describe('How often `same-cell` tries again.'),
  onReversion: oneOf('wait', 'same-cell', 'next-cell')
    .prefault('wait')
    .describe('What to do when the mobile returns to its old channel.'),
  directedRetry: directedRetry.prefault({}).describe('The same choices for a handover during assignment.'),
  maxBearers: integer(1, 7).prefault(7).describe('The most bearers of one multicall that this MSC accepts.'),
});
