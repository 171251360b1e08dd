// Algorithms and keys: 25.413 §9.2.1.11 to §9.2.1.14, §9.2.1.36.
import { enumerated, integer, octetString, sequence, sequenceOf, type Value } from '@baton/asn1/per';
import { extensions } from './container.ts';

/** Integrity: 0 is UIA1, 1 is UIA2, 15 no value. Encryption: 0 is none, 1 is UEA1, 2 is UEA2. */
export const algorithm = integer(0, 15);
/** In order of preference. */
export const permittedAlgorithms = sequenceOf(algorithm, 1, 16);
/** BIT STRING (SIZE (128)), which is encoded as 16 octets are. */
export const key = octetString(16);

/** Integrity Protection Information and Encryption Information, which have one shape. */
export const keyInformation = sequence({ permittedAlgorithms, key, iEExtensions: extensions() });
export const keyStatus = enumerated(['old', 'new'], []);

export type KeyInformation = Value<typeof keyInformation>;
