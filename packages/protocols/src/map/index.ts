export { HANDOVER_CONTEXTS, handoverContextVersion, isMapVersion, type MapVersion } from './contexts.ts';
export {
  decodeMapDialogue,
  encodeMapDialogue,
  isMapDialogue,
  type MapDialoguePdu,
  type MapUserAbortChoice,
} from './dialogue.ts';
export {
  decodeErrorParameter,
  encodeErrorParameter,
  ERROR_CODES,
  type ErrorName,
  errorName,
  type ErrorParameter,
} from './errors.ts';
export type { ExtensionContainer, PrivateExtension } from './extensions.ts';
export { type Address, type GlobalCellId, internationalNumber, type RncId } from './identities.ts';
export {
  type Argument,
  decodeArgument,
  decodeResult,
  encodeArgument,
  encodeResult,
  type Operation,
  type OperationName,
  operationName,
  OPERATIONS,
  type Result,
} from './operations.ts';
export type { ExternalSignalInfo } from './v2.ts';
export type { AccessNetworkSignalInfo } from './v3-elements.ts';
export { inferVersion } from './version.ts';
