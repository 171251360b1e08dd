import { DecodeError } from './errors.ts';

/** Reads a window of a buffer. Offsets stay those of the whole buffer, so that errors point into the message. */
export class Reader {
  readonly buffer: Buffer;
  readonly end: number;
  offset: number;

  constructor(buffer: Buffer, offset = 0, end = buffer.length) {
    this.buffer = buffer;
    this.offset = offset;
    this.end = end;
  }

  get remaining(): number {
    return this.end - this.offset;
  }

  fail(reason: string, offset = this.offset): never {
    throw new DecodeError(reason, offset);
  }

  /** Steps over `length` octets and returns where they start. */
  skip(length: number, what: string): number {
    const start = this.offset;
    if (length < 0 || length > this.end - start) this.fail(`${what} is cut short`);
    this.offset = start + length;
    return start;
  }

  u8(what: string): number {
    return this.buffer[this.skip(1, what)]!;
  }

  u16(what: string): number {
    return this.buffer.readUInt16BE(this.skip(2, what));
  }

  u16le(what: string): number {
    return this.buffer.readUInt16LE(this.skip(2, what));
  }

  u32(what: string): number {
    return this.buffer.readUInt32BE(this.skip(4, what));
  }

  /** A view, not a copy: whoever keeps it for long keeps the whole buffer alive. */
  bytes(length: number, what: string): Buffer {
    return this.buffer.subarray(this.skip(length, what), this.offset);
  }

  rest(): Buffer {
    return this.bytes(this.remaining, 'the rest');
  }

  /** A reader over the next `length` octets. */
  window(length: number, what: string): Reader {
    return new Reader(this.buffer, this.skip(length, what), this.offset);
  }
}
