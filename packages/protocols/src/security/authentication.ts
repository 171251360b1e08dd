import { timingSafeEqual } from 'node:crypto';
import { octets, uint } from '@baton/octets';
import { c2, c3 } from './conversion.ts';
import { Milenage, type Credentials } from './milenage.ts';
import { xor } from './xor.ts';

export interface Triplet {
  rand: Buffer;
  sres: Buffer;
  kc: Buffer;
}

export interface Quintuplet {
  rand: Buffer;
  xres: Buffer;
  ck: Buffer;
  ik: Buffer;
  autn: Buffer;
}

/** What a USIM makes of a challenge. */
export type ChallengeOutcome =
  | { outcome: 'accepted'; sqn: number; res: Buffer; ck: Buffer; ik: Buffer }
  | { outcome: 'macFailure' }
  | { outcome: 'synchFailure'; auts: Buffer };

// Also the dummy AMF under MAC-S: 33.102 §6.3.3.
const ZERO_AMF = Buffer.alloc(2);

function sqnOctets(sqn: number): Buffer {
  const bytes = Buffer.allocUnsafe(6);
  bytes.writeUIntBE(uint(sqn, 'sqn', 2 ** 48 - 1), 0, 6);
  return bytes;
}

/** Compares a response or a MAC in a time that does not depend on where they differ. */
export function sameSecret(a: Buffer, b: Buffer): boolean {
  return a.length === b.length && timingSafeEqual(a, b);
}

/** 33.102 §6.3.2. */
export function quintuplet(credentials: Credentials, rand: Buffer, sqn: number, amf: Buffer = ZERO_AMF): Quintuplet {
  const f = new Milenage(credentials, rand);
  const sequence = sqnOctets(sqn);
  const autn = Buffer.concat([xor(sequence, f.f5()), octets(amf, 'amf', 2, 2), f.f1(sequence, amf)]);
  return { rand, xres: f.f2(), ck: f.f3(), ik: f.f4(), autn };
}

/** 33.102 §6.8.1.2. */
export function tripletOf({ rand, xres, ck, ik }: Omit<Quintuplet, 'autn'>): Triplet {
  return { rand, sres: c2(xres), kc: c3(ck, ik) };
}

/** What a card answers to a GSM challenge, which has no AUTN: 33.102 §6.8.1.5. */
export function triplet(credentials: Credentials, rand: Buffer): Triplet {
  const f = new Milenage(credentials, rand);
  return tripletOf({ rand, xres: f.f2(), ck: f.f3(), ik: f.f4() });
}

/** The USIM's side of 33.102 §6.3.3. A sequence number is fresh when it is above `sqnMs`, the highest accepted. */
export function answerChallenge(credentials: Credentials, rand: Buffer, autn: Buffer, sqnMs: number): ChallengeOutcome {
  if (autn.length !== 16) return { outcome: 'macFailure' };
  const f = new Milenage(credentials, rand);
  const sequence = xor(f.f5(), autn);
  if (!sameSecret(f.f1(sequence, autn.subarray(6, 8)), autn.subarray(8))) return { outcome: 'macFailure' };
  const sqn = sequence.readUIntBE(0, 6);
  if (sqn > sqnMs) return { outcome: 'accepted', sqn, res: f.f2(), ck: f.f3(), ik: f.f4() };
  const own = sqnOctets(sqnMs);
  return { outcome: 'synchFailure', auts: Buffer.concat([xor(own, f.f5Star()), f.f1Star(own, ZERO_AMF)]) };
}

/** 33.102 §6.3.5: the USIM's sequence number, or undefined when the AUTS is not its answer to this RAND. */
export function openAuts(credentials: Credentials, rand: Buffer, auts: Buffer): number | undefined {
  if (auts.length !== 14) return undefined;
  const f = new Milenage(credentials, rand);
  const sequence = xor(f.f5Star(), auts);
  return sameSecret(f.f1Star(sequence, ZERO_AMF), auts.subarray(6)) ? sequence.readUIntBE(0, 6) : undefined;
}
