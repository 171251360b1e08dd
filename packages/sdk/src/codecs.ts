// `import ... from 'baton'`. These names are promised to other programs: add to them, and change none.
export { CodecError, DecodeError, EncodeError, hexReplacer } from '@baton/octets';
export { type BssapMessage, decodeBssap, encodeBssap } from '@baton/protocols/bssap';
export { decodeIpa, encodeIpa } from '@baton/protocols/ipa';
export { decodeIsup, encodeIsup, type IsupMessage } from '@baton/protocols/isup';
export { decodeLayer3, encodeLayer3, type Layer3Message } from '@baton/protocols/layer3';
export { decodeM3ua, encodeM3ua, type M3uaMessage } from '@baton/protocols/m3ua';
export {
  type Argument as MapArgument,
  decodeArgument as decodeMapArgument,
  decodeResult as decodeMapResult,
  encodeArgument as encodeMapArgument,
  encodeResult as encodeMapResult,
  type Result as MapResult,
} from '@baton/protocols/map';
export { decodeNested as decode, encodeNested as encode, type Layer } from '@baton/protocols/nested';
export { decodeRanap, encodeRanap, type RanapMessage } from '@baton/protocols/ranap';
export { decodeSccp, encodeSccp, type SccpMessage } from '@baton/protocols/sccp';
export { decodeTcap, encodeTcap, type TcapMessage } from '@baton/protocols/tcap';
