import type { Story } from './story.ts';

/** From a handover command to the last of the timers that guard it (T8, T103, T204), and the clearing after. */
const EXECUTION_MS = 60_000;

/**
 * Why an established call may have dropped. MAP and BSSMAP repeat nothing, so once a mobile has been sent away, a
 * message that does not come in time ends the call by a timer (03.09 §8.3, §9.3). No other loss may, nor any repeat
 * but one: a reversion or a cancel does not say which handover it means.
 */
export function excuse({ disturbances, commandedAt }: Story, now: number): string | undefined {
  if (disturbances.has('restart')) return 'its radio network restarted';
  if (disturbances.has('stray')) return 'a stray ISUP message met its circuit';
  if (now - (disturbances.get('stale') ?? -Infinity) < EXECUTION_MS)
    return 'an old reversion or cancel met a later handover';
  const fault = (['lost', 'rollback', 'delayed'] as const).find((each) => disturbances.has(each));
  if (fault === undefined || now - commandedAt > EXECUTION_MS) return undefined;
  return `${fault === 'rollback' ? 'a rollback' : `a ${fault} message`} around a handover`;
}
