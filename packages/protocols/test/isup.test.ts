import { EncodeError, hexReplacer } from '@baton/octets';
import { assertSurvivesDamage, damaged, seeded } from '@baton/testkit/damage';
import { dissect } from '@baton/testkit/tshark';
import { hasPublicVectors, vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeIsup, encodeIsup } from '../src/isup/index.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const viaJson = (message) => JSON.parse(JSON.stringify(message, hexReplacer));

const TYPES = { IAM: 1, ACM: 6, CON: 7, ANM: 9, REL: 12, RLC: 16, RSC: 18, GRS: 23, GRA: 41, CPG: 44 };
const PARAMETERS = {
  transmissionMediumRequirement: 2,
  calledPartyNumber: 4,
  natureOfConnectionIndicators: 6,
  forwardCallIndicators: 7,
  callingPartysCategory: 9,
  callingPartyNumber: 10,
  redirectionNumber: 12,
  backwardCallIndicators: 17,
  causeIndicators: 18,
  rangeAndStatus: 22,
  userServiceInformation: 29,
  eventInformation: 36,
  optionalBackwardCallIndicators: 41,
  parameterCompatibilityInformation: 57,
  locationNumber: 63,
};
const ascending = (codes) => codes.filter(Boolean).toSorted((a, b) => a - b);

/** tshark's fields, in baton's terms. */
const FIELDS = {
  cic: (m) => m.cic,
  message_type: (m) => TYPES[m.type],
  parameter_type: (m) =>
    ascending([...Object.keys(m).map((name) => PARAMETERS[name]), ...(m.unknownParameters ?? []).map((p) => p.code)]),
  calling_partys_category: (m) => m.callingPartysCategory,
  transmission_medium_requirement: (m) => m.transmissionMediumRequirement,
  called_party_nature_of_address_indicator: (m) => (m.calledPartyNumber ?? m.redirectionNumber).natureOfAddress,
  called: (m) => m.calledPartyNumber.digits,
  calling: (m) => m.callingPartyNumber.digits,
  charge_indicator: (m) => m.backwardCallIndicators.charge,
  called_partys_status_indicator: (m) => m.backwardCallIndicators.calledPartysStatus,
  cause_indicator: (m) => m.causeIndicators.cause,
  range_indicator: (m) => m.rangeAndStatus.range + 1,
  event_ind: (m) => m.eventInformation.event,
};

function check(vector) {
  const message = decodeIsup(hex(vector.hex));
  for (const [field, text] of Object.entries(vector.expect)) {
    const ours = FIELDS[field.slice('isup.'.length)](message);
    const theirs = Array.isArray(ours) ? ascending(text.split(',').map(Number)) : ours.constructor(text);
    expect(ours, `${vector.name}: ${field}`).toEqual(theirs);
  }
  expect(encodeIsup(message).toString('hex')).toBe(vector.hex);
  expect(encodeIsup(viaJson(message)).toString('hex')).toBe(vector.hex);
}

describe('vectors decode to their values and encode back (Q.763 §4)', () => {
  test.each(vectors('generated', 'isup'))('$name', check);
  test.skipIf(!hasPublicVectors)('third-party vectors (skipped when absent)', () => {
    expect(vectors('public', 'isup').length).toBeGreaterThan(0);
    vectors('public', 'isup').forEach(check);
  });
});

