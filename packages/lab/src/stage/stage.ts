// Whole MSCs among emulated radio networks. The lab is their transfer point: each MSC has one M3UA link, and it leads
// here. So every message is seen once and in order, wherever the MSCs run.
import { type Config, defineConfig } from '@baton/config';
import { type Endpoint, openEndpoint, type Transports } from '@baton/gateway';
import type { ProtocolData } from '@baton/protocols/m3ua';
import type { Clock } from '@baton/runtime';
import { systemClock } from '@baton/runtime/host';
import { Mobile } from '../mobile/mobile.ts';
import {
  type NetworkOptions,
  type RadioName,
  settingsOf,
  type Site,
  siteOf,
  sitesOf,
  subscriberOf,
} from '../network/plan.ts';
import { emulate } from '../network/radios.ts';
import { Air } from '../radio/air.ts';
import type { Timers, Violation } from '../radio/types.ts';
import { inProcess, type LaunchedMsc, type Launcher } from './launch.ts';
import { Monitor, type WireMessage } from './monitor.ts';

export interface StageOptions {
  readonly network?: Omit<NetworkOptions, 'links' | 'host' | 'firstPort'>;
  /** By default in this process, on `clock` and `transports`. */
  readonly launch?: Launcher;
  readonly clock?: Clock;
  readonly transports?: Transports;
  /** Those of the emulators. */
  readonly timers?: Partial<Timers>;
  /** How long any one thing is waited for. By default 10 s. */
  readonly patienceMs?: number;
  /** Sees each message before its receiver does. */
  onMessage?(message: WireMessage): void;
  /** Without it, the first violation fails whatever is being waited for. */
  onViolation?(violation: Violation): void;
}

interface Node {
  readonly name: string;
  deliver(data: ProtocolData): void;
}

const LOOPBACK = '127.0.0.1';
const POLL_MS = 2;

/** Finer than a millisecond, and never runs backwards. */
const fineClock: Clock = { ...systemClock, now: () => performance.timeOrigin + performance.now() };

export const violationText = ({ kind, seenBy, text }: Violation): string => `${seenBy} saw a fault of ${kind}: ${text}`;

export class Stage {
  readonly air: Air;
  readonly monitor: Monitor;
  /** By name. */
  readonly mscs = new Map<string, LaunchedMsc>();
  readonly violations: Violation[] = [];
  /** Each sees every message before its receiver does. */
  readonly listeners = new Set<(message: WireMessage) => void>();
  readonly #options: StageOptions;
  readonly #nodes = new Map<number, Node>();
  readonly #endpoints: Endpoint[] = [];
  readonly #subscribers = { a: 0, b: 0, c: 0 };

  constructor(options: StageOptions) {
    const onViolation = (violation: Violation): void =>
      options.onViolation ? options.onViolation(violation) : void this.violations.push(violation);
    this.#options = options;
    this.air = new Air({ clock: options.clock ?? fineClock, timers: options.timers, onViolation });
    this.monitor = new Monitor(onViolation);
    this.listeners.add((message) => options.onMessage?.(message));
  }

  /** Resolves once every radio network has answered its MSC's RESET. Call `close` also if it fails. */
  async open(): Promise<void> {
    const inStep = new Set<string>();
    const listener = ({ from, label }: WireMessage): unknown => label === 'RESET ACK' && inStep.add(from);
    this.listeners.add(listener);
    const starts = await Promise.allSettled(sitesOf(this.#options.network ?? {}).map((site) => this.#start(site)));
    for (const start of starts) if (start.status === 'rejected') throw start.reason;
    await this.until('the MSCs to reset their radio networks', () =>
      this.air.networks.every(({ name }) => inStep.has(name)),
    );
    this.listeners.delete(listener);
  }

  async close(): Promise<void> {
    for (const network of this.air.networks) network.stop();
    await Promise.all([...this.mscs.values()].map((msc) => msc.stop()));
    await Promise.all(this.#endpoints.map((endpoint) => endpoint.close()));
  }

  /** The next subscriber of a radio network's MSC, idle in its first cell. */
  newMobile(radio: RadioName): { mobile: Mobile; msisdn: string } {
    const site = siteOf(radio);
    const subscriber = subscriberOf(site, this.#subscribers[site]++);
    return {
      mobile: new Mobile(this.air, { ...subscriber, cell: this.air.network(radio).cells[0]! }),
      msisdn: subscriber.msisdn,
    };
  }

  /** Throws on a violation, or when its patience is at an end. */
  async until(what: string | (() => string), holds: () => unknown): Promise<void> {
    const { clock } = this.air;
    const { patienceMs = 10_000 } = this.#options;
    for (const end = clock.now() + patienceMs; ; await new Promise<void>((wake) => clock.after(POLL_MS, wake))) {
      const held = await holds();
      if (this.violations[0]) throw new Error(violationText(this.violations[0]));
      if (held) return;
      if (clock.now() > end)
        throw new Error(`waited ${patienceMs} ms in vain for ${typeof what === 'string' ? what : what()}`);
    }
  }

  async #start(site: Site): Promise<void> {
    const { network, clock, transports, launch = inProcess({ clock, gateway: { transports } }) } = this.#options;
    const settingsWith = (port: number): ReturnType<typeof settingsOf> =>
      settingsOf(site, {
        ...network,
        links: () => [{ name: 'lab', transport: 'tcp', connect: `${LOOPBACK}:${port}` }],
      });
    // Only the port is not known yet.
    const config = defineConfig(settingsWith(1));
    const endpoint = await this.#listenFor(config);
    for (const ran of config.ran) {
      const radio = emulate(this.air, config, ran, (data) => this.#route(data));
      this.#nodes.set(ran.pointCode, { name: ran.name, deliver: ({ userData }) => radio.receive(userData) });
    }
    this.mscs.set(config.msc.name, await launch(settingsWith(endpoint.port!)));
  }

  async #listenFor({ msc, ran, neighbours }: Config): Promise<Endpoint> {
    const endpoint = await openEndpoint({
      link: { listen: [{ host: LOOPBACK, port: 0 }] },
      pointCodes: [...ran, ...neighbours].map(({ pointCode }) => pointCode),
      transports: this.#options.transports,
      clock: this.#options.clock,
      received: (data) => this.#route(data),
      fault: (reason) =>
        this.air.observer.onViolation({ kind: 'syntax', seenBy: `the link to ${msc.name}`, text: reason }),
    });
    this.#endpoints.push(endpoint);
    this.#nodes.set(msc.pointCode, { name: msc.name, deliver: (data) => endpoint.send(data) });
    return endpoint;
  }

  #route(data: ProtocolData): void {
    const [from, to] = [this.#nodes.get(data.opc), this.#nodes.get(data.dpc)];
    const frame = { ...data, at: this.air.clock.now() };
    const message = this.monitor.read(frame, from?.name ?? String(data.opc), to?.name ?? String(data.dpc));
    for (const listener of this.listeners) listener(message);
    to?.deliver(data);
  }
}

/** A stage that is ready for calls. */
export async function openStage(options: StageOptions = {}): Promise<Stage> {
  const stage = new Stage(options);
  try {
    await stage.open();
  } catch (error) {
    await stage.close();
    throw error;
  }
  return stage;
}
