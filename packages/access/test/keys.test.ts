import { EncodeError } from '@baton/octets';
import { expect, test } from 'vitest';
import { gsmSecurity, umtsSecurity } from '../src/keys.ts';
import { C4, C5, CK, config, configWith, gsmKeys, IK, KC, KC128, umtsKeys } from './umts-samples.ts';

const permissive = configWith({ security: { gsmAlgorithms: [0, 1, 4], umtsEncryption: [0, 1], umtsIntegrity: [1] } });

test('c3 and Kc128 come from real CK and IK (33.102 §6.8.1.2)', () => {
  expect(gsmSecurity({ ...umtsKeys, gsmAlgorithms: 0x18 }, undefined, config)).toEqual({
    algorithms: 0x18,
    kc: KC,
    kc128: KC128,
  });
  expect(gsmSecurity(umtsKeys, undefined, config)).toEqual({ algorithms: 0x0a, kc: KC });
});

test('c4 and c5 are used only where no UMTS keys exist (33.102 §6.8.2.3)', () => {
  expect(umtsSecurity(gsmKeys, undefined, config)).toEqual({
    integrity: { key: C5, permittedAlgorithms: [1, 0] },
    encryption: { key: C4, permittedAlgorithms: [2, 1] },
  });
  expect(umtsSecurity({ ...umtsKeys, kc: KC }, undefined, config)).toMatchObject({
    integrity: { key: IK },
    encryption: { key: CK },
  });
});

test('Kc128 is never derived from keys that c4 and c5 made, in whichever MSC (33.102 B.5)', () => {
  const converted = { ...umtsKeys, ck: C4, ik: C5 };
  expect(gsmSecurity({ ...converted, gsmAlgorithms: 0x18 }, undefined, config)).toEqual({ algorithms: 0x08, kc: KC });
  expect(gsmSecurity({ ...converted, gsmAlgorithms: 0x10 }, undefined, permissive)).toEqual({
    algorithms: 0x02,
    kc: KC,
  });
  expect(gsmSecurity({ ...gsmKeys, gsmAlgorithms: 0x18 }, undefined, config)).toEqual({ algorithms: 0x08, kc: KC });
});

test('a ciphered call is never offered no encryption on the other radio (33.102 §6.8.4, §6.8.5)', () => {
  expect(gsmSecurity(umtsKeys, undefined, permissive).algorithms).toBe(0x12);
  expect(gsmSecurity({ ...umtsKeys, gsmAlgorithms: 0x03 }, { umtsEncryption: 1 }, config).algorithms).toBe(0x02);
  expect(gsmSecurity({ ...umtsKeys, gsmAlgorithms: 0x01 }, { umtsEncryption: 1 }, config).algorithms).toBe(0x0a);
  expect(umtsSecurity(gsmKeys, undefined, permissive).encryption.permittedAlgorithms).toEqual([1]);
  expect(
    umtsSecurity({ ...gsmKeys, umtsEncryption: [0, 2] }, { gsmAlgorithm: 2 }, config).encryption.permittedAlgorithms,
  ).toEqual([2]);
});

test('an unciphered call is not made to cipher (33.102 §6.8.4, §6.8.5)', () => {
  expect(gsmSecurity(undefined, undefined, config)).toEqual({ algorithms: 1 });
  expect(gsmSecurity(umtsKeys, { umtsEncryption: 0 }, config).algorithms).toBe(1);
  expect(gsmSecurity({ ik: IK, umtsIntegrity: [0], umtsEncryption: [] }, undefined, config)).toEqual({ algorithms: 1 });
  expect(
    umtsSecurity({ ...gsmKeys, gsmAlgorithms: 0x0b }, { gsmAlgorithm: 1 }, config).encryption.permittedAlgorithms,
  ).toEqual([0]);
});

test('a ciphered call without the other radio’s key is refused, not moved in clear (33.102 §6.8.4, §6.8.5)', () => {
  expect(() => gsmSecurity({ ...umtsKeys, ik: undefined }, undefined, config)).toThrow(EncodeError);
  expect(() => umtsSecurity({ ...gsmKeys, ik: IK }, undefined, config)).toThrow(EncodeError);
});
