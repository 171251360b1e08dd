// The types of the messages, derived from their layouts.
import type { Coding } from './formats.ts';
import type { Header, TransactionIdentifier } from './header.ts';
import type {
  CALL_CONTROL,
  MOBILITY_MANAGEMENT,
  RADIO_RESOURCES,
  SHORT_MESSAGES,
  SUPPLEMENTARY_SERVICES,
} from './messages.ts';

/** An optional element that is unknown, repeated, out of sequence or faulty, and so ignored: 24.008 §8.6, §8.7.1. */
export interface UnknownElement {
  /** With its identifier and length. */
  octets: Buffer;
  /** The known element that it precedes, if any. */
  before?: string;
}

type Values<Codings> = { [Name in keyof Codings]: Codings[Name] extends Coding<infer T> ? T : never };

type Messages<Layouts, Head> = {
  [Type in keyof Layouts]: { type: Type; unknownElements?: UnknownElement[] } & Head &
    (Layouts[Type] extends { mandatory: infer Codings } ? Values<Codings> : unknown) &
    (Layouts[Type] extends { optional: infer Codings } ? Partial<Values<Codings>> : unknown);
}[keyof Layouts];

type Skippable = Pick<Header, 'skipIndicator'>;
type Sequenced = Pick<Header, 'sendSequenceNumber'>;
type InTransaction = { transactionIdentifier: TransactionIdentifier };

export type MobilityManagementMessage = Messages<typeof MOBILITY_MANAGEMENT, Skippable & Sequenced>;
export type CallControlMessage = Messages<typeof CALL_CONTROL, InTransaction & Sequenced>;

export type Layer3Message =
  | MobilityManagementMessage
  | CallControlMessage
  | Messages<typeof RADIO_RESOURCES, Skippable>
  | Messages<typeof SHORT_MESSAGES, InTransaction>
  | Messages<typeof SUPPLEMENTARY_SERVICES, InTransaction & Sequenced>
  | ({ type: 'unknown'; body: Buffer } & Header);

export type Layer3<Type extends Layer3Message['type']> = Extract<Layer3Message, { type: Type }>;
