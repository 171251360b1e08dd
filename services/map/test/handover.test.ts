import { Closure, LegEnd, MapError, Radio, signalling, wireJournal } from '@baton/contracts';
import { decodeArgument, decodeResult } from '@baton/protocols/map';
import { tableFaults } from '@baton/testkit/machines';
import { describe, expect, test } from 'vitest';
import { dialogueMachine } from '../src/index.ts';
import { unsentSignals } from '../src/measures.ts';
import {
  aare,
  acknowledge,
  addressOf,
  assigned,
  assignment,
  cancel,
  carry,
  cell,
  complete,
  configOf,
  detect,
  dtap,
  established,
  failure,
  KC,
  mapPdu,
  Msc,
  NUMBERS,
  operationsIn,
  performed,
  queuing,
  relocation,
  request,
  requested,
  serving,
  subsequent,
} from './bench.ts';

const protocolIn = ({ components: [{ parameter }] }, operation) =>
  decodeArgument(3, operation, parameter).anApdu.accessNetworkProtocolId;

test('the table of a dialogue forgets no event, and no state waits without a timer', () => {
  expect(tableFaults(dialogueMachine)).toEqual([]);
});

describe.each([3, 2])('version %i', (mapVersion) => {
  test('a basic handover runs from prepareHandover to the sendEndSignal result (29.002 §19.2)', () => {
    const { a, b, begin, opened } = requested({ mapVersion });
    expect(begin.dialoguePortion.applicationContextName).toBe(`0.4.0.0.1.0.11.${mapVersion}`);
    expect(opened).toMatchObject({
      peer: 'a',
      radio: Radio.GSM,
      mapVersion,
      signal: { numberRequired: true, protocol: Radio.GSM },
    });
    expect(opened.signal.message.body.value).toMatchObject({ target: cell(200, 2), profile: { security: { kc: KC } } });
    expect(opened.call % 64).toBe(b.leg % 64);

    const [answer] = carry(b.signal(acknowledge(NUMBERS)), a);
    expect(answer).toMatchObject({ type: 'continue', dtid: begin.otid, dialoguePortion: aare(mapVersion) });
    expect(a.told()).toMatchObject([['handoverAcknowledge', { numbers: [{ digits: '999019000' }] }]]);

    const uplink = carry(b.signal(detect).signal(complete).signal(dtap()), a);
    expect(operationsIn(uplink)).toEqual(['processAccessSignalling', 'sendEndSignal', 'processAccessSignalling']);
    expect(uplink.some((message) => message.dialoguePortion)).toBe(false);
    expect(a.names()).toEqual(['handoverDetect', 'handoverComplete', 'dtap']);
    expect(operationsIn(carry(a.signal(dtap()), b))).toEqual(['forwardAccessSignalling']);

    const { invokeId } = uplink[1].components[0];
    expect(carry(a.close(), b)).toEqual([
      { type: 'end', dtid: answer.otid, components: [{ type: 'returnResultLast', invokeId }] },
    ]);
    expect(b.told()).toMatchObject([
      ['dtap', {}],
      ['closed', { end: LegEnd.END_SIGNAL }],
    ]);
    expect([a.told(), a.h.leftovers(), b.h.leftovers()]).toEqual([[], [], []]);
  });

  test('after queuing, the final answer comes in access signalling (09.10 §4.5.1)', () => {
    const { a, b } = requested({ mapVersion });
    expect(operationsIn(carry(b.signal(queuing(NUMBERS)).signal(acknowledge()), a))).toEqual([
      'prepareHandover result',
      'processAccessSignalling',
    ]);
    expect(a.told()).toMatchObject([
      ['queuing', { numbers: [{ digits: '999019000' }] }],
      ['handoverAcknowledge', {}],
    ]);
  });

  test('a subsequent handover is an invoke on the same dialogue (29.002 §19.2)', () => {
    const { a, b } = serving({ mapVersion });
    expect(operationsIn(carry(b.signal(subsequent()), a))).toEqual(['prepareSubsequentHandover']);
    expect(a.told()).toMatchObject([['handoverRequest', { targetMsc: '999010001', protocol: Radio.GSM }]]);
    expect(operationsIn(carry(a.signal(queuing()).signal(acknowledge()), b))).toEqual([
      'prepareSubsequentHandover result',
      'forwardAccessSignalling',
    ]);
    expect(b.names()).toEqual(['queuing', 'handoverAcknowledge']);
  });

  test('an answer that has crossed the next subsequent request is not given as its result', () => {
    const { a, b } = serving({ mapVersion });
    carry(b.signal(subsequent()).signal(cancel).signal(subsequent()), a);
    expect(carry(a.input('signal', acknowledge(), 1).input('refuse', MapError.UNKNOWN_MSC, 1), b)).toEqual([]);
    expect(operationsIn(carry(a.input('signal', acknowledge(), 2), b))).toEqual(['prepareSubsequentHandover result']);
  });

  test('a later assignment that needs a circuit is another prepareHandover (03.09 §10)', () => {
    const { a, b } = serving({ mapVersion });
    expect(operationsIn(carry(a.signal({ ...assignment, numberRequired: true }), b))).toEqual(['prepareHandover']);
    expect(b.told()).toMatchObject([['assignmentRequest', { numberRequired: true }]]);
    expect(operationsIn(carry(b.signal(dtap()).signal({ ...assigned, numbers: NUMBERS }), a))).toEqual([
      'processAccessSignalling',
      'prepareHandover result',
    ]);
    expect(a.told()[1]).toMatchObject(['assignmentResult', { numbers: [{ digits: '999019000' }] }]);
    expect(operationsIn(carry(a.signal(assignment), b))).toEqual(['forwardAccessSignalling']);
  });

  test('a later prepareHandover may ask for nothing but a number (29.002 §8.4.1)', () => {
    const { a, b } = serving({ mapVersion });
    carry(a.signal({ numberRequired: true, numbers: [] }), b);
    expect(b.told()).toMatchObject([['signal', { numberRequired: true }]]);
    carry(b.signal({ numberRequired: false, numbers: NUMBERS }), a);
    expect(a.told()).toMatchObject([['signal', { numbers: [{ digits: '999019000' }] }]]);
  });
});

