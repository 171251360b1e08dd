import { DecodeError, EncodeError, octets, Reader, uint, Writer } from '@baton/octets';
import { list, record } from '../ss7/index.ts';
import type { Mandatory, Optional } from './formats.ts';
import { Protocol, readHeader, writeHeader } from './header.ts';
import {
  CALL_CONTROL,
  MOBILITY_MANAGEMENT,
  RADIO_RESOURCES,
  SHORT_MESSAGES,
  SUPPLEMENTARY_SERVICES,
  type Layout,
} from './messages.ts';
import type { Layer3Message, UnknownElement } from './types.ts';

interface Definition {
  type: string;
  protocol: number;
  code: number;
  mandatory: [string, Mandatory<unknown>][];
  optional: [string, Optional<unknown>][];
}

function define(protocol: number, layouts: Record<string, Layout>): Definition[] {
  return Object.entries(layouts).map(([type, { code, mandatory = {}, optional = {} }]) => ({
    type,
    protocol,
    code,
    mandatory: Object.entries(mandatory),
    optional: Object.entries(optional),
  }));
}

const DEFINITIONS = [
  ...define(Protocol.mobilityManagement, MOBILITY_MANAGEMENT),
  ...define(Protocol.radioResources, RADIO_RESOURCES),
  ...define(Protocol.callControl, CALL_CONTROL),
  ...define(Protocol.shortMessages, SHORT_MESSAGES),
  ...define(Protocol.supplementaryServices, SUPPLEMENTARY_SERVICES),
];
const BY_CODE = new Map(DEFINITIONS.map((each) => [(each.protocol << 8) | each.code, each]));
const BY_TYPE = new Map<unknown, Definition>(DEFINITIONS.map((each) => [each.type, each]));

/** Throws only for a faulty header or imperative part, which 24.008 §8.5 answers with cause 96. */
export function decodeLayer3(bytes: Buffer): Layer3Message {
  const reader = new Reader(bytes);
  const header = readHeader(reader);
  const definition = BY_CODE.get((header.protocolDiscriminator << 8) | header.messageType);
  if (!definition) return { type: 'unknown', ...header, body: reader.rest() };
  const message: Record<string, unknown> = { type: definition.type };
  if (header.skipIndicator) message.skipIndicator = header.skipIndicator;
  if (header.transactionIdentifier) message.transactionIdentifier = header.transactionIdentifier;
  if (header.sendSequenceNumber) message.sendSequenceNumber = header.sendSequenceNumber;
  for (const [name, coding] of definition.mandatory) message[name] = coding.read(reader, name);
  readOptional(reader, definition.optional, message);
  return message as Layer3Message;
}

function readOptional(reader: Reader, elements: Definition['optional'], message: Record<string, unknown>): void {
  const unknown: UnknownElement[] = [];
  let next = 0;
  while (reader.remaining > 0) {
    const first = reader.buffer[reader.offset]!;
    // 24.007 §11.2.4: bit 8 marks an element of one octet, of type 2 if its high half is 1010 and else of type 1.
    const iei = first >= 0x80 && first >> 4 !== 0xa ? first & 0xf0 : first;
    const index = elements.findIndex(([, element]) => element.iei === iei);
    const known = elements[index];
    const size = first >= 0x80 ? 0 : (known?.[1].size ?? 1 + (reader.buffer[reader.offset + 1] ?? 0));
    const start = reader.offset;
    const window = reader.window(Math.min(1 + size, reader.remaining), 'an element');
    const value = known && index >= next ? readIfSound(window, ...known) : undefined;
    if (known && value !== undefined) {
      message[known[0]] = value;
      for (const element of unknown) element.before ??= known[0];
      next = index + 1;
    } else unknown.push({ octets: reader.buffer.subarray(start, reader.offset) });
  }
  if (unknown.length > 0) message.unknownElements = unknown;
}

function readIfSound(reader: Reader, name: string, element: Optional<unknown>): unknown {
  try {
    return element.read(reader, name);
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

export function encodeLayer3(message: Layer3Message): Buffer {
  const fields = record(message, 'message');
  const writer = new Writer(48);
  if (fields.type === 'unknown') {
    writeHeader(writer, uint(fields.protocolDiscriminator, 'protocolDiscriminator', 15), fields.messageType, fields);
    return writer.bytes(octets(fields.body, 'body')).finish();
  }
  const definition = BY_TYPE.get(fields.type);
  if (!definition) throw new EncodeError('type', 'the name of a layer 3 message');
  writeHeader(writer, definition.protocol, definition.code, fields);
  for (const [name, coding] of definition.mandatory) coding.write(writer, fields[name], name);

  const unknown = list(fields.unknownElements ?? [], 'unknownElements').map((each) => record(each, 'unknownElements'));
  const writeUnknown = (): Writer => writer.bytes(octets(unknown.shift()!.octets, 'unknownElements.octets'));
  for (const [name, element] of definition.optional) {
    while (unknown[0]?.before === name) writeUnknown();
    if (fields[name] !== undefined) element.write(writer, fields[name], name);
  }
  while (unknown.length > 0) writeUnknown();
  return writer.finish();
}
