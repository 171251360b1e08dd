import { vectors } from '@baton/testkit/vectors';
import { expect, test } from 'vitest';
import { decodeRanap, encodeRanap, judgeRanap } from '../src/ranap/index.ts';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const vector = (name) => decodeRanap(bytes(vectors('generated').find((each) => each.name === `ranap-${name}`).hex));
const judge = (message) => judgeRanap(decodeRanap(encodeRanap(message)));
const unknown = (criticality, id = 999) => [{ id, criticality, value: bytes('00') }];
const notUnderstood = (ieCriticality, ieId = 999) => ({
  ieCriticality,
  ieId,
  repetitionNumber: 1,
  typeOfError: 'notUnderstood',
});
const missing = (ieId) => ({ ieCriticality: 'reject', ieId, repetitionNumber: 0, typeOfError: 'missing' });
const errors = (verdict) => verdict.reply.criticalityDiagnostics.iesCriticalityDiagnostics;

test.each([
  ['reject', '00', 100],
  ['notify', '80', 101],
])('an unknown procedure marked %s gets ERROR INDICATION (25.413 §10.3.4.1)', (procedureCriticality, octet, cause) => {
  const input = bytes(`00c8${octet}03000000`);
  expect(encodeRanap(decodeRanap(input))).toEqual(input);
  expect(judgeRanap(decodeRanap(input))).toEqual({
    proceed: false,
    reply: {
      type: 'errorIndication',
      cause,
      criticalityDiagnostics: { procedureCode: 200, triggeringMessage: 'initiatingMessage', procedureCriticality },
    },
  });
});

test('an unknown procedure marked ignore is dropped in silence (25.413 §10.3.4.1)', () => {
  expect(judgeRanap(decodeRanap(bytes('00c84003000000')))).toEqual({ proceed: false });
});

test('an unknown IE marked ignore keeps its place and changes nothing (25.413 §10.3.4.2)', () => {
  const input = bytes('0001000d 000002 03e74001aa 0004400122');
  const message = decodeRanap(input);
  expect(message).toEqual({
    type: 'iuReleaseCommand',
    cause: 83,
    unknownIes: [{ id: 999, criticality: 'ignore', value: bytes('aa'), position: 0 }],
  });
  expect(encodeRanap(message)).toEqual(input);
  expect(judgeRanap(message)).toEqual({ proceed: true });
});

test.each([
  ['relocation-required-to-rnc', 'relocationPreparationFailure'],
  ['relocation-request-speech', 'relocationFailure'],
  ['security-mode-command', 'securityModeReject'],
])('an unknown IE marked reject in %s is answered by %s (25.413 §10.3.4.2)', (name, type) => {
  expect(judge({ ...vector(name), unknownExtensions: unknown('reject') })).toEqual({
    proceed: false,
    reply: { type, cause: 100, criticalityDiagnostics: { iesCriticalityDiagnostics: [notUnderstood('reject')] } },
  });
});

test('a procedure without a failure message is rejected by ERROR INDICATION (25.413 §10.3.4.2)', () => {
  expect(judge({ type: 'relocationComplete', unknownIes: unknown('reject') })).toMatchObject({
    proceed: false,
    reply: {
      type: 'errorIndication',
      cause: 100,
      criticalityDiagnostics: { procedureCode: 13, procedureCriticality: 'ignore' },
    },
  });
});

test('a rejected response ends its procedure without a reply (25.413 §10.3.4.2)', () => {
  expect(judge({ type: 'iuReleaseComplete', unknownIes: unknown('reject') })).toEqual({ proceed: false });
});

test('an IE marked notify is reported in the response, or else by ERROR INDICATION (25.413 §10.3.4.2)', () => {
  expect(judge({ ...vector('reset'), unknownIes: unknown('notify') })).toEqual({
    proceed: true,
    criticalityDiagnostics: { iesCriticalityDiagnostics: [notUnderstood('notify')] },
  });
  for (const type of ['relocationDetect', 'iuReleaseComplete']) {
    expect(judge({ type, unknownIes: unknown('notify') })).toMatchObject({
      proceed: true,
      reply: { type: 'errorIndication', cause: 101 },
    });
  }
});

