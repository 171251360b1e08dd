import type { Transport } from '../transport.ts';

const unavailable = (): Promise<never> => Promise.reject(new Error('this build has no SCTP; use "transport: tcp"'));

export const sctp: Transport = { prepare: unavailable, listen: unavailable, connect: () => () => {} };
