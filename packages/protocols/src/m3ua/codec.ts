import { DecodeError, EncodeError, octets, Reader, uint, Writer } from '@baton/octets';
import { StreamFramer } from '../ss7/framer.ts';
import { record } from '../ss7/values.ts';
import { M3uaDecodeError, M3uaErrorCode } from './codes.ts';
import { MESSAGES } from './messages.ts';
import { decodeParameters, encodeParameters } from './tlv.ts';
import type { M3uaMessage } from './types.ts';

const VERSION = 1;
const HEADER_LENGTH = 8;

/** The longest message taken from a stream. The length field would allow 4 GiB; an LUDT needs under 5 KiB. */
export const MAX_M3UA_LENGTH = 0x10000;

const DEFINITIONS = Object.entries(MESSAGES).map(([type, [messageClass, messageType, parameters]]) => ({
  type,
  messageClass,
  code: (messageClass << 8) | messageType,
  parameters,
}));
const BY_CODE = new Map(DEFINITIONS.map((definition) => [definition.code, definition]));
const BY_TYPE = new Map<unknown, (typeof DEFINITIONS)[number]>(DEFINITIONS.map((each) => [each.type, each]));

/** RFC 4666 §3.1 */
export function decodeM3ua(bytes: Buffer): M3uaMessage {
  if (bytes.length < HEADER_LENGTH) {
    throw new M3uaDecodeError('the common header is cut short', bytes.length, M3uaErrorCode.protocolError);
  }
  if (bytes[0] !== VERSION) throw new M3uaDecodeError('the version is not 1', 0, M3uaErrorCode.invalidVersion);
  const length = bytes.readUInt32BE(4);
  // A sender may leave the final padding out of the length (§3.1.4).
  if (length < HEADER_LENGTH || (length !== bytes.length && length + (-length & 3) !== bytes.length)) {
    throw new M3uaDecodeError(`the length is ${length}, not ${bytes.length}`, 4, M3uaErrorCode.protocolError);
  }
  const reader = new Reader(bytes, HEADER_LENGTH, length);
  const definition = BY_CODE.get(bytes.readUInt16BE(2));
  if (!definition) return { type: 'unknown', messageClass: bytes[2]!, messageType: bytes[3]!, body: reader.rest() };
  return decodeParameters(reader, definition.parameters, { type: definition.type }) as unknown as M3uaMessage;
}

export function encodeM3ua(message: M3uaMessage): Buffer {
  const fields = record(message, 'an M3UA message');
  const writer = new Writer(320).u8(VERSION).u8(0);
  if (fields.type === 'unknown') {
    writer.u8(uint(fields.messageClass, 'messageClass', 0xff)).u8(uint(fields.messageType, 'messageType', 0xff));
    writer.u32(0).bytes(octets(fields.body, 'body'));
  } else {
    const definition = BY_TYPE.get(fields.type);
    if (!definition) throw new EncodeError('type', `one of ${Object.keys(MESSAGES).join(', ')}`);
    encodeParameters(writer.u16(definition.code).u32(0), definition.parameters, fields);
  }
  const bytes = writer.finish();
  bytes.writeUInt32BE(bytes.length, 4);
  return bytes;
}

/** The error code that answers a message of unknown type (§3.8.1). */
export function unsupportedErrorCode(messageClass: number): number {
  return DEFINITIONS.some((definition) => definition.messageClass === messageClass)
    ? M3uaErrorCode.unsupportedMessageType
    : M3uaErrorCode.unsupportedMessageClass;
}

/** For M3UA over TCP, where only the common header's length shows where a message ends. */
export function m3uaFramer(): StreamFramer {
  return new StreamFramer(HEADER_LENGTH, (stream, offset) => {
    const length = stream.readUInt32BE(offset + 4);
    if (length < HEADER_LENGTH || length > MAX_M3UA_LENGTH) {
      throw new DecodeError(`the length is ${length}, not ${HEADER_LENGTH} to ${MAX_M3UA_LENGTH}`, 4);
    }
    return length;
  });
}
