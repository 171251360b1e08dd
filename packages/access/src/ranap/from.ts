// RANAP as radio-neutral messages.
import type { Config } from '@baton/config';
import { type Area, type Cause, Causes, type Profile, Radio, type RadioBody } from '@baton/contracts';
import {
  RANAP_CAUSE,
  type RanapMessage,
  type RanapMessageOf,
  ranapValues,
  type SourceId,
  type TargetId,
} from '@baton/protocols/ranap';
import { fromRanapCause } from '../causes.ts';
import { securityOfUmts } from '../keys.ts';
import { profileInLayer3 } from '../layer3.ts';
import { fromTargetContainer } from './container.ts';
import { bearerOf, failedOf, terminationOf } from './rabs.ts';
import type { RanapSide } from './side.ts';
import { NO_INTEGRITY_ALGORITHM } from './to.ts';
import { fromCnInvokeTrace } from './trace.ts';

/** 24.007 §11.2.3.1.1. */
const SMS_PROTOCOL = 9;

const idOf = ({ rabId }: { rabId: number }): number => rabId;

function causeOf(
  { cause }: { cause?: number },
  config: Config,
  absent: number = RANAP_CAUSE.unspecifiedFailure,
): Cause {
  return fromRanapCause(cause ?? absent, config);
}

function reasonToMove({ cause }: { cause?: number }, config: Config): Cause {
  return fromRanapCause(cause ?? Causes.betterCell.ranap, config, Causes.betterCell.bssmap);
}

function targetOf({ cgi, targetRncId: rnc }: TargetId): Area {
  if (cgi) return { plmn: cgi.plmnIdentity, lac: cgi.lac, ci: cgi.ci };
  return { plmn: rnc.lai.plmnIdentity, lac: rnc.lai.lac, rncId: rnc.extendedRncId ?? rnc.rncId };
}

function sourceOf({ sai, sourceRncId: rnc }: SourceId): Area {
  if (sai) return { plmn: sai.plmnIdentity, lac: sai.lac, sac: sai.sac };
  return { plmn: rnc.plmnIdentity, rncId: rnc.extendedRncId ?? rnc.rncId };
}

function subscriberOf(message: Omit<RanapMessageOf<'commonId'>, 'type'>): Profile {
  const { uesbiIu, snaAccessInformation } = message;
  return {
    imsi: message.permanentNasUeId?.imsi,
    uesbiIu: uesbiIu && ranapValues.uesbiIu.encode(uesbiIu),
    snaAccess: snaAccessInformation && ranapValues.snaAccessInformation.encode(snaAccessInformation),
    selectedPlmn: message.selectedPlmnId,
    bearers: [],
  };
}

function choiceOf(
  message: { chosenIntegrityProtectionAlgorithm?: number; chosenEncryptionAlgorithm?: number },
  side: RanapSide,
): Profile {
  const integrity = message.chosenIntegrityProtectionAlgorithm;
  const umtsIntegrity = integrity === NO_INTEGRITY_ALGORITHM ? undefined : integrity;
  const byRnc = side.kind === 'Iu' || undefined;
  return { chosen: { umtsIntegrity, umtsEncryption: message.chosenEncryptionAlgorithm, byRnc }, bearers: [] };
}

function initial(message: RanapMessageOf<'initialUeMessage'>): RadioBody | undefined {
  const { nasPdu: layer3, sai, lai } = message;
  if (!layer3 || message.cnDomainIndicator === 'psDomain') return undefined;
  const area = sai ?? lai;
  const cell = {
    plmn: area?.plmnIdentity,
    lac: area?.lac,
    sac: sai?.sac,
    rncId: message.extendedRncId ?? message.globalRncId?.rncId,
  };
  const profile = profileInLayer3(layer3);
  profile.imsi ??= message.permanentNasUeId?.imsi;
  profile.selectedPlmn = message.selectedPlmnId;
  return { $case: 'initial', value: { cell, layer3, profile } };
}

function handoverRequired(message: RanapMessageOf<'relocationRequired'>, config: Config): RadioBody {
  const value = {
    cause: reasonToMove(message, config),
    targets: [targetOf(message.targetId)],
    source: message.sourceId && sourceOf(message.sourceId),
    containers: {
      sourceToTarget: message.sourceToTargetTransparentContainer,
      oldBssToNewBss: message.oldBssToNewBssInformation,
      geranClassmark: message.geranClassmark,
    },
    profile: { classmark2: message.classmarkInformation2, classmark3: message.classmarkInformation3, bearers: [] },
  };
  return { $case: 'handoverRequired', value };
}

/** RELOCATION REQUEST names neither the source nor the target: MAP names the target. */
function handoverRequest(message: RanapMessageOf<'relocationRequest'>, config: Config): RadioBody | undefined {
  if (message.cnDomainIndicator === 'psDomain') return undefined;
  const { integrityProtectionInformation: integrity, encryptionInformation: encryption } = message;
  const profile = subscriberOf(message);
  profile.bearers = message.rabSetupList?.map(bearerOf) ?? [];
  if (integrity || encryption) profile.security = securityOfUmts({ integrity, encryption });
  const containers = { sourceToTarget: message.sourceToTargetTransparentContainer };
  return {
    $case: 'handoverRequest',
    value: {
      cause: reasonToMove(message, config),
      serving: undefined,
      target: undefined,
      containers,
      profile,
      terminations: [],
    },
  };
}

