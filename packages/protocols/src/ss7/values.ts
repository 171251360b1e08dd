import { EncodeError } from '@baton/octets';

/** An object's fields before they have been checked. */
export type Fields = Record<string, unknown>;

export function record(value: unknown, field: string): Fields {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw new EncodeError(field, 'an object');
  return value as Fields;
}

export function list(value: unknown, field: string): readonly unknown[] {
  if (!Array.isArray(value)) throw new EncodeError(field, 'a list');
  return value;
}

/** A flag as a bit. One that is left out is off. */
export function bit(value: unknown, field: string): number {
  if (value !== undefined && typeof value !== 'boolean') throw new EncodeError(field, 'true or false');
  return value ? 1 : 0;
}
