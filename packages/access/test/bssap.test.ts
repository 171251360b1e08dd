import { AssignmentResult, BearerService } from '@baton/contracts';
import { EncodeError } from '@baton/octets';
import { decodeBssap, encodeBssap, missingElements } from '@baton/protocols/bssap';
import { damaged, seeded } from '@baton/testkit/damage';
import { vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bssmapClearCommand, fromBssap, toBssap } from '../src/bssap/index.ts';
import { CAUSE_MAPPING, fromBssmapCause, fromRanapCause, toBssmapCause, toRanapCause } from '../src/causes.ts';
import {
  AOIP,
  AT_MSC_A,
  AT_MSC_B,
  CIC,
  config,
  configWith,
  hex,
  KC,
  PHASE_1,
  read,
  request,
  SPEECH,
  vector,
  write,
} from './bssap-helpers.ts';

const requestOn = (side, ...parts) => write('handoverRequest', request(...parts), side)[0];
const TRACE = { type: 1, reference: hex('1234'), imsi: '001010000000001', fromBss: false };

describe('HANDOVER REQUEST (48.008 §3.2.1.8)', () => {
  it('has every mandatory element, even when nothing is known of the mobile', () => {
    const message = requestOn(CIC, { classmark2: undefined, bearers: [] });
    expect(missingElements(message)).toEqual([]);
    expect(message).toMatchObject({
      channelType: { indicator: 'signalling' },
      encryptionInformation: { permittedAlgorithms: 1 },
    });
  });

  it('is taken without a classmark or a chosen algorithm', () => {
    const { profile } = read({ ...requestOn(AT_MSC_A), classmarkInformationType2: undefined }, AT_MSC_B).body.value;
    expect(profile).toEqual({
      security: expect.objectContaining({ gsmAlgorithms: 1 }),
      bearers: [expect.objectContaining(SPEECH)],
    });
  });

  it('carries Kc128 with A5/4', () => {
    const security = { gsmAlgorithms: 0x10, kc: KC, kc128: Buffer.alloc(16, 7) };
    expect(requestOn(CIC, { security })).toMatchObject({
      encryptionInformation: { permittedAlgorithms: 0x10, key: KC },
      kc128: security.kc128,
    });
  });

  it.each([
    { permittedAlgorithms: 2 },
    { permittedAlgorithms: 2, key: hex('0102') },
    { permittedAlgorithms: 0, key: KC },
  ])('is refused with a key that cannot serve: %j', (encryptionInformation) => {
    expect(read({ ...requestOn(AT_MSC_A), encryptionInformation }, AT_MSC_B).fault.reason).toBe('incorrectValue');
  });

  it('names the circuit to a BSC that uses circuits', () => {
    const message = requestOn(CIC);
    expect([message.circuitIdentityCode, message.aoipTransportLayerAddress, message.codecList]).toEqual([
      5,
      undefined,
      undefined,
    ]);
  });

  it('has the address, a call identifier and a codec list that agrees with the channel type on AoIP', () => {
    const message = requestOn(AOIP, { bearers: [{ ...SPEECH, channelType: hex('010aa1a501') }] });
    expect(message).toMatchObject({
      aoipTransportLayerAddress: { address: '192.0.2.1', port: 4000 },
      callIdentifier: 77,
    });
    expect(message.codecList.map((codec) => codec.codecType)).toEqual([3, 4, 0]);
    expect(message).not.toHaveProperty('circuitIdentityCode');
  });

  it.each([CIC, AOIP])(
    'has no user plane and no DTX flag for a signalling channel on $bearer (09.10 §4.5.5.4)',
    (side) => {
      const message = requestOn(side, { bearers: [{ id: 1, service: BearerService.SIGNALLING, downlinkDtx: 1 }] });
      expect(Object.keys(message).join()).not.toMatch(/circuit|aoip|codec|callId|Dtx/);
    },
  );

  it('names an RNC and holds its container toward UMTS, and names a service area from UMTS', () => {
    const area = { plmn: '001-001', lac: 3 };
    const rest = {
      serving: { ...area, sac: 7, rncId: 1 },
      target: { ...area, rncId: 9 },
      containers: { sourceToTarget: hex('abcd') },
    };
    expect(requestOn(AT_MSC_A, {}, rest)).toMatchObject({
      cellIdentifierServing: { discriminator: 'sai', ...area, sac: 7 },
      cellIdentifierTarget: { discriminator: 'plmnLacRnc', ...area, rncId: 9 },
      sourceRncToTargetRncTransparentInformationUmts: hex('abcd'),
    });
  });

  it('keeps the chosen rate where the channel type allows no change (09.10 §4.5.5.2)', () => {
    const channelType = (type) =>
      requestOn(CIC, { bearers: [{ ...SPEECH, channelType: hex(type) }], chosen: { channel: 0x99 } }).channelType;
    expect(channelType('011a8105')).toMatchObject({ channelRateAndType: 0x09, permittedSpeechVersions: [0x05] });
    expect(channelType('010a8105')).toMatchObject({ channelRateAndType: 0x0a, permittedSpeechVersions: [0x01, 0x05] });
  });

  it('passes on what HANDOVER REQUIRED said of the old channel, and its advice against queuing', () => {
    const required = { ...decodeBssap(vector('handover-required-cgi-list')), queuingIndicator: 0 };
    const { containers, targets } = read(required, CIC).body.value;
    const bearers = [{ ...SPEECH, priority: { level: 3, queuingAllowed: true } }];
    expect(targets.at(-1)).toEqual({ plmn: '001-123', lac: 201, ci: 4 });
    expect(requestOn(CIC, { bearers }, { containers })).toMatchObject({
      currentChannelType1: 0x18,
      speechVersion: 0x11,
      oldBssToNewBssInformation: hex('010100'),
      priority: { priorityLevel: 3, queuingAllowed: false },
    });
  });

  it('sheds optional elements to fit, and fails only when that is not enough', () => {
    const containers = { oldBssToNewBss: Buffer.alloc(150) };
    const classmark3 = Buffer.alloc(30);
    expect(requestOn(AT_MSC_A, { classmark3 }, { containers }).oldBssToNewBssInformation).toHaveLength(150);
    const shed = requestOn({ ...AT_MSC_A, maxOctets: 200 }, { classmark3 }, { containers });
    expect([shed.oldBssToNewBssInformation, shed.classmarkInformationType3]).toEqual([undefined, classmark3]);
    const huge = { target: { rncId: 9 }, containers: { sourceToTarget: Buffer.alloc(250) } };
    expect(() => requestOn(AT_MSC_A, {}, huge)).toThrow(EncodeError);
  });

  it('is followed by its trace, if there is room (09.10 §4.5.1)', () => {
    const types = (side) => write('handoverRequest', request({}, { trace: TRACE }), side).map(({ type }) => type);
    expect(types(AT_MSC_A)).toEqual(['handoverRequest', 'mscInvokeTrace']);
    expect(types({ ...AT_MSC_A, maxOctets: 50 })).toEqual(['handoverRequest']);
  });
});

