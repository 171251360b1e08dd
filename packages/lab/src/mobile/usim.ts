// The card's side of authentication, and the keys that come of it: 33.102 §6.3.3 and §6.8.
import { type Layer3, NO_KEY, RejectCause } from '@baton/protocols/layer3';
import { answerChallenge, c3, c4, c5, type Credentials, kc128, triplet } from '@baton/protocols/security';
import type { Cipher, System } from '../radio/types.ts';

/** A GSM security context has no CK and IK of its own. */
export interface Keys {
  readonly kc: Buffer;
  readonly ck?: Buffer;
  readonly ik?: Buffer;
}

export class Usim {
  /** The highest sequence number accepted. Raise it to make the network resynchronise. */
  sqn = 0;
  keySequenceNumber = NO_KEY;
  keys: Keys | undefined;
  readonly #credentials: Credentials;

  constructor(credentials: Credentials) {
    this.#credentials = credentials;
  }

  authenticate({
    rand,
    autn,
    cipheringKeySequenceNumber,
  }: Layer3<'authenticationRequest'>): Layer3<'authenticationResponse' | 'authenticationFailure'> {
    if (!autn) {
      const { sres, kc } = triplet(this.#credentials, rand);
      this.keys = { kc };
      this.keySequenceNumber = cipheringKeySequenceNumber;
      return { type: 'authenticationResponse', sres };
    }
    const answer = answerChallenge(this.#credentials, rand, autn, this.sqn);
    if (answer.outcome === 'macFailure') return { type: 'authenticationFailure', rejectCause: RejectCause.macFailure };
    if (answer.outcome === 'synchFailure')
      return { type: 'authenticationFailure', rejectCause: RejectCause.synchFailure, auts: answer.auts };
    const { sqn, res, ck, ik } = answer;
    this.sqn = sqn;
    this.keys = { kc: c3(ck, ik), ck, ik };
    this.keySequenceNumber = cipheringKeySequenceNumber;
    return { type: 'authenticationResponse', sres: res.subarray(0, 4), resExtension: res.subarray(4) };
  }
}

/** The name of the first key of a channel that is not the mobile's. */
export function wrongKey(
  { algorithm, key, integrityKey }: Cipher,
  system: System,
  keys: Keys | undefined,
): string | undefined {
  if (system === 'umts') {
    if (integrityKey && !(keys && integrityKey.equals(keys.ik ?? c5(keys.kc)))) return 'IK';
    return key && !(keys && key.equals(keys.ck ?? c4(keys.kc))) ? 'CK' : undefined;
  }
  if (!key) return undefined;
  if (algorithm === 4) return keys?.ck && keys.ik && key.equals(kc128(keys.ck, keys.ik)) ? undefined : 'Kc128';
  return keys && key.equals(keys.kc) ? undefined : 'Kc';
}
