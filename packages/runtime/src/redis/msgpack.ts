export type Packable = string | number | Uint8Array | readonly Packable[];

/**
 * Writes the MessagePack that a script unpacks with one call into C. The libraries write octets as "bin", which
 * Redis's `cmsgpack` does not read, so this writes them as "str".
 */
export class MessagePack {
  #buffer = Buffer.allocUnsafeSlow(64 * 1024);
  #length = 0;

  pack(value: Packable): Buffer {
    this.#length = 0;
    this.#write(value);
    return Buffer.from(this.#buffer.subarray(0, this.#length));
  }

  #write(value: Packable): void {
    if (typeof value === 'number') {
      this.#reserve(0)[this.#length] = 0xcb;
      this.#length = this.#buffer.writeDoubleBE(value, this.#length + 1);
    } else if (typeof value === 'string') {
      this.#writeText(value);
    } else if (value instanceof Uint8Array) {
      this.#reserve(value.length).set(value, this.#length + 5);
      this.#head(0xdb, value.length, value.length);
    } else {
      this.#reserve(0);
      this.#head(0xdd, value.length, 0);
      for (const item of value) this.#write(item);
    }
  }

  #writeText(text: string): void {
    const buffer = this.#reserve(3 * text.length);
    const start = this.#length + 5;
    // For short ASCII, a loop is faster than a call into C++.
    let size = 0;
    if (text.length <= 24) {
      for (let code; size < text.length && (code = text.charCodeAt(size)) < 0x80; size++) buffer[start + size] = code;
    }
    if (size < text.length) size = buffer.write(text, start);
    this.#head(0xdb, size, size);
  }

  #head(type: number, count: number, size: number): void {
    const at = this.#length;
    this.#buffer[at] = type;
    this.#buffer[at + 1] = count >>> 24;
    this.#buffer[at + 2] = count >>> 16;
    this.#buffer[at + 3] = count >>> 8;
    this.#buffer[at + 4] = count;
    this.#length += 5 + size;
  }

  #reserve(size: number): Buffer {
    const needed = this.#length + size + 9;
    if (needed > this.#buffer.length) this.#buffer = Buffer.concat([this.#buffer], 2 * needed);
    return this.#buffer;
  }
}
