import type { Settings } from '@baton/lab';
import { atRate, type Caller, Field, inWindow, type Percentiles, Traffic } from '@baton/lab/load';
import { Fleet, type FleetOptions } from './fleet.ts';
import { round, sum } from './usage.ts';

export interface Cost {
  readonly handovers: number;
  readonly perSecond: number;
  readonly perCpuSecond: number;
  /** Microseconds of CPU for each handover, by process. */
  readonly microseconds: Record<string, number>;
  readonly preparationMs: Percentiles | undefined;
}

/** Handovers under way at once when the rate is left open: enough to saturate, and too few to be shed. */
const IN_FLIGHT = 256;

export const note = (text: string): void => console.error(`${new Date().toISOString().slice(11, 19)} ${text}`);

/** Runs something against MSCs that are started for it, and stops them whatever happens. */
export async function withFleet<T>(
  options: FleetOptions,
  mscs: readonly Settings[],
  use: (fleet: Fleet, field: Field) => Promise<T>,
): Promise<T> {
  const fleet = new Fleet(options);
  let field: Field | undefined;
  try {
    await fleet.start(mscs);
    field = await Field.open({ mscs: fleet.configs });
    // Links between the MSCs come up by themselves, and each then resets its circuits.
    for (const traffic = new Traffic(field); traffic.handovers.of('completed') < 4;) {
      if (traffic.calls.of('completed') > 50) throw new Error(`no handover completes: ${JSON.stringify(traffic)}`);
      await traffic.visit();
    }
    return await use(fleet, field);
  } finally {
    await field?.close();
    await fleet.stop();
  }
}

/** Sets up calls, asking again for those that are shed. */
export async function holdCalls(field: Pick<Field, 'populations'>, count: number): Promise<Caller[]> {
  const callers: Caller[] = [];
  while (callers.length < count) {
    const traffic = new Traffic(field);
    const more = await inWindow(count - callers.length, () => traffic.call(), IN_FLIGHT);
    if (more.every((caller) => !caller)) throw new Error(`no call can be set up: ${JSON.stringify(traffic.calls)}`);
    for (const caller of more) if (caller) callers.push(caller);
  }
  return callers;
}

/** Sets up calls, and then measures only their handover and clearing: flat out, or at `rate` a second. */
export async function costOf(fleet: Fleet, field: Field, count: number, rate?: number): Promise<Cost> {
  const callers = await holdCalls(field, count);
  const traffic = new Traffic(field);
  const job = async (index: number): Promise<void> => {
    await traffic.handOver(callers[index]!);
    await traffic.hangUp(callers[index]!);
  };
  const [before, start] = [fleet.cpu(), performance.now()];
  await (rate === undefined ? inWindow(count, job, IN_FLIGHT) : atRate(rate, (begun) => begun < count, job));
  const seconds = (performance.now() - start) / 1000;
  const used = [...fleet.cpu()].map(([name, total]) => [name, total - before.get(name)!] as const);
  const handovers = traffic.handovers.of('completed');
  if (handovers < count) note(`of ${count}: ${JSON.stringify(traffic.handovers)}`);
  return {
    handovers,
    perSecond: round(handovers / seconds),
    perCpuSecond: round(handovers / sum(used.map(([, cpu]) => cpu))),
    microseconds: Object.fromEntries(used.map(([name, cpu]) => [name, round((cpu * 1e6) / handovers)])),
    preparationMs: traffic.preparation.toJSON(),
  };
}

/** Flat out: one round to warm the compiler up, and the middle one of three more. */
export async function medianCost(fleet: Fleet, field: Field, count: number): Promise<Cost> {
  const costs: Cost[] = [];
  for (let turn = 0; turn < 4; turn++) costs.push(await costOf(fleet, field, count));
  return costs.slice(1).sort((a, b) => a.perCpuSecond - b.perCpuSecond)[1]!;
}
