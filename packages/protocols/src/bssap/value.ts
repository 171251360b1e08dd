import { EncodeError, octets, Reader, uint, Writer } from '@baton/octets';
import { list } from '../ss7/values.ts';

/** The coding of an element's value: what follows its identifier and length. */
export interface Value<T> {
  /** Leaves unread any octets that a later release has added (48.008 §3.1.19.3). */
  read(reader: Reader, field: string): T;
  write(writer: Writer, value: unknown, field: string): void;
}

export function bit(value: unknown, field: string, mask: number): number {
  if (typeof value !== 'boolean') throw new EncodeError(field, 'true or false');
  return value ? mask : 0;
}

/** The place of `value` in `names`, a list with gaps where codes are reserved. */
export function codeOf(names: readonly (string | undefined)[], value: unknown, field: string): number {
  const code = typeof value === 'string' ? names.indexOf(value) : -1;
  if (code < 0) throw new EncodeError(field, `one of ${names.filter(Boolean).join(', ')}`);
  return code;
}

export const octet: Value<number> = {
  read: (reader, field) => reader.u8(field),
  write: (writer, value, field) => void writer.u8(uint(value, field, 0xff)),
};

export const twoOctets: Value<number> = {
  read: (reader, field) => reader.u16(field),
  write: (writer, value, field) => void writer.u16(uint(value, field, 0xffff)),
};

export const opaque: Value<Buffer> = {
  read: (reader) => reader.rest(),
  write: (writer, value, field) => void writer.bytes(octets(value, field)),
};

/** An element that says all by being there. */
export const presence: Value<true> = {
  read: () => true,
  write(_writer, value, field) {
    if (value !== true) throw new EncodeError(field, 'true, or to be left out');
  },
};

export function listOf<T>(item: Value<T>): Value<T[]> {
  return {
    read(reader, field) {
      const items: T[] = [];
      while (reader.remaining > 0) items.push(item.read(reader, field));
      return items;
    },
    write(writer, value, field) {
      for (const entry of list(value, field)) item.write(writer, entry, field);
    },
  };
}

export function decodeValue<T>(coding: Value<T>, bytes: Buffer, field: string): T {
  return coding.read(new Reader(bytes), field);
}

export function encodeValue<T>(coding: Value<T>, value: T, field: string): Buffer {
  const writer = new Writer(16);
  coding.write(writer, value, field);
  return writer.finish();
}
