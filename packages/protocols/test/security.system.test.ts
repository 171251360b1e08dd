import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { answerChallenge, quintuplet, tripletOf } from '../src/security/index.ts';

const block = (seed) => createHash('sha256').update(seed).digest().subarray(0, 16);

function aucGen({ k, opc }, rand, ...more) {
  const keys = ['-k', k.toString('hex'), '-o', opc.toString('hex'), '-r', rand.toString('hex')];
  const output = execFileSync('osmo-auc-gen', ['-3', '-a', 'MILENAGE', ...keys, ...more], { encoding: 'utf8' });
  return Object.fromEntries(output.split('\n').map((line) => line.split(':\t')));
}

it.each([1, 2, 3, 4, 5])('computes the vector that osmo-auc-gen does, and an AUTS that it accepts (%d)', (n) => {
  const card = { k: block(`k${n}`), opc: block(`opc${n}`) };
  const rand = block(`rand${n}`);
  const sqn = 32 * 97 ** n;
  const theirs = aucGen(card, rand, '-s', `${sqn}`, '-f', '8001');
  const vector = quintuplet(card, rand, sqn, Buffer.of(0x80, 1));
  const { sres, kc } = tripletOf(vector);
  const ours = [vector.autn, vector.xres, vector.ck, vector.ik, sres, kc].map((value) => value.toString('hex'));
  expect(ours).toEqual([theirs.AUTN, theirs.RES, theirs.CK, theirs.IK, theirs.SRES, theirs.Kc]);

  const answer = answerChallenge(card, rand, vector.autn, sqn + 64);
  if (answer.outcome !== 'synchFailure') throw new Error(answer.outcome);
  expect(aucGen(card, rand, '-A', answer.auts.toString('hex'))['SQN.MS']).toBe(`${sqn + 64}`);
});
