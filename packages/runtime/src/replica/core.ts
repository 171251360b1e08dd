import type { AnyActor, Level } from '../actor.ts';
import type { Journal } from '../address.ts';
import type { Performance, Report } from '../engine/outputs.ts';
import type { Sampler } from '../engine/trace.ts';
import { type Random, systemRandom } from '../random.ts';
import type { Clock, Service } from '../service.ts';
import { Telemetry, type TelemetryOptions } from '../telemetry/telemetry.ts';
import type { Backend, Host, JournalLimits } from './backend.ts';
import { systemClock } from './clock.ts';
import { Load } from './load.ts';
import { Questions } from './questions.ts';

const DEFAULT_LIMITS: JournalLimits = { entries: 64_000, maxAgeMs: 3_600_000 };

export interface CoreOptions<Config> extends TelemetryOptions {
  readonly services: readonly Service<Config>[];
  readonly config: Config;
  /** Begins the replica's id, for people to recognise it by: a pod's name, say. */
  readonly name?: string;
  readonly clock?: Clock;
  readonly random?: Random;
  readonly journalLimits?: (journal: Journal<unknown>, config: Config) => JournalLimits;
}

/** What the edges of one replica share. */
export class Core<Config> implements Host {
  readonly id: string;
  readonly clock: Clock;
  readonly random: Random;
  readonly sample: Sampler;
  readonly services: readonly string[];
  readonly actors: readonly AnyActor<unknown>[];
  readonly telemetry: Telemetry;
  readonly load: Load;
  readonly effects = new Map<string, (message: unknown) => void>();
  readonly reloadListeners: (() => void)[] = [];
  config: Config;
  backend!: Backend;
  questions!: Questions;
  readonly #journalLimits: CoreOptions<Config>['journalLimits'];

  constructor(options: CoreOptions<Config>) {
    const { services, clock = systemClock, random = systemRandom } = options;
    const name = options.name ?? (services.length === 1 ? services[0]!.name : 'replica');
    // The id becomes part of Redis keys and NATS subjects.
    this.id = `${name.slice(0, 63).replace(/[^\w-]/g, '-')}-${random(5).toString('hex')}`;
    this.clock = clock;
    this.random = random;
    this.config = options.config;
    this.actors = services.flatMap((service) => service.actors) as AnyActor<unknown>[];
    this.services = [...new Set(this.actors.map((actor) => actor.mailbox.service))];
    this.telemetry = new Telemetry(this.id, clock, random, options);
    this.sample = this.telemetry.sample;
    this.load = new Load(clock);
    this.#journalLimits = options.journalLimits;
  }

  get pressure(): number {
    return this.backend.pressure;
  }

  use(backend: Backend): void {
    this.backend = backend;
    this.questions = new Questions(this, backend);
  }

  logs(level: Level): boolean {
    return this.telemetry.logs.enabled(level);
  }

  limitsOf(journal: Journal<unknown>): JournalLimits {
    return this.#journalLimits?.(journal, this.config) ?? DEFAULT_LIMITS;
  }

  carryOut(output: Performance | Report): void {
    try {
      if (output.kind !== 'performance') return this.telemetry.report(output);
      const perform = this.effects.get(output.effect.name);
      if (perform === undefined) throw new Error(`nothing here performs the effect ${output.effect.name}`);
      perform(output.message);
    } catch (error) {
      this.telemetry.fault(error, { service: 'runtime' });
    }
  }
}
