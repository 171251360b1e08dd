import { DecodeError, EncodeError } from '@baton/octets';
import { assertSurvivesDamage, damaged, seeded } from '@baton/testkit/damage';
import { vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeTcap, encodeTcap, peekTcap, receiveTcap } from '../src/tcap/index.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const tlv = (tag, contents) => `${tag}${hex(contents).length.toString(16).padStart(2, '0')}${contents}`;
const continuing = (rest) => hex(tlv('65', `48010a 49010b ${rest}`));
const samples = vectors('generated', 'tcap').map((vector) => hex(vector.hex));
const ids = { otid: hex('0a'), dtid: hex('0b') };

describe('TCAP messages (Q.773 §4.2)', () => {
  test('a message of an unknown type is kept as octets', () => {
    const message = decodeTcap(hex('6303 480101'));
    expect(message.type).toBe('unknown');
    expect(encodeTcap(message)).toEqual(hex('6303 480101'));
    expect(() => decodeTcap(hex('040100'))).toThrow(DecodeError);
  });

  test("an Abort keeps a reason in the user's own abstract syntax", () => {
    const bytes = hex('670e 490101 6b09 2807 06012a a002 0500');
    expect(decodeTcap(bytes).dialoguePortion).toEqual({ type: 'userDefined', external: hex('2807 06012a a002 0500') });
    expect(encodeTcap(decodeTcap(bytes))).toEqual(bytes);
  });

  test('an Abort has one reason at most, and a component portion is never empty', () => {
    const dialoguePortion = { type: 'dialogueAbort', abortSource: 0 };
    expect(() => encodeTcap({ type: 'abort', dtid: ids.dtid, pAbortCause: 0, dialoguePortion })).toThrow(EncodeError);
    expect(encodeTcap({ type: 'end', dtid: ids.dtid, components: [] })).toEqual(hex('6403 49010b'));
  });

  test('a change to a decoded AARQ does not show in the next one', () => {
    const aarq = { type: 'dialogueRequest', applicationContextName: '1.2.3' };
    const bytes = encodeTcap({ type: 'begin', otid: ids.otid, dialoguePortion: aarq });
    for (let i = 0; i < 3; i++) {
      const { dialoguePortion } = decodeTcap(bytes);
      expect(dialoguePortion).toEqual(aarq);
      dialoguePortion.applicationContextName = '1.2.4';
    }
  });

  test('decodes what it encodes', async () => {
    const id = fc.uint8Array({ minLength: 1, maxLength: 4 }).map((bytes) => Buffer.from(bytes));
    const invokeId = fc.integer({ min: -128, max: 127 });
    const code = fc.oneof(
      fc.integer(),
      fc.nat().map((arc) => `1.2.${arc}`),
    );
    const parameter = fc.nat(127).map((size) => Buffer.from([0x04, size, ...Buffer.alloc(size)]));
    const typed = (type, fields, requiredKeys) =>
      fc.record({ type: fc.constant(type), ...fields }, { requiredKeys: ['type', ...requiredKeys] });
    const result = { invokeId, result: fc.record({ operationCode: code, parameter }) };
    const component = fc.oneof(
      typed('invoke', { invokeId, linkedId: invokeId, operationCode: code, parameter }, ['invokeId', 'operationCode']),
      typed('returnResultLast', result, ['invokeId']),
      typed('returnResultNotLast', result, ['invokeId']),
      typed('returnError', { invokeId, errorCode: code, parameter }, ['invokeId', 'errorCode']),
      typed(
        'reject',
        {
          invokeId: fc.option(invokeId),
          problem: fc.constantFrom({ invokeProblem: 'initiatingRelease' }, { generalProblem: 9 }),
        },
        ['invokeId', 'problem'],
      ),
    );
    const components = fc.array(component, { minLength: 1, maxLength: 4 });
    const message = fc.oneof(
      typed('unidirectional', { components }, ['components']),
      typed('begin', { otid: id, components }, ['otid']),
      typed('continue', { otid: id, dtid: id, components }, ['otid', 'dtid']),
      typed('end', { dtid: id, components }, ['dtid']),
      typed('abort', { dtid: id, pAbortCause: fc.constantFrom('resourceLimitation', 126) }, ['dtid']),
    );
    await fc.assert(
      fc.property(message, (value) => {
        expect(decodeTcap(encodeTcap(value))).toEqual(value);
      }),
      seeded,
    );
  });

  test('survives damage', async () => {
    await assertSurvivesDamage(decodeTcap, samples);
  });
});

describe('peekTcap', () => {
  test('gives the type and the ids of every vector', () => {
    for (const bytes of samples) {
      const { type, otid, dtid } = decodeTcap(bytes);
      expect(peekTcap(bytes)).toEqual({ type, otid, dtid });
    }
  });

  test('finds the ids in the first segment of a message, and none that are not there', () => {
    expect(peekTcap(hex('65820200 48010a 49010b 6c82'))).toEqual({ type: 'continue', ...ids });
    expect(peekTcap(hex('6207 48050102030405'))).toEqual({ type: 'begin' });
    expect(peekTcap(hex(''))).toEqual({ type: 'unknown' });
  });
});

describe('receiveTcap tells damage apart', () => {
  test.each([
    ['6606 48010a 49010b', 'unrecognizedMessageType'],
    ['6509 48010a 49010b 6c0500', 'badlyFormattedTransactionPortion'],
    ['6509 48010a 49010b', 'badlyFormattedTransactionPortion'],
    ['6508 48010a 49010b 4c00', 'badlyFormattedTransactionPortion'],
    ['6509 48010a 49010b 4a0100', 'incorrectTransactionPortion'],
  ])('in the transaction portion (Q.774 §3.3.4): %s', (text, pAbortCause) => {
    expect(receiveTcap(hex(text))).toMatchObject({ damage: 'transaction', header: ids, pAbortCause });
  });

  test('in the dialogue portion, which discards the components', () => {
    const received = receiveTcap(continuing('6b022800 6c05a203020101'));
    expect([received.damage, received.message]).toEqual(['dialogue', { type: 'continue', ...ids }]);
  });

  test.each([
    ['a503020107', null, 'unrecognizedComponent'],
    ['a103020107', 7, 'mistypedComponent'],
    ['a1060401070201 01', null, 'mistypedComponent'],
    ['a10602010702 0501', 7, 'badlyStructuredComponent'],
    ['a17f020107', 7, 'badlyStructuredComponent'],
  ])('in a component, keeping those before it (Q.774 §3.2.2.2): %s', (text, invokeId, generalProblem) => {
    const received = receiveTcap(continuing(tlv('6c', `a203020101 ${text} a203020102`)));
    expect(received.message.components).toEqual([{ type: 'returnResultLast', invokeId: 1 }]);
    expect(received.reject).toEqual({ type: 'reject', invokeId, problem: { generalProblem } });
  });

  test('and never answers a damaged Reject', () => {
    const { damage, componentType, reject } = receiveTcap(continuing('6c05 a403020101'));
    expect([damage, componentType, reject]).toEqual(['component', 'reject', undefined]);
  });

  test('of every kind, without throwing, and with a Reject that can be sent', async () => {
    const kinds = new Set();
    const property = fc.property(damaged(samples), (bytes) => {
      const { damage, reject } = receiveTcap(bytes);
      kinds.add(damage);
      if (reject) encodeTcap({ type: 'continue', ...ids, components: [reject] });
    });
    await fc.assert(property, { ...seeded, numRuns: 2000 });
    expect(kinds).toEqual(new Set([undefined, 'transaction', 'dialogue', 'component']));
  });
});