function assignmentResult(
  message: RanapMessageOf<'rabAssignmentResponse'>,
  side: RanapSide,
  config: Config,
): RadioBody {
  const assigned = message.rabSetupOrModifiedList?.map((item) => terminationOf(item, side)) ?? [];
  const failed = failedOf(message.rabFailedList, config).concat(failedOf(message.rabReleaseFailedList, config));
  const released = message.rabReleasedList?.map(idOf) ?? [];
  const queued = message.rabQueuedList?.map(idOf) ?? [];
  if (queued.length > 0 && assigned.length + failed.length + released.length === 0)
    return { $case: 'queuing', value: {} };
  return { $case: 'assignmentResult', value: { assigned, failed, released, queued, profile: choiceOf({}, side) } };
}

/** Undefined for a message that lacks what it is for, or that has no neutral form. `bytes` is its encoding. */
export function bodyOf(message: RanapMessage, bytes: Buffer, side: RanapSide, config: Config): RadioBody | undefined {
  switch (message.type) {
    case 'initialUeMessage':
      return initial(message);
    case 'directTransfer': {
      const { nasPdu: layer3, sapi } = message;
      if (!layer3) return undefined;
      // The uplink has no SAPI, but BSSAP needs one.
      const sms = sapi ? sapi === 'sapi3' : (layer3[0]! & 0x0f) === SMS_PROTOCOL;
      return { $case: 'dtap', value: { layer3, sapi: sms ? 3 : 0 } };
    }
    case 'relocationRequired':
      return handoverRequired(message, config);
    case 'relocationRequest':
      return handoverRequest(message, config);
    case 'relocationRequestAcknowledge': {
      const value = {
        containers: {
          ...fromTargetContainer(message.targetToSourceTransparentContainer),
          newBssToOldBss: message.newBssToOldBssInformation,
        },
        profile: choiceOf(message, side),
        terminations: message.rabSetupList?.map((item) => terminationOf(item, side)) ?? [],
        failed: failedOf(message.rabFailedList, config),
      };
      return { $case: 'handoverAcknowledge', value };
    }
    case 'relocationFailure': {
      const containers = { newBssToOldBss: message.newBssToOldBssInformation, geranClassmark: message.geranClassmark };
      return { $case: 'handoverFailure', value: { cause: causeOf(message, config), containers } };
    }
    case 'relocationDetect':
      return { $case: 'handoverDetect', value: {} };
    case 'relocationComplete':
      return { $case: 'handoverComplete', value: { profile: { bearers: [] } } };
    case 'relocationCancel':
      return { $case: 'handoverCancel', value: { cause: causeOf(message, config, RANAP_CAUSE.relocationCancelled) } };
    case 'relocationCancelAcknowledge':
      return { $case: 'handoverCancelAcknowledge', value: {} };
    case 'rabAssignmentRequest': {
      const profile = { bearers: message.rabSetupOrModifyList?.map(bearerOf) ?? [] };
      return {
        $case: 'assignmentRequest',
        value: { profile, release: message.rabReleaseList?.map(idOf) ?? [], terminations: [] },
      };
    }
    case 'rabAssignmentResponse':
      return assignmentResult(message, side, config);
    case 'rabReleaseRequest':
      return (
        message.rabReleaseList && {
          $case: 'bearerReleaseRequest',
          value: { bearers: failedOf(message.rabReleaseList, config) },
        }
      );
    case 'securityModeCommand': {
      const security = securityOfUmts({
        integrity: message.integrityProtectionInformation,
        encryption: message.encryptionInformation,
      });
      security.newKeys = message.keyStatus === 'new';
      return { $case: 'securityCommand', value: { security, imeisvRequested: false } };
    }
    case 'securityModeComplete':
      return { $case: 'securityComplete', value: { profile: choiceOf(message, side) } };
    case 'securityModeReject':
      return { $case: 'securityReject', value: { cause: causeOf(message, config) } };
    case 'commonId':
      return { $case: 'commonId', value: { profile: subscriberOf(message) } };
    case 'ueSpecificInformationIndication':
      return { $case: 'ueInformation', value: { profile: subscriberOf(message) } };
    case 'cnInvokeTrace': {
      const value = fromCnInvokeTrace(message);
      return value && { $case: 'invokeTrace', value };
    }
    case 'iuReleaseRequest':
      return { $case: 'clearRequest', value: { cause: causeOf(message, config) } };
    case 'locationReportingControl':
    case 'locationReport':
    case 'cnDeactivateTrace':
    case 'errorIndication':
      return { $case: 'relayed', value: { radio: Radio.UMTS, name: message.type, message: bytes } };
    default:
      return undefined;
  }
}
