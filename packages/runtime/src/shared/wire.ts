// Protobuf's primitives as the generated code uses them. The library's own take every 64-bit number through a BigInt
// and give each message an ArrayBuffer, which was a sixth of a replica's time.
import { BinaryReader, type BinaryWriter } from '@bufbuild/protobuf/wire';

/** Below this, a loop is faster than a call into C++. */
const SHORT = 24;

const sizeOf = (length: number): number => (length < 0x80 ? 1 : length < 0x4000 ? 2 : length < 0x200000 ? 3 : 4);

class Writer {
  #buffer = Buffer.allocUnsafeSlow(16 * 1024);
  #at = 0;
  readonly #forks: number[] = [];

  finish(): Buffer {
    const octets = Buffer.allocUnsafe(this.#at);
    this.#buffer.copy(octets, 0, 0, this.#at);
    this.#at = this.#forks.length = 0;
    return octets;
  }

  fork(): this {
    this.#reserve(1);
    this.#forks.push(this.#at++);
    return this;
  }

  join(): this {
    const start = this.#forks.pop()!;
    const length = this.#at - start - 1;
    if (length >= 0x80) this.#reserve(4).copyWithin(start + sizeOf(length), start + 1, this.#at);
    this.#at = start;
    this.uint32(length).#at += length;
    return this;
  }

  uint32(value: number): this {
    if (value >>> 0 !== value) throw new RangeError(`invalid uint32: ${value}`);
    const buffer = this.#reserve(5);
    for (; value > 0x7f; value >>>= 7) buffer[this.#at++] = value | 0x80;
    buffer[this.#at++] = value;
    return this;
  }

  uint64(value: number): this {
    if (!Number.isSafeInteger(value) || value < 0) throw new RangeError(`invalid uint64: ${value}`);
    const buffer = this.#reserve(8);
    for (; value > 0x7f; value = Math.floor(value / 0x80)) buffer[this.#at++] = value | 0x80;
    buffer[this.#at++] = value;
    return this;
  }

  int32(value: number): this {
    if ((value | 0) !== value) throw new RangeError(`invalid int32: ${value}`);
    if (value >= 0) return this.uint32(value);
    const buffer = this.#reserve(10);
    for (let i = 0; i < 9; i++, value >>= 7) buffer[this.#at++] = value | 0x80;
    buffer[this.#at++] = 1;
    return this;
  }

  sint32(value: number): this {
    if ((value | 0) !== value) throw new RangeError(`invalid sint32: ${value}`);
    return this.uint32(((value << 1) ^ (value >> 31)) >>> 0);
  }

  bool(value: boolean): this {
    return this.uint32(value ? 1 : 0);
  }

  fixed32(value: number): this {
    this.#at = this.#reserve(4).writeUInt32LE(value, this.#at);
    return this;
  }

  double(value: number): this {
    this.#at = this.#reserve(8).writeDoubleLE(value, this.#at);
    return this;
  }

  raw(octets: Uint8Array): this {
    this.#reserve(octets.length).set(octets, this.#at);
    this.#at += octets.length;
    return this;
  }

  bytes(octets: Uint8Array): this {
    return this.uint32(octets.length).raw(octets);
  }

  string(text: string): this {
    const { length } = text;
    const buffer = this.fork().#reserve(3 * length);
    const start = this.#at;
    let size = 0;
    if (length <= SHORT)
      for (let code; size < length && (code = text.charCodeAt(size)) < 0x80;) buffer[start + size++] = code;
    this.#at += size === length ? size : buffer.write(text, start);
    return this.join();
  }

  #reserve(size: number): Buffer {
    const needed = this.#at + size;
    if (needed > this.#buffer.length) this.#buffer = Buffer.concat([this.#buffer], 2 * needed);
    return this.#buffer;
  }
}

/** It has the types that baton's messages use. The generated code is checked for any other: see contracts/test. */
export const createWriter = (): BinaryWriter => new Writer() as unknown as BinaryWriter;

/** Names come again and again. One string for each saves making it, and hashing it at each look-up. */
const names: (string | undefined)[] = Array.from({ length: 1024 });

export class Reader extends BinaryReader {
  readonly #buffer: Buffer;

  constructor(buffer: Buffer) {
    super(buffer);
    this.#buffer = buffer;
  }

  /** A number, which is what the generated code makes of it. */
  override uint64(): bigint {
    let value = 0;
    for (let scale = 1, octet = 0x80; octet >= 0x80; scale *= 0x80) {
      octet = this.#buffer[this.pos++]!;
      value += (octet & 0x7f) * scale;
    }
    this.#check();
    return value as unknown as bigint;
  }

  #check(): void {
    if (this.pos > this.len) throw new RangeError('premature EOF');
  }

  override string(): string {
    const buffer = this.#buffer;
    const length = this.uint32();
    const start = this.pos;
    this.pos += length;
    this.#check();
    if (length === 0) return '';
    if (length > SHORT) return buffer.toString('utf8', start, this.pos);
    const slot =
      (length * 961 + buffer[start]! * 31 + buffer[start + (length >> 1)]! * 7 + buffer[this.pos - 1]!) & 1023;
    const known = names[slot];
    let same = 0;
    if (known?.length === length)
      while (same < length && known.charCodeAt(same) === buffer[start + same]! && buffer[start + same]! < 0x80) same++;
    return same === length ? known! : (names[slot] = buffer.toString('utf8', start, this.pos));
  }
}
