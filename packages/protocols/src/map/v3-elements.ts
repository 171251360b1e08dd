// What the arguments and results of version 3 are made of: 29.002 §17.7.1, §17.7.2 and §17.7.8.
import {
  bitString,
  enumerated,
  extensible,
  type Infer,
  integer,
  octetString,
  optional,
  sequenceOf,
  tagged,
} from '@baton/asn1/ber';
import { extensionContainer } from './extensions.ts';
import { isdnAddressString } from './identities.ts';

const MAX_BEARERS = 7;

export const octet = octetString(1);

/** A BIT STRING with named bits. It has no least size, since an encoder may drop trailing zeros (X.680 §22.7). */
export const namedBits = bitString(0, 16);

export const anApdu = extensible({
  accessNetworkProtocolId: enumerated(['ts3G-48006', 'ts3G-25413'], 1),
  signalInfo: octetString(1, 2560),
  extensionContainer: optional(extensionContainer),
});
export type AccessNetworkSignalInfo = Infer<typeof anApdu>;

export const rabId = integer(1, 255);
export const multicallBearerInfo = integer(1, MAX_BEARERS);
export const geranClassmark = octetString(2, 87);

/** RANAP's Integrity Protection Information or Encryption Information, in aligned PER. It holds a key. */
export const keyInformation = octetString(18, 100);
export const keyStatus = enumerated(['old', 'new']);

/** The value part of BSSMAP's Channel Type. */
export const radioResourceInformation = octetString(3, 13);

export const radioResourceList = sequenceOf(extensible({ radioResourceInformation, rabId }), 1, MAX_BEARERS);
export const relocationNumberList = sequenceOf(
  extensible({ handoverNumber: isdnAddressString, rabId }),
  1,
  MAX_BEARERS,
);
export const bssmapServiceHandoverList = sequenceOf(
  extensible({ bssmapServiceHandover: octet, rabId }),
  1,
  MAX_BEARERS,
);

export const allowedUmtsAlgorithms = extensible({
  integrityProtectionAlgorithms: optional(0, octetString(1, 9)),
  encryptionAlgorithms: optional(1, octetString(1, 9)),
  extensionContainer: optional(2, extensionContainer),
});

export const selectedUmtsAlgorithms = extensible({
  integrityProtectionAlgorithm: optional(0, octet),
  encryptionAlgorithm: optional(1, octet),
  extensionContainer: optional(2, extensionContainer),
});

export const chosenRadioResourceInformation = extensible({
  chosenChannelInfo: optional(0, octet),
  chosenSpeechVersion: optional(1, octet),
});

export const codec = octetString(1, 4);
export const aoipCodec = octetString(1, 3);

const codecs = (type: typeof codec) =>
  extensible({
    codec1: tagged(1, type),
    codec2: optional(2, type),
    codec3: optional(3, type),
    codec4: optional(4, type),
    codec5: optional(5, type),
    codec6: optional(6, type),
    codec7: optional(7, type),
    codec8: optional(8, type),
    extensionContainer: optional(9, extensionContainer),
  });

export const codecList = codecs(codec);
export const aoipCodecsList = codecs(aoipCodec);

export const supportedCodecsList = extensible({
  utranCodecList: optional(0, codecList),
  geranCodecList: optional(1, codecList),
  extensionContainer: optional(2, extensionContainer),
});

export const uesbiIu = extensible({
  uesbiIuA: optional(0, bitString(1, 128)),
  uesbiIuB: optional(1, bitString(1, 128)),
});

export const traceReference = octetString(1, 2);
export const traceType = integer(0, 255);
const traceDepth = enumerated(['minimum', 'medium', 'maximum']);
const traceDepthExtension = enumerated([
  'minimumWithoutVendorSpecificExtension',
  'mediumWithoutVendorSpecificExtension',
  'maximumWithoutVendorSpecificExtension',
]);

export const tracePropagationList = extensible({
  traceReference: optional(0, traceReference),
  traceType: optional(1, traceType),
  traceReference2: optional(2, octetString(3)),
  traceRecordingSessionReference: optional(3, octetString(2)),
  rncTraceDepth: optional(4, traceDepth),
  rncInterfaceList: optional(5, namedBits),
  mscSTraceDepth: optional(6, traceDepth),
  mscSInterfaceList: optional(7, namedBits),
  mscSEventList: optional(8, namedBits),
  mgwTraceDepth: optional(9, traceDepth),
  mgwInterfaceList: optional(10, namedBits),
  mgwEventList: optional(11, namedBits),
  rncTraceDepthExtension: optional(12, traceDepthExtension),
  mscSTraceDepthExtension: optional(13, traceDepthExtension),
  mgwTraceDepthExtension: optional(14, traceDepthExtension),
});

export const zoneCodeList = sequenceOf(octetString(2), 1, 10);

const csgSubscriptionData = extensible({
  csgId: bitString(27),
  expirationDate: optional(octetString(4)),
  extensionContainer: optional(extensionContainer),
  lipaAllowedApnList: optional(0, sequenceOf(octetString(2, 63), 1, 50)),
  plmnId: optional(1, octetString(3)),
});
export const csgSubscriptionDataList = sequenceOf(csgSubscriptionData, 1, 50);
