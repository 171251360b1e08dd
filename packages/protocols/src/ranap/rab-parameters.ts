// RAB Parameters and their negotiation: 25.413 §9.2.1.3, §9.2.1.43, §9.2.1.44.
import { enumerated, integer, optional, sequence, sequenceOf, type Value } from '@baton/asn1/per';
import { extensions, group, ie } from './container.ts';

// One rate, or the downlink's and then the uplink's.
const maxBitrates = sequenceOf(integer(1, 16_000_000), 1, 2);
const guaranteedBitrates = sequenceOf(integer(0, 16_000_000), 1, 2);
const extendedBitrates = sequenceOf(integer(16_000_001, 256_000_000), 1, 2);
const supportedBitrates = sequenceOf(integer(1, 1_000_000_000, { extensible: true }), 1, 2);

const mantissa = integer(1, 9);

const sduFormat = group({
  subflowSduSize: optional(integer(0, 4095)),
  rabSubflowCombinationBitRate: optional(integer(0, 16_000_000)),
});

const subflow = group({
  sduErrorRatio: optional(sequence({ mantissa, exponent: integer(1, 6), iEExtensions: extensions() })),
  residualBitErrorRatio: sequence({ mantissa, exponent: integer(1, 8), iEExtensions: extensions() }),
  deliveryOfErroneousSdu: enumerated(['yes', 'no', 'noErrorDetectionConsideration']),
  sduFormatInformationParameters: optional(sequenceOf(sduFormat, 1, 64)),
});

export const allocationOrRetentionPriority = group({
  priorityLevel: integer(0, 15),
  preEmptionCapability: enumerated(['shallNotTriggerPreEmption', 'mayTriggerPreEmption']),
  preEmptionVulnerability: enumerated(['notPreEmptable', 'preEmptable']),
  queuingAllowed: enumerated(['queueingNotAllowed', 'queueingAllowed']),
});

export const rabParameters = group(
  {
    trafficClass: enumerated(['conversational', 'streaming', 'interactive', 'background'], []),
    rabAsymmetryIndicator: enumerated(
      [
        'symmetricBidirectional',
        'asymmetricUnidirectionalDownlink',
        'asymmetricUnidirectionalUplink',
        'asymmetricBidirectional',
      ],
      [],
    ),
    maxBitrate: maxBitrates,
    guaranteedBitRate: optional(guaranteedBitrates),
    deliveryOrder: enumerated(['deliveryOrderRequested', 'deliveryOrderNotRequested']),
    maxSduSize: integer(0, 32768),
    sduParameters: sequenceOf(subflow, 1, 7),
    transferDelay: optional(integer(0, 65535)),
    trafficHandlingPriority: optional(integer(0, 15)),
    allocationOrRetentionPriority: optional(allocationOrRetentionPriority),
    sourceStatisticsDescriptor: optional(enumerated(['speech', 'unknown'], [])),
    relocationRequirement: optional(enumerated(['lossless', 'none'], ['realtime'])),
  },
  {
    signallingIndication: ie(116, 'ignore', enumerated(['signalling'], [])),
    extendedGuaranteedBitrateList: ie(176, 'reject', extendedBitrates),
    extendedMaxBitrateList: ie(177, 'reject', extendedBitrates),
    supportedMaxBitrateList: ie(219, 'reject', supportedBitrates),
    supportedGuaranteedBitrateList: ie(218, 'reject', supportedBitrates),
  },
);

const alternativeType = enumerated(['unspecified', 'valueRange', 'discreteValues'], []);

export const altRabParameters = group(
  {
    altMaxBitrateInf: optional(
      sequence(
        { altMaxBitrateType: alternativeType, altMaxBitrates: optional(sequenceOf(maxBitrates, 1, 16)) },
        { extensible: true },
      ),
    ),
    altGuaranteedBitRateInf: optional(
      sequence(
        {
          altGuaranteedBitrateType: alternativeType,
          altGuaranteedBitrates: optional(sequenceOf(guaranteedBitrates, 1, 16)),
        },
        { extensible: true },
      ),
    ),
  },
  { alternativeRabConfiguration: ie(158, 'ignore', rabParameters) },
);

export const assRabParameters = group({
  assMaxBitrateInf: optional(maxBitrates),
  assGuaranteedBitRateInf: optional(guaranteedBitrates),
});

export type RabParameters = Value<typeof rabParameters>;
export type AllocationOrRetentionPriority = Value<typeof allocationOrRetentionPriority>;
