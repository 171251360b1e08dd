import { createHmac } from 'node:crypto';
import { octets } from '@baton/octets';
import { xor } from './xor.ts';

/** XORs the pieces of `size` octets; a short last piece counts as padded with zeros. */
function fold(bytes: Buffer, size: number): Buffer {
  const result = Buffer.alloc(size);
  for (let i = 0; i < bytes.length; i++) result[i % size]! ^= bytes[i]!;
  return result;
}

const joined = (ck: Buffer, ik: Buffer): Buffer => Buffer.concat([octets(ck, 'ck', 16, 16), octets(ik, 'ik', 16, 16)]);

/** SRES from XRES: 33.102 §6.8.1.2. */
export function c2(xres: Buffer): Buffer {
  return fold(octets(xres, 'xres', 4, 16), 4);
}

/** Kc from CK and IK: 33.102 §6.8.1.2. */
export function c3(ck: Buffer, ik: Buffer): Buffer {
  return fold(joined(ck, ik), 8);
}

/** CK from Kc: 33.102 §6.8.2.3. It does not undo c3, so keep a CK that is known. */
export function c4(kc: Buffer): Buffer {
  const half = octets(kc, 'kc', 8, 8);
  return Buffer.concat([half, half]);
}

/** IK from Kc: 33.102 §6.8.2.3. */
export function c5(kc: Buffer): Buffer {
  const middle = octets(kc, 'kc', 8, 8);
  const edge = xor(middle.subarray(0, 4), middle.subarray(4));
  return Buffer.concat([edge, middle, edge]);
}

const FC_KC128 = Buffer.of(0x32);

/** The key of A5/4: 33.102 B.5. Only for a UMTS security context, never for keys that c4 and c5 made. */
export function kc128(ck: Buffer, ik: Buffer): Buffer {
  return createHmac('sha256', joined(ck, ik)).update(FC_KC128).digest().subarray(0, 16);
}
