// Three MSCs with their radios, as a seed has them, and what is found while they run.
import { type Config, defineConfig } from '@baton/config';
import { openEndpoint, virtualNetwork } from '@baton/gateway';
import { VirtualClock } from '@baton/runtime/testing';
import { Dice } from '../dice.ts';
import { labNetwork, type NetworkOptions, SITES } from '../network/plan.ts';
import { emulate } from '../network/radios.ts';
import { Air } from '../radio/air.ts';
import type { Violation } from '../radio/types.ts';
import { Tally } from '../tally.ts';
import { Deployment, type LAYOUTS } from './deployment.ts';
import { Outside } from './outside.ts';
import { adapter, LENT_TWICE, type Plant } from './probes.ts';
import type { Story } from './story.ts';

export type Invariant =
  | 'one serving side'
  | 'one owner'
  | 'DTAP once and in order'
  | 'no drop without a cause'
  | 'the expected outcome'
  | 'correct messages'
  | 'no faults'
  | 'nothing left over';

export interface Finding {
  readonly invariant: Invariant;
  readonly text: string;
  readonly story: Story | undefined;
}

export interface WorldOptions {
  readonly seed: number;
  readonly calls: number;
  readonly plant?: Plant;
}

/** What a seed chooses. */
export interface Setting {
  /** One MSC has this layout and these shards. The other two have the layout `others`, on one shard. */
  readonly msc: string;
  readonly layout: keyof typeof LAYOUTS;
  readonly shards: 1 | 4;
  readonly others: 'together' | 'embedded';
  /** The highest that MSC c speaks. With version 1 its BSC with circuits is of phase 1. */
  readonly mapVersion: 1 | 2 | 3;
  readonly keys: boolean;
  /** So few numbers and circuits that they run out, and are used again at once. */
  readonly scarce: boolean;
  readonly faultRate: number;
}

/** From a handover command to the mobile's first burst in the new cell. */
const RADIO_GAP_MS = 600;

function choose(dice: Dice): Setting {
  const mapVersion = dice.pick([3, 3, 3, 3, 2, 1] as const);
  const layout = dice.weighted({ together: 3, halves: 2, apart: 1 });
  const shards = layout === 'together' && dice.chance(0.3) ? 4 : 1;
  return {
    msc: `msc-${dice.pick(SITES)}`,
    layout,
    shards,
    others: layout === 'together' && shards === 1 && dice.chance(0.4) ? 'together' : 'embedded',
    mapVersion,
    keys: mapVersion === 1 || dice.chance(0.5),
    scarce: dice.chance(0.2),
    faultRate: dice.pick([0.0005, 0.001, 0.002, 0.005]),
  };
}

function networkOf({ mapVersion, keys, scarce }: Setting, subscribers: number): NetworkOptions {
  return {
    subscribers,
    keys,
    mapVersions: { c: mapVersion },
    phase1: mapVersion === 1 ? ['bsc-c'] : [],
    circuits: 2000,
    trunkCircuits: scarce ? 100 : 2000,
    handoverNumbers: scarce ? 30 : 1000,
    links: (site) => [{ name: 'stp', transport: 'tcp', listen: `msc-${site}:2905`, heartbeat: false }],
    // Every other timer is the default, so that what only a 38-hour timer would clear counts as left over.
    overrides: () => ({ timers: { implicitDetach: '2m', purgeVisitor: '10s' }, history: { size: 0 } }),
  };
}

export class World {
  readonly clock = new VirtualClock();
  readonly dice: Dice;
  readonly setting: Setting;
  readonly air: Air;
  readonly outside: Outside;
  readonly mscs: readonly Deployment[];
  readonly findings: Finding[] = [];
  readonly faults = new Tally();
  readonly calls = new Tally();
  readonly handovers = new Tally();
  readonly #transports = virtualNetwork(this.clock, 2);

  constructor({ seed, calls, plant }: WorldOptions) {
    const { clock } = this;
    const dice = (this.dice = new Dice(seed));
    const setting = (this.setting = choose(dice));
    this.outside = new Outside(clock, dice, this.faults);
    this.air = new Air({
      clock,
      timers: { access: RADIO_GAP_MS },
      onViolation: (violation) => this.#violation(violation),
    });
    this.mscs = labNetwork(networkOf(setting, 2 * calls)).map(
      (settings) =>
        new Deployment({
          ...(settings.msc.name === setting.msc ? setting : { layout: setting.others, shards: 1 }),
          config: defineConfig(settings),
          clock,
          dice,
          transports: this.#transports,
          adapt: adapter(plant),
          onFault: (text) => this.find(text.endsWith(LENT_TWICE) ? 'one owner' : 'no faults', text),
        }),
    );
    for (const { store } of this.mscs) store.fence = plant !== 'no-fence';
  }

  async start(): Promise<void> {
    for (const msc of this.mscs) {
      await msc.start();
      await this.#attach(msc.config);
    }
    await this.sleep(2000);
  }

  find(invariant: Invariant, text: string, story?: Story): void {
    story?.log.push(`BROKEN: ${text}`);
    this.findings.push({ invariant, text, story });
  }

  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => this.clock.after(ms, resolve));
  }

  async #attach(config: Config): Promise<void> {
    const { outside, clock, air } = this;
    const endpoint = await openEndpoint({
      link: { connect: config.links[0]!.listen },
      pointCodes: this.mscs.flatMap(({ config }) => [config.msc, ...config.ran].map(({ pointCode }) => pointCode)),
      transports: this.#transports,
      clock,
      received: (data) => outside.carry(data),
    });
    outside.receivers.set(config.msc.pointCode, (data) => endpoint.send(data));
    for (const ran of config.ran) {
      const network = emulate(air, config, ran, (data) => outside.carry(data));
      network.admission = () => outside.current?.story?.admissions.shift() ?? {};
      outside.receivers.set(ran.pointCode, ({ userData }) => network.receive(userData));
    }
  }

  #violation({ kind, seenBy, text, holder }: Violation): void {
    const story = this.outside.threads.stories.get(seenBy) ?? this.outside.current?.story;
    // What follows a lost or repeated message may be out of turn, or be half a message, through no fault of the MSC.
    if (['order', 'syntax', 'circuit'].includes(kind) && this.outside.current?.disturbed) return;
    // The BSC has missed the clearing of the circuit's last call, and so refuses this one.
    if (
      holder !== undefined &&
      this.outside.threads.ofConnection(this.air.network(seenBy).pointCode, holder)?.disturbed
    ) {
      story?.disturbances.set('refused', this.clock.now());
      return this.faults.add('circuit still held after a lost clearing');
    }
    if ((kind === 'order' || kind === 'command') && (story?.disturbed || story?.vanished)) return;
    this.find(kind === 'circuit' ? 'one owner' : 'correct messages', `${seenBy}: ${text}`, story);
  }
}
