// What tshark should print for a decoded RANAP message.
import { encodeDigits } from '@baton/octets';
import { ranapValues } from '../src/ranap/index.ts';
import { MESSAGES } from '../src/ranap/messages.ts';

const hex = (size) => (value) =>
  Buffer.isBuffer(value) ? value.toString('hex') : value.toString(16).padStart(size * 2, '0');
const index =
  (...names) =>
  (value) =>
    names.indexOf(value);

const LEAVES = {
  relocationType: ['RelocationType', index('ueNotInvolved', 'ueInvolved')],
  plmnIdentity: [
    'pLMNidentity',
    (plmn) => encodeDigits(plmn.replace('-', plmn.length === 6 ? 'f' : ''), '').toString('hex'),
  ],
  rncId: ['rNC_ID'],
  cnId: ['cN_ID'],
  extendedRncId: ['ExtendedRNC_ID'],
  lac: ['lAC'],
  sac: ['sAC'],
  ci: ['cI', hex(2)],
  classmarkInformation2: ['ClassmarkInformation2', hex()],
  cnDomainIndicator: ['CN_DomainIndicator', index('csDomain', 'psDomain')],
  rabId: ['rAB_ID', hex(1)],
  trafficClass: ['trafficClass', index('conversational', 'streaming', 'interactive', 'background')],
  maxBitrate: ['MaxBitrate'],
  altMaxBitrates: ['MaxBitrate'],
  assMaxBitrateInf: ['MaxBitrate'],
  maxSduSize: ['maxSDU_Size'],
  subflowSduSize: ['subflowSDU_Size'],
  transferDelay: ['transferDelay'],
  priorityLevel: ['priorityLevel'],
  mantissa: ['mantissa'],
  transportLayerAddress: ['transportLayerAddress', hex()],
  bindingId: ['bindingID', hex()],
  gtpTei: ['gTP_TEI', (tei) => `0x${tei.toString('hex')}`],
  key: ['key', hex()],
  serviceHandover: [
    'service_Handover',
    index('handoverToGsmShouldBePerformed', 'handoverToGsmShouldNotBePerformed', 'handoverToGsmShallNotBePerformed'),
  ],
  authorisedSnasList: ['SNAC'],
  chosenEncryptionAlgorithm: ['ChosenEncryptionAlgorithm'],
  l3Information: ['L3_Information', hex()],
  keyStatus: ['KeyStatus', index('old', 'new')],
  nasPdu: ['NAS_PDU', hex()],
  sapi: ['SAPI', index('sapi0', 'sapi3')],
  event: [
    'event',
    index('stopChangeOfServiceArea', 'direct', 'changeOfServiceArea', 'stopDirect', 'periodic', 'stopPeriodic'),
  ],
  reportArea: ['reportArea', index('serviceArea', 'geographicalArea')],
  latitude: ['latitude'],
  longitude: ['longitude'],
  confidence: ['confidence'],
  altitude: ['altitude'],
  traceType: ['TraceType', hex(1)],
  traceReference: ['TraceReference', hex()],
  traceRecordingSessionReference: ['traceRecordingSessionReference'],
  drxCycleLengthCoefficient: ['DRX_CycleLengthCoefficient'],
  ieId: ['iE_ID'],
  procedureCode: ['procedureCode'],
  numberOfIuInstances: ['numberOfIuInstances'],
  targetCellId: ['targetCellId'],
  dRnti: ['d_RNTI'],
};

