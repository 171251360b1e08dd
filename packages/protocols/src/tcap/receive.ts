// Which sublayer a damaged message concerns, and what that sublayer answers: Q.774 §3.2.2.2 and §3.3.4.
import { Cursor, readAs, sequence, soleElement, type Type } from '@baton/asn1/ber';
import { DecodeError } from '@baton/octets';
import { type Component, component, COMPONENTS, invokeId, type Reject } from './components.ts';
import { decodeTcap, hasTwoReasons, type KnownMessage, LAYOUTS, type PAbortCause } from './message.ts';
import { peekTcap, type TcapHeader } from './peek.ts';

/** Nothing is usable. Send a P-Abort to `header.otid`, if there is one; end the transaction `header.dtid`, if any. */
export interface TransactionDamage {
  damage: 'transaction';
  header: TcapHeader;
  pAbortCause: PAbortCause;
  error: DecodeError;
}

/** `message` has its transaction portion only. Abort the dialogue, with an ABRT from the service provider. */
export interface DialogueDamage {
  damage: 'dialogue';
  message: KnownMessage;
  error: DecodeError;
}

/** `message` has the components before the damaged one; those after it are discarded. The dialogue goes on. */
export interface ComponentDamage {
  damage: 'component';
  message: KnownMessage;
  /** Absent if the damaged component is of no known type. */
  componentType?: Component['type'];
  /** The answer. Absent if the damaged component is itself a Reject, which is never answered. */
  reject?: Reject;
  error: DecodeError;
}

export type Received =
  | { damage?: undefined; message: KnownMessage }
  | TransactionDamage
  | DialogueDamage
  | ComponentDamage;

/** Decodes as much of a message as Q.774 lets its receiver use. It never throws on damage. */
export function receiveTcap(bytes: Buffer): Received {
  const message = attempt(() => decodeTcap(bytes));
  return message instanceof DecodeError || message.type === 'unknown' ? diagnose(bytes) : { message };
}

function attempt<T>(read: () => T): T | DecodeError {
  try {
    return read();
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}

/** Leaves a portion unread: its value is a cursor that points at it. */
function deferred(type: Type<unknown>): Type<Cursor> {
  return { ...type, read: (cursor) => Object.assign(new Cursor(cursor.bytes, ''), cursor) };
}

interface Outline {
  dialoguePortion?: Cursor;
  components?: Cursor;
}

const OUTLINES = new Map(
  Object.entries(LAYOUTS).map(([type, layout]) => {
    const fields = Object.entries<Type<unknown>>(layout).map(([name, field]) => [
      name,
      name === 'dialoguePortion' || name === 'components' ? deferred(field) : field,
    ]);
    return [type, sequence(Object.fromEntries(fields)) as Type<Outline>];
  }),
);

function diagnose(bytes: Buffer): Received {
  const header = peekTcap(bytes);
  const { type } = header;
  const abort = (pAbortCause: PAbortCause, error: DecodeError): Received => ({
    damage: 'transaction',
    header,
    pAbortCause,
    error,
  });
  if (type === 'unknown')
    return abort('unrecognizedMessageType', new DecodeError('TCAP message is of no known type', 0));

  const framing = attempt(() => checkFraming(soleElement(bytes, type)));
  if (framing instanceof DecodeError) return abort('badlyFormattedTransactionPortion', framing);
  const outline = attempt(() => OUTLINES.get(type)!.read(soleElement(bytes, type)));
  if (outline instanceof DecodeError) return abort('incorrectTransactionPortion', outline);
  if (hasTwoReasons(outline)) return abort('incorrectTransactionPortion', new DecodeError('abort has two reasons', 0));

  const { dialoguePortion, components, ...transaction } = outline;
  const message = { type, ...transaction } as KnownMessage;
  if (dialoguePortion) {
    const pdu = attempt(() => LAYOUTS[type].dialoguePortion.read(dialoguePortion));
    if (pdu instanceof DecodeError) return { damage: 'dialogue', message, error: pdu };
    Object.assign(message, { dialoguePortion: pdu });
  }
  // The message did not decode, and only the components are left to blame.
  if (!components!.constructed) {
    return abort('badlyFormattedTransactionPortion', new DecodeError('components is primitive', components!.start));
  }
  return salvage(message, components!);
}

/** Checks that the lengths of the elements inside the cursor's add up. */
function checkFraming(cursor: Cursor): void {
  const { contents, end } = cursor;
  for (let offset = contents; offset < end; offset = cursor.next) cursor.seek(offset, end);
}

function salvage(transaction: KnownMessage, cursor: Cursor): ComponentDamage {
  const { bytes, end } = cursor;
  const components: Component[] = [];
  for (let offset = cursor.contents; ;) {
    const start = offset;
    const outcome = attempt(() => {
      cursor.field = 'component';
      cursor.seek(start, end);
      offset = cursor.next;
      return readAs(component, cursor);
    });
    if (outcome instanceof DecodeError) {
      const message = { ...transaction, components } as KnownMessage;
      return { damage: 'component', message, ...refusal(bytes, start, end), error: outcome };
    }
    components.push(outcome);
  }
}

/** The general problems of Q.772 §3.7.1. */
function refusal(bytes: Buffer, start: number, end: number): Pick<ComponentDamage, 'componentType' | 'reject'> {
  const reject = (id: number | null, generalProblem: Reject['problem']['generalProblem'] & string): Reject => ({
    type: 'reject',
    invokeId: id,
    problem: { generalProblem },
  });
  const cursor = new Cursor(bytes, 'component');
  const length = attempt(() => cursor.header(start, end));
  if (length instanceof DecodeError) return { reject: reject(null, 'badlyStructuredComponent') };
  const types = Object.keys(COMPONENTS) as Component['type'][];
  const componentType = types.find((type) => COMPONENTS[type].tags[0] === cursor.tag);
  if (!componentType) return { reject: reject(null, 'unrecognizedComponent') };
  if (componentType === 'reject') return { componentType };

  const id = attempt(() => {
    cursor.seek(cursor.contents, length < 0 ? end : Math.min(end, cursor.contents + length));
    return readAs(invokeId, cursor);
  });
  const framing = attempt(() => {
    cursor.seek(start, end);
    checkFraming(cursor);
  });
  const problem = framing instanceof DecodeError ? 'badlyStructuredComponent' : 'mistypedComponent';
  return { componentType, reject: reject(id instanceof DecodeError ? null : id, problem) };
}
