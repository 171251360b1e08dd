import { LegEnd, signalling } from '@baton/contracts';
import { encodeArgument, encodeMapDialogue } from '@baton/protocols/map';
import { decodeTcap, encodeTcap } from '@baton/protocols/tcap';
import { hasPublicVectors, vectors } from '@baton/testkit/vectors';
import { describe, expect, test } from 'vitest';
import { faults, refusedDialogues } from '../src/measures.ts';
import {
  aare,
  acknowledge,
  addressOf,
  dtap,
  hex,
  mapPdu,
  Msc,
  NUMBERS,
  offering,
  operationsIn,
  requested,
  serving,
} from './bench.ts';

const { begin } = requested();
const [prepare] = begin.components;
const withPortion = (fields) => ({ ...begin, dialoguePortion: { ...begin.dialoguePortion, ...fields } });
const withArgument = (argument) => ({
  ...begin,
  components: [{ ...prepare, parameter: encodeArgument(3, 'prepareHandover', argument) }],
});

/** The one answer to a TC-BEGIN that leaves nothing behind. */
function answerTo(message, from = {}) {
  const b = new Msc('b').hear(message, from);
  const sent = b.sent();
  expect([sent.length, b.told(), b.h.leftovers()]).toEqual([1, [], []]);
  return sent[0];
}

describe('opening a dialogue (29.002 §15.2.2)', () => {
  test('a stranger is refused where it was heard, before anything is allocated', () => {
    const b = new Msc('b').hear(begin, { peer: '' });
    expect(b.h.emitted(signalling)).toMatchObject([{ route: 'pc:99', message: { calledAddress: addressOf('x') } }]);
    expect(b.h.counted(refusedDialogues, 'stranger')).toBe(1);
    const abort = answerTo(begin, { peer: '' });
    expect(abort).toMatchObject({ type: 'abort', dtid: begin.otid, dialoguePortion: aare(3, 'rejectPermanent') });
    expect(mapPdu(abort)).toEqual({ type: 'mapRefuse', reason: 'noReasonGiven' });
    const old = requested({ mapVersion: 1 }).begin;
    expect(answerTo(old, { peer: '' })).toEqual({ type: 'abort', dtid: old.otid });
  });

  test('an unknown version is offered version 3, and another context is refused by its own name', () => {
    expect(answerTo(withPortion({ applicationContextName: '0.4.0.0.1.0.11.4' })).dialoguePortion).toEqual(offering(3));
    const applicationContextName = '0.4.0.0.1.0.1.3';
    expect(answerTo(withPortion({ applicationContextName })).dialoguePortion).toEqual({
      ...offering(3),
      applicationContextName,
    });
  });

  test.each([
    ['a context that names version 1', { applicationContextName: '0.4.0.0.1.0.11.1' }, 'abnormalDialogue'],
    [
      'a MAP PDU other than MAP-OPEN',
      { userInformation: [encodeMapDialogue({ type: 'mapClose' })] },
      'abnormalDialogue',
    ],
    ['a damaged MAP PDU', { userInformation: [hex('280d 060704000001010101 a002 a900')] }, 'invalidPDU'],
  ])('%s gets a provider abort', (_, fields, reason) => {
    expect(mapPdu(answerTo(withPortion(fields))).mapProviderAbortReason).toBe(reason);
  });

  test('a dialogue portion that is damaged, out of place or of another version is refused by TCAP', () => {
    const abrt = { type: 'dialogueAbort', abortSource: 'dialogueServiceProvider' };
    expect(answerTo(hex('6207 480101 6b022800')).dialoguePortion).toEqual(abrt);
    expect(answerTo({ ...begin, dialoguePortion: aare(3) }).dialoguePortion).toEqual(abrt);
    expect(answerTo(withPortion({ protocolVersion: '01' })).dialoguePortion.resultSourceDiagnostic).toEqual({
      dialogueServiceProvider: 'noCommonDialoguePortion',
    });
  });

  test('without a dialogue portion, only performHandover opens a dialogue', () => {
    expect(answerTo({ ...begin, dialoguePortion: undefined })).toEqual({ type: 'abort', dtid: begin.otid });
  });

  test.each([
    ['no APDU', withArgument({}), 'error 35'],
    [
      'an APDU of an unknown protocol',
      withArgument({ anApdu: { accessNetworkProtocolId: 7, signalInfo: hex('00') } }),
      'error 35',
    ],
    [
      'a damaged APDU',
      withArgument({ anApdu: { accessNetworkProtocolId: 1, signalInfo: hex('0003100b09') } }),
      'error 36',
    ],
    [
      'another message',
      withArgument({ anApdu: { accessNetworkProtocolId: 1, signalInfo: hex('000158') } }),
      'error 36',
    ],
    [
      'a mistyped argument',
      { ...begin, components: [{ ...prepare, parameter: hex('3000') }] },
      'reject mistypedParameter',
    ],
    [
      'an unknown operation',
      { ...begin, components: [{ ...prepare, operationCode: 2 }] },
      'reject unrecognizedOperation',
    ],
  ])('a TC-BEGIN with %s is answered in a TC-END', (_, message, answer) => {
    const end = answerTo(message);
    expect(end).toMatchObject({ type: 'end', dialoguePortion: aare(3) });
    expect(operationsIn([end])).toEqual([answer]);
  });

  test('an empty TC-BEGIN is accepted, and waits for its request for timer m', () => {
    const [b, idle] = [new Msc('b'), new Msc('b')].map((msc) => msc.hear({ ...begin, components: [] }));
    const [accepted] = b.sent();
    expect(accepted).toEqual({ type: 'continue', otid: accepted.otid, dtid: begin.otid, dialoguePortion: aare(3) });
    expect(b.hear({ type: 'continue', otid: begin.otid, dtid: accepted.otid, components: [prepare] }).names()).toEqual([
      'opened',
    ]);
    idle.h.advance(15_000);
    expect([idle.sent().at(-1).type, idle.told(), idle.h.leftovers()]).toEqual(['abort', [], []]);
  });

  test.each(['01', '0102', '000001', '00000001'])("the peer's transaction id is echoed as it came: %s", (id) => {
    const b = new Msc('b').hear({ ...begin, otid: hex(id) });
    b.told();
    expect(b.signal(acknowledge(NUMBERS)).sent()[0].dtid).toEqual(hex(id));
  });

  test('dialogues that are open at once have different transaction ids, which carry their lanes', () => {
    const a = new Msc('a');
    for (let i = 0; i < 200; i++) {
      a.leg += 64;
      a.open();
    }
    const ids = a.sent().map(({ otid }) => otid.readUInt32BE());
    expect([new Set(ids).size, [...new Set(ids.map((id) => id % 64))]]).toEqual([200, [a.leg % 64]]);
  });

  test('a repeated TC-BEGIN is dropped while its dialogue lives, and its id is free afterwards', () => {
    const b = new Msc('b').hear(begin).hear(begin);
    expect([b.names(), b.h.counted(faults, 'repeat')]).toEqual([['opened'], 1]);
    expect(b.close().hear(begin).names()).toEqual(['opened']);
  });

  test("a new TC-BEGIN under a live dialogue's id ends the old dialogue without a word to the peer", () => {
    const b = new Msc('b').hear(begin);
    b.told();
    const next = { ...begin, components: [{ ...prepare, invokeId: 9 }] };
    expect([b.hear(next).hear(next).names(), b.sent()]).toEqual([['closed', 'opened'], []]);
    expect(b.close().h.leftovers()).toEqual([]);
  });

  test.skipIf(!hasPublicVectors)(
    'dialogues of other contexts in third-party vectors are refused (skipped without them)',
    () => {
      const begins = vectors('public', 'tcap')
        .map((vector) => hex(vector.hex))
        .filter((bytes) => bytes[0] === 0x62);
      expect(begins.length).toBeGreaterThan(5);
      for (const bytes of begins)
        expect(answerTo(bytes)).toMatchObject({ type: 'abort', dtid: decodeTcap(bytes).otid });
    },
  );
});

