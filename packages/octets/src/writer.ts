/** Appends octets to a buffer that grows. Values are written as given: check them with `uint` and `octets`. */
export class Writer {
  #buffer: Buffer;
  length = 0;

  constructor(capacity = 128) {
    this.#buffer = Buffer.allocUnsafe(capacity);
  }

  /** Makes room for `size` octets and returns where they start. */
  #claim(size: number): number {
    const start = this.length;
    this.length += size;
    if (this.length > this.#buffer.length) {
      const larger = Buffer.allocUnsafe(this.length * 2);
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    return start;
  }

  u8(value: number): this {
    const at = this.#claim(1);
    this.#buffer[at] = value;
    return this;
  }

  u16(value: number): this {
    return this.u8(value >> 8).u8(value);
  }

  u16le(value: number): this {
    return this.u8(value).u8(value >> 8);
  }

  u32(value: number): this {
    return this.u16(value >>> 16).u16(value);
  }

  bytes(value: Uint8Array): this {
    const at = this.#claim(value.length);
    this.#buffer.set(value, at);
    return this;
  }

  /** Overwrites an octet: a length or a pointer that was not known when its place was written. */
  patch(offset: number, value: number): this {
    this.#buffer[offset] = value;
    return this;
  }

  /** Opens a gap of `size` octets, for a length that outgrew its place. */
  insert(offset: number, size: number): this {
    const end = this.#claim(size);
    this.#buffer.copyWithin(offset + size, offset, end);
    return this;
  }

  finish(): Buffer {
    return this.#buffer.subarray(0, this.length);
  }
}
