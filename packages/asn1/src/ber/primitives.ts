import { DecodeError, EncodeError, octets, uint, Writer } from '@baton/octets';
import { close, type Cursor, open, universal, writeBase128 } from './element.ts';
import { ANY_TAG, soleElement, type Type } from './type.ts';

const INT32_MIN = -0x8000_0000;
const INT32_MAX = 0x7fff_ffff;

/** Returns the length of the contents. */
function primitive(cursor: Cursor): number {
  if (cursor.constructed) cursor.fail('is constructed');
  return cursor.end - cursor.contents;
}

/** NULL, whose one value is `true`. */
export const flag: Type<true> = {
  tags: [universal(5)],
  read: (cursor) => primitive(cursor) === 0 || cursor.fail('is not empty'),
  write(out, value, field, tag) {
    if (value !== true) throw new EncodeError(field, 'true');
    open(out, tag, false);
  },
};

/** INTEGER, of at most 32 bits. */
export function integer(min = INT32_MIN, max = INT32_MAX): Type<number> {
  return {
    tags: [universal(2)],
    read(cursor) {
      if (primitive(cursor) === 0) cursor.fail('is empty');
      const { bytes, contents, end } = cursor;
      let value = (bytes[contents]! << 24) >> 24;
      for (let i = contents + 1; i < end; i++) value = value * 256 + bytes[i]!;
      return value >= min && value <= max ? value : cursor.fail(`is outside ${min} to ${max}`);
    },
    write(out, value, field, tag) {
      const number = uint(value, field, max, min);
      const contents = open(out, tag, false);
      const bits = 32 - Math.clz32(number < 0 ? ~number : number);
      for (let shift = bits & ~7; shift >= 0; shift -= 8) out.u8(number >> shift);
      close(out, contents);
    },
  };
}

/** INTEGER whose values from `first` up have names. Any other stays a number: its meaning is the user's to decide. */
export function namedInteger<const Name extends string>(names: readonly Name[], first = 0): Type<Name | number> {
  const { tags, read, write } = integer();
  return {
    tags,
    read(cursor) {
      const number = read(cursor);
      return names[number - first] ?? number;
    },
    write(out, value, field, tag) {
      const index = names.indexOf(value as Name);
      if (index < 0 && typeof value !== 'number') throw new EncodeError(field, `${names.join(', ')} or a number`);
      write(out, index < 0 ? value : first + index, field, tag);
    },
  };
}

export function enumerated<const Name extends string>(names: readonly Name[], first = 0): Type<Name | number> {
  return { ...namedInteger(names, first), tags: [universal(10)] };
}

/** OBJECT IDENTIFIER, as dotted text. Each one remembers its last value, since a field nearly always repeats it. */
export function objectIdentifier(): Type<string> {
  let text = '0.0';
  let packed: Uint8Array = Uint8Array.of(0);
  return {
    tags: [universal(6)],
    read(cursor) {
      const { bytes, contents, end } = cursor;
      primitive(cursor);
      if (!cursor.holds(packed, contents, end)) {
        text = readArcs(cursor);
        packed = new Uint8Array(bytes.subarray(contents, end));
      }
      return text;
    },
    write(out, value, field, tag) {
      if (value !== text) {
        packed = packArcs(value, field);
        text = value as string;
      }
      const contents = open(out, tag, false);
      close(out.bytes(packed), contents);
    },
  };
}

/** X.690 §8.19: the first two arcs share one number. */
function readArcs(cursor: Cursor): string {
  const { bytes, contents, end } = cursor;
  if (contents === end || bytes[end - 1]! & 0x80) cursor.fail('is cut short');
  const arcs: number[] = [];
  for (let i = contents, arc = 0; i < end; i++) {
    if (arc === 0 && bytes[i] === 0x80) cursor.fail('has a padded arc');
    arc = arc * 128 + (bytes[i]! & 0x7f);
    if (!Number.isSafeInteger(arc)) cursor.fail('has an arc of more than 53 bits');
    if (bytes[i]! & 0x80) continue;
    arcs.push(arc);
    arc = 0;
  }
  const root = Math.min(Math.floor(arcs[0]! / 40), 2);
  arcs[0]! -= root * 40;
  return `${root}.${arcs.join('.')}`;
}

const DOTTED = /^(?:[01]\.[1-3]?\d|2\.(?:0|[1-9]\d*))(?:\.(?:0|[1-9]\d*))*$/;

function packArcs(value: unknown, field: string): Buffer {
  const [root, second, ...rest] = typeof value === 'string' && DOTTED.test(value) ? value.split('.').map(Number) : [];
  const arcs = [root! * 40 + second!, ...rest];
  if (!arcs.every(Number.isSafeInteger)) throw new EncodeError(field, 'an object identifier, such as 0.4.0.0.1.0.11.3');
  const out = new Writer();
  for (const arc of arcs) writeBase128(out, arc);
  return out.finish();
}

/** An open type: one whole element, with its tag and length, left as octets. */
export const anyElement: Type<Buffer> = {
  tags: [ANY_TAG],
  read: (cursor) => cursor.element(),
  write(out, value, field) {
    const bytes = octets(value, field);
    try {
      soleElement(bytes, 'it');
    } catch (error) {
      throw error instanceof DecodeError ? new EncodeError(field, `one BER element, but ${error.message}`) : error;
    }
    out.bytes(bytes);
  },
};
