import type { Journal } from '../address.ts';
import type { Note } from '../engine/outputs.ts';
import { traceIdOf } from '../engine/trace.ts';
import type { Noted } from '../service.ts';

type Listener = (noted: Noted<unknown>) => void;

export function notedOf<M>({ at, trace, entry }: Pick<Note, 'at' | 'trace' | 'entry'>): Noted<M> {
  return { at, traceId: trace && traceIdOf(trace), entry: entry as M };
}

/** Who in this replica follows which journal. */
export class Followers {
  readonly journals = new Map<string, { readonly journal: Journal<unknown>; readonly listeners: Set<Listener> }>();

  add<M>(journal: Journal<M>, listener: (noted: Noted<M>) => void): () => void {
    const followed = this.journals.get(journal.name) ?? { journal, listeners: new Set() };
    this.journals.set(journal.name, followed);
    followed.listeners.add(listener as Listener);
    return () => {
      if (followed.listeners.delete(listener as Listener) && followed.listeners.size === 0) {
        this.journals.delete(journal.name);
      }
    };
  }

  tell(journal: string, note: Pick<Note, 'at' | 'trace' | 'entry'>): void {
    const followed = this.journals.get(journal);
    if (followed === undefined) return;
    const noted = notedOf(note);
    for (const listener of followed.listeners) listener(noted);
  }
}
