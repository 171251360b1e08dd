import type { Clock } from '@baton/runtime';
import type { Transports } from '../transport.ts';
import { sctp } from './sctp.ts';
import { tcp } from './tcp.ts';

export const systemTransports: Transports = { tcp, sctp };

export const systemClock: Clock = {
  now: Date.now,
  after(delayMs, run) {
    const timer = setTimeout(run, delayMs);
    return () => clearTimeout(timer);
  },
};