describe('answers', () => {
  test('a radio refusal is a result, and the close that follows it is a plain TC-END', () => {
    const { a, b } = requested();
    const sent = carry(b.signal(failure()).close(), a);
    expect(sent.map(({ type }) => type)).toEqual(['continue', 'end']);
    expect(a.told()).toMatchObject([
      ['handoverFailure', {}],
      ['closed', { end: LegEnd.PEER }],
    ]);
    expect([a.h.leftovers(), b.h.leftovers()]).toEqual([[], []]);
  });

  test.each([
    [3, MapError.NO_HANDOVER_NUMBER_AVAILABLE, 25],
    [3, MapError.TARGET_CELL_OUTSIDE_GROUP_CALL_AREA, 42],
    [2, MapError.TARGET_CELL_OUTSIDE_GROUP_CALL_AREA, 34],
    [3, MapError.UNKNOWN_BASE_STATION, 34],
    [3, MapError.UNKNOWN_MSC, 34],
    [1, MapError.UNKNOWN_BASE_STATION, 2],
    [1, MapError.DATA_MISSING, 36],
  ])('an error is one that the version has: in %i, %i goes as %i', (mapVersion, error, code) => {
    const { a, b } = requested({ mapVersion });
    carry(b.input('refuse', error).close(Closure.ASSOCIATED_PROCEDURE_FAILURE), a);
    expect(a.told()).toMatchObject([
      ['refused', code],
      ['closed', {}],
    ]);
  });

  test.each([
    [MapError.UNKNOWN_MSC, 3],
    [MapError.NO_HANDOVER_NUMBER_AVAILABLE, 26],
  ])('a refused subsequent handover leaves the dialogue up: %i goes as %i', (error, code) => {
    const { a, b } = serving();
    carry(b.signal(subsequent()), a);
    carry(a.input('refuse', error).signal(dtap()), b);
    expect(b.told()).toMatchObject([
      ['refused', code],
      ['dtap', {}],
    ]);
  });

  test.each([
    ['a cancel', cancel],
    ['a new request', subsequent()],
  ])('the late result of a subsequent handover is dropped after %s', (_, next) => {
    const { a, b } = serving();
    carry(b.signal(subsequent()), a);
    b.signal(next).bytes();
    carry(a.signal(acknowledge()), b);
    expect([b.told(), b.sent()]).toEqual([[], []]);
  });

  test('a second prepareHandover tries another cell in the same dialogue', () => {
    const { a, b } = requested();
    carry(b.signal(failure()), a);
    expect(operationsIn(carry(a.signal(request({ value: { target: cell(200, 9) } })), b))).toEqual(['prepareHandover']);
    expect(b.told()[0][1].message.body.value.target.ci).toBe(9);
    expect(operationsIn(b.signal(acknowledge(NUMBERS)).sent())).toEqual(['prepareHandover result']);
  });

  test('an acknowledgement that does not fit its result becomes systemFailure', () => {
    const { b } = requested({ mapVersion: 2 });
    const huge = acknowledge();
    huge.message.body.value.containers = { targetToSource: Buffer.alloc(230) };
    expect(operationsIn(b.signal(huge).sent())).toEqual(['error 34']);
    expect(b.h.counted(unsentSignals)).toBe(1);
  });
});

