import { aoipTransportLayerAddress, callIdentifier, speechCodec, speechCodecList } from './aoip.ts';
import { cause } from './cause.ts';
import { cellIdentifier, cellIdentifierList, plmn } from './cells.ts';
import { imsi, mobileIdentity } from './identities.ts';
import { circuitIdentityCodeList, diagnostics } from './maintenance.ts';
import { channelType, dlci, encryptionInformation, priority } from './radio.ts';
import { listOf, octet, opaque, presence, twoOctets, type Value } from './value.ts';

export interface Element<T = unknown> {
  id: number;
  /** Octets in the length indicator. With none, the value has `size` octets. */
  lengthOctets: 0 | 1 | 2;
  size: number;
  value: Value<T>;
}

const fixed = <T>(id: number, size: number, value: Value<T>): Element<T> => ({ id, lengthOctets: 0, size, value });
const tlv = <T>(id: number, value: Value<T>): Element<T> => ({ id, lengthOctets: 1, size: 0, value });
const long = (id: number): Element<Buffer> => ({ id, lengthOctets: 2, size: 0, value: opaque });
const flag = (id: number): Element<true> => fixed(id, 0, presence);
const tv = (id: number): Element<number> => fixed(id, 1, octet);

/** 48.008 §3.2.2, under the names that they have as fields of a message. */
export const ELEMENTS = {
  circuitIdentityCode: fixed(0x01, 2, twoOctets),
  cause: tlv(0x04, cause),
  cellIdentifier: tlv(0x05, cellIdentifier),
  cellIdentifierServing: tlv(0x05, cellIdentifier),
  cellIdentifierTarget: tlv(0x05, cellIdentifier),
  priority: tlv(0x06, priority),
  layer3HeaderInformation: tlv(0x07, opaque),
  imsi: tlv(0x08, imsi),
  tmsi: tlv(0x09, opaque),
  encryptionInformation: tlv(0x0a, encryptionInformation),
  channelType: tlv(0x0b, channelType),
  numberOfMss: tv(0x0e),
  classmarkInformationType2: tlv(0x12, opaque),
  classmarkInformationType3: tlv(0x13, opaque),
  interferenceBandToBeUsed: tv(0x14),
  rrCause: tv(0x15),
  layer3Information: tlv(0x17, opaque),
  dlci: fixed(0x18, 1, dlci),
  downlinkDtxFlag: tv(0x19),
  cellIdentifierList: tlv(0x1a, cellIdentifierList),
  responseRequest: flag(0x1b),
  classmarkInformationType1: fixed(0x1d, 1, opaque),
  circuitIdentityCodeList: tlv(0x1e, circuitIdentityCodeList),
  diagnostics: tlv(0x1f, diagnostics),
  layer3MessageContents: tlv(0x20, opaque),
  chosenChannel: tv(0x21),
  cipherResponseMode: tv(0x23),
  channelNeeded: tv(0x24),
  traceType: tv(0x25),
  triggerId: tlv(0x26, opaque),
  traceReference: fixed(0x27, 2, twoOctets),
  transactionId: tlv(0x28, opaque),
  mobileIdentity: tlv(0x29, mobileIdentity),
  omcId: tlv(0x2a, opaque),
  forwardIndicator: tv(0x2b),
  chosenEncryptionAlgorithm: tv(0x2c),
  circuitPool: tv(0x2d),
  circuitPoolList: tlv(0x2e, listOf(octet)),
  timeIndication: tv(0x2f),
  currentChannelType1: tv(0x31),
  queuingIndicator: tv(0x32),
  talkerFlag: flag(0x35),
  connectionReleaseRequested: flag(0x36),
  groupCallReference: tlv(0x37, opaque),
  emlppPriority: tv(0x38),
  configurationEvolutionIndication: tv(0x39),
  oldBssToNewBssInformation: tlv(0x3a, opaque),
  lsaIdentifier: tlv(0x3b, opaque),
  lsaIdentifierList: tlv(0x3c, opaque),
  lsaInformation: tlv(0x3d, opaque),
  lcsQos: tlv(0x3e, opaque),
  lsaAccessControlSuppression: tv(0x3f),
  speechVersion: tv(0x40),
  lcsPriority: tlv(0x43, opaque),
  locationType: tlv(0x44, opaque),
  locationEstimate: tlv(0x45, opaque),
  positioningData: tlv(0x46, opaque),
  lcsCause: tlv(0x47, opaque),
  lcsClientType: tlv(0x48, opaque),
  apdu: long(0x49),
  gpsAssistanceData: tlv(0x4b, opaque),
  decipheringKeys: tlv(0x4c, opaque),
  segmentation: tlv(0x4f, opaque),
  serviceHandover: tlv(0x50, octet),
  sourceRncToTargetRncTransparentInformationUmts: tlv(0x51, opaque),
  sourceRncToTargetRncTransparentInformationCdma2000: tlv(0x52, opaque),
  geranClassmark: tlv(0x53, opaque),
  geranBscContainer: tlv(0x54, opaque),
  velocityEstimate: tlv(0x55, opaque),
  newBssToOldBssInformation: tlv(0x61, opaque),
  interSystemInformation: tlv(0x63, opaque),
  snaAccessInformation: tlv(0x64, opaque),
  pagingInformation: tv(0x67),
  imei: tlv(0x68, mobileIdentity),
  talkerPriority: tv(0x6a),
  aoipTransportLayerAddress: tlv(0x7c, aoipTransportLayerAddress),
  codecList: tlv(0x7d, speechCodecList),
  speechCodec: tlv(0x7e, speechCodec),
  callIdentifier: fixed(0x7f, 4, callIdentifier),
  callIdentifierList: tlv(0x80, listOf(callIdentifier)),
  aInterfaceSelectorForReset: tv(0x81),
  kc128: fixed(0x83, 16, opaque),
  csgIdentifier: tlv(0x84, opaque),
  redirectAttemptFlag: flag(0x85),
  sendSequenceNumber: tv(0x87),
  globalCallReference: tlv(0x89, opaque),
  lclsConfiguration: tv(0x8a),
  lclsConnectionStatusControl: tv(0x8b),
  lclsCorrelationNotNeeded: flag(0x8c),
  lclsBssStatus: tv(0x8d),
  csfbIndication: flag(0x8f),
  csToPsSrvcc: flag(0x90),
  selectedPlmnId: fixed(0x94, 3, plmn),
  lastUsedEutranPlmnId: fixed(0x95, 3, plmn),
  // Osmocom's own, which its BSC adds when Osmux is on.
  osmuxSupport: flag(0xf0),
  osmuxCid: tv(0xf1),
};

export type ElementName = keyof typeof ELEMENTS;

/** Every element as a field, with its type. */
export type BssmapElements = { [Name in ElementName]: (typeof ELEMENTS)[Name] extends Element<infer T> ? T : never };
