// What a handover costs in each way of running baton, against the baseline, and with tracing.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Field } from '@baton/lab/load';
import { build } from 'esbuild';
import { BASELINE, type Fleet, type FleetOptions, type Layout } from './rig/fleet.ts';
import { pairOfMscs } from './rig/settings.ts';
import { type Cost, costOf, medianCost, note, withFleet } from './rig/trial.ts';
import { median, round } from './rig/usage.ts';

/** Shares of the capacity. */
const LOADS = [0.1, 0.5, 0.75];
const LOAD_SECONDS = 6;
/** Handovers in a round: several seconds' worth. */
const COUNTS = { embedded: 8000, together: 5000, apart: 2500, baseline: 1000 };

export interface Throughput {
  readonly costs: Record<Layout, Cost>;
  readonly latency: (Cost & { readonly layout: Layout; readonly load: number })[];
}

export async function throughput(): Promise<Throughput> {
  const banner = { js: "import { createRequire as r } from 'node:module'; const require = r(import.meta.url);" };
  await build({
    entryPoints: ['bench/baseline/main.ts'],
    outfile: BASELINE,
    bundle: true,
    format: 'esm',
    platform: 'node',
    banner,
    external: ['koffi'],
  });
  const costs = {} as Record<Layout, Cost>;
  const latency: Throughput['latency'] = [];
  for (const layout of ['embedded', 'together', 'apart', 'baseline'] as const) {
    await withFleet({ layout }, await pairOfMscs({}), async (fleet, field) => {
      costs[layout] = await medianCost(fleet, field, COUNTS[layout]);
      note(`${layout}: ${JSON.stringify(costs[layout])}`);
      for (const load of layout === 'baseline' ? [] : LOADS) {
        const rate = load * costs[layout].perSecond;
        latency.push({ layout, load, ...(await costOf(fleet, field, round(rate * LOAD_SECONDS), rate)) });
      }
    });
  }
  return { costs, latency };
}

const TRACING_ROUNDS = 5;
/** 1 is the pair of MSCs that traces. Each goes first as often as the other. */
const TRACING_TURNS = [0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 1];
const WARMING_TURNS = 4;

/** The two pairs take turns, so that the machine's moods meet both. Each round has new processes, which differ too. */
export async function tracing(): Promise<{ extraPercent: number; rounds: number[]; exports: number }> {
  let exports = 0;
  const receiver = createServer((request, response) => request.resume().on('end', () => (exports++, response.end())));
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`,
    OTEL_TRACES_SAMPLER: 'parentbased_traceidratio',
    OTEL_TRACES_SAMPLER_ARG: '0.01',
  };
  const run = async <T>(options: Partial<FleetOptions>, use: (fleet: Fleet, field: Field) => Promise<T>): Promise<T> =>
    withFleet({ layout: 'together', ...options }, await pairOfMscs({}), use);
  const compare = async (plain: [Fleet, Field], traced: [Fleet, Field]): Promise<number> => {
    const cpu = [0, 0];
    for (const [turn, side] of TRACING_TURNS.entries()) {
      const { perCpuSecond } = await costOf(...(side ? traced : plain), 3000);
      if (turn >= WARMING_TURNS) cpu[side]! += 1 / perCpuSecond;
    }
    return round(100 * (cpu[1]! / cpu[0]! - 1), 1);
  };
  const rounds: number[] = [];
  while (rounds.length < TRACING_ROUNDS) {
    rounds.push(await run({}, (...plain) => run({ env }, (...traced) => compare(plain, traced))));
  }
  receiver.close();
  if (exports === 0) throw new Error('no spans were exported');
  return { extraPercent: median(rounds), rounds, exports };
}
