import { Causes, Radio } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import { decodeBssap } from '@baton/protocols/bssap';
import { decodeArgument, encodeArgument, operationName } from '@baton/protocols/map';
import { decodeRanap, encodeRanap, splitRanap } from '@baton/protocols/ranap';
import { decodeTcap } from '@baton/protocols/tcap';
import { assertSurvivesDamage } from '@baton/testkit/damage';
import { vectors } from '@baton/testkit/vectors';
import { describe, expect, test } from 'vitest';
import { fromMapArgument } from '../src/index.ts';
import {
  acknowledge,
  assigned,
  assignment,
  body,
  BSSAP,
  bytes,
  CELL,
  CK,
  config,
  configWith,
  data,
  endSignal,
  forward,
  gsmKeys,
  IK,
  IMSI,
  KC,
  prepare,
  prepared,
  RANAP,
  report,
  request,
  RNC,
  SERVICE_AREA,
  speech,
  subsequent,
  subsequentResult,
  UESBI,
  umtsKeys,
  vector,
} from './umts-samples.ts';

const relocation = (profile, options, more) =>
  prepare(request(SERVICE_AREA, RNC, profile, more), { ...RANAP, ...options });
const toGsm = (profile, options, more) => prepare(request(SERVICE_AREA, CELL, profile, more), { ...BSSAP, ...options });
const toUmts = (profile, options) => prepare(request(CELL, RNC, profile), { ...BSSAP, ...options });
const configured = { neighbour: { rabConfigurationIndicator: true } };
const SPEECH_CHANNEL = bytes('0108a19101');
const AMR = bytes('05');
const AMR_2 = bytes('06');
const IMEISV = '3512345678901203';
const atB = { config, version: 3, role: 'mscB' };
const readAtB = (operation, fields) => fromMapArgument(operation, encodeArgument(3, operation, fields), atB);
const ranapApdu = (signalInfo) => ({ accessNetworkProtocolId: 'ts3G-25413', signalInfo });

