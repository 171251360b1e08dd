import { decodeDigits, encodeDigits, EncodeError, octets, Reader, uint, Writer } from '@baton/octets';
import { list, record } from '../ss7/index.ts';
import { MESSAGE_TYPES, type GsupMessage } from './messages.ts';

type Fields = Record<string, unknown>;

interface Coding {
  decode(reader: Reader, name: string): unknown;
  encode(value: unknown, name: string): Buffer;
}

/** In the order in which libosmocore sends them. */
type Elements = readonly (readonly [name: string, iei: number, coding: Coding, repeats?: true])[];

function sized(min: number, max = min): Coding {
  return {
    decode: (reader, name) =>
      reader.remaining < min || reader.remaining > max ? reader.fail(`${name} has a wrong length`) : reader.rest(),
    encode: (value, name) => octets(value, name, min, max),
  };
}

const octet: Coding = {
  decode: (reader, name) => reader.u8(name),
  encode: (value, name) => Buffer.of(uint(value, name, 255)),
};

const digits: Coding = {
  decode: (reader, name) =>
    reader.remaining > 8 ? reader.fail(`${name} is too long`) : decodeDigits(reader.buffer, reader.offset, reader.end),
  encode: (value, name) => octets(encodeDigits(value, name), name, 0, 8),
};

// OsmoHLR sends a length and the digits, with no octet for the type of number. No MSISDN is an empty value.
const countedDigits: Coding = {
  decode: (reader, name) => (reader.remaining === 0 ? '' : digits.decode(reader.window(reader.u8(name), name), name)),
  encode(value, name) {
    const packed = digits.encode(value, name);
    return Buffer.of(packed.length, ...packed);
  },
};

const TUPLE: Elements = [
  ['rand', 0x20, sized(16)],
  ['sres', 0x21, sized(4)],
  ['kc', 0x22, sized(8)],
  ['ik', 0x23, sized(16)],
  ['ck', 0x24, sized(16)],
  ['autn', 0x25, sized(16)],
  ['res', 0x27, sized(0, 16)],
];

const tuple: Coding = {
  decode: (reader) => readElements(reader, TUPLE, {}),
  encode: (value, name) => writeElements(new Writer(), TUPLE, record(value, name)),
};

const MESSAGE: Elements = [
  ['imsi', 0x01, digits],
  ['msisdn', 0x08, countedDigits],
  ['cause', 0x02, octet],
  ['cancellationType', 0x06, octet],
  ['numberOfVectorsRequested', 0x52, octet],
  ['authTuples', 0x03, tuple, true],
  ['auts', 0x26, sized(14)],
  ['rand', 0x20, sized(16)],
  ['cnDomain', 0x28, octet],
  ['messageClass', 0x0a, octet],
];

function readElements(reader: Reader, elements: Elements, fields: Fields): Fields {
  const unknown: NonNullable<GsupMessage['unknownElements']> = [];
  let placed = 0;
  while (reader.remaining > 0) {
    const start = reader.offset;
    const iei = reader.u8('an identifier');
    const value = reader.window(reader.u8('a length'), 'an element');
    const element = elements.find((each) => each[1] === iei);
    if (!element || (element[0] in fields && !element[3])) {
      unknown.push({ octets: reader.buffer.subarray(start, reader.offset) });
      continue;
    }
    const [name, , coding, repeats] = element;
    if (repeats) ((fields[name] ??= []) as unknown[]).push(coding.decode(value, name));
    else fields[name] = coding.decode(value, name);
    while (placed < unknown.length) unknown[placed++]!.before = name;
  }
  if (unknown.length > 0) fields.unknownElements = unknown;
  return fields;
}

function writeElements(writer: Writer, elements: Elements, fields: Fields): Buffer {
  const unknown = list(fields.unknownElements ?? [], 'unknownElements').map((each) => record(each, 'unknownElements'));
  const writeUnknown = (): Writer => writer.bytes(octets(unknown.shift()!.octets, 'unknownElements.octets'));
  for (const [index, [name, iei, coding, repeats]] of elements.entries()) {
    // A repeat stays behind the element that it repeats, or the receiver would take it in that one's place.
    const isRepeat = (): boolean => {
      const [first] = octets(unknown[0]!.octets, 'unknownElements.octets');
      return elements.some((each, at) => at >= index && each[1] === first);
    };
    while (unknown[0]?.before === name && !isRepeat()) writeUnknown();
    if (fields[name] === undefined) continue;
    for (const value of repeats ? list(fields[name], name) : [fields[name]]) {
      const bytes = octets(coding.encode(value, name), name, 0, 255);
      writer.u8(iei).u8(bytes.length).bytes(bytes);
    }
  }
  while (unknown.length > 0) writeUnknown();
  return writer.finish();
}

const CODES = new Map<unknown, number>(Object.entries(MESSAGE_TYPES));
const NAMES = new Map([...CODES].map(([name, code]) => [code, name]));

/** `bytes` follow the IPA header and its extension octet. */
export function decodeGsup(bytes: Buffer): GsupMessage {
  const reader = new Reader(bytes);
  const code = reader.u8('the message type');
  const message = readElements(reader, MESSAGE, { type: NAMES.get(code) ?? code });
  if (message.imsi === undefined) reader.fail('the IMSI is missing');
  return message as unknown as GsupMessage;
}

export function encodeGsup(message: GsupMessage): Buffer {
  const fields = record(message, 'message');
  const code = typeof fields.type === 'number' ? uint(fields.type, 'type', 255) : CODES.get(fields.type);
  if (code === undefined) throw new EncodeError('type', 'the name or number of a GSUP message');
  if (fields.imsi === undefined) throw new EncodeError('imsi', 'a string of digits');
  return writeElements(new Writer().u8(code), MESSAGE, fields);
}
