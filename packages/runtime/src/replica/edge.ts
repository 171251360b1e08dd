import type { Attributes, Level } from '../actor.ts';
import { type Codec, type Effect, type Journal, type Key, type Mailbox, type Outlet } from '../address.ts';
import { letter, type Emission } from '../engine/outputs.ts';
import { checkedLaneOf } from '../engine/step.ts';
import { acceptTrace, isSampled } from '../engine/trace.ts';
import type { Counter, Gauge, Histogram } from '../measures.ts';
import type { Clock, Edge, Noted, Port, ReplicaInfo, Stored } from '../service.ts';
import type { Collect } from '../telemetry/metrics.ts';
import type { Core } from './core.ts';

/** One service's view of its replica. What the service's callbacks throw is logged and counted under its name. */
export class ServiceEdge<Config> implements Edge<Config> {
  readonly clock: Clock;
  readonly replica: string;
  readonly #core: Core<Config>;
  readonly #service: string;

  constructor(core: Core<Config>, service: string) {
    this.clock = core.clock;
    this.replica = core.id;
    this.#core = core;
    this.#service = service;
  }

  get config(): Config {
    return this.#core.config;
  }

  get pressure(): number {
    return this.#core.pressure;
  }

  inject<M>(to: Mailbox<M>, key: Key, message: M, traceparent?: string): boolean {
    if (this.#core.backend.inject(letter(to, key, checkedLaneOf(key), message, acceptTrace(traceparent)))) return true;
    this.#core.telemetry.drop('queue_full', 1);
    return false;
  }

  ask<M, R>(
    to: Mailbox<M>,
    key: Key,
    replies: Outlet<R>,
    message: (replyTo: string) => M,
    traceparent?: string,
  ): Promise<R> {
    return this.#core.questions.ask(replies, (replyTo) => this.inject(to, key, message(replyTo), traceparent));
  }

  openPort<M>(outlet: Outlet<M>, name: string, deliver: (message: M, route: string, lane: number) => void): Port {
    return this.#core.backend.openPort({
      outlet,
      name,
      deliver: (emission) => {
        const { message, route, lane, trace } = emission;
        try {
          deliver(message as M, route, lane);
          if (trace !== undefined && isSampled(trace)) this.#recordDelivery(emission, trace, name);
        } catch (error) {
          this.#core.telemetry.fault(error, { service: this.#service, trace });
        }
      },
    });
  }

  isServed(outlet: Outlet<unknown>, route: string): boolean {
    return this.#core.backend.isServed(outlet, route);
  }

  onEffect<M>(effect: Effect<M>, perform: (message: M) => void): void {
    this.#core.effects.set(effect.name, this.#guarded(perform) as (message: unknown) => void);
  }

  read<S>(of: Mailbox<unknown>, record: Codec<S>, key: Key): Promise<Stored<S> | undefined> {
    return this.#core.backend.read(of, record, key);
  }

  scan<S>(of: Mailbox<unknown>, record: Codec<S>): AsyncIterable<Stored<S>> {
    return this.#core.backend.scan(of, record);
  }

  async recall<M>(journal: Journal<M>, lane?: number): Promise<Noted<M>[]> {
    const { entries, maxAgeMs } = this.#core.limitsOf(journal);
    const since = this.clock.now() - maxAgeMs;
    return (await this.#core.backend.recall(journal, entries, lane))
      .filter(({ at }) => at > since)
      .sort((a, b) => a.at - b.at);
  }

  follow<M>(journal: Journal<M>, listener: (noted: Noted<M>) => void): () => void {
    return this.#core.backend.follow(journal, this.#guarded(listener));
  }

  announce(topic: string, value: unknown): void {
    this.#core.backend.announce(topic, value);
  }

  replicas(): Promise<ReplicaInfo[]> {
    return this.#core.backend.replicas();
  }

  count(counter: Counter, ...labels: string[]): void {
    this.#core.telemetry.metrics.add(counter, labels);
  }

  declare(measure: Counter | Histogram, ...labels: string[]): void {
    this.#core.telemetry.metrics.declare(measure, labels);
  }

  gauge(gauge: Gauge, collect: Collect): void {
    this.#core.telemetry.metrics.collect(gauge, collect);
  }

  log(level: Level, text: string, fields?: Attributes): void {
    const { logs } = this.#core.telemetry;
    if (logs.admit(level, text)) logs.print(level, text, { service: this.#service, ...fields });
  }

  onReload(listener: () => void): void {
    this.#core.reloadListeners.push(this.#guarded<void>(listener));
  }

  #guarded<T>(callback: (value: T) => void): (value: T) => void {
    return (value) => {
      try {
        callback(value);
      } catch (error) {
        this.#core.telemetry.fault(error, { service: this.#service });
      }
    };
  }

  #recordDelivery({ to, route, at }: Emission, trace: string, port: string): void {
    this.#core.telemetry.report({
      kind: 'span',
      service: this.#service,
      key: route,
      trace,
      root: false,
      name: `deliver ${to.name}`,
      attributes: { 'baton.route': route, 'baton.port': port },
      since: at,
      until: Math.max(at, this.clock.now()),
      failed: false,
    });
  }
}
