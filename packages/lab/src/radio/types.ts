import type { Plmn } from '@baton/octets';

export type System = 'gsm' | 'umts';

/** A GSM cell or, with `rncId`, a UMTS service area, whose code is then `ci`. */
export interface Cell {
  readonly plmn: Plmn;
  readonly lac: number;
  readonly ci: number;
  readonly rncId?: number;
}

export const systemOf = (cell: Cell): System => (cell.rncId === undefined ? 'gsm' : 'umts');

export interface RtpAddress {
  readonly address: string;
  readonly port: number;
}

/** A traffic channel or radio access bearer. It has a circuit, or two RTP addresses. */
export interface Bearer {
  readonly id: number;
  readonly circuit?: number;
  readonly callIdentifier?: number;
  /** The radio network's end. */
  readonly local?: RtpAddress;
  /** The MSC's end. */
  readonly remote?: RtpAddress;
}

/** What a channel ciphers with. The algorithm is the n of A5/n or UEAn, so 0 is no encryption. */
export interface Cipher {
  readonly algorithm: number;
  readonly key?: Buffer;
  readonly integrityAlgorithm?: number;
  readonly integrityKey?: Buffer;
}

/** How a radio network answers a request for a channel. By default it grants it at once. */
export interface Admission {
  /** Queues the request for this long first. An RNC may not queue a relocation, and is only slow. */
  readonly queueMs?: number;
  readonly refuse?: boolean;
  readonly silent?: boolean;
  /** The one bearer that an RNC fails to set up. */
  readonly failRab?: number;
}

/** How the source and the mobile behave in one handover. By default all goes well. */
export interface HandoverPlan {
  /** The mobile returns to its old channel, or is never heard from again. */
  readonly mobile?: 'revert' | 'lost';
  readonly omitDetect?: boolean;
  /** On arrival the mobile sends its last message again, as it does when layer 2 had not acknowledged it. */
  readonly repeatUplink?: boolean;
  /** An RNC cancels this long after RELOCATION REQUIRED, or in place of obeying RELOCATION COMMAND. */
  readonly cancel?: number | 'onCommand';
}

export interface AssignmentPlan extends Admission {
  /** Asks for a handover to these cells instead (03.09 §11). With `announce`, a BSC sends ASSIGNMENT FAILURE first. */
  readonly directedRetry?: HandoverPlan & { readonly to: readonly Cell[]; readonly announce?: boolean };
}

/** Something that an MSC did and real equipment would not put up with. */
export interface Violation {
  /** `order`, `circuit` and `command` can also come from a lost, repeated or late message. */
  readonly kind: 'syntax' | 'element' | 'order' | 'circuit' | 'key' | 'identity' | 'command';
  /** The radio network's name, or the mobile's IMSI. */
  readonly seenBy: string;
  readonly text: string;
  /** For `circuit`: the local reference of the connection that has it. */
  readonly holder?: number;
}

export type HandoverOutcome = 'completed' | 'rejected' | 'unanswered' | 'cancelled' | 'reverted' | 'lost' | 'released';

export type MobileEvent =
  | 'registered'
  | 'refused'
  | 'connected'
  | 'ringing'
  | 'answered'
  | 'status'
  | 'callEnded'
  | 'idle'
  | 'handoverCommanded'
  | 'handoverEnded';

/** In milliseconds. The names are those of 48.008 §3.2.3, 44.018 §11.1, 25.413 §9.5, 24.008 §11 and Q.714 §C.4. */
export const DEFAULT_TIMERS = {
  /** A mobile's time off the air, from a handover command to its first burst in the new cell. */
  access: 10,
  /** From that burst to its HANDOVER COMPLETE. */
  establishment: 5,
  /** How long a called mobile rings. */
  ringing: 20,
  /** Repeats RESET. */
  T4: 5000,
  /** Repeats HANDOVER REQUIRED, which is sent three times in all. */
  T7: 4000,
  T8: 10_000,
  T3103: 5000,
  TRELOCprep: 10_000,
  TRELOCoverall: 10_000,
  /** A target keeps a channel this long for a mobile that does not come. */
  reservation: 20_000,
  /** The wait for the MSC's next step in clearing or cancelling. */
  clearing: 10_000,
  T3210: 20_000,
  T3230: 15_000,
  T3240: 10_000,
  /** T303, T305, T308, T310 and T313, which are all alike. */
  callControl: 30_000,
  connectionEstablishment: 60_000,
  sendInactivity: 420_000,
  receiveInactivity: 900_000,
};

export type Timers = typeof DEFAULT_TIMERS;