const iam = {
  type: 'IAM',
  natureOfConnectionIndicators: { satellite: 1, continuityCheck: 2, echoControlDevice: 1 },
  forwardCallIndicators: { internationalCall: 1, isdnUserPart: 1, isdnUserPartPreference: 2, sccpMethod: 1 },
  callingPartysCategory: 10,
  transmissionMediumRequirement: 0,
  calledPartyNumber: { natureOfAddress: 4, numberingPlan: 1, internalNetworkNumber: 1, digits: '99901900f' },
  callingPartyNumber: { natureOfAddress: 3, numberingPlan: 1, screening: 3, presentationRestricted: 1, digits: '12' },
};
const group = {
  circuitGroupSupervisionMessageType: { hardwareFailure: 1 },
  rangeAndStatus: { range: 9, status: hex('ff03') },
};
const groupFields = { cgs_message_type: 1, range_indicator: 10 };
const built = [
  [
    iam,
    1,
    {
      satellite_indicator: 1,
      continuity_check_indicator: 2,
      echo_control_device_indicator: 1,
      forw_call_natnl_inatnl_call_indicator: 1,
      forw_call_isdn_user_part_indicator: 1,
      forw_call_preferences_indicator: 2,
      forw_call_sccp_method_indicator: 1,
      inn_indicator: 1,
      screening_indicator: 3,
      address_presentation_restricted_indicator: 1,
      called: '99901900F',
    },
  ],
  [{ type: 'SAM', subsequentNumber: { digits: '123' } }, 2, { subsequent_number: '123' }],
  [{ type: 'COT', continuityIndicators: { continuity: 1 } }, 5, { continuity_indicator: 1 }],
  [
    { type: 'ACM', backwardCallIndicators: { calledPartysCategory: 2, isdnUserPart: 1, echoControlDevice: 1 } },
    6,
    {
      called_partys_category_indicator: 2,
      backw_call_isdn_user_part_indicator: 1,
      backw_call_echo_control_device_indicator: 1,
    },
  ],
  [{ type: 'SUS', suspendResumeIndicators: { networkInitiated: 1 } }, 13, { suspend_resume_indicator: 1 }],
  [{ type: 'RES', suspendResumeIndicators: {} }, 14, { suspend_resume_indicator: 0 }],
  [{ type: 'RLC', causeIndicators: { location: 2, cause: 99, diagnostics: hex('f0') } }, 16, { cause_indicator: 99 }],
  ...Object.entries({ CCR: 17, BLO: 19, UBL: 20, BLA: 21, UBA: 22, UCIC: 46 }).map(([type, code]) => [{ type }, code]),
  ...['CGB', 'CGU', 'CGBA', 'CGUA'].map((type, i) => [{ type, ...group }, 24 + i, groupFields]),
  [{ type: 'CPG', eventInformation: { event: 3 } }, 44, { event_ind: 3 }],
  [{ type: 'CFN', causeIndicators: { location: 2, cause: 97, diagnostics: hex('77') } }, 47, { cause_indicator: 97 }],
].map(([message, code, fields]) => ({
  bytes: encodeIsup({ ...message, cic: 0x123 }),
  layer: 'isup',
  message,
  fields: Object.entries({ cic: 0x123, message_type: code, ...fields }).map(([name, value]) => ['isup.' + name, value]),
}));
const samples = [...built.map(({ bytes }) => bytes), ...vectors('generated', 'isup').map((vector) => hex(vector.hex))];

test('tshark reads the messages and indicators that no vector covers (Q.763 §3, §4)', () => {
  const frames = dissect(
    built,
    built.flatMap(({ fields }) => fields.map(([name]) => name)),
  );
  built.forEach(({ bytes, message, fields }, i) => {
    expect(frames[i].fault, message.type).toBe('');
    for (const [name, value] of fields) {
      expect(value.constructor(frames[i].fields[name] || NaN), `${message.type}: ${String(name)}`).toBe(value);
    }
    expect(decodeIsup(bytes)).toMatchObject(message);
  });
});

test.each([
  ['an unknown message type', '0100 77 01 380180 00', { type: 'unknown', messageType: 0x77 }],
  ['an unknown optional parameter', '0100 09 01 f001aa 11021404 00', { unknownParameters: [{ code: 0xf0 }] }],
  ['the spare bits beside the CIC', '01f0 12', { cic: 1, spare: 15 }],
  ["a cause's recommendation octet", '0100 0c 0200 03 028390', { causeIndicators: { recommendation: 3, cause: 16 } }],
])('%s is kept (Q.764 §2.9.5)', (_, text, expected) => {
  expect(decodeIsup(hex(text))).toMatchObject(expected);
  expect(encodeIsup(viaJson(decodeIsup(hex(text))))).toEqual(hex(text));
});

test.each([
  [{ cic: 4096 }, 'cic'],
  [{ type: 'constructor' }, 'type'],
  [{ calledPartyNumber: { digits: '+49' } }, 'calledPartyNumber.digits'],
  [{ calledPartyNumber: undefined }, 'calledPartyNumber'],
  [{ forwardCallIndicators: { sccpMethod: 4 } }, 'forwardCallIndicators.sccpMethod'],
])('the encoder names the field that does not fit (%j)', (change, field) => {
  expect(() => encodeIsup({ ...iam, cic: 1, ...change })).toThrow(expect.objectContaining({ field }));
  expect(() => encodeIsup({ ...iam, cic: 1, ...change })).toThrow(EncodeError);
});

test('numbers of any length survive a round trip (Q.763 §3.9)', async () => {
  const property = fc.property(fc.nat(4095), fc.stringMatching(/^[0-9bcf]{0,20}$/), (cic, digits) => {
    const message = { ...iam, cic, calledPartyNumber: { ...iam.calledPartyNumber, digits } };
    expect(decodeIsup(encodeIsup(message))).toMatchObject(message);
  });
  await fc.assert(property, seeded);
});

test('damaged messages give a DecodeError, or decode to something that encodes', async () => {
  await assertSurvivesDamage(decodeIsup, samples);
  const property = fc.property(damaged(samples), (bytes) => {
    let message;
    try {
      message = decodeIsup(bytes);
    } catch {
      return;
    }
    expect(decodeIsup(encodeIsup(viaJson(message)))).toEqual(message);
  });
  await fc.assert(property, seeded);
});
