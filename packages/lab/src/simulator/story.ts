import type { ProtocolData } from '@baton/protocols/m3ua';
import type { Traveller } from '../mobile/traveller.ts';
import type { Admission } from '../radio/types.ts';

export interface Passage {
  readonly at: number;
  readonly data: ProtocolData;
  /** What the outside network did to it. */
  readonly fate: string | undefined;
}

/**
 * `restart` is that of a radio network. `rollback` takes back messages that an MSC had just received. `stray` is
 * another call's trouble with a circuit or number that this one has next: ISUP has no call reference to tell by.
 * `refused` is the same at a BSC. `stale` is a copy of a reversion or a cancel that arrives in a later handover.
 */
export type Disturbance = 'lost' | 'repeated' | 'delayed' | 'rollback' | 'restart' | 'stray' | 'refused' | 'stale';

/** All that concerns one call: its mobiles, its messages, and what was done to it. */
export class Story {
  readonly mobiles: Traveller[] = [];
  readonly log: (Passage | string)[] = [];
  /** The SCCP connections that have not been released, each with the point codes of its ends. */
  readonly connections = new Map<object, readonly number[]>();
  /** When the outside world last did each thing to it. */
  readonly disturbances = new Map<Disturbance, number>();
  /** How radio networks answer its next requests for a channel. */
  admissions: Admission[] = [];
  /** When an MSC last sent one of its mobiles a handover command, whether or not that arrived. */
  commandedAt = -Infinity;

  /** An uplink message may have been held up on the old path until the mobile had arrived on the new. */
  overtaken = false;

  /** A mobile has gone for good in mid-handover. Its MSC cannot know, and may go on talking to the old channel. */
  vanished = false;

  /** When an RNC last cancelled. That target may yet be asked, and take the answer that was meant for the next. */
  cancelledAt = -Infinity;

  get disturbed(): boolean {
    return this.disturbances.size > 0;
  }
}
