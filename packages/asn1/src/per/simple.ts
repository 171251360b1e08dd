import { EncodeError, octets, uint } from '@baton/octets';
import { type BitReader, type BitWriter, MAX_LENGTH } from './bits.ts';
import { define, NotComprehended, record, type Type } from './type.ts';

/** `...` in a type or constraint. */
export interface Extensibility {
  extensible?: boolean;
}

/** Reads the extension bit of a constraint, for which no schema here knows values outside the root. */
function expectRoot(reader: BitReader, field: string): void {
  if (reader.bits(1, field) === 1) throw new NotComprehended(`${field} is outside its known range`, reader.offset);
}

/** INTEGER (min..max), for ranges of up to 32 bits (X.691 §13). */
export function integer(min: number, max: number, { extensible = false }: Extensibility = {}): Type<number> {
  return define({
    kind: 'integer',
    min,
    max,
    read(reader, field) {
      if (extensible) expectRoot(reader, field);
      return reader.constrained(min, max, field);
    },
    write(writer, value, field) {
      if (extensible) writer.bits(0, 1);
      writer.constrained(uint(value, field, max, min), min, max);
    },
  });
}

/** ENUMERATED (X.691 §14). `additions` are the names after `...`: pass `[]` when there are none yet. */
export function enumerated<const Root extends string, const Added extends string = never>(
  root: readonly Root[],
  additions?: readonly Added[],
): Type<Root | NoInfer<Added>> {
  const names = [...root, ...(additions ?? [])];
  return define<Root | Added>({
    kind: 'enumerated',
    names,
    read: (reader, field) => names[readIndex(reader, root.length, additions?.length, field)]!,
    write(writer, value, field) {
      const index = names.indexOf(value as Root);
      if (index < 0) throw new EncodeError(field, `one of ${names.join(', ')}`);
      writeIndex(writer, index, root.length, additions !== undefined);
    },
  });
}

/** The index of an enumeration or alternative, counting on from the root into the additions. */
export function readIndex(reader: BitReader, roots: number, additions: number | undefined, field: string): number {
  if (additions === undefined || reader.bits(1, field) === 0) return reader.constrained(0, roots - 1, field);
  const index = reader.small(field);
  if (index >= additions) throw new NotComprehended(`${field} has an unknown extension value`, reader.offset);
  return roots + index;
}

export function writeIndex(writer: BitWriter, index: number, roots: number, extensible: boolean): void {
  if (extensible) writer.bits(index < roots ? 0 : 1, 1);
  if (index < roots) writer.constrained(index, 0, roots - 1);
  else writer.small(index - roots);
}

/** OCTET STRING (SIZE (min..max)) (X.691 §17). A fixed size of one or two octets is not aligned: use `bitField`. */
export function octetString(min = 0, max = min === 0 ? Infinity : min): Type<Buffer> {
  if (min === max && max <= 2) throw new RangeError('a fixed size of one or two octets is a bit field');
  return define({
    kind: 'octetString',
    min,
    max,
    read(reader, field) {
      const length = reader.length(min, max, field);
      return length === 0 ? Buffer.alloc(0) : reader.octets(length, field);
    },
    write(writer, value, field) {
      const bytes = octets(value, field, min, Math.min(max, MAX_LENGTH));
      writer.length(bytes.length, min, max);
      if (bytes.length > 0) writer.octets(bytes);
    },
  });
}

/** A BIT STRING or OCTET STRING of a fixed size up to 32 bits, as a number (X.691 §16.9, §16.10, §17.6). */
export function bitField(size: number): Type<number> {
  const max = 2 ** size - 1;
  return define({
    kind: 'integer',
    min: 0,
    max,
    read(reader, field) {
      if (size > 16) reader.align();
      return reader.bits(size, field);
    },
    write(writer, value, field) {
      if (size > 16) writer.align();
      writer.bits(uint(value, field, max), size);
    },
  });
}

/** `length` bits, from the top of the first octet of `value`. */
export interface Bits {
  length: number;
  value: Buffer;
}

/** BIT STRING (SIZE (min..max)) with 0 < min < max (X.691 §16.11). */
export function bitString(min: number, max: number, { extensible = false }: Extensibility = {}): Type<Bits> {
  return define<Bits>({
    kind: 'bitString',
    min,
    max,
    read(reader, field) {
      if (extensible) expectRoot(reader, field);
      const length = reader.length(min, max, field);
      const whole = reader.octets(length >> 3, field);
      const rest = length & 7;
      if (rest === 0) return { length, value: whole };
      return { length, value: Buffer.concat([whole, Buffer.of(reader.bits(rest, field) << (8 - rest))]) };
    },
    write(writer, value, field) {
      const bits = record(value, field);
      const length = uint(bits.length, field, max, min);
      const size = (length + 7) >> 3;
      const bytes = octets(bits.value, field, size, size);
      const rest = length & 7;
      if (extensible) writer.bits(0, 1);
      writer.length(length, min, max);
      writer.octets(rest === 0 ? bytes : bytes.subarray(0, -1));
      if (rest > 0) writer.bits(bytes[size - 1]! >> (8 - rest), rest);
    },
  });
}

/** All that is left of an open type, unread. */
export const rawContents: Type<Buffer> = define({
  kind: 'octetString',
  min: 0,
  max: MAX_LENGTH,
  read: (reader, field) => reader.octets(reader.remaining, field),
  write: (writer, value, field) => writer.octets(octets(value, field, 0, MAX_LENGTH)),
});
