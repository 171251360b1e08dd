import { EncodeError, type Writer } from '@baton/octets';
import { close, type Cursor, open, type Tag, universal } from './element.ts';
import { type Fill, filler } from './filler.ts';
import { anyElement } from './primitives.ts';
import { ANY_TAG, type Infer, readAs, tagged, type Type } from './type.ts';

export interface Optional<T> extends Type<T> {
  readonly optional: true;
}

/** `type OPTIONAL`, or `[number] IMPLICIT type OPTIONAL`. */
export function optional<T>(...field: [type: Type<T>] | [number: number, type: Type<T>]): Optional<T> {
  return { ...(field.length === 1 ? field[0] : tagged(...field)), optional: true };
}

/** An element that the schema does not know. It follows the field named `after`; without that, it comes first. */
export interface UnknownElement {
  after?: string;
  element: Buffer;
}

type Fields = Record<string, Type<unknown>>;
type Plain = Record<string, unknown>;
export type Flat<T> = { [K in keyof T]: T[K] } & {};
type Values<F extends Fields> = {
  [K in keyof F as F[K] extends Optional<unknown> ? never : K]: Infer<F[K]>;
} & {
  [K in keyof F as F[K] extends Optional<unknown> ? K : never]?: Infer<F[K]>;
};

export interface Sequence<T> extends Type<T> {
  /** Adds the fields to `value`, if given: a `union` has put its `type` there. */
  readonly read: (cursor: Cursor, value?: Plain) => T;
}

/** SEQUENCE. Fields go in the order given. */
export function sequence<F extends Fields>(fields: F): Sequence<Flat<Values<F>>> {
  return compile(fields, false);
}

/** SEQUENCE with an extension marker: elements that it does not know are kept, with their places. */
export function extensible<F extends Fields>(
  fields: F,
): Sequence<Flat<Values<F> & { unknownElements?: UnknownElement[] }>> {
  return compile(fields, true);
}

/** Checks that a value on its way to the wire is an object. */
export function record(value: unknown, field: string): Plain {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw new EncodeError(field, 'an object');
  return value as Plain;
}

/** Puts `path` before the field that an encoder's error names. */
export function within(path: string, error: unknown): unknown {
  return error instanceof EncodeError ? new EncodeError(`${path}.${error.field}`, error.expected) : error;
}

interface Field {
  readonly name: string;
  readonly tag: Tag;
  readonly mandatory: boolean;
  readonly fill: Fill;
  readonly write: Type<unknown>['write'];
}

/** A row of the decoder's table. A CHOICE has one per alternative; `next` is the first row of the next field. */
interface Row {
  readonly tag: Tag;
  readonly field: Field;
  readonly next: number;
}

const SEQUENCE = universal(16);

function compile<T>(schema: Fields, isExtensible: boolean): Sequence<T> {
  const rows: Row[] = [];
  const fields = Object.entries(schema).map(([name, type]): Field => {
    const field = {
      name,
      tag: type.tags[0]!,
      mandatory: !('optional' in type),
      fill: filler(name, type.read),
      write: type.write,
    };
    const next = rows.length + type.tags.length;
    rows.push(...type.tags.map((tag) => ({ tag, field, next })));
    return field;
  });
  return { tags: [SEQUENCE], read: reader(rows, fields, isExtensible), write: writer(fields, isExtensible) };
}

function reader<T>(rows: Row[], fields: Field[], isExtensible: boolean): Sequence<T>['read'] {
  const mandatory = fields.filter((field) => field.mandatory);
  const tags = rows.map((row) => row.tag);
  return (cursor, value = {}) => {
    const { start, end, field: name } = cursor;
    if (!cursor.constructed) cursor.fail('is primitive');
    let missing = mandatory.length;
    let next = 0;
    let after: string | undefined;
    for (let offset = cursor.contents; offset < end; cursor.field = name) {
      cursor.seek(offset, end);
      offset = cursor.next;
      const { tag } = cursor;
      let index = next;
      while (index < tags.length && tags[index] !== tag && tags[index] !== ANY_TAG) index++;

      let field: Field | undefined;
      if (index < rows.length) ({ field, next } = rows[index]!);
      else if (isExtensible) field = misplaced(rows, cursor, value);
      else cursor.fail('has an unexpected element');

      if (field) {
        if (field.mandatory) missing--;
        cursor.field = after = field.name;
        field.fill(cursor, value);
      } else {
        const element = cursor.element();
        ((value.unknownElements ??= []) as UnknownElement[]).push(after ? { after, element } : { element });
      }
    }
    if (missing > 0) cursor.fail(`lacks ${mandatory.find((field) => !(field.name in value))!.name}`, start);
    return value as T;
  };
}

