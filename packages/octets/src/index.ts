export { decodeDigits, decodePlmn, encodeDigits, encodePlmn, type Plmn } from './digits.ts';
export { CodecError, DecodeError, EncodeError } from './errors.ts';
export { Reader } from './reader.ts';
export { hexReplacer, octets, uint } from './values.ts';
export { Writer } from './writer.ts';
