import { decodeDigits, encodeDigits, octets, uint } from '@baton/octets';
import { type Parameter, record } from '../ss7/index.ts';
import { bitFields, type Widths } from './indicators.ts';
import type { CauseIndicators, RangeAndStatus } from './types.ts';

/** Q.763 §3.9 and its kin: indicators, with the odd/even indicator in bit 8 of the first octet, then digits. */
function number(name: string, code: number, widths: Widths): Parameter {
  const bits = bitFields(widths);
  return {
    name,
    code,
    decode(reader) {
      const { odd, ...value } = bits.decode(reader, name);
      const count = Math.max(0, reader.remaining * 2 - (odd as number));
      value.digits = decodeDigits(reader.buffer, reader.offset, reader.end, count);
      return value;
    },
    encode(writer, unchecked) {
      const value = record(unchecked, name);
      const digits = encodeDigits(value.digits, `${name}.digits`, 0);
      bits.encode(writer, { ...value, odd: (value.digits as string).length & 1 }, name);
      writer.bytes(digits);
    },
  };
}

const CALLED = { natureOfAddress: 7, odd: 1, spare: 4, numberingPlan: 3, internalNetworkNumber: 1 };
const CALLING = {
  natureOfAddress: 7,
  odd: 1,
  screening: 2,
  presentationRestricted: 2,
  numberingPlan: 3,
  numberIncomplete: 1,
};

export const calledPartyNumber = number('calledPartyNumber', 0x04, CALLED);
export const redirectionNumber = number('redirectionNumber', 0x0c, CALLED);
export const subsequentNumber = number('subsequentNumber', 0x05, { spare: 7, odd: 1 });
export const callingPartyNumber = number('callingPartyNumber', 0x0a, CALLING);
export const redirectingNumber = number('redirectingNumber', 0x0b, CALLING);
export const originalCalledNumber = number('originalCalledNumber', 0x28, CALLING);
export const locationNumber = number('locationNumber', 0x3f, CALLING);

const LAST_OCTET = 0x80;

/** §3.12, coded as in Q.850 §2. */
export const causeIndicators: Parameter = {
  name: 'causeIndicators',
  code: 0x12,
  decode(reader) {
    const first = reader.u8('causeIndicators');
    const value: CauseIndicators = { codingStandard: (first >> 5) & 3, location: first & 0xf, cause: 0 };
    if (first & 0x10) value.spare = 1;
    if (!(first & LAST_OCTET)) value.recommendation = reader.u8('causeIndicators') & 0x7f;
    value.cause = reader.u8('causeIndicators') & 0x7f;
    if (reader.remaining > 0) value.diagnostics = reader.rest();
    return value;
  },
  encode(writer, value) {
    const { codingStandard, spare, location, recommendation, cause, diagnostics } = record(value, 'causeIndicators');
    const first =
      (uint(codingStandard ?? 0, 'causeIndicators.codingStandard', 3) << 5) |
      (uint(spare ?? 0, 'causeIndicators.spare', 1) << 4) |
      uint(location, 'causeIndicators.location', 0xf);
    if (recommendation === undefined) writer.u8(LAST_OCTET | first);
    else writer.u8(first).u8(LAST_OCTET | uint(recommendation, 'causeIndicators.recommendation', 0x7f));
    writer.u8(LAST_OCTET | uint(cause, 'causeIndicators.cause', 0x7f));
    if (diagnostics !== undefined) writer.bytes(octets(diagnostics, 'causeIndicators.diagnostics'));
  },
};

/** §3.43. Whether the status fits the range is for the procedure to judge (Q.764 §2.8.2.3). */
export const rangeAndStatus: Parameter = {
  name: 'rangeAndStatus',
  code: 0x16,
  decode(reader) {
    const value: RangeAndStatus = { range: reader.u8('rangeAndStatus') };
    if (reader.remaining > 0) value.status = reader.rest();
    return value;
  },
  encode(writer, value) {
    const { range, status } = record(value, 'rangeAndStatus');
    writer.u8(uint(range, 'rangeAndStatus.range', 0xff));
    if (status !== undefined) writer.bytes(octets(status, 'rangeAndStatus.status'));
  },
};
