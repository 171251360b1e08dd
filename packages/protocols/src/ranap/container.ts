// The containers of information elements: 25.413 §9.3.7.
import {
  type BitReader,
  type BitWriter,
  type Components,
  enumerated,
  type Inline,
  integer,
  list,
  NotComprehended,
  rawContents,
  readComplete,
  record,
  sequence,
  type SequenceValue,
  type Type,
  type Value,
  writeOpen,
} from '@baton/asn1/per';
import { EncodeError, uint } from '@baton/octets';

export const criticality = enumerated(['reject', 'ignore', 'notify']);
export type Criticality = Value<typeof criticality>;

export const protocolIeId = integer(0, 65535);

/** A row of a table of IEs. */
export interface Ie<T = unknown, C extends Criticality = Criticality, Mandatory extends boolean = boolean> {
  readonly id: number;
  readonly criticality: C;
  readonly type: Type<T>;
  readonly mandatory: Mandatory;
}

export type IeTable = Record<string, Ie>;

export function mandatory<T, C extends Criticality>(id: number, criticality: C, type: Type<T>): Ie<T, C, true> {
  return { id, criticality, type, mandatory: true };
}

/** An optional or conditional IE. */
export function ie<T>(id: number, criticality: Criticality, type: Type<T>): Ie<T, Criticality, false> {
  return { id, criticality, type, mandatory: false };
}

/** The entry of a list that made the list unreadable. */
export interface ItemFault {
  id: number;
  criticality: Criticality;
  /** Counts from 0. */
  index: number;
  typeOfError: 'notUnderstood' | 'missing';
}

/** An IE that is kept as it came: its id or its value is not comprehended (§10.3.1), or it is misplaced. */
export interface UnknownIe {
  id: number;
  criticality: Criticality;
  value: Buffer;
  /** Its place in the container, from 0. Without one it goes last. */
  position?: number;
  /** A known IE, repeated or out of order (§10.3.6). */
  misplaced?: true;
  item?: ItemFault;
}

export class ItemNotComprehended extends NotComprehended {
  readonly item: ItemFault;

  constructor(item: ItemFault, offset: number) {
    super(`list item ${item.id} is not comprehended`, offset);
    this.item = item;
  }
}

// A receiver goes on without a mandatory IE whose criticality is not reject (§10.3.5), so its field may be absent.
type Assured = { mandatory: true; criticality: 'reject' };
type Fields<Table extends IeTable> = {
  -readonly [K in keyof Table as Table[K] extends Assured ? K : never]: Value<Table[K]['type']>;
} & { -readonly [K in keyof Table as Table[K] extends Assured ? never : K]?: Value<Table[K]['type']> };

export interface Departures {
  /**
   * Criticalities that came other than the table has them, as from another release, by field name (or `procedure`, or
   * a list's `item`). The decoder notes them so that the message encodes back to the same octets.
   */
  receivedCriticality?: Record<string, Criticality>;
}

export function noteCriticality(value: Departures, name: string, received: Criticality, expected: Criticality): void {
  if (received !== expected) (value.receivedCriticality ??= {})[name] = received;
}

export function writeCriticality(writer: BitWriter, value: Departures, name: string, expected: Criticality): void {
  criticality.write(writer, value.receivedCriticality?.[name] ?? expected, 'receivedCriticality');
}

export type IeFields<Table extends IeTable> = Fields<Table> &
  Departures & {
    unknownIes?: UnknownIe[];
    /** The ids of mandatory IEs that did not come. The encoder leaves a mandatory IE out only if it is named here. */
    missingIes?: number[];
  };
export type ExtensionFields<Table extends IeTable> = Fields<Table> & Departures & { unknownExtensions?: UnknownIe[] };

export const MAX_IES = 65535;

function writeUnknown(writer: BitWriter, unknown: Record<string, unknown>): void {
  protocolIeId.write(writer, unknown.id, 'id');
  criticality.write(writer, unknown.criticality, 'criticality');
  writeOpen(rawContents, writer, unknown.value, 'value');
}

const NONE: readonly Record<string, unknown>[] = [];

class Container<T> implements Inline<T> {
  readonly kind = 'inline';
  readonly rows: readonly (Ie & { name: string; rank: number })[];
  readonly #byId: ReadonlyMap<number, Ie & { name: string; rank: number }>;
  readonly #mandatory: readonly (Ie & { name: string })[];
  readonly unknownKey: 'unknownIes' | 'unknownExtensions';
  readonly #min: number;
  readonly isPresent?: (value: Record<string, unknown>) => boolean;

