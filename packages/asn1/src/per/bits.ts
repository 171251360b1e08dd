import { DecodeError, EncodeError, Writer } from '@baton/octets';

/** The longest value that is not sent in fragments (X.691 §11.9.3.8). Longer ones are refused. */
export const MAX_LENGTH = 16383;

const bitsFor = (range: number): number => 32 - Math.clz32(range - 1);
const octetsFor = (value: number): number => Math.max(1, (39 - Math.clz32(value)) >> 3);

/** Reads a window of a buffer, most significant bit first. Errors give the offset in the whole buffer. */
export class BitReader {
  readonly buffer: Buffer;
  #bit: number;
  readonly #end: number;

  constructor(buffer: Buffer, start = 0, end = buffer.length) {
    this.buffer = buffer;
    this.#bit = start * 8;
    this.#end = end * 8;
  }

  /** The octet that holds the next bit. */
  get offset(): number {
    return this.#bit >> 3;
  }

  /** The octets that have not been touched. */
  get remaining(): number {
    return (this.#end - this.#bit) >> 3;
  }

  fail(reason: string): never {
    throw new DecodeError(reason, this.offset);
  }

  /** Up to 32 bits. */
  bits(count: number, what: string): number {
    let at = this.#bit;
    const end = at + count;
    if (end > this.#end) this.fail(`${what} is cut short`);
    let value = 0;
    while (at < end) {
      const left = 8 - (at & 7);
      const take = Math.min(left, end - at);
      value = (value << take) | ((this.buffer[at >> 3]! >> (left - take)) & ((1 << take) - 1));
      at += take;
    }
    this.#bit = end;
    return value >>> 0;
  }

  align(): void {
    this.#bit = (this.#bit + 7) & ~7;
  }

  #skip(length: number, what: string): number {
    this.align();
    if (length > this.remaining) this.fail(`${what} is cut short`);
    this.#bit += length * 8;
    return this.offset - length;
  }

  /** Aligned octets, as a view. */
  octets(length: number, what: string): Buffer {
    return this.buffer.subarray(this.#skip(length, what), this.offset);
  }

  /** A constrained whole number (X.691 §11.5.7). */
  constrained(min: number, max: number, what: string): number {
    const range = max - min + 1;
    let size = range < 256 ? bitsFor(range) : range === 256 ? 8 : 16;
    if (range > 65536) size = 8 * this.constrained(1, octetsFor(range - 1), what);
    if (range >= 256) this.align();
    const value = min + this.bits(size, what);
    if (value > max) this.fail(`${what} is out of range`);
    return value;
  }

  /** A length determinant (X.691 §11.9). */
  length(min: number, max: number, what: string): number {
    if (max < 65536) return this.constrained(min, max, what);
    this.align();
    let length = this.bits(8, what);
    if (length >= 0xc0) this.fail(`${what} is longer than ${MAX_LENGTH}`);
    if (length >= 0x80) length = ((length & 0x3f) << 8) | this.bits(8, what);
    if (length < min) this.fail(`${what} is too short`);
    return length;
  }

  /** A normally small whole number (X.691 §11.6). */
  small(what: string): number {
    return this.bits(1, what) === 0 ? this.bits(6, what) : this.bits(8 * this.#integerLength(what), what);
  }

  #integerLength(what: string): number {
    const length = this.length(1, Infinity, what);
    return length > 4 ? this.fail(`${what} is out of range`) : length;
  }

  /** Steps over an open type (X.691 §11.2) and returns a reader of its contents. */
  open(what: string): BitReader {
    return new BitReader(this.buffer, this.#skip(this.length(0, Infinity, what), what), this.offset);
  }

  /** Ends a complete encoding, which only padding bits may follow (X.691 §11.1). */
  finish(what: string): void {
    this.align();
    if (this.remaining > 0) this.fail(`${what} has octets left over`);
  }
}

/** Appends bits. Values are written as given: the types check them first. */
export class BitWriter {
  readonly #out = new Writer();
  #pending = 0;
  #count = 0;

  /** Up to 32 bits. */
  bits(value: number, count: number): void {
    for (let left = count; left > 0;) {
      const take = Math.min(left, 8 - this.#count);
      left -= take;
      this.#pending = (this.#pending << take) | ((value >>> left) & ((1 << take) - 1));
      this.#count += take;
      if (this.#count === 8) this.align();
    }
  }

  align(): void {
    if (this.#count === 0) return;
    this.#out.u8(this.#pending << (8 - this.#count));
    this.#pending = this.#count = 0;
  }

  octets(bytes: Buffer): void {
    this.align();
    this.#out.bytes(bytes);
  }

  constrained(value: number, min: number, max: number): void {
    const range = max - min + 1;
    let size = range < 256 ? bitsFor(range) : range === 256 ? 8 : 16;
    if (range > 65536) {
      size = 8 * octetsFor(value - min);
      this.constrained(size / 8, 1, octetsFor(range - 1));
    }
    if (range >= 256) this.align();
    this.bits(value - min, size);
  }

  length(length: number, min: number, max: number): void {
    if (max < 65536) return this.constrained(length, min, max);
    this.align();
    if (length < 128) this.#out.u8(length);
    else this.#out.u16(0x8000 | length);
  }

  /** A normally small whole number below 64. */
  small(value: number): void {
    this.bits(value, 7);
  }

  /** Begins an open type, and returns the mark that `close` takes. */
  open(): number {
    this.align();
    return this.#out.u8(0).length;
  }

  close(mark: number, field: string): void {
    this.align();
    const length = this.#out.length - mark;
    if (length > MAX_LENGTH) throw new EncodeError(field, `at most ${MAX_LENGTH} octets when encoded`);
    if (length < 128) this.#out.patch(mark - 1, length);
    else
      this.#out
        .insert(mark, 1)
        .patch(mark - 1, 0x80 | (length >> 8))
        .patch(mark, length);
  }

  finish(): Buffer {
    this.align();
    return this.#out.finish();
  }
}
