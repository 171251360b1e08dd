import { dissect } from '@baton/testkit/tshark';
import { describe, expect, it } from 'vitest';
import { ELEMENTS } from '../../src/bssap/elements.ts';
import { decodeBssap, encodeBssap } from '../../src/bssap/index.ts';
import { SCHEMA_BY_NAME } from '../../src/bssap/schema.ts';
import { octet, presence, twoOctets } from '../../src/bssap/value.ts';
import { asTshark } from './tshark-fields.ts';

const cell = { discriminator: 'cgi', plmn: '001-123', lac: 0xfffd, ci: 513 };
const codec = { fi: true, pi: false, pt: false, tf: false, codecType: 3, configuration: '0457' };

const SAMPLES = {
  cause: 0x20,
  cellIdentifier: cell,
  cellIdentifierServing: { discriminator: 'sai', plmn: '001-01', lac: 1, sac: 2 },
  cellIdentifierTarget: cell,
  cellIdentifierList: {
    discriminator: 'lacCi',
    cells: [
      { lac: 1, ci: 2 },
      { lac: 3, ci: 4 },
    ],
  },
  priority: { preemptionCapability: true, priorityLevel: 5, queuingAllowed: false, preemptionVulnerability: true },
  layer3HeaderInformation: '0600',
  imsi: '00101012345678',
  tmsi: '01020304',
  imei: { imei: '490154203237518' },
  mobileIdentity: { imsi: '001010123456789' },
  encryptionInformation: { permittedAlgorithms: 0x0a, key: '0102030405060708' },
  channelType: { indicator: 'speech', channelRateAndType: 8, permittedSpeechVersions: [0x21, 1] },
  classmarkInformationType1: '33',
  classmarkInformationType2: '5359a6',
  classmarkInformationType3: '601404ef6503b8878d2100',
  layer3Information: '062b0a140ae0142a05',
  layer3MessageContents: '0632',
  dlci: { sapi: 3 },
  circuitIdentityCodeList: { range: 7, status: 'ff' },
  circuitPoolList: [1],
  diagnostics: { errorPointer: 1, bitPointer: 0, messageReceived: '21' },
  triggerId: '41',
  transactionId: '0001',
  omcId: '41',
  oldBssToNewBssInformation: '010100',
  aoipTransportLayerAddress: { address: '2001:db8::20', port: 4000 },
  codecList: [codec, { ...codec, codecType: 9, configuration: '01' }],
  speechCodec: codec,
  callIdentifier: 0xfedcba98,
  callIdentifierList: [1, 2],
  kc128: '000102030405060708090a0b0c0d0e0f',
  lsaInformation: '0001000001',
  locationType: '00',
  apdu: '000102',
  selectedPlmnId: '001-01',
};

function sampleOf(field) {
  const { value } = ELEMENTS[field];
  return value === presence ? true : value === octet || value === twoOctets ? 1 : SAMPLES[field];
}

const LEFT_OUT = new Set([
  // It stands in place of type 2, never beside it.
  'classmarkInformationType1',
  // tshark 4.0 reads past the end of the first, and stops at the others.
  'talkerPriority',
  'csToPsSrvcc',
  'lastUsedEutranPlmnId',
]);

// tshark hands the elements of these to another dissector, with other field names.
const LOCATION_ANSWERS = new Set(['performLocationResponse', 'performLocationAbort']);

const messages = [...SCHEMA_BY_NAME.values()]
  .filter(({ name }) => !LOCATION_ANSWERS.has(name))
  .map(({ name, slots }) => ({
    type: name,
    ...Object.fromEntries(
      slots.filter(({ field }) => !LEFT_OUT.has(field)).map(({ field }) => [field, sampleOf(field)]),
    ),
  }));

const COMPARED = [
  'msgtype',
  'elem_id',
  'cause',
  'cell_lac',
  'cell_ci',
  'sac',
  'aoip_trans_ipv6',
  'speech_codec',
  'callid',
].map((name) => `gsm_a.bssmap.${name}`);

describe('tshark reads BSSMAP messages, with their elements in the order of 48.008 §3.2.1', () => {
  const encoded = messages.map((message) => ({ layer: 'bssap', bytes: encodeBssap(message) }));
  const frames = dissect(encoded, COMPARED);

  it.each(messages.map(({ type }, index) => [type, index]))('%s', (_type, index) => {
    const { bytes } = encoded[index];
    const { fault, fields } = frames[index];
    expect(fault).toBe('');
    for (const field of COMPARED) expect(fields[field], field).toBe(asTshark(field, decodeBssap(bytes), bytes));
  });
});
