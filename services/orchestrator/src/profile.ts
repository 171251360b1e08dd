// What the call remembers of the mobile (09.10 §4.5.5), and the choices that follow from it.
import {
  type Bearer,
  BearerService,
  carriesTraffic,
  type Chosen,
  type Profile,
  Radio,
  type Security,
} from '@baton/contracts';

function overlay<T extends object>(stored: T, update: T): T {
  const result = { ...stored };
  for (const field in update) {
    const value = update[field];
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) result[field] = value;
  }
  return result;
}

/** Applies an update by the rule of `Profile`. Only an assignment or a handover changes which bearers there are. */
export function updated(stored: Profile, update: Profile | undefined): Profile {
  if (!update) return stored;
  const result = overlay(stored, update);
  if (stored.chosen && update.chosen) result.chosen = overlay(stored.chosen, update.chosen);
  // MAP version 1 carries only the first two octets of classmark 2. The third has the A5/2 and A5/3 bits.
  if (stored.classmark2 && update.classmark2 && update.classmark2.length < stored.classmark2.length)
    result.classmark2 = Buffer.concat([update.classmark2, stored.classmark2.subarray(update.classmark2.length)]);
  result.bearers = stored.bearers;
  return result;
}

const LOWEST_PRIORITY = 15;
const level = (bearer: Bearer): number => bearer.priority?.level || LOWEST_PRIORITY;
const isData = (bearer: Bearer): number => Number(bearer.service === BearerService.DATA);

/** The bearers that survive where only `limit` can: by priority, then speech before data (23.009 §4.3.1). */
export function survivors(bearers: Bearer[], limit: number): Bearer[] {
  if (bearers.length <= limit) return bearers;
  return bearers.toSorted((a, b) => level(a) - level(b) || isData(a) - isData(b) || a.id - b.id).slice(0, limit);
}

/** The bearers after an assignment. A signalling channel gives way to whatever is assigned, and replaces all. */
export function afterAssignment(present: Bearer[], assigned: Bearer[], released: readonly number[]): Bearer[] {
  if (!assigned.every(carriesTraffic)) return assigned;
  const stays = (bearer: Bearer): boolean =>
    !released.includes(bearer.id) &&
    !assigned.some(({ id }) => id === bearer.id) &&
    (carriesTraffic(bearer) || assigned.length === 0);
  return [...present.filter(stays), ...assigned];
}

/** Undefined when the radio network has not said. */
export function isCiphered(chosen: Chosen | undefined, radio: Radio): boolean | undefined {
  if (radio === Radio.UMTS && chosen?.umtsEncryption !== undefined) return chosen.umtsEncryption !== 0;
  return chosen?.gsmAlgorithm === undefined ? undefined : chosen.gsmAlgorithm !== 1;
}

/** Whether call control listed "no encryption" for this radio, or listed no cipher for either. */
export function permitsPlain({ umtsEncryption, gsmAlgorithms = 0 }: Security, radio: Radio): boolean {
  if (gsmAlgorithms <= 1 && umtsEncryption.every((uea) => uea === 0)) return true;
  return radio === Radio.UMTS ? umtsEncryption.includes(0) : (gsmAlgorithms & 1) === 1;
}

/** What another MSC could change to holds only while the speech bearer stays there (29.002 §8.4.4.3). */
export const withoutAvailableCodecs = (chosen: Chosen | undefined): Chosen | undefined =>
  chosen && { ...chosen, iuAvailableCodecs: undefined };
