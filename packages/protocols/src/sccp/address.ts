import { decodeDigits, encodeDigits, EncodeError, octets, Reader, uint, Writer } from '@baton/octets';
import { MAX_POINT_CODE } from '../ss7/point-code.ts';
import { bit, type Fields, record } from '../ss7/values.ts';

/** Q.713 §3.4.2.3 */
export interface GlobalTitle {
  /** 1: nature of address. 2: translation type. 3: that and the numbering plan. 4: all three. */
  indicator: number;
  translationType?: number;
  numberingPlan?: number;
  natureOfAddress?: number;
  /** Form 2 does not say whether the count is odd, so its digits include any filler. */
  digits?: string;
  /** Given only when it is not BCD. */
  encodingScheme?: number;
  /** In place of `digits`, when the scheme is not BCD or the indicator is above 4. */
  addressInformation?: Buffer;
}

/** §3.4 */
export interface SccpAddress {
  routingIndicator: 'gt' | 'ssn';
  pointCode?: number;
  ssn?: number;
  globalTitle?: GlobalTitle;
  /** Bit 8 of the address indicator. The ITU layout is read whatever it says. */
  nationalUse?: boolean;
}

const BCD_ODD = 1;
const BCD_EVEN = 2;

/** An international E.164 title, as MAP uses between networks (29.002 §6.1.3). */
export function e164Address(digits: string, ssn: number): SccpAddress {
  const globalTitle = { indicator: 4, translationType: 0, numberingPlan: 1, natureOfAddress: 4, digits };
  return { routingIndicator: 'gt', ssn, globalTitle };
}

export function readAddress(reader: Reader): SccpAddress {
  const indicator = reader.u8('the address indicator');
  const address: SccpAddress = { routingIndicator: indicator & 0x40 ? 'ssn' : 'gt' };
  if (indicator & 0x01) address.pointCode = reader.u16le('the point code') & MAX_POINT_CODE;
  if (indicator & 0x02) address.ssn = reader.u8('the subsystem number');
  if (indicator & 0x3c) address.globalTitle = readGlobalTitle(reader, (indicator >> 2) & 0xf);
  if (indicator & 0x80) address.nationalUse = true;
  return address;
}

function readGlobalTitle(reader: Reader, indicator: number): GlobalTitle {
  const title: GlobalTitle = { indicator };
  if (indicator > 4) return { indicator, addressInformation: reader.rest() };
  let scheme = BCD_EVEN;
  if (indicator >= 2) title.translationType = reader.u8('the translation type');
  if (indicator >= 3) {
    const octet = reader.u8('the numbering plan');
    title.numberingPlan = octet >> 4;
    scheme = octet & 0xf;
  }
  if (indicator === 1 || indicator === 4) {
    const octet = reader.u8('the nature of address');
    title.natureOfAddress = octet & 0x7f;
    if (indicator === 1 && octet & 0x80) scheme = BCD_ODD;
  }
  if (scheme === BCD_ODD || scheme === BCD_EVEN) {
    const count = reader.remaining * 2 - (scheme === BCD_ODD ? 1 : 0);
    title.digits = decodeDigits(reader.buffer, reader.offset, reader.end, count);
  } else {
    title.encodingScheme = scheme;
    title.addressInformation = reader.rest();
  }
  return title;
}

export function writeAddress(writer: Writer, value: unknown, field: string): void {
  const { routingIndicator, pointCode, ssn, globalTitle, nationalUse } = record(value, field);
  if (routingIndicator !== 'gt' && routingIndicator !== 'ssn') throw new EncodeError('routingIndicator', 'gt or ssn');
  const title = globalTitle === undefined ? undefined : record(globalTitle, 'globalTitle');
  const indicator = title ? uint(title.indicator, 'globalTitle.indicator', 0xf, 1) : 0;
  writer.u8(
    (bit(nationalUse, 'nationalUse') << 7) |
      (routingIndicator === 'ssn' ? 0x40 : 0) |
      (indicator << 2) |
      (ssn === undefined ? 0 : 0x02) |
      (pointCode === undefined ? 0 : 0x01),
  );
  if (pointCode !== undefined) writer.u16le(uint(pointCode, 'pointCode', MAX_POINT_CODE));
  if (ssn !== undefined) writer.u8(uint(ssn, 'ssn', 0xff));
  if (title) writeGlobalTitle(writer, title, indicator);
}

function writeGlobalTitle(writer: Writer, title: Fields, indicator: number): void {
  const bcd = indicator <= 2 || (indicator <= 4 && title.encodingScheme === undefined);
  const information = bcd
    ? encodeDigits(title.digits, 'digits', 0)
    : octets(title.addressInformation, 'addressInformation');
  const odd = bcd && (title.digits as string).length % 2 === 1;
  if (indicator >= 2 && indicator <= 4) writer.u8(uint(title.translationType, 'translationType', 0xff));
  if (indicator === 3 || indicator === 4) {
    const scheme = odd ? BCD_ODD : bcd ? BCD_EVEN : uint(title.encodingScheme, 'encodingScheme', 0xf);
    writer.u8((uint(title.numberingPlan, 'numberingPlan', 0xf) << 4) | scheme);
  }
  if (indicator === 1 || indicator === 4) {
    writer.u8((indicator === 1 && odd ? 0x80 : 0) | uint(title.natureOfAddress, 'natureOfAddress', 0x7f));
  }
  writer.bytes(information);
}

/** An address by itself, without its length: a compact way to store one. */
export function encodeSccpAddress(address: SccpAddress): Buffer {
  const writer = new Writer(24);
  writeAddress(writer, address, 'an SCCP address');
  return writer.finish();
}

export function decodeSccpAddress(bytes: Buffer): SccpAddress {
  return readAddress(new Reader(bytes));
}
