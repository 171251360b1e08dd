// Radio-neutral messages as RANAP.
import type { Config } from '@baton/config';
import {
  type AssignmentRequest,
  type AssignmentResult,
  carriesTraffic,
  type FailedBearer,
  type HandoverAcknowledge,
  type HandoverCommand,
  type HandoverRequest,
  type Profile,
  Radio,
  type RadioBody,
  radioOf,
  type SecurityCommand,
} from '@baton/contracts';
import { EncodeError } from '@baton/octets';
import {
  type CriticalityDiagnostics,
  encodeRanap,
  RANAP_CAUSE,
  type RanapMessage,
  type RanapMessageOf,
  ranapValues,
} from '@baton/protocols/ranap';
import { toRanapCause } from '../causes.ts';
import { umtsSecurity } from '../keys.ts';
import { toTargetContainer } from './container.ts';
import { toAssignmentItem, toRelocationItem } from './rabs.ts';
import { maySend, type RanapSide } from './side.ts';
import { toCnInvokeTrace } from './trace.ts';

/** The integrity algorithm of a mobile that is on GSM (25.413 §9.2.1.13). */
export const NO_INTEGRITY_ALGORITHM = 15;
/** The top bit of an Iu signalling connection identifier that the core network chose (25.413 §9.2.1.38). */
export const CHOSEN_BY_CN = 0x80_0000;

/** RANAP has no empty lists. */
const some = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined);
const named = (rabId: number): { rabId: number } => ({ rabId });

/** BSSMAP names no bearer, so its answers have id 0 for those that were asked for. */
function rabIds(ids: readonly number[], side: RanapSide): number[] {
  return ids.flatMap((id) => (id === 0 ? (some(side.memory?.bearers ?? []) ?? [1]) : id));
}

function withCauses(
  failed: readonly FailedBearer[],
  side: RanapSide,
  config: Config,
): { rabId: number; cause: number }[] | undefined {
  return some(
    failed.flatMap(({ id, cause }) =>
      rabIds([id], side).map((rabId) => ({ rabId, cause: toRanapCause(cause, config) })),
    ),
  );
}

function diagnostics(side: RanapSide, given?: Buffer): CriticalityDiagnostics | undefined {
  const encoded = given ?? side.memory?.criticalityDiagnostics;
  return encoded && ranapValues.criticalityDiagnostics.decode(encoded);
}

function subscriber({ imsi, snaAccess, uesbiIu, selectedPlmn }: Partial<Profile> = {}): Pick<
  RanapMessageOf<'commonId'>,
  'permanentNasUeId' | 'snaAccessInformation' | 'uesbiIu' | 'selectedPlmnId'
> {
  return {
    permanentNasUeId: imsi === undefined ? undefined : { imsi },
    snaAccessInformation: snaAccess && ranapValues.snaAccessInformation.decode(snaAccess),
    uesbiIu: uesbiIu && ranapValues.uesbiIu.decode(uesbiIu),
    selectedPlmnId: selectedPlmn,
  };
}

function relocationRequest(
  { cause, containers, profile, target, terminations }: HandoverRequest,
  side: RanapSide,
  config: Config,
): RanapMessage {
  if (!containers?.sourceToTarget) throw new EncodeError('containers', 'one for the target RNC');
  const { integrity, encryption } = umtsSecurity(profile?.security, profile?.chosen, config);
  const bearers = profile?.bearers.filter(carriesTraffic) ?? [];
  const { permanentNasUeId, snaAccessInformation, uesbiIu, selectedPlmnId } = subscriber(profile);
  return {
    type: 'relocationRequest',
    permanentNasUeId,
    cause: toRanapCause(cause, config, RANAP_CAUSE.relocationDesirableForRadioReasons),
    cnDomainIndicator: 'csDomain',
    sourceToTargetTransparentContainer: containers.sourceToTarget,
    rabSetupList: some(bearers.map((bearer) => toRelocationItem(bearer, terminations, side))),
    integrityProtectionInformation: integrity,
    encryptionInformation: encryption,
    iuSigConId: side.kind === 'Iu' ? side.iuSigConId : CHOSEN_BY_CN,
    snaAccessInformation,
    uesbiIu,
    // In a shared network, the target's identity names the network that is to serve the mobile (25.413 §8.7.2).
    selectedPlmnId: selectedPlmnId && (target?.plmn ?? selectedPlmnId),
  };
}

