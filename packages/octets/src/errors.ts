/** The only kind of error that a codec throws. Its text never quotes octets, which may be keys. */
export class CodecError extends Error {}

/** Damaged input. `offset` counts octets from the start of the buffer given to the decoder. */
export class DecodeError extends CodecError {
  override readonly name = 'DecodeError';
  readonly reason: string;
  readonly offset: number;

  constructor(reason: string, offset: number) {
    super(`${reason} at offset ${offset}`);
    this.reason = reason;
    this.offset = offset;
  }
}

/** A value that does not fit its field. */
export class EncodeError extends CodecError {
  override readonly name = 'EncodeError';
  readonly field: string;
  readonly expected: string;

  constructor(field: string, expected: string) {
    super(`${field}: expected ${expected}`);
    this.field = field;
    this.expected = expected;
  }
}
