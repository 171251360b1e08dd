// What a message says, whichever layer of it says so.
import { DecodeError } from '@baton/octets';
import { operationName } from '@baton/protocols/map';
import { decodeNested, type Layer } from '@baton/protocols/nested';
import type { Invoke } from '@baton/protocols/tcap';

export interface Facts {
  /** The types of the message and all in it, and its MAP operations and errors: `begin`, `handoverRequest`, `IAM`. */
  readonly names: ReadonlySet<string>;
  /** The MAP operations that it invokes. */
  readonly invoked: ReadonlySet<string>;
  /** The outermost value of each field. */
  readonly fields: ReadonlyMap<string, unknown>;
}

export function factsOf(layer: Layer, bytes: Buffer): Facts {
  const names = new Set<string>();
  const invoked = new Set<string>();
  const fields = new Map<string, unknown>();
  const trees: unknown[] = [];
  try {
    trees.push(decodeNested(layer, bytes));
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
  for (const tree of trees) {
    if (typeof tree !== 'object' || tree === null || Buffer.isBuffer(tree)) continue;
    // In version 1, sendEndSignal has no argument to be named by.
    const { type, operationCode, parameter } = tree as Partial<Invoke>;
    if (type === 'invoke' && !parameter) invoked.add(operationName(1, operationCode!) ?? '');
    for (const [field, value] of Object.entries(tree)) {
      if ((field === 'type' || field === 'name') && typeof value === 'string') names.add(value);
      if (field === 'mapArgument') invoked.add((value as { name: string }).name);
      if (!fields.has(field)) fields.set(field, value);
      // The mobile's messages have names that the network's have too.
      if (field !== 'layer3') trees.push(value);
      else trees.push({ ...(value as object), type: undefined });
    }
  }
  return { names, invoked, fields };
}

export const says = ({ names }: Facts, ...any: readonly string[]): boolean => any.some((name) => names.has(name));

/** Whether a message asks its receiver to move a mobile. */
export const asksForHandover = (facts: Facts): boolean =>
  says(facts, 'handoverRequired', 'relocationRequired') ||
  (says(facts, 'invoke') &&
    says(facts, 'handoverRequest', 'relocationRequest', 'performHandover', 'performSubsequentHandover'));
