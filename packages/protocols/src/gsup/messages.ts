// GSUP, the protocol between OsmoHLR and its clients, as the OsmoHLR user manual describes it.

export const MESSAGE_TYPES = {
  updateLocationRequest: 0x04,
  updateLocationError: 0x05,
  updateLocationResult: 0x06,
  sendAuthInfoRequest: 0x08,
  sendAuthInfoError: 0x09,
  sendAuthInfoResult: 0x0a,
  authFailureReport: 0x0b,
  purgeMsRequest: 0x0c,
  purgeMsError: 0x0d,
  purgeMsResult: 0x0e,
  insertSubscriberDataRequest: 0x10,
  insertSubscriberDataError: 0x11,
  insertSubscriberDataResult: 0x12,
  deleteSubscriberDataRequest: 0x14,
  deleteSubscriberDataError: 0x15,
  deleteSubscriberDataResult: 0x16,
  locationCancellationRequest: 0x1c,
  locationCancellationError: 0x1d,
  locationCancellationResult: 0x1e,
} as const;

export const CnDomain = { ps: 1, cs: 2 } as const;
export const CancellationType = { updateProcedure: 0, subscriptionWithdrawn: 1 } as const;

interface Extensible {
  /** Elements that are unknown or repeated, each with its identifier and length, and the known one that it precedes. */
  unknownElements?: { octets: Buffer; before?: string }[];
}

/** A triplet; for a UMTS subscriber, a quintuplet as well. */
export interface AuthTuple extends Extensible {
  rand?: Buffer;
  sres?: Buffer;
  kc?: Buffer;
  ik?: Buffer;
  ck?: Buffer;
  autn?: Buffer;
  res?: Buffer;
}

/** Any message may carry any element; only the IMSI is in all of them. */
export interface GsupMessage extends Extensible {
  /** The number itself, for a type that has no name here. */
  type: keyof typeof MESSAGE_TYPES | number;
  imsi: string;
  msisdn?: string;
  /** A GMM cause: 24.008 §10.5.5.14. */
  cause?: number;
  cancellationType?: number;
  numberOfVectorsRequested?: number;
  authTuples?: AuthTuple[];
  /** With `rand`, asks for resynchronisation. */
  auts?: Buffer;
  rand?: Buffer;
  cnDomain?: number;
  messageClass?: number;
}
