import { uint } from '@baton/octets';
import type { Value } from './value.ts';

/** 48.008 §3.2.2.5. */
export const BSSMAP_CAUSES = {
  radioInterfaceMessageFailure: 0x00,
  radioInterfaceFailure: 0x01,
  uplinkQuality: 0x02,
  uplinkStrength: 0x03,
  downlinkQuality: 0x04,
  downlinkStrength: 0x05,
  distance: 0x06,
  oAndMIntervention: 0x07,
  responseToMscInvocation: 0x08,
  callControl: 0x09,
  reversionToOldChannel: 0x0a,
  handoverSuccessful: 0x0b,
  betterCell: 0x0c,
  directedRetry: 0x0d,
  joinedGroupCallChannel: 0x0e,
  traffic: 0x0f,
  reduceLoadInServingCell: 0x10,
  trafficLoadInTargetCellHigher: 0x11,
  relocationTriggered: 0x12,
  requestedOptionNotAuthorised: 0x14,
  alternativeChannelConfigurationRequested: 0x15,
  responseToInternalHandoverEnquiry: 0x16,
  internalHandoverEnquiryReject: 0x17,
  redundancyLevelNotAdequate: 0x18,
  equipmentFailure: 0x20,
  noRadioResourceAvailable: 0x21,
  requestedTerrestrialResourceUnavailable: 0x22,
  ccchOverload: 0x23,
  processorOverload: 0x24,
  bssNotEquipped: 0x25,
  msNotEquipped: 0x26,
  invalidCell: 0x27,
  trafficLoad: 0x28,
  preemption: 0x29,
  dtmHandoverSgsnFailure: 0x2a,
  dtmHandoverPsAllocationFailure: 0x2b,
  requestedTranscodingUnavailable: 0x30,
  circuitPoolMismatch: 0x31,
  switchCircuitPool: 0x32,
  requestedSpeechVersionUnavailable: 0x33,
  lsaNotAllowed: 0x34,
  requestedCodecUnavailable: 0x35,
  requestedAInterfaceTypeUnavailable: 0x36,
  invalidCsgCell: 0x37,
  requestedRedundancyLevelNotAvailable: 0x3f,
  cipheringAlgorithmNotSupported: 0x40,
  geranIuModeFailure: 0x41,
  incomingRelocationNotSupportedDueToPuesbine: 0x42,
  accessRestrictedDueToSharedNetworks: 0x43,
  requestedCodecNotSupported: 0x44,
  requestedAInterfaceTypeNotSupported: 0x45,
  requestedRedundancyLevelNotSupported: 0x46,
  terrestrialCircuitAlreadyAllocated: 0x50,
  invalidMessageContents: 0x51,
  informationElementOrFieldMissing: 0x52,
  incorrectValue: 0x53,
  unknownMessageType: 0x54,
  unknownInformationElement: 0x55,
  dtmHandoverInvalidPsIndication: 0x56,
  callIdentifierAlreadyAllocated: 0x57,
  protocolErrorBetweenBssAndMsc: 0x60,
  vgcsVbsCallNonExistent: 0x61,
  dtmHandoverTimerExpiry: 0x62,
} as const;

export type BssmapCauseName = keyof typeof BSSMAP_CAUSES;

const NAMES = new Map<number, string>(Object.entries(BSSMAP_CAUSES).map(([name, value]) => [value, name]));

/** The cause's name, or its value in hex where it has none. */
export function bssmapCauseName(value: number): string {
  return NAMES.get(value) ?? `0x${value.toString(16).padStart(2, '0')}`;
}

/** A cause of two octets keeps its extension bit, and so is 0x8000 or more. */
export const cause: Value<number> = {
  read(reader, field) {
    const first = reader.u8(field);
    return first & 0x80 ? (first << 8) | reader.u8(field) : first;
  },
  write(writer, value, field) {
    if (typeof value === 'number' && value >= 0x8000) writer.u16(uint(value, field, 0xffff, 0x8000));
    else writer.u8(uint(value, field, 0x7f));
  },
};
