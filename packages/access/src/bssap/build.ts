// The BSSAP form of each neutral message, in full: what an interface cannot take is removed afterwards.
import type { Config } from '@baton/config';
import {
  type AssignmentResult,
  type HandoverRequest,
  type Profile,
  Radio,
  type RadioBody,
  radioOf,
  type Security,
} from '@baton/contracts';
import {
  BSSMAP_CAUSES,
  type BssapMessage,
  type Bssmap,
  type BssmapElements,
  decodeBssap,
} from '@baton/protocols/bssap';
import { EncodeError } from '@baton/octets';
import { toBssmapCause } from '../causes.ts';
import { gsmSecurity } from '../keys.ts';
import { cellIdentifierOf, servingCellOf } from './cells.ts';
import { requestChannel } from './channel.ts';
import type { BssapSide } from './side.ts';
import { traceMessageOf } from './trace.ts';

type Elements = Partial<BssmapElements>;

/** For a mobile whose classmark nobody has given: phase 2, A5/1, power class 4 (24.008 §10.5.1.5). */
const DEFAULT_CLASSMARK_1 = Buffer.of(0x23);
const IMEISV_REQUESTED = 1;

export function buildMessage(body: RadioBody, side: BssapSide, config: Config): BssapMessage | undefined {
  const { $case, value } = body;
  switch ($case) {
    case 'dtap':
      return { type: 'dtap', dlci: { sapi: value.sapi }, layer3Message: value.layer3 };
    case 'handoverRequest':
      return handoverRequest(value, side, config);
    case 'handoverAcknowledge':
      return {
        type: 'handoverRequestAcknowledge',
        layer3Information: radioCommand(value.containers?.targetToSource),
        ...choices(value.profile),
        newBssToOldBssInformation: value.containers?.newBssToOldBss,
        interSystemInformation: value.containers?.interSystem,
      };
    case 'handoverCommand':
      return {
        type: 'handoverCommand',
        layer3Information: radioCommand(value.containers?.targetToSource),
        cellIdentifier: value.target && cellIdentifierOf(value.target),
        newBssToOldBssInformation: value.containers?.newBssToOldBss,
      };
    case 'handoverReject':
      return {
        type: 'handoverRequiredReject',
        cause: toBssmapCause(value.cause, config),
        newBssToOldBssInformation: value.containers?.newBssToOldBss,
      };
    case 'handoverFailure':
    case 'handoverCancel':
      return {
        type: 'handoverFailure',
        cause: toBssmapCause(value.cause, config),
        rrCause: value.rrCause,
        newBssToOldBssInformation: value.containers?.newBssToOldBss,
        interSystemInformation: value.containers?.interSystem,
      };
    case 'handoverDetect':
      return { type: 'handoverDetect' };
    case 'handoverComplete':
      return {
        type: 'handoverComplete',
        chosenEncryptionAlgorithm: value.profile?.chosen?.gsmAlgorithm,
        chosenChannel: value.profile?.chosen?.channel,
      };
    case 'handoverPerformed':
      return {
        type: 'handoverPerformed',
        cause: toBssmapCause(value.cause, config, BSSMAP_CAUSES.betterCell),
        cellIdentifier: cellIdentifierOf(value.cell),
        ...choices(value.profile),
      };
    case 'queuing':
      return { type: 'queuingIndication' };
    case 'assignmentRequest': {
      const request: Bssmap<'assignmentRequest'> = { type: 'assignmentRequest' };
      requestChannel(request, value.profile, value.terminations, side);
      return request;
    }
    case 'assignmentResult':
      return assignmentAnswer(value, config);
    case 'securityCommand':
      return {
        type: 'cipherModeCommand',
        ...encryption(value.security, undefined, config),
        cipherResponseMode: value.imeisvRequested ? IMEISV_REQUESTED : undefined,
      };
    case 'securityComplete':
      return {
        type: 'cipherModeComplete',
        layer3MessageContents: value.layer3,
        chosenEncryptionAlgorithm: value.profile?.chosen?.gsmAlgorithm,
      };
    case 'securityReject':
      return { type: 'cipherModeReject', cause: toBssmapCause(value.cause, config) };
    case 'classmarkRequest':
      return { type: 'classmarkRequest' };
    case 'classmarkUpdate':
      return (
        value.profile?.classmark2 && {
          type: 'classmarkUpdate',
          classmarkInformationType2: value.profile.classmark2,
          classmarkInformationType3: value.profile.classmark3,
        }
      );
    case 'commonId':
      if (value.profile?.imsi === undefined) return undefined;
      return { type: 'commonId', imsi: value.profile.imsi, snaAccessInformation: value.profile.bssmapSnaAccess };
    case 'invokeTrace':
      return traceMessageOf(value);
    case 'clearRequest':
      return { type: 'clearRequest', cause: toBssmapCause(value.cause, config) };
    case 'relayed':
      return value.radio === Radio.GSM ? decodeBssap(value.message) : undefined;
    // Only a radio network sends the first two, and only RANAP has the rest.
    case 'initial':
    case 'handoverRequired':
    case 'handoverCancelAcknowledge':
    case 'bearerReleaseRequest':
    case 'ueInformation':
      return undefined;
  }
}

