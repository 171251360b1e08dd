import { DecodeError, type Writer } from '@baton/octets';

/** A tag's number and class in one integer. Whether an element is constructed is no part of its tag. */
export type Tag = number;

export const universal = (number: number): Tag => number << 2;
export const application = (number: number): Tag => (number << 2) | 1;
export const context = (number: number): Tag => (number << 2) | 2;
export const isApplication = (tag: Tag): boolean => (tag & 3) === 1;

/** How deep indefinite lengths and constructed strings may nest. A schema bounds every other kind of nesting. */
export const MAX_DEPTH = 32;

const CONSTRUCTED = 0x20;
const HIGH_TAG = 0x1f;
const INDEFINITE = -1;

/** Points at one element after another (X.690 §8.1), so that decoding allocates nothing per element. */
export class Cursor {
  readonly bytes: Buffer;
  /** What errors call the element. */
  field: string;
  tag: Tag = 0;
  constructed = false;
  /** Where the element starts. */
  start = 0;
  /** Where its contents start and end. */
  contents = 0;
  end = 0;
  /** Where the next element starts: `end`, or two octets later if the length is indefinite. */
  next = 0;

  constructor(bytes: Buffer, field: string) {
    this.bytes = bytes;
    this.field = field;
  }

  fail(problem: string, offset = this.start): never {
    throw new DecodeError(`${this.field} ${problem}`, offset);
  }

  /** Moves to the element at `offset`, which must end by `limit`. */
  seek(offset: number, limit: number): void {
    const first = this.bytes[offset]!;
    const size = this.bytes[offset + 1]!;
    const end = offset + 2 + size;
    // Nearly every element has a tag and a length of one octet each.
    if (size < 0x80 && end <= limit && first !== 0 && (first & HIGH_TAG) !== HIGH_TAG) {
      this.tag = ((first & HIGH_TAG) << 2) | (first >> 6);
      this.constructed = (first & CONSTRUCTED) !== 0;
      this.start = offset;
      this.contents = offset + 2;
      this.next = this.end = end;
    } else {
      this.#seekAnyForm(offset, limit);
    }
  }

  #seekAnyForm(offset: number, limit: number): void {
    const length = this.header(offset, limit);
    if (length === INDEFINITE) return this.#findEnd(limit);
    if (length > limit - this.contents) this.fail('is cut short');
    this.next = this.end = this.contents + length;
  }

  /** Reads identifier and length only. Returns the length claimed, unchecked, or -1 if it is indefinite. */
  header(offset: number, limit: number): number {
    const { bytes } = this;
    this.start = offset;
    if (limit - offset < 2) this.fail('is cut short');
    const first = bytes[offset++]!;
    if (first === 0) this.fail('has a stray end-of-contents');
    let number = first & HIGH_TAG;
    if (number === HIGH_TAG) {
      number = 0;
      let octet: number;
      do {
        if (limit - offset < 2) this.fail('is cut short');
        if (offset - this.start > 4) this.fail('has a tag of more than 5 octets');
        octet = bytes[offset++]!;
        number = (number << 7) | (octet & 0x7f);
      } while (octet & 0x80);
    }
    this.tag = (number << 2) | (first >> 6);
    this.constructed = (first & CONSTRUCTED) !== 0;

    let length = bytes[offset++]!;
    if (length === 0x80) {
      if (!this.constructed) this.fail('is primitive but has an indefinite length');
      length = INDEFINITE;
    } else if (length > 0x80) {
      const stop = offset + (length & 0x7f);
      if (length === 0xff) this.fail('has a reserved length octet');
      if (stop > limit) this.fail('is cut short');
      for (length = 0; offset < stop; offset++) length = length * 256 + bytes[offset]!;
    }
    this.contents = offset;
    return length;
  }

  /** The whole element, as a view. */
  element(): Buffer {
    return this.bytes.subarray(this.start, this.next);
  }

  /** Whether the input has these octets from `start` to `end`. For short ones it is quicker than `Buffer.compare`. */
  holds(octets: Uint8Array, start: number, end: number): boolean {
    const { bytes } = this;
    if (end - start !== octets.length) return false;
    for (let i = 0; i < octets.length; i++) if (octets[i] !== bytes[start + i]) return false;
    return true;
  }

  /** §8.1.3.6: the contents run to the matching pair of zero octets. */
  #findEnd(limit: number): void {
    const { bytes, start } = this;
    let offset = this.contents;
    for (let depth = 1; depth > 0;) {
      if (limit - offset < 2) this.fail('has no end-of-contents', start);
      if (bytes[offset] === 0 && bytes[offset + 1] === 0) {
        offset += 2;
        depth--;
        continue;
      }
      const length = this.header(offset, limit);
      if (length > limit - this.contents) this.fail('is cut short');
      if (length === INDEFINITE && ++depth > MAX_DEPTH) this.fail(`nests deeper than ${MAX_DEPTH}`);
      offset = this.contents + Math.max(length, 0);
    }
    this.header(start, limit);
    this.end = offset - 2;
    this.next = offset;
  }
}

/** Seven bits an octet, most significant first: tag numbers (§8.1.2.4) and arcs (§8.19.2). */
export function writeBase128(out: Writer, value: number, more = 0): void {
  if (value > 0x7f) writeBase128(out, Math.floor(value / 128), 0x80);
  out.u8((value % 128) | more);
}

/** Starts an element. Returns where its contents start, for `close`. */
export function open(out: Writer, tag: Tag, constructed: boolean): number {
  const number = tag >> 2;
  out.u8(((tag & 3) << 6) | (constructed ? CONSTRUCTED : 0) | Math.min(number, HIGH_TAG));
  if (number >= HIGH_TAG) writeBase128(out, number);
  return out.u8(0).length;
}

/** Fills in the length, in its shortest form (29.002 §17.1.1). */
export function close(out: Writer, contents: number): void {
  const length = out.length - contents;
  if (length < 0x80) return void out.patch(contents - 1, length);
  const size = 4 - (Math.clz32(length) >> 3);
  out.insert(contents, size).patch(contents - 1, 0x80 | size);
  for (let i = 0; i < size; i++) out.patch(contents + i, length >> (8 * (size - 1 - i)));
}
