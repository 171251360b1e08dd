import type { Address, LinkConfig } from '@baton/config';
import type { ProtocolData } from '@baton/protocols/m3ua';
import type { Attributes, Clock } from '@baton/runtime';
import { systemClock, systemTransports } from './io/system.ts';
import type { Association, LinkHost } from './links/association.ts';
import { Link } from './links/link.ts';
import type { Transports } from './transport.ts';

export interface EndpointOptions {
  /** As a link of the configuration, with `listen` or `connect`. M3UA over TCP unless it says otherwise. */
  link: Partial<LinkConfig>;
  /** Every signalling point at this end. M3UA drops messages for others. */
  pointCodes: readonly number[];
  received(data: ProtocolData): void;
  /** Whether any association is active, each time that changes. */
  changed?(active: boolean): void;
  drained?(): void;
  fault?(reason: string, fields: Attributes): void;
  transports?: Transports;
  clock?: Clock;
}

/** The MTP service of one M3UA or IPA link, with no routing or screening: enough to play an MSC's peer. */
export interface Endpoint {
  /** The port that it really listens on. */
  readonly port: number | undefined;
  readonly active: boolean;
  /** Resolves when an association is active. */
  ready(): Promise<void>;
  /** Picks an active association by SLS. False if there is none, and the message is lost, or if it is congested. */
  send(data: ProtocolData): boolean;
  close(): Promise<void>;
}

const NONE: Address[] = [];
const TIMERS = { Tack: 2000, Tbeat: 30_000, Treconnect: 500 };

export async function openEndpoint(options: EndpointOptions): Promise<Endpoint> {
  const { pointCodes, transports = systemTransports, clock = systemClock } = options;
  const config: LinkConfig = {
    name: 'endpoint',
    protocol: 'm3ua',
    transport: 'tcp',
    role: options.link.listen?.length ? 'sgp' : 'asp',
    listen: NONE,
    connect: NONE,
    bind: NONE,
    reaches: [],
    defaultRoute: false,
    priority: 0,
    register: false,
    audit: false,
    heartbeat: false,
    ...options.link,
  };
  let active: Association[] = [];
  const waiting: (() => void)[] = [];
  const changed = (): void => {
    const was = active.length > 0;
    active = [...link.associations].filter((association) => association.state === 'active');
    if (was === active.length > 0) return;
    options.changed?.(!was);
    for (const resolve of waiting.splice(0)) resolve();
  };
  const host: LinkHost = {
    clock,
    link: config,
    timers: TIMERS,
    pointCodes,
    carries: () => true,
    opened: () => ({ changed, received: (data) => options.received(data), drained: () => options.drained?.() }),
    fault: (reason, fields) => options.fault?.(reason, fields),
    log() {},
  };
  const link = new Link(host, transports[config.transport]);
  await link.open();
  return {
    port: link.port,
    get active() {
      return active.length > 0;
    },
    ready: () => (active.length > 0 ? Promise.resolve() : new Promise((resolve) => waiting.push(resolve))),
    send: (data) => active[data.sls % active.length]?.transfer(data) ?? false,
    close: () => link.close(),
  };
}