describe('protocols on the E interface (23.009 §4.3)', () => {
  test("a request's answers use its protocol, and the rest that of the first request", () => {
    const { a, b } = serving({ signal: relocation() });
    expect(protocolIn(carry(b.signal(subsequent()), a)[0], 'prepareSubsequentHandover')).toBe('ts3G-48006');
    const [queued, late, relayed] = a.signal(queuing()).signal(acknowledge()).signal(dtap()).sent();
    expect(
      decodeResult(3, 'prepareSubsequentHandover', queued.components[0].result.parameter).anApdu
        .accessNetworkProtocolId,
    ).toBe('ts3G-48006');
    expect(protocolIn(late, 'forwardAccessSignalling')).toBe('ts3G-48006');
    expect(protocolIn(relayed, 'forwardAccessSignalling')).toBe('ts3G-25413');
  });

  test('HANDOVER PERFORMED is BSSMAP in a RANAP dialogue too', () => {
    const { a, b } = serving({ signal: relocation() });
    expect(protocolIn(carry(b.signal(performed), a)[0], 'processAccessSignalling')).toBe('ts3G-48006');
    expect(a.names()).toEqual(['handoverPerformed']);
  });

  test('a queued relocation keeps prepareHandover open for the final answer', () => {
    const { b } = requested({ signal: relocation({ numberRequired: false }) });
    expect(b.signal(queuing()).sent()).toEqual([]);
    expect(operationsIn(b.signal(acknowledge()).sent())).toEqual(['prepareHandover result']);
  });

  test('a subsequent move to an RNC in version 2 is refused, and the dialogue goes on', () => {
    const { b } = serving({ mapVersion: 2 });
    expect(b.signal(relocation({ targetMsc: '999010001' })).told()).toEqual([['refused', MapError.REJECTED]]);
    expect(operationsIn(b.signal(dtap()).sent())).toEqual(['processAccessSignalling']);
  });
});