/** 48.008 §3.2.1.8. */
function handoverRequest(value: HandoverRequest, side: BssapSide, config: Config): Bssmap<'handoverRequest'> {
  const { profile, containers } = value;
  const { encryptionInformation, kc128 } = encryption(profile?.security, profile, config);
  const request: Bssmap<'handoverRequest'> = {
    type: 'handoverRequest',
    encryptionInformation,
    classmarkInformationType1: profile?.classmark2 ? undefined : (profile?.classmark1 ?? DEFAULT_CLASSMARK_1),
    classmarkInformationType2: profile?.classmark2,
    cellIdentifierServing: servingCellOf(value.serving),
    cellIdentifierTarget: cellIdentifierOf(value.target),
    cause: toBssmapCause(value.cause, config, BSSMAP_CAUSES.betterCell),
    classmarkInformationType3: profile?.classmark3,
    currentChannelType1: containers?.currentChannelType,
    speechVersion: containers?.speechVersionUsed,
    // That of the serving BSS: a mobile that comes from UTRAN has none.
    chosenEncryptionAlgorithm:
      value.serving && radioOf(value.serving) === Radio.UMTS ? undefined : profile?.chosen?.gsmAlgorithm,
    oldBssToNewBssInformation: containers?.oldBssToNewBss,
    imsi: profile?.imsi,
    sourceRncToTargetRncTransparentInformationUmts:
      value.target?.rncId === undefined ? undefined : containers?.sourceToTarget,
    snaAccessInformation: profile?.bssmapSnaAccess,
    kc128,
  };
  requestChannel(request, profile, value.terminations, side, profile?.chosen?.channel);
  // The old BSS knows that the call would not survive a queue (§3.2.2.50).
  if (request.priority && containers?.queuingRecommended === false) request.priority.queuingAllowed = false;
  return request;
}

function assignmentAnswer(result: AssignmentResult, config: Config): BssapMessage {
  const { assigned, failed, queued } = result;
  if (assigned.length === 0 && failed[0])
    return { type: 'assignmentFailure', cause: toBssmapCause(failed[0].cause, config) };
  if (assigned.length === 0 && queued.length > 0) return { type: 'queuingIndication' };
  return {
    type: 'assignmentComplete',
    cellIdentifier: result.cell && cellIdentifierOf(result.cell),
    ...choices(result.profile),
  };
}

function encryption(
  security: Security | undefined,
  profile: Profile | undefined,
  config: Config,
): Pick<Elements, 'encryptionInformation' | 'kc128'> {
  const { algorithms, kc, kc128 } = gsmSecurity(security, profile?.chosen, config);
  return { encryptionInformation: { permittedAlgorithms: algorithms, key: kc }, kc128 };
}

function choices(
  profile: Profile | undefined,
): Pick<Elements, 'chosenChannel' | 'chosenEncryptionAlgorithm' | 'speechVersion'> {
  return {
    chosenChannel: profile?.chosen?.channel,
    chosenEncryptionAlgorithm: profile?.chosen?.gsmAlgorithm,
    speechVersion: profile?.chosen?.speechVersion,
  };
}

function radioCommand(container: Buffer | undefined): Buffer {
  if (!container) throw new EncodeError('layer3Information', "the target's command for the mobile");
  return container;
}
