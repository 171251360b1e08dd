import * as fc from 'fast-check';
import { ELEMENTS } from '../../src/bssap/elements.ts';
import { SCHEMA_BY_NAME } from '../../src/bssap/schema.ts';
import { octet, opaque, presence, twoOctets } from '../../src/bssap/value.ts';

const plain = (fields) => fc.record(fields, { noNullPrototype: true });
const bytes = (minLength, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength }).map((array) => Buffer.from(array));
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const plmn = fc.stringMatching(/^[0-9]{3}-[0-9]{2,3}$/);
const imsi = fc.stringMatching(/^[0-9]{6,15}$/);
const callIdentifier = fc.integer({ min: 0, max: 0xffff_ffff });

const FORMS = {
  cgi: 'plmn lac ci',
  lacCi: 'lac ci',
  ci: 'ci',
  lai: 'plmn lac',
  lac: 'lac',
  plmnLacRnc: 'plmn lac rncId',
  rnc: 'rncId',
  lacRnc: 'lac rncId',
  sai: 'plmn lac sac',
  lacRncCi: 'lac rncId ci',
};
const parts = (form) =>
  Object.fromEntries(FORMS[form].split(' ').map((part) => [part, part === 'plmn' ? plmn : fc.nat(0xffff)]));
const anyForm = (build) =>
  fc.oneof(...Object.keys(FORMS).map((form) => plain({ discriminator: fc.constant(form), ...build(parts(form)) })));
const cell = anyForm((fields) => fields);

const codecOf = (types, rest = {}) =>
  plain({
    fi: fc.boolean(),
    pi: fc.boolean(),
    pt: fc.boolean(),
    tf: fc.boolean(),
    codecType: fc.constantFrom(...types),
    ...rest,
  });
const codec = fc.oneof(
  codecOf([0, 1, 2]),
  codecOf([3, 4, 11], { configuration: bytes(2) }),
  codecOf([9, 12, 13], { configuration: bytes(1) }),
  codecOf([15], { extendedCodecType: fc.constant(0xfd), configuration: bytes(1) }),
);
const channel = (indicator, rest = {}) =>
  plain({ indicator: fc.constant(indicator), channelRateAndType: fc.nat(255), ...rest });
const identity = fc.oneof(plain({ imsi }), plain({ imei: imsi }), plain({ imeisv: imsi }));

const STRUCTURED = {
  cause: fc.oneof(fc.nat(0x7f), fc.integer({ min: 0x8000, max: 0xffff })),
  cellIdentifier: cell,
  cellIdentifierServing: cell,
  cellIdentifierTarget: cell,
  cellIdentifierList: anyForm((fields) => ({ cells: few(plain(fields)) })),
  priority: plain({
    preemptionCapability: fc.boolean(),
    priorityLevel: fc.nat(15),
    queuingAllowed: fc.boolean(),
    preemptionVulnerability: fc.boolean(),
  }),
  imsi,
  imei: identity,
  mobileIdentity: identity,
  encryptionInformation: plain({ permittedAlgorithms: fc.nat(255), key: bytes(8) }),
  channelType: fc.oneof(
    channel('speech', { permittedSpeechVersions: few(fc.nat(127), 1) }),
    channel('data', { dataRate: bytes(1, 3) }),
    channel('signalling'),
  ),
  dlci: plain({ sapi: fc.nat(7), controlChannel: fc.integer({ min: 1, max: 3 }) }),
  circuitIdentityCodeList: plain({ range: fc.nat(255), status: bytes(1, 4) }),
  circuitPoolList: few(fc.nat(255)),
  diagnostics: plain({ errorPointer: fc.nat(255), bitPointer: fc.nat(8), messageReceived: bytes(0, 8) }),
  aoipTransportLayerAddress: plain({
    address: fc.oneof(fc.ipV4(), fc.constantFrom('::', '::1', '1::', '2001:db8::1:0:0:1', '1:2:3:4:5:6:7:8')),
    port: fc.nat(0xffff),
  }),
  codecList: few(codec),
  speechCodec: codec,
  callIdentifier,
  callIdentifierList: few(callIdentifier),
  selectedPlmnId: plmn,
  lastUsedEutranPlmnId: plmn,
};

function valueOf(field) {
  const { value, size } = ELEMENTS[field];
  if (value === opaque) return size ? bytes(size) : bytes(0, 4);
  if (value === presence) return fc.constant(true);
  if (value === octet || value === twoOctets) return fc.nat(value === octet ? 0xff : 0xffff);
  return STRUCTURED[field];
}

/** Any BSSMAP message that has its mandatory elements. */
export const bssmapMessages = fc.oneof(
  ...[...SCHEMA_BY_NAME.values()].map(({ name, slots }) =>
    fc.record(
      { type: fc.constant(name), ...Object.fromEntries(slots.map(({ field }) => [field, valueOf(field)])) },
      {
        requiredKeys: ['type', ...slots.filter((slot) => slot.mandatory).map((slot) => slot.field)],
        noNullPrototype: true,
      },
    ),
  ),
);