describe('prepareHandover', () => {
  test('targetCellId names a GSM target, in the opening invoke only (29.002 §8.4.1.3)', () => {
    expect(toGsm().fields).toMatchObject({ targetCellId: CELL });
    expect(toGsm().fields).not.toHaveProperty('targetRncId');
    expect(toGsm({}, { opening: false }).fields).not.toHaveProperty('targetCellId');
  });

  test('targetRNCId names the target of a relocation and of a handover to UMTS (29.002 §8.4.1.3)', () => {
    for (const { fields, value } of [relocation(), toUmts()]) {
      expect(fields.targetRncId).toEqual(RNC);
      expect(fields).not.toHaveProperty('targetCellId');
      expect(value.target).toEqual(RNC);
    }
  });

  test('ho-NumberNotRequired is sent when no circuit will follow (29.002 §8.4.1.3)', () => {
    expect(toGsm()).toMatchObject({ fields: { hoNumberNotRequired: true }, signal: { numberRequired: false } });
    const { fields, signal } = prepare(undefined, BSSAP, { numberRequired: true });
    expect([fields, signal]).toEqual([{}, { numberRequired: true, numbers: [] }]);
  });

  test('imsi goes with BSSAP, for a mobile that may have UMTS (29.002 §8.4.1.3)', () => {
    expect(toUmts().fields.imsi).toBe(IMSI);
    expect(relocation().fields).not.toHaveProperty('imsi');
    expect(
      prepare(request(CELL, CELL, { classmark2: bytes('3359a6'), security: gsmKeys }), BSSAP).fields,
    ).not.toHaveProperty('imsi');
  });

  test('integrityProtectionInfo and encryptionInfo go with BSSAP, beside Kc from c3 (29.002 §8.4.1.3)', () => {
    const { fields, value } = toGsm();
    expect(fields.integrityProtectionInfo).toEqual(Buffer.concat([bytes('0880'), IK]));
    expect(fields.encryptionInfo).toEqual(Buffer.concat([bytes('0908'), CK]));
    expect(fields).not.toHaveProperty('allowedUmtsAlgorithms');
    expect(value.profile.security).toEqual({ ...umtsKeys, kc: KC, gsmAlgorithms: 0x0a });
    expect(relocation().fields).not.toHaveProperty('encryptionInfo');
  });

  test('allowedUMTS-Algorithms goes with BSSAP once ciphering is set, if there are no UMTS keys (29.002 §8.4.1.3)', () => {
    const { fields, value } = toUmts({ security: gsmKeys });
    expect(fields.allowedUmtsAlgorithms).toEqual({
      integrityProtectionAlgorithms: bytes('1100'),
      encryptionAlgorithms: bytes('1210'),
    });
    expect(value.profile.security).toEqual({ ...gsmKeys, umtsEncryption: [2, 1], umtsIntegrity: [1, 0] });
    expect(toUmts({ security: undefined }).fields).not.toHaveProperty('allowedUmtsAlgorithms');
  });

  test('allowedGSM-Algorithms goes with RANAP once security is set (29.002 §8.4.1.3)', () => {
    const { fields, value } = relocation({ security: { ...umtsKeys, gsmAlgorithms: 0x18 } });
    expect(fields.allowedGsmAlgorithms).toEqual(bytes('18'));
    expect(value.profile.security).toEqual({ ...umtsKeys, gsmAlgorithms: 0x18 });
    expect(relocation({ security: undefined }).fields).not.toHaveProperty('allowedGsmAlgorithms');
    expect(toGsm().fields).not.toHaveProperty('allowedGsmAlgorithms');
  });

  test('radioResourceInformation goes with RANAP and one bearer (29.002 §8.4.1.3)', () => {
    const { fields, value } = relocation({ bearers: [{ ...speech, channelType: bytes('010a11') }] });
    expect(fields.radioResourceInformation).toEqual(bytes('010a11'));
    expect(fields).not.toHaveProperty('multipleBearerRequested');
    expect(value.profile.bearers[0].channelType).toEqual(bytes('010a11'));
    expect(toGsm().fields).not.toHaveProperty('radioResourceInformation');
  });

  test('radioResourceList and multipleBearerRequested go with several bearers (29.002 §8.4.1.3)', () => {
    const { fields, value } = relocation({ bearers: [speech, data] });
    expect(fields).toMatchObject({ multipleBearerRequested: true, radioResourceList: [{ rabId: 1 }, { rabId: 2 }] });
    expect(fields).not.toHaveProperty('radioResourceInformation');
    expect(value.profile.bearers).toMatchObject([
      { ...speech, channelType: SPEECH_CHANNEL },
      { ...data, channelType: bytes('020858') },
    ]);
  });

  test('rab-Id goes with BSSAP when it is not 1 (29.002 §8.4.1.3)', () => {
    expect(toGsm({ bearers: [data] })).toMatchObject({ fields: { rabId: 2 }, value: { profile: { bearers: [data] } } });
    expect(toGsm().fields).not.toHaveProperty('rabId');
  });

  test('geran-classmark is passed on when there is one (29.002 §8.4.1.3)', () => {
    const containers = { geranClassmark: bytes('0102') };
    expect(toGsm({}, {}, { containers })).toMatchObject({ fields: containers, value: { containers } });
  });

  test('service handover is sent for the protocol that the APDU is not in (29.002 §8.4.1.3)', () => {
    const bearers = [{ ...speech, bssmapServiceHandover: 1, ranapServiceHandover: 2 }];
    for (const [{ fields, value }, expected] of [
      [relocation({ bearers }), [bytes('01'), undefined]],
      [toGsm({ bearers }), [undefined, bytes('40')]],
    ]) {
      expect([fields.bssmapServiceHandover, fields.ranapServiceHandover]).toEqual(expected);
      expect(value.profile.bearers).toMatchObject(bearers);
    }
  });

  test('bssmap-ServiceHandoverList takes the single form’s place for several bearers (29.002 §8.4.1.3)', () => {
    const { fields, value } = relocation({ bearers: [speech, { ...data, bssmapServiceHandover: 2 }] });
    expect(fields.bssmapServiceHandoverList).toEqual([{ rabId: 2, bssmapServiceHandover: bytes('02') }]);
    expect(fields).not.toHaveProperty('bssmapServiceHandover');
    expect(value.profile.bearers.map((bearer) => bearer.bssmapServiceHandover)).toEqual([undefined, 2]);
  });

  test('iuSupportedCodecsList goes with a speech bearer, and its choice reaches the mobile (29.002 §8.4.1.3)', () => {
    const { fields, value } = toUmts({ bearers: [{ ...speech, utranCodecs: { codecs: [bytes('0a'), AMR] } }] });
    expect(fields.iuSupportedCodecsList).toEqual({
      utranCodecList: { codec1: bytes('0a'), codec2: AMR },
      geranCodecList: { codec1: bytes('03'), codec2: bytes('02'), codec3: bytes('00') },
    });
    expect(value.profile).toMatchObject({ chosen: { iuCodec: AMR }, bearers: [{ nasSynchronisation: 5 }] });
    expect(relocation({ bearers: [data] }).fields).not.toHaveProperty('iuSupportedCodecsList');
  });

  test('iuCurrentlyUsedCodec goes with the list, for a mobile that is in UMTS (29.002 §8.4.1.3)', () => {
    expect(relocation({ chosen: { iuCodec: AMR } })).toMatchObject({
      fields: { iuCurrentlyUsedCodec: AMR },
      reading: { memory: { iuCodec: AMR } },
    });
    expect(toUmts().fields).not.toHaveProperty('iuCurrentlyUsedCodec');
    expect(relocation({ bearers: [data] }).fields).not.toHaveProperty('iuCurrentlyUsedCodec');
  });

  test('rab-ConfigurationIndicator goes with the list, to a neighbour configured for it (29.002 §8.4.1.3)', () => {
    expect(relocation({ chosen: { iuCodec: AMR } }, configured)).toMatchObject({
      fields: { rabConfigurationIndicator: true },
      reading: { memory: { iuCodec: AMR_2 } },
    });
    expect(relocation().fields).not.toHaveProperty('rabConfigurationIndicator');
    expect(relocation({ bearers: [data] }, configured).fields).not.toHaveProperty('rabConfigurationIndicator');
  });

  test('uesbi-Iu goes beside BSSAP, and inside RANAP (29.002 §8.4.1.3)', () => {
    expect(toUmts({ uesbiIu: UESBI })).toMatchObject({
      fields: { uesbiIu: { uesbiIuA: '101' } },
      value: { profile: { uesbiIu: UESBI } },
    });
    const { fields, value } = relocation({ uesbiIu: UESBI });
    expect([fields.uesbiIu, value.profile.uesbiIu]).toEqual([undefined, UESBI]);
  });

  test('imeisv is sent when it is known (29.002 §8.4.1.3)', () => {
    expect(relocation({ imeisv: IMEISV })).toMatchObject({
      fields: { imeisv: IMEISV },
      value: { profile: { imeisv: IMEISV } },
    });
  });

  test('alternativeChannelType and the anchor’s AoIP codecs are stored and passed on with BSSAP (29.002 §8.4.1.3)', () => {
    const bearers = [
      { ...speech, alternativeChannelType: bytes('02241f'), aoipAnchorCodecs: { codecs: [bytes('82')] } },
    ];
    expect(toGsm({ bearers }).value.profile.bearers).toMatchObject(bearers);
    expect(relocation({ bearers }).fields).not.toHaveProperty('alternativeChannelType');
  });

  test('a trace that a BSS started does not go to UMTS, and the MSC’s does (29.010 §4.7.5)', () => {
    const traced = (target, fromBss) =>
      prepare(request(CELL, target, {}, { trace: { type: 1, reference: bytes('0102'), fromBss } }), BSSAP).value.trace
        ?.fromBss;
    expect([traced(RNC, true), traced(RNC, false), traced(CELL, true)]).toEqual([undefined, false, true]);
  });

  test('the parameters of group calls and LCLS are decoded, and the handover goes on without them (29.002 §8.4.1.3)', () => {
    const others = { asciCallReference: '1234', lclsGlobalCallReference: Buffer.alloc(13, 1) };
    const parameter = encodeArgument(3, 'prepareHandover', { ...toGsm().fields, ...others });
    expect(decodeArgument(3, 'prepareHandover', parameter)).toMatchObject(others);
    expect(fromMapArgument('prepareHandover', parameter, atB)).toEqual(toGsm().reading);
  });

  test('a trace follows RELOCATION REQUEST in one APDU, with tracePropagationList (29.010 §4.8.1)', () => {
    const trace = { type: 1, reference: bytes('010203'), fromBss: false, recordingSession: 258, depth: 1 };
    const { fields, reading, value } = relocation({}, {}, { trace });
    expect(splitRanap(fields.anApdu.signalInfo).map((each) => decodeRanap(each).type)).toEqual([
      'relocationRequest',
      'cnInvokeTrace',
    ]);
    expect(fields.tracePropagationList).toEqual({
      traceType: 1,
      traceReference2: trace.reference,
      traceRecordingSessionReference: bytes('0102'),
      rncTraceDepth: 'medium',
    });
    expect([reading.signals.length, value.trace]).toEqual([1, trace]);
  });
});

