export { abstractSyntaxOf, choice, either, EXTERNAL, external, union } from './choice.ts';
export { application, context, Cursor, isApplication, MAX_DEPTH, type Tag } from './element.ts';
export { anyElement, enumerated, flag, integer, namedInteger, objectIdentifier } from './primitives.ts';
export {
  explicit,
  extensible,
  optional,
  type Optional,
  record,
  sequence,
  type Sequence,
  sequenceOf,
  type UnknownElement,
} from './sequence.ts';
export { bitString, formatted, octetString } from './strings.ts';
export { decode, encode, implicit, type Infer, readAs, soleElement, tagged, type Type } from './type.ts';
