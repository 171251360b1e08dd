export { BitReader, BitWriter, MAX_LENGTH } from './bits.ts';
export {
  choice,
  type Components,
  type Flat,
  type Inline,
  optional,
  sequence,
  sequenceOf,
  type SequenceValue,
} from './constructed.ts';
export { bitField, type Bits, bitString, enumerated, integer, octetString, rawContents } from './simple.ts';
export {
  codec,
  type Codec,
  define,
  list,
  mapped,
  NotComprehended,
  readComplete,
  record,
  type Type,
  type Value,
  writeOpen,
} from './type.ts';
export type { ChoiceValue } from './constructed.ts';
