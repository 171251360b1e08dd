// The building blocks of the schema. A file's scalars all arrive as text, so that digits keep their leading zeros.
import { z } from 'zod';
import { suggestion } from './suggest.ts';

/** A scalar that `parse` turns into its normal form, or refuses by giving `undefined`. */
export function scalar<T>(expected: string, parse: (text: string) => T | undefined): z.ZodType<T> {
  const error = `expected ${expected}`;
  return z
    .union([z.string(), z.number(), z.boolean()], { error })
    .transform((value, context) => parse(String(value).trim()) ?? refuse(context, [], error))
    .meta({ expected });
}

/** Records a problem from inside a transform. `path` is relative to the value being transformed. */
export function refuse(context: z.RefinementCtx, path: PropertyKey[], message: string): never {
  context.addIssue({ code: 'custom', path, message });
  return z.NEVER;
}

/** A mapping in which an unknown key is an error. The message has one line for each such key. */
export function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  const unknownKey = (key: string): string =>
    `unknown key; ${suggestion(key, known) ?? `expected one of ${known.join(', ')}`}`;
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map(unknownKey).join('\n')
        : `expected a mapping with the keys ${known.join(', ')}`,
  });
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A list. A lone item needs no brackets, and scalars may be separated by commas. */
export function list<T>(item: z.ZodType<T>, least = 0): z.ZodType<T[]> {
  const toList = (value: unknown): unknown => {
    if (value === undefined || Array.isArray(value)) return value;
    return typeof value === 'string' ? value.split(',') : [value];
  };
  return z.preprocess(toList, z.array(item, { error: 'expected a list' }).min(least, 'expected at least one entry'));
}

export function oneOf<const T extends string>(...choices: T[]): z.ZodType<T> {
  const expected = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  return scalar(expected, (text) => choices.find((choice) => choice.toLowerCase() === text.toLowerCase()));
}

/** Decimal, or hexadecimal after `0x`. */
export function parseInteger(text: string, min: number, max: number): number | undefined {
  const value = /^(\+?\d+|0x[0-9a-f]+)$/i.test(text) ? Number(text) : NaN;
  return value >= min && value <= max ? value : undefined;
}

export function integer(min: number, max: number): z.ZodType<number> {
  return scalar(`a whole number from ${min} to ${max}`, (text) => parseInteger(text, min, max));
}

export function matching(expected: string, pattern: RegExp): z.ZodType<string> {
  return scalar(expected, (text) => (pattern.test(text) ? text : undefined));
}

export const flag = scalar('true or false', (text) => {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : undefined;
});

export const text = matching('one line of text', /^.+$/);

/** Kept as typed, but for the line end that a file or a mounted secret adds. Its key must match `SECRET_KEY`. */
export const secret = z
  .string({ error: 'expected text' })
  .transform((value) => value.replace(/\r?\n$/, ''))
  .meta({ expected: 'text' });

export const filePath = matching('the path of a file', /^(?!-----BEGIN).+$/);

/** Names become parts of Redis keys, NATS subjects, metric labels and command lines. */
export const name = matching('a name of up to 63 ASCII letters, digits, ".", "-" and "_"', /^[a-z0-9][\w.-]{0,62}$/i);

/** A key of the file that holds one of these must also match `SECRET_KEY` in secrets.ts. */
export const key128 = scalar('32 hexadecimal digits', (value) => {
  const hex = value.toLowerCase().replace(/^0x|[\s:]/g, '');
  return /^[0-9a-f]{32}$/.test(hex) ? hex : undefined;
});

const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
// Below the 2^31 ms that setTimeout can wait.
const LONGEST_MS = 500 * UNIT_MS.h;

/** Normalised to milliseconds. A bare number is refused, since it could mean seconds as well. */
export const duration = scalar('a duration in ms, s, m or h, such as 10s (1ms to 500h)', (value) => {
  const match = /^(\d+(?:\.\d+)?)\s*(ms|s|m|h)$/.exec(value.toLowerCase());
  if (!match) return undefined;
  const ms = Math.round(Number(match[1]) * UNIT_MS[match[2] as keyof typeof UNIT_MS]);
  return ms >= 1 && ms <= LONGEST_MS ? ms : undefined;
});
