import type { Edge } from '@baton/contracts';
import type { Refusal } from '../measures.ts';
import { Buckets } from './rate.ts';

/** The pressure above which new work is refused. Handover is the last to be shed (29.002 table 5.1/2). */
const SHED_ABOVE = { flood: 1, connection: 1.5, handover: 2.5 };
/** A peer floods if it has lately asked for this many openings, and for this many times those of all others. */
const FLOOD = { openings: 100, ratio: 4 };
const HALF_LIFE_MS = 1000;

/** Decides who may open a connection or a dialogue. */
export class Admission {
  readonly #edge: Edge;
  readonly #rates = new Buckets();
  /** The openings that each peer has asked for, fading. */
  readonly #asked = new Map<string, number>();
  #askedByAll = 0;
  #fadedAt = 0;

  constructor(edge: Edge) {
    this.#edge = edge;
  }

  /** Why a peer may not start something new now, if it may not. */
  refusal(peer: string, kind: 'connection' | 'handover'): Refusal | undefined {
    const { pressure, config, clock } = this.#edge;
    const now = clock.now();
    // A flood is shed early, so that the pressure stays below the point at which the others are.
    if (pressure > SHED_ABOVE[this.#floods(peer, now) ? 'flood' : kind]) return 'overload';
    return this.#rates.take(peer, config.signalling.openingRate, now) ? undefined : 'rate-limit';
  }

  #floods(peer: string, now: number): boolean {
    if (now - this.#fadedAt >= HALF_LIFE_MS) this.#fade(now);
    const own = (this.#asked.get(peer) ?? 0) + 1;
    this.#asked.set(peer, own);
    const others = ++this.#askedByAll - own;
    return own > FLOOD.openings && others > 0 && own > FLOOD.ratio * others;
  }

  #fade(now: number): void {
    const factor = 0.5 ** ((now - this.#fadedAt) / HALF_LIFE_MS);
    this.#fadedAt = now;
    this.#askedByAll = 0;
    for (const [peer, asked] of this.#asked) {
      const left = Math.floor(asked * factor);
      this.#askedByAll += left;
      this.#asked.set(peer, left);
    }
  }
}
