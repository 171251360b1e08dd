import { DecodeError, EncodeError, hexReplacer } from '@baton/octets';
import { assertSurvivesDamage, damaged, seeded } from '@baton/testkit/damage';
import { hasPublicVectors, vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  decodeArgument,
  decodeErrorParameter,
  decodeMapDialogue,
  decodeResult,
  encodeArgument,
  errorName,
  inferVersion,
  internationalNumber,
  operationName,
} from '../src/map/index.ts';
import { decodeTcap, encodeTcap } from '../src/tcap/index.ts';
import { fieldOf, NOT_COMPARABLE } from './map-fields.ts';
import { decodeNested, encodeNested } from './map-messages.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const throughJson = (value) => JSON.parse(JSON.stringify(value, hexReplacer));
const generated = vectors('generated', 'tcap');
const samples = generated.map((vector) => hex(vector.hex));
const named = (name) => decodeNested(hex(generated.find((vector) => vector.name === name).hex));
const cell = (lac, ci) => ({ plmn: '001-01', lac, ci });

function compare(message, expected, skipped) {
  const fields = Object.keys(expected).filter((field) => !skipped.test(field));
  expect(fields.length).toBeGreaterThan(0);
  for (const field of fields) expect([field, fieldOf(message, field)]).toEqual([field, expected[field]]);
}

describe('vectors of TCAP and MAP', () => {
  test.each(generated)(
    '$name decodes to what tshark reads, and encodes back',
    ({ name, hex: text, expect: fields, note }) => {
      const decoded = decodeNested(hex(text));
      // tshark stops after the first item of a radioResourceList; a test below checks the whole of it.
      if (name.endsWith('radio-resource-list')) fields['gsm_map.ms.radioResourceInformation'] += ',020b50';
      compare(decoded.message, fields, NOT_COMPARABLE);
      expect(JSON.stringify(decoded)).not.toContain('unknownElements');
      const version = /^tcap-v(\d)/.exec(name)?.[1];
      if (version) expect(decoded.version).toBe(Number(version));
      const canonical = /same value as (\S+)/.exec(note ?? '')?.[1];
      const wanted = canonical ? generated.find((vector) => vector.name === canonical).hex : text;
      expect(encodeNested(throughJson(decoded)).toString('hex')).toBe(wanted);
      expect(encodeNested(decoded).toString('hex')).toBe(wanted);
    },
  );

  const command = (tail) => ({ protocolId: 'gsm-0408', signalInfo: hex(`062b0a140ae014${tail}`) });
  const radioResourceList = [
    { radioResourceInformation: hex('010a9101'), rabId: 1 },
    { radioResourceInformation: hex('020b50'), rabId: 255 },
  ];
  const targetMscNumber = internationalNumber('99970000001');

  test.each([
    ['v3-prepare-handover-radio-resource-list', { radioResourceList }],
    ['v3-forward-access-signalling-radio-resource-list', { radioResourceList }],
    [
      'v2-prepare-subsequent-handover',
      { targetCellId: cell(100, 1), targetMscNumber, bssApdu: { protocolId: 'gsm-0806' } },
    ],
    [
      'v2-prepare-subsequent-handover-result',
      { bssApdu: { signalInfo: hex('0017121709062b0a140ae0142a0521982c042d014011010025') } },
    ],
    [
      'v1-perform-handover',
      {
        targetCellId: cell(200, 2),
        servingCellId: cell(100, 1),
        channelType: hex('010801'),
        classmarkInfo: hex('33'),
        handoverPriority: hex('01'),
        kc: hex('10171e252c333a41'),
      },
    ],
    [
      'v1-perform-handover-result',
      { handoverNumber: internationalNumber('99970000101'), accessSignalInfo: command('2a05') },
    ],
    [
      'v1-perform-subsequent-handover',
      { targetCellId: cell(100, 1), servingCellId: cell(200, 2), targetMscNumber, classmarkInfo: hex('33') },
    ],
    ['v1-perform-subsequent-handover-result', { accessSignalInfo: command('2c05') }],
    ['v1-note-internal-handover', { handoverType: 'interBSS', targetCellId: cell(200, 3) }],
  ])('%s, which tshark misreads, decodes to what its encoder was given', (name, value) => {
    const [component] = named(`tcap-${name}`).message.components;
    expect((component.result ?? component).parameter).toMatchObject(value);
  });

  test.skipIf(!hasPublicVectors)('third-party vectors decode as TCAP of other contexts (skipped without them)', () => {
    // Their operations are not handover's, so only TCAP's own fields and the MAP dialogue are comparable.
    const foreign = /^(?!tcap\.|gsm_map\.(dialogue|old)\.|gsm_old\.(invokeID|localValue)$)/;
    for (const vector of vectors('public', 'tcap')) {
      const message = decodeTcap(hex(vector.hex));
      const again = encodeTcap(throughJson(message));
      expect(decodeTcap(again)).toEqual(message);
      if (!/6[bc]80/.test(vector.hex)) expect(again.toString('hex')).toBe(vector.hex);
      if (message.type !== 'abort' && (message.components ?? message.dialoguePortion))
        expect(inferVersion(message)).toBeUndefined();
      const pdu = message.dialoguePortion;
      if (vector.expect['gsm_map.dialogue.MAP_DialoguePDU'])
        pdu.userInformation = pdu.userInformation.map(decodeMapDialogue);
      compare(message, vector.expect, foreign);
    }
  });
});

