// The gap in speech that baton's switching adds. docs/speech.md has the method. Alone: `node bench/speech.ts`.
import { type Launcher, openStage, SITES } from '@baton/lab';
import { type Direction, GATEWAY_ENDPOINTS, type Procedure, Rtp, speechNetwork, tour } from '@baton/lab/speech';
import { startBaton } from '@baton/testkit/baton';
import { startMgw } from '@baton/testkit/osmocom';

export interface SpeechGap {
  readonly procedure: Procedure;
  readonly direction: Direction;
  /** With a packet every millisecond. */
  readonly medianMs: number;
  readonly maxMs: number;
  /** Lost in one handover, with a packet every 20 ms. */
  readonly medianPackets: number;
  readonly maxPackets: number;
}

const HOSTS = { a: '127.0.74.1', b: '127.0.74.2', c: '127.0.74.3' };
const WARM_UP_ROUNDS = 3;

const asProcess: Launcher = async (settings) => {
  const { http, stop } = await startBaton(['run'], settings);
  return { metrics: async () => (await fetch(`http://${http}/metrics`)).text(), stop };
};

function medianAndMax(values: number[]): [number, number] {
  const sorted = values.map((value) => Math.round(value * 10) / 10).toSorted((a, b) => a - b);
  return [sorted[sorted.length >> 1]!, sorted.at(-1)!];
}

/** Each figure is over `rounds` handovers. It runs the built `bin/baton`. */
export async function speechGap(rounds = 15): Promise<SpeechGap[]> {
  const stops: (() => unknown)[] = [];
  try {
    for (const site of SITES) stops.push((await startMgw({ address: HOSTS[site], endpoints: GATEWAY_ENDPOINTS })).stop);
    // The worst case: the mobile talks from the moment of HANDOVER DETECT, where a real one first sets up layer 2.
    const stage = await openStage({ network: speechNetwork(HOSTS), launch: asProcess, timers: { establishment: 0 } });
    stops.push(() => stage.close());
    const rtp = await Rtp.open(stage.air, '127.0.74.9');
    stops.push(() => rtp.close());

    await tour(stage, rtp, WARM_UP_ROUNDS, 1);
    const [fine, real] = [await tour(stage, rtp, rounds, 1), await tour(stage, rtp, rounds, 20)];
    return [...new Set(fine.map(({ procedure }) => procedure))].flatMap((procedure) =>
      (['uplink', 'downlink'] as const).map((direction) => {
        const [timed, counted] = [fine, real].map((crossings) =>
          crossings.filter((each) => each.procedure === procedure).map((each) => each[direction]),
        );
        const [medianMs, maxMs] = medianAndMax(timed!.map(({ ms }) => ms));
        const [medianPackets, maxPackets] = medianAndMax(counted!.map(({ packets }) => packets));
        return { procedure, direction, medianMs, maxMs, medianPackets, maxPackets };
      }),
    );
  } finally {
    for (const stop of stops.toReversed()) await stop();
  }
}

if (process.argv[1] === import.meta.filename) console.table(await speechGap());