describe('the result of prepareHandover', () => {
  const numbers = [
    { bearer: 1, digits: '999201' },
    { bearer: 2, digits: '999202' },
  ];

  test('handoverNumber answers BSSAP and relocationNumberList RANAP, never both (29.002 §8.4.1.3)', () => {
    const handover = prepared(undefined, BSSAP, { numbers: numbers.slice(0, 1) });
    expect([Object.keys(handover.fields), handover.signal.numbers]).toEqual([
      ['handoverNumber'],
      [{ bearer: 0, digits: '999201' }],
    ]);
    const { fields, signal } = prepared(acknowledge(), RANAP, { numbers });
    expect([fields.handoverNumber, signal.numbers]).toEqual([undefined, numbers]);
  });

  test('multicallBearerInfo answers a relocation where several bearers are supported (29.002 §8.4.1.3)', () => {
    const withLimit = (maxBearers) =>
      prepared(acknowledge(), { ...RANAP, config: configWith({ handover: { maxBearers } }) });
    expect(withLimit(3)).toMatchObject({ fields: { multicallBearerInfo: 3 }, signal: { bearerLimit: 3 } });
    expect(Object.keys(withLimit(1).fields)).toEqual(['anApdu']);
    expect(prepared(acknowledge(), BSSAP).fields).not.toHaveProperty('multicallBearerInfo');
  });

  test('multipleBearerNotSupported is a bearer limit of one (29.002 §8.4.1.3)', () => {
    const { fields, signal } = prepared(undefined, RANAP, { bearerLimit: 1 });
    expect([fields, signal.bearerLimit]).toEqual([{ multipleBearerNotSupported: true }, 1]);
  });

  test('selectedUMTS-Algorithms answers a handover to UMTS, whose APDU names no algorithm (29.002 §8.4.1.3)', () => {
    const chosen = { umtsIntegrity: 1, umtsEncryption: 2 };
    const { fields, value } = prepared(acknowledge({ ...chosen, byRnc: true }), BSSAP);
    expect(fields.selectedUmtsAlgorithms).toEqual({
      integrityProtectionAlgorithm: bytes('10'),
      encryptionAlgorithm: bytes('20'),
    });
    expect(decodeBssap(fields.anApdu.signalInfo)).not.toHaveProperty('chosenEncryptionAlgorithm');
    expect(value.profile.chosen).toEqual(chosen);
    expect(prepared(acknowledge({ ...chosen, byRnc: true }), RANAP).fields).not.toHaveProperty(
      'selectedUmtsAlgorithms',
    );
  });

  test('iuSelectedCodec is returned if the list came and the target is an RNC (29.002 §8.4.1.3)', () => {
    const { memory } = relocation().reading;
    expect(prepared(acknowledge({ byRnc: true }), { ...RANAP, memory }).value.profile.chosen.iuCodec).toEqual(AMR_2);
    expect(prepared(acknowledge({ byRnc: true }), RANAP).fields).not.toHaveProperty('iuSelectedCodec');
    expect(prepared(acknowledge({ channel: 0x98 }), { ...BSSAP, memory }).fields).not.toHaveProperty('iuSelectedCodec');
  });

  test('the numbers go alone when queuing has no RANAP form (29.010 §4.8.1)', () => {
    expect(prepared(body('queuing'), RANAP, { numbers }).signal).toMatchObject({ numbers });
    expect(prepared(body('queuing'), RANAP)).toBeUndefined();
  });
});

