// The formats of an information element: 24.007 §11.2.1.1.
import { EncodeError, octets, uint, type Reader, type Writer } from '@baton/octets';
import { bit } from '../ss7/index.ts';

/** The coding of an element's value part. `read` gets a reader over just that part. */
export interface Coding<T> {
  read: (reader: Reader, name: string) => T;
  write: (writer: Writer, value: unknown, name: string) => void;
}

/** An element of the imperative part, known by its place. Its reader stands in the whole message. */
export type Mandatory<T> = Coding<T>;

/** An element of the non-imperative part. Its reader stands at the identifier. */
export interface Optional<T> extends Coding<T> {
  iei: number;
  /** Of format TV, the octets after the identifier. Other formats show their own length. */
  size?: number;
}

export function opaque(min = 0, max = 255): Coding<Buffer> {
  return {
    read: (reader, name) =>
      reader.remaining < min || reader.remaining > max ? reader.fail(`${name} has a wrong length`) : reader.rest(),
    write: (writer, value, name) => void writer.bytes(octets(value, name, min, max)),
  };
}

/** The low bits of an octet. As a mandatory element, `moreBits` may follow for the rest of that octet. */
export function bits(width: number): Coding<number> {
  const mask = (1 << width) - 1;
  return {
    read: (reader, name) => reader.u8(name) & mask,
    write: (writer, value, name) => void writer.u8(uint(value, name, mask)),
  };
}

export const octet: Coding<number> = bits(8);

/** Further bits of the octet before. */
export function moreBits(shift: number, width: number): Mandatory<number> {
  const mask = (1 << width) - 1;
  return {
    read: (reader) => (reader.buffer[reader.offset - 1]! >> shift) & mask,
    write: (writer, value, name) => void (writer.finish()[writer.length - 1]! |= uint(value, name, mask) << shift),
  };
}

export function moreFlag(shift: number): Mandatory<boolean> {
  const place = moreBits(shift, 1);
  return {
    read: (reader, name) => place.read(reader, name) === 1,
    write: (writer, value, name) => place.write(writer, bit(value, name), name),
  };
}

export function fixed(size: number): Mandatory<Buffer> {
  return { read: (reader, name) => reader.bytes(size, name), write: opaque(size, size).write };
}

export function lv<T>(coding: Coding<T>): Mandatory<T> {
  return {
    read: (reader, name) => coding.read(reader.window(reader.u8(name), name), name),
    write(writer, value, name) {
      const start = writer.u8(0).length;
      coding.write(writer, value, name);
      if (writer.length - start > 255) throw new EncodeError(name, 'at most 255 octets');
      writer.patch(start - 1, writer.length - start);
    },
  };
}

function tagged<T>(iei: number, coding: Coding<T>): Optional<T> {
  return {
    iei,
    read(reader, name) {
      reader.skip(1, name);
      return coding.read(reader, name);
    },
    write: (writer, value, name) => coding.write(writer.u8(iei), value, name),
  };
}

export const tlv = <T>(iei: number, coding: Coding<T>): Optional<T> => tagged(iei, lv(coding));

export const tv = <T>(iei: number, size: number, coding: Coding<T>): Optional<T> => ({ ...tagged(iei, coding), size });

/** Type 1: the identifier in the high half of an octet, and the value in the low. */
export function halfTv(iei: number): Optional<number> {
  return { iei, read: bits(4).read, write: (writer, value, name) => void writer.u8(iei | uint(value, name, 15)) };
}

/** Type 2: an identifier alone. */
export function t(iei: number): Optional<boolean> {
  return {
    iei,
    read: () => true,
    write(writer, value, name) {
      if (bit(value, name)) writer.u8(iei);
    },
  };
}
