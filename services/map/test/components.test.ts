import { LegEnd, MapError } from '@baton/contracts';
import { decodeResult, encodeArgument, encodeResult } from '@baton/protocols/map';
import { encodeTcap } from '@baton/protocols/tcap';
import { describe, expect, test } from 'vitest';
import { faults } from '../src/measures.ts';
import {
  aare,
  acknowledge,
  carry,
  complete,
  dtap,
  established,
  hex,
  Msc,
  NUMBERS,
  operationsIn,
  requested,
  serving,
  subsequent,
} from './bench.ts';

const apdu = (protocol, text) =>
  encodeArgument(3, 'processAccessSignalling', {
    anApdu: { accessNetworkProtocolId: protocol, signalInfo: hex(text) },
  });
const access = (invokeId, parameter = apdu(1, '0100 02 032d')) => ({
  type: 'invoke',
  invokeId,
  operationCode: 33,
  parameter,
});
const returned = { peer: '', returnCause: 1 };

/** MSC-A has prepareHandover open; `answer` makes a TC-CONTINUE that accepts the dialogue. */
function asking() {
  const { a, b } = requested();
  const [real] = b.signal(acknowledge(NUMBERS)).sent();
  return { a, real, answer: (...components) => ({ ...real, components }) };
}

/** Appends a component that no encoder would write. */
function withRaw(message, text) {
  const raw = hex(text);
  const bytes = Buffer.concat([encodeTcap(message), Buffer.of(0x6c, raw.length), raw]);
  bytes[1] += raw.length + 2;
  return bytes;
}

describe('a stray or malformed component is rejected, and the dialogue goes on (29.002 §19.2.4)', () => {
  test.each([
    ['an unknown operation', { ...access(9), operationCode: 99 }, 'unrecognizedOperation'],
    ["the other role's operation", { ...access(9), operationCode: 34 }, 'unrecognizedOperation'],
    ["another version's operation", { ...access(9), operationCode: 35 }, 'unrecognizedOperation'],
    ['a mistyped argument', access(9, hex('a300')), 'mistypedParameter'],
    ['a linked invoke', { ...access(9), linkedId: 1 }, 'unrecognizedLinkedId'],
    ['the id of an open invoke', access(1), 'duplicateInvokeId'],
    ['a result for nothing', { type: 'returnResultLast', invokeId: 77 }, 'unrecognizedInvokeId'],
    ['an error for nothing', { type: 'returnError', invokeId: 77, errorCode: 34 }, 'unrecognizedInvokeId'],
  ])('%s', (_, component, problem) => {
    const { a, toA } = serving();
    const sent = a.hear(toA(component, access(10))).sent();
    expect(sent).toMatchObject([{ type: 'continue', components: [{ invokeId: component.invokeId }] }]);
    expect([operationsIn(sent), a.names()]).toEqual([[`reject ${problem}`], ['dtap']]);
  });

  test('a component that TCAP cannot read', () => {
    const { a, toA } = serving();
    expect(operationsIn(a.hear(withRaw(toA(), 'a103020109')).sent())).toEqual(['reject mistypedComponent']);
    expect(a.hear(withRaw(toA(), 'a400')).sent()).toEqual([]);
    expect(a.hear(toA(access(10))).names()).toEqual(['dtap']);
  });

  test('a flood of them gets a bounded answer', () => {
    const { a, toA } = serving();
    const strays = Array.from({ length: 100 }, (_, invokeId) => ({ type: 'invoke', invokeId, operationCode: 99 }));
    expect(operationsIn(a.hear(toA(...strays)).sent())).toHaveLength(8);
  });
});

describe('APDUs', () => {
  test('an APDU of an unknown protocol is ignored', () => {
    const { a, toA } = serving();
    a.hear(toA(access(9, apdu(3, '0100 02 032d'))));
    expect([a.told(), a.sent(), a.h.counted(faults, 'unusable-apdu')]).toEqual([[], [], 1]);
  });

  test('an unknown BSSMAP message gets CONFUSION', () => {
    const { a, b, toA } = serving();
    expect(operationsIn(carry(a.hear(toA(access(9, apdu(1, '0001 fe')))), b))).toEqual(['forwardAccessSignalling']);
    expect(b.told()[0][1].message.body.value.name).toBe('confusion');
  });

  test('two messages in an APDU are two signals', () => {
    const { a, toA } = established();
    expect(a.hear(toA(access(9, apdu(1, '00011b 0100 02 032d')))).names()).toEqual(['handoverDetect', 'dtap']);
  });

  test('prepareSubsequentHandover without a request gets dataMissing', () => {
    const { a, toA } = serving();
    a.hear(toA({ type: 'invoke', invokeId: 9, operationCode: 69, parameter: hex('a305 8103919999') }));
    expect([operationsIn(a.sent()), a.told()]).toEqual([['error 35'], []]);
  });
});

