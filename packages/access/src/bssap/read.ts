// The neutral form of each BSSAP message whose essential elements are known to be there.
import type { Config } from '@baton/config';
import {
  type Cause,
  Causes,
  type Containers,
  type Profile,
  Radio,
  type RadioBody,
  type Refusal,
  type Security,
} from '@baton/contracts';
import type { BssapMessage, Bssmap, BssmapElements } from '@baton/protocols/bssap';
import { fromBssmapCause } from '../causes.ts';
import { profileInLayer3 } from '../layer3.ts';
import { areaOf } from './cells.ts';
import { REQUESTED_BEARER, reportedProfile, reportedTermination, requestedBearer } from './channel.ts';
import type { BssapSide } from './side.ts';
import { invokeTraceOf } from './trace.ts';

type Elements = Partial<BssmapElements>;

/** 25.413 §9.2.1.4, for a BSSMAP cause that has no counterpart. */
const FAILURE_IN_TARGET = 29;

export function readMessage(message: BssapMessage, bytes: Buffer, side: BssapSide, config: Config): RadioBody {
  switch (message.type) {
    case 'dtap':
      return { $case: 'dtap', value: { layer3: message.layer3Message, sapi: message.dlci.sapi } };
    case 'completeLayer3Information': {
      const layer3 = message.layer3Information!;
      return {
        $case: 'initial',
        value: { cell: areaOf(message.cellIdentifier), layer3, profile: profileInLayer3(layer3) },
      };
    }
    case 'handoverRequired':
      return {
        $case: 'handoverRequired',
        value: {
          cause: reasonOf(message, config),
          targets: message.cellIdentifierList?.cells.flatMap((cell) => areaOf(cell) ?? []) ?? [],
          containers: sourceContainers(message),
          profile: { bearers: [] },
        },
      };
    case 'handoverRequest':
      return handoverRequest(message, config);
    case 'handoverRequestAcknowledge': {
      const termination = reportedTermination(message, side);
      return {
        $case: 'handoverAcknowledge',
        value: {
          containers: targetContainers(message),
          profile: reportedProfile(message, side),
          terminations: (termination.address ?? termination.cic) === undefined ? [] : [termination],
          failed: [],
        },
      };
    }
    case 'handoverFailure':
      return { $case: 'handoverFailure', value: refusalOf(message, config, FAILURE_IN_TARGET) };
    case 'handoverDetect':
      return { $case: 'handoverDetect', value: {} };
    case 'handoverComplete':
      return { $case: 'handoverComplete', value: { profile: reportedProfile(message, side) } };
    case 'handoverPerformed':
      return {
        $case: 'handoverPerformed',
        value: {
          cause: reasonOf(message, config),
          cell: areaOf(message.cellIdentifier),
          profile: reportedProfile(message, side),
        },
      };
    case 'queuingIndication':
      return { $case: 'queuing', value: {} };
    case 'assignmentRequest': {
      const profile = { classmark2: message.classmarkInformationType2, bearers: [requestedBearer(message)] };
      return { $case: 'assignmentRequest', value: { profile, release: [], terminations: [] } };
    }
    case 'assignmentComplete':
    case 'assignmentFailure':
      return assignmentResult(message, side, config);
    case 'cipherModeCommand':
      return {
        $case: 'securityCommand',
        value: { security: securityOf(message), imeisvRequested: ((message.cipherResponseMode ?? 0) & 1) === 1 },
      };
    case 'cipherModeComplete':
      return {
        $case: 'securityComplete',
        value: { profile: reportedProfile(message, side), layer3: message.layer3MessageContents },
      };
    case 'cipherModeReject':
      return { $case: 'securityReject', value: refusalOf(message, config) };
    case 'classmarkRequest':
      return { $case: 'classmarkRequest', value: {} };
    case 'classmarkUpdate':
      return { $case: 'classmarkUpdate', value: { profile: mobileOf(message) } };
    case 'commonId':
      return { $case: 'commonId', value: { profile: mobileOf(message) } };
    case 'mscInvokeTrace':
    case 'bssInvokeTrace':
      return { $case: 'invokeTrace', value: invokeTraceOf(message) };
    case 'clearRequest':
      return { $case: 'clearRequest', value: refusalOf(message, config) };
    default:
      return { $case: 'relayed', value: { radio: Radio.GSM, name: message.type, message: bytes } };
  }
}

function handoverRequest(message: Bssmap<'handoverRequest'>, config: Config): RadioBody {
  const profile = mobileOf(message);
  profile.security = securityOf(message);
  profile.bearers.push(requestedBearer(message));
  if (message.chosenEncryptionAlgorithm !== undefined)
    profile.chosen = { gsmAlgorithm: message.chosenEncryptionAlgorithm };
  return {
    $case: 'handoverRequest',
    value: {
      cause: reasonOf(message, config),
      serving: areaOf(message.cellIdentifierServing),
      target: areaOf(message.cellIdentifierTarget),
      containers: sourceContainers(message),
      profile,
      terminations: [],
    },
  };
}

function assignmentResult(
  message: Bssmap<'assignmentComplete' | 'assignmentFailure'>,
  side: BssapSide,
  config: Config,
): RadioBody {
  const isComplete = message.type === 'assignmentComplete';
  return {
    $case: 'assignmentResult',
    value: {
      assigned: isComplete ? [reportedTermination(message, side)] : [],
      failed: isComplete ? [] : [{ id: REQUESTED_BEARER, cause: refusalOf(message, config).cause }],
      released: [],
      queued: [],
      profile: reportedProfile(message, side),
      cell: isComplete ? areaOf(message.cellIdentifier) : undefined,
    },
  };
}

/** Why the mobile moves. Phase 1 gives no cause in HANDOVER REQUEST. */
function reasonOf({ cause }: Elements, config: Config): Cause {
  return fromBssmapCause(cause ?? Causes.betterCell.bssmap, config, Causes.betterCell.ranap);
}

function refusalOf(message: Elements, config: Config, fallback?: number): Refusal {
  const hasContainers = message.newBssToOldBssInformation ?? message.interSystemInformation;
  return {
    cause: fromBssmapCause(message.cause ?? Causes.equipmentFailure.bssmap, config, fallback),
    rrCause: message.rrCause,
    containers: hasContainers && targetContainers(message),
  };
}

function mobileOf(message: Elements): Profile {
  return {
    imsi: message.imsi,
    classmark1: message.classmarkInformationType1,
    classmark2: message.classmarkInformationType2,
    classmark3: message.classmarkInformationType3,
    bssmapSnaAccess: message.snaAccessInformation,
    bearers: [],
  };
}

function securityOf({ encryptionInformation, kc128 }: Elements): Security {
  const { permittedAlgorithms, key } = encryptionInformation!;
  return { gsmAlgorithms: permittedAlgorithms, kc: key, kc128, umtsEncryption: [], umtsIntegrity: [] };
}

function sourceContainers(message: Elements): Containers {
  return {
    sourceToTarget: message.sourceRncToTargetRncTransparentInformationUmts,
    oldBssToNewBss: message.oldBssToNewBssInformation,
    geranClassmark: message.geranClassmark,
    currentChannelType: message.currentChannelType1,
    speechVersionUsed: message.speechVersion,
    queuingRecommended: message.queuingIndicator === undefined ? undefined : (message.queuingIndicator & 0x02) !== 0,
  };
}

function targetContainers(message: Elements): Containers {
  return {
    targetToSource: message.layer3Information,
    newBssToOldBss: message.newBssToOldBssInformation,
    interSystem: message.interSystemInformation,
  };
}
