import { readFileSync } from 'node:fs';
import { decodeBssap, encodeBssap } from '@baton/protocols/bssap';
import { decodeRanap, encodeRanap } from '@baton/protocols/ranap';
import { expect, test } from 'vitest';
import { CAUSE_MAPPING, fromBssap, fromRanap, toBssap, toRanap } from '../src/index.ts';
import { config } from './umts-samples.ts';

const DIRECTIONS = { '↔': 'both', '→': 'toRanap', '←': 'toBssmap' };
const manual = readFileSync(new URL('../../../docs/handover.md', import.meta.url), 'utf8');
const rows = [...manual.matchAll(/^\| (0x..).*\| ([↔→←]) +\| (\d+).*\| (\w+) +\|$/gm)].map(
  ([, bssmap, arrow, ranap, source]) => ({
    bssmap: Number(bssmap),
    direction: DIRECTIONS[arrow],
    ranap: Number(ranap),
    source,
  }),
);

const A = { kind: 'A', phase: 2, bearer: 'cic', callIdentifier: 1 };
const IU = { kind: 'Iu', iuSigConId: 1, addressForm: 'nsap' };
const E = { kind: 'E', phase: 2, role: 'mscB' };

test('the manual lists the cause table as it is', () => {
  expect(rows).toEqual(CAUSE_MAPPING);
});

test.each(rows)(
  'each row of the cause table holds on the wire: $bssmap $direction $ranap',
  ({ bssmap, direction, ranap }) => {
    const fromBss = fromBssap(encodeBssap({ type: 'clearRequest', cause: bssmap }), A, config).body;
    const fromRnc = fromRanap(encodeRanap({ type: 'iuReleaseRequest', cause: ranap }), IU, config).body;
    expect([
      decodeRanap(toRanap(fromBss, E, config)[0]).cause === ranap,
      decodeBssap(toBssap(fromRnc, E, config)[0]).cause === bssmap,
    ]).toEqual([direction !== 'toBssmap', direction !== 'toRanap']);
  },
);
