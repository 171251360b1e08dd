import { EncodeError, octets, type Reader, uint, type Writer } from '@baton/octets';
import { encodeInOrder } from '../ss7/order.ts';
import { type Fields, list, record } from '../ss7/values.ts';
import { M3uaDecodeError, M3uaErrorCode } from './codes.ts';
import type { UnknownM3uaParameter } from './types.ts';

/** How a parameter's value looks on the wire. The reader ends where the value does. */
export interface Format {
  decode(reader: Reader): unknown;
  encode(writer: Writer, value: unknown, field: string): void;
}

export interface Parameter {
  readonly name: string;
  readonly tag: number;
  readonly format: Format;
  readonly mandatory?: boolean;
  /** May come several times, and is shown as a list. */
  readonly repeats?: boolean;
}

const HEADER_LENGTH = 4;

/** RFC 4666 §3.2. Parameters may come in any order. */
export function decodeParameters(reader: Reader, known: readonly Parameter[], into: Fields): Fields {
  for (let position = 0; reader.remaining > 0; position++) {
    const tag = reader.u16('a parameter tag');
    const parameter = known.find((candidate) => candidate.tag === tag);
    const what = parameter?.name ?? 'a parameter';
    const length = reader.u16(what);
    const value = reader.window(length - HEADER_LENGTH, what);
    // The last parameter's padding may be missing (§3.1.4).
    reader.skip(Math.min(-length & 3, reader.remaining), 'padding');
    if (!parameter || (parameter.name in into && !parameter.repeats)) {
      ((into.unknownParameters ??= []) as UnknownM3uaParameter[]).push({ tag, value: value.rest(), position });
      continue;
    }
    const decoded = parameter.format.decode(value);
    if (value.remaining > 0) value.fail(`${what} is too long`);
    if (parameter.repeats) ((into[parameter.name] ??= []) as unknown[]).push(decoded);
    else into[parameter.name] = decoded;
  }
  const missing = firstMissing(known, into);
  if (missing) throw new M3uaDecodeError(`${missing} is missing`, reader.offset, M3uaErrorCode.missingParameter);
  return into;
}

export function encodeParameters(writer: Writer, known: readonly Parameter[], fields: Fields): void {
  const missing = firstMissing(known, fields);
  if (missing) throw new EncodeError(missing, 'a value');
  encodeInOrder(writer, known, fields, encodeKnown, encodeUnknown);
}

function firstMissing(known: readonly Parameter[], fields: Fields): string | undefined {
  for (const { name, mandatory } of known) if (mandatory && fields[name] === undefined) return name;
  return undefined;
}

export const opaque: Format = {
  decode: (reader) => reader.rest(),
  encode: (writer, value, field) => writer.bytes(octets(value, field)),
};

export function nonEmpty(value: unknown, field: string): readonly unknown[] {
  const items = list(value, field);
  if (items.length === 0) throw new EncodeError(field, 'at least one value');
  return items;
}

function encodeKnown(writer: Writer, { name, tag, format, repeats }: Parameter, value: unknown): void {
  if (repeats) for (const item of nonEmpty(value, name)) encodeTlv(writer, tag, format, item, name);
  else encodeTlv(writer, tag, format, value, name);
}

function encodeUnknown(writer: Writer, parameter: unknown): void {
  const { tag, value } = record(parameter, 'unknownParameters');
  encodeTlv(writer, uint(tag, 'unknownParameters.tag', 0xffff), opaque, value, 'unknownParameters.value');
}

function encodeTlv(writer: Writer, tag: number, format: Format, value: unknown, field: string): void {
  const start = writer.length;
  format.encode(writer.u16(tag).u16(0), value, field);
  const length = writer.length - start;
  if (length > 0xffff) throw new EncodeError(field, `at most ${0xffff - HEADER_LENGTH} octets`);
  writer.patch(start + 2, length >> 8).patch(start + 3, length);
  for (let padding = -length & 3; padding > 0; padding--) writer.u8(0);
}