describe('transactions (Q.774 §3.3.4)', () => {
  const unknown = { type: 'abort', pAbortCause: 'unrecognizedTransactionId' };

  test('a TC-CONTINUE for an unknown transaction gets a P-Abort, and a TC-END or an Abort nothing', () => {
    const dtid = hex('00000047');
    expect(answerTo({ type: 'continue', otid: hex('0a'), dtid })).toEqual({ ...unknown, dtid: hex('0a') });
    expect(new Msc('b').hear({ type: 'end', dtid }).hear({ type: 'abort', dtid }).sent()).toEqual([]);
  });

  test.each([
    ['6303 480101', 'unrecognizedMessageType'],
    ['6209 480101', 'badlyFormattedTransactionPortion'],
    ['6206 480101 490101', 'incorrectTransactionPortion'],
  ])('a damaged transaction portion gets its P-Abort: %s', (text, pAbortCause) => {
    expect(answerTo(hex(text))).toEqual({ type: 'abort', dtid: hex('01'), pAbortCause });
  });

  test.each(['c', ''])("only the dialogue's own peer may continue or end it: not '%s'", (peer) => {
    const { a, b, toB } = serving();
    const [message] = a.signal(dtap()).sent();
    b.hear(message, { peer }).hear({ type: 'end', dtid: toB().dtid }, { peer });
    expect(b.h.emitted(signalling)).toMatchObject([{ message: { calledAddress: addressOf(peer || 'x') } }]);
    expect([b.told(), b.h.counted(faults, 'wrong-peer')]).toEqual([[], 2]);
    expect(b.hear(message).names()).toEqual(['dtap']);
  });

  test('a second transaction that a repeated TC-BEGIN made at the peer is aborted, and the first goes on', () => {
    const { a, toA } = serving();
    expect(a.hear({ ...toA(), otid: hex('77') }).sent()).toEqual([{ ...unknown, dtid: hex('77') }]);
    expect(a.told()).toEqual([]);
  });

  test.each([
    ['transaction', '4a0100', { pAbortCause: 'incorrectTransactionPortion' }],
    ['dialogue', '6b0128', { dialoguePortion: { abortSource: 'dialogueServiceProvider' } }],
  ])('a damaged %s portion ends an open dialogue at both ends', (_, tail, abort) => {
    const { a, toA } = serving();
    const bytes = Buffer.concat([encodeTcap(toA()), hex(tail)]);
    bytes[1] += 3;
    expect(a.hear(bytes).sent()).toMatchObject([{ type: 'abort', dtid: toA().otid, ...abort }]);
    expect([a.told(), a.h.leftovers()]).toMatchObject([[['closed', { end: LegEnd.FAILURE }]], []]);
  });
});
