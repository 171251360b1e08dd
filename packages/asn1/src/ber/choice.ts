import { EncodeError } from '@baton/octets';
import { context, Cursor, type Tag, universal } from './element.ts';
import { integer, objectIdentifier } from './primitives.ts';
import { explicit, type Flat, optional, record, sequence, type Sequence, within } from './sequence.ts';
import { implicit, type Infer, type Type } from './type.ts';

type OneOf<A> = { [K in keyof A]: Flat<{ [_ in K]: Infer<A[K]> } & { [_ in Exclude<keyof A, K>]?: never }> }[keyof A];
type Variants<A> = { [K in keyof A]: Flat<{ type: K } & Infer<A[K]>> }[keyof A];

/** Lays out a CHOICE so that one index gives an alternative's tag, name and type. */
function table<S extends Type<unknown>>(alternatives: Record<string, S>): { tags: Tag[]; names: string[]; types: S[] } {
  const types = Object.values(alternatives);
  return { tags: types.map((type) => type.tags[0]!), names: Object.keys(alternatives), types };
}

/** CHOICE, as an object with one field. Each alternative has one tag. */
export function choice<A extends Record<string, Type<unknown>>>(alternatives: A): Type<OneOf<A>> {
  const { tags, names, types } = table(alternatives);
  return {
    tags,
    read(cursor) {
      const index = tags.indexOf(cursor.tag);
      const value: Record<string, unknown> = {};
      value[names[index]!] = types[index]!.read(cursor);
      return value as OneOf<A>;
    },
    write(out, given, field) {
      const value = record(given, field);
      const keys = Object.keys(value);
      const index = keys.length === 1 ? names.indexOf(keys[0]!) : -1;
      if (index < 0) throw new EncodeError(field, `exactly one of ${names.join(', ')}`);
      try {
        types[index]!.write(out, value[keys[0]!], keys[0]!, tags[index]!);
      } catch (error) {
        throw within(field, error);
      }
    },
  };
}

/** CHOICE between sequences, as a union that `type` discriminates. */
export function union<A extends Record<string, Sequence<unknown>>>(alternatives: A): Type<Variants<A>> {
  const { tags, names, types } = table(alternatives);
  const readers = types.map((type) => type.read);
  return {
    tags,
    read(cursor) {
      const index = tags.indexOf(cursor.tag);
      const value: Record<string, unknown> = {};
      value.type = cursor.field = names[index]!;
      return readers[index]!(cursor, value) as Variants<A>;
    },
    write(out, value, field) {
      const index = names.indexOf(record(value, field).type as string);
      if (index < 0) throw new EncodeError(`${field}.type`, `one of ${names.join(', ')}`);
      types[index]!.write(out, value, field, tags[index]!);
    },
  };
}

/** CHOICE between two types whose values tell which they are, so that neither needs a name. Each has one tag. */
export function either<A, B>(usual: Type<A>, other: Type<B>, isOther: (value: unknown) => boolean): Type<A | B> {
  return {
    tags: [...usual.tags, ...other.tags],
    read: (cursor) => (cursor.tag === other.tags[0] ? other.read(cursor) : usual.read(cursor)),
    write(out, value, field) {
      const type = isOther(value) ? other : usual;
      type.write(out, value, field, type.tags[0]!);
    },
  };
}

export const EXTERNAL: Tag = universal(8);

/** EXTERNAL (X.690 §8.18) that holds a single value of `type`, in the abstract syntax named. */
export function external<T>(abstractSyntax: string, type: Type<T>): Type<T> {
  const identifier = objectIdentifier();
  const { tags, read, write } = implicit(
    EXTERNAL,
    sequence({
      directReference: {
        ...identifier,
        read: (cursor) => identifier.read(cursor) === abstractSyntax || cursor.fail(`is not ${abstractSyntax}`),
      } satisfies Type<boolean>,
      indirectReference: optional(integer()),
      value: explicit(context(0), type),
    }),
  );
  return {
    tags,
    read: (cursor) => (read(cursor) as { value: T }).value,
    write: (out, value, field, tag) => write(out, { directReference: abstractSyntax, value }, field, tag),
  };
}

/** The abstract syntax that the EXTERNAL under the cursor names, if it names one. The cursor does not move. */
export function abstractSyntaxOf(cursor: Cursor): string | undefined {
  const { bytes, tag, contents, end, field } = cursor;
  if (tag !== EXTERNAL || contents === end) return undefined;
  const inner = new Cursor(bytes, field);
  inner.seek(contents, end);
  return inner.tag === directReference.tags[0] ? directReference.read(inner) : undefined;
}

const directReference = objectIdentifier();
