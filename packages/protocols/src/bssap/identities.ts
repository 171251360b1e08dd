import { decodeDigits, EncodeError, encodeDigits, type Reader, type Writer } from '@baton/octets';
import { record } from '../ss7/values.ts';
import { type Value } from './value.ts';

/** 48.008 §3.2.2.41, coded as in 24.008 §10.5.1.4. */
export type MobileIdentity = { imsi: string } | { imei: string } | { imeisv: string };

const IMSI = 1;
const KINDS = [undefined, 'imsi', 'imei', 'imeisv'] as const;

/** The first nibble holds the odd/even flag and the type of identity; digits follow it. */
function readDigits(reader: Reader, field: string): string {
  const start = reader.offset;
  const odd = reader.u8(field) & 0x08;
  reader.skip(reader.remaining, field);
  return decodeDigits(reader.buffer, start, reader.end, (reader.end - start) * 2 - (odd ? 0 : 1)).slice(1);
}

function writeDigits(writer: Writer, kind: number, digits: unknown, field: string): void {
  if (typeof digits !== 'string') throw new EncodeError(field, 'a string of digits');
  writer.bytes(encodeDigits((((digits.length & 1) << 3) | kind).toString(16) + digits, field));
}

const kindAt = (reader: Reader): number => (reader.remaining > 0 ? reader.buffer[reader.offset]! & 0x07 : 0);

/** 48.008 §3.2.2.6. */
export const imsi: Value<string> = {
  read: (reader, field) => (kindAt(reader) === IMSI ? readDigits(reader, field) : reader.fail(`${field} is no IMSI`)),
  write: (writer, value, field) => writeDigits(writer, IMSI, value, field),
};

export const mobileIdentity: Value<MobileIdentity> = {
  read(reader, field) {
    const kind = KINDS[kindAt(reader)] ?? reader.fail(`${field} is no IMSI, IMEI or IMEISV`);
    return { [kind]: readDigits(reader, field) } as MobileIdentity;
  },
  write(writer, value, field) {
    const identity = record(value, field);
    const kind = KINDS.findIndex((name) => name !== undefined && identity[name] !== undefined);
    if (kind < 0) throw new EncodeError(field, 'imsi, imei or imeisv');
    writeDigits(writer, kind, identity[KINDS[kind]!], field);
  },
};
