import { Cursor, type Tag } from '@baton/asn1/ber';
import { DecodeError } from '@baton/octets';
import { dtid, MESSAGES, type MessageType, otid } from './message.ts';

export interface TcapHeader {
  type: MessageType;
  otid?: Buffer;
  dtid?: Buffer;
}

const TYPES = new Map<Tag, MessageType>(
  Object.entries(MESSAGES).map(([type, { tags }]) => [tags[0]!, type as MessageType]),
);

/**
 * The message type and whichever transaction ids can be derived (Q.774 §3.3.4), without a look at the rest.
 * It never throws, so that a damaged message still reaches the transaction that must answer it.
 */
export function peekTcap(bytes: Buffer): TcapHeader {
  const header: TcapHeader = { type: 'unknown' };
  const cursor = new Cursor(bytes, 'TCAP message');
  try {
    cursor.header(0, bytes.length);
    if (!cursor.constructed) return header;
    const type = (header.type = TYPES.get(cursor.tag) ?? 'unknown');
    if (type === 'unidirectional') return header;
    // Only a Continue has two ids; a message of unknown type may.
    const count = type === 'continue' || type === 'unknown' ? 2 : 1;
    for (let i = 0, offset = cursor.contents; i < count && offset < bytes.length; i++) {
      cursor.seek(offset, bytes.length);
      offset = cursor.next;
      if (cursor.tag === otid.tags[0] && type !== 'end' && type !== 'abort') header.otid = otid.read(cursor);
      else if (cursor.tag === dtid.tags[0] && type !== 'begin') header.dtid = dtid.read(cursor);
    }
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
  return header;
}