describe('forwardAccessSignalling', () => {
  const command = (security) => body('securityCommand', { security, imeisvRequested: false });

  test('integrityProtectionInfo, encryptionInfo and keyStatus go with CIPHER MODE COMMAND (29.002 §8.4.4.3)', () => {
    const { fields, value } = forward(command({ ...umtsKeys, newKeys: false }), BSSAP);
    expect(Object.keys(fields)).toEqual(['anApdu', 'integrityProtectionInfo', 'encryptionInfo', 'keyStatus']);
    expect(value.security).toMatchObject({ ...umtsKeys, kc: KC, newKeys: false });
  });

  test.each([
    [2, false],
    [31, false],
    [32, true],
  ])('an unknown keyStatus is old up to 31, and new above (29.002 §17.7.1): %d', (keyStatus, newKeys) => {
    const { fields } = forward(command(umtsKeys), BSSAP);
    expect(
      readAtB('forwardAccessSignalling', { ...fields, keyStatus }).signals[0].message.body.value.security.newKeys,
    ).toBe(newKeys);
  });

  test('allowedUMTS-Algorithms goes with CIPHER MODE COMMAND when there are no UMTS keys (29.002 §8.4.4.3)', () => {
    expect(Object.keys(forward(command(gsmKeys), BSSAP).fields)).toEqual(['anApdu', 'allowedUmtsAlgorithms']);
  });

  test('allowedGSM-Algorithms goes with SECURITY MODE COMMAND (29.002 §8.4.4.3)', () => {
    const { fields, value } = forward(command({ ...umtsKeys, gsmAlgorithms: 0x02, newKeys: true }), RANAP);
    expect([Object.keys(fields), value.security.gsmAlgorithms]).toEqual([['anApdu', 'allowedGsmAlgorithms'], 0x02]);
  });

  test('radio resource information and BSSMAP service handover go with RAB ASSIGNMENT REQUEST, singly or as lists (29.002 §8.4.4.3)', () => {
    const bearers = [
      { ...data, bssmapServiceHandover: 1 },
      { ...data, id: 3 },
    ];
    expect(Object.keys(forward(assignment(bearers.slice(0, 1)), RANAP).fields)).toEqual([
      'anApdu',
      'radioResourceInformation',
      'bssmapServiceHandover',
    ]);
    const { fields, value } = forward(assignment(bearers), RANAP);
    expect(Object.keys(fields)).toEqual(['anApdu', 'radioResourceList', 'bssmapServiceHandoverList']);
    expect(value.profile.bearers).toMatchObject(bearers);
  });

  test('ranap-ServiceHandover goes with ASSIGNMENT REQUEST (29.002 §8.4.4.3)', () => {
    const { fields, value } = forward(assignment([{ ...data, ranapServiceHandover: 1 }]), BSSAP);
    expect([Object.keys(fields), value.profile.bearers[0].ranapServiceHandover]).toEqual([
      ['anApdu', 'ranapServiceHandover'],
      1,
    ]);
  });

  test('iuSupportedCodecsList and currentlyUsedCodec go with an assignment for speech (29.002 §8.4.4.3)', () => {
    expect(forward(assignment([speech], { chosen: { iuCodec: AMR, byRnc: true } }), RANAP).fields).toMatchObject({
      currentlyUsedCodec: AMR,
      iuSupportedCodecsList: { utranCodecList: { codec1: AMR_2 } },
    });
    expect(forward(assignment([speech], { chosen: { byRnc: true } }), BSSAP).fields.currentlyUsedCodec).toEqual(AMR_2);
    expect(forward(assignment([speech], { chosen: { iuCodec: AMR } }), RANAP).fields).not.toHaveProperty(
      'currentlyUsedCodec',
    );
  });

  test('rab-ConfigurationIndicator goes with RAB ASSIGNMENT REQUEST to a configured neighbour (29.002 §8.4.4.3)', () => {
    const indicator = (options) => forward(assignment([speech]), options).fields.rabConfigurationIndicator;
    expect([indicator({ ...RANAP, ...configured }), indicator(RANAP), indicator({ ...BSSAP, ...configured })]).toEqual([
      true,
      undefined,
      undefined,
    ]);
  });

  test('iuSelectedCodec takes the list’s place once MSC-B has said what is available (29.002 §8.4.4.3)', () => {
    const { fields, value } = forward(
      assignment([speech], { chosen: { iuCodec: AMR, iuAvailableCodecs: { codecs: [AMR] }, byRnc: true } }),
      { ...RANAP, ...configured },
    );
    expect(Object.keys(fields)).toEqual(['anApdu', 'radioResourceInformation', 'iuSelectedCodec']);
    expect(value.profile.bearers[0].nasSynchronisation).toBe(5);
  });

  test('uesbi-Iu and imeisv go beside BSSAP, and are news of their own at MSC-B (29.002 §8.4.4.3)', () => {
    const profile = { imsi: IMSI, uesbiIu: UESBI, imeisv: IMEISV, bearers: [] };
    expect(forward(body('ueInformation', { profile }), BSSAP).signal.message.body).toEqual(
      body('commonId', { profile }),
    );
    const { reading } = forward(assignment([data], { uesbiIu: UESBI }), BSSAP);
    expect(reading.signals[1].message.body).toEqual(
      body('ueInformation', { profile: { uesbiIu: UESBI, bearers: [] } }),
    );
    expect(forward(body('ueInformation', { profile }), RANAP).fields).not.toHaveProperty('uesbiIu');
  });
});

