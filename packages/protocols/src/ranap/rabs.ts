// The lists of radio access bearers: 25.413 §9.1.3 to §9.1.12.
import { bitField, enumerated, integer, octetString, optional, sequenceOf, type Value } from '@baton/asn1/per';
import { cause } from './cause.ts';
import { group, ie } from './container.ts';
import { itemList, pairList } from './lists.ts';
import { altRabParameters, assRabParameters, rabParameters } from './rab-parameters.ts';
import { iuTransportAssociation, transportLayerAddress } from './transport.ts';

export const rabId = bitField(8);
const nasSynchronisationIndicator = optional(bitField(4));

export const serviceHandover = enumerated(
  ['handoverToGsmShouldBePerformed', 'handoverToGsmShouldNotBePerformed', 'handoverToGsmShallNotBePerformed'],
  [],
);

const userPlaneInformation = group({
  userPlaneMode: enumerated(['transparentMode', 'supportModeForPredefinedSduSizes'], []),
  /** The lowest bit is version 1. */
  upModeVersions: bitField(16),
});

// Only the packet domain sends these, but they sit among the fields that both domains use.
const dataVolumeReportingIndication = optional(enumerated(['doReport', 'doNotReport']));
const pdpTypeInformation = optional(sequenceOf(enumerated(['empty', 'ppp', 'ospIhoss', 'ipv4', 'ipv6'], []), 1, 2));
const sequenceNumber = optional(integer(0, 65535));
const gtpSequenceNumbers = { dlGtpPduSequenceNumber: sequenceNumber, ulGtpPduSequenceNumber: sequenceNumber };
const dataVolume = group({
  dlUnsuccessfullyTransmittedDataVolume: integer(0, 4294967295),
  dataVolumeReference: optional(integer(0, 255)),
});
const dlDataVolumes = optional(sequenceOf(dataVolume, 1, 2));

const requestExtensions = {
  altRabParameters: ie(89, 'ignore', altRabParameters),
  geranBscContainer: ie(107, 'ignore', octetString()),
};
const answer = {
  rabId,
  transportLayerAddress: optional(transportLayerAddress),
  iuTransportAssociation: optional(iuTransportAssociation),
};
const answerExtensions = { assRabParameters: ie(90, 'ignore', assRabParameters) };

export const rabSetupListRelocReq = itemList(
  47,
  'reject',
  group(
    {
      rabId,
      nasSynchronisationIndicator,
      rabParameters,
      dataVolumeReportingIndication,
      pdpTypeInformation,
      userPlaneInformation,
      transportLayerAddress,
      iuTransportAssociation,
      serviceHandover: optional(serviceHandover),
    },
    requestExtensions,
  ),
);

export const rabSetupListRelocReqAck = itemList(48, 'reject', group(answer, answerExtensions));

export const rabSetupOrModifyList = pairList(
  53,
  group({
    rabId,
    nasSynchronisationIndicator,
    rabParameters: optional(rabParameters),
    userPlaneInformation: optional(userPlaneInformation),
    transportLayerInformation: optional(group({ transportLayerAddress, iuTransportAssociation })),
    serviceHandover: optional(serviceHandover),
  }),
  group(
    {
      pdpTypeInformation,
      dataVolumeReportingIndication,
      ...gtpSequenceNumbers,
      dlNPduSequenceNumber: sequenceNumber,
      ulNPduSequenceNumber: sequenceNumber,
    },
    requestExtensions,
  ),
);

export const rabSetupOrModifiedList = itemList(51, 'ignore', group({ ...answer, dlDataVolumes }, answerExtensions));
export const rabFailedList = itemList(34, 'ignore', group({ rabId, cause }));
export const rabQueuedList = itemList(37, 'ignore', group({ rabId }));
export const rabReleaseList = itemList(40, 'ignore', group({ rabId, cause }));
export const rabReleasedList = itemList(42, 'ignore', group({ rabId, dlDataVolumes, ...gtpSequenceNumbers }));
export const rabRelocationReleaseList = itemList(45, 'ignore', group({ rabId }));

export type ServiceHandover = Value<typeof serviceHandover>;
export type UserPlaneInformation = Value<typeof userPlaneInformation>;
export type RabSetupItemRelocReq = Value<typeof rabSetupListRelocReq>[number];
export type RabSetupOrModifyItem = Value<typeof rabSetupOrModifyList>[number];
