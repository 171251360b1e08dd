// The GSM view and the UMTS view of a connection's security: 33.102 §6.8.4 and §6.8.5.
import type { Config } from '@baton/config';
import type { Chosen, Security } from '@baton/contracts';
import { EncodeError } from '@baton/octets';
import type { KeyInformation } from '@baton/protocols/ranap';
import { c3, c4, c5, kc128 } from '@baton/protocols/security';

// Bits of the permitted algorithms (48.008 §3.2.2.10).
const NO_ENCRYPTION = 0x01;
const A5_1_AND_3 = 0x0a;
const A5_4 = 0x10;

const UEA0 = 0;
const UEA2_AND_1 = [2, 1];
const KC_OCTETS = 8;

export interface GsmSecurity {
  /** The bitmap of 48.008 §3.2.2.10. */
  algorithms: number;
  kc?: Buffer;
  /** Present exactly when A5/4 is permitted. */
  kc128?: Buffer;
}

export interface UmtsSecurity {
  integrity?: KeyInformation;
  encryption?: KeyInformation;
}

type Algorithms = Pick<Security, 'umtsEncryption' | 'umtsIntegrity'> & { gsmAlgorithms: number };

/** The `security` section, in the coding of `Security`. */
export function configuredAlgorithms({ security }: Config): Algorithms {
  return {
    gsmAlgorithms: security.gsmAlgorithms.reduce((bitmap, a5) => bitmap | (1 << a5), 0),
    umtsEncryption: [...new Set(security.umtsEncryption)],
    umtsIntegrity: [...new Set(security.umtsIntegrity)].map((uia) => uia - 1),
  };
}

const ciphers = (uea: number): boolean => uea !== UEA0;

// Where the choice is not known, a call that may be ciphered counts as ciphered.
function cipheredInUmts(security: Security, chosen: Chosen | undefined): boolean {
  return chosen?.umtsEncryption === undefined ? security.umtsEncryption.some(ciphers) : ciphers(chosen.umtsEncryption);
}

function cipheredInGsm(security: Security, chosen: Chosen | undefined): boolean {
  return (chosen?.gsmAlgorithm ?? security.gsmAlgorithms ?? NO_ENCRYPTION) > NO_ENCRYPTION;
}

/** Whether c4 and c5 made these keys, here or in another MSC. They then hold only 64 bits of secret. */
function madeFromKc(ck: Buffer, ik: Buffer): boolean {
  const kc = ck.subarray(0, KC_OCTETS);
  return ck.equals(c4(kc)) && ik.equals(c5(kc));
}

function permittedInGsm(security: Security, chosen: Chosen | undefined, config: Config, usable: number): number {
  const given = security.gsmAlgorithms;
  const mustCipher = given === undefined ? cipheredInUmts(security, chosen) : ciphers(chosen?.umtsEncryption ?? UEA0);
  if (given === undefined && !mustCipher) return NO_ENCRYPTION;
  const ciphering = usable & ~NO_ENCRYPTION;
  const left = (given ?? 0) & (mustCipher ? ciphering : usable);
  return left || configuredAlgorithms(config).gsmAlgorithms & ciphering || A5_1_AND_3;
}

/** What a BSS is told. Throws an `EncodeError` where it would have to stop ciphering for want of a key. */
export function gsmSecurity(security: Security | undefined, chosen: Chosen | undefined, config: Config): GsmSecurity {
  if (!security) return { algorithms: NO_ENCRYPTION };
  const { ck, ik } = security;
  const kc = security.kc ?? (ck && ik && c3(ck, ik));
  if (!kc) {
    if (ck && cipheredInUmts(security, chosen)) throw new EncodeError('security', 'an IK, to derive Kc with');
    return { algorithms: NO_ENCRYPTION };
  }
  const hasUmtsContext = ck && ik && !madeFromKc(ck, ik);
  const algorithms = permittedInGsm(security, chosen, config, security.kc128 || hasUmtsContext ? 0xff : 0xff & ~A5_4);
  return algorithms & A5_4 ? { algorithms, kc, kc128: security.kc128 ?? kc128(ck!, ik!) } : { algorithms, kc };
}

/** The algorithms that an RNC may choose from, best first. */
export function umtsAlgorithms(
  security: Security,
  chosen: Chosen | undefined,
  config: Config,
): { integrity: number[]; encryption: number[] } {
  const given = security.umtsEncryption;
  const integrity =
    security.umtsIntegrity.length > 0 ? security.umtsIntegrity : configuredAlgorithms(config).umtsIntegrity;
  const mustCipher = given.length === 0 ? cipheredInGsm(security, chosen) : (chosen?.gsmAlgorithm ?? 0) > NO_ENCRYPTION;
  if (!mustCipher) return { integrity, encryption: given.length > 0 ? given : [UEA0] };
  const lists = [given.filter(ciphers), configuredAlgorithms(config).umtsEncryption.filter(ciphers), UEA2_AND_1];
  return { integrity, encryption: lists.find((list) => list.length > 0)! };
}

/** What an RNC is told. Throws an `EncodeError` where it would have to stop ciphering for want of a key. */
export function umtsSecurity(security: Security | undefined, chosen: Chosen | undefined, config: Config): UmtsSecurity {
  if (!security) return {};
  const kc = !security.ck && !security.ik && security.kc?.length === KC_OCTETS ? security.kc : undefined;
  const ck = kc ? c4(kc) : security.ck;
  const ik = kc ? c5(kc) : security.ik;
  if (!ck && security.kc && cipheredInGsm(security, chosen))
    throw new EncodeError('security', 'a CK to go on ciphering with');
  const { integrity, encryption } = umtsAlgorithms(security, chosen, config);
  return {
    integrity: ik && { permittedAlgorithms: integrity, key: ik },
    encryption: ck && { permittedAlgorithms: encryption, key: ck },
  };
}

/** The keys and algorithms that an RNC's message, or MAP, has given. */
export function securityOfUmts({ integrity, encryption }: UmtsSecurity): Security {
  const security: Security = {
    umtsIntegrity: integrity?.permittedAlgorithms ?? [],
    umtsEncryption: encryption?.permittedAlgorithms ?? [],
  };
  if (integrity) security.ik = integrity.key;
  if (encryption) security.ck = encryption.key;
  return security;
}
