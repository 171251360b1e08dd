import { EncodeError, octets, Reader, uint, Writer } from '@baton/octets';
import { StreamFramer } from '../ss7/framer.ts';
import { record } from '../ss7/values.ts';
import { type CcmMessage, decodeCcm, encodeCcm } from './ccm.ts';

/** The first payload octet of Osmocom's own stream. */
export const OsmoExtension = { ctrl: 0x00, mgcp: 0x01, gsup: 0x05 } as const;

/** A frame of the ip.access multiplex: a 16-bit payload length, a stream identifier, the payload. */
export type IpaMessage =
  | { protocol: 'sccp' | 'mgcp'; payload: Buffer }
  | { protocol: 'osmo'; extension: number; payload: Buffer }
  | ({ protocol: 'ccm' } & CcmMessage)
  | { protocol: 'unknown'; streamIdentifier: number; payload: Buffer };

const STREAMS = { sccp: 0xfd, ccm: 0xfe, osmo: 0xee, mgcp: 0xfc } as const;
const PROTOCOLS = Object.keys(STREAMS) as (keyof typeof STREAMS)[];
const HEADER_LENGTH = 3;
const MAX_PAYLOAD_LENGTH = 0xffff;

export function decodeIpa(bytes: Buffer): IpaMessage {
  const reader = new Reader(bytes);
  const length = reader.u16('the IPA header');
  const streamIdentifier = reader.u8('the IPA header');
  if (length !== reader.remaining) reader.fail(`the length is ${length}, not ${reader.remaining}`, 0);
  const protocol = PROTOCOLS.find((candidate) => STREAMS[candidate] === streamIdentifier);
  if (protocol === undefined) return { protocol: 'unknown', streamIdentifier, payload: reader.rest() };
  if (protocol === 'ccm') return { protocol, ...decodeCcm(reader) };
  if (protocol === 'osmo') return { protocol, extension: reader.u8('the extension'), payload: reader.rest() };
  return { protocol, payload: reader.rest() };
}

export function encodeIpa(message: IpaMessage): Buffer {
  const fields = record(message, 'an IPA message');
  const writer = new Writer(288).u16(0);
  const protocol = PROTOCOLS.find((candidate) => candidate === fields.protocol);
  if (protocol) writer.u8(STREAMS[protocol]);
  else if (fields.protocol === 'unknown') writer.u8(uint(fields.streamIdentifier, 'streamIdentifier', 0xff));
  else throw new EncodeError('protocol', `one of ${PROTOCOLS.join(', ')}`);
  if (protocol === 'osmo') writer.u8(uint(fields.extension, 'extension', 0xff));
  if (protocol === 'ccm') encodeCcm(writer, fields);
  else writer.bytes(octets(fields.payload, 'payload'));
  const length = writer.length - HEADER_LENGTH;
  if (length > MAX_PAYLOAD_LENGTH) throw new EncodeError('payload', `at most ${MAX_PAYLOAD_LENGTH} octets`);
  return writer
    .patch(0, length >> 8)
    .patch(1, length)
    .finish();
}

/** The 16-bit length bounds what it holds. */
export function ipaFramer(): StreamFramer {
  return new StreamFramer(HEADER_LENGTH, (stream, offset) => HEADER_LENGTH + stream.readUInt16BE(offset));
}
