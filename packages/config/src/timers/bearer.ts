import type { TimerTable } from './table.ts';

export const bearerTimers = {
  handoverNumber: ['30s', 'The VLR takes back a handover number that was neither called nor released.'],
  mgcpRetransmission: ['200ms', 'The first wait for an MGCP response. It doubles with each repeat, up to 4 s.'],
  mgcpCreation: ['2s', 'A media gateway that has not answered CRCX in this time fails the path.'],
  mgcpTransaction: ['20s', 'MDCX and DLCX are given up after this long (T-MAX).'],
  earlyJoin: ['3m', 'A join is remembered this long for a call that has no traffic channel.'],
} satisfies TimerTable;
