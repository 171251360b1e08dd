import { EncodeError, octets } from '@baton/octets';
import { close, type Cursor, MAX_DEPTH, open, type Tag, universal } from './element.ts';
import type { Type } from './type.ts';

const BIT_STRING = universal(3);
const OCTET_STRING = universal(4);

const range = (min: number, max: number): string => (min === max ? `${min}` : `${min} to ${max}`);

/** The contents of a string, or of its segments if it is constructed (X.690 §8.6.4, §8.7.3). */
function segments(cursor: Cursor, tag: Tag, found: Buffer[] = [], depth = 1): Buffer[] {
  const { contents, end } = cursor;
  if (!cursor.constructed) {
    found.push(cursor.bytes.subarray(contents, end));
    return found;
  }
  if (depth > MAX_DEPTH) cursor.fail(`nests deeper than ${MAX_DEPTH}`);
  for (let offset = contents; offset < end;) {
    cursor.seek(offset, end);
    offset = cursor.next;
    if (cursor.tag !== tag) cursor.fail('has a segment of another type');
    segments(cursor, tag, found, depth + 1);
  }
  return found;
}

/** How the octets of a string stand for a value. */
export interface Format<T> {
  /** Returns undefined if the octets, whose number has been checked, are no such value. */
  readonly unpack: (bytes: Buffer, start: number, end: number) => T | undefined;
  readonly pack: (value: unknown, field: string) => Buffer;
}

/** `OCTET STRING (SIZE (min..max))` with an inner structure. */
export function formatted<T>(min: number, max: number, { unpack, pack }: Format<T>): Type<T> {
  return {
    tags: [OCTET_STRING],
    read(cursor) {
      const { start } = cursor;
      let { bytes, contents, end } = cursor;
      if (cursor.constructed) {
        bytes = Buffer.concat(segments(cursor, OCTET_STRING));
        contents = 0;
        end = bytes.length;
      }
      const size = end - contents;
      if (size < min || size > max) cursor.fail(`has ${size} octets, not ${range(min, max)}`, start);
      return unpack(bytes, contents, end) ?? cursor.fail('is malformed', start);
    },
    write(out, value, field, tag) {
      const bytes = octets(pack(value, field), field, min, max);
      const contents = open(out, tag, false);
      close(out.bytes(bytes), contents);
    },
  };
}

const OPAQUE: Format<Buffer> = { unpack: (bytes, start, end) => bytes.subarray(start, end), pack: octets };

export function octetString(min: number, max = min): Type<Buffer> {
  return formatted(min, max, OPAQUE);
}

const BITS = /^[01]*$/;

/** BIT STRING, as text such as `'101'`, bit 0 first. */
export function bitString(min: number, max = min): Type<string> {
  return {
    tags: [BIT_STRING],
    read(cursor) {
      const { start } = cursor;
      let bits = '';
      if (cursor.constructed) {
        for (const segment of segments(cursor, BIT_STRING)) bits += readBits(cursor, segment, 0, segment.length);
      } else {
        bits = readBits(cursor, cursor.bytes, cursor.contents, cursor.end);
      }
      if (bits.length < min || bits.length > max) cursor.fail(`has ${bits.length} bits, not ${range(min, max)}`, start);
      return bits;
    },
    write(out, value, field, tag) {
      if (typeof value !== 'string' || value.length < min || value.length > max || !BITS.test(value)) {
        throw new EncodeError(field, `${range(min, max)} bits, as text of 0 and 1`);
      }
      const contents = open(out, tag, false);
      out.u8(-value.length & 7);
      for (let i = 0; i < value.length; i += 8) out.u8(parseInt(value.slice(i, i + 8).padEnd(8, '0'), 2));
      close(out, contents);
    },
  };
}

/** §8.6.2: the first octet counts the unused bits of the last. */
function readBits(cursor: Cursor, bytes: Buffer, start: number, end: number): string {
  if (start === end) cursor.fail('is empty');
  const count = (end - start - 1) * 8 - bytes[start]!;
  if (bytes[start]! > 7 || count < 0) cursor.fail('has too many unused bits');
  let bits = '';
  for (let i = 0; i < count; i++) bits += bytes[start + 1 + (i >> 3)]! & (0x80 >> (i & 7)) ? '1' : '0';
  return bits;
}
