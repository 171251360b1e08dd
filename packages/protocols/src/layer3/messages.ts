// Each message once, for both directions. Elements stand in their order on the wire; where the two directions
// differ, the order is one that suits both. Elements that are not listed pass as `unknownElements`.
import {
  bcdNumber,
  bearerCapability,
  callState,
  cause,
  locationAreaIdentification,
  mobileIdentity,
  progressIndicator,
} from './elements.ts';
import {
  bits,
  fixed,
  halfTv,
  lv,
  moreBits,
  moreFlag,
  octet,
  opaque,
  t,
  tlv,
  tv,
  type Mandatory,
  type Optional,
} from './formats.ts';

export interface Layout {
  code: number;
  mandatory?: Record<string, Mandatory<unknown>>;
  optional?: Record<string, Optional<unknown>>;
}

type Layouts = Record<string, Layout>;

const identity = lv(mobileIdentity);
const classmark2 = lv(opaque());
const rejection = { rejectCause: octet };
const keyAndIdentity = { cipheringKeySequenceNumber: bits(3), classmark2, mobileIdentity: identity };

/** 24.008 §9.2 */
export const MOBILITY_MANAGEMENT = {
  imsiDetachIndication: { code: 0x01, mandatory: { classmark1: octet, mobileIdentity: identity } },
  locationUpdatingAccept: {
    code: 0x02,
    mandatory: { locationAreaIdentification },
    optional: { mobileIdentity: tlv(0x17, mobileIdentity), followOnProceed: t(0xa1) },
  },
  locationUpdatingReject: { code: 0x04, mandatory: rejection },
  locationUpdatingRequest: {
    code: 0x08,
    mandatory: {
      locationUpdatingType: bits(2),
      followOnRequest: moreFlag(3),
      cipheringKeySequenceNumber: moreBits(4, 3),
      locationAreaIdentification,
      classmark1: octet,
      mobileIdentity: identity,
    },
    optional: { classmark2: tlv(0x33, opaque()) },
  },
  authenticationReject: { code: 0x11 },
  authenticationRequest: {
    code: 0x12,
    mandatory: { cipheringKeySequenceNumber: bits(3), rand: fixed(16) },
    optional: { autn: tlv(0x20, opaque(16, 16)) },
  },
  authenticationResponse: {
    code: 0x14,
    mandatory: { sres: fixed(4) },
    optional: { resExtension: tlv(0x21, opaque(1, 12)) },
  },
  identityRequest: { code: 0x18, mandatory: { identityType: bits(3) } },
  identityResponse: { code: 0x19, mandatory: { mobileIdentity: identity } },
  tmsiReallocationCommand: { code: 0x1a, mandatory: { locationAreaIdentification, mobileIdentity: identity } },
  tmsiReallocationComplete: { code: 0x1b },
  authenticationFailure: { code: 0x1c, mandatory: rejection, optional: { auts: tlv(0x22, opaque(14, 14)) } },
  cmServiceAccept: { code: 0x21 },
  cmServiceReject: { code: 0x22, mandatory: rejection },
  cmServiceAbort: { code: 0x23 },
  cmServiceRequest: {
    code: 0x24,
    mandatory: {
      cmServiceType: bits(4),
      cipheringKeySequenceNumber: moreBits(4, 3),
      classmark2,
      mobileIdentity: identity,
    },
    optional: { priority: halfTv(0x80) },
  },
  cmReestablishmentRequest: {
    code: 0x28,
    mandatory: keyAndIdentity,
    optional: { locationAreaIdentification: tv(0x13, 5, locationAreaIdentification) },
  },
  abort: { code: 0x29, mandatory: rejection },
  mmNull: { code: 0x30 },
  mmStatus: { code: 0x31, mandatory: rejection },
} satisfies Layouts;

/** 44.018 §9.1.25 */
export const RADIO_RESOURCES = { pagingResponse: { code: 0x27, mandatory: keyAndIdentity } } satisfies Layouts;

