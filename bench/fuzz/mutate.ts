export type Below = (limit: number) => number;

const MAX_LENGTH = 4096;
/** Where lengths, tags and counts change their form. */
const EDGES = [0, 1, 0x1f, 0x3f, 0x40, 0x7f, 0x80, 0x81, 0x82, 0x84, 0xc1, 0xfe, 0xff];

/** A few edits in the manner of AFL's havoc stage; some take octets from another input. */
export function mutate(input: Buffer, other: Buffer, below: Below): Buffer {
  let bytes = Buffer.from(input);
  for (let edits = 1 << below(3); edits > 0; edits--) {
    const at = below(bytes.length + 1);
    const from = below(other.length + 1);
    const borrowed = other.subarray(from, from + 1 + below(24));
    const replace = (length: number, ...parts: Buffer[]): void =>
      void (bytes = Buffer.concat([bytes.subarray(0, at), ...parts, bytes.subarray(at + length)]));
    const edit = below(10);
    if (edit < 2) bytes[at] = below(256);
    else if (edit === 2) bytes[at]! ^= 1 << below(8);
    else if (edit === 3) bytes[at]! += below(9) - 4;
    else if (edit === 4) bytes[at] = EDGES[below(EDGES.length)]!;
    else if (edit === 5) borrowed.copy(bytes, at);
    else if (edit === 6) replace(0, borrowed);
    else if (edit === 7) replace(1 + below(8));
    else if (edit === 8) replace(0, ...Array.from({ length: below(40) }, () => bytes.subarray(at, at + 2)));
    else replace(bytes.length, other.subarray(from));
  }
  return bytes.subarray(0, MAX_LENGTH);
}