function relocationAcknowledge(
  { containers, profile, terminations, failed }: HandoverAcknowledge,
  side: RanapSide,
  config: Config,
): RanapMessage {
  const setUp = some(terminations.map(({ bearer }) => bearer)) ?? side.memory?.bearers ?? [];
  return {
    type: 'relocationRequestAcknowledge',
    targetToSourceTransparentContainer: toTargetContainer(containers),
    rabSetupList: some(
      rabIds(setUp, side)
        .filter((id) => !failed.some((each) => each.id === id))
        .map(named),
    ),
    rabFailedList: withCauses(failed, side, config),
    chosenIntegrityProtectionAlgorithm: profile?.chosen?.umtsIntegrity,
    chosenEncryptionAlgorithm: profile?.chosen?.umtsEncryption,
    criticalityDiagnostics: diagnostics(side),
    newBssToOldBssInformation: containers?.newBssToOldBss,
  };
}

function relocationCommand({ target, containers, released }: HandoverCommand, side: RanapSide): RanapMessage {
  const toRnc = target !== undefined && radioOf(target) === Radio.UMTS;
  return {
    type: 'relocationCommand',
    targetToSourceTransparentContainer: toRnc ? toTargetContainer(containers) : undefined,
    l3Information: toRnc ? undefined : containers?.targetToSource,
    rabRelocationReleaseList: some(released.map(named)),
    criticalityDiagnostics: diagnostics(side),
    interSystemInformationTransparentContainer: containers?.interSystem,
  };
}

function rabAssignmentRequest({ profile, release, terminations }: AssignmentRequest, side: RanapSide): RanapMessage {
  const bearers = profile?.bearers ?? [];
  // A signalling channel in place of a traffic channel is, in UMTS, the release of the RAB.
  const toRelease = [...release, ...bearers.filter((bearer) => !carriesTraffic(bearer)).map(({ id }) => id || 1)];
  if (bearers.length + release.length === 0) throw new EncodeError('bearers', 'one to set up or to release');
  return {
    type: 'rabAssignmentRequest',
    rabSetupOrModifyList: some(
      bearers.filter(carriesTraffic).map((bearer) => toAssignmentItem(bearer, terminations, side)),
    ),
    rabReleaseList: some(toRelease.map((rabId) => ({ rabId, cause: RANAP_CAUSE.normalRelease }))),
  };
}

function rabAssignmentResponse(
  { assigned, released, queued, failed }: AssignmentResult,
  side: RanapSide,
  config: Config,
): RanapMessage {
  return {
    type: 'rabAssignmentResponse',
    rabSetupOrModifiedList: some(
      rabIds(
        assigned.map(({ bearer }) => bearer),
        side,
      ).map(named),
    ),
    rabReleasedList: some(released.map(named)),
    rabQueuedList: some(rabIds(queued, side).map(named)),
    rabFailedList: withCauses(failed, side, config),
    criticalityDiagnostics: diagnostics(side),
  };
}

function securityModeCommand({ security }: SecurityCommand, config: Config): RanapMessage {
  const { integrity, encryption } = umtsSecurity(security, undefined, config);
  if (!integrity) throw new EncodeError('security', 'a key for integrity protection');
  return {
    type: 'securityModeCommand',
    integrityProtectionInformation: integrity,
    encryptionInformation: encryption,
    keyStatus: security?.newKeys === false ? 'old' : 'new',
  };
}

