import { BearerService, Causes, Radio } from '@baton/contracts';
import { EncodeError } from '@baton/octets';
import { decodeRanap, encodeRanap } from '@baton/protocols/ranap';
import { damaged, seeded } from '@baton/testkit/damage';
import { vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRanap, toRanap } from '../src/index.ts';
import {
  assignment,
  body,
  bytes,
  CELL,
  config,
  configWith,
  CONTAINER,
  IMSI,
  request,
  RNC,
  speech,
  vector,
} from './umts-samples.ts';

const IU = { kind: 'Iu', iuSigConId: 0x800123, addressForm: 'nsap' };
const AT_A = { kind: 'E', role: 'mscA' };
const AT_B = { kind: 'E', role: 'mscB' };
const sent = (message, side = IU) => toRanap(message, side, config).map(decodeRanap);
const read = (name, side = IU) => fromRanap(vector(`ranap-${name}`), side, config);
const changed = (name, more) => encodeRanap({ ...decodeRanap(vector(`ranap-${name}`)), ...more });
const unknownIes = (criticality) => [{ id: 999, criticality, value: bytes('00') }];
const terminations = [{ bearer: 1, address: '10.0.0.7', port: 4000 }];

test('INITIAL UE MESSAGE gives the service area, and the classmark and IMSI of its layer 3 (25.413 §8.22)', () => {
  const { cell, profile } = read('initial-ue-message').body.value;
  expect(cell).toMatchObject({ plmn: '001-01', lac: expect.any(Number), sac: expect.any(Number) });
  expect(profile).toMatchObject({ imsi: IMSI, classmark2: bytes('5359a6') });
});

test('RELOCATION REQUIRED names an RNC or a cell, with what that target needs (25.413 §8.6.2)', () => {
  expect(read('relocation-required-to-rnc').body.value).toMatchObject({
    cause: Causes.betterCell,
    targets: [RNC],
    source: { rncId: 100 },
    containers: { sourceToTarget: expect.any(Buffer) },
  });
  expect(read('relocation-required-to-gsm').body.value).toMatchObject({
    targets: [{ ci: 2 }],
    profile: { classmark2: bytes('5359a6') },
  });
});

test('the operator’s cause mapping is applied (29.010 §4.7.4)', () => {
  const overridden = configWith({ causes: { ranapToBssmap: { 43: 0x0f } } });
  expect(fromRanap(vector('ranap-relocation-required-to-rnc'), IU, overridden).body.value.cause).toEqual({
    bssmap: 0x0f,
    ranap: 43,
  });
  expect(sent(body('handoverReject', { cause: { bssmap: 0x21 } }))).toEqual([
    { type: 'relocationPreparationFailure', cause: 53 },
  ]);
});

test('MSC-B passes on the RAB parameters, keys and container that it got, with its own address (29.010 §4.8.5)', () => {
  const original = decodeRanap(vector('ranap-relocation-request-two-rabs-over-255-octets'));
  const { value } = read('relocation-request-two-rabs-over-255-octets', AT_B).body;
  expect(value.terminations).toEqual([]);
  expect(value.profile.bearers.map(({ service }) => service)).toEqual([BearerService.SPEECH, BearerService.DATA]);
  value.terminations = value.profile.bearers.map(({ id }) => ({ ...terminations[0], bearer: id }));
  const transport = {
    transportLayerAddress: bytes('3500010a000007'.padEnd(40, '0')),
    iuTransportAssociation: { bindingId: bytes('0fa00000') },
  };
  expect(sent(body('handoverRequest', value))).toEqual([
    {
      ...original,
      globalCnId: undefined,
      iuSigConId: 0x800123,
      rabSetupList: original.rabSetupList.map((item) => ({ ...item, ...transport })),
    },
  ]);
});

test('no address or connection id of this MSC crosses the E interface (29.010 §4.8.4)', () => {
  const [message] = sent(request(RNC, RNC, {}, { terminations }), AT_A);
  expect(message.iuSigConId).toBe(0x800000);
  expect(message.rabSetupList[0].transportLayerAddress).toEqual(bytes('350001'.padEnd(40, '0')));
  expect(read('relocation-request-acknowledge', AT_A).body.value.terminations).toEqual([{ bearer: 1 }]);
  expect(read('relocation-request-acknowledge').body.value.terminations[0]).toMatchObject({
    address: expect.any(String),
    port: 5000,
  });
});

test('a request for a signalling connection has no RABs (25.413 §8.7.2)', () => {
  expect(sent(request(CELL, RNC, { bearers: [{ id: 1, service: BearerService.SIGNALLING }] }))[0]).not.toHaveProperty(
    'rabSetupList',
  );
});

test('a request without a container or an address cannot be sent (25.413 §9.1.10)', () => {
  expect(() => sent(request(CELL, RNC, {}, { terminations, containers: {} }))).toThrow(EncodeError);
  expect(() => sent(request(CELL, RNC))).toThrow(EncodeError);
});

test('a partial failure names the RABs that failed (25.413 §8.7.2)', () => {
  const { body: answer } = read('relocation-request-acknowledge-partial-failure');
  expect(answer.value.failed).toHaveLength(1);
  const original = decodeRanap(vector('ranap-relocation-request-acknowledge-partial-failure'));
  expect(sent(answer, AT_B)[0]).toMatchObject({ rabFailedList: original.rabFailedList, rabSetupList: [{ rabId: 1 }] });
});

