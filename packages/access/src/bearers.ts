// The GSM view and the UMTS view of a bearer (29.010 §4.7.5, §4.8.5.4). What one radio was given is used as it is;
// only what is missing is derived.
import { type Bearer, BearerService, carriesTraffic, type Priority } from '@baton/contracts';
import {
  type AllocationOrRetentionPriority,
  type RabParameters,
  ranapValues,
  type UserPlaneInformation,
} from '@baton/protocols/ranap';

// Channel Type (48.008 §3.2.2.11).
const DATA = 2;
const SIGNALLING = 3;
const FULL_RATE = 0x08;
const MULTISLOT = 0x20;
const NON_TRANSPARENT = 0x40;
const RATE = 0x3f;

/** A full-rate channel with AMR, EFR or FR, in that order. */
const SPEECH_CHANNEL = Buffer.of(1, FULL_RATE, 0xa1, 0x91, 0x01);
const SIGNALLING_CHANNEL = Buffer.of(SIGNALLING, 0, 0);
/** Non-transparent, at 14.5 kbit/s on the radio. */
const DATA_CHANNEL = Buffer.of(DATA, FULL_RATE, NON_TRANSPARENT | 0x18);

/** The user rates of transparent data in bit/s, lowest first. Those above 14400 take several time slots. */
const TRANSPARENT_RATES = [
  { code: 0x13, rate: 1200 },
  { code: 0x12, rate: 2400 },
  { code: 0x11, rate: 4800 },
  { code: 0x10, rate: 9600 },
  { code: 0x18, rate: 14_400 },
  { code: 0x19, rate: 19_200 },
  { code: 0x1a, rate: 28_800 },
  { code: 0x1b, rate: 38_400 },
  { code: 0x1c, rate: 48_000 },
  { code: 0x1d, rate: 56_000 },
  { code: 0x1f, rate: 64_000 },
];
const SLOT_RATE = 14_400;

const NO_PRIORITY = 15;

const amrSubflow = (
  exponent: number,
  speechBits: number,
  silenceBits: number,
): RabParameters['sduParameters'][number] => ({
  residualBitErrorRatio: { mantissa: 1, exponent },
  deliveryOfErroneousSdu: 'noErrorDetectionConsideration',
  sduFormatInformationParameters: [{ subflowSduSize: speechBits }, { subflowSduSize: silenceBits }],
});

/** AMR at 12.2 kbit/s, with its bits in classes A, B and C (26.102 §5). */
const SPEECH_RAB: RabParameters = {
  trafficClass: 'conversational',
  rabAsymmetryIndicator: 'symmetricBidirectional',
  maxBitrate: [12_200],
  guaranteedBitRate: [12_200],
  deliveryOrder: 'deliveryOrderRequested',
  maxSduSize: 244,
  sduParameters: [
    { ...amrSubflow(6, 81, 39), sduErrorRatio: { mantissa: 7, exponent: 3 }, deliveryOfErroneousSdu: 'yes' },
    amrSubflow(3, 103, 0),
    { ...amrSubflow(3, 60, 0), residualBitErrorRatio: { mantissa: 5, exponent: 3 } },
  ],
  transferDelay: 80,
  sourceStatisticsDescriptor: 'speech',
};

function dataRab(channelType: Buffer): RabParameters {
  const octet = channelType[2] ?? NON_TRANSPARENT;
  const transparent = (octet & NON_TRANSPARENT) === 0;
  const slots = (channelType[1]! & 0xe0) === MULTISLOT ? (channelType[1]! & 7) + 1 : 1;
  // UMTS has non-transparent data at 1, 2 and 4 times 14.4 kbit/s (27.001 annex B).
  const rate = transparent
    ? (TRANSPARENT_RATES.find(({ code }) => code === (octet & RATE))?.rate ?? 9600)
    : SLOT_RATE * (slots > 2 ? 4 : slots);
  const maxSduSize = transparent ? Math.min(rate / 50, 640) : 576;
  return {
    trafficClass: transparent ? 'conversational' : 'streaming',
    rabAsymmetryIndicator: 'symmetricBidirectional',
    maxBitrate: [rate],
    guaranteedBitRate: [rate],
    deliveryOrder: 'deliveryOrderRequested',
    maxSduSize,
    sduParameters: [
      {
        residualBitErrorRatio: { mantissa: 1, exponent: transparent ? 4 : 3 },
        deliveryOfErroneousSdu: 'noErrorDetectionConsideration',
        ...(!transparent && { sduFormatInformationParameters: [{ subflowSduSize: maxSduSize }] }),
      },
    ],
    transferDelay: transparent ? 200 : 250,
    sourceStatisticsDescriptor: 'unknown',
  };
}

