// Point codes, numbers, cells and ranges, as they are typed.
import type { z } from 'zod';
import { list, parseInteger, scalar } from './values.ts';

/** Both ends are included. */
export interface Range<T = number> {
  first: T;
  last: T;
}

/** Without `ci`, every cell of the location area. */
export interface Cell {
  plmn: string;
  lac: number;
  ci?: number;
}

export interface Rnc {
  plmn: string;
  lac: number;
  rncId: number;
}

/** Q.708: 14 bits, as zone, area and signalling point. */
export const pointCode = scalar('a point code, as 3-8-3 (0.2.2) or a number up to 16383', (text) => {
  const match = /^([0-7])[.-](\d{1,3})[.-]([0-7])$/.exec(text);
  if (!match) return parseInteger(text, 0, 0x3fff);
  return Number(match[2]) > 255 ? undefined : (Number(match[1]) << 11) | (Number(match[2]) << 3) | Number(match[3]);
});

export function formatPointCode(code: number): string {
  return `${code >> 11}.${(code >> 3) & 0xff}.${code & 7}`;
}

function parseNumber(text: string): string | undefined {
  return /^\+?(\d{1,15})$/.exec(text.replace(/\s/g, ''))?.[1];
}

export const e164 = scalar('an E.164 number of up to 15 digits', parseNumber);

export const imsi = scalar('an IMSI of 6 to 15 digits', (text) => /^\d{6,15}$/.exec(text.replace(/\s/g, ''))?.[0]);

/** Word processors turn a hyphen into a dash. */
function splitAtDashes(text: string): string[] {
  return text.split(/[-\u2010-\u2015]/).map((part) => part.trim());
}

function parsePlmn(parts: string[]): string | undefined {
  return /^\d{3}-\d{2,3}$/.exec(parts.join('-'))?.[0];
}

export const plmn = scalar('MCC-MNC, such as 001-01', (text) => parsePlmn(splitAtDashes(text)));

/** MCC-MNC-LAC and one more part. */
function parseArea(text: string): { plmn: string; lac: number; rest: string } | undefined {
  const parts = splitAtDashes(text);
  if (parts.length !== 4) return undefined;
  const network = parsePlmn(parts.slice(0, 2));
  const lac = parseInteger(parts[2]!, 0, 0xffff);
  return network === undefined || lac === undefined ? undefined : { plmn: network, lac, rest: parts[3]! };
}

export const cell = scalar<Cell>('MCC-MNC-LAC-CI, such as 001-01-200-21 (LAC and CI up to 65535, or CI *)', (text) => {
  const area = parseArea(text);
  if (!area) return undefined;
  if (area.rest === '*') return { plmn: area.plmn, lac: area.lac };
  const ci = parseInteger(area.rest, 0, 0xffff);
  return ci === undefined ? undefined : { plmn: area.plmn, lac: area.lac, ci };
});

export const rnc = scalar<Rnc>('MCC-MNC-LAC-RNC id, such as 001-01-300-7 (RNC id up to 4095)', (text) => {
  const area = parseArea(text);
  const rncId = area && parseInteger(area.rest, 0, 4095);
  return area && rncId !== undefined ? { plmn: area.plmn, lac: area.lac, rncId } : undefined;
});

/** `FIRST-LAST`, or one value. */
export function parseRange<T>(text: string, parse: (text: string) => T | undefined): Range<T> | undefined {
  const ends = splitAtDashes(text).map(parse);
  const [first, last] = [ends[0], ends.at(-1)];
  if (ends.length > 2 || first === undefined || last === undefined) return undefined;
  return Number(first) <= Number(last) ? { first, last } : undefined;
}

export function circuits(highest: number, least = 0): z.ZodType<Range[]> {
  const range = scalar(`a rising range of CICs up to ${highest}, such as 1-31`, (text) =>
    parseRange(text, (end) => parseInteger(end, 0, highest)),
  );
  return list(range, least);
}

export const numberRange = scalar(
  'a rising range of E.164 numbers of one length, such as 999019000-999019099',
  (text) => {
    const range = parseRange(text, parseNumber);
    return range?.first.length === range?.last.length ? range : undefined;
  },
);

/** Exact, since 15 digits stay below 2^53. Longer than `digits` if it overflows. */
export function addToDigits(digits: string, offset: number): string {
  return String(Number(digits) + offset).padStart(digits.length, '0');
}
