// Cause and Criticality Diagnostics: 25.413 §9.2.1.4, §9.2.1.35.
import { choice, enumerated, integer, mapped, optional, sequenceOf, type Value } from '@baton/asn1/per';
import { uint } from '@baton/octets';
import { criticality, group, ie, protocolIeId } from './container.ts';

/** The causes of the circuit-switched domain. Any number from 1 to 512 can be sent and received. */
export const RANAP_CAUSE = {
  rabPreEmpted: 1,
  trelocoverallExpiry: 2,
  trelocprepExpiry: 3,
  treloccompleteExpiry: 4,
  tqueuingExpiry: 5,
  relocationTriggered: 6,
  trelocallocExpiry: 7,
  unableToEstablishDuringRelocation: 8,
  unknownTargetRnc: 9,
  relocationCancelled: 10,
  successfulRelocation: 11,
  requestedAlgorithmsNotSupported: 12,
  conflictWithExistingSecurityInformation: 13,
  failureInTheRadioInterfaceProcedure: 14,
  releaseDueToUtranGeneratedReason: 15,
  userInactivity: 16,
  timeCriticalRelocation: 17,
  requestedTrafficClassNotAvailable: 18,
  invalidRabParametersValue: 19,
  requestedMaximumBitRateNotAvailable: 20,
  requestedGuaranteedBitRateNotAvailable: 21,
  requestedTransferDelayNotAchievable: 22,
  invalidRabParametersCombination: 23,
  conditionViolationForSduParameters: 24,
  conditionViolationForTrafficHandlingPriority: 25,
  conditionViolationForGuaranteedBitRate: 26,
  userPlaneVersionsNotSupported: 27,
  iuUpFailure: 28,
  relocationFailureInTarget: 29,
  invalidRabId: 30,
  noRemainingRab: 31,
  interactionWithOtherProcedure: 32,
  requestedMaximumBitRateForDlNotAvailable: 33,
  requestedMaximumBitRateForUlNotAvailable: 34,
  requestedGuaranteedBitRateForDlNotAvailable: 35,
  requestedGuaranteedBitRateForUlNotAvailable: 36,
  repeatedIntegrityCheckingFailure: 37,
  requestedRequestTypeNotSupported: 38,
  requestSuperseded: 39,
  releaseDueToUeGeneratedSignallingConnectionRelease: 40,
  resourceOptimisationRelocation: 41,
  requestedInformationNotAvailable: 42,
  relocationDesirableForRadioReasons: 43,
  relocationNotSupportedInTarget: 44,
  directedRetry: 45,
  radioConnectionWithUeLost: 46,
  rncUnableToEstablishAllRfcs: 47,
  decipheringKeysNotAvailable: 48,
  dedicatedAssistanceDataNotAvailable: 49,
  relocationTargetNotAllowed: 50,
  locationReportingCongestion: 51,
  reduceLoadInServingCell: 52,
  noRadioResourcesAvailableInTargetCell: 53,
  geranIuModeFailure: 54,
  accessRestrictedDueToSharedNetworks: 55,
  incomingRelocationNotSupportedDueToPuesbineFeature: 56,
  trafficLoadInTargetCellHigher: 57,
  signallingTransportResourceFailure: 65,
  iuTransportConnectionFailedToEstablish: 66,
  userRestrictionStartIndication: 81,
  userRestrictionEndIndication: 82,
  normalRelease: 83,
  csgSubscriptionExpiry: 84,
  transferSyntaxError: 97,
  semanticError: 98,
  messageNotCompatibleWithReceiverState: 99,
  abstractSyntaxErrorReject: 100,
  abstractSyntaxErrorIgnoreAndNotify: 101,
  abstractSyntaxErrorFalselyConstructedMessage: 102,
  omIntervention: 113,
  noResourceAvailable: 114,
  unspecifiedFailure: 115,
  networkOptimisation: 116,
  noIuCsUpRelocation: 266,
  csFallbackTriggered: 268,
  invalidCsgId: 269,
} as const;

const causeGroups = choice(
  {
    radioNetwork: integer(1, 64),
    transmissionNetwork: integer(65, 80),
    nas: integer(81, 96),
    protocol: integer(97, 112),
    misc: integer(113, 128),
    nonStandard: integer(129, 256),
  },
  { radioNetworkExtension: integer(257, 512) },
);

function inGroup(given: unknown, field: string): Value<typeof causeGroups> {
  const value = uint(given, field, 512, 1);
  if (value <= 64) return { radioNetwork: value };
  if (value <= 80) return { transmissionNetwork: value };
  if (value <= 96) return { nas: value };
  if (value <= 112) return { protocol: value };
  if (value <= 128) return { misc: value };
  return value <= 256 ? { nonStandard: value } : { radioNetworkExtension: value };
}

/** The groups' ranges do not overlap, so a cause is just its number. */
export const cause = mapped(causeGroups, (chosen) => Object.values(chosen)[0]!, inGroup);

export const procedureCode = integer(0, 255);
export const MESSAGE_KINDS = ['initiatingMessage', 'successfulOutcome', 'unsuccessfulOutcome', 'outcome'] as const;
export const MAX_ERRORS = 256;

const messageStructure = sequenceOf(group({ ieId: protocolIeId, repetitionNumber: optional(integer(1, 256)) }), 1, 256);

const ieDiagnostics = group(
  { ieCriticality: criticality, ieId: protocolIeId, repetitionNumber: optional(integer(0, 255)) },
  {
    messageStructure: ie(88, 'ignore', messageStructure),
    typeOfError: ie(93, 'ignore', enumerated(['notUnderstood', 'missing'], [])),
  },
);

export const criticalityDiagnostics = group({
  procedureCode: optional(procedureCode),
  triggeringMessage: optional(enumerated(MESSAGE_KINDS)),
  procedureCriticality: optional(criticality),
  iesCriticalityDiagnostics: optional(sequenceOf(ieDiagnostics, 1, MAX_ERRORS)),
});

export type IeDiagnostics = Value<typeof ieDiagnostics>;
export type CriticalityDiagnostics = Value<typeof criticalityDiagnostics>;
