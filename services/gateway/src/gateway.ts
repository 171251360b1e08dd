import { type Edge, pointCodeRoute, type Service, titleRoute } from '@baton/contracts';
import type { Attachment } from '@baton/runtime';
import { systemTransports } from './io/system.ts';
import type { LinkHost } from './links/association.ts';
import { Link } from './links/link.ts';
import {
  activeAssociations,
  linkFaults,
  messages,
  peersReachable,
  readPauses,
  reassemblyFailures,
  REFUSALS,
  refusals,
} from './measures.ts';
import { reassembly } from './routing/reassembly.ts';
import { Router, type Tap } from './routing/router.ts';
import { Session } from './routing/session.ts';
import { type LinkStatus, statusOf } from './status.ts';
import type { Transports } from './transport.ts';

export interface GatewayOptions {
  /** The names of the links that this replica serves. By default, all. */
  links?: readonly string[];
  tap?: Tap;
  /** In place of sockets. */
  transports?: Transports;
  /** Told the real port of each link that listens, before `attach` resolves. */
  listening?(link: string, port: number): void;
  /** Told what is announced, whenever that changes. */
  changed?(links: LinkStatus[]): void;
}

/** How long a closing replica waits for the runtime to take what was already read. */
const DRAIN_MS = 1000;

export function createGateway(options: GatewayOptions = {}): Service {
  return { name: 'gateway', actors: [reassembly], attach: (edge) => attach(edge, options) };
}

async function attach(edge: Edge, options: GatewayOptions): Promise<Attachment> {
  const { transports = systemTransports } = options;
  let announced = '';
  const router = new Router(edge, options.tap, announce);
  const links = chosen(edge, options.links).map(
    (index) => new Link(hostOf(router, index), transports[edge.config.links[index]!.transport], announce),
  );

  function announce(): void {
    const status = links.map((link) => statusOf(link, router));
    const text = JSON.stringify(status);
    if (text === announced) return;
    announced = text;
    edge.announce('links', status);
    options.changed?.(status);
  }

  async function close(): Promise<void> {
    router.closing = true;
    for (const link of links) link.stop();
    await Promise.all([...router.active].map((session) => session.retire()));
    await Promise.all(links.map((link) => link.close()));
    router.inbound.close();
    await router.intake.close(DRAIN_MS);
  }

  try {
    for (const link of links) await link.open();
  } catch (error) {
    await close();
    throw error;
  }
  for (const { host, port } of links) {
    if (port === undefined) continue;
    host.log('info', 'a link is listening', { port });
    options.listening?.(host.link.name, port);
  }
  measure(router, links);
  edge.onReload(() => router.reroute());
  announce();
  return { close };
}

/** Places in the configuration's list, which a reload keeps. */
function chosen({ config }: Edge, names: readonly string[] | undefined): number[] {
  const all = config.links.map((link) => link.name);
  const unknown = names?.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new Error(`there is no link named ${unknown}; expected one of ${all.join(', ')}`);
  return all.flatMap((name, index) => (!names || names.includes(name) ? [index] : []));
}

function hostOf(router: Router, index: number): LinkHost {
  const { edge } = router;
  const link = edge.config.links[index]!.name;
  return {
    clock: edge.clock,
    get link() {
      return edge.config.links[index]!;
    },
    get timers() {
      return edge.config.timers;
    },
    pointCodes: [edge.config.msc.pointCode],
    carries(pointCode) {
      return router.plan.carriedBy(this.link).has(pointCode);
    },
    opened: (association) => new Session(router, association),
    fault(reason, fields) {
      edge.count(linkFaults, link, reason);
      if (router.mayLog(`${link}/${reason}`))
        edge.log('warn', 'a link met a protocol error', { link, reason, ...fields });
    },
    log: (level, text, fields) => edge.log(level, text, { link, ...fields }),
  };
}

function measure(router: Router, links: readonly Link[]): void {
  const { edge } = router;
  for (const { name } of links.map(({ host }) => host.link)) {
    for (const direction of ['in', 'out']) edge.declare(messages, name, direction);
    for (const reason of REFUSALS) edge.declare(refusals, name, reason);
    edge.declare(linkFaults, name, 'error-received');
    edge.declare(readPauses, name);
  }
  edge.declare(reassemblyFailures, 'timeout');
  edge.gauge(activeAssociations, (set) => {
    for (const { host, associations } of links) {
      set([...associations].filter(({ state }) => state === 'active').length, host.link.name);
    }
  });
  edge.gauge(peersReachable, (set) => {
    for (const { name, pointCode } of edge.config.ran) set(Number(router.serves(pointCodeRoute(pointCode))), name);
    for (const { name, number } of edge.config.neighbours) set(Number(router.serves(titleRoute(number))), name);
  });
}
