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

/** Whether call control listed "no encryption" for this radio. */
export const permitsPlain = (security: Security, radio: Radio): boolean =>
  radio === Radio.UMTS ? security.umtsEncryption.includes(0) : ((security.gsmAlgorithms ?? 0) & 1) === 1;
