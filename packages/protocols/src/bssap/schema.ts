import { type Element, type ElementName, ELEMENTS } from './elements.ts';
import { type BssapMessage, type BssmapMessageName, MESSAGES } from './messages.ts';

/** An element's place in one message. */
export interface Slot extends Element {
  field: ElementName;
  index: number;
  mandatory: boolean;
}

/** A row of the message table, indexed for the decoder and the encoder. */
export interface Schema {
  name: BssmapMessageName;
  code: number;
  slots: Slot[];
  byField: Map<unknown, Slot>;
  /** An identifier can have two slots: HANDOVER REQUEST names the serving cell, then the target. */
  byId: (Slot[] | undefined)[];
}

function schemaOf(name: BssmapMessageName): Schema {
  const [code, ...entries] = MESSAGES[name];
  const slots = entries.map((entry, index): Slot => {
    const field = entry.replace('!', '') as ElementName;
    return { ...ELEMENTS[field], field, index, mandatory: entry !== field };
  });
  const byId: Schema['byId'] = [];
  for (const slot of slots) (byId[slot.id] ??= []).push(slot);
  return { name, code, slots, byField: new Map(slots.map((slot) => [slot.field, slot])), byId };
}

const SCHEMAS = (Object.keys(MESSAGES) as BssmapMessageName[]).map(schemaOf);

export const SCHEMA_BY_NAME = new Map<unknown, Schema>(SCHEMAS.map((schema) => [schema.name, schema]));
export const SCHEMA_BY_CODE = new Map<number, Schema>(SCHEMAS.map((schema) => [schema.code, schema]));
export const ELEMENT_BY_ID = new Map<number, Element>(Object.values(ELEMENTS).map((element) => [element.id, element]));

/** The mandatory elements that a message lacks, in sending order. */
export function missingElements(message: BssapMessage): ElementName[] {
  const fields: Partial<Record<ElementName | 'type', unknown>> = message;
  const missing: ElementName[] = [];
  for (const { field, mandatory } of SCHEMA_BY_NAME.get(message.type)?.slots ?? []) {
    if (!mandatory || fields[field] !== undefined) continue;
    // 48.008 §3.2.1.8: either classmark will do.
    if (field === 'classmarkInformationType2' && fields.classmarkInformationType1 !== undefined) continue;
    missing.push(field);
  }
  return missing;
}

/** The message discrimination octet, 48.006 §9.3.1. */
export const BSSMAP = 0x00;
export const DTAP = 0x01;
