// A deployment on some store, with the same handles for all of them.
import { setTimeout as sleep } from 'node:timers/promises';
import { startReplica, systemClock } from '../src/host.ts';
import { MemoryStore, seededRandom, VirtualClock } from '../src/testing.ts';
import { backService, frontService, wire } from './actors.ts';

class World {
  replicas = [];
  logs = [];
  spans = [];
  /** What the ports that `listen` opened have been given. */
  heard = [];

  async start(services, options = {}) {
    const replica = await startReplica({
      services,
      config: {},
      env: {},
      writeLog: (line) => this.logs.push(JSON.parse(line)),
      spans: { record: (span) => this.spans.push(span) },
      ...this.options(),
      ...options,
    });
    this.replicas.push(replica);
    return replica;
  }

  /** Both services and an edge, in one replica or in one each. Resolves with the edge once all are ready. */
  async deploy(options) {
    if (!this.together) for (const service of [frontService, backService]) await this.start([service], options);
    const edge = await this.start(this.together ? [frontService, backService] : [], options);
    await this.ready();
    return edge;
  }

  ready() {
    return this.until(() => this.replicas.every((replica) => [undefined, 'stopping'].includes(replica.unready())));
  }

  listen(replica, routes, name = 'port') {
    const port = replica.openPort(wire, name, (message, route, lane) =>
      this.heard.push({ ...message, route, lane, port: name }),
    );
    port.serve(new Map(Object.entries(routes)));
    return port;
  }

  hear(count) {
    return this.until(() => this.heard.length >= count);
  }

  async until(condition, limitMs = 20_000) {
    for (const end = this.clock.now() + limitMs; !(await this.wait(condition())); await this.sleep(5)) {
      if (this.clock.now() > end) throw new Error(`timed out: ${condition}\n${JSON.stringify(this.logs.slice(-5))}`);
    }
  }

  /** The sum of a metric's series that begin so, over all replicas. */
  async metric(series, replicas = this.replicas) {
    const lines = (await Promise.all(replicas.map((replica) => replica.metrics()))).join('\n').split('\n');
    return lines
      .filter((line) => line.startsWith(series))
      .reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
  }

  async stop() {
    await this.wait(Promise.all(this.replicas.map((replica) => replica.stop())));
  }
}

export class VirtualWorld extends World {
  clock = new VirtualClock();
  nodes = new Map();

  /** Embedded without `store`, the options of a MemoryStore. */
  constructor({ store, together = !store, seed = 1 } = {}) {
    super();
    this.together = together;
    this.random = seededRandom(seed);
    this.store = store && new MemoryStore({ clock: this.clock, seed, ...store });
  }

  options() {
    return { clock: this.clock, random: this.random };
  }

  async start(services, options) {
    const node = this.store?.node();
    const replica = await super.start(services, { ...(node && { store: node, clock: node.clock }), ...options });
    this.nodes.set(replica, node);
    return replica;
  }

  async stop() {
    this.replicas = this.replicas.filter((replica) => this.nodes.get(replica)?.state !== 'dead');
    await super.stop();
  }

  sleep(ms) {
    return this.clock.run(ms);
  }

  wait(promise) {
    return this.clock.until(Promise.resolve(promise));
  }
}

let deployments = 0;

export class RealWorld extends World {
  clock = systemClock;
  sleep = sleep;

  constructor({ redis, nats, together = false }) {
    super();
    this.together = together;
    this.servers = { redis: { prefix: `test:${++deployments}`, ...redis }, nats };
  }

  options() {
    return { store: this.servers };
  }

  wait(promise) {
    return promise;
  }
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export const range = (length) => Array.from({ length }, (_, i) => i);

/** For each key, the `n` of its messages in the order in which they were heard. */
export function byKey(heard, field = 'n') {
  const sequences = {};
  for (const message of heard) (sequences[message.key] ??= []).push(message[field]);
  return sequences;
}