const CAUSE_GROUPS = {
  radioNetwork: 64,
  transmissionNetwork: 80,
  nAS: 96,
  protocol: 112,
  misc: 128,
  non_Standard: 256,
  radioNetworkExtension: 512,
};
const NESTED_IDS = {
  rac: 55,
  messageStructure: 88,
  altRabParameters: 89,
  assRabParameters: 90,
  typeOfError: 93,
  geranBscContainer: 107,
  signallingIndication: 116,
  alternativeRabConfiguration: 158,
  extendedRncId: 171,
  extendedGuaranteedBitrateList: 176,
  extendedMaxBitrateList: 177,
  supportedGuaranteedBitrateList: 218,
  supportedMaxBitrateList: 219,
  iuSigConIdRangeEnd: 282,
};
const CONTAINERS = {
  sourceToTargetTransparentContainer: ranapValues.sourceToTargetContainer,
  targetToSourceTransparentContainer: ranapValues.targetToSourceContainer,
};

export const PLAIN_FIELDS = [
  ...new Set([
    ...Object.values(LEAVES).map(([name]) => name),
    ...Object.keys(CAUSE_GROUPS),
    'RANAP_PDU',
    'id',
    'IntegrityProtectionAlgorithm',
    'EncryptionAlgorithm',
  ]),
].map((name) => `ranap.${String(name)}`);

export function tsharkFields(message) {
  const fields = {};
  const put = (name, value) => (fields[name] = name in fields ? `${fields[name]},${value}` : `${value}`);
  const add = (name, value) => put(`ranap.${name}`, value);

  function walk(key, value, path, repeat = false) {
    const parent = path.at(-1);
    const top = path.length === 0;
    if (key === 'unknownIes' || key === 'unknownExtensions') return value.forEach(({ id }) => add('id', id));
    if (key === 'receivedCriticality') return;
    if (!top && !repeat && key in NESTED_IDS && (key !== 'rac' || parent === 'cgi')) add('id', NESTED_IDS[key]);
    if (key in CONTAINERS) return walk('container', CONTAINERS[key].decode(value), path);
    if (key === 'uesbiIuA' || key === 'uesbiIuB') return add(`uESBI_Iu${key.at(-1)}`, value.value.toString('hex'));
    if (Array.isArray(value)) return value.forEach((each) => walk(key, each, path, true));
    if (typeof value === 'object' && !Buffer.isBuffer(value)) {
      return Object.entries(value).forEach(([name, inner]) => walk(name, inner, [...path, key]));
    }
    if (key === 'plmnIdentity' || key === 'selectedPlmnId') {
      const area = path.includes('rai') ? 'rai.' : ['lai', 'sai', 'cgi'].includes(parent) ? `${parent}.` : '';
      put(`e212.${area}mcc`, Number(value.slice(0, 3)));
      put(`e212.${area}mnc`, Number(value.slice(4)));
    }
    if (key === 'imsi') put('e212.imsi', value);
    else if (key === 'cause')
      add(
        Object.keys(CAUSE_GROUPS).find((name) => value <= CAUSE_GROUPS[name]),
        value,
      );
    else if (key === 'permittedAlgorithms')
      add(parent.startsWith('integrity') ? 'IntegrityProtectionAlgorithm' : 'EncryptionAlgorithm', value);
    else if (key === 'chosenIntegrityProtectionAlgorithm') add(top ? 'ChosenIntegrityProtectionAlgorithm' : key, value);
    else if (key === 'iuSigConId' && top) add('IuSignallingConnectionIdentifier', hex(3)(value));
    else if (key in LEAVES && (key !== 'relocationType' || top)) add(LEAVES[key][0], (LEAVES[key][1] ?? String)(value));
  }

  const definition = MESSAGES[message.type];
  add(
    'RANAP_PDU',
    ['initiatingMessage', 'successfulOutcome', 'unsuccessfulOutcome', 'outcome'].indexOf(definition.kind),
  );
  add('procedureCode', definition.procedureCode);
  for (const [key, value] of Object.entries(message)) {
    const row = definition.ies[key] ?? definition.extensions[key];
    if (row) add('id', row.id);
    for (const each of row?.type.itemId ? value : [value]) {
      if (row?.type.itemId) add('id', row.type.itemId);
      walk(key, each, []);
    }
  }
  return fields;
}
