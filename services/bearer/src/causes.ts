/** Q.850. */
export const Cause = {
  unallocatedNumber: 1,
  noRoute: 3,
  normalClearing: 16,
  noAnswer: 19,
  addressIncomplete: 28,
  normalUnspecified: 31,
  noCircuit: 34,
  temporaryFailure: 41,
  resourceUnavailable: 47,
  unknownMessageType: 97,
  timerExpiry: 102,
  protocolError: 111,
} as const;
