// The transaction portion: Q.773 §4.2.1.
import {
  anyElement,
  application,
  encode,
  implicit,
  type Infer,
  isApplication,
  namedInteger,
  octetString,
  optional,
  record,
  sequence,
  soleElement,
  union,
} from '@baton/asn1/ber';
import { EncodeError } from '@baton/octets';
import { componentPortion } from './components.ts';
import { abortPortion, dialoguePortion, unidialoguePortion } from './dialogue.ts';

export const otid = implicit(application(8), octetString(1, 4));
export const dtid = implicit(application(9), octetString(1, 4));

const pAbortCause = namedInteger([
  'unrecognizedMessageType',
  'unrecognizedTransactionId',
  'badlyFormattedTransactionPortion',
  'incorrectTransactionPortion',
  'resourceLimitation',
]);

const portions = { dialoguePortion: optional(dialoguePortion), components: optional(componentPortion) };

export const LAYOUTS = {
  unidirectional: { dialoguePortion: optional(unidialoguePortion), components: componentPortion },
  begin: { otid, ...portions },
  end: { dtid, ...portions },
  continue: { otid, dtid, ...portions },
  abort: {
    dtid,
    pAbortCause: optional(implicit(application(10), pAbortCause)),
    dialoguePortion: optional(abortPortion),
  },
};

export const MESSAGES = {
  unidirectional: implicit(application(1), sequence(LAYOUTS.unidirectional)),
  begin: implicit(application(2), sequence(LAYOUTS.begin)),
  end: implicit(application(4), sequence(LAYOUTS.end)),
  continue: implicit(application(5), sequence(LAYOUTS.continue)),
  abort: implicit(application(7), sequence(LAYOUTS.abort)),
};

const knownMessage = union(MESSAGES);

export type KnownMessage = Infer<typeof knownMessage>;
export type TcapMessage = KnownMessage | { type: 'unknown'; octets: Buffer };
export type MessageType = TcapMessage['type'];
export type Begin = Extract<TcapMessage, { type: 'begin' }>;
export type Continue = Extract<TcapMessage, { type: 'continue' }>;
export type End = Extract<TcapMessage, { type: 'end' }>;
export type Abort = Extract<TcapMessage, { type: 'abort' }>;
export type PAbortCause = Infer<typeof pAbortCause>;

/** Refuses a message that is damaged anywhere. A service that must answer damage calls `receiveTcap`. */
export function decodeTcap(bytes: Buffer): TcapMessage {
  const cursor = soleElement(bytes, 'TCAP message');
  if (!knownMessage.tags.includes(cursor.tag)) {
    if (!cursor.constructed || !isApplication(cursor.tag)) cursor.fail('has the wrong tag');
    return { type: 'unknown', octets: bytes };
  }
  const message = knownMessage.read(cursor);
  if (hasTwoReasons(message)) cursor.fail('has two reasons', 0);
  return message;
}

export function encodeTcap(message: TcapMessage): Buffer {
  record(message, 'tcap');
  if (message.type === 'unknown') return encode(anyElement, message.octets, 'tcap.octets');
  if (hasTwoReasons(message)) throw new EncodeError('tcap', 'pAbortCause or dialoguePortion, not both');
  // A component portion is never empty, so an empty list means that there is none.
  const { components } = message as Begin;
  const empty = Array.isArray(components) && components.length === 0;
  return encode(knownMessage, empty ? ({ ...message, components: undefined } as KnownMessage) : message, 'tcap');
}

export function hasTwoReasons(message: { pAbortCause?: unknown; dialoguePortion?: unknown }): boolean {
  return message.pAbortCause !== undefined && message.dialoguePortion !== undefined;
}
