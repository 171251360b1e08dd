import { EncodeError } from './errors.ts';

const HEX = /^(?:[0-9a-f]{2})*$/i;

/** Checks an octet string on its way to the wire. Hex text is taken too, which is how JSON carries octets. */
export function octets(value: unknown, field: string, min = 0, max = Infinity): Buffer {
  const bytes = typeof value === 'string' && HEX.test(value) ? Buffer.from(value, 'hex') : value;
  if (!Buffer.isBuffer(bytes)) throw new EncodeError(field, 'octets, as hex');
  if (bytes.length < min || bytes.length > max) {
    const size = min === max ? `${min}` : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
    throw new EncodeError(field, `${size} octets, not ${bytes.length}`);
  }
  return bytes;
}

/** Checks a whole number on its way to the wire. */
export function uint(value: unknown, field: string, max: number, min = 0): number {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < min || value > max) {
    throw new EncodeError(field, `a whole number from ${min} to ${max}`);
  }
  return value;
}

/** For `JSON.stringify`: writes octets as hex. It reads `this`, because `value` has been through `toJSON`. */
export function hexReplacer(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  return Buffer.isBuffer(original) ? original.toString('hex') : value;
}