/** An optional field that comes late is still that field: MAP's order is not tag order, and encoders get it wrong. */
function misplaced(rows: Row[], cursor: Cursor, value: Plain): Field | undefined {
  const field = rows.find((row) => row.tag === cursor.tag && !row.field.mandatory)?.field;
  if (field && field.name in value) cursor.fail(`repeats ${field.name}`);
  return field;
}

function writer(fields: Field[], isExtensible: boolean): Type<unknown>['write'] {
  const names = fields.map((field) => field.name);
  const places = new Map(names.map((name, place) => [name, place]));
  return (out, given, path, tag) => {
    const value = record(given, path);
    const contents = open(out, tag, true);
    try {
      // By the value's keys: that is quicker than asking for each absent field, and finds a misspelt one.
      const parts = new Array<unknown>(fields.length);
      let unknown: Plain[] | undefined;
      for (const key in value) {
        const part = value[key];
        if (part === undefined) continue;
        const place = places.get(key);
        if (place !== undefined) parts[place] = part;
        else if (key === 'unknownElements' && isExtensible) unknown = checkUnknown(part, names);
        else if (key !== 'type') throw new EncodeError(key, `one of ${names.join(', ')}`);
      }
      if (unknown) writeUnknown(out, unknown, undefined);
      for (let place = 0; place < fields.length; place++) {
        const field = fields[place]!;
        if (parts[place] !== undefined || field.mandatory) field.write(out, parts[place], field.name, field.tag);
        if (unknown) writeUnknown(out, unknown, field.name);
      }
    } catch (error) {
      throw within(path, error);
    }
    close(out, contents);
  };
}

function checkUnknown(list: unknown, names: unknown[]): Plain[] {
  if (!Array.isArray(list)) throw new EncodeError('unknownElements', 'a list');
  return list.map((item) => {
    const entry = record(item, 'unknownElements');
    if (entry.after === undefined || names.includes(entry.after)) return entry;
    throw new EncodeError('unknownElements.after', 'the name of a field');
  });
}

function writeUnknown(out: Writer, list: Plain[], place: string | undefined): void {
  for (const { after, element } of list) {
    if (after === place) anyElement.write(out, element, 'unknownElements.element', ANY_TAG);
  }
}

/** `SEQUENCE SIZE (min..max) OF item`. */
export function sequenceOf<T>(item: Type<T>, min = 0, max = Infinity): Type<T[]> {
  const size = max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  return {
    tags: [SEQUENCE],
    read(cursor) {
      const { start, end, field } = cursor;
      if (!cursor.constructed) cursor.fail('is primitive');
      const items: T[] = [];
      for (let offset = cursor.contents; offset < end; cursor.field = field) {
        cursor.seek(offset, end);
        offset = cursor.next;
        if (items.length === max) cursor.fail(`has more than ${max} items`);
        items.push(readAs(item, cursor));
      }
      return items.length >= min ? items : cursor.fail(`has ${items.length} items, not ${size}`, start);
    },
    write(out, value, field, tag) {
      if (!Array.isArray(value) || value.length < min || value.length > max) {
        throw new EncodeError(field, `a list of ${size} items`);
      }
      const contents = open(out, tag, true);
      for (const each of value) item.write(out, each, field, item.tags[0]!);
      close(out, contents);
    },
  };
}

/** `[tag] EXPLICIT type`. */
export function explicit<T>(tag: Tag, type: Type<T>): Type<T> {
  return {
    tags: [tag],
    read(cursor) {
      const { contents, end } = cursor;
      if (!cursor.constructed) cursor.fail('is primitive');
      cursor.seek(contents, end);
      if (cursor.next < end) cursor.fail('has a second element', cursor.next);
      return readAs(type, cursor);
    },
    write(out, value, field, outer) {
      const contents = open(out, outer, true);
      type.write(out, value, field, type.tags[0]!);
      close(out, contents);
    },
  };
}