describe('the E interface (49.008 §6 and §7)', () => {
  const USER_PLANE = [
    'circuitIdentityCode',
    'circuitPool',
    'aoipTransportLayerAddress',
    'codecList',
    'speechCodec',
    'callIdentifier',
  ];
  const without = (message) =>
    Object.fromEntries(Object.entries(message).filter(([field]) => !USER_PLANE.includes(field)));
  const relay = (bytes, from, to) => toBssap(read(bytes, from).body, to, config).map(decodeBssap);

  it.each([
    'handover-request-cic',
    'handover-request-from-utran-sai',
    'assignment-request-cic',
    'assignment-request-aoip',
    'cipher-mode-command',
    'dtap-disconnect',
  ])('passes on all of %s but its user plane', (name) =>
    expect(relay(vector(name), AT_MSC_B, AT_MSC_A)).toEqual([without(decodeBssap(vector(name)))]),
  );

  it.each([
    'handover-request-acknowledge-cic',
    'handover-request-acknowledge-aoip-ipv6',
    'handover-detect',
    'handover-failure-reversion',
    'handover-performed',
    'queuing-indication',
    'cipher-mode-complete',
    'cipher-mode-reject',
    'clear-request',
  ])("passes on all of a BSS's %s but its user plane", (name) =>
    expect(relay(vector(name), AOIP, AT_MSC_B)).toEqual([without(decodeBssap(vector(name)))]),
  );

  it('takes an RTP address from its own BSS, and never from another MSC', () => {
    const terminations = (side) => read(vector('handover-request-acknowledge-aoip-ipv6'), side).body.value.terminations;
    expect(terminations(AOIP)).toEqual([{ bearer: 0, address: '2001:db8::20', port: 5002 }]);
    expect(terminations(AT_MSC_A)).toEqual([]);
  });

  it.each([
    'handover-required-cgi-list',
    'handover-command',
    'clear-command-handover-successful',
    'clear-complete',
    'reset',
    'cipher-mode-command',
  ])('refuses %s from MSC-B', (name) =>
    expect(read(vector(name), AT_MSC_A).fault.reason).toBe('protocolErrorBetweenBssAndMsc'),
  );

  it('sends nothing that is outside the subset, goes the other way, or has no BSSMAP form', () => {
    expect(write('handoverCommand', { containers: { targetToSource: hex('062b') } }, AT_MSC_A)).toEqual([]);
    expect(write('handoverDetect', {}, AT_MSC_A)).toEqual([]);
    expect(write('ueInformation', {}, AT_MSC_A)).toEqual([]);
  });

  it.each([
    { type: 'sapiNReject', dlci: { sapi: 3 }, cause: 0x25 },
    { type: 'confusion', cause: 0x54, diagnostics: { errorPointer: 1, bitPointer: 0, messageReceived: hex('fe') } },
    { type: 'bssInvokeTrace', traceType: 1, forwardIndicator: 2, traceReference: 0x1234, transactionId: hex('07') },
    { type: 'classmarkUpdate', classmarkInformationType2: hex('5058a6'), classmarkInformationType3: hex('60') },
    { type: 'dtap', dlci: { sapi: 3 }, layer3Message: hex('0904') },
  ])('relays $type from the BSS to MSC-A', (message) => {
    expect(relay(encodeBssap(message), CIC, AT_MSC_B)).toEqual([message]);
  });

  it.each([
    { type: 'commonId', imsi: '001010000000001', snaAccessInformation: hex('00f1100000') },
    {
      type: 'mscInvokeTrace',
      traceType: 1,
      traceReference: 7,
      mobileIdentity: { imeisv: '4901542032375101' },
      omcId: hex('41'),
    },
    { type: 'classmarkRequest' },
  ])('relays $type from MSC-A to the BSS', (message) => {
    expect(relay(encodeBssap(message), AT_MSC_B, CIC)).toEqual([message]);
  });

  it('gives an assignment result as COMPLETE, FAILURE or QUEUING INDICATION', () => {
    const results = [{ assigned: [{ bearer: 1 }] }, { failed: [{ id: 1, cause: { ranap: 114 } }] }, { queued: [1] }];
    expect(results.flatMap((result) => write('assignmentResult', AssignmentResult.create(result), AT_MSC_B))).toEqual([
      { type: 'assignmentComplete' },
      { type: 'assignmentFailure', cause: 0x21 },
      { type: 'queuingIndication' },
    ]);
  });
});