function translate({ $case, value }: RadioBody, side: RanapSide, config: Config): RanapMessage | undefined {
  switch ($case) {
    case 'dtap': {
      // Only the downlink has a SAPI (25.413 §8.23.2).
      const downlink = side.kind === 'Iu' || side.role === 'mscA';
      return {
        type: 'directTransfer',
        nasPdu: value.layer3,
        sapi: downlink ? (value.sapi === 3 ? 'sapi3' : 'sapi0') : undefined,
      };
    }
    case 'handoverRequest':
      return relocationRequest(value, side, config);
    case 'handoverAcknowledge':
      return relocationAcknowledge(value, side, config);
    case 'handoverCommand':
      return relocationCommand(value, side);
    case 'handoverReject':
      return {
        type: 'relocationPreparationFailure',
        cause: toRanapCause(value.cause, config),
        criticalityDiagnostics: diagnostics(side),
        interSystemInformationTransparentContainer: value.containers?.interSystem,
      };
    case 'handoverFailure':
      return {
        type: 'relocationFailure',
        cause: toRanapCause(value.cause, config),
        criticalityDiagnostics: diagnostics(side, value.criticalityDiagnostics),
        newBssToOldBssInformation: value.containers?.newBssToOldBss,
        geranClassmark: value.containers?.geranClassmark,
      };
    case 'handoverDetect':
      return { type: 'relocationDetect' };
    case 'handoverComplete':
      return { type: 'relocationComplete' };
    case 'handoverCancel':
      return { type: 'relocationCancel', cause: toRanapCause(value.cause, config, RANAP_CAUSE.relocationCancelled) };
    case 'handoverCancelAcknowledge':
      return { type: 'relocationCancelAcknowledge', criticalityDiagnostics: diagnostics(side) };
    case 'assignmentRequest':
      return rabAssignmentRequest(value, side);
    case 'assignmentResult':
      return rabAssignmentResponse(value, side, config);
    case 'queuing':
      return side.memory?.assigning
        ? { type: 'rabAssignmentResponse', rabQueuedList: rabIds([0], side).map(named) }
        : undefined;
    case 'bearerReleaseRequest':
      return { type: 'rabReleaseRequest', rabReleaseList: withCauses(value.bearers, side, config) };
    case 'securityCommand':
      return securityModeCommand(value, config);
    case 'securityComplete':
      return {
        type: 'securityModeComplete',
        chosenIntegrityProtectionAlgorithm: value.profile?.chosen?.umtsIntegrity ?? NO_INTEGRITY_ALGORITHM,
        chosenEncryptionAlgorithm: value.profile?.chosen?.umtsEncryption,
        criticalityDiagnostics: diagnostics(side),
      };
    case 'securityReject':
      return {
        type: 'securityModeReject',
        cause: toRanapCause(value.cause, config),
        criticalityDiagnostics: diagnostics(side, value.criticalityDiagnostics),
      };
    case 'commonId':
      return value.profile?.imsi === undefined ? undefined : { type: 'commonId', ...subscriber(value.profile) };
    case 'ueInformation':
      return (
        value.profile?.uesbiIu && {
          type: 'ueSpecificInformationIndication',
          uesbiIu: subscriber(value.profile).uesbiIu,
        }
      );
    case 'invokeTrace':
      return toCnInvokeTrace(value);
    case 'clearRequest':
      return { type: 'iuReleaseRequest', cause: toRanapCause(value.cause, config) };
    default:
      return undefined;
  }
}

/**
 * The RANAP form of a message: none where it has no form or may not be sent on that side, and two for a relocation
 * request with its trace. Throws a `CodecError` where it has a form but lacks what that needs.
 */
export function toRanap(body: RadioBody, side: RanapSide, config: Config): Buffer[] {
  if (body.$case === 'relayed') {
    return body.value.radio === Radio.UMTS && maySend(side, body.value.name) ? [body.value.message] : [];
  }
  const message = translate(body, side, config);
  if (!message || !maySend(side, message.type)) return [];
  const trace = body.$case === 'handoverRequest' && body.value.trace && toCnInvokeTrace(body.value.trace);
  return trace && maySend(side, trace.type) ? [encodeRanap(message), encodeRanap(trace)] : [encodeRanap(message)];
}
