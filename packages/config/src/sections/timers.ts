import { z } from 'zod';
import { fold } from '../suggest.ts';
import { bearerTimers } from '../timers/bearer.ts';
import { handoverTimers } from '../timers/handover.ts';
import { isupTimers } from '../timers/isup.ts';
import { m3uaTimers } from '../timers/m3ua.ts';
import { mapTimers } from '../timers/map.ts';
import { mobilityTimers } from '../timers/mobility.ts';
import { sccpTimers } from '../timers/sccp.ts';
import { duration, isMapping, section } from '../values.ts';

export const timerGroups = {
  Handover: handoverTimers,
  MAP: mapTimers,
  ISUP: isupTimers,
  SCCP: sccpTimers,
  M3UA: m3uaTimers,
  Bearer: bearerTimers,
  Mobility: mobilityTimers,
};

type KeysOfEach<T> = T extends unknown ? keyof T : never;
export type TimerName = KeysOfEach<(typeof timerGroups)[keyof typeof timerGroups]>;

const rows = Object.values(timerGroups).flatMap((group) => Object.entries<readonly [string, string]>(group));
const shape = Object.fromEntries(rows.map(([name, [value]]) => [name, duration.prefault(value)])) as Record<
  TimerName,
  z.ZodPrefault<typeof duration>
>;
const spellings = new Map(rows.map(([name]) => [fold(name), name]));

/** A second spelling of one timer is left as typed, and so refused as an unknown key. */
function respell(typed: unknown): unknown {
  if (!isMapping(typed)) return typed;
  const taken = new Set(Object.keys(typed));
  return Object.fromEntries(
    Object.entries(typed).map(([key, value]) => {
      const name = spellings.get(fold(key));
      if (name === undefined || taken.has(name)) return [key, value];
      taken.add(name);
      return [name, value];
    }),
  );
}

export const timers = z.preprocess(respell, section(shape));
