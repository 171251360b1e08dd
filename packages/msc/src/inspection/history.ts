// The journals that operators read, and how much each keeps.
import type { Config } from '@baton/config';
import {
  type Edge,
  type Handover,
  handoverJournal,
  KeptFailure,
  type KeptMessage,
  wireJournal,
} from '@baton/contracts';
import { type Journal, journal, laneOf } from '@baton/runtime';
import type { JournalLimits } from '@baton/runtime/host';
import { inOrder } from './order.ts';

/** Failures have a journal of their own, so that successes cannot push them out. */
export const failureJournal = journal('failures', KeptFailure);

/** Entries for each handover of `history.size`. It is noted twice, and its call has some thirty messages. */
const ENTRIES = { [handoverJournal.name]: 2, [wireJournal.name]: 32, [failureJournal.name]: 1 };

export const journalLimits = ({ name }: Journal<unknown>, { history }: Config): JournalLimits => ({
  entries: history.size * (ENTRIES[name] ?? 1),
  maxAgeMs: history.maxAge,
});

export interface History {
  /** The last word on each, among those that their own journal still has. */
  readonly recent: Handover[];
  /** Those, and older failures. */
  readonly handovers: Handover[];
  readonly failures: KeptFailure[];
}

/** That of one call, or of all. */
export async function recallHistory(edge: Edge, call?: number): Promise<History> {
  const lane = call === undefined ? undefined : laneOf(call);
  const [noted, kept] = await Promise.all([edge.recall(handoverJournal, lane), edge.recall(failureJournal, lane)]);
  const isWanted = (handover: Handover): boolean => call === undefined || handover.call === call;
  const failures = kept.map(({ entry }) => entry).filter(({ handover }) => isWanted(handover!));
  const latest = (all: Handover[]): Handover[] => [...new Map(all.map((each) => [each.id, each])).values()];
  const recent = latest(noted.map(({ entry }) => entry).filter(isWanted));
  return { recent, handovers: latest([...recent, ...failures.map(({ handover }) => handover!)]), failures };
}

/** The messages of these calls, oldest first. */
export async function recallMessages(edge: Edge, calls: readonly number[]): Promise<Map<number, KeptMessage[]>> {
  const messages = new Map(calls.map((call) => [call, [] as KeptMessage[]]));
  for (const { at, entry } of await edge.recall(wireJournal)) messages.get(entry.call)?.push({ at, record: entry });
  return new Map([...messages].map(([call, own]) => [call, inOrder(own)]));
}
