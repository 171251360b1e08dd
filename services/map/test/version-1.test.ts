import { Closure, LegEnd, MapError } from '@baton/contracts';
import { decodeArgument, decodeResult, encodeResult, internationalNumber } from '@baton/protocols/map';
import { vectors } from '@baton/testkit/vectors';
import { describe, expect, test } from 'vitest';
import {
  acknowledge,
  assignment,
  carry,
  cell,
  COMMAND,
  complete,
  dtap,
  failure,
  hex,
  KC,
  Msc,
  NUMBERS,
  operationsIn,
  performed,
  queuing,
  request,
  requested,
  security,
  serving,
  subsequent,
  trace,
} from './bench.ts';

const V1 = { mapVersion: 1 };

function withSecurity(gsmAlgorithms, chosen) {
  const signal = request();
  const { profile } = signal.message.body.value;
  profile.security.gsmAlgorithms = gsmAlgorithms;
  profile.chosen = chosen && { gsmAlgorithm: chosen };
  return signal;
}

describe('MAP version 1 (03.09 §8.6, §9.6)', () => {
  test('performHandover has the elements of a phase 1 request, and no dialogue portion', () => {
    const { begin, opened } = requested(V1);
    expect(begin.dialoguePortion).toBeUndefined();
    expect(decodeArgument(1, 'performHandover', begin.components[0].parameter)).toEqual({
      targetCellId: cell(200, 2),
      servingCellId: cell(100, 1),
      channelType: hex('010801'),
      classmarkInfo: hex('3319'),
      kc: KC,
    });
    expect(opened).toMatchObject({ mapVersion: 1, signal: { numberRequired: true } });
  });

  test("another implementation's performHandover becomes a handover request", () => {
    const { hex: text } = vectors('generated').find(({ name }) => name === 'tcap-v1-perform-handover');
    const [[, { signal }]] = new Msc('b').hear(hex(text)).told();
    expect(signal.message.body.value).toMatchObject({
      serving: cell(100, 1),
      target: cell(200, 2),
      profile: {
        classmark1: hex('33'),
        security: { gsmAlgorithms: 0x02, kc: hex('10171e252c333a41') },
        bearers: [{ channelType: hex('010801') }],
      },
    });
  });

  test('a call in clear goes without Kc, and one that cannot use A5/1 is refused', () => {
    const { opened } = requested({ ...V1, signal: withSecurity(0x03, 1) });
    expect(opened.signal.message.body.value.profile.security).not.toHaveProperty('kc');
    const a = new Msc('a', V1).open(withSecurity(0x08, 4));
    expect([a.sent(), a.names()]).toEqual([[], ['refused', 'closed']]);
  });

  test('queuing is not reported: the number waits for the radio command', () => {
    const { a, b } = requested(V1);
    expect(b.signal(queuing(NUMBERS)).sent()).toEqual([]);
    const [answer] = carry(b.signal(acknowledge()), a);
    expect(answer.dialoguePortion).toBeUndefined();
    expect(decodeResult(1, 'performHandover', answer.components[0].result.parameter)).toEqual({
      handoverNumber: internationalNumber('999019000'),
      accessSignalInfo: { protocolId: 'gsm-0408', signalInfo: COMMAND },
    });
    expect(a.told()[0][1].message.body.value.containers.targetToSource).toEqual(COMMAND);
  });

  test('a result may hold HANDOVER REQUEST ACKNOWLEDGE in place of the bare command', () => {
    const a = new Msc('a', V1).open();
    const accessSignalInfo = { protocolId: 'gsm-0806', signalInfo: Buffer.concat([hex('000c 12 1709'), COMMAND]) };
    const parameter = encodeResult(1, 'performHandover', {
      handoverNumber: internationalNumber('999019000'),
      accessSignalInfo,
    });
    const components = [{ type: 'returnResultLast', invokeId: 1, result: { operationCode: 28, parameter } }];
    const [[name, signal]] = a.hear({ type: 'continue', otid: hex('0b'), dtid: a.sent()[0].otid, components }).told();
    expect([name, signal.numbers[0].digits, signal.message.body.value.containers.targetToSource]).toEqual([
      'handoverAcknowledge',
      '999019000',
      COMMAND,
    ]);
  });

  test.each([
    [0x21, MapError.NO_RADIO_RESOURCE_AVAILABLE],
    [0x27, MapError.UNKNOWN_BASE_STATION],
    [0x20, MapError.SYSTEM_FAILURE],
  ])('a radio failure is a MAP error: cause %i gives %i', (cause, error) => {
    const { a, b } = requested(V1);
    carry(b.signal(queuing(NUMBERS)).signal(failure(cause)), a);
    expect(a.told()).toEqual([['refused', error]]);
  });

  test('sendEndSignal has no argument, and its result ends the dialogue', () => {
    const { a, b } = requested(V1);
    const [, { components }] = carry(b.signal(acknowledge(NUMBERS)).signal(complete), a);
    expect(components).toEqual([{ type: 'invoke', invokeId: 1, operationCode: 29 }]);
    expect(a.names()).toEqual(['handoverAcknowledge', 'handoverComplete']);
    carry(a.close(), b);
    expect(b.told()).toMatchObject([['closed', { end: LegEnd.END_SIGNAL }]]);
  });

  test('noteInternalHandover, traceSubscriberActivity and access signalling carry the rest', () => {
    const { a, b } = serving(V1);
    expect(operationsIn(carry(b.signal(performed).signal(dtap()), a))).toEqual([
      'noteInternalHandover',
      'processAccessSignalling',
    ]);
    expect(a.told().map(([, { message }]) => message.body.value)).toMatchObject([
      { cell: cell(200, 3) },
      dtap().message.body.value,
    ]);
    expect(operationsIn(carry(a.signal(trace).signal(security(0x02)), b))).toEqual([
      'traceSubscriberActivity',
      'forwardAccessSignalling',
    ]);
    expect(b.told().map(([, { message }]) => message.body.value)).toMatchObject([
      trace.message.body.value,
      { security: { kc: KC } },
    ]);
  });

  test('performSubsequentHandover is answered by the command, or by subsequentHandoverFailure', () => {
    const { a, b } = serving(V1);
    expect(operationsIn(carry(b.signal(subsequent()), a))).toEqual(['performSubsequentHandover']);
    expect(a.told()).toMatchObject([
      ['handoverRequest', { targetMsc: '999010001', message: { body: { value: { target: cell(100, 1) } } } }],
    ]);
    carry(a.signal(failure()), b);
    carry(b.signal(subsequent()), a);
    carry(a.signal(queuing()).signal(acknowledge()), b);
    expect(b.told()).toMatchObject([
      ['refused', MapError.SUBSEQUENT_HANDOVER_FAILURE],
      ['handoverAcknowledge', {}],
    ]);
  });

  test('what phase 1 cannot say fails at once', () => {
    const { a } = serving(V1);
    a.signal(security(0x08)).signal({ ...assignment, numberRequired: true });
    expect([a.sent(), a.names()]).toEqual([[], ['securityReject', 'refused']]);
  });

  test('an abort has no reason, and performHandover runs timer s', () => {
    expect(Object.keys(serving(V1).a.close(Closure.CALL_RELEASE).sent()[0])).toEqual(['type', 'dtid']);
    const a = new Msc('a', V1).open();
    a.h.advance(10_000);
    expect(a.names()).toEqual(['refused', 'closed']);
  });
});
