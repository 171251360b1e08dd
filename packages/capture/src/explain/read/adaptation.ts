// The layers that carry MTP3's users: M3UA, M2UA, M2PA, and MTP itself.
import { Reader } from '@baton/octets';
import { decodeM3ua } from '@baton/protocols/m3ua';
import type { Transfer } from '../reassembler.ts';

/** A message of the transport layer, with the addresses between which it went. */
export interface Carried {
  readonly source: string;
  readonly destination: string;
  readonly protocol: 'sigtran' | 'ipa';
  readonly data: Buffer;
}

/** Q.704 §2.2 and §14.2, with ITU point codes. */
export function mtp3(bytes: Buffer): Transfer {
  const reader = new Reader(bytes);
  const si = reader.u8('the service information octet') & 0x0f;
  const label = reader.bytes(4, 'the routing label').readUInt32LE();
  return { opc: (label >>> 14) & 0x3fff, dpc: label & 0x3fff, si, userData: reader.rest() };
}

/** Q.703 §2.3.3: a length indicator below 3 marks a fill-in or status unit, and 63 any longer message. */
export function mtp2(bytes: Buffer): Transfer | undefined {
  const length = bytes[2]! & 0x3f;
  return length < 3 ? undefined : mtp3(bytes.subarray(3, length < 63 ? 3 + length : undefined));
}

const COMMON_HEADER = 8;
/** Protocol Data 1 and 2, and the octets that each has before the MTP3 message (RFC 3331 §3.3.1.1). */
const M2UA_DATA = new Map([
  [0x0300, 0],
  [0x0301, 1],
]);

function m2ua(bytes: Buffer): Transfer | undefined {
  for (const reader = new Reader(bytes, COMMON_HEADER); reader.remaining > 0; reader.offset += -reader.offset & 3) {
    const skipped = M2UA_DATA.get(reader.u16('a tag'));
    const value = reader.bytes(reader.u16('a length') - 4, 'a parameter');
    if (skipped !== undefined) return mtp3(value.subarray(skipped));
  }
  return undefined;
}

/** RFC 4165 §2.2, §2.3.1: two sequence numbers and a priority come first. Without data it is an acknowledgement. */
const m2pa = (bytes: Buffer): Transfer | undefined => (bytes.length > 17 ? mtp3(bytes.subarray(17)) : undefined);

function m3ua(bytes: Buffer): Transfer | undefined {
  const message = decodeM3ua(bytes);
  return 'protocolData' in message ? message.protocolData : undefined;
}

/** By message class. Each class belongs to one layer, so no port or payload protocol identifier has to be trusted. */
const DATA_CLASSES = new Map([
  [1, m3ua],
  [6, m2ua],
  [11, m2pa],
]);

export const isSigtran = (bytes: Buffer): boolean =>
  bytes.length >= COMMON_HEADER && bytes.readUInt16BE(0) === 0x0100 && bytes.readUInt16BE(4) === 0;

export function sigtran(bytes: Buffer): Transfer | undefined {
  return isSigtran(bytes) && bytes[3] === 1 ? DATA_CLASSES.get(bytes[2]!)?.(bytes) : undefined;
}

/** Wireshark's "Export PDUs": tags, of which one names the dissector, and then the message. */
export function exportedPdu(bytes: Buffer): Transfer | undefined {
  const reader = new Reader(bytes);
  let dissector = '';
  for (let tag = -1; tag !== 0;) {
    tag = reader.u16('a tag');
    const value = reader.bytes(reader.u16('a length'), 'a tag');
    if (tag === 12) dissector = value.toString('latin1');
  }
  return dissector.startsWith('mtp3') ? mtp3(reader.rest()) : sigtran(reader.rest());
}

/** By link type. */
export const SS7_LINKS = new Map<number, (frame: Buffer) => Transfer | undefined>([
  [139, (frame) => mtp2(frame.subarray(4))],
  [140, mtp2],
  [141, mtp3],
  [252, exportedPdu],
]);
