export type { Component, Invoke, Problem, Reject, ReturnError, ReturnResult } from './components.ts';
export type { DialoguePdu } from './dialogue.ts';
export {
  type Abort,
  type Begin,
  type Continue,
  decodeTcap,
  encodeTcap,
  type End,
  type KnownMessage,
  type MessageType,
  type PAbortCause,
  type TcapMessage,
} from './message.ts';
export { peekTcap, type TcapHeader } from './peek.ts';
export {
  type ComponentDamage,
  type DialogueDamage,
  type Received,
  receiveTcap,
  type TransactionDamage,
} from './receive.ts';