describe('processAccessSignalling', () => {
  const complete = (chosen) => body('securityComplete', { profile: { chosen, bearers: [] } });
  const performed = (cell, chosen, more) =>
    body('handoverPerformed', { cause: Causes.betterCell, cell, profile: { chosen, bearers: [] }, ...more });

  test('selectedGSM-Algorithm goes with SECURITY MODE COMPLETE from a mobile on GSM (29.002 §8.4.3.3)', () => {
    const { fields, value } = report(complete({ gsmAlgorithm: 4 }), RANAP);
    expect(decodeRanap(fields.anApdu.signalInfo).chosenIntegrityProtectionAlgorithm).toBe(15);
    expect([fields.selectedGsmAlgorithm, value.profile.chosen]).toEqual([bytes('04'), { gsmAlgorithm: 4 }]);
  });

  test('selectedUMTS-Algorithms goes with CIPHER MODE COMPLETE from UMTS, and with a move to an RNC (29.002 §8.4.3.3)', () => {
    const chosen = { umtsIntegrity: 0, umtsEncryption: 1 };
    expect(report(complete({ ...chosen, byRnc: true }), BSSAP).value.profile.chosen).toEqual(chosen);
    expect(report(performed(RNC, chosen), BSSAP).value.profile.chosen).toEqual(chosen);
    expect(report(performed(CELL, chosen), BSSAP).fields).not.toHaveProperty('selectedUmtsAlgorithms');
  });

  test('chosenRadioResourceInformation goes with RAB ASSIGNMENT RESPONSE from GSM, which names the RAB asked for (29.002 §8.4.3.3)', () => {
    const { memory } = forward(assignment([{ ...speech, id: 5 }]), RANAP).reading;
    const chosen = { channel: 0x98, speechVersion: 0x11 };
    for (const send of [report, prepared]) {
      expect(send(assigned(chosen), { ...RANAP, memory }).value).toMatchObject({
        assigned: [{ bearer: 5 }],
        profile: { chosen },
      });
    }
  });

  test('selectedRab-Id names the bearer that survived a move to GSM within MSC-B (29.002 §8.4.3.3)', () => {
    expect(report(performed(CELL, {}, { selectedBearer: 2 }), BSSAP)).toMatchObject({
      fields: { selectedRabId: 2 },
      value: { selectedBearer: 2 },
    });
  });

  test('iUSelectedCodec and iuAvailableCodecsList are reported from UMTS only after a list came (29.002 §8.4.3.3)', () => {
    const { memory } = toGsm().reading;
    const iuAvailableCodecs = { codecs: [AMR_2, AMR] };
    expect(report(performed(RNC, { iuAvailableCodecs }), { ...BSSAP, memory }).value.profile.chosen).toEqual({
      iuCodec: AMR_2,
      iuAvailableCodecs,
    });
    expect(Object.keys(report(performed(RNC, { iuAvailableCodecs }), BSSAP).fields)).toEqual(['anApdu']);
  });
});

