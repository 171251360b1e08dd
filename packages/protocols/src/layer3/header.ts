// The header of a standard layer 3 message: 24.007 §11.2.3.
import { Reader, uint, type Writer } from '@baton/octets';
import { bit, record } from '../ss7/index.ts';

export const Protocol = {
  callControl: 3,
  mobilityManagement: 5,
  radioResources: 6,
  shortMessages: 9,
  supplementaryServices: 11,
} as const;

/** §11.2.3.1.3 */
export interface TransactionIdentifier {
  /** False from the side that began the transaction, true towards it. */
  flag: boolean;
  /** From 7 up it takes an extension octet. */
  value: number;
}

/** Fields that are zero on the wire are left out, as the network's always are. */
export interface Header {
  protocolDiscriminator: number;
  /** A message whose skip indicator is not zero is to be ignored: 24.008 §10.3.1. */
  skipIndicator?: number;
  transactionIdentifier?: TransactionIdentifier;
  /** N(SD), §11.2.3.2.3. A mobile older than Release 99 counts modulo 2. */
  sendSequenceNumber?: number;
  messageType: number;
}

const EXTENDED = 7;

const hasTransactions = (protocol: number): boolean =>
  protocol === Protocol.callControl ||
  protocol === Protocol.shortMessages ||
  protocol === Protocol.supplementaryServices;

/** Whether a protocol's uplink messages share the mobile's N(SD) counter. */
export const isSequenced = (protocol: number): boolean =>
  protocol === Protocol.mobilityManagement ||
  protocol === Protocol.callControl ||
  protocol === Protocol.supplementaryServices;

export function readHeader(reader: Reader): Header {
  const first = reader.u8('the protocol discriminator');
  const header: Header = { protocolDiscriminator: first & 0xf, messageType: 0 };
  if (hasTransactions(header.protocolDiscriminator)) {
    const value = (first >> 4) & 7;
    header.transactionIdentifier = {
      flag: first >= 0x80,
      value: value === EXTENDED ? reader.u8('the transaction identifier') & 0x7f : value,
    };
  } else if (first >> 4) header.skipIndicator = first >> 4;
  header.messageType = reader.u8('the message type');
  if (isSequenced(header.protocolDiscriminator) && header.messageType >> 6) {
    header.sendSequenceNumber = header.messageType >> 6;
    header.messageType &= 0x3f;
  }
  return header;
}

/** Enough to drop a repeated message, or to answer one whose elements do not decode. */
export function decodeLayer3Header(bytes: Buffer): Header {
  return readHeader(new Reader(bytes));
}

export function writeHeader(
  writer: Writer,
  protocol: number,
  messageType: unknown,
  message: Record<string, unknown>,
): void {
  if (hasTransactions(protocol)) {
    const identifier = record(message.transactionIdentifier, 'transactionIdentifier');
    const value = uint(identifier.value, 'transactionIdentifier.value', 127);
    writer.u8((bit(identifier.flag, 'transactionIdentifier.flag') << 7) | (Math.min(value, EXTENDED) << 4) | protocol);
    if (value >= EXTENDED) writer.u8(0x80 | value);
  } else writer.u8((uint(message.skipIndicator ?? 0, 'skipIndicator', 15) << 4) | protocol);
  const sequenced = isSequenced(protocol);
  const sequence = uint(message.sendSequenceNumber ?? 0, 'sendSequenceNumber', sequenced ? 3 : 0);
  writer.u8((sequence << 6) | uint(messageType, 'messageType', sequenced ? 0x3f : 0xff));
}
