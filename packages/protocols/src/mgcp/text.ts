import { EncodeError } from '@baton/octets';

/** What a piece of a line may hold. No form admits a line break, so no value can add a line to a message. */
export interface Form {
  pattern: RegExp;
  expected: string;
}

export const WORD: Form = { pattern: /^[!-~]{1,511}$/, expected: 'printable ASCII without spaces' };
export const PHRASE: Form = { pattern: /^[\t -~]*$/, expected: 'one line of printable ASCII' };
export const NAME: Form = { pattern: /^[\w.+/-]{1,64}$/, expected: 'letters, digits and ._+/-' };

export function text(value: unknown, field: string, form: Form): string {
  if (typeof value !== 'string' || !form.pattern.test(value)) throw new EncodeError(field, form.expected);
  return value;
}
