import { performance } from 'node:perf_hooks';
import type { Clock } from '../service.ts';
import { systemClock } from './clock.ts';

const WINDOW_MS = 100;
const WINDOWS = 4;
/** A queue that makes every message wait this long is a pressure of 1. */
const TOLERATED_WAIT_MS = 100;

/**
 * How far behind a replica is. As in CoDel (RFC 8289), it goes by the shortest recent wait: a burst, a pause or a
 * takeover makes some messages wait, but only a queue that stands makes them all wait.
 */
export class Load {
  /** The share of the time that the event loop was busy. */
  #busy = 0;
  #lagMs = 0;
  /** The shortest waits of the last windows in which anything happened, the present one last. */
  #waitsMs = [0];
  #windowEnd = 0;
  readonly #clock: Clock;
  readonly #sampler: NodeJS.Timeout | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
    if (clock === systemClock) this.#sampler = this.#watchEventLoop();
  }

  get backlogMs(): number {
    return Math.max(this.#lagMs, Math.min(...this.#waitsMs));
  }

  get pressure(): number {
    return Math.max(this.#busy, this.backlogMs / TOLERATED_WAIT_MS);
  }

  /** How long the oldest message of a batch had waited; 0 for none. */
  waited(ms: number): void {
    const now = this.#clock.now();
    const waits = this.#waitsMs;
    if (now < this.#windowEnd) return void waits.push(Math.min(ms, waits.pop()!));
    this.#windowEnd = now + WINDOW_MS;
    if (waits.push(ms) > WINDOWS) waits.shift();
  }

  stop(): void {
    clearInterval(this.#sampler);
  }

  /** What waits in the buffers of sockets shows only as a late timer. */
  #watchEventLoop(): NodeJS.Timeout {
    let before = performance.eventLoopUtilization();
    const lagsMs = [0];
    return setInterval(() => {
      const now = performance.eventLoopUtilization();
      const { active, idle, utilization } = performance.eventLoopUtilization(now, before);
      before = now;
      this.#busy = (this.#busy + (utilization || 0)) / 2;
      if (lagsMs.push(Math.max(0, active + idle - WINDOW_MS)) > WINDOWS) lagsMs.shift();
      this.#lagMs = Math.min(...lagsMs);
    }, WINDOW_MS).unref();
  }
}
