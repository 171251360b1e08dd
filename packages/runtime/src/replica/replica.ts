import { EmbeddedBackend } from '../embedded/backend.ts';
import type { Attachment, Edge, Service } from '../service.ts';
import { SharedBackend } from '../shared/backend.ts';
import type { NatsOptions, RedisOptions } from '../shared/options.ts';
import type { Connector } from '../shared/store.ts';
import type { Backend } from './backend.ts';
import { Core, type CoreOptions } from './core.ts';
import { ServiceEdge } from './edge.ts';
import { watchVitals } from './vitals.ts';

export interface Servers {
  readonly redis: RedisOptions;
  /** Without it, replicas poll Redis for each other's messages. */
  readonly nats?: NatsOptions;
}

export interface ReplicaOptions<Config> extends CoreOptions<Config> {
  /** Left out, records and messages stay in this replica's memory. */
  readonly store?: Servers | Connector;
}

export interface Replica<Config> extends Edge<Config> {
  /** Steps and edges see the new configuration from now on. */
  reload(config: Config): void;
  /** Why it cannot do its work, if it cannot. */
  unready(): string | undefined;
  /** In Prometheus's text format. */
  metrics(): Promise<string>;
  /** Hands its lanes to other replicas, closes its services, commits what was injected, and leaves. */
  stop(): Promise<void>;
}

class RunningReplica<Config> extends ServiceEdge<Config> implements Replica<Config> {
  readonly #core: Core<Config>;
  readonly #attachments: { readonly service: string; readonly attachment: Attachment }[] = [];
  #stopped: Promise<void> | undefined;

  constructor(core: Core<Config>) {
    super(core, 'runtime');
    this.#core = core;
  }

  async attach(service: Service<Config>): Promise<void> {
    const attachment = await service.attach?.(new ServiceEdge(this.#core, service.name));
    if (attachment) this.#attachments.push({ service: service.name, attachment });
  }

  reload(config: Config): void {
    this.#core.config = config;
    for (const listener of this.#core.reloadListeners) listener();
  }

  unready(): string | undefined {
    if (this.#stopped !== undefined) return 'stopping';
    const reasons = [this.#core.backend, ...this.#attachments.map(({ attachment }) => attachment)];
    return reasons.map((part) => part.unready?.()).find((reason) => reason !== undefined);
  }

  metrics(): Promise<string> {
    return this.#core.telemetry.metrics.text();
  }

  stop(): Promise<void> {
    return (this.#stopped ??= this.#stop());
  }

  async #stop(): Promise<void> {
    const { backend, telemetry, questions, load } = this.#core;
    await backend.drain();
    for (const { service, attachment } of this.#attachments.toReversed()) {
      try {
        await attachment.close?.();
      } catch (error) {
        telemetry.fault(error, { service });
      }
    }
    await backend.leave();
    await backend.close();
    questions.close();
    load.stop();
    await telemetry.close();
  }
}

async function openBackend<Config>(core: Core<Config>, { store }: ReplicaOptions<Config>): Promise<Backend> {
  if (store === undefined) return new EmbeddedBackend(core);
  if ('connect' in store) return new SharedBackend(core, store.connect());
  // The clients take a while to load, and the embedded store needs neither.
  const [{ RedisStore }, { NatsBus }] = await Promise.all([import('../redis/store.ts'), import('../nats.ts')]);
  const bus = store.nats && new NatsBus(store.nats, store.redis.prefix);
  return new SharedBackend(core, { store: await RedisStore.open(store.redis), bus });
}

/**
 * Resolves once every service is attached, and rejects with the error of one that could not be. It does not wait for
 * a shared store: `unready` tells when that has been joined.
 */
export async function startReplica<Config>(options: ReplicaOptions<Config>): Promise<Replica<Config>> {
  const core = new Core(options);
  await core.telemetry.openExporter(core.id);
  core.use(await openBackend(core, options));
  watchVitals(core, core.backend);
  const replica = new RunningReplica(core);
  try {
    for (const service of options.services) await replica.attach(service);
  } catch (error) {
    await replica.stop();
    throw error;
  }
  core.backend.start();
  return replica;
}