describe('MAP parameters', () => {
  test('the schema follows the version, and so do operations and errors', () => {
    expect(() => decodeArgument(2, 'prepareHandover', hex('a300'))).toThrow('prepareHandover has the wrong tag');
    expect(() => decodeArgument(3, 'prepareHandover', hex('3000'))).toThrow('prepareHandover has the wrong tag');
    expect([1, 2, 3].map((version) => operationName(version, 28))).toEqual(['performHandover', undefined, undefined]);
    expect([1, 2, 3].map((version) => errorName(version, 42))).toEqual([
      undefined,
      undefined,
      'targetCellOutsideGroupCallArea',
    ]);
    expect(decodeErrorParameter(3, 'systemFailure', hex('30030a0102'))).toEqual({
      extensibleSystemFailureParam: { networkResource: 'vlr' },
    });
    expect(() => decodeErrorParameter(2, 'systemFailure', hex('30030a0102'))).toThrow(DecodeError);
  });

  test("sendEndSignal's result may be absent, and a mandatory argument may not", () => {
    expect([undefined, hex('3000')].map((bytes) => decodeResult(3, 'sendEndSignal', bytes))).toEqual([undefined, {}]);
    expect(() => decodeArgument(3, 'sendEndSignal', undefined)).toThrow('sendEndSignal lacks its parameter');
  });

  test.each([
    [{ targetCellId: { plmn: '310-260', lac: 0xfffe, ci: 1 } }, 'a309 8007 130062 fffe 0001'],
    [{ targetCellId: { plmn: '001-001', lac: 1 } }, 'a307 8005 001100 0001'],
    [{ imsi: '26201123456789' }, 'a309 8407 62021132547698'],
    [
      { extensionContainer: { privateExtensionList: [{ extId: '2.999.1', extType: hex('0401ff') }] } },
      'a30e a80c a00a 3008 0603883701 0401ff',
    ],
    [{ rabId: 1, unknownElements: [{ after: 'rabId', element: hex('9f4001aa') }] }, 'a307 8c0101 9f4001aa'],
  ])('identities and extensions have their published coding (29.002 §17.7.8, §17.7.11): %#', (value, text) => {
    expect(encodeArgument(3, 'prepareHandover', value)).toEqual(hex(text));
    expect(decodeArgument(3, 'prepareHandover', hex(text))).toEqual(value);
  });

  test('an IMSI is decimal digits, perhaps filled up', () => {
    expect(decodeArgument(3, 'prepareHandover', hex('a30a 8408 62021132547698ff')).imsi).toBe('26201123456789');
    expect(() => decodeArgument(3, 'prepareHandover', hex('a305 8403 620a11'))).toThrow(
      'imsi is malformed at offset 2',
    );
    expect(() => encodeArgument(3, 'prepareHandover', { imsi: '26201abc' })).toThrow('prepareHandover.imsi');
  });

  test("version 2's private extensions are kept, and its APDU holds 200 octets", () => {
    const bytes = hex('3005 0500 c101aa');
    expect(encodeArgument(2, 'prepareHandover', decodeArgument(2, 'prepareHandover', bytes))).toEqual(bytes);
    const bssApdu = { protocolId: 'gsm-0806', signalInfo: Buffer.alloc(201) };
    expect(() => encodeArgument(2, 'sendEndSignal', { bssApdu })).toThrow('1 to 200 octets, not 201');
  });

  test('traceSubscriberActivity has the tags of GSM 09.02 §14.7.2', () => {
    const value = {
      imsi: '001010',
      traceReference: hex('0102'),
      traceType: 200,
      omcId: internationalNumber('99'),
      callReference: hex('07'),
    };
    expect(encodeArgument(1, 'traceSubscriberActivity', value)).toEqual(
      hex('3014 8003000101 81020102 820200c8 83029199 840107'),
    );
  });

  test('survives damage', async () => {
    await assertSurvivesDamage(decodeNested, samples);
  });

  test('whatever decodes encodes to the same value', async () => {
    let decodable = 0;
    const property = fc.property(damaged(samples), (bytes) => {
      let value;
      try {
        value = throughJson(decodeNested(bytes));
      } catch {
        return;
      }
      decodable++;
      if (value.message.components?.length === 0) delete value.message.components;
      expect(throughJson(decodeNested(encodeNested(structuredClone(value))))).toEqual(value);
    });
    await fc.assert(property, { ...seeded, numRuns: 3000 });
    expect(decodable).toBeGreaterThan(100);
  });

  test('a wrong value anywhere in the JSON gives an EncodeError, or is a value too', () => {
    const places = (node) =>
      Object.entries(node).flatMap(([key, child]) => [
        [node, key],
        ...(typeof child === 'object' ? places(child) : []),
      ]);
    const argument = throughJson(named('tcap-v3-prepare-handover-every-field').message.components[0].parameter);
    const tcap = throughJson(decodeTcap(samples[2]));
    let refused = 0;
    for (const [value, encode] of [
      [argument, () => encodeArgument(3, 'prepareHandover', argument)],
      [tcap, () => encodeTcap(tcap)],
    ]) {
      for (const [node, key] of places(value)) {
        const right = node[key];
        for (const wrong of [null, -1, 1.5, 'x', [null], {}]) {
          node[key] = wrong;
          try {
            encode();
          } catch (error) {
            expect(error).toBeInstanceOf(EncodeError);
            refused++;
          }
        }
        node[key] = right;
      }
    }
    expect(refused).toBeGreaterThan(500);
  });
});
