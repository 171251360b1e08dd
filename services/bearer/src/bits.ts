import type { Range } from '@baton/config';

// Sets of small numbers as bitmaps, from the low bit of the first octet, as in ISUP's status field (Q.763 §3.43).

export const has = (bits: Buffer, n: number): boolean => ((bits[n >> 3] ?? 0) & (1 << (n & 7))) !== 0;

/** Changes `bits` in place where it can. The result never ends in a zero octet, so an empty set has no length. */
export function withBit(bits: Buffer, n: number, on: boolean): Buffer {
  if (has(bits, n) === on) return bits;
  const result = n >> 3 < bits.length ? bits : Buffer.concat([bits], (n >> 3) + 1);
  result[n >> 3]! ^= 1 << (n & 7);
  let length = result.length;
  while (result[length - 1] === 0) length--;
  return length === result.length ? result : result.subarray(0, length);
}

export const inRanges = (ranges: readonly Range[], n: number): boolean =>
  ranges.some(({ first, last }) => first <= n && n <= last);

export const consecutive = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => first + i);

export const sizeOf = (ranges: readonly Range[]): number =>
  ranges.reduce((sum, { first, last }) => sum + last - first + 1, 0);

/**
 * Goes once round the ranges, from the place after `cursor`, to the first number that suits. So a number rests as
 * long as it can, and a late message about its last use finds it idle.
 */
export function hunt(
  ranges: readonly Range[],
  state: { cursor: number },
  suits: (n: number) => boolean,
): number | undefined {
  const size = sizeOf(ranges);
  for (let step = 1; step <= size; step++) {
    const place = (state.cursor + step) % size;
    let rest = place;
    for (const { first, last } of ranges) {
      if (rest > last - first) {
        rest -= last - first + 1;
        continue;
      }
      if (!suits(first + rest)) break;
      state.cursor = place;
      return first + rest;
    }
  }
  return undefined;
}
