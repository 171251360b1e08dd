import { EncodeError, octets, type Reader, uint, type Writer } from '@baton/octets';
import { type Fields, list, record } from '../ss7/values.ts';

/** What ID GET may ask for. Text values end in a zero octet. */
export const IdentityTag = {
  serialNumber: 0x00,
  unitName: 0x01,
  location1: 0x02,
  location2: 0x03,
  equipmentVersion: 0x04,
  softwareVersion: 0x05,
  ipAddress: 0x06,
  macAddress: 0x07,
  unitId: 0x08,
} as const;

export interface Identity {
  tag: number;
  value: Buffer;
}

/** The messages that identify a connection and keep it alive. */
export type CcmMessage =
  | { type: 'PING' | 'PONG' | 'ID_ACK' | 'ID_NACK' }
  | { type: 'ID_GET'; tags: number[] }
  | { type: 'ID_RESP'; identities: Identity[] }
  | { type: 'unknown'; messageType: number; body: Buffer };

const CODES = { PING: 0x00, PONG: 0x01, ID_GET: 0x04, ID_RESP: 0x05, ID_ACK: 0x06, ID_NACK: 0x07 } as const;
const TYPES = Object.keys(CODES) as (keyof typeof CODES)[];

export function decodeCcm(reader: Reader): CcmMessage {
  const messageType = reader.u8('the CCM message type');
  const type = TYPES.find((candidate) => CODES[candidate] === messageType);
  if (type === undefined) return { type: 'unknown', messageType, body: reader.rest() };
  if (type === 'ID_GET') {
    const tags = [];
    // Some servers end the list with a lone zero.
    while (reader.remaining > 1) tags.push(reader.window(reader.u8('a tag'), 'a tag').u8('a tag'));
    return { type, tags };
  }
  if (type !== 'ID_RESP') return { type };
  const identities = [];
  while (reader.remaining > 0) {
    const item = reader.window(reader.u16('an identity'), 'an identity');
    identities.push({ tag: item.u8('an identity'), value: item.rest() });
  }
  return { type, identities };
}

export function encodeCcm(writer: Writer, message: Fields): void {
  if (message.type === 'unknown') {
    writer.u8(uint(message.messageType, 'messageType', 0xff)).bytes(octets(message.body, 'body'));
    return;
  }
  const type = TYPES.find((candidate) => candidate === message.type);
  if (type === undefined) throw new EncodeError('type', `one of ${TYPES.join(', ')}`);
  writer.u8(CODES[type]);
  if (type === 'ID_GET') for (const tag of list(message.tags, 'tags')) writer.u8(1).u8(uint(tag, 'tags', 0xff));
  if (type !== 'ID_RESP') return;
  for (const identity of list(message.identities, 'identities')) {
    const { tag, value } = record(identity, 'identities');
    const bytes = octets(value, 'identities.value');
    writer.u16(bytes.length + 1).u8(uint(tag, 'identities.tag', 0xff));
    writer.bytes(bytes);
  }
}
