import { EncodeError } from './errors.ts';

// Values above 9 mean different things in each protocol, so they are shown as they are.
const NIBBLES = '0123456789abcdef';

/**
 * Digits packed low nibble first. `count` is for formats with an odd/even indicator (SCCP, ISUP); without it
 * a last nibble of `f` is filler (TBCD, 29.002 §17.7.8).
 */
export function decodeDigits(buffer: Buffer, start = 0, end = buffer.length, count?: number): string {
  const length = count ?? (end - start) * 2 - (end > start && buffer[end - 1]! >> 4 === 0xf ? 1 : 0);
  let digits = '';
  for (let i = 0; i < length; i++) digits += NIBBLES[(buffer[start + (i >> 1)]! >> ((i & 1) * 4)) & 0xf];
  return digits;
}

export function encodeDigits(digits: unknown, field: string, filler = 0xf): Buffer {
  if (typeof digits !== 'string') throw new EncodeError(field, 'a string of digits');
  const packed = Buffer.allocUnsafe((digits.length + 1) >> 1);
  for (let i = 0; i < digits.length; i += 2) {
    const low = NIBBLES.indexOf(digits[i]!);
    const high = i + 1 < digits.length ? NIBBLES.indexOf(digits[i + 1]!) : filler;
    if (low < 0 || high < 0) throw new EncodeError(field, 'a string of digits');
    packed[i >> 1] = (high << 4) | low;
  }
  return packed;
}

/** `MCC-MNC`. Text, because MNC 01 and MNC 001 are different networks. */
export type Plmn = string;

const PLMN = /^[0-9a-f]{3}-[0-9a-f]{2,3}$/;

/** 24.008 §10.5.1.3. The caller has checked that three octets are there. */
export function decodePlmn(buffer: Buffer, offset = 0): Plmn {
  const d = decodeDigits(buffer, offset, offset + 3, 6);
  return `${d[0]}${d[1]}${d[2]}-${d[4]}${d[5]}${d[3] === 'f' ? '' : d[3]}`;
}

export function encodePlmn(plmn: unknown, field: string): Buffer {
  if (typeof plmn !== 'string' || !PLMN.test(plmn)) throw new EncodeError(field, 'MCC-MNC, such as 001-01');
  return encodeDigits(`${plmn.slice(0, 3)}${plmn[6] ?? 'f'}${plmn.slice(4, 6)}`, field);
}
