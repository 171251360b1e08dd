import { EncodeError, octets, uint } from '@baton/octets';
import { record } from '../ss7/values.ts';
import { decodeParameters, encodeParameters, type Format, nonEmpty, type Parameter } from './tlv.ts';
import type { MaskedPointCode, ProtocolData } from './types.ts';

const MAX_U32 = 0xffffffff;
const MAX_U24 = 0xffffff;
const MAX_INFO_STRING_LENGTH = 255;

export const u32: Format = {
  decode: (reader) => reader.u32('a 32-bit value'),
  encode: (writer, value, field) => writer.u32(uint(value, field, MAX_U32)),
};

/** A number in the low bits of a word whose other bits are reserved. */
export function lowBits(max: number): Format {
  return {
    decode: (reader) => reader.u32('a 32-bit value') & max,
    encode: (writer, value, field) => writer.u32(uint(value, field, max)),
  };
}

export const pointCode: Format = lowBits(MAX_U24);

export const octet: Format = {
  decode: (reader) => reader.u8('an 8-bit value'),
  encode: (writer, value, field) => writer.u8(uint(value, field, 0xff)),
};

export function halves(high: string, low: string): Format {
  return {
    decode: (reader) => ({ [high]: reader.u16(high), [low]: reader.u16(low) }),
    encode(writer, value, field) {
      const fields = record(value, field);
      writer.u16(uint(fields[high], high, 0xffff)).u16(uint(fields[low], low, 0xffff));
    },
  };
}

/** An empty list is read, since some peers send one for "no routing context", but never sent. */
export function listOf(item: Format): Format {
  return {
    decode(reader) {
      const items = [];
      while (reader.remaining > 0) items.push(item.decode(reader));
      return items;
    },
    encode(writer, value, field) {
      for (const each of nonEmpty(value, field)) item.encode(writer, each, field);
    },
  };
}

export function nested(parameters: readonly Parameter[]): Format {
  return {
    decode: (reader) => decodeParameters(reader, parameters, {}),
    encode: (writer, value, field) => encodeParameters(writer, parameters, record(value, field)),
  };
}

export const text: Format = {
  decode: (reader) => reader.rest().toString('utf8'),
  encode(writer, value, field) {
    if (typeof value !== 'string' || Buffer.byteLength(value) > MAX_INFO_STRING_LENGTH) {
      throw new EncodeError(field, `text of at most ${MAX_INFO_STRING_LENGTH} octets`);
    }
    writer.bytes(Buffer.from(value));
  },
};

export const maskedPointCode: Format = {
  decode(reader): MaskedPointCode {
    const word = reader.u32('a point code');
    return { mask: word >>> 24, pointCode: word & MAX_U24 };
  },
  encode(writer, value, field) {
    const fields = record(value, field);
    writer.u32((uint(fields.mask, 'mask', 0xff) << 24) | uint(fields.pointCode, 'pointCode', MAX_U24));
  },
};

export const protocolData: Format = {
  decode: (reader): ProtocolData => ({
    opc: reader.u32('opc'),
    dpc: reader.u32('dpc'),
    si: reader.u8('si'),
    ni: reader.u8('ni'),
    mp: reader.u8('mp'),
    sls: reader.u8('sls'),
    userData: reader.rest(),
  }),
  encode(writer, value, field) {
    const { opc, dpc, si, ni, mp, sls, userData } = record(value, field);
    writer
      .u32(uint(opc, 'opc', MAX_U32))
      .u32(uint(dpc, 'dpc', MAX_U32))
      .u8(uint(si, 'si', 0xff))
      .u8(uint(ni, 'ni', 0xff))
      .u8(uint(mp, 'mp', 0xff))
      .u8(uint(sls, 'sls', 0xff))
      .bytes(octets(userData, 'userData'));
  },
};
