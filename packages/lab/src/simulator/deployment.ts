// One MSC's replicas on a store in memory, and the ways in which they fail.
import type { Config } from '@baton/config';
import { Call, calls, type Service } from '@baton/contracts';
import type { Transports } from '@baton/gateway';
import { SERVICE_NAMES, type ServiceName, servicesNamed } from '@baton/msc';
import { type Replica, startReplica } from '@baton/runtime/host';
import { type MemoryNode, MemoryStore, seededRandom, type VirtualClock } from '@baton/runtime/testing';
import type { Dice } from '../dice.ts';
import { seriesOf } from '../stage/leftovers.ts';

const STATEFUL = SERVICE_NAMES.filter((name) => name !== 'gateway');

/** The services of each kind of replica. There are two of each kind, and one gateway. */
export const LAYOUTS = {
  /** One process with the embedded store, which nothing but the outside world troubles. */
  embedded: [],
  together: [STATEFUL],
  halves: [
    ['map', 'orchestrator', 'vlr'],
    ['interworking', 'bearer', 'anchor'],
  ],
  apart: STATEFUL.map((name) => [name]),
} as const satisfies Record<string, readonly (readonly ServiceName[])[]>;

export interface DeploymentOptions {
  readonly config: Config;
  readonly clock: VirtualClock;
  readonly transports: Transports;
  readonly dice: Dice;
  readonly layout: keyof typeof LAYOUTS;
  readonly shards: 1 | 4;
  readonly adapt: (service: Service) => Service;
  readonly onFault: (text: string) => void;
}

interface Member {
  readonly services: readonly ServiceName[];
  readonly node: MemoryNode;
  readonly replica: Replica<Config>;
}

export class Deployment {
  readonly config: Config;
  readonly store: MemoryStore;
  /** When it last had a fault that holds messages up. */
  troubledAt = -Infinity;
  readonly #options: DeploymentOptions;
  readonly #members: Member[] = [];

  constructor(options: DeploymentOptions) {
    const { clock, dice, shards } = options;
    this.config = options.config;
    this.store = new MemoryStore({ clock, seed: dice.seed(), shards, maxDelayMs: 24 });
    this.#options = options;
  }

  get replicated(): boolean {
    return this.#options.layout !== 'embedded';
  }

  async start(): Promise<void> {
    const kinds: readonly (readonly ServiceName[])[] = LAYOUTS[this.#options.layout];
    const first = this.replicated ? (['gateway'] as const) : SERVICE_NAMES;
    for (const services of [first, ...kinds, ...kinds]) this.#members.push(await this.#launch(services));
  }

  /** Each of these resolves when the replica is back, or another is in its place. */
  readonly faults = {
    'replica killed': () => this.#replace(({ node }) => node.kill()),
    'replica drained': () => this.#replace(({ replica }) => replica.stop()),
    'replica frozen': async (): Promise<void> => {
      const { node } = this.#victim();
      node.freeze();
      await this.#pause(100, 3000);
      node.thaw();
    },
    'bus down': async (): Promise<void> => {
      for (const { node } of this.#members) node.cutBus(true);
      await this.#pause(100, 2000);
      for (const { node } of this.#members) node.cutBus(false);
    },
  };

  /** Leaves one replica for all but the gateway, so that waiting for the longest timers costs little. */
  async shrink(): Promise<void> {
    if (!this.replicated) return;
    const last = await this.#launch(STATEFUL);
    for (const { replica } of this.#members.splice(1, Infinity, last)) await replica.stop();
  }

  /** Its records and undelivered messages. */
  async leftovers(): Promise<string[]> {
    if (this.replicated) return this.store.leftovers();
    const records = seriesOf(await this.#members[0]!.replica.metrics(), 'baton_records');
    return records.map(([mailbox, count]) => `${mailbox} (${count})`);
  }

  async imsisOfCalls(): Promise<string[]> {
    const imsis: string[] = [];
    for await (const { state } of this.#members[0]!.replica.scan(calls, Call)) imsis.push(state.profile?.imsi ?? '');
    return imsis;
  }

  #victim(): Member {
    return this.#options.dice.pick(this.#members.slice(1));
  }

  async #replace(end: (member: Member) => Promise<void> | void): Promise<void> {
    const member = this.#victim();
    await end(member);
    await this.#pause(0, 3000);
    this.#members[this.#members.indexOf(member)] = await this.#launch(member.services);
  }

  #pause(leastMs: number, mostMs: number): Promise<void> {
    const { clock, dice } = this.#options;
    return new Promise((resolve) => clock.after(dice.between(leastMs, mostMs), resolve));
  }

  async #launch(services: readonly ServiceName[]): Promise<Member> {
    const { config, transports, dice, adapt, onFault } = this.#options;
    const node = this.store.node();
    const replica = await startReplica({
      config,
      services: servicesNamed(services, { transports }).map(adapt),
      store: this.replicated ? node : undefined,
      clock: node.clock,
      random: seededRandom(dice.seed()),
      env: {},
      logLevel: 'error',
      journalLimits: () => ({ entries: 0, maxAgeMs: 1 }),
      writeLog(line) {
        const { error, service } = JSON.parse(line) as { error?: string; service?: string };
        if (error !== undefined) onFault(`${service} of ${config.msc.name}: ${error}`);
      },
    });
    return { services, node, replica };
  }
}
