// What mobiles do under load, and what comes of it.
import { createHistogram } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Traveller } from '../mobile/traveller.ts';
import type { Cell } from '../radio/types.ts';
import { Tally } from '../tally.ts';
import type { Field } from './field.ts';
import type { Population } from './population.ts';

/** The emulators' own timers end every step before this. */
const LIMIT_MS = 90_000;
const PROBE_MS = 15_000;
/** How many calls are set up or cleared at once, where no rate is given. */
const WINDOW = 64;

export interface Caller {
  readonly mobile: Traveller;
  readonly population: Population;
}

export interface Percentiles {
  readonly p50: number;
  readonly p90: number;
  readonly p99: number;
  readonly max: number;
}

export class Latencies {
  readonly #microseconds = createHistogram();

  add(ms: number): void {
    this.#microseconds.record(Math.max(1, Math.round(ms * 1000)));
  }

  /** In milliseconds. */
  toJSON(): Percentiles | undefined {
    const histogram = this.#microseconds;
    const at = (percentile: number): number => Math.round(histogram.percentile(percentile) / 100) / 10;
    return histogram.count === 0 ? undefined : { p50: at(50), p90: at(90), p99: at(99), max: at(100) };
  }
}

/** Starts jobs at fixed times, however long the earlier ones take, and resolves when all have ended. */
export async function atRate(
  perSecond: number,
  goesOn: (begun: number) => boolean,
  job: (index: number) => Promise<unknown>,
): Promise<void> {
  const running = new Set<Promise<unknown>>();
  const start = performance.now();
  for (let begun = 0; goesOn(begun); begun++) {
    const earlyMs = start + (begun * 1000) / perSecond - performance.now();
    if (earlyMs > 0 || begun % 256 === 255) await sleep(Math.max(0, earlyMs));
    const started: Promise<unknown> = job(begun).finally(() => running.delete(started));
    running.add(started);
  }
  await Promise.all(running);
}

/** Starts each job when an earlier one ends. */
export async function inWindow<T>(count: number, job: (index: number) => Promise<T>, size = WINDOW): Promise<T[]> {
  const results: T[] = [];
  let next = 0;
  const worker = async (): Promise<void> => {
    for (let index = next++; index < count; index = next++) results[index] = await job(index);
  };
  await Promise.all(Array.from({ length: size }, worker));
  return results;
}

/** One period's counts. Several may share a field. */
export class Traffic {
  readonly calls = new Tally();
  readonly handovers = new Tally();
  /** From HANDOVER REQUIRED to HANDOVER COMMAND. */
  readonly preparation = new Latencies();
  /** From a mobile's DTAP message to its answer. */
  readonly roundTrip = new Latencies();
  readonly #populations: readonly Population[];
  #turn = 0;

  constructor({ populations }: Pick<Field, 'populations'>) {
    this.#populations = populations;
  }

  /** A mobile that is ready to call: at each MSC in turn, or at the given one. */
  async switchOn(at?: Population): Promise<Caller | undefined> {
    const populations = at ? [at] : this.#populations;
    for (let tries = 0; tries < populations.length; tries++) {
      const population = populations[this.#turn++ % populations.length]!;
      const mobile = population.take();
      if (!mobile) continue;
      if (!mobile.usim || mobile.locationArea?.lac === mobile.cell.lac) return { mobile, population };
      mobile.register();
      await mobile.until(() => mobile.isIdle, LIMIT_MS);
      if (mobile.locationArea?.lac === mobile.cell.lac) return { mobile, population };
      population.giveBack(mobile);
      this.calls.add('not registered');
      return undefined;
    }
    this.calls.add('not made: every subscriber is busy');
    return undefined;
  }

  /** Sets up a call, by default to the test number. */
  async call(caller?: Caller, number?: string): Promise<Caller | undefined> {
    caller ??= await this.switchOn();
    if (!caller) return undefined;
    const { mobile, population } = caller;
    const call = mobile.dial(number ?? population.config.anchor!.testNumber);
    await mobile.until(() => call.isActive || !mobile.calls.includes(call), LIMIT_MS);
    if (call.isActive) return caller;
    this.calls.add(call.cause === undefined ? 'not set up: no connection' : `not set up: cause ${call.cause}`);
    await this.release(caller);
    return undefined;
  }

  /** Away from its own MSC, or back to it. */
  async handOver({ mobile, population: { home, abroad } }: Caller): Promise<boolean> {
    const cells: readonly Cell[] = home.includes(mobile.cell) ? abroad : home;
    const askedAt = performance.now();
    if (!mobile.handOver([cells[Math.floor(Math.random() * cells.length)]!])) return false;
    await mobile.until(() => mobile.handoverOutcome !== undefined, LIMIT_MS);
    const outcome = mobile.handoverOutcome ?? 'unanswered';
    this.handovers.add(outcome === 'rejected' ? `rejected: ${mobile.handoverCause}` : outcome);
    if (outcome === 'completed') this.preparation.add(mobile.commandedAt - askedAt);
    return outcome === 'completed';
  }

  /** Whether call control still answers the mobile, wherever it is. */
  async probe({ mobile }: Caller): Promise<boolean> {
    if (!mobile.isTalking) return false;
    const sentAt = performance.now();
    mobile.probesAnswered = mobile.probesSent;
    mobile.probe();
    const answered = (): boolean => mobile.probesAnswered === mobile.probesSent;
    await mobile.until(() => answered() || !mobile.isTalking, PROBE_MS);
    if (answered()) this.roundTrip.add(performance.now() - sentAt);
    return answered();
  }

  /** Ends a call, and counts how. */
  async hangUp(caller: Caller): Promise<void> {
    const wasUp = caller.mobile.isTalking;
    const cleared = await this.release(caller);
    this.calls.add(wasUp ? (cleared ? 'completed' : 'not cleared') : 'dropped');
  }

  async release({ mobile, population }: Caller): Promise<boolean> {
    mobile.hangUp();
    const cleared = await mobile.until(() => mobile.isIdle, LIMIT_MS);
    if (cleared) population.giveBack(mobile);
    return cleared;
  }

  /** Sets up calls that stay. */
  async hold(count: number): Promise<Caller[]> {
    return (await inWindow(count, () => this.call())).filter((caller) => caller !== undefined);
  }

  /** A whole call with one handover. */
  async visit(): Promise<void> {
    const caller = await this.call();
    if (!caller) return;
    await this.handOver(caller);
    await this.hangUp(caller);
  }
}
