import { DecodeError, EncodeError } from '@baton/octets';
import { BitReader, BitWriter } from './bits.ts';

/**
 * An ASN.1 type whose values are `T`. Each constructor also leaves its `kind` and constraints on the object, so
 * that a schema can be walked. A type is built from finished types, so none contains itself and input cannot nest
 * deeper than its schema. Types that encode to no bits at all are not supported inside lists and open types.
 */
export interface Type<T> {
  readonly kind: string;
  read(reader: BitReader, field: string): T;
  /** Checks `value`, which may be parsed JSON. */
  write(writer: BitWriter, value: unknown, field: string): void;
}

export type Value<S> = S extends Type<infer T> ? T : never;

/** Keeps a type's constraints beside its methods. */
export const define = <T>(type: Type<T> & Record<string, unknown>): Type<T> => type;

/**
 * A valid encoding of a value that the schema cannot express, such as a later version's alternative of a CHOICE.
 * Whoever reads the open type around it can catch this, and keep that as octets.
 */
export class NotComprehended extends DecodeError {}

export function record(value: unknown, field: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw new EncodeError(field, 'an object');
  return value as Record<string, unknown>;
}

export function list(value: unknown, field: string, min: number, max: number): readonly unknown[] {
  if (!Array.isArray(value) || value.length < min || value.length > max) {
    throw new EncodeError(field, `a list of ${min} to ${max}`);
  }
  return value;
}

/** Reads a value that fills the reader: a whole message, or the contents of an open type. */
export function readComplete<T>(type: Type<T>, reader: BitReader, field: string): T {
  const value = type.read(reader, field);
  reader.finish(field);
  return value;
}

export function writeOpen(type: Type<unknown>, writer: BitWriter, value: unknown, field: string): void {
  const mark = writer.open();
  type.write(writer, value, field);
  writer.close(mark, field);
}

export interface Codec<T> {
  decode(bytes: Buffer): T;
  encode(value: T): Buffer;
}

/** The complete encoding of `type`. Errors call it `name`. */
export function codec<T>(name: string, type: Type<T>): Codec<T> {
  return {
    decode: (bytes) => readComplete(type, new BitReader(bytes), name),
    encode(value) {
      const writer = new BitWriter();
      type.write(writer, value, name);
      return writer.finish();
    },
  };
}

/** Shows a type's values in another form. `toWire` checks what it is given. */
export function mapped<Wire, T>(
  inner: Type<Wire>,
  fromWire: (value: Wire) => T,
  toWire: (value: unknown, field: string) => unknown,
): Type<T> {
  return define({
    kind: 'mapped',
    inner,
    fromWire,
    read: (reader, field) => fromWire(inner.read(reader, field)),
    write: (writer, value, field) => inner.write(writer, toWire(value, field), field),
  });
}
