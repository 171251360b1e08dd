import { duration, integer, section } from '../values.ts';

export const history = section({
  size: integer(0, 1_000_000).prefault(1000).describe('How many finished handovers are kept.'),
  maxAge: duration.prefault('1h').describe('How long each is kept.'),
});
