// Authentication vectors: made here for a subscriber whose key is in the configuration, and otherwise the HLR's.
import type { SubscriberConfig } from '@baton/config';
import { Radio, type AuthenticateResponse, type AuthenticationVector, type Security } from '@baton/contracts';
import type { AuthTuple } from '@baton/protocols/gsup';
import { openAuts, quintuplet, sameSecret, tripletOf, type Credentials } from '@baton/protocols/security';
import type { Context } from './context.ts';

/** The low five bits of SQN are IND, which stays the same: 33.102 C.3.2. */
const SQN_STEP = 32;
const SQN_MODULUS = 2 ** 48;

const credentialsOf = ({ ki, opc }: SubscriberConfig): Credentials => ({
  k: Buffer.from(ki!, 'hex'),
  opc: Buffer.from(opc!, 'hex'),
});

/** The caller has checked that there is a key, or a stored vector. */
export function takeVector({ step, visitor, subscriber }: Context): AuthenticationVector {
  if (!subscriber) return visitor.vectors.shift()!;
  visitor.sqn = (visitor.sqn + SQN_STEP) % SQN_MODULUS;
  const vector = quintuplet(credentialsOf(subscriber), step.random(16), visitor.sqn);
  return { ...vector, ...tripletOf(vector) };
}

/** 33.102 §6.3.5. Undefined for a false AUTS. */
export function sqnOfCard(subscriber: SubscriberConfig, rand: Buffer, auts: Buffer): number | undefined {
  return subscriber.ki ? openAuts(credentialsOf(subscriber), rand, auts) : undefined;
}

export function vectorsOf(tuples: readonly AuthTuple[]): AuthenticationVector[] {
  return tuples.flatMap(({ rand, sres, kc, autn, res: xres, ck, ik }) => {
    if (rand && autn && xres && xres.length >= 4 && ck && ik) {
      // A card with a separate 2G key gives other values than c2 and c3, and the HLR then sends those.
      return { autn, xres, ck, ik, ...(sres && kc ? { rand, sres, kc } : tripletOf({ rand, xres, ck, ik })) };
    }
    return rand && sres && kc ? { rand, sres, kc } : [];
  });
}

/** The keys that a response proves the mobile to have, if it is right. */
export function keysProvedBy(
  { res, radio }: AuthenticateResponse,
  { xres, ck, ik, sres, kc }: AuthenticationVector,
): Security | undefined {
  if (!res) return undefined;
  if (xres && sameSecret(res, xres)) return { ck, ik, umtsEncryption: [], umtsIntegrity: [] };
  // 33.102 §6.8.1.1: on UMTS radio a UMTS subscriber may not fall back to the GSM response.
  if (xres && radio === Radio.UMTS) return undefined;
  return sameSecret(res, sres) ? { kc, umtsEncryption: [], umtsIntegrity: [] } : undefined;
}