const bearer = tlv(0x04, bearerCapability);
const optionalCause = tlv(0x08, cause);
const capabilities = tlv(0x15, opaque());
const facility = tlv(0x1c, opaque());
const progress = tlv(0x1e, progressIndicator);
const streamIdentifier = tlv(0x2d, octet);
const supportedCodecs = tlv(0x40, opaque());
const keypad = { keypadFacility: tv(0x2c, 1, bits(7)) };
const refusal = { cause: lv(cause) };
const clearing = { cause: optionalCause, facility };

/** 24.008 §9.3 */
export const CALL_CONTROL = {
  alerting: { code: 0x01, optional: { facility, progressIndicator: progress } },
  callProceeding: {
    code: 0x02,
    optional: {
      bearerCapability: bearer,
      facility,
      progressIndicator: progress,
      priority: halfTv(0x80),
      networkCallControlCapabilities: tlv(0x2f, octet),
    },
  },
  progress: { code: 0x03, mandatory: { progressIndicator: lv(progressIndicator) } },
  setup: {
    code: 0x05,
    optional: {
      bearerCapability: bearer,
      facility,
      progressIndicator: progress,
      signal: tv(0x34, 1, octet),
      callingPartyBcdNumber: tlv(0x5c, bcdNumber),
      calledPartyBcdNumber: tlv(0x5e, bcdNumber),
      clirSuppression: t(0xa1),
      clirInvocation: t(0xa2),
      callControlCapabilities: capabilities,
      streamIdentifier,
      supportedCodecs,
      priority: halfTv(0x80),
      networkCallControlCapabilities: tlv(0x2f, octet),
    },
  },
  connect: {
    code: 0x07,
    optional: { facility, progressIndicator: progress, connectedNumber: tlv(0x4c, bcdNumber), streamIdentifier },
  },
  callConfirmed: {
    code: 0x08,
    optional: {
      bearerCapability: bearer,
      cause: optionalCause,
      callControlCapabilities: capabilities,
      streamIdentifier,
      supportedCodecs,
    },
  },
  emergencySetup: {
    code: 0x0e,
    optional: { bearerCapability: bearer, streamIdentifier, supportedCodecs, emergencyCategory: tlv(0x2e, octet) },
  },
  connectAcknowledge: { code: 0x0f },
  modifyReject: { code: 0x13, mandatory: { bearerCapability: lv(bearerCapability), ...refusal } },
  modify: { code: 0x17, mandatory: { bearerCapability: lv(bearerCapability) } },
  hold: { code: 0x18 },
  holdAcknowledge: { code: 0x19 },
  holdReject: { code: 0x1a, mandatory: refusal },
  retrieve: { code: 0x1c },
  retrieveAcknowledge: { code: 0x1d },
  retrieveReject: { code: 0x1e, mandatory: refusal },
  disconnect: { code: 0x25, mandatory: refusal, optional: { facility, progressIndicator: progress } },
  releaseComplete: { code: 0x2a, optional: clearing },
  release: { code: 0x2d, optional: clearing },
  stopDtmf: { code: 0x31 },
  stopDtmfAcknowledge: { code: 0x32 },
  statusEnquiry: { code: 0x34 },
  startDtmf: { code: 0x35, optional: keypad },
  startDtmfAcknowledge: { code: 0x36, optional: keypad },
  startDtmfReject: { code: 0x37, mandatory: refusal },
  facility: { code: 0x3a, mandatory: { facility: lv(opaque()) } },
  status: { code: 0x3d, mandatory: { ...refusal, callState } },
} satisfies Layouts;

/** 24.011 §7.2 */
export const SHORT_MESSAGES = {
  cpData: { code: 0x01, mandatory: { cpUserData: lv(opaque()) } },
  cpAck: { code: 0x04 },
  cpError: { code: 0x10, mandatory: { cpCause: bits(7) } },
} satisfies Layouts;

/** 24.080 §2 */
export const SUPPLEMENTARY_SERVICES = {
  ssReleaseComplete: { code: 0x2a, optional: clearing },
  ssFacility: { code: 0x3a, mandatory: { facility: lv(opaque()) } },
  ssRegister: { code: 0x3b, optional: { facility } },
} satisfies Layouts;
