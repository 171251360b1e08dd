import { ELEMENTS } from '../../src/bssap/elements.ts';
import { MESSAGES } from '../../src/bssap/messages.ts';

const CELL_CODES = {
  cgi: 0,
  lacCi: 1,
  ci: 2,
  noCell: 3,
  lai: 4,
  lac: 5,
  allCells: 6,
  plmnLacRnc: 8,
  rnc: 9,
  lacRnc: 10,
  sai: 11,
  lacRncCi: 12,
};
const INDICATORS = { speech: 1, data: 2, signalling: 3, speechAndCtm: 4 };

const hex = (digits) => (value) => `0x${value.toString(16).padStart(digits, '0')}`;
const elements = (message) => Object.keys(message).filter((field) => field in ELEMENTS && message.type !== 'dtap');
const identifiers = (message) => Object.values(message).filter((value) => value.discriminator);
const cells = (message, part) =>
  identifiers(message)
    .flatMap((identifier) => identifier.cells ?? [identifier])
    .flatMap((cell) => cell[part] ?? []);
const codecs = (message) =>
  elements(message).flatMap((field) => (/^(codecList|speechCodec)$/.test(field) ? message[field] : []));
const address = (message, ipv6) =>
  [message.aoipTransportLayerAddress?.address].filter((text) => text?.includes(':') === ipv6);

/** What tshark should print for each of its fields, worked out from a decoded message. */
export const TSHARK_FIELDS = {
  'bssap.pdu_type': (m) => (m.type === 'dtap' ? '0x01' : '0x00'),
  'bssap.dlci.sapi': (m) => (m.type === 'dtap' ? hex(2)(m.dlci.sapi) : []),
  'gsm_a.bssmap.msgtype': (m) => (m.type === 'dtap' ? [] : hex(2)(MESSAGES[m.type][0])),
  'gsm_a.bssmap.elem_id': (m) => elements(m).map((field) => hex(2)(ELEMENTS[field].id)),
  'gsm_a.bssmap.speech_data_ind': (m) => INDICATORS[m.channelType?.indicator],
  'gsm_a.bssmap.perm_speech_v_ind': (m) => m.channelType?.permittedSpeechVersions?.map(hex(2)),
  'gsm_a.bssmap.be.cell_id_disc': (m) => identifiers(m).map(({ discriminator }) => CELL_CODES[discriminator]),
  'gsm_a.bssmap.cell_lac': (m) => cells(m, 'lac').map(hex(4)),
  'gsm_a.bssmap.cell_ci': (m) => cells(m, 'ci').map(hex(4)),
  'gsm_a.bssmap.sac': (m) => cells(m, 'sac').map(hex(4)),
  'gsm_a.bssmap.be.rnc_id': (m) => cells(m, 'rncId'),
  'gsm_a.bssmap.cause': (m) => (m.cause === undefined ? [] : hex(2)(m.cause)),
  'gsm_a.bssmap.cch_mode': (m) => (m.chosenChannel === undefined ? [] : m.chosenChannel >> 4),
  'gsm_a.bssmap.channel': (m) =>
    [m.chosenChannel, m.currentChannelType1].flatMap((octet) => (octet === undefined ? [] : octet & 15)),
  'e212.imsi': (m) => m.imsi ?? m.mobileIdentity?.imsi,
  'e212.mcc': (m) => networks(m).map((plmn) => Number(plmn.split('-')[0])),
  'e212.mnc': (m) => networks(m).map((plmn) => Number(plmn.split('-')[1])),
  'gsm_a.bssmap.aoip_trans_ipv4': (m) => address(m, false),
  'gsm_a.bssmap.aoip_trans_ipv6': (m) => address(m, true),
  'gsm_a.bssmap.aoip_trans_port': (m) => m.aoipTransportLayerAddress?.port,
  'gsm_a.bssmap.speech_codec': (m) => codecs(m).map((codec) => codec.codecType),
  'gsm_a.bssmap.callid': (m) => m.callIdentifier ?? m.callIdentifierList,
  'gsm_a.bssmap.kc128': (m) => m.kc128?.toString('hex'),
  'gsm_a.dtap.msg_rr_type': (m) => hex(2)((m.layer3MessageContents ?? m.layer3Information)[1]),
  'gsm_a.dtap.msg_cc_type': (m) => hex(2)((m.layer3Message ?? m.layer3MessageContents)[1] & 0x3f),
  'bssap.length': (m, bytes) => (m.type === 'dtap' ? m.layer3Message.length : bytes.length - 2),
};

/** tshark also finds a network in an IMSI, and takes an MNC that it does not know to have three digits. */
function networks(message) {
  const home = message.imsi?.replace(/^(001)(01|...).*/, '$1-$2');
  return cells(message, 'plmn').concat(home ?? []);
}

export function asTshark(field, message, bytes) {
  if (!(field in TSHARK_FIELDS)) throw new Error(`${field} is not compared`);
  return [TSHARK_FIELDS[field](message, bytes) ?? []].flat().join(',');
}
