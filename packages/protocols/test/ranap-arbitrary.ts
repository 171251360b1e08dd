// Arbitrary RANAP messages, drawn from the schema.
import * as fc from 'fast-check';
import { MESSAGES } from '../src/ranap/messages.ts';

const bytes = (minLength, maxLength) => fc.uint8Array({ minLength, maxLength }).map((array) => Buffer.from(array));
const digits = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'.split('')), minLength, maxLength });
const plmn = fc.tuple(digits(3, 3), digits(2, 3)).map((parts) => parts.join('-'));
const BY_NAME = {
  plmnIdentity: plmn,
  selectedPlmnId: plmn,
  imsi: digits(6, 15),
  imei: digits(15, 15),
  imeisv: digits(16, 16),
};

function arbitrary(type, name, fixed) {
  if (name in fixed) return fc.constant(fixed[name]);
  if (name in BY_NAME) return BY_NAME[name];
  switch (type.kind) {
    case 'integer':
      return fc.bigInt(BigInt(type.min), BigInt(type.max)).map(Number);
    case 'enumerated':
      return fc.constantFrom(...type.names);
    case 'octetString':
      return bytes(type.min, Math.min(type.max, 200));
    case 'bitString':
      return fc.integer(type).map((length) => ({ length, value: Buffer.alloc((length + 7) >> 3, 0x80) }));
    case 'mapped':
      return arbitrary(type.inner, '', fixed).map(type.fromWire);
    case 'sequenceOf':
      return fc.array(arbitrary(type.item, '', fixed), { minLength: type.min, maxLength: Math.min(type.max, 3) });
    case 'choice':
      return fc.oneof(
        ...Object.entries(type.alternatives).map(([key, each]) =>
          arbitrary(each, key, fixed).map((value) => ({ [key]: value })),
        ),
      );
    default: {
      const fields = type.members.flatMap(
        (member) => member.inline?.rows ?? [{ ...member, mandatory: !member.optional }],
      );
      return fc.record(
        Object.fromEntries(fields.map((field) => [field.name, arbitrary(field.type, field.name, fixed)])),
        { requiredKeys: fields.filter((field) => field.mandatory).map((field) => field.name), noNullPrototype: true },
      );
    }
  }
}

/** One arbitrary for each type of message. `fixed` gives the values of fields by name. */
export const arbitraryMessages = (fixed = {}) =>
  Object.entries(MESSAGES).map(([type, { body }]) => arbitrary(body, '', fixed).map((fields) => ({ type, ...fields })));
