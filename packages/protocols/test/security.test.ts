import { EncodeError } from '@baton/octets';
import { describe, expect, it } from 'vitest';
import {
  answerChallenge,
  c2,
  c3,
  c4,
  c5,
  deriveOpc,
  kc128,
  Milenage,
  openAuts,
  quintuplet,
  sameSecret,
  triplet,
  tripletOf,
} from '../src/security/index.ts';

const hex = (text) => Buffer.from(text, 'hex');

// Conformance test data of 3GPP TS 35.208 §4.3.
const SETS = [
  {
    input: [
      '465b5ce8b199b49faa5f0a2ee238a6bc',
      '23553cbe9637a89d218ae64dae47bf35',
      'ff9bb4d0b607',
      'b9b9',
      'cdc202d5123e20f62b6d676ac72cb318',
    ],
    opc: 'cd63cb71954a9f4e48a5994e37a02baf',
    output: [
      '4a9ffac354dfafb3',
      '01cfaf9ec4e871e9',
      'a54211d5e3ba50bf',
      'b40ba9a3c58b2a05bbf0d987b21bf8cb',
      'f769bcd751044604127672711c6d3441',
      'aa689c648370',
      '451e8beca43b',
    ],
  },
  {
    input: [
      '0396eb317b6d1c36f19c1c84cd6ffd16',
      'c00d603103dcee52c4478119494202e8',
      'fd8eef40df7d',
      'af17',
      'ff53bade17df5d4e793073ce9d7579fa',
    ],
    opc: '53c15671c60a4b731c55b4a441c0bde2',
    output: [
      '5df5b31807e258b0',
      'a8c016e51ef4a343',
      'd3a628ed988620f0',
      '58c433ff7a7082acd424220f2b67c556',
      '21a8c1f929702adb3e738488b9f5c5da',
      'c47783995f72',
      '30f1197061c1',
    ],
  },
  {
    input: [
      'fec86ba6eb707ed08905757b1bb44b8f',
      '9f7c8d021accf4db213ccff0c7f71a6a',
      '9d0277595ffc',
      '725c',
      'dbc59adcb6f9a0ef735477b7fadf8374',
    ],
    opc: '1006020f0a478bf6b699f15c062e42b3',
    output: [
      '9cabc3e99baf7281',
      '95814ba2b3044324',
      '8011c48c0c214ed2',
      '5dbdbb2954e8f3cde665b046179a5098',
      '59a92d3b476a0443487055cf88b2307b',
      '33484dc2136b',
      'deacdd848cc6',
    ],
  },
];
const card = { k: hex(SETS[0].input[0]), opc: hex(SETS[0].opc) };
const rand = hex(SETS[0].input[1]);

describe('Milenage (35.206)', () => {
  it.each(SETS)('gives the results of 35.208 for OPc $opc', ({ input, opc, output }) => {
    const [k, challenge, sqn, amf, op] = input.map(hex);
    expect(deriveOpc(k, op)).toEqual(hex(opc));
    const f = new Milenage({ k, opc: hex(opc) }, challenge);
    expect([f.f1(sqn, amf), f.f1Star(sqn, amf), f.f2(), f.f3(), f.f4(), f.f5(), f.f5Star()]).toEqual(output.map(hex));
  });

  it('names a key of the wrong length without quoting it', () => {
    expect(() => new Milenage({ ...card, k: hex('abcd') }, rand)).toThrow(new EncodeError('k', '16 octets, not 2'));
  });
});

describe('authentication and key agreement (33.102 §6.3)', () => {
  const vector = quintuplet(card, rand, 64);

  it('has the USIM accept a fresh challenge and agree on the keys', () => {
    const { xres: res, ck, ik } = vector;
    expect(answerChallenge(card, rand, vector.autn, 63)).toEqual({ outcome: 'accepted', sqn: 64, res, ck, ik });
  });

  it('has the USIM refuse an AUTN with any octet changed', () => {
    for (let i = 0; i < 16; i++) {
      const autn = Buffer.from(vector.autn);
      autn[i] ^= 1;
      expect(answerChallenge(card, rand, autn, 0)).toEqual({ outcome: 'macFailure' });
    }
  });

  it.each([64, 2 ** 40])('recovers the sequence number %d from an AUTS, and only from a true one (§6.3.5)', (sqnMs) => {
    const answer = answerChallenge(card, rand, vector.autn, sqnMs);
    if (answer.outcome !== 'synchFailure') throw new Error(answer.outcome);
    expect(openAuts(card, rand, answer.auts)).toBe(sqnMs);
    expect(openAuts(card, Buffer.alloc(16), answer.auts)).toBeUndefined();
    expect(openAuts(card, rand, answer.auts.subarray(1))).toBeUndefined();
  });

  it('does not take the start of a response for the whole', () => {
    expect(sameSecret(vector.xres, vector.xres.subarray(0, 4))).toBe(false);
  });

  it('gives the same triplet in the network and on the card (§6.8.1)', () => {
    expect(tripletOf(vector)).toEqual({ rand, sres: hex('46f8416a'), kc: hex('eae4be823af9a08b') });
    expect(triplet(card, rand)).toEqual(tripletOf(vector));
  });
});

describe('key conversion (33.102 §6.8, B.5)', () => {
  const [ck, ik] = SETS[0].output.slice(3).map(hex);

  it('converts between Kc, CK and IK', () => {
    const kc = c3(ck, ik);
    expect(kc).toEqual(hex('eae4be823af9a08b'));
    expect(c4(kc)).toEqual(hex('eae4be823af9a08beae4be823af9a08b'));
    expect(c5(kc)).toEqual(hex('d01d1e09eae4be823af9a08bd01d1e09'));
  });

  it('derives Kc128', () => expect(kc128(ck, ik)).toEqual(hex('83b0c45a8ea35d53aa3b21a9b1af409e')));

  it('pads an XRES with zeros before folding it', () => expect(c2(hex('01020304ff'))).toEqual(hex('fe020304')));
});