function dataChannel({ trafficClass, maxBitrate }: RabParameters): Buffer {
  if (trafficClass !== 'conversational') return DATA_CHANNEL;
  const { code, rate } = TRANSPARENT_RATES.find((row) => row.rate >= maxBitrate[0]!) ?? TRANSPARENT_RATES.at(-1)!;
  return Buffer.of(DATA, rate > SLOT_RATE ? MULTISLOT | (Math.ceil(rate / SLOT_RATE) - 1) : FULL_RATE, code);
}

export function serviceOfChannelType(channelType: Buffer): BearerService {
  const indicator = channelType[0]! & 0x0f;
  if (indicator === DATA) return BearerService.DATA;
  return indicator === SIGNALLING ? BearerService.SIGNALLING : BearerService.SPEECH;
}

export function serviceOfRab({ sourceStatisticsDescriptor }: RabParameters): BearerService {
  return sourceStatisticsDescriptor === 'speech' ? BearerService.SPEECH : BearerService.DATA;
}

export const isSpeech = ({ service }: Bearer): boolean =>
  service === BearerService.SPEECH || service === BearerService.UNSPECIFIED;

/** The bearer that a BSS gets, since it takes only one: that of highest priority, and then speech before data. */
export function gsmBearer(bearers: readonly Bearer[]): Bearer | undefined {
  if (bearers.length < 2) return bearers[0];
  const rank = (bearer: Bearer): number =>
    carriesTraffic(bearer) ? (bearer.priority?.level || NO_PRIORITY) * 2 + (isSpeech(bearer) ? 0 : 1) : Infinity;
  return bearers.reduce((best, bearer) => (rank(bearer) < rank(best) ? bearer : best));
}

/** The value of Channel Type. With no bearer, it asks for a signalling channel. */
export function channelTypeOf(bearer: Bearer | undefined): Buffer {
  if (bearer?.channelType) return bearer.channelType;
  if (!bearer || !carriesTraffic(bearer)) return SIGNALLING_CHANNEL;
  if (isSpeech(bearer)) return SPEECH_CHANNEL;
  return bearer.rabParameters ? dataChannel(ranapValues.rabParameters.decode(bearer.rabParameters)) : DATA_CHANNEL;
}

/** The RAB parameters of a bearer that carries traffic, with its priority. */
export function rabParametersOf(bearer: Bearer): RabParameters {
  const { priority } = bearer;
  let parameters = SPEECH_RAB;
  if (bearer.rabParameters) parameters = ranapValues.rabParameters.decode(bearer.rabParameters);
  else if (!isSpeech(bearer)) parameters = dataRab(channelTypeOf(bearer));
  if (!priority) return parameters;
  const allocationOrRetentionPriority: AllocationOrRetentionPriority = {
    priorityLevel: priority.level,
    preEmptionCapability: priority.mayPreempt ? 'mayTriggerPreEmption' : 'shallNotTriggerPreEmption',
    preEmptionVulnerability: priority.preemptable ? 'preEmptable' : 'notPreEmptable',
    queuingAllowed: priority.queuingAllowed ? 'queueingAllowed' : 'queueingNotAllowed',
  };
  return { ...parameters, allocationOrRetentionPriority };
}

export function priorityOfRab({ allocationOrRetentionPriority: given }: RabParameters): Priority | undefined {
  return (
    given && {
      level: given.priorityLevel,
      mayPreempt: given.preEmptionCapability === 'mayTriggerPreEmption',
      preemptable: given.preEmptionVulnerability === 'preEmptable',
      queuingAllowed: given.queuingAllowed === 'queueingAllowed',
    }
  );
}

/** Transparent data needs no frames of the Iu user plane; all else has them (25.415 §4.2). */
export function userPlaneOf(bearer: Bearer, { trafficClass }: RabParameters): UserPlaneInformation {
  const framed =
    bearer.userPlaneMode === undefined
      ? isSpeech(bearer) || trafficClass !== 'conversational'
      : bearer.userPlaneMode === 1;
  return {
    userPlaneMode: framed ? 'supportModeForPredefinedSduSizes' : 'transparentMode',
    upModeVersions: bearer.userPlaneVersions ?? (framed ? 0b11 : 0b01),
  };
}