describe('prepareSubsequentHandover and sendEndSignal', () => {
  test('a subsequent request names the MSC, and the cell or the RNC (29.002 §8.4.5.3)', () => {
    expect(subsequent(request(RNC, RNC), RANAP)).toMatchObject({
      signal: { targetMsc: '99910003', protocol: Radio.UMTS },
      value: { target: RNC },
    });
    expect(Object.keys(subsequent(request(RNC, CELL), BSSAP).fields)).toEqual([
      'targetCellId',
      'targetMscNumber',
      'anApdu',
    ]);
    expect(subsequentResult(acknowledge({ umtsIntegrity: 0 }), RANAP).value.profile.chosen.umtsIntegrity).toBe(0);
  });

  test('selectedRab-Id names the one bearer of several that moves to GSM (29.002 §8.4.5.3)', () => {
    const { memory } = relocation({ bearers: [speech, data] }).reading;
    expect(subsequent(request(RNC, CELL), { ...BSSAP, memory }).fields.selectedRabId).toBe(1);
    expect(subsequent(request(RNC, CELL, { bearers: [data] }), BSSAP).value.profile.bearers[0].id).toBe(2);
  });

  test('a subsequent request for speech has rab-ConfigurationIndicator where configured (29.002 §8.4.5.3)', () => {
    expect(subsequent(request(RNC, RNC), { ...RANAP, ...configured }).value.profile.bearers[0].rabConfiguration).toBe(
      true,
    );
    expect(subsequent(request(RNC, RNC), RANAP).fields).not.toHaveProperty('rabConfigurationIndicator');
  });

  test('sendEndSignal is an arrival, whatever its APDU holds (29.002 §8.4.2)', () => {
    expect(endSignal(body('handoverComplete', { profile: { bearers: [] } }), RANAP).fields.anApdu.signalInfo).toEqual(
      vector('ranap-relocation-complete'),
    );
    const reading = fromMapArgument(
      'sendEndSignal',
      encodeArgument(3, 'sendEndSignal', { anApdu: ranapApdu(bytes('ff')) }),
      { ...atB, role: 'mscA' },
    );
    expect([reading.signals[0].message.body.$case, reading.fault]).toEqual(['handoverComplete', 'transferSyntaxError']);
  });

  test('RELOCATION CANCEL and its acknowledgement cross the E interface (29.010 §4.8.2)', () => {
    expect(report(body('handoverCancel', { cause: Causes.reversion }), RANAP).signal.message.body).toEqual(
      body('handoverCancel', { cause: Causes.reversion }),
    );
    expect(forward(body('handoverCancelAcknowledge'), RANAP).signal.message.body).toEqual(
      body('handoverCancelAcknowledge'),
    );
  });
});

