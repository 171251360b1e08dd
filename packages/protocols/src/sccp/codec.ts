import { EncodeError, octets, Reader, uint, Writer } from '@baton/octets';
import { decodeParts, encodeParts } from '../ss7/parts.ts';
import { type Fields, record } from '../ss7/values.ts';
import { MESSAGES } from './messages.ts';
import type { SccpMessage } from './types.ts';

const DEFINITIONS = Object.entries(MESSAGES).map(([type, layout]) => ({ type, layout }));
const BY_CODE = new Map(DEFINITIONS.map((definition) => [definition.layout.code, definition]));
const BY_TYPE = new Map(DEFINITIONS.map(({ type, layout }) => [type as unknown, layout]));

/** ITU-T Q.713 */
export function decodeSccp(bytes: Buffer): SccpMessage {
  const reader = new Reader(bytes);
  const messageType = reader.u8('the message type');
  const definition = BY_CODE.get(messageType);
  if (!definition) return { type: 'unknown', messageType, body: reader.rest() };
  const message: Fields = { type: definition.type };
  decodeParts(reader, definition.layout, message);
  return message as unknown as SccpMessage;
}

export function encodeSccp(message: SccpMessage): Buffer {
  const fields = record(message, 'an SCCP message');
  const writer = new Writer(288);
  if (fields.type === 'unknown') {
    return writer
      .u8(uint(fields.messageType, 'messageType', 0xff))
      .bytes(octets(fields.body, 'body'))
      .finish();
  }
  const layout = BY_TYPE.get(fields.type);
  if (!layout) throw new EncodeError('type', `one of ${Object.keys(MESSAGES).join(', ')}`);
  encodeParts(writer.u8(layout.code), layout, fields);
  return writer.finish();
}
