import { z } from 'zod';
import { integer, parseInteger, refuse, section } from '../values.ts';

type Bounds = [min: number, max: number];

// 48.008 §3.2.2.5 (one or two octets) and 25.413 §9.2.1.4.
const BSSMAP: Bounds = [0, 0xffff];
const RANAP: Bounds = [1, 512];

function overrides(from: Bounds, to: Bounds): z.ZodType<Record<number, number>> {
  const expected = 'a mapping of cause numbers, such as { 0x0c: 41 }';
  return z
    .record(z.string(), integer(...to), { error: `expected ${expected}` })
    .transform((typed, context) => {
      const causes: Record<number, number> = {};
      for (const [key, value] of Object.entries(typed)) {
        const cause = parseInteger(key, ...from);
        if (cause === undefined) refuse(context, [key], `expected a key that is a cause from ${from[0]} to ${from[1]}`);
        else if (cause in causes) refuse(context, [key], `expected each cause once, but ${cause} is given twice`);
        else causes[cause] = value;
      }
      return causes;
    })
    .meta({ expected });
}

export const causes = section({
  bssmapToRanap: overrides(BSSMAP, RANAP).prefault({}).describe('The RANAP cause to send for a BSSMAP cause.'),
  ranapToBssmap: overrides(RANAP, BSSMAP).prefault({}).describe('The BSSMAP cause to send for a RANAP cause.'),
});
