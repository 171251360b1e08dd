export {
  type AoipTransportLayerAddress,
  decodeCodecList,
  decodeSpeechCodec,
  encodeCodecList,
  encodeSpeechCodec,
  type SpeechCodec,
} from './aoip.ts';
export { BSSMAP_CAUSES, type BssmapCauseName, bssmapCauseName } from './cause.ts';
export type { CellDiscriminator, CellIdentification, CellIdentifier, CellIdentifierList } from './cells.ts';
export { decodeBssap, splitBssap } from './decode.ts';
export type { BssmapElements } from './elements.ts';
export { encodeBssap } from './encode.ts';
export type { MobileIdentity } from './identities.ts';
export type { BssapMessage, Bssmap, BssmapMessageName, Dtap, UnknownBssmap } from './messages.ts';
export {
  type ChannelType,
  decodeChannelType,
  decodeEncryptionInformation,
  type Dlci,
  encodeChannelType,
  encodeEncryptionInformation,
  type EncryptionInformation,
  type Priority,
} from './radio.ts';
export { missingElements } from './schema.ts';
