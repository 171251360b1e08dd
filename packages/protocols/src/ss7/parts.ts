import { EncodeError, octets, Reader, uint, type Writer } from '@baton/octets';
import { encodeInOrder } from './order.ts';
import { type Fields, record } from './values.ts';

export interface Parameter {
  /** The field that holds it in a decoded message. */
  readonly name: string;
  /** Its name on the wire, which only the optional part carries. */
  readonly code: number;
  /** Its length indicator has two octets (long data, Q.713 §3.20). */
  readonly long?: boolean;
  /** In the fixed part, reads just its own octets. Elsewhere the reader ends where the parameter does. */
  decode(reader: Reader): unknown;
  /** Checks the value, and writes it without a name or a length. */
  encode(writer: Writer, value: unknown, field: string): void;
}

/** What follows the message type in SCCP (Q.713 §1) and ISUP (Q.763 §1). */
export interface Layout {
  readonly fixed?: readonly Parameter[];
  readonly variable?: readonly Parameter[];
  /** Left out when the message has no pointer to an optional part. */
  readonly optional?: readonly Parameter[];
  /** Pointers have two octets (LUDT and LUDTS, Q.713 §2.3). */
  readonly longPointers?: boolean;
}

/** An optional parameter that the layout does not list, or a repeat of one that it does. */
export interface UnknownParameter {
  code: number;
  value: Buffer;
  /** How many optional parameters come before it. Without this, it goes last. */
  position?: number;
}

const NONE: readonly Parameter[] = [];
const END_OF_OPTIONAL_PARAMETERS = 0;

/** Adds each parameter to `message` under its name, in the order met, and the rest as `unknownParameters`. */
export function decodeParts(reader: Reader, layout: Layout, message: Fields): void {
  for (const parameter of layout.fixed ?? NONE) message[parameter.name] = parameter.decode(reader);
  const pointerSize = layout.longPointers ? 2 : 1;
  const pointersEnd = reader.offset + pointerCount(layout) * pointerSize;
  for (const parameter of layout.variable ?? NONE) {
    const part =
      follow(reader, pointerSize, pointersEnd) ??
      reader.fail(`the pointer to ${parameter.name} is zero`, reader.offset - pointerSize);
    const length = parameter.long ? part.u16le(parameter.name) : part.u8(parameter.name);
    message[parameter.name] = parameter.decode(part.window(length, parameter.name));
  }
  if (!layout.optional) return;
  const part = follow(reader, pointerSize, pointersEnd);
  if (part) decodeOptionalPart(part, layout.optional, message);
}

function pointerCount(layout: Layout): number {
  return (layout.variable?.length ?? 0) + (layout.optional ? 1 : 0);
}

/** A pointer counts from its own last octet. Zero points at nothing. */
function follow(reader: Reader, size: number, pointersEnd: number): Reader | undefined {
  const pointer = size === 2 ? reader.u16le('a pointer') : reader.u8('a pointer');
  if (pointer === 0) return undefined;
  const target = reader.offset - 1 + pointer;
  if (target < pointersEnd || target >= reader.end) reader.fail('a pointer is out of range', reader.offset - size);
  return new Reader(reader.buffer, target, reader.end);
}

function decodeOptionalPart(reader: Reader, known: readonly Parameter[], message: Fields): void {
  // Some peers leave the closing octet out; the end of the message says as much.
  for (let position = 0; reader.remaining > 0; position++) {
    const code = reader.u8('a parameter name');
    if (code === END_OF_OPTIONAL_PARAMETERS) return;
    const parameter = known.find((candidate) => candidate.code === code);
    const what = parameter?.name ?? 'an optional parameter';
    const value = reader.window(reader.u8(what), what);
    if (parameter && !(parameter.name in message)) message[parameter.name] = parameter.decode(value);
    else ((message.unknownParameters ??= []) as UnknownParameter[]).push({ code, value: value.rest(), position });
  }
}

/** Optional parameters go out in the order of `message`'s fields, so a decoded message keeps its order. */
export function encodeParts(writer: Writer, layout: Layout, message: Fields): void {
  for (const parameter of layout.fixed ?? NONE) parameter.encode(writer, message[parameter.name], parameter.name);
  const pointerSize = layout.longPointers ? 2 : 1;
  let pointer = writer.length;
  for (let i = pointerCount(layout) * pointerSize; i > 0; i--) writer.u8(0);
  for (const parameter of layout.variable ?? NONE) {
    patchSize(writer, pointer, pointerSize, writer.length - (pointer + pointerSize - 1), parameter.name);
    encodeWithLength(writer, parameter, message[parameter.name]);
    pointer += pointerSize;
  }
  if (!layout.optional) return;
  const start = writer.length;
  encodeInOrder(writer, layout.optional, message, encodeKnown, encodeUnknown);
  if (writer.length === start) return;
  patchSize(writer, pointer, pointerSize, start - (pointer + pointerSize - 1), 'the optional part');
  writer.u8(END_OF_OPTIONAL_PARAMETERS);
}

function encodeKnown(writer: Writer, parameter: Parameter, value: unknown): void {
  encodeWithLength(writer.u8(parameter.code), parameter, value);
}

function encodeUnknown(writer: Writer, parameter: unknown): void {
  const { code, value } = record(parameter, 'unknownParameters');
  const bytes = octets(value, 'unknownParameters.value', 0, 0xff);
  writer.u8(uint(code, 'unknownParameters.code', 0xff, 1));
  writer.u8(bytes.length).bytes(bytes);
}

function encodeWithLength(writer: Writer, parameter: Parameter, value: unknown): void {
  const at = writer.length;
  const size = parameter.long ? 2 : 1;
  for (let i = 0; i < size; i++) writer.u8(0);
  parameter.encode(writer, value, parameter.name);
  patchSize(writer, at, size, writer.length - at - size, parameter.name);
}

/** Fills in a pointer or a length, low octet first. */
function patchSize(writer: Writer, at: number, size: number, value: number, field: string): void {
  const max = size === 2 ? 0xffff : 0xff;
  if (value > max) throw new EncodeError(field, `a length and a pointer of at most ${max}, not ${value}`);
  writer.patch(at, value);
  if (size === 2) writer.patch(at + 1, value >> 8);
}

/** A parameter that is one octet, shown as a number. */
export function octetParameter(name: string, code: number): Parameter {
  return {
    name,
    code,
    decode: (reader) => reader.u8(name),
    encode: (writer, value) => writer.u8(uint(value, name, 0xff)),
  };
}

/** A variable or optional parameter that stays octets. The limits bind only what is sent. */
export function opaqueParameter(name: string, code: number, min = 0, max = 0xff): Parameter {
  return {
    name,
    code,
    decode: (reader) => reader.rest(),
    encode: (writer, value) => writer.bytes(octets(value, name, min, max)),
  };
}
