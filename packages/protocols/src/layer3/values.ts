// Names for the values of 24.008 §10.5.

/** §10.5.1.2: the ciphering key sequence number of a mobile that has no key. */
export const NO_KEY = 7;

/** §10.5.3.3 */
export const CmServiceType = { call: 1, emergencyCall: 2, shortMessage: 4, supplementaryService: 8 } as const;

/** §10.5.3.5 */
export const LocationUpdatingType = { normal: 0, periodic: 1, imsiAttach: 2 } as const;

/** §10.5.3.6 */
export const RejectCause = {
  imsiUnknownInHlr: 2,
  illegalMs: 3,
  imsiUnknownInVlr: 4,
  imeiNotAccepted: 5,
  illegalMe: 6,
  plmnNotAllowed: 11,
  locationAreaNotAllowed: 12,
  roamingNotAllowedInThisLocationArea: 13,
  noSuitableCellsInLocationArea: 15,
  networkFailure: 17,
  macFailure: 20,
  synchFailure: 21,
  congestion: 22,
  gsmAuthenticationUnacceptable: 23,
  serviceOptionNotSupported: 32,
  requestedServiceOptionNotSubscribed: 33,
  serviceOptionTemporarilyOutOfOrder: 34,
  callCannotBeIdentified: 38,
  invalidMandatoryInformation: 96,
  messageTypeNotImplemented: 97,
  messageTypeNotCompatibleWithState: 98,
  protocolError: 111,
} as const;

/** §10.5.4.6 */
export const CallState = {
  null: 0,
  callInitiated: 1,
  mobileOriginatingCallProceeding: 3,
  callDelivered: 4,
  callPresent: 6,
  callReceived: 7,
  connectRequest: 8,
  mobileTerminatingCallConfirmed: 9,
  active: 10,
  disconnectRequest: 11,
  disconnectIndication: 12,
  releaseRequest: 19,
  connectIndication: 28,
} as const;

/** §10.5.4.11 */
export const CallCause = {
  unassignedNumber: 1,
  noRouteToDestination: 3,
  operatorDeterminedBarring: 8,
  normalCallClearing: 16,
  userBusy: 17,
  noUserResponding: 18,
  noAnswer: 19,
  subscriberAbsent: 20,
  callRejected: 21,
  numberChanged: 22,
  destinationOutOfOrder: 27,
  invalidNumberFormat: 28,
  facilityRejected: 29,
  responseToStatusEnquiry: 30,
  normalUnspecified: 31,
  noCircuitAvailable: 34,
  networkOutOfOrder: 38,
  temporaryFailure: 41,
  switchingEquipmentCongestion: 42,
  requestedCircuitNotAvailable: 44,
  resourcesUnavailable: 47,
  requestedFacilityNotSubscribed: 50,
  incomingCallsBarredWithinCug: 55,
  bearerCapabilityNotAuthorized: 57,
  bearerCapabilityNotAvailable: 58,
  serviceOrOptionNotAvailable: 63,
  bearerServiceNotImplemented: 65,
  requestedFacilityNotImplemented: 69,
  serviceOrOptionNotImplemented: 79,
  invalidTransactionIdentifier: 81,
  userNotMemberOfCug: 87,
  incompatibleDestination: 88,
  invalidMandatoryInformation: 96,
  messageTypeNotImplemented: 97,
  messageTypeNotCompatibleWithState: 98,
  messageNotCompatibleWithState: 101,
  recoveryOnTimerExpiry: 102,
  protocolError: 111,
  interworkingUnspecified: 127,
} as const;