test('a value from a later version makes its whole IE not comprehended (25.413 §10.3.2)', () => {
  const message = decodeRanap(bytes('0001000a 000001 0004400385 0100'));
  expect(message).toEqual({
    type: 'iuReleaseCommand',
    unknownIes: [{ id: 4, criticality: 'ignore', value: bytes('850100'), position: 0 }],
  });
  expect(judgeRanap(message)).toEqual({ proceed: true });
  const command = {
    ...vector('security-mode-command'),
    keyStatus: undefined,
    unknownIes: [{ id: 75, criticality: 'reject', value: bytes('80') }],
  };
  expect(errors(judge(command))).toEqual([notUnderstood('reject', 75)]);
});

test('a nested extension is reported with the message structure above it (25.413 §10.3.4.2)', () => {
  const request = vector('relocation-request-two-rabs-over-255-octets');
  request.rabSetupList[1].rabParameters.unknownExtensions = unknown('reject');
  const messageStructure = [
    { ieId: 49, repetitionNumber: 1 },
    { ieId: 47, repetitionNumber: 2 },
  ];
  expect(errors(judge(request))).toEqual([{ ...notUnderstood('reject'), messageStructure }]);
});

test('a list item is judged by its own criticality, not its list’s (25.413 §10.3.2)', () => {
  const verdict = judgeRanap(decodeRanap(bytes('0000000a 000001 00364003 000000')));
  expect(errors(verdict)).toEqual([{ ...missing(53), messageStructure: [{ ieId: 54, repetitionNumber: 1 }] }]);
});

test('a missing IE is judged by the table’s criticality (25.413 §10.3.5)', () => {
  expect(decodeRanap(bytes('00010003000000'))).toEqual({ type: 'iuReleaseCommand', missingIes: [4] });
  expect(judge({ type: 'iuReleaseCommand', missingIes: [4] })).toEqual({ proceed: true });
  expect(errors(judge({ type: 'reset', cause: 113, missingIes: [3] }))).toEqual([missing(3)]);
});

test('a conditional IE is missing when its condition holds (25.413 §10.3.3)', () => {
  expect(errors(judge({ ...vector('relocation-required-to-gsm'), classmarkInformation2: undefined }))).toEqual([
    missing(7),
  ]);
  expect(
    errors(judge({ ...vector('relocation-required-to-rnc'), sourceToTargetTransparentContainer: undefined })),
  ).toEqual([missing(61)]);
});

test.each([
  ['out of order', bytes('0009000d 000002 0003000100 0004400140')],
  ['repeated', bytes('0001000d 000002 0004400122 0004400122')],
  [
    'erroneously present',
    encodeRanap({ ...vector('relocation-required-to-rnc'), classmarkInformation2: bytes('5359a6') }),
  ],
])('an IE that is %s makes the message falsely constructed (25.413 §10.3.6)', (_, input) => {
  expect(judgeRanap(decodeRanap(input))).toMatchObject({ proceed: false, reply: { cause: 102 } });
  expect(encodeRanap(decodeRanap(input))).toEqual(input);
});

test('ERROR INDICATION is never answered by another (25.413 §10.5)', () => {
  expect(judge({ type: 'errorIndication', unknownIes: unknown('reject') })).toEqual({ proceed: false });
  expect(judge({ type: 'errorIndication', unknownIes: unknown('notify') })).toEqual({ proceed: true });
});

test('at most 256 errors are reported (25.413 §9.2.1.35)', () => {
  const verdict = judge({ type: 'relocationDetect', unknownIes: Array(300).fill(unknown('reject')[0]) });
  expect(decodeRanap(encodeRanap(verdict.reply)).criticalityDiagnostics.iesCriticalityDiagnostics).toHaveLength(256);
});