describe('phase 1 (03.09 §8.6, §9.6)', () => {
  const security = (gsmAlgorithms) => ({ gsmAlgorithms, kc: KC });

  it('gets only phase 1 elements, one algorithm and full rate speech', () => {
    expect(requestOn(PHASE_1, { imsi: '001010000000001', classmark3: hex('60'), security: security(0x0b) })).toEqual({
      type: 'handoverRequest',
      channelType: { indicator: 'speech', channelRateAndType: 8, permittedSpeechVersions: [1] },
      encryptionInformation: { permittedAlgorithms: 2, key: KC },
      classmarkInformationType2: hex('5058a6'),
      cellIdentifierServing: { discriminator: 'cgi', plmn: '001-01', lac: 1, ci: 10 },
      circuitIdentityCode: 5,
      cellIdentifierTarget: { discriminator: 'cgi', plmn: '001-01', lac: 2, ci: 20 },
    });
  });

  it('never takes a ciphered call unciphered', () => {
    expect(() => requestOn(PHASE_1, { security: security(0x09), chosen: { gsmAlgorithm: 4 } })).toThrow('A5/1');
  });

  it('gets only phase 1 messages and causes', () => {
    expect(write('classmarkRequest', {}, PHASE_1)).toEqual([]);
    expect(write('handoverReject', { cause: { bssmap: 0x28 } }, PHASE_1)[0].cause).toBe(0x21);
    expect(decodeBssap(bssmapClearCommand({ bssmap: 0x54 }, 1, config)).cause).toBe(0x60);
    expect(read(hex('0001fe'), PHASE_1)).toEqual({ fault: { reason: 'unknownMessageType' } });
  });

  it('may omit the list of cells', () => {
    expect(read({ type: 'handoverRequired', cause: 2 }, PHASE_1).body.value.targets).toEqual([]);
  });
});

