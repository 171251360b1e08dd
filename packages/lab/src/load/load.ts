import { setTimeout as sleep } from 'node:timers/promises';
import { Field, type FieldOptions } from './field.ts';
import { atRate, inWindow, type Percentiles, Traffic } from './traffic.ts';

export interface LoadOptions extends FieldOptions {
  /** Calls a second, each with one handover. */
  readonly rate: number;
  readonly handovers: number;
  readonly held: number;
  readonly onProgress?: (text: string) => void;
}

export interface LoadReport {
  /** Every call and handover completed, with no violation and no leak. */
  readonly passed: boolean;
  /** From the first arrival until the last call had ended. */
  readonly seconds: number;
  readonly calls: Record<string, number>;
  readonly handovers: Record<string, number>;
  /** From HANDOVER REQUIRED to HANDOVER COMMAND, in milliseconds. */
  readonly preparationMs: Percentiles | undefined;
  readonly violations: Record<string, number>;
  readonly leaks: Record<string, number>;
}

/** Longer than MSC-B's wait for REL and the wait for CLEAR COMPLETE. */
const CLEARING_MS = 20_000;

export async function leaksOf(field: Field, limitMs = CLEARING_MS): Promise<Record<string, number>> {
  for (const end = Date.now() + limitMs; ; await sleep(100)) {
    const leaks = await field.leftovers();
    if (Object.keys(leaks).length === 0 || Date.now() > end) return leaks;
  }
}

export async function load({ rate, handovers, held, onProgress, ...options }: LoadOptions): Promise<LoadReport> {
  const field = await Field.open(options);
  const traffic = new Traffic(field);
  let phase = (): string => `setting up ${held} calls to hold`;
  const ticker = setInterval(() => onProgress?.(phase()), 200);
  try {
    const callers = await traffic.hold(held);
    let [begun, ended] = [0, 0];
    phase = () =>
      `${begun} of ${handovers} begun, ${traffic.handovers.of('completed')} completed, ${begun - ended} under way`;
    const start = performance.now();
    await atRate(
      rate,
      (count) => (begun = count) < handovers,
      () => traffic.visit().then(() => ended++),
    );
    const seconds = Math.round(performance.now() - start) / 1000;

    phase = () => 'clearing';
    await inWindow(callers.length, async (index) => {
      const caller = callers[index]!;
      if (caller.mobile.isTalking && !(await traffic.probe(caller))) traffic.calls.add('deaf');
      await traffic.hangUp(caller);
    });
    const [calls, violations, leaks] = [traffic.calls.toJSON(), field.violations.toJSON(), await leaksOf(field)];
    const flawless = Object.keys({ ...calls, ...violations, ...leaks }).every((name) => name === 'completed');
    return {
      passed: flawless && traffic.handovers.of('completed') === handovers,
      seconds,
      calls,
      handovers: traffic.handovers.toJSON(),
      preparationMs: traffic.preparation.toJSON(),
      violations,
      leaks,
    };
  } finally {
    clearInterval(ticker);
    await field.close();
  }
}
