import type { TimerTable } from './table.ts';

/** GSM 03.09 §8.3 and §9.3 name the numbered ones and leave their values to the operator. */
export const handoverTimers = {
  T101: ['6s', 'MSC-A waits this long for a channel from its own BSS, and again once the request is queued.'],
  T102: ['8s', 'MSC-A waits this long for the mobile in a handover between its own BSSs.'],
  T103: ['8s', 'MSC-A waits this long, after the handover command, for the mobile to reach another MSC.'],
  T104: ['8s', 'MSC-A waits this long for the mobile in a handover back from MSC-B.'],
  T201: ['6s', 'MSC-B waits this long for a channel from its BSS, and again once the request is queued.'],
  T202: ['8s', 'MSC-B waits this long for the mobile in a handover between its own BSSs.'],
  T204: ['10s', 'MSC-B waits this long for the mobile to arrive, or for word that it has reached the next MSC.'],
  T210: ['6s', "MSC-B waits this long for MSC-A's circuit to the handover number."],
  T211: ['8s', 'MSC-B waits this long for the answer to its request for a subsequent handover.'],
  preparation: ['8s', 'Bounds an attempt from the request for a handover to its command.'],
  circuitRelease: ['5s', 'MSC-B waits this long for REL after the sendEndSignal result.'],
  idleConnection: ['5m', 'MSC-B clears a connection that has been idle this long after its circuit was released.'],
  assignment: ['15s', 'Bounds the assignment of a traffic channel.'],
  securityMode: ['15s', 'Bounds the start of ciphering. The connection is cleared when it runs out.'],
  directedRetry: ['5s', 'Bounds the wait for the next step of a directed retry.'],
  callControl: ['30s', 'A connection waits this long for call control to take it.'],
} satisfies TimerTable;
