import { LegEnd, MapError } from '@baton/contracts';
import { describe, expect, test } from 'vitest';
import { fallbacks } from '../src/measures.ts';
import {
  aare,
  acknowledge,
  carry,
  hex,
  mapPdu,
  Msc,
  NUMBERS,
  offering,
  operationsIn,
  relocation,
  request,
  RNC,
} from './bench.ts';

const versionOf = (begin) => Number(begin.dialoguePortion?.applicationContextName.at(-1) ?? 1);
const V1_ONLY = { pAbortCause: 'incorrectTransactionPortion' };

/** Refuses the TC-BEGIN that `a` has just sent. */
function refuse(a, reason) {
  const [begin] = a.sent();
  a.hear({ type: 'abort', dtid: begin.otid, ...reason });
  return begin;
}

/** The version of the next dialogue, which is in another lane. */
function nextVersion(a, signal = request()) {
  a.leg += 129;
  return versionOf(a.open(signal).sent()[0]);
}

describe('version negotiation (29.002 §5.2.2, §19.2.1)', () => {
  test('goes from 3 to 2 to 1, each in a new transaction, unseen by the call', () => {
    const [a, b] = [new Msc('a').open(), new Msc('b')];
    const tries = [
      refuse(a, { dialoguePortion: offering(2) }),
      refuse(a, { dialoguePortion: offering(1) }),
      ...carry(a, b),
    ];
    expect(tries.map(versionOf)).toEqual([3, 2, 1]);
    expect(new Set(tries.map(({ otid }) => otid.toString('hex'))).size).toBe(3);
    expect(operationsIn(tries)).toEqual(['prepareHandover', 'prepareHandover', 'performHandover']);
    b.told();
    carry(b.signal(acknowledge(NUMBERS)), a);
    expect(a.names()).toEqual(['handoverAcknowledge']);
    expect([a.h.counted(fallbacks, '2'), a.h.counted(fallbacks, '1')]).toEqual([1, 1]);
    a.close().h.advance(600_000);
    expect(a.h.leftovers()).toEqual([]);
  });

  test.each([
    ['a P-Abort for an incorrect transaction portion', V1_ONLY],
    ['an Abort with no reason', {}],
    [
      'no common dialogue portion',
      { dialoguePortion: aare(3, 'rejectPermanent', { dialogueServiceProvider: 'noCommonDialoguePortion' }) },
    ],
  ])('tries version 1 after %s', (_, reason) => {
    const a = new Msc('a').open();
    refuse(a, reason);
    expect(a.sent().map(versionOf)).toEqual([1]);
  });

  test.each([
    ['a P-Abort for lack of resources', { pAbortCause: 'resourceLimitation' }, 'TC-P-ABORT resourceLimitation'],
    ['an offer of the same version', { dialoguePortion: offering(3) }, 'MAP-REFUSE applicationContextNameNotSupported'],
    [
      'a plain refusal',
      { dialoguePortion: aare(3, 'rejectPermanent', { dialogueServiceUser: 'noReasonGiven' }) },
      'MAP-REFUSE noReasonGiven',
    ],
  ])('gives up after %s', (_, abort, reason) => {
    const a = new Msc('a').open();
    refuse(a, abort);
    expect([a.sent(), a.told(), a.h.leftovers()]).toEqual([[], [['closed', { end: LegEnd.PEER, reason }]], []]);
  });

  const fromUmts = request({ value: { serving: RNC } });

  test.each([
    ['a relocation', relocation(), 2],
    [
      'a move from GSM to an RNC',
      request({ value: { target: RNC, containers: { sourceToTarget: hex('00020102000010') } } }),
      2,
    ],
    ['a move from UMTS', fromUmts, 1],
    ['a handover without a circuit', request({ numberRequired: false }), 1],
  ])('%s never falls back below the version that it needs', (_, signal, version) => {
    const [offered, configured] = [new Msc('a').open(signal), new Msc('a', { mapVersion: version }).open(signal)];
    refuse(offered, { dialoguePortion: offering(version) });
    for (const a of [offered, configured]) {
      expect(a.told()).toMatchObject([
        ['refused', MapError.REJECTED],
        ['closed', {}],
      ]);
      a.h.advance(600_000);
      expect([a.sent(), a.h.leftovers()]).toEqual([[], []]);
    }
  });

  test('a move from UMTS to GSM works in version 2', () => {
    const a = new Msc('a').open(fromUmts);
    refuse(a, { dialoguePortion: offering(2) });
    expect(a.sent().map(versionOf)).toEqual([2]);
  });

  test('an offered version is remembered for that neighbour, in every lane, for a while', () => {
    const a = new Msc('a').open();
    refuse(a, { dialoguePortion: offering(2) });
    a.sent();
    a.h.advance(599_000);
    expect(nextVersion(a)).toBe(2);
    expect(nextVersion(a, relocation())).toBe(3);
    a.peer = 'c';
    expect(nextVersion(a)).toBe(3);
    a.peer = 'b';
    a.h.advance(1000);
    expect(nextVersion(a)).toBe(3);
  });

  test('a guess at version 1 is remembered only once the neighbour has answered in it', () => {
    const a = new Msc('a').open();
    refuse(a, V1_ONLY);
    const [begin] = a.sent();
    expect(nextVersion(a)).toBe(3);
    a.hear({ type: 'end', dtid: begin.otid, components: [{ type: 'returnError', invokeId: 1, errorCode: 25 }] });
    expect(nextVersion(a)).toBe(1);
  });

  test('a remembered version is forgotten when the neighbour refuses it', () => {
    const a = new Msc('a').open();
    refuse(a, { dialoguePortion: offering(2) });
    refuse(a, { dialoguePortion: offering(3) });
    expect(nextVersion(a)).toBe(3);
  });

  test('a neighbour may open in a higher version than it is offered', () => {
    const b = new Msc('b', { mapVersion: 1 });
    carry(new Msc('a').open(), b);
    expect(b.told()).toMatchObject([['opened', { mapVersion: 3 }]]);
  });

  test('a first answer that does not accept the context is aborted (Q.774 §3.2.1.2)', () => {
    const answer = (dialoguePortion) => {
      const a = new Msc('a').open();
      a.hear({ type: 'continue', otid: hex('0b'), dtid: a.sent()[0].otid, dialoguePortion });
      expect([a.told(), a.h.leftovers()]).toMatchObject([[['closed', { end: LegEnd.FAILURE }]], []]);
      return a.sent()[0];
    };
    expect(mapPdu(answer(aare(2)))).toEqual({ type: 'mapProviderAbort', mapProviderAbortReason: 'abnormalDialogue' });
    expect(answer(undefined).dialoguePortion).toEqual({
      type: 'dialogueAbort',
      abortSource: 'dialogueServiceProvider',
    });
  });
});
