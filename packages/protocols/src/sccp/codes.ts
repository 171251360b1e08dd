/** Q.713 §3.4.2.2 and 23.003 §8. */
export const Ssn = { scmg: 1, hlr: 6, vlr: 7, msc: 8, ranap: 142, bssap: 254 } as const;

/** §3.11 */
export const ReleaseCause = {
  endUserOriginated: 0,
  endUserCongestion: 1,
  endUserFailure: 2,
  sccpUserOriginated: 3,
  remoteProcedureError: 4,
  inconsistentConnectionData: 5,
  accessFailure: 6,
  accessCongestion: 7,
  subsystemFailure: 8,
  subsystemCongestion: 9,
  mtpFailure: 10,
  networkCongestion: 11,
  expirationOfResetTimer: 12,
  expirationOfReceiveInactivityTimer: 13,
  unqualified: 15,
  sccpFailure: 16,
} as const;

/** §3.12 */
export const ReturnCause = {
  noTranslationForAddressOfSuchNature: 0,
  noTranslationForThisAddress: 1,
  subsystemCongestion: 2,
  subsystemFailure: 3,
  unequippedUser: 4,
  mtpFailure: 5,
  networkCongestion: 6,
  unqualified: 7,
  errorInMessageTransport: 8,
  errorInLocalProcessing: 9,
  destinationCannotPerformReassembly: 10,
  sccpFailure: 11,
  hopCounterViolation: 12,
  segmentationNotSupported: 13,
  segmentationFailure: 14,
} as const;

/** §3.14 */
export const ErrorCause = {
  unassignedDestinationLocalReference: 0,
  inconsistentSourceLocalReference: 1,
  pointCodeMismatch: 2,
  serviceClassMismatch: 3,
  unqualified: 4,
} as const;

/** §3.15 */
export const RefusalCause = {
  endUserOriginated: 0,
  endUserCongestion: 1,
  endUserFailure: 2,
  sccpUserOriginated: 3,
  destinationAddressUnknown: 4,
  destinationInaccessible: 5,
  qosNotAvailableNonTransient: 6,
  qosNotAvailableTransient: 7,
  accessFailure: 8,
  accessCongestion: 9,
  subsystemFailure: 10,
  subsystemCongestion: 11,
  expirationOfConnectionEstablishmentTimer: 12,
  incompatibleUserData: 13,
  unqualified: 15,
  hopCounterViolation: 16,
  sccpFailure: 17,
  noTranslationForAddressOfSuchNature: 18,
  unequippedUser: 19,
} as const;

/** The most user data in CR, CC, CREF and RLSD (§4.2 to §4.5). */
export const MAX_CONNECTION_DATA = 128;
/** The most user data in one DT1 (§4.7). */
export const MAX_DT1_DATA = 255;
/** The most user data in a connectionless message, whole or in segments (§3.20, Q.714 §4.1.1.1). */
export const MAX_UNITDATA = 3952;
/** Where a hop counter starts (§3.18). */
export const MAX_HOPS = 15;
