// The MSCs and their servers get one core and the load generator the others, so that it can outrun them.
import { execFileSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { atRate, type Field, inWindow, type Population, Traffic } from '@baton/lab/load';
import type { Fleet, Layout } from './rig/fleet.ts';
import { pairOfMscs } from './rig/settings.ts';
import { note, withFleet } from './rig/trial.ts';
import { residentMegabytes, round, sum } from './rig/usage.ts';

const SECONDS = 10;
/** Times the capacity. */
const OFFERS = [0.5, 1, 2, 3];
const FIRST_RATE = 200;
const STEP = 1.3;
const CORES = availableParallelism();

export interface Offer {
  /** Whole calls a second, each with a handover. */
  readonly offered: number;
  readonly completed: number;
  readonly calls: Record<string, number>;
  readonly handovers: Record<string, number>;
  readonly residentMegabytes: number;
}

export interface Overload {
  readonly layout: Layout;
  /** The most that it completes of a rising offer, up to the first of which it refuses a quarter. */
  readonly capacity: number;
  readonly offers: Offer[];
  /** The share of a quiet BSC's calls that complete while another offers three times the capacity. */
  readonly quietPercent: number;
}

const pin = (pid: number, cores: string): void => void execFileSync('taskset', ['-a', '-p', '-c', cores, String(pid)]);

async function offer(fleet: Fleet, field: Pick<Field, 'populations'>, rate: number): Promise<Offer> {
  const traffic = new Traffic(field);
  const start = performance.now();
  await atRate(
    rate,
    (begun) => begun < rate * SECONDS,
    () => traffic.visit(),
  );
  return {
    offered: round(rate),
    completed: round(traffic.handovers.of('completed') / ((performance.now() - start) / 1000)),
    calls: traffic.calls.toJSON(),
    handovers: traffic.handovers.toJSON(),
    residentMegabytes: round(sum(fleet.members.map(({ child }) => residentMegabytes(child.pid!)))),
  };
}

/** Batches grow with load, so callers that wait for each other would find too low a figure. */
async function capacityOf(fleet: Fleet, field: Field): Promise<number> {
  const warming = new Traffic(field);
  await inWindow(3000, () => warming.visit());
  for (let rate = FIRST_RATE, best = 0; ; rate *= STEP) {
    const { completed, handovers } = await offer(fleet, field, rate);
    best = Math.max(best, completed);
    if ((handovers.completed ?? 0) < 0.75 * rate * SECONDS) return best;
  }
}

async function measure(layout: Layout, fleet: Fleet, field: Field): Promise<Overload> {
  for (const { child } of [...fleet.members, ...fleet.redis, ...(fleet.nats ? [fleet.nats] : [])]) pin(child.pid!, '0');
  const capacity = await capacityOf(fleet, field);
  const offers: Offer[] = [];
  for (const times of OFFERS) offers.push(await offer(fleet, field, times * capacity));

  const [population] = field.populations as [Population];
  const [loud, quiet] = population.home.map((cell) => ({ populations: [population.within([cell])] }));
  const [, { handovers }] = await Promise.all([offer(fleet, loud!, 3 * capacity), offer(fleet, quiet!, 20)]);
  return { layout, capacity, offers, quietPercent: round((100 * (handovers.completed ?? 0)) / (20 * SECONDS), 1) };
}

export async function overload(): Promise<Overload[]> {
  const results: Overload[] = [];
  for (const layout of ['together', 'apart'] as const) {
    await withFleet({ layout }, await pairOfMscs({}), async (fleet, field) => {
      pin(process.pid, `${Math.min(1, CORES - 1)}-${CORES - 1}`);
      try {
        results.push(await measure(layout, fleet, field));
      } finally {
        pin(process.pid, `0-${CORES - 1}`);
      }
      note(`${layout} done`);
    });
  }
  return results;
}
