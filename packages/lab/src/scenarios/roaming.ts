// Traffic without end, to have something to look at: mobiles call, wander from cell to cell, and hang up.
import type { Mobile } from '../mobile/mobile.ts';
import { type RadioName, TEST_NUMBER } from '../network/plan.ts';
import type { Stage } from '../stage/stage.ts';

export interface RoamingOptions {
  /** Of each radio network. By default 2. */
  readonly mobiles?: number;
  /** The time from one mobile's move to the next one's. By default 250 ms. */
  readonly intervalMs?: number;
  /** Gives numbers from 0 up to 1. */
  readonly random?: () => number;
}

/** The share of a calling mobile's moves that are not an untroubled handover. */
const CHANCES = { hangUp: 0.08, refusal: 0.06, reversion: 0.05, queue: 0.05 };
const QUEUE_MS = 400;

/** Returns the function that stops it. */
export function roam(
  stage: Stage,
  { mobiles: each = 2, intervalMs = 250, random = Math.random }: RoamingOptions = {},
): () => void {
  const { air } = stage;
  const wanderers = air.networks.flatMap(({ name, cells: [home] }) =>
    Array.from({ length: each }, () => ({ mobile: stage.newMobile(name as RadioName).mobile, home: home! })),
  );
  const cells = air.networks.flatMap((network) => network.cells);

  function wander(mobile: Mobile): void {
    if (random() < CHANCES.hangUp) return mobile.hangUp();
    const others = cells.filter((cell) => cell !== mobile.cell);
    const target = others[Math.floor(random() * others.length)];
    if (!target) return;
    if (random() < CHANCES.refusal) air.networkOf(target).admitNext({ refuse: true });
    else if (random() < CHANCES.queue) air.networkOf(target).admitNext({ queueMs: QUEUE_MS });
    mobile.handOver([target], random() < CHANCES.reversion ? { mobile: 'revert' } : {});
  }

  let turn = 0;
  let stop = air.clock.after(0, function move() {
    stop = air.clock.after(intervalMs, move);
    const { mobile, home } = wanderers[turn++ % wanderers.length]!;
    if (mobile.calls[0]?.isActive) return wander(mobile);
    if (!mobile.isIdle) return;
    // An MSC serves only its own subscribers.
    mobile.cell = home;
    if (mobile.tmsi === undefined) mobile.register();
    else mobile.dial(TEST_NUMBER);
  });
  return () => stop();
}
