import { LANES } from '../address.ts';
import type { Engine } from '../engine/engine.ts';
import type { Context } from './context.ts';
import { Directory, revise, type Member } from './directory.ts';
import { Inbox } from './inbox.ts';
import type { Loader } from './loader.ts';
import { LEASE_MS, type Findings } from './store.ts';

/** One replica's place in one shard's directory: its lanes, its inboxes, and what it knows of the others. */
export class Membership {
  directory = Directory.parse(undefined);
  /** Undefined until it has joined, and again after a doubt. */
  own: Member | undefined;
  inbox = new Inbox('');
  /** By port id. */
  portInboxes = new Map<number, Inbox>();
  /** The directory may differ from what this replica wants. */
  outdated = true;
  /** The highest among the others. */
  pressure = 0;
  /**
   * Messages may pass in memory only once the inbox is consumed up to here, or they would overtake earlier ones.
   * Infinity from gaining lanes until the next commit has told where the inbox ends.
   */
  barrier = Infinity;
  #lapsed: string[] = [];
  #graceUntil = 0;
  readonly #context: Context;
  readonly #shard: number;
  readonly #engine: Engine;
  readonly #loader: Loader;

  constructor(context: Context, shard: number, engine: Engine, loader: Loader) {
    this.#context = context;
    this.#shard = shard;
    this.#engine = engine;
    this.#loader = loader;
  }

  get others(): string[] {
    return this.directory.members.map(({ id }) => id).filter((id) => id !== this.#context.host.id);
  }

  propose(): ReturnType<typeof revise> {
    const { host, wish, shardCount } = this.#context;
    const shard = this.#shard;
    const evicted = this.#lapsed;
    this.#lapsed = [];
    this.outdated = false;
    return revise(this.directory, {
      id: host.id,
      wish,
      afresh: this.own === undefined,
      evicted,
      version: host.random(6).toString('hex'),
      shard,
      lanes: Array.from({ length: LANES / shardCount }, (_, i) => shard + i * shardCount),
    });
  }

  /** Takes in another replica's change. False if it leaves this one without something that it has been using. */
  learn(directory: Directory): boolean {
    const { own } = this;
    const listed = directory.member(this.#context.host.id);
    this.directory = directory;
    this.outdated = true;
    if (own === undefined) return true;
    const keeps = ([service, lanes]: [string, number[]]): boolean =>
      lanes.every((lane) => listed?.lanes[service]?.includes(lane));
    if (listed?.inbox !== own.inbox || !Object.entries(own.lanes).every(keeps)) return false;
    this.adopt(directory);
    return true;
  }

  adopt(directory: Directory): void {
    const own = directory.member(this.#context.host.id);
    this.directory = directory;
    this.own = own;
    if (own === undefined) return;
    if (own.inbox !== this.inbox.name) {
      this.inbox = new Inbox(own.inbox);
      this.barrier = Infinity;
    }
    const known = this.portInboxes;
    this.portInboxes = new Map(
      own.ports.map(({ id, inbox }) => [id, known.get(id)?.name === inbox ? known.get(id)! : new Inbox(inbox)]),
    );
    for (const partitions of this.#engine.partitions.values()) {
      const lanes = new Set(own.lanes[partitions[0]!.actor.mailbox.service]);
      for (const partition of partitions) {
        if (partition.owned === lanes.has(partition.lane)) continue;
        if (partition.owned) this.#loader.lose(partition);
        else this.#loader.gain(partition);
        this.barrier = Infinity;
      }
    }
  }

  reset(): void {
    this.own = undefined;
    this.outdated = true;
    this.inbox = new Inbox('');
    this.portInboxes = new Map();
    this.#lapsed = [];
    this.#loader.reset();
  }

  /** This replica's own lease has lapsed, so the fault may have been the store's: the others get time to renew. */
  forgive(): void {
    this.#graceUntil = this.#context.host.clock.now() + LEASE_MS;
  }

  surveyed(members: readonly string[], { leases = {} }: Findings): void {
    this.pressure = Math.max(0, ...Object.values(leases));
    if (this.#context.host.clock.now() < this.#graceUntil) return;
    this.#lapsed = members.filter((id) => leases[id] === undefined);
    this.outdated ||= this.#lapsed.length > 0;
  }

  inboxNamed(name: string): Inbox | undefined {
    if (name === this.inbox.name) return this.inbox;
    for (const inbox of this.portInboxes.values()) if (inbox.name === name) return inbox;
    return undefined;
  }
}
