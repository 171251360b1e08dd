import { DecodeError } from '@baton/octets';
import * as fc from 'fast-check';

/** Options that make a property test repeatable and quick. */
export const seeded = { seed: 23009, numRuns: 500 };

/** One of `samples`, with a few octets changed, inserted or removed, or its end cut off. */
export function damaged(samples: readonly Buffer[]): fc.Arbitrary<Buffer> {
  const edit = fc.tuple(fc.constantFrom('change', 'change', 'insert', 'remove', 'cut'), fc.nat(), fc.nat(255));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([sample, edits]) => {
      const bytes = [...sample];
      for (const [kind, place, value] of edits) {
        const at = place % (bytes.length + 1);
        if (kind === 'cut') bytes.length = at;
        else bytes.splice(at, kind === 'insert' ? 0 : 1, ...(kind === 'remove' ? [] : [value]));
      }
      return Buffer.from(bytes);
    });
}

/** Asserts that damaged samples either decode, or give a `DecodeError` whose offset lies in the input. */
export async function assertSurvivesDamage(
  decode: (bytes: Buffer) => unknown,
  samples: readonly Buffer[],
): Promise<void> {
  let refused = 0;
  const property = fc.property(damaged(samples), (bytes) => {
    try {
      decode(bytes);
      return true;
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      refused++;
      return error.offset >= 0 && error.offset <= bytes.length;
    }
  });
  await fc.assert(property, { ...seeded, numRuns: 3000 });
  if (refused === 0) throw new Error('the decoder refused none of the damaged inputs');
}
