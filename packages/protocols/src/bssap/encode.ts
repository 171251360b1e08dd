import { EncodeError, octets, uint, Writer } from '@baton/octets';
import { list, record } from '../ss7/values.ts';
import type { BssapMessage } from './messages.ts';
import { dlci } from './radio.ts';
import { BSSMAP, DTAP, type Schema, SCHEMA_BY_NAME, type Slot } from './schema.ts';

type Fields = Record<string, unknown>;

/** The length indicator is one octet (48.006 §9.3.3). */
const MAX_LENGTH = 255;

/** One message with its header. Every value is checked, so `message` may come straight from JSON. */
export function encodeBssap(message: BssapMessage): Buffer {
  const fields = record(message, 'message');
  const writer = new Writer();
  if (fields.type === 'dtap') {
    dlci.write(writer.u8(DTAP), fields.dlci, 'dlci');
    const layer3 = octets(fields.layer3Message, 'layer3Message', 0, MAX_LENGTH);
    return writer.u8(layer3.length).bytes(layer3).finish();
  }
  writer.u8(BSSMAP).u8(0);
  if (fields.type === 'unknown') {
    writer.u8(uint(fields.messageType, 'messageType', 0xff)).bytes(octets(fields.octets, 'octets'));
  } else {
    const schema = SCHEMA_BY_NAME.get(fields.type);
    if (!schema) throw new EncodeError('type', 'dtap, unknown, or the name of a BSSMAP message');
    writeElements(writer.u8(schema.code), schema, fields);
  }
  const length = writer.length - 2;
  if (length > MAX_LENGTH) throw new EncodeError('message', `at most ${MAX_LENGTH} octets of BSSMAP, not ${length}`);
  return writer.patch(1, length).finish();
}

function writeElements(writer: Writer, schema: Schema, fields: Fields): void {
  const slots = slotsInUse(schema, fields);
  if (fields.layout !== undefined) return writeLayout(writer, schema, fields, slots);
  for (const slot of slots) writeElement(writer, slot, fields[slot.field]);
}

/** The slots of the fields that are set, in sending order. */
function slotsInUse(schema: Schema, fields: Fields): Slot[] {
  const slots: Slot[] = [];
  for (const field in fields) {
    if (field === 'type' || field === 'layout' || fields[field] === undefined) continue;
    const slot = schema.byField.get(field);
    if (!slot) throw new EncodeError(field, `no such element in ${schema.name}`);
    let at = slots.length;
    for (; at > 0 && slots[at - 1]!.index > slot.index; at--) slots[at] = slots[at - 1]!;
    slots[at] = slot;
  }
  return slots;
}

/**
 * Follows `layout`, though fields may have been removed or added since it was decoded. An added field goes in its
 * usual place, but ahead of any uninterpreted octets, past which a receiver might not read.
 */
function writeLayout(writer: Writer, schema: Schema, fields: Fields, slots: Slot[]): void {
  const entries = list(fields.layout, 'layout').map((entry) =>
    typeof entry === 'string' ? { field: entry } : record(entry, 'layout'),
  );
  const added = slots.filter((slot) => !entries.some(({ field }) => field === slot.field));
  const writeAddedBefore = (index: number): void => {
    for (; added[0] && added[0].index < index; added.shift()) writeElement(writer, added[0], fields[added[0].field]);
  };
  for (const entry of entries as Fields[]) {
    const slot = schema.byField.get(entry.field);
    if (!slot && entry.field !== undefined) throw new EncodeError('layout', `only elements of ${schema.name}`);
    writeAddedBefore(slot?.index ?? Infinity);
    if (!slot) writer.bytes(octets(entry.octets, 'layout'));
    else if (fields[slot.field] !== undefined) writeElement(writer, slot, fields[slot.field], entry.additionalOctets);
  }
  writeAddedBefore(Infinity);
}

/** A length that overflows its indicator also overflows the message, which is checked last. */
function writeElement(writer: Writer, slot: Slot, value: unknown, additionalOctets?: unknown): void {
  writer.u8(slot.id);
  for (let i = 0; i < slot.lengthOctets; i++) writer.u8(0);
  const start = writer.length;
  slot.value.write(writer, value, slot.field);
  if (additionalOctets !== undefined) writer.bytes(octets(additionalOctets, 'additionalOctets'));
  const length = writer.length - start;
  if (slot.lengthOctets > 0) writer.patch(start - 1, length);
  else if (length !== slot.size) throw new EncodeError(slot.field, `${slot.size} octets, not ${length}`);
}