describe('faulty messages (48.008 §3.1.19)', () => {
  it.each([
    ['0001fe', 0x54, 1],
    ['000411040102', 0x52, 0],
    ['0003220405', 0x51, 0],
  ])('%s gets CONFUSION', (text, cause, errorPointer) => {
    const diagnostics = { errorPointer, bitPointer: 0, messageReceived: hex(text).subarray(2) };
    expect(decodeBssap(read(hex(text), CIC).fault.reply)).toEqual({ type: 'confusion', cause, diagnostics });
  });

  it('a faulty CONFUSION gets none', () => {
    expect(read(hex('000126'), CIC).fault).toEqual({ reason: 'informationElementOrFieldMissing' });
  });

  it('the first message gives a classmark and an IMSI, or nothing if it is damaged', () => {
    const profile = (layer3) =>
      read(
        {
          type: 'completeLayer3Information',
          cellIdentifier: { discriminator: 'ci', ci: 1 },
          layer3Information: hex(layer3),
        },
        CIC,
      ).body.value.profile;
    expect(profile('052401035058a6080910100000000010')).toEqual({
      classmark2: hex('5058a6'),
      imsi: '001010000000001',
      bearers: [],
    });
    expect(profile('05087000f1100001' + '33' + '05f401020304')).toEqual({ classmark1: hex('33'), bearers: [] });
    expect(profile('05240103')).toEqual({ bearers: [] });
  });

  it('whatever is read from damaged input can be sent on, or gives an EncodeError', async () => {
    const bodies = vectors('generated', 'bssap').map((each) => hex(each.hex).subarray(2));
    const sides = fc.constantFrom(CIC, AOIP, PHASE_1, AT_MSC_A, AT_MSC_B);
    let sent = 0;
    const property = fc.property(damaged(bodies), sides, sides, (octets, from, to) => {
      const { body, fault, local } = fromBssap(Buffer.concat([Buffer.of(0, octets.length), octets]), from, config);
      if (!body) return Boolean(fault ?? local);
      try {
        const messages = toBssap(body, to, config).map(decodeBssap);
        sent += messages.length;
        return messages.every((message) => missingElements(message).length === 0);
      } catch (error) {
        return error instanceof EncodeError;
      }
    });
    await fc.assert(property, { ...seeded, numRuns: 8000 });
    expect(sent).toBeGreaterThan(100);
  });
});

describe('causes', () => {
  it('have one row for each value and direction', () => {
    for (const { bssmap, ranap, direction } of CAUSE_MAPPING) {
      if (direction !== 'toBssmap') expect(fromBssmapCause(bssmap, config)).toEqual({ bssmap, ranap });
      if (direction !== 'toRanap') expect(fromRanapCause(ranap, config)).toEqual({ bssmap, ranap });
    }
  });

  it("follow the operator's overrides", () => {
    const overridden = configWith({ causes: { bssmapToRanap: { 12: 41 }, ranapToBssmap: { 17: 5 } } });
    expect([toRanapCause({ bssmap: 0x0c }, overridden), toBssmapCause({ ranap: 17 }, overridden)]).toEqual([41, 5]);
  });

  it('without a row depend on the message', () => {
    const list = { discriminator: 'ci', cells: [{ ci: 1 }] };
    const messages = [
      { type: 'handoverRequired', cellIdentifierList: list },
      { type: 'handoverFailure' },
      { type: 'clearRequest' },
    ];
    expect(messages.map((message) => read({ ...message, cause: 0x7f }, CIC).body.value.cause.ranap)).toEqual([
      43, 29, 115,
    ]);
  });
});