describe('the answer to prepareHandover', () => {
  test('may follow an empty TC-CONTINUE, under the same timer', () => {
    const { a, real, answer } = asking();
    expect(a.hear(answer()).told()).toEqual([]);
    expect(a.hear({ ...real, dialoguePortion: undefined }).names()).toEqual(['handoverAcknowledge']);
    const silent = asking();
    silent.a.h.advance(10_000);
    silent.a.hear(silent.answer()).h.advance(5000);
    expect(silent.a.told()).toEqual([['refused', MapError.NO_RESPONSE]]);
  });

  test('is put together from result-not-last parts', () => {
    const { a, real, answer } = asking();
    const { handoverNumber, anApdu } = decodeResult(3, 'prepareHandover', real.components[0].result.parameter);
    const part = (type, fields) => ({
      type,
      invokeId: 1,
      result: { operationCode: 68, parameter: encodeResult(3, 'prepareHandover', fields) },
    });
    expect(a.hear(answer(part('returnResultNotLast', { handoverNumber }))).told()).toEqual([]);
    expect(a.hear(answer(part('returnResultLast', { anApdu }))).told()).toMatchObject([
      ['handoverAcknowledge', { numbers: [{ digits: '999019000' }] }],
    ]);
  });

  test('in a TC-END is reported before the end', () => {
    const a = new Msc('a').open();
    a.hear({
      type: 'end',
      dtid: a.sent()[0].otid,
      dialoguePortion: aare(3),
      components: [{ type: 'returnError', invokeId: 1, errorCode: 25 }],
    });
    expect(a.told()).toMatchObject([
      ['refused', 25],
      ['closed', { end: LegEnd.PEER }],
    ]);
    expect([a.sent(), a.h.leftovers()]).toEqual([[], []]);
  });

  test.each([
    ['a Reject', { type: 'reject', problem: { invokeProblem: 'mistypedParameter' } }, []],
    [
      'a mistyped result',
      { type: 'returnResultLast', result: { operationCode: 68, parameter: hex('0400') } },
      ['reject mistypedParameter'],
    ],
    [
      "another operation's result",
      { type: 'returnResultLast', result: { operationCode: 69, parameter: hex('a300') } },
      ['reject mistypedParameter'],
    ],
    ['an unknown error', { type: 'returnError', errorCode: 99 }, ['reject unrecognizedError']],
    ["another operation's error", { type: 'returnError', errorCode: 3 }, ['reject unexpectedError']],
  ])('ends the attempt if it is %s', (_, component, rejects) => {
    const { a, answer } = asking();
    a.hear(answer({ ...component, invokeId: 1 }));
    expect([a.told(), operationsIn(a.sent())]).toEqual([[['refused', MapError.REJECTED]], rejects]);
  });

  test('ends the attempt if TCAP cannot read it', () => {
    const { a, answer } = asking();
    expect(a.hear(withRaw(answer(), 'a303020101')).told()).toEqual([['refused', MapError.REJECTED]]);
  });
});

describe('Rejects', () => {
  test('a rejected sendEndSignal aborts the dialogue', () => {
    const { b, toB, endSignal } = serving();
    b.hear(toB({ type: 'reject', invokeId: endSignal, problem: { invokeProblem: 'mistypedParameter' } }));
    expect([b.sent(), b.told(), b.h.leftovers()]).toMatchObject([
      [{ type: 'abort' }],
      [['closed', { end: LegEnd.FAILURE }]],
      [],
    ]);
  });

  test.each([{ invokeProblem: 'duplicateInvokeId' }, { returnResultProblem: 'unrecognizedInvokeId' }])(
    'the Reject of a repeat ends nothing: %o',
    (problem) => {
      const { b, toB, endSignal } = serving();
      b.hear(toB({ type: 'reject', invokeId: endSignal, problem }));
      expect([b.sent(), b.told()]).toEqual([[], []]);
    },
  );
});

describe('what the network repeats', () => {
  test('reaches the call once, and is not rejected', () => {
    const { a, b } = requested();
    const sent = b.signal(acknowledge(NUMBERS)).signal(complete).signal(dtap()).signal(subsequent()).bytes();
    for (const bytes of [...sent, ...sent]) a.hear(bytes);
    expect([a.names(), a.sent()]).toEqual([['handoverAcknowledge', 'handoverComplete', 'dtap', 'handoverRequest'], []]);
  });

  test('is told from a peer that uses one invoke id again and again', () => {
    const { a, toA } = serving();
    const other = access(9, apdu(1, '0100 02 0331'));
    expect(a.hear(toA(access(9), other, access(9))).names()).toHaveLength(3);
    a.h.advance(10_000);
    expect(a.hear(toA(access(9))).names()).toHaveLength(1);
  });
});

describe('a message that comes back undelivered (Q.713 §3.12)', () => {
  test('a returned TC-BEGIN ends the leg at once', () => {
    const a = new Msc('a').open();
    a.hear(a.bytes()[0].subarray(0, 40), returned);
    expect([a.told(), a.sent(), a.h.leftovers()]).toMatchObject([[['closed', { end: LegEnd.FAILURE }]], [], []]);
  });

  test('a returned first answer or sendEndSignal ends the dialogue', () => {
    for (const b of [requested().b.signal(acknowledge(NUMBERS)), established().b.signal(complete)]) {
      expect([b.hear(b.bytes()[0], returned).names(), b.h.leftovers()]).toEqual([['closed'], []]);
    }
  });

  test('a returned request fails, and returned access signalling is only counted', () => {
    const { b } = serving();
    for (const bytes of b.signal(dtap()).signal(subsequent()).bytes()) b.hear(bytes, returned);
    expect([b.told(), b.h.counted(faults, 'returned')]).toEqual([[['refused', MapError.NO_RESPONSE]], 2]);
  });
});
