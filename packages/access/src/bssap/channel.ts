// The elements that ask for a channel, and those that report one.
import type { Bearer, Chosen, Profile, Termination } from '@baton/contracts';
import {
  type BssmapElements,
  type ChannelType,
  decodeChannelType,
  encodeChannelType,
  encodeSpeechCodec,
} from '@baton/protocols/bssap';
import { channelTypeOf, gsmBearer, serviceOfChannelType } from '../bearers.ts';
import { codecListOf } from './codecs.ts';
import type { BssapSide } from './side.ts';

type Elements = Partial<BssmapElements>;

/** What ASSIGNMENT REQUEST and HANDOVER REQUEST have in common. */
export type ChannelRequest = Pick<
  Elements,
  | 'channelType'
  | 'priority'
  | 'downlinkDtxFlag'
  | 'interferenceBandToBeUsed'
  | 'serviceHandover'
  | 'circuitIdentityCode'
  | 'aoipTransportLayerAddress'
  | 'codecList'
  | 'callIdentifier'
>;

/** BSSMAP names no bearer: a request makes the first, and an answer is about whichever was asked for. */
const FIRST_BEARER = 1;
export const REQUESTED_BEARER = 0;

const FULL_RATE = 0x08;
const HALF_RATE = 0x09;
/** The rates that leave the BSS a choice, but allow no change after the first allocation (48.008 §3.2.2.11). */
const FIXED_ONCE_CHOSEN = new Set([0x1a, 0x1b, 0x1f]);
const HALF_RATE_VERSION = 0x04;

/** 09.10 §4.5.5.2: with such a channel type, the chosen rate binds every later handover. */
function keepRate(type: ChannelType, chosenChannel: number | undefined): ChannelType {
  const rate = (chosenChannel ?? 0) & 0x0f;
  if (!FIXED_ONCE_CHOSEN.has(type.channelRateAndType) || (rate !== FULL_RATE && rate !== HALF_RATE)) return type;
  if (!('permittedSpeechVersions' in type)) return { ...type, channelRateAndType: rate };
  const versions = type.permittedSpeechVersions.filter((v) => ((v & HALF_RATE_VERSION) !== 0) === (rate === HALF_RATE));
  return versions.length > 0 ? { ...type, channelRateAndType: rate, permittedSpeechVersions: versions } : type;
}

/** Sets the elements of `request`. `chosenChannel` is given for a handover, not for a new assignment. */
export function requestChannel(
  request: ChannelRequest,
  profile: Profile | undefined,
  terminations: readonly Termination[],
  side: BssapSide,
  chosenChannel?: number,
): void {
  const bearer = gsmBearer(profile?.bearers ?? []);
  const channelType = keepRate(decodeChannelType(channelTypeOf(bearer)), chosenChannel);
  request.channelType = channelType;
  if (!bearer) return;
  const { priority } = bearer;
  request.priority = priority && {
    preemptionCapability: priority.mayPreempt,
    priorityLevel: priority.level,
    queuingAllowed: priority.queuingAllowed,
    preemptionVulnerability: priority.preemptable,
  };
  // 09.10 §4.5.5.4: for speech only.
  if ('permittedSpeechVersions' in channelType) request.downlinkDtxFlag = bearer.downlinkDtx;
  request.interferenceBandToBeUsed = bearer.interferenceBand;
  request.serviceHandover = bearer.bssmapServiceHandover;

  // The user plane is each MSC's own affair (49.008 §7), and a signalling channel has none.
  if (side.kind === 'E' || channelType.indicator === 'signalling') return;
  const termination = terminations.find((each) => each.bearer === bearer.id) ?? terminations[0];
  if (side.bearer === 'cic') {
    request.circuitIdentityCode = termination?.cic;
    return;
  }
  if (termination?.address !== undefined && termination.port !== undefined) {
    request.aoipTransportLayerAddress = { address: termination.address, port: termination.port };
  }
  request.codecList = codecListOf(channelType);
  request.callIdentifier = side.callIdentifier;
}

export function requestedBearer(request: ChannelRequest): Bearer {
  const channelType = encodeChannelType(request.channelType!);
  const { priority } = request;
  return {
    id: FIRST_BEARER,
    service: serviceOfChannelType(channelType),
    channelType,
    priority: priority && {
      level: priority.priorityLevel,
      mayPreempt: priority.preemptionCapability,
      preemptable: priority.preemptionVulnerability,
      queuingAllowed: priority.queuingAllowed,
    },
    downlinkDtx: request.downlinkDtxFlag,
    interferenceBand: request.interferenceBandToBeUsed,
    bssmapServiceHandover: request.serviceHandover,
  };
}

/** What a BSS chose, as an update of the profile. On the E interface the codec travels in MAP instead. */
export function reportedProfile(report: Elements, side: BssapSide): Profile {
  const { chosenEncryptionAlgorithm: gsmAlgorithm, chosenChannel: channel, speechVersion, speechCodec } = report;
  const aoipCodec = side.kind === 'A' && speechCodec ? encodeSpeechCodec(speechCodec) : undefined;
  if ((gsmAlgorithm ?? channel ?? speechVersion ?? aoipCodec) === undefined) return { bearers: [] };
  const chosen: Chosen = { gsmAlgorithm, channel, speechVersion, aoipCodec };
  return { chosen, bearers: [] };
}

export function reportedTermination(report: Elements, side: BssapSide): Termination {
  if (side.kind === 'E') return { bearer: REQUESTED_BEARER };
  const { circuitIdentityCode: cic, aoipTransportLayerAddress: rtp } = report;
  return { bearer: REQUESTED_BEARER, cic, address: rtp?.address, port: rtp?.port };
}
