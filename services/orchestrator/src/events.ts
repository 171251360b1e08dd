// The events of a call's three state machines. None names a radio, or says whether a leg is local or remote.

export const LIFECYCLE_EVENTS = [
  'INITIAL-MESSAGE',
  /** MSC-A asks for a channel. */
  'PREPARE-HANDOVER',
  'MOBILE-ARRIVED',
  /** MSC-A has been told that its handover failed. */
  'HANDOVER-REFUSED',
  /** A handover has ended, so the mobile is in touch again if it ever will be. */
  'HANDOVER-ENDED',
  /** Call control clears the call. */
  'CLEAR',
  /** The sendEndSignal result. */
  'END-SIGNAL',
  'CIRCUIT-SEIZED',
  /** MSC-B's last circuit is gone. */
  'CIRCUITS-RELEASED',
  /** Something was relayed. */
  'ACTIVITY',
  /** The serving leg, or its last path, is gone or asks to be cleared. */
  'SERVING-LOST',
  /** Anything else that ends the call at once. */
  'ABORT',
] as const;
export type LifecycleEvent = (typeof LIFECYCLE_EVENTS)[number];

export const HANDOVER_EVENTS = [
  /** From the serving radio network. */
  'REQUIRED',
  /** From another MSC: prepareHandover or prepareSubsequentHandover. */
  'REQUEST',
  'NUMBERS',
  /** The target's paths are ready: toward its radio network, or by ACM. */
  'PATHS-READY',
  'IAM',
  'QUEUING',
  'BEARER-LIMIT',
  'ACKNOWLEDGE',
  'DETECT',
  'COMPLETE',
  /** The target refused or was lost, or so was a number or a path that it needs. */
  'TARGET-FAILED',
  /** The mobile is back on its old channel, or never left it. */
  'REVERSION',
  'CANCEL',
  /** The mobile was heard on its old channel. */
  'UPLINK',
  /** The call is ending. */
  'ABANDON',
] as const;
export type HandoverEvent = (typeof HANDOVER_EVENTS)[number];

export const ASSIGNMENT_EVENTS = [
  'ASSIGN',
  'NUMBERS',
  'PATHS-READY',
  'QUEUING',
  'RESULT',
  /** ASSIGNMENT FAILURE with the cause directed retry. */
  'RETRY-ANNOUNCED',
  'ANSWERED',
  'IAM',
  /** No number, no path, or a MAP error. */
  'FAILED',
  'HANDOVER-STARTED',
  'HANDOVER-COMPLETED',
  'HANDOVER-FAILED',
] as const;
export type AssignmentEvent = (typeof ASSIGNMENT_EVENTS)[number];
