import { DecodeError, Reader } from '@baton/octets';
import type { Element } from './elements.ts';
import type { BssapMessage, LayoutEntry } from './messages.ts';
import { dlci } from './radio.ts';
import { BSSMAP, DTAP, ELEMENT_BY_ID, type Schema, SCHEMA_BY_CODE, type Slot } from './schema.ts';

type Fields = Record<string, unknown>;

/** One message with its header (48.006 §9.3). Octet strings in the result are views of `bytes`. */
export function decodeBssap(bytes: Buffer): BssapMessage {
  const reader = new Reader(bytes);
  const body = readBody(reader);
  if (reader.remaining > 0) reader.fail('octets follow the BSSAP message');
  if (bytes[0] === DTAP) {
    return { type: 'dtap', dlci: dlci.read(new Reader(bytes, 1), 'dlci'), layer3Message: body.rest() };
  }
  const messageType = body.u8('the BSSMAP message type');
  const schema = SCHEMA_BY_CODE.get(messageType);
  return schema ? readElements(body, schema) : { type: 'unknown', messageType, octets: body.rest() };
}

/** The messages of an APDU, each with its header. A trace invocation may follow HANDOVER REQUEST (09.10 §4.5.1). */
export function splitBssap(apdu: Buffer): Buffer[] {
  const reader = new Reader(apdu);
  const messages: Buffer[] = [];
  do {
    const start = reader.offset;
    messages.push(apdu.subarray(start, readBody(reader).end));
  } while (reader.remaining > 0);
  return messages;
}

function readBody(reader: Reader): Reader {
  const discrimination = reader.u8('the BSSAP header');
  if (discrimination === DTAP) reader.skip(1, 'the BSSAP header');
  else if (discrimination !== BSSMAP) reader.fail('neither BSSMAP nor DTAP', reader.offset - 1);
  return reader.window(reader.u8('the BSSAP header'), 'the BSSAP message');
}

function readElements(reader: Reader, schema: Schema): BssapMessage {
  const message: Fields = { type: schema.name };
  let layout: LayoutEntry[] | undefined;
  let lastIndex = -1;
  while (reader.remaining > 0) {
    const start = reader.offset;
    const id = reader.u8('an element');
    const slot = freeSlot(schema.byId[id], message);
    // An identifier does not tell its format, so nothing after an unknown one can be read (48.008 §3.1.19.3).
    const element = slot ?? ELEMENT_BY_ID.get(id);
    const content = element && readContent(reader, element, slot?.field ?? 'an element');
    if (!content) reader.skip(reader.remaining, 'an unknown element');
    const value = slot && content && readValue(content, slot);

    if (!slot || !content || value === undefined) {
      (layout ??= fieldsSoFar(message)).push({ octets: reader.buffer.subarray(start, reader.offset) });
      continue;
    }
    if (slot.index < lastIndex || content.remaining > 0) layout ??= fieldsSoFar(message);
    layout?.push(content.remaining > 0 ? { field: slot.field, additionalOctets: content.rest() } : slot.field);
    message[slot.field] = value;
    lastIndex = slot.index;
  }
  if (layout) message.layout = layout;
  return message as BssapMessage;
}

/** Of elements repeated more often than the message allows, the first count (48.008 §3.1.19.3). */
function freeSlot(slots: Slot[] | undefined, message: Fields): Slot | undefined {
  if (slots) for (const slot of slots) if (message[slot.field] === undefined) return slot;
  return undefined;
}

function fieldsSoFar(message: Fields): LayoutEntry[] {
  return Object.keys(message).slice(1) as LayoutEntry[];
}

function readContent(reader: Reader, { lengthOctets, size }: Element, what: string): Reader {
  return reader.window(lengthOctets === 0 ? size : lengthOctets === 1 ? reader.u8(what) : reader.u16(what), what);
}

/** A fault inside an optional element costs only that element (48.008 §3.1.19.3). */
function readValue(content: Reader, slot: Slot): unknown {
  try {
    return slot.value.read(content, slot.field);
  } catch (error) {
    if (slot.mandatory || !(error instanceof DecodeError)) throw error;
    return undefined;
  }
}
