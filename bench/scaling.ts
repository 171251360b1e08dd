// More replicas, and more calls.
import { setTimeout as sleep } from 'node:timers/promises';
import { atRate, type Caller, type Field, Traffic } from '@baton/lab/load';
import { SERVICE_NAMES } from '@baton/msc';
import type { Fleet } from './rig/fleet.ts';
import { pairOfMscs } from './rig/settings.ts';
import { type Cost, costOf, holdCalls, medianCost, note, withFleet } from './rig/trial.ts';
import { residentMegabytes, round, sum } from './rig/usage.ts';

/** Handovers a second for each replica. Four times this must fit the machine. */
const RATE = 4;
const SECONDS = 25;

export interface Scale extends Cost {
  readonly replicas: number;
  /** For each service, how far the busiest replica's CPU is above the mean. */
  readonly spreadPercent: Record<string, number>;
}

export async function replicas(): Promise<Scale[]> {
  const results: Scale[] = [];
  for (const replicas of [1, 4]) {
    await withFleet({ layout: 'apart', replicas }, await pairOfMscs({ gateways: replicas }), async (fleet, field) => {
      await costOf(fleet, field, 1500 * replicas);
      const cost = await costOf(fleet, field, RATE * replicas * SECONDS, RATE * replicas);
      const spreads = SERVICE_NAMES.map((service) => {
        const used = Array.from({ length: replicas }, (_, index) =>
          sum(fleet.configs.map(({ msc }) => cost.microseconds[`${msc.name} ${service} ${index}`]!)),
        );
        return [service, round(100 * ((replicas * Math.max(...used)) / sum(used) - 1))] as const;
      });
      results.push({ replicas, ...cost, spreadPercent: Object.fromEntries(spreads) });
    });
  }
  return results;
}

export interface Holding extends Cost {
  readonly held: number;
  readonly redisBytesPerCall: number;
  /** Of the MSC's process. */
  readonly residentMegabytes: number;
  /** The longest DTAP round trip while the orchestrator that has half the calls is killed. */
  readonly takeoverMs: number;
}

async function takeoverMs(fleet: Fleet, field: Field, callers: readonly Caller[]): Promise<number> {
  const old = await fleet.launch({ msc: 'msc-a', service: 'orchestrator', index: 1 });
  await sleep(5000);
  const traffic = new Traffic(field);
  let lost = 0;
  const probes = atRate(
    200,
    (begun) => begun < 1000,
    async (index) => (await traffic.probe(callers[index * 7]!)) || lost++,
  );
  await sleep(1000);
  await fleet.end(old, 'SIGKILL');
  await probes;
  await sleep(5000);
  if (lost > 0) throw new Error(`${lost} calls did not answer after the takeover`);
  return round(traffic.roundTrip.toJSON()!.max);
}

/** The calls that are held are all at one MSC. */
export async function held(): Promise<Holding[]> {
  return withFleet({ layout: 'together' }, await pairOfMscs({ bscs: 30 }), async (fleet, field) => {
    const results: Holding[] = [];
    let callers: Caller[] = [];
    for (const held of [10_000, 100_000]) {
      const [bytes, before] = [await fleet.redisInfo('used_memory'), callers.length];
      note(`setting up ${held} calls`);
      callers = callers.concat(await holdCalls({ populations: field.populations.slice(0, 1) }, held - before));
      results.push({
        held,
        redisBytesPerCall: round(((await fleet.redisInfo('used_memory')) - bytes) / (held - before)),
        residentMegabytes: round(
          sum(fleet.members.flatMap(({ msc, child }) => (msc === 'msc-a' ? [residentMegabytes(child.pid!)] : []))),
        ),
        ...(await medianCost(fleet, field, 4000)),
        takeoverMs: await takeoverMs(fleet, field, callers),
      });
    }
    return results;
  });
}