describe('the end of a dialogue', () => {
  test.each([
    [Closure.END_SIGNAL, 'callRelease'],
    [Closure.HANDOVER_CANCELLATION, 'handoverCancellation'],
    [Closure.RADIO_CHANNEL_RELEASE, 'radioChannelRelease'],
    [Closure.NETWORK_PATH_RELEASE, 'networkPathRelease'],
    [Closure.CALL_RELEASE, 'callRelease'],
    [Closure.ASSOCIATED_PROCEDURE_FAILURE, 'associatedProcedureFailure'],
  ])('a user abort gives its reason (29.002 §17.4): %i is %s', (closure, reason) => {
    const { a, b } = established();
    const [abort] = carry(a.close(closure), b);
    expect(mapPdu(abort).mapUserAbortChoice).toEqual({ applicationProcedureCancellation: reason });
    expect(b.told()).toEqual([['closed', { end: LegEnd.PEER, reason: `MAP-U-ABORT ${reason}` }]]);
    expect([a.h.leftovers(), b.h.leftovers()]).toEqual([[], []]);
  });

  test('a sendEndSignal result in a TC-CONTINUE is answered with TC-END', () => {
    const { b, toB, endSignal } = serving();
    b.hear(toB({ type: 'returnResultLast', invokeId: endSignal }));
    expect(b.told()).toMatchObject([['closed', { end: LegEnd.END_SIGNAL }]]);
    expect(b.sent()).toMatchObject([{ type: 'end' }]);
  });

  test('sendEndSignal stays open for 38 hours at both ends, however busy the dialogue is (29.002 §17.1.2)', () => {
    const { a, b } = serving();
    for (const msc of [a, b]) msc.h.advance(38 * 3600_000 - 1);
    carry(b.signal(dtap()), a);
    expect(a.names()).toEqual(['dtap']);
    for (const msc of [a, b]) {
      msc.h.advance(1);
      expect(msc.told()).toMatchObject([['closed', { end: LegEnd.FAILURE }]]);
      expect(msc.sent()).toMatchObject([{ type: 'abort' }]);
      expect(msc.h.leftovers()).toEqual([]);
    }
  });

  test('an unanswered prepareHandover fails after timer m', () => {
    const a = new Msc('a').open();
    a.h.advance(14_999);
    expect(a.told()).toEqual([]);
    a.h.advance(1);
    expect(a.told()).toMatchObject([
      ['refused', MapError.NO_RESPONSE],
      ['closed', { end: LegEnd.FAILURE }],
    ]);
    expect(a.h.leftovers()).toEqual([]);
  });

  test('an unanswered prepareSubsequentHandover fails after timer m, and the dialogue goes on', () => {
    const { b } = serving();
    b.signal(subsequent()).h.advance(15_000);
    expect(b.told()).toEqual([['refused', MapError.NO_RESPONSE]]);
    expect(operationsIn(b.signal(dtap()).sent())).toEqual(['prepareSubsequentHandover', 'processAccessSignalling']);
  });

  test('a dialogue given up before the first answer aborts the late TC-CONTINUE', () => {
    const { a, b } = requested();
    expect(a.close(Closure.HANDOVER_CANCELLATION).sent()).toEqual([]);
    carry(b.signal(acknowledge(NUMBERS)), a);
    carry(a, b);
    expect(b.told()).toMatchObject([['closed', { reason: 'MAP-U-ABORT handoverCancellation' }]]);
    expect([a.told(), a.h.leftovers(), b.h.leftovers()]).toEqual([[], [], []]);
  });

  test('what the call sends before the first answer follows it, up to a limit', () => {
    const { a, b } = requested();
    for (let i = 0; i < 20; i++) a.signal(dtap(i));
    expect(a.sent()).toEqual([]);
    carry(b.signal(queuing(NUMBERS)), a);
    carry(a, b);
    expect(b.told().map(([, signal]) => signal.message.body.value.layer3.at(-1) & 0x7f)).toEqual([...Array(15).keys()]);
    expect(a.h.counted(unsentSignals)).toBe(5);
  });
});

describe('the record and the wire', () => {
  test('invoke ids wrap without reusing that of sendEndSignal', () => {
    const { b, endSignal } = serving();
    for (let i = 0; i < 300; i++) b.signal(dtap());
    const ids = b.sent().map(({ components }) => components[0].invokeId);
    expect(ids).not.toContain(endSignal);
    expect(new Set(ids).size).toBe(255);
  });

  test('a dialogue is routed by global title, on one SLS, to the address that the peer gave', () => {
    const { a } = serving();
    const sent = a.signal(dtap()).close().h.emitted(signalling);
    const transfer = { route: 'gt:999010002', message: { sls: a.leg % 16, ssn: 8, calledAddress: addressOf('b') } };
    expect(sent).toMatchObject([transfer, transfer]);
  });

  test("every message is in the call's journal, in order", () => {
    const { a, b } = serving();
    expect(a.h.noted(wireJournal).map(({ sent }) => sent)).toEqual([true, false, false]);
    expect(b.h.noted(wireJournal).map(({ sent }) => sent)).toEqual([false, true, true]);
  });

  test('a dialogue holds no key once the peer has answered', () => {
    const { a } = established();
    expect(a.h.leftovers().flatMap(({ state }) => state.held ?? [])).toEqual([]);
  });

  test('a neighbour that a reload removes may finish its dialogue', () => {
    const { a, b } = serving();
    b.h.config = { ...configOf('b'), neighbours: [] };
    expect(b.signal(dtap()).h.emitted(signalling)).toMatchObject([{ route: 'pc:9' }]);
    b.hear(a.close().bytes()[0], { peer: '', opc: 9, callingAddress: addressOf('a') });
    expect(b.told()).toMatchObject([['closed', { end: LegEnd.END_SIGNAL }]]);
  });
});
