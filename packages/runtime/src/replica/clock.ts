import type { Clock } from '../service.ts';

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

export const systemClock: Clock = {
  now: Date.now,
  after(delayMs, run) {
    if (delayMs <= 0) {
      const immediate = setImmediate(run);
      return () => clearImmediate(immediate);
    }
    let timeout: NodeJS.Timeout;
    const wait = (left: number): void => {
      const next = left > LONGEST_TIMEOUT_MS ? (): void => wait(left - LONGEST_TIMEOUT_MS) : run;
      timeout = setTimeout(next, Math.min(left, LONGEST_TIMEOUT_MS));
    };
    wait(delayMs);
    return () => clearTimeout(timeout);
  },
};

export const sleep = (clock: Clock, ms: number): Promise<void> => new Promise((wake) => clock.after(ms, wake));

/** One timer for the earliest of many deadlines. It may ring early, since a deadline that moves on leaves it alone. */
export class Alarm {
  readonly #clock: Clock;
  readonly #ring: () => void;
  #at = Infinity;
  #cancel: (() => void) | undefined;

  constructor(clock: Clock, ring: () => void) {
    this.#clock = clock;
    this.#ring = ring;
  }

  /** Rings at `at` or before. */
  by(at: number): void {
    if (at >= this.#at) return;
    this.#cancel?.();
    this.#at = at;
    this.#cancel = this.#clock.after(at - this.#clock.now(), () => {
      this.#at = Infinity;
      this.#ring();
    });
  }

  /** For good. */
  stop(): void {
    this.#cancel?.();
    this.#at = -Infinity;
  }
}