test('RELOCATION COMMAND has the RNC’s container, or the BSS’s layer 3, and the RABs that are lost (25.413 §8.6.2)', () => {
  const command = (target) =>
    sent(
      body('handoverCommand', {
        target,
        containers: { targetToSource: CONTAINER, targetRncContainer: CONTAINER },
        released: [2],
      }),
    )[0];
  const common = { type: 'relocationCommand', rabRelocationReleaseList: [{ rabId: 2 }] };
  expect(command(RNC)).toEqual({ ...common, targetToSourceTransparentContainer: CONTAINER });
  expect(command(CELL)).toEqual({ ...common, l3Information: CONTAINER });
});

test('a RAB that is modified without a termination keeps its transport (25.413 §8.2.2)', () => {
  expect(sent(assignment([speech]))[0].rabSetupOrModifyList[0]).not.toHaveProperty('transportLayerInformation');
  const first = body('assignmentRequest', { ...assignment([speech]).value, terminations });
  expect(
    sent(first, { ...IU, addressForm: 'raw' })[0].rabSetupOrModifyList[0].transportLayerInformation
      .transportLayerAddress,
  ).toEqual(bytes('0a000007'));
});

test('queuing has a RANAP form for an assignment only (25.413 §8.2.2)', () => {
  expect(sent(body('queuing'))).toEqual([]);
  expect(sent(body('queuing'), { ...AT_B, memory: { bearers: [5], assigning: false } })).toEqual([]);
  const [queued] = toRanap(body('queuing'), { ...AT_B, memory: { bearers: [5], assigning: true } }, config);
  expect(decodeRanap(queued).rabQueuedList).toEqual([{ rabId: 5 }]);
  expect(fromRanap(queued, AT_A, config).body).toEqual(body('queuing'));
});

test('a short message keeps SAPI 3, which the uplink does not state (25.413 §8.23)', () => {
  const sms = body('dtap', { layer3: bytes('0904'), sapi: 3 });
  expect(sent(sms)[0].sapi).toBe('sapi3');
  const [uplink] = toRanap(sms, AT_B, config);
  expect(decodeRanap(uplink)).not.toHaveProperty('sapi');
  expect(fromRanap(uplink, AT_A, config).body).toEqual(sms);
});

test('MSC INVOKE TRACE becomes CN INVOKE TRACE, and a BSS’s does not (29.010 §4.7.5)', () => {
  const trace = {
    type: 1,
    reference: bytes('0102'),
    triggerId: bytes('01'),
    omcId: bytes('010203'),
    imsi: IMSI,
    fromBss: false,
  };
  expect(sent(body('invokeTrace', trace))).toEqual([
    {
      type: 'cnInvokeTrace',
      traceType: 1,
      traceReference: bytes('0102'),
      omcId: bytes('010203'),
      ueId: { imsi: IMSI },
    },
  ]);
  expect(sent(body('invokeTrace', { ...trace, fromBss: true }))).toEqual([]);
});

test('location reporting is relayed as it came, in its own direction only (25.413 §8.19, §8.20)', () => {
  const control = read('location-reporting-control', AT_B).body;
  expect(toRanap(control, IU, config)).toEqual([vector('ranap-location-reporting-control')]);
  expect(toRanap(read('location-report').body, AT_B, config)).toEqual([vector('ranap-location-report')]);
  expect(toRanap(control, AT_B, config)).toEqual([]);
  expect(toRanap(body('relayed', { ...control.value, radio: Radio.GSM }), IU, config)).toEqual([]);
});

test('a message that may not come from that side gets ERROR INDICATION (25.413 §10.4)', () => {
  const { body: neutral, fault } = read('iu-release-command', AT_B);
  expect(neutral).toBeUndefined();
  expect(decodeRanap(fault.reply)).toMatchObject({
    type: 'errorIndication',
    cause: 99,
    criticalityDiagnostics: { procedureCode: 1 },
  });
});

test('octets that cannot be decoded get ERROR INDICATION, unless they were one (25.413 §10.2)', () => {
  expect(decodeRanap(fromRanap(bytes('000b40'), IU, config).fault.reply)).toEqual({
    type: 'errorIndication',
    cause: 97,
  });
  expect(fromRanap(bytes('001640'), IU, config)).toEqual({ fault: { reason: 'transferSyntaxError' } });
});

test('a rejected acknowledgement fails the relocation at once (25.413 §10.3.4.2)', () => {
  const reading = fromRanap(
    changed('relocation-request-acknowledge', { unknownIes: unknownIes('reject') }),
    IU,
    config,
  );
  expect(reading.body).toMatchObject(body('handoverFailure', { cause: { ranap: 100 } }));
  expect(reading.fault.reply).toBeUndefined();
});

test('an IE marked notify is reported in the response, and only in that one (25.413 §10.3.4.2)', () => {
  const { memory } = fromRanap(changed('relocation-cancel', { unknownIes: unknownIes('notify') }), IU, config);
  expect(
    sent(body('handoverCancelAcknowledge'), { ...IU, memory })[0].criticalityDiagnostics.iesCriticalityDiagnostics,
  ).toMatchObject([{ ieId: 999 }]);
  expect(read('relocation-cancel', { ...IU, memory }).memory.criticalityDiagnostics).toBeUndefined();
});

test('damaged RANAP always gives a message or a fault', async () => {
  const samples = vectors('generated', 'ranap').map(({ hex }) => bytes(hex));
  const property = fc.property(damaged(samples), fc.constantFrom(IU, AT_A, AT_B), (input, side) => {
    const { body: neutral, local, fault } = fromRanap(input, side, config);
    return Boolean(neutral ?? local ?? fault);
  });
  await fc.assert(property, { ...seeded, numRuns: 3000 });
});
