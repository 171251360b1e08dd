// Arguments and results of version 3: 29.002 §17.7.1. Fields are in their order on the wire, which is not tag order.
import { extensible, flag, octetString, optional, tagged } from '@baton/asn1/ber';
import { extensionContainer } from './extensions.ts';
import { globalCellId, imsi, isdnAddressString, rncId, tbcdString } from './identities.ts';
import * as element from './v3-elements.ts';

const imeisv = tbcdString(8);

export const prepareHoArg = tagged(
  3,
  extensible({
    targetCellId: optional(0, globalCellId),
    hoNumberNotRequired: optional(flag),
    targetRncId: optional(1, rncId),
    anApdu: optional(2, element.anApdu),
    multipleBearerRequested: optional(3, flag),
    imsi: optional(4, imsi),
    integrityProtectionInfo: optional(5, element.keyInformation),
    encryptionInfo: optional(6, element.keyInformation),
    radioResourceInformation: optional(7, element.radioResourceInformation),
    allowedGsmAlgorithms: optional(9, element.octet),
    allowedUmtsAlgorithms: optional(10, element.allowedUmtsAlgorithms),
    radioResourceList: optional(11, element.radioResourceList),
    extensionContainer: optional(8, extensionContainer),
    rabId: optional(12, element.rabId),
    bssmapServiceHandover: optional(13, element.octet),
    ranapServiceHandover: optional(14, element.octet),
    bssmapServiceHandoverList: optional(15, element.bssmapServiceHandoverList),
    asciCallReference: optional(20, tbcdString(1, 8)),
    geranClassmark: optional(16, element.geranClassmark),
    iuCurrentlyUsedCodec: optional(17, element.codec),
    iuSupportedCodecsList: optional(18, element.supportedCodecsList),
    rabConfigurationIndicator: optional(19, flag),
    uesbiIu: optional(21, element.uesbiIu),
    imeisv: optional(22, imeisv),
    alternativeChannelType: optional(23, element.radioResourceInformation),
    tracePropagationList: optional(25, element.tracePropagationList),
    aoipSupportedCodecsListAnchor: optional(26, element.aoipCodecsList),
    regionalSubscriptionData: optional(27, element.zoneCodeList),
    lclsGlobalCallReference: optional(28, octetString(13, 15)),
    lclsNegotiation: optional(29, element.namedBits),
    lclsConfigurationPreference: optional(30, element.namedBits),
    csgSubscriptionDataList: optional(31, element.csgSubscriptionDataList),
  }),
);

export const prepareHoRes = tagged(
  3,
  extensible({
    handoverNumber: optional(0, isdnAddressString),
    relocationNumberList: optional(1, element.relocationNumberList),
    anApdu: optional(2, element.anApdu),
    multicallBearerInfo: optional(3, element.multicallBearerInfo),
    multipleBearerNotSupported: optional(flag),
    selectedUmtsAlgorithms: optional(5, element.selectedUmtsAlgorithms),
    chosenRadioResourceInformation: optional(6, element.chosenRadioResourceInformation),
    extensionContainer: optional(4, extensionContainer),
    iuSelectedCodec: optional(7, element.codec),
    iuAvailableCodecsList: optional(8, element.codecList),
    aoipSelectedCodecTarget: optional(9, element.aoipCodec),
    aoipAvailableCodecsListMap: optional(10, element.aoipCodecsList),
  }),
);

export const prepareSubsequentHoArg = tagged(
  3,
  extensible({
    targetCellId: optional(0, globalCellId),
    targetMscNumber: tagged(1, isdnAddressString),
    targetRncId: optional(2, rncId),
    anApdu: optional(3, element.anApdu),
    selectedRabId: optional(4, element.rabId),
    extensionContainer: optional(5, extensionContainer),
    geranClassmark: optional(6, element.geranClassmark),
    rabConfigurationIndicator: optional(7, flag),
  }),
);

export const prepareSubsequentHoRes = tagged(
  3,
  extensible({ anApdu: element.anApdu, extensionContainer: optional(0, extensionContainer) }),
);

export const processAccessSignallingArg = tagged(
  3,
  extensible({
    anApdu: element.anApdu,
    selectedUmtsAlgorithms: optional(1, element.selectedUmtsAlgorithms),
    selectedGsmAlgorithm: optional(2, element.octet),
    chosenRadioResourceInformation: optional(3, element.chosenRadioResourceInformation),
    selectedRabId: optional(4, element.rabId),
    extensionContainer: optional(0, extensionContainer),
    iuSelectedCodec: optional(5, element.codec),
    iuAvailableCodecsList: optional(6, element.codecList),
    aoipSelectedCodecTarget: optional(7, element.aoipCodec),
    aoipAvailableCodecsListMap: optional(8, element.aoipCodecsList),
  }),
);

export const forwardAccessSignallingArg = tagged(
  3,
  extensible({
    anApdu: element.anApdu,
    integrityProtectionInfo: optional(0, element.keyInformation),
    encryptionInfo: optional(1, element.keyInformation),
    keyStatus: optional(2, element.keyStatus),
    allowedGsmAlgorithms: optional(4, element.octet),
    allowedUmtsAlgorithms: optional(5, element.allowedUmtsAlgorithms),
    radioResourceInformation: optional(6, element.radioResourceInformation),
    extensionContainer: optional(3, extensionContainer),
    radioResourceList: optional(7, element.radioResourceList),
    bssmapServiceHandover: optional(9, element.octet),
    ranapServiceHandover: optional(8, element.octet),
    bssmapServiceHandoverList: optional(10, element.bssmapServiceHandoverList),
    currentlyUsedCodec: optional(11, element.codec),
    iuSupportedCodecsList: optional(12, element.supportedCodecsList),
    rabConfigurationIndicator: optional(13, flag),
    iuSelectedCodec: optional(14, element.codec),
    alternativeChannelType: optional(15, element.radioResourceInformation),
    tracePropagationList: optional(17, element.tracePropagationList),
    aoipSupportedCodecsListAnchor: optional(18, element.aoipCodecsList),
    aoipSelectedCodecTarget: optional(19, element.aoipCodec),
    uesbiIu: optional(20, element.uesbiIu),
    imeisv: optional(21, imeisv),
  }),
);

export const sendEndSignalArg = tagged(
  3,
  extensible({ anApdu: element.anApdu, extensionContainer: optional(0, extensionContainer) }),
);

export const sendEndSignalRes = extensible({ extensionContainer: optional(0, extensionContainer) });
