import type { TimerName } from '@baton/config';
import type { Call, Leg } from '@baton/contracts';

interface Timers {
  /** Until the target's radio network answers. */
  readonly channel: TimerName;
  /** The same, once it has said that it queues. */
  readonly queue: TimerName;
  /** From the command until the mobile arrives. */
  readonly execution: TimerName;
}

/** One procedure over each pair of legs; only the timers differ (03.09 §8.3, §9.3). */
export const KINDS = {
  'intra-msc': { channel: 'T101', queue: 'T101', execution: 'T102' },
  basic: { channel: 'preparation', queue: 'T101', execution: 'T103' },
  handback: { channel: 'T101', queue: 'T101', execution: 'T104' },
  'third-msc': { channel: 'preparation', queue: 'T101', execution: 'T103' },
  incoming: { channel: 'T201', queue: 'T201', execution: 'T204' },
  'intra-msc-b': { channel: 'T201', queue: 'T201', execution: 'T202' },
  subsequent: { channel: 'T211', queue: 'T211', execution: 'T204' },
} as const satisfies Record<string, Timers>;

export type Kind = keyof typeof KINDS;

export function kindOf({ serving, anchor }: Call, remoteTarget: boolean): Kind {
  if (!serving) return 'incoming';
  if (anchor) return remoteTarget ? 'subsequent' : 'intra-msc-b';
  if (serving.remote) return remoteTarget ? 'third-msc' : 'handback';
  return remoteTarget ? 'basic' : 'intra-msc';
}

/** The leg that asked for the handover, and is answered. */
export const sourceOf = (call: Call): Leg | undefined =>
  call.attempt?.kind === 'incoming' ? call.anchor : call.serving;
