import { EncodeError } from '@baton/octets';
import { type BitReader, type BitWriter, MAX_LENGTH } from './bits.ts';
import { type Extensibility, rawContents, readIndex, writeIndex } from './simple.ts';
import { define, list, readComplete, record, type Type, type Value, writeOpen } from './type.ts';

export interface Optional<T> {
  readonly kind: 'optional';
  readonly type: Type<T>;
}

export const optional = <T>(type: Type<T>): Optional<T> => ({ kind: 'optional', type });

/** A component of a SEQUENCE whose fields, `T`, show as the sequence's own: a container of information elements. */
export interface Inline<T> {
  readonly kind: 'inline';
  /** Given when the component is OPTIONAL. */
  readonly isPresent?: (value: Record<string, unknown>) => boolean;
  readInto(reader: BitReader, value: Record<string, unknown>): T;
  write(writer: BitWriter, value: Record<string, unknown>): void;
}

export type Components = Record<string, Type<unknown> | Optional<unknown> | Inline<unknown>>;

export type Flat<T> = { [K in keyof T]: T[K] } & {};

type Inlined<C> = {
  [K in keyof C]: (fields: C[K] extends Inline<infer T> ? T : unknown) => void;
}[keyof C] extends (fields: infer All) => void
  ? All
  : never;

export type SequenceValue<C> = Flat<
  { -readonly [K in keyof C as C[K] extends Type<unknown> ? K : never]: Value<C[K]> } & {
    -readonly [K in keyof C as C[K] extends Optional<unknown> ? K : never]?: C[K] extends Optional<infer T> ? T : never;
  } & Inlined<C> & {
      /** What a later version put after `...`, as octets; null for each that it left out. */
      extensionAdditions?: (Buffer | null)[];
    }
>;

const MAX_ADDITIONS = 64;

/** X.691 §19.7 to §19.9. */
function readAdditions(reader: BitReader, field: string): (Buffer | null)[] {
  if (reader.bits(1, field) === 1) reader.fail(`${field} has more than ${MAX_ADDITIONS} extension additions`);
  const present = Array.from({ length: reader.bits(6, field) + 1 }, () => reader.bits(1, field));
  return present.map((bit) => (bit === 1 ? rawContents.read(reader.open(field), field) : null));
}

function writeAdditions(writer: BitWriter, value: unknown): void {
  const additions = list(value, 'extensionAdditions', 1, MAX_ADDITIONS);
  writer.small(additions.length - 1);
  for (const addition of additions) writer.bits(addition === null ? 0 : 1, 1);
  for (const addition of additions) {
    if (addition !== null) writeOpen(rawContents, writer, addition, 'extensionAdditions');
  }
}

/** SEQUENCE, with up to 31 optional components (X.691 §19). */
export function sequence<C extends Components>(
  components: C,
  { extensible = false }: Extensibility = {},
): Type<SequenceValue<C>> {
  const members = Object.entries(components).map(([name, component]) => {
    const inline = 'readInto' in component ? component : undefined;
    const type = 'type' in component ? component.type : 'read' in component ? component : undefined;
    return { name, inline, type, optional: component.kind === 'optional' || inline?.isPresent !== undefined };
  });
  const optionals = members.filter((member) => member.optional);
  return define({
    kind: 'sequence',
    members,
    extensible,
    read(reader, field) {
      const extended = extensible && reader.bits(1, field) === 1;
      const present = reader.bits(optionals.length, field);
      let bit = optionals.length;
      const value: Record<string, unknown> = {};
      for (const member of members) {
        if (member.optional && ((present >> --bit) & 1) === 0) continue;
        if (member.inline) member.inline.readInto(reader, value);
        else value[member.name] = member.type!.read(reader, member.name);
      }
      if (extended) value.extensionAdditions = readAdditions(reader, field);
      return value as SequenceValue<C>;
    },
    write(writer, given, field) {
      const value = record(given, field);
      const extended = extensible && value.extensionAdditions !== undefined;
      if (extensible) writer.bits(extended ? 1 : 0, 1);
      let present = 0;
      for (const { name, inline } of optionals) {
        present = (present << 1) | ((inline ? inline.isPresent!(value) : value[name] !== undefined) ? 1 : 0);
      }
      let bit = optionals.length;
      writer.bits(present, bit);
      for (const member of members) {
        if (member.optional && ((present >> --bit) & 1) === 0) continue;
        if (member.inline) member.inline.write(writer, value);
        else member.type!.write(writer, value[member.name], member.name);
      }
      if (extended) writeAdditions(writer, value.extensionAdditions);
    },
  });
}

/** SEQUENCE (SIZE (min..max)) OF (X.691 §20). The list grows as it is read, so a false count allocates nothing. */
export function sequenceOf<T>(item: Type<T>, min: number, max: number): Type<T[]> {
  return define({
    kind: 'sequenceOf',
    item,
    min,
    max,
    read(reader, field) {
      const items: T[] = [];
      for (let left = reader.length(min, max, field); left > 0; left--) items.push(item.read(reader, field));
      return items;
    },
    write(writer, value, field) {
      const items = list(value, field, min, Math.min(max, MAX_LENGTH));
      writer.length(items.length, min, max);
      for (const each of items) item.write(writer, each, field);
    },
  });
}

type Alternatives = Record<string, Type<unknown>>;

/** An object with one of the alternatives. The others can be asked for, and are undefined. */
export type ChoiceValue<A> = {
  [K in keyof A]: Flat<{ [Chosen in K]: Value<A[K]> } & { [Other in Exclude<keyof A, K>]?: undefined }>;
}[keyof A];

/** CHOICE (X.691 §23). `additions` are the alternatives after `...`: pass `{}` when there are none yet. */
export function choice<Root extends Alternatives, Added extends Alternatives = Record<never, never>>(
  root: Root,
  additions?: Added,
): Type<ChoiceValue<Root & Added>> {
  const alternatives: Alternatives = { ...root, ...additions };
  const names = Object.keys(alternatives);
  const roots = Object.keys(root).length;
  return define({
    kind: 'choice',
    alternatives,
    read(reader, field) {
      const index = readIndex(reader, roots, additions && names.length - roots, field);
      const name = names[index]!;
      const type = alternatives[name]!;
      const value: Record<string, unknown> = {};
      value[name] = index < roots ? type.read(reader, name) : readComplete(type, reader.open(name), name);
      return value as ChoiceValue<Root & Added>;
    },
    write(writer, given, field) {
      const value = record(given, field);
      let index = -1;
      let count = 0;
      for (let i = 0; i < names.length; i++) {
        if (value[names[i]!] === undefined) continue;
        index = i;
        count++;
      }
      if (count !== 1) throw new EncodeError(field, `exactly one of ${names.join(', ')}`);
      const name = names[index]!;
      writeIndex(writer, index, roots, additions !== undefined);
      if (index < roots) alternatives[name]!.write(writer, value[name], name);
      else writeOpen(alternatives[name]!, writer, value[name], name);
    },
  });
}
