// The real services of three MSCs on a virtual clock and network, all of it decided by one seed.
import { Journey } from './journey.ts';
import { ladderOf } from './ladder.ts';
import type { Story } from './story.ts';
import { weather } from './weather.ts';
import { type Invariant, type Setting, World, type WorldOptions } from './world.ts';

export interface SimulationOptions extends WorldOptions {
  /** The mean for each mobile. */
  readonly handovers: number;
  /** The IMSI of a call whose ladder is wanted. */
  readonly show?: string;
  readonly onProgress?: (callsDone: number) => void;
}

export interface Simulation {
  readonly seed: number;
  readonly setting: Setting;
  readonly virtualSeconds: number;
  readonly calls: Record<string, number>;
  readonly handovers: Record<string, number>;
  readonly faults: Record<string, number>;
  /** The run takes no new calls after the first. */
  readonly broken: { readonly invariant: Invariant; readonly text: string; readonly imsi?: string }[];
  /** Of the call that was asked for, or else of the first that broke an invariant. */
  readonly ladder?: string;
}

const CONCURRENT_CALLS = 600;
/** Calls whose messages are kept after their end, in case they leave something behind. */
const KEPT_STORIES = 1000;
/** The longest timers that clean up: T(iar) of 15 minutes, found at the next T(ias), and an ISUP reset after T5. */
const SETTLING_MS = 30 * 60_000;
const AGE_MS = 20 * 60_000;
const STEP_MS = 30_000;
/** Far more than a call needs for each of its handovers. A run that outlasts this is stuck, and ends with an error. */
const PATIENCE_MS = 10 * 60_000;

/** What is still there although no call is. A radio network's record stays for good. */
async function leftovers({ mscs, air }: World): Promise<string[]> {
  const left = air.networks.flatMap(({ name, sccp }) =>
    Array.from(sccp.connections.keys(), (id) => `connection ${id} at ${name}`),
  );
  for (const msc of mscs) {
    for (const each of await msc.leftovers())
      if (!each.startsWith('radio-network')) left.push(`${each} at ${msc.config.msc.name}`);
  }
  return left;
}

async function play(world: World, { calls, handovers, show, onProgress }: SimulationOptions): Promise<Story[]> {
  const { dice, findings, outside } = world;
  const stories: Story[] = [];
  let begun = 0;
  let done = 0;
  const goesOn = (): boolean => begun < calls && findings.length === 0;
  const caller = async (): Promise<void> => {
    await world.sleep(dice.between(0, 10_000));
    while (goesOn()) {
      const journey = new Journey(world, begun++, handovers);
      await journey.run();
      const old = stories.push(journey.story) > KEPT_STORIES ? stories.shift() : undefined;
      if (old?.mobiles.some(({ imsi }) => imsi === show)) stories.push(old);
      done++;
      onProgress?.(done);
    }
  };
  await world.start();
  outside.faultRate = world.setting.faultRate;
  const storms = world.mscs.map((msc) => weather(world, msc, () => done < 0.95 * calls && findings.length === 0));
  await Promise.all([...storms, ...Array.from({ length: Math.min(calls, CONCURRENT_CALLS) }, caller)]);

  outside.faultRate = 0;
  for (const msc of world.mscs) await msc.shrink();
  for (let ms = 0; ms < SETTLING_MS && findings.length === 0 && (await leftovers(world)).length > 0; ms += STEP_MS) {
    await world.sleep(STEP_MS);
  }
  const left = findings.length === 0 ? await leftovers(world) : [];
  if (left.length > 0) {
    const imsis = await Promise.all(world.mscs.map((msc) => msc.imsisOfCalls()));
    const story = stories.find(({ mobiles }) => mobiles.some(({ imsi }) => imsis.flat().includes(imsi)));
    world.find('nothing left over', `${left.length} things remain: ${left.slice(0, 12).join(', ')}`, story);
  }
  return stories;
}

export async function simulate(options: SimulationOptions): Promise<Simulation> {
  const { seed, show } = options;
  const world = new World(options);
  const { clock, findings } = world;
  const start = clock.now();
  const age = (): void => void clock.after(AGE_MS, () => (world.outside.threads.age(), age()));
  age();
  const rounds = Math.ceil(options.calls / CONCURRENT_CALLS) * (options.handovers + 1);
  const stories = await clock.until(play(world, options), SETTLING_MS + rounds * PATIENCE_MS);
  const story = show
    ? stories.find(({ mobiles }) => mobiles.some(({ imsi }) => imsi === show))
    : findings.find((finding) => finding.story)?.story;
  return {
    seed,
    setting: world.setting,
    virtualSeconds: Math.round((clock.now() - start) / 1000),
    calls: world.calls.toJSON(),
    handovers: world.handovers.toJSON(),
    faults: world.faults.toJSON(),
    broken: findings.map(({ invariant, text, story }) => ({ invariant, text, imsi: story?.mobiles[0]?.imsi })),
    ladder:
      story &&
      ladderOf(
        story,
        world.mscs.map(({ config }) => config),
      ),
  };
}
