import { Writer } from '@baton/octets';
import { context, Cursor, type Tag } from './element.ts';

/** An ASN.1 type, ready to run, whose values are `T`. */
export interface Type<T> {
  /** One tag; those of the alternatives, for a CHOICE; or `ANY_TAG`. */
  readonly tags: readonly Tag[];
  /** Decodes the element under the cursor, which it may leave anywhere. */
  readonly read: (cursor: Cursor) => T;
  /** Checks and encodes a value. The caller passes `tags[0]`, so that an implicit tag costs nothing. */
  readonly write: (out: Writer, value: unknown, field: string, tag: Tag) => void;
}

/** The TypeScript type of a schema's values. */
export type Infer<S> = S extends Type<infer T> ? T : never;

export const ANY_TAG: Tag = -1;

/** `[tag] IMPLICIT type`. Not for a CHOICE or an open type, which take `explicit`. */
export function implicit<S extends Type<unknown>>(tag: Tag, type: S): S {
  return { ...type, tags: [tag] };
}

/** `[number] IMPLICIT type`, in the context class. */
export function tagged<S extends Type<unknown>>(number: number, type: S): S {
  return implicit(context(number), type);
}

/** Decodes the element under the cursor, if it has a tag of `type`. */
export function readAs<T>(type: Type<T>, cursor: Cursor): T {
  const { tags } = type;
  if (tags[0] !== cursor.tag && tags[0] !== ANY_TAG && !tags.includes(cursor.tag)) cursor.fail('has the wrong tag');
  return type.read(cursor);
}

/** A cursor on the one element that `bytes` must be. */
export function soleElement(bytes: Buffer, name: string): Cursor {
  const cursor = new Cursor(bytes, name);
  cursor.seek(0, bytes.length);
  if (cursor.next < bytes.length) cursor.fail('is followed by stray octets', cursor.next);
  return cursor;
}

/** Octet strings in the result are views of `bytes`. Errors call the value `name`. */
export function decode<T>(type: Type<T>, bytes: Buffer, name: string): T {
  return readAs(type, soleElement(bytes, name));
}

/** Checks every part of `value`, which may be parsed JSON with octets as hex. */
export function encode<T>(type: Type<T>, value: T, name: string): Buffer {
  const out = new Writer(256);
  type.write(out, value, name, type.tags[0]!);
  return out.finish();
}
