import type { TimerTable } from './table.ts';

/** 24.008 §11.2 and §11.3, and the VLR's. Those of call control begin with `cc`, as 23.009 has a T301 and a T303 too. */
export const mobilityTimers = {
  T3113: ['5s', 'The wait for PAGING RESPONSE, after each of three pages.'],
  T3250: ['12s', 'The wait for TMSI REALLOCATION COMPLETE.'],
  T3260: ['12s', 'The wait for AUTHENTICATION RESPONSE.'],
  T3270: ['12s', 'The wait for IDENTITY RESPONSE.'],
  ccT301: ['3m', 'How long a called mobile may ring.'],
  ccT303: ['30s', 'The wait for CALL CONFIRMED after SETUP.'],
  ccT305: ['30s', 'The wait for RELEASE after DISCONNECT.'],
  ccT308: ['10s', 'The wait for RELEASE COMPLETE. RELEASE is repeated once.'],
  ccT310: ['30s', 'The wait for ALERTING or CONNECT after CALL CONFIRMED.'],
  ccT313: ['30s', 'The wait for CONNECT ACKNOWLEDGE.'],
  callRouting: ['2m', "A caller's wait for the called mobile to ring."],
  idleMobile: ['5m', 'How long the anchor keeps a connection on which no call has been set up.'],
  nextCall: ['1s', 'How long a connection outlives its last call when the mobile has asked for another.'],
  anchorCommand: ['1m', "The anchor's wait for the outcome of ciphering, assignment or clearing."],
  vlrResponse: ['30s', 'How long the anchor and the VLR wait for each other.'],
  hlrResponse: ['5s', 'The wait for an answer from the HLR.'],
  implicitDetach: [
    '26h',
    'A mobile that is silent this long counts as switched off. Keep it above the T3212 of the cells.',
  ],
  purgeVisitor: ['24h', 'How long the VLR remembers a detached subscriber.'],
  subscriberTrace: ['24h', 'A subscriber trace that nobody stops ends after this time.'],
} satisfies TimerTable;
