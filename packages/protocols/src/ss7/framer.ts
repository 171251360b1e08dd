/** Cuts a byte stream into frames that state their own length. It holds at most one unfinished frame. */
export class StreamFramer {
  readonly #headerLength: number;
  readonly #frameLength: (stream: Buffer, offset: number) => number;
  #held: Buffer[] = [];
  #heldLength = 0;
  #wanted = 0;

  /** `frameLength` reads a header and gives the whole frame's length, or throws if it is out of bounds. */
  constructor(headerLength: number, frameLength: (stream: Buffer, offset: number) => number) {
    this.#headerLength = headerLength;
    this.#frameLength = frameLength;
  }

  /** Delivers each frame that `chunk` completes. After a `DecodeError` the stream cannot be followed: close it. */
  push(chunk: Buffer, deliver: (frame: Buffer) => void): void {
    let stream = chunk;
    if (this.#heldLength > 0) {
      this.#held.push(chunk);
      this.#heldLength += chunk.length;
      if (this.#heldLength < this.#wanted) return;
      stream = Buffer.concat(this.#held, this.#heldLength);
      this.#held = [];
      this.#heldLength = 0;
    }
    for (let offset = 0; offset < stream.length;) {
      const left = stream.length - offset;
      const length = left < this.#headerLength ? this.#headerLength : this.#frameLength(stream, offset);
      if (length > left) {
        this.#held.push(stream.subarray(offset));
        this.#heldLength = left;
        this.#wanted = length;
        return;
      }
      deliver(stream.subarray(offset, (offset += length)));
    }
  }
}
