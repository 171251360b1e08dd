import type { Journal, Outlet } from '../address.ts';
import type { Engine } from '../engine/engine.ts';
import type { Letter } from '../engine/outputs.ts';
import type { Backend, Host, PortEnd } from '../replica/backend.ts';
import { Followers } from '../replica/followers.ts';
import type { Noted, Port } from '../service.ts';
import * as measures from '../telemetry/measures.ts';
import type { Import } from './batch.ts';
import type { Context } from './context.ts';
import type { Wish } from './directory.ts';
import { Packer, targetOf, unpackNote } from './format.ts';
import { Health } from './health.ts';
import { Inspection } from './inspection.ts';
import type { LocalPort } from './ports.ts';
import { packPush, unpackPush, type Push } from './push.ts';
import { Shard } from './shard.ts';
import { WAITING, type Connection } from './store.ts';
import { createWriter } from './wire.ts';

/** How long a replica that stops waits for each of its last commits. */
const PATIENCE_MS = 3000;

/** One replica among several, on a store and a bus. */
export class SharedBackend extends Inspection implements Backend, Context {
  readonly host: Host;
  readonly engines: readonly Engine[];
  readonly shardCount: number;
  readonly packer = new Packer();
  readonly followers = new Followers();
  readonly ports = new Map<number, LocalPort>();
  announced = '{}';
  readonly #connection: Connection;
  readonly #health: Health;
  readonly #shards: readonly Shard[];
  readonly #writer = createWriter();
  #phase: 'attaching' | 'serving' | 'draining' | 'leaving' = 'attaching';
  #joined = false;
  #portCount = 0;

  constructor(host: Host, connection: Connection) {
    const { store, bus } = connection;
    super(store);
    this.host = host;
    this.shardCount = store.shards.length;
    this.#connection = connection;
    this.#health = new Health(host.telemetry, connection);
    this.#shards = store.shards.map((shard, index) => new Shard(this, index, shard));
    this.engines = this.#shards.map(({ session }) => session.engine);
    this.#declareMeasures();
    bus?.open(host.id, {
      receive: (payload) => this.#receive(payload),
      changed: (up, cause) => {
        this.#health.busChanged(up, cause);
        for (const shard of this.#shards) shard.poll();
      },
    });
    this.#review();
  }

  get pressure(): number {
    return Math.max(this.host.load.pressure, this.#shards[0]!.session.membership.pressure);
  }

  get busUp(): boolean {
    return this.#health.busUp;
  }

  get wish(): Wish | undefined {
    if (this.#phase === 'leaving') return undefined;
    return {
      services: this.#phase === 'serving' ? this.host.services : [],
      follows: [...this.followers.journals.keys()],
      ports: Array.from(this.ports.values(), ({ id, end, routes }) => ({
        id,
        outlet: end.outlet.name,
        routes: [...routes],
      })),
    };
  }

  get leaving(): boolean {
    return this.#phase === 'leaving';
  }

  start(): void {
    this.#phase = 'serving';
    this.#review();
    void Promise.all(this.#shards.map((shard) => shard.settled(false))).then(() => (this.#joined = true));
  }

  inject(letter: Letter): boolean {
    return this.#shards[letter.lane % this.shardCount]!.inject(letter);
  }

  openPort(end: PortEnd): Port {
    const port: LocalPort = { id: ++this.#portCount, end, routes: new Map(), paused: false, closed: false };
    this.ports.set(port.id, port);
    return {
      serve: (routes) => {
        port.routes = new Map(routes);
        this.#review();
      },
      pause: (paused) => {
        if (port.paused && !paused) for (const shard of this.#shards) shard.poll();
        port.paused = paused;
      },
      close: async () => {
        this.ports.delete(port.id);
        await this.#settle(false);
        port.closed = true;
      },
    };
  }

  /** This replica's own ports count as they are now, and the others' as the directory has them. */
  isServed({ name }: Outlet<unknown>, route: string): boolean {
    for (const { end, routes } of this.ports.values()) if (end.outlet.name === name && routes.has(route)) return true;
    const { routes, readers } = this.#shards[0]!.session.membership.directory;
    return routes.get(targetOf(name, route))?.some((inbox) => readers.get(inbox) !== this.host.id) ?? false;
  }

  follow<M>(journal: Journal<M>, listener: (noted: Noted<M>) => void): () => void {
    const stop = this.followers.add(journal, listener);
    this.#review();
    return () => {
      stop();
      this.#review();
    };
  }

  announce(topic: string, value: unknown): void {
    this.announced = JSON.stringify({ ...JSON.parse(this.announced), [topic]: value });
    this.#shards[0]!.poll();
  }

  unready(): string | undefined {
    return this.#health.unready() ?? (this.#joined ? undefined : 'joining the other replicas');
  }

  async drain(): Promise<void> {
    this.#phase = 'draining';
    await this.#settle(false);
  }

  async leave(): Promise<void> {
    this.ports.clear();
    await this.#settle(true);
    this.#phase = 'leaving';
    await this.#settle(false);
  }

  async close(): Promise<void> {
    for (const shard of this.#shards) {
      shard.close();
      this.host.telemetry.drop('doubt', shard.session.intake.injected.length);
    }
    await Promise.all([this.#connection.bus?.close(), this.#connection.store.close()]);
  }

  push(member: string, push: Push): void {
    if (this.busUp) this.#connection.bus!.send(member, packPush(push, this.#writer));
  }

  forward(shard: number, parcels: Import['parcels']): Promise<void> {
    return this.#shards[shard]!.import(parcels);
  }

  storeChanged(shard: number, error?: unknown): void {
    this.#health.storeChanged(shard, error);
  }

  #receive(payload: Buffer): void {
    try {
      const push = unpackPush(payload);
      if (push === undefined) return;
      this.#shards[push.shard]?.receive(push);
      for (const { journal, note } of push.notes) {
        const followed = this.followers.journals.get(journal);
        if (followed !== undefined) this.followers.tell(journal, unpackNote(followed.journal.codec, note as Buffer));
      }
    } catch (error) {
      this.host.telemetry.drop('undeliverable', 1, { from: 'NATS', cause: String(error) });
    }
  }

  #review(): void {
    for (const shard of this.#shards) shard.review();
  }

  /** Waits until the store has the replica's wish, unless the store is away. */
  async #settle(flushed: boolean): Promise<void> {
    this.#review();
    if (!this.#health.storeUp) return;
    await new Promise<void>((resolve) => {
      const cancel = this.host.clock.after(PATIENCE_MS, resolve);
      void Promise.all(this.#shards.map((shard) => shard.settled(flushed))).then(() => (cancel(), resolve()));
    });
  }

  #declareMeasures(): void {
    const { metrics } = this.host.telemetry;
    for (const counter of [measures.commits, measures.reloads, measures.evictions]) metrics.declare(counter, []);
    for (const reason of ['stale', 'fenced', 'rolled_back', 'alive']) metrics.declare(measures.refusals, [reason]);
    metrics.collect(measures.waiting, (set) => {
      // Routes come from outside, so they are no labels.
      for (const [list, size] of this.#shards.flatMap(({ session }) => Object.entries(session.waiting))) {
        set(size, list.slice(WAITING.length).split('/')[0]!);
      }
    });
  }
}
