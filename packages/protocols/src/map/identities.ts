// Numbers and identities: 29.002 §17.7.8.
import { formatted, record, type Type } from '@baton/asn1/ber';
import {
  decodeDigits,
  decodePlmn,
  EncodeError,
  encodeDigits,
  encodePlmn,
  type Plmn,
  uint,
  Writer,
} from '@baton/octets';

export interface Address {
  /** 0 unknown, 1 international, 2 national significant. */
  natureOfAddress: number;
  /** 1 is E.164, 6 is E.212. */
  numberingPlan: number;
  digits: string;
}

/** An international E.164 number. */
export function internationalNumber(digits: string): Address {
  return { natureOfAddress: 1, numberingPlan: 1, digits };
}

function address(maxOctets: number): Type<Address> {
  return formatted(1, maxOctets, {
    unpack: (bytes, start, end) => ({
      natureOfAddress: (bytes[start]! >> 4) & 7,
      numberingPlan: bytes[start]! & 0xf,
      digits: decodeDigits(bytes, start + 1, end),
    }),
    pack(value, field) {
      const { natureOfAddress, numberingPlan, digits } = record(value, field);
      const nature = uint(natureOfAddress, `${field}.natureOfAddress`, 7);
      const plan = uint(numberingPlan, `${field}.numberingPlan`, 15);
      return new Writer(maxOctets)
        .u8(0x80 | (nature << 4) | plan)
        .bytes(encodeDigits(digits, `${field}.digits`))
        .finish();
    },
  });
}

export const addressString = address(20);
export const isdnAddressString = address(9);

export function tbcdString(minOctets: number, maxOctets = minOctets): Type<string> {
  return formatted(minOctets, maxOctets, { unpack: decodeDigits, pack: encodeDigits });
}

const DECIMAL = /^\d+$/;

/** By octet: its two decimal digits, or one and the filler. */
const DECIMAL_PAIRS = Array.from({ length: 256 }, (_, octet) => DECIMAL.exec(decodeDigits(Buffer.of(octet)))?.[0]);

export const imsi: Type<string> = formatted(3, 8, {
  unpack(bytes, start, end) {
    // Some encoders fill a short IMSI up to eight octets.
    while (end > start + 3 && bytes[end - 1] === 0xff) end--;
    let digits = '';
    for (let i = start; i < end; i++) {
      const pair = DECIMAL_PAIRS[bytes[i]!];
      if (pair === undefined || (pair.length === 1 && i < end - 1)) return undefined;
      digits += pair;
    }
    return digits;
  },
  pack(value, field) {
    if (typeof value !== 'string' || !DECIMAL.test(value)) throw new EncodeError(field, 'a string of decimal digits');
    return encodeDigits(value, field);
  },
});

export interface GlobalCellId {
  plmn: Plmn;
  lac: number;
  /** Absent in the five-octet form, which names a location area. */
  ci?: number;
}

export interface RncId {
  plmn: Plmn;
  lac: number;
  rncId: number;
}

const u16 = (bytes: Buffer, offset: number): number => (bytes[offset]! << 8) | bytes[offset + 1]!;

let lastCode = -1;
let lastPlmn: Plmn = '';

/** Remembers the last one, since nearly every handover stays in one PLMN. */
function plmnAt(bytes: Buffer, offset: number): Plmn {
  const code = (u16(bytes, offset) << 8) | bytes[offset + 2]!;
  if (code !== lastCode) lastPlmn = decodePlmn(bytes, offset);
  lastCode = code;
  return lastPlmn;
}

function locationArea({ plmn, lac }: Record<string, unknown>, field: string): Writer {
  return new Writer(7).bytes(encodePlmn(plmn, `${field}.plmn`)).u16(uint(lac, `${field}.lac`, 0xffff));
}

export const globalCellId = formatted<GlobalCellId>(5, 7, {
  unpack(bytes, start, end) {
    const plmn = plmnAt(bytes, start);
    const lac = u16(bytes, start + 3);
    if (end - start === 7) return { plmn, lac, ci: u16(bytes, start + 5) };
    return end - start === 5 ? { plmn, lac } : undefined;
  },
  pack(value, field) {
    const cell = record(value, field);
    const out = locationArea(cell, field);
    return (cell.ci === undefined ? out : out.u16(uint(cell.ci, `${field}.ci`, 0xffff))).finish();
  },
});

export const rncId = formatted<RncId>(7, 7, {
  unpack: (bytes, start) => ({ plmn: plmnAt(bytes, start), lac: u16(bytes, start + 3), rncId: u16(bytes, start + 5) }),
  pack(value, field) {
    const rnc = record(value, field);
    return locationArea(rnc, field)
      .u16(uint(rnc.rncId, `${field}.rncId`, 0xffff))
      .finish();
  },
});