describe('version 2', () => {
  test('UMTS to GSM works in version 2, with Kc from c3 (29.010 §4.6.1)', () => {
    const { fields, value } = toGsm({}, { version: 2 });
    expect(Object.keys(fields)).toEqual(['targetCellId', 'hoNumberNotRequired', 'bssApdu']);
    expect(value.profile.security).toEqual(gsmKeys);
    expect(subsequent(request(RNC, CELL), { ...BSSAP, version: 2 }).signal.targetMsc).toBe('99910003');
  });

  test('a move to an RNC has no form in version 2 (29.002 §19.2)', () => {
    expect([toUmts({}, { version: 2 }), relocation({}, { version: 2 })]).toEqual([undefined, undefined]);
  });

  test('an APDU of more than 200 octets sheds optional elements (29.002 §17.7.8)', () => {
    const containers = { oldBssToNewBss: Buffer.alloc(170) };
    expect(toGsm({}, { version: 2 }, { containers }).value.containers.oldBssToNewBss).toBeUndefined();
    expect(toGsm({}, {}, { containers }).value.containers).toMatchObject(containers);
  });
});

describe('bad input', () => {
  test('a RELOCATION REQUEST with an unknown IE marked reject gets RELOCATION FAILURE in the result (25.413 §10.3.4.2)', () => {
    const message = {
      ...decodeRanap(vector('ranap-relocation-request-speech')),
      unknownIes: [{ id: 999, criticality: 'reject', value: bytes('00') }],
    };
    const { signals, reply } = readAtB('prepareHandover', {
      targetRncId: RNC,
      anApdu: ranapApdu(encodeRanap(message)),
    });
    expect(signals[0].message).toBeUndefined();
    expect(decodeRanap(prepared(reply.message.body, RANAP).fields.anApdu.signalInfo)).toMatchObject({
      type: 'relocationFailure',
      cause: 100,
      criticalityDiagnostics: { iesCriticalityDiagnostics: [{ ieId: 999 }] },
    });
  });

  test('an APDU of an unknown protocol is ignored (29.002 §17.7.8)', () => {
    const reading = readAtB('forwardAccessSignalling', {
      anApdu: { accessNetworkProtocolId: 9, signalInfo: bytes('00') },
    });
    expect(reading).toEqual({ signals: [{ numberRequired: false, numbers: [] }], fault: 'unknown protocol' });
  });

  test('damaged key information refuses the request, which does not go on without keys (29.002 §17.7.1)', () => {
    expect(() => readAtB('prepareHandover', { ...toUmts().fields, encryptionInfo: Buffer.alloc(18, 0xff) })).toThrow(
      DecodeError,
    );
  });

  test('another implementation’s version 3 invokes are read, and survive damage', async () => {
    const invokes = vectors('generated', 'tcap')
      .filter(({ name }) => name.includes('v3'))
      .flatMap(({ name, hex }) =>
        (decodeTcap(bytes(hex)).components ?? []).map((component) => ({ name, ...component })),
      )
      .filter((component) => component.type === 'invoke' && component.parameter?.[0] === 0xa3);
    expect(invokes.length).toBeGreaterThan(8);
    for (const { name, operationCode, parameter } of invokes) {
      const operation = operationName(3, operationCode);
      const context = {
        ...atB,
        role: ['prepareHandover', 'forwardAccessSignalling'].includes(operation) ? 'mscB' : 'mscA',
      };
      expect(fromMapArgument(operation, parameter, context).fault, name).toBeUndefined();
    }
    const requests = invokes.filter(({ operationCode }) => operationCode === 68).map(({ parameter }) => parameter);
    await assertSurvivesDamage((input) => {
      try {
        fromMapArgument('prepareHandover', input, atB);
      } catch (error) {
        // The offset of damage in a nested value is that value's own.
        throw error instanceof DecodeError ? new DecodeError(error.reason, 0) : error;
      }
    }, requests);
  });
});
