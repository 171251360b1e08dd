import type { Cursor } from './element.ts';

/** Decodes the element under the cursor into one field of `value`. */
export type Fill = (cursor: Cursor, value: Record<string, unknown>) => void;

let serial = 0;

/**
 * `(cursor, value) => { value[name] = read(cursor) }`, compiled for the one field. Closures of one source share what
 * V8 learns about them, and so each store and call would take the slow, general path. The serial number keeps two
 * fields of one name apart. Only a schema's own names get here, never input.
 */
export function filler(name: string, read: (cursor: Cursor) => unknown): Fill {
  const source = `return function fill${serial++}(cursor, value) { value[${JSON.stringify(name)}] = read(cursor); }`;
  // oxlint-disable-next-line typescript/no-implied-eval
  return (new Function('read', source) as (reader: typeof read) => Fill)(read);
}
