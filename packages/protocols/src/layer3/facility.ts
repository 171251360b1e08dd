// The two operations that baton knows in a Facility element (24.080 §3.6, §4): forwardCUG-Info and notifySS.
import { Reader, uint, Writer } from '@baton/octets';

/** A caller's choice of closed user group: 24.085 §1.1. */
export interface CugInfo {
  cugIndex?: number;
  suppressPrefCug?: boolean;
  suppressOa?: boolean;
}

const Tag = {
  integer: 0x02,
  sequence: 0x30,
  invoke: 0xa1,
  linkedId: 0x80,
  cugIndex: 0x80,
  suppressPrefCug: 0x81,
  suppressOa: 0x82,
} as const;
const FORWARD_CUG_INFO = 120;

interface Part {
  tag: number;
  contents: Reader;
}

/** The BER elements at one level. A Facility has under 256 octets, which bounds the lengths and the depth. */
function parts(reader: Reader, untilEndOfContents = false): Part[] {
  const found: Part[] = [];
  while (untilEndOfContents || reader.remaining > 0) {
    const tag = reader.u8('a tag');
    let length = reader.u8('a length');
    if (untilEndOfContents && tag === 0) break;
    if (length === 0x80) {
      const start = reader.offset;
      parts(reader, true);
      found.push({ tag, contents: new Reader(reader.buffer, start, reader.offset - 2) });
      continue;
    }
    if (length > 0x80) length = integer(reader.window(length & 0x7f, 'a length'));
    found.push({ tag, contents: reader.window(length, 'a component') });
  }
  return found;
}

function integer(reader: Reader): number {
  if (reader.remaining < 1 || reader.remaining > 2) reader.fail('a number has a wrong length');
  return reader.remaining === 1 ? reader.u8('a number') : reader.u16('a number');
}

/** Undefined when the Facility invokes no forwardCUG-Info. */
export function decodeCugInfo(facility: Buffer): CugInfo | undefined {
  const reader = new Reader(facility);
  if (facility.length > 255) reader.fail('a facility is too long');
  for (const component of parts(reader)) {
    if (component.tag !== Tag.invoke) continue;
    const [, operation, argument] = parts(component.contents).filter(({ tag }) => tag !== Tag.linkedId);
    if (operation?.tag !== Tag.integer || integer(operation.contents) !== FORWARD_CUG_INFO) continue;
    const info: CugInfo = {};
    for (const { tag, contents } of argument ? parts(argument.contents) : []) {
      if (tag === Tag.cugIndex) info.cugIndex = integer(contents);
      if (tag === Tag.suppressPrefCug) info.suppressPrefCug = true;
      if (tag === Tag.suppressOa) info.suppressOa = true;
    }
    return info;
  }
  return undefined;
}

/** The contents of a Facility, with invoke id 1. */
export function encodeCugInfo({ cugIndex, suppressPrefCug, suppressOa }: CugInfo): Buffer {
  const argument = new Writer(8);
  if (cugIndex !== undefined) {
    if (uint(cugIndex, 'cugIndex', 32767) < 0x80) argument.u8(Tag.cugIndex).u8(1).u8(cugIndex);
    else argument.u8(Tag.cugIndex).u8(2).u16(cugIndex);
  }
  if (suppressPrefCug) argument.u8(Tag.suppressPrefCug).u8(0);
  if (suppressOa) argument.u8(Tag.suppressOa).u8(0);
  const body = [
    Tag.integer,
    1,
    1,
    Tag.integer,
    1,
    FORWARD_CUG_INFO,
    Tag.sequence,
    argument.length,
    ...argument.finish(),
  ];
  return Buffer.of(Tag.invoke, body.length, ...body);
}

/** A Facility that invokes notifySS: the barring of outgoing calls (SS-Code 91) is active. 24.088 §1.1. */
export const OUTGOING_CALLS_BARRED: Buffer = Buffer.from('a10e0201010201103006810191840105', 'hex');
