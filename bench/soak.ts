import { setTimeout as sleep } from 'node:timers/promises';
import { atRate, leaksOf, Traffic } from '@baton/lab/load';
import { pairOfMscs } from './rig/settings.ts';
import { withFleet } from './rig/trial.ts';
import { residentMegabytes, round, sum } from './rig/usage.ts';

const RATE = 50;
const SECONDS = Number(process.env.SOAK_SECONDS ?? 600);
const SAMPLE_SECONDS = 15;

export interface Soak {
  readonly samples: {
    seconds: number;
    residentMegabytes: number;
    redisMegabytes: number;
    keys: number;
    records: number;
  }[];
  readonly calls: Record<string, number>;
  readonly handovers: Record<string, number>;
  readonly leaks: Record<string, number>;
}

/** Whole calls with authentication, each with a handover, through two MSCs on Redis. */
export async function soak(): Promise<Soak> {
  return withFleet({ layout: 'together' }, await pairOfMscs({ keys: true }), async (fleet, field) => {
    const traffic = new Traffic(field);
    const load = atRate(
      RATE,
      (begun) => begun < RATE * SECONDS,
      () => traffic.visit(),
    );
    const samples: Soak['samples'] = [];
    for (let seconds = SAMPLE_SECONDS, start = Date.now(); seconds < SECONDS; seconds += SAMPLE_SECONDS) {
      await sleep(start + seconds * 1000 - Date.now());
      samples.push({
        seconds,
        residentMegabytes: round(sum(fleet.members.map(({ child }) => residentMegabytes(child.pid!)))),
        redisMegabytes: round((await fleet.redisInfo('used_memory')) / 2 ** 20, 1),
        keys: await fleet.redisInfo('db0:keys'),
        records: await fleet.metric('baton_records{'),
      });
    }
    await load;
    return {
      samples,
      calls: traffic.calls.toJSON(),
      handovers: traffic.handovers.toJSON(),
      leaks: await leaksOf(field),
    };
  });
}
