import { decode, encode, type Optional, type Type } from '@baton/asn1/ber';
import { DecodeError, EncodeError } from '@baton/octets';

/** What a component carries: a value, one that may be left out (`optional`), or nothing (null). */
export type Parameter = Type<unknown> | null;

export type ValueOf<P> = P extends Optional<infer T> ? T | undefined : P extends Type<infer T> ? T : undefined;

export function decodeParameter(type: Parameter, bytes: Buffer | undefined, name: string): unknown {
  if (type && bytes) return decode(type, bytes, name);
  if (bytes) throw new DecodeError(`${name} has a parameter that it should not`, 0);
  if (type && !('optional' in type)) throw new DecodeError(`${name} lacks its parameter`, 0);
  return undefined;
}

export function encodeParameter(type: Parameter, value: unknown, name: string): Buffer | undefined {
  if (value === undefined && (!type || 'optional' in type)) return undefined;
  if (!type) throw new EncodeError(name, 'no parameter');
  return encode(type, value, name);
}
