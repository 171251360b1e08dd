import { Closure } from '@baton/contracts';
import { damaged, seeded } from '@baton/testkit/damage';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  acknowledge,
  assignment,
  cancel,
  complete,
  dtap,
  failure,
  Msc,
  NUMBERS,
  queuing,
  request,
  serving,
  subsequent,
} from './bench.ts';

const SIGNALS = {
  a: [dtap(), acknowledge(), failure(), queuing(), request(), { ...assignment, numberRequired: true }],
  b: [
    dtap(),
    acknowledge(NUMBERS),
    acknowledge(NUMBERS),
    failure(),
    queuing(NUMBERS),
    complete,
    complete,
    subsequent(),
    cancel,
  ],
};
const FOR_EVER = 80 * 3600_000;

const move = fc.record({
  kind: fc.constantFrom(
    'signal',
    'signal',
    'signal',
    'deliver',
    'deliver',
    'deliver',
    'deliver',
    'repeat',
    'lose',
    'return',
    'wait',
    'close',
  ),
  side: fc.constantFrom('a', 'b'),
  pick: fc.nat(20),
});

test('whatever is lost, repeated, returned or late, each leg is closed at most once and nothing is left', async () => {
  const property = fc.property(
    fc.constantFrom(1, 2, 3),
    fc.array(move, { minLength: 10, maxLength: 40 }),
    (mapVersion, moves) => {
      const mscs = { a: new Msc('a', { mapVersion }).open(), b: new Msc('b') };
      const inFlight = { a: [], b: [] };
      const ended = { a: new Set(), b: new Set() };
      const watch = (side) => {
        for (const { message } of mscs[side].h.outputs.filter((output) => output.kind === 'letter')) {
          const { leg, body } = message.body.value;
          expect(ended[side].has(leg)).toBe(false);
          if (body.$case === 'closed') ended[side].add(leg);
        }
        mscs[side].told();
        inFlight[side].push(...mscs[side].bytes());
      };
      for (const { kind, side, pick } of [{ kind: 'deliver', side: 'a', pick: 0 }, ...moves]) {
        for (const each of ['a', 'b']) watch(each);
        const msc = mscs[side];
        const index = pick > 16 ? pick % inFlight[side].length : 0;
        const bytes = inFlight[side][index];
        if (kind === 'signal') msc.signal(SIGNALS[side][pick % SIGNALS[side].length]);
        else if (kind === 'wait') msc.h.advance(pick * 500);
        else if (kind === 'close') {
          if (pick >= Object.keys(Closure).length) continue;
          ended[side].add(msc.close(pick).leg);
        } else if (bytes) {
          if (kind !== 'repeat') inFlight[side].splice(index, 1);
          if (kind === 'return') msc.hear(bytes, { returnCause: 1 });
          else if (kind !== 'lose') mscs[msc.peer].hear(bytes);
        }
      }
      for (const side of ['a', 'b']) {
        mscs[side].h.advance(FOR_EVER);
        watch(side);
        expect(mscs[side].h.leftovers()).toEqual([]);
      }
      expect(ended.a.size).toBe(1);
    },
  );
  await fc.assert(property, { ...seeded, numRuns: 150 });
});

test('damaged messages never throw, in any version, and leave nothing behind', async () => {
  for (const mapVersion of [1, 2, 3]) {
    const sample = serving({ mapVersion });
    sample.b.signal(dtap()).signal(subsequent()).bytes();
    sample.a.signal(dtap()).signal(assignment).bytes();
    const property = fc.property(
      fc.array(damaged([...sample.a.history, ...sample.b.history]), { minLength: 8, maxLength: 8 }),
      (messages) => {
        const { a, b } = serving({ mapVersion });
        for (const msc of [a, b]) {
          for (const bytes of messages) if (bytes.length > 0) msc.hear(bytes).sent();
          msc.h.advance(FOR_EVER);
          expect(msc.h.leftovers()).toEqual([]);
        }
      },
    );
    await fc.assert(property, { ...seeded, numRuns: 25 });
  }
});
