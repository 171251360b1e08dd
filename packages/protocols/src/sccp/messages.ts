import { type Reader, uint, type Writer } from '@baton/octets';
import { type Layout, octetParameter, opaqueParameter, type Parameter } from '../ss7/parts.ts';
import { bit, record } from '../ss7/values.ts';
import { readAddress, writeAddress } from './address.ts';
import { MAX_CONNECTION_DATA, MAX_UNITDATA } from './codes.ts';
import type { ProtocolClass, SccpMessage, Segmentation } from './types.ts';

function readReference(reader: Reader): number {
  return reader.buffer.readUIntLE(reader.skip(3, 'a local reference'), 3);
}

function writeReference(writer: Writer, value: unknown, field: string): void {
  const reference = uint(value, field, 0xffffff);
  writer.u16le(reference).u8(reference >> 16);
}

const reference = (name: string, code: number): Parameter => ({
  name,
  code,
  decode: readReference,
  encode: writeReference,
});
const address = (name: string, code: number): Parameter => ({ name, code, decode: readAddress, encode: writeAddress });

// Q.713 §3, table 2
const destination = reference('destinationLocalReference', 0x01);
const source = reference('sourceLocalReference', 0x02);
const called = address('calledPartyAddress', 0x03);
const calling = address('callingPartyAddress', 0x04);
const credit = octetParameter('credit', 0x09);
const releaseCause = octetParameter('releaseCause', 0x0a);
const returnCause = octetParameter('returnCause', 0x0b);
const errorCause = octetParameter('errorCause', 0x0d);
const refusalCause = octetParameter('refusalCause', 0x0e);
const data = opaqueParameter('data', 0x0f, 1);
const shortData = opaqueParameter('data', 0x0f, 1, MAX_CONNECTION_DATA);
const hopCounter = octetParameter('hopCounter', 0x11);
const importance = octetParameter('importance', 0x12);
const longData = { ...opaqueParameter('data', 0x13, 1, MAX_UNITDATA), long: true };

const protocolClass: Parameter = {
  name: 'protocolClass',
  code: 0x05,
  decode(reader): ProtocolClass {
    const octet = reader.u8('protocolClass');
    return octet & 0x80 ? { class: octet & 0xf, returnOnError: true } : { class: octet & 0xf };
  },
  encode(writer, value, field) {
    const fields = record(value, field);
    writer.u8((bit(fields.returnOnError, 'returnOnError') << 7) | uint(fields.class, 'protocolClass.class', 0xf));
  },
};

const moreData: Parameter = {
  name: 'moreData',
  code: 0x06,
  decode: (reader) => (reader.u8('moreData') & 1) === 1,
  encode: (writer, value, field) => writer.u8(bit(value, field)),
};

const sequencingSegmenting: Parameter = {
  name: 'sequencingSegmenting',
  code: 0x08,
  decode: (reader) => reader.u16('sequencingSegmenting'),
  encode: (writer, value, field) => writer.u16(uint(value, field, 0xffff)),
};

const segmentation: Parameter = {
  name: 'segmentation',
  code: 0x10,
  decode(reader): Segmentation {
    const octet = reader.u8('segmentation');
    return {
      firstSegment: octet >= 0x80,
      class: (octet >> 6) & 1,
      remainingSegments: octet & 0xf,
      localReference: readReference(reader),
    };
  },
  encode(writer, value, field) {
    const fields = record(value, field);
    writer.u8(
      (bit(fields.firstSegment, 'firstSegment') << 7) |
        (uint(fields.class, 'segmentation.class', 1) << 6) |
        uint(fields.remainingSegments, 'remainingSegments', 0xf),
    );
    writeReference(writer, fields.localReference, 'localReference');
  },
};

const extended = { variable: [called, calling, data], optional: [segmentation, importance] };
const long = { ...extended, variable: [called, calling, longData], longPointers: true };

/** §4 */
export const MESSAGES: Record<Exclude<SccpMessage['type'], 'unknown'>, Layout & { code: number }> = {
  CR: {
    code: 0x01,
    fixed: [source, protocolClass],
    variable: [called],
    optional: [credit, calling, shortData, hopCounter, importance],
  },
  CC: { code: 0x02, fixed: [destination, source, protocolClass], optional: [credit, called, shortData, importance] },
  CREF: { code: 0x03, fixed: [destination, refusalCause], optional: [called, shortData, importance] },
  RLSD: { code: 0x04, fixed: [destination, source, releaseCause], optional: [shortData, importance] },
  RLC: { code: 0x05, fixed: [destination, source] },
  DT1: { code: 0x06, fixed: [destination, moreData], variable: [data] },
  UDT: { code: 0x09, fixed: [protocolClass], variable: [called, calling, data] },
  UDTS: { code: 0x0a, fixed: [returnCause], variable: [called, calling, data] },
  // Some peers add a pointer to an optional part. It is ignored, like any octets after the last parameter.
  ERR: { code: 0x0f, fixed: [destination, errorCause] },
  IT: { code: 0x10, fixed: [destination, source, protocolClass, sequencingSegmenting, credit] },
  XUDT: { code: 0x11, fixed: [protocolClass, hopCounter], ...extended },
  XUDTS: { code: 0x12, fixed: [returnCause, hopCounter], ...extended },
  LUDT: { code: 0x13, fixed: [protocolClass, hopCounter], ...long },
  LUDTS: { code: 0x14, fixed: [returnCause, hopCounter], ...long },
};
