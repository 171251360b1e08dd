import { randomBytes } from 'node:crypto';

export type Random = (length: number) => Buffer;

const POOL_OCTETS = 4096;
let pool = Buffer.alloc(0);

/** Fit for keys. Each call into the system's generator costs as much as several steps, so it is drawn on in bulk. */
export const systemRandom: Random = (length) => {
  if (pool.length < length) pool = randomBytes(Math.max(length, POOL_OCTETS));
  const octets = Buffer.from(pool.subarray(0, length));
  pool = pool.subarray(length);
  return octets;
};

/** The same octets for the same seed (a Weyl sequence through a 32-bit mixer). For tests and simulations only. */
export function seededRandom(seed: number): Random {
  const mix = (value: number): number => {
    const a = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
    const b = Math.imul(a ^ (a >>> 15), 0x735a2d97);
    return b ^ (b >>> 15);
  };
  // Mixing the seed into every word keeps one seed's sequence from being a shifted copy of another's.
  const salt = mix(seed + 1);
  let position = 0;
  return (length) => {
    const octets = Buffer.allocUnsafe(length);
    let word = 0;
    for (let i = 0; i < length; i++) {
      if (i % 4 === 0) word = mix(mix((position = (position + 0x9e3779b9) | 0)) ^ salt);
      octets[i] = word >>> (8 * (i % 4));
    }
    return octets;
  };
}