  constructor(table: IeTable, unknownKey: 'unknownIes' | 'unknownExtensions') {
    this.rows = Object.entries(table).map(([name, row], rank) => ({ ...row, name, rank }));
    this.#byId = new Map(this.rows.map((row) => [row.id, row]));
    this.#mandatory = this.rows.filter((row) => row.mandatory);
    this.unknownKey = unknownKey;
    // An extension container is OPTIONAL and never empty.
    this.#min = unknownKey === 'unknownExtensions' ? 1 : 0;
    if (this.#min === 1) this.isPresent = (value) => this.#countKnown(value) + this.#unknownOf(value).length > 0;
  }

  readInto(reader: BitReader, value: Record<string, unknown>): T {
    const count = reader.length(this.#min, MAX_IES, 'the number of IEs');
    let unknowns: UnknownIe[] | undefined;
    let rank = -1;
    for (let position = 0; position < count; position++) {
      const id = protocolIeId.read(reader, 'an IE id');
      const row = this.#byId.get(id);
      const name = row?.name ?? 'an IE';
      const received = criticality.read(reader, 'criticality');
      const contents = reader.open(name);
      const start = contents.offset;
      const misplaced = row !== undefined && row.rank <= rank;
      let item: ItemFault | undefined;
      if (row && !misplaced) {
        rank = row.rank;
        try {
          value[name] = readComplete(row.type, contents, name);
          noteCriticality(value, name, received, row.criticality);
          continue;
        } catch (error) {
          if (!(error instanceof NotComprehended)) throw error;
          if (error instanceof ItemNotComprehended) item = error.item;
        }
      }
      const unknown: UnknownIe = {
        id,
        criticality: received,
        value: reader.buffer.subarray(start, reader.offset),
        position,
      };
      if (misplaced) unknown.misplaced = true;
      if (item) unknown.item = item;
      (unknowns ??= []).push(unknown);
    }
    if (unknowns) value[this.unknownKey] = unknowns;
    for (const { id, name } of this.#mandatory) {
      if (value[name] !== undefined || unknowns?.some((unknown) => unknown.id === id)) continue;
      ((value.missingIes ??= []) as number[]).push(id);
    }
    return value as T;
  }

  write(writer: BitWriter, value: Record<string, unknown>): void {
    const unknowns = this.#unknownOf(value);
    for (const { id, name } of this.#mandatory) {
      if (value[name] !== undefined || unknowns.some((unknown) => unknown.id === id)) continue;
      if (!Array.isArray(value.missingIes) || !value.missingIes.includes(id)) {
        throw new EncodeError(name, 'a value, since the IE is mandatory');
      }
    }
    writer.length(this.#countKnown(value) + unknowns.length, this.#min, MAX_IES);
    let known = 0;
    let next = 0;
    for (const row of this.rows) {
      if (value[row.name] === undefined) continue;
      while (next < unknowns.length && uint(unknowns[next]!.position ?? MAX_IES, 'position', MAX_IES) <= known + next) {
        writeUnknown(writer, unknowns[next++]!);
      }
      protocolIeId.write(writer, row.id, row.name);
      writeCriticality(writer, value, row.name, row.criticality);
      writeOpen(row.type, writer, value[row.name], row.name);
      known++;
    }
    while (next < unknowns.length) writeUnknown(writer, unknowns[next++]!);
  }

  #countKnown(value: Record<string, unknown>): number {
    let count = 0;
    for (const row of this.rows) if (value[row.name] !== undefined) count++;
    return count;
  }

  #unknownOf(value: Record<string, unknown>): readonly Record<string, unknown>[] {
    const key = this.unknownKey;
    if (value[key] === undefined) return NONE;
    return list(value[key], key, 0, MAX_IES - this.rows.length).map((unknown) => record(unknown, key));
  }
}

/** ProtocolIE-Container. The table's order is the order on the wire. */
export function protocolIes<Table extends IeTable>(table: Table): Inline<IeFields<Table>> {
  return new Container(table, 'unknownIes');
}

/** An optional ProtocolExtensionContainer. */
export function extensions<Table extends IeTable = Record<never, never>>(
  table?: Table,
): Inline<ExtensionFields<Table>> {
  return new Container(table ?? {}, 'unknownExtensions');
}

/** The usual shape of a RANAP type: SEQUENCE { components, iE-Extensions OPTIONAL, ... }. */
export function group<C extends Components, Table extends IeTable = Record<never, never>>(
  components: C,
  table?: Table,
): Type<SequenceValue<C & { iEExtensions: Inline<ExtensionFields<Table>> }>> {
  const type: Type<unknown> = sequence({ ...components, iEExtensions: extensions(table) }, { extensible: true });
  return type as Type<never>;
}
