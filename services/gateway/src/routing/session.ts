import { formatPointCode, type LinkConfig } from '@baton/config';
import { Carriage, pointCodeRoute, signalling, type Transfer } from '@baton/contracts';
import { CodecError } from '@baton/octets';
import { type MaskedPointCode, type ProtocolData, ServiceIndicator } from '@baton/protocols/m3ua';
import { encodeSccp, type SccpMessage, segment } from '@baton/protocols/sccp';
import { type Key, LANES, type Mailbox, type Port } from '@baton/runtime';
import { Alarm } from '../links/alarm.ts';
import type { Association, AssociationUser, Availability } from '../links/association.ts';
import { messages, type Refusal, refusals } from '../measures.ts';
import { Source } from './intake.ts';
import { type Destination, Path } from './path.ts';
import type { Plan } from './plan.ts';
import type { Router } from './router.ts';
import { statusTest, subsystemAt } from './scmg.ts';
import { address, type Sender } from './unitdata.ts';

/** The ITU signalling link selection has four bits. */
const SLS_MASK = 0xf;
const SEGMENTATION_REFERENCES = 1 << 24;
/** Stands for every point code that is not configured on the link. */
const STRANGERS = -1;
const POINT_CODE_ROUTE_PREFIX = pointCodeRoute(0).length - 1;

/** Joins one association to the runtime: a port while it is active, and the way in for what it receives. */
export class Session implements AssociationUser, Sender {
  readonly path: Path;
  /** What its port serves. */
  routes: ReadonlyMap<string, number> = new Map();
  readonly #router: Router;
  readonly #association: Association;
  readonly #audit: Alarm;
  readonly #sources = new Map<number, Source>();
  /** Who sent the message that is being received. */
  #opc = STRANGERS;
  #port: Port | undefined;
  #congested = false;
  #segmented: number;

  constructor(router: Router, association: Association) {
    this.#router = router;
    this.#association = association;
    this.path = new Path(association);
    this.#audit = new Alarm(router.edge.clock);
    this.#segmented = Math.floor(router.edge.clock.now()) % SEGMENTATION_REFERENCES;
  }

  get plan(): Plan {
    return this.#router.plan;
  }

  get link(): LinkConfig {
    return this.#association.host.link;
  }

  changed(): void {
    const active = this.#association.state === 'active' && !this.#router.closing;
    if (active && !this.#port) this.#activate();
    else if (!active) void this.retire();
    this.#router.reroute();
  }

  #activate(): void {
    const { edge } = this.#router;
    const { link, path } = this;
    this.#congested = false;
    this.#port = edge.openPort(signalling, this.#router.enlist(this), (transfer, route, lane) => {
      this.transfer(
        transfer,
        path.destinations.get(route) ?? { dpc: Number(route.slice(POINT_CODE_ROUTE_PREFIX)) },
        lane,
      );
    });
    edge.log('info', 'an association is active', { link: link.name, remote: this.#association.channel.remote });
    if (link.audit) for (const pointCode of this.plan.carriedBy(link)) path.impaired.set(pointCode, 'unavailable');
    this.#enquire();
  }

  /** Takes no more messages. Resolves once those already taken have been sent. */
  async retire(): Promise<void> {
    const port = this.#port;
    // An inactive ASP hears no DAVA.
    if (port) this.path.impaired.clear();
    this.#port = undefined;
    this.routes = new Map();
    this.#audit.stop();
    this.#router.active.delete(this);
    await port?.close();
  }

  serve(routes: ReadonlyMap<string, number>): void {
    const before = this.routes;
    if (routes.size === before.size && [...routes].every(([route, priority]) => before.get(route) === priority)) return;
    this.#port?.serve((this.routes = routes));
  }

  received(data: ProtocolData): void {
    const { edge, tap, inbound } = this.#router;
    const { name } = this.link;
    edge.count(messages, name, 'in');
    tap?.('in', name, data);
    this.#opc = data.opc;
    inbound.receive(this, data);
  }

  drained(): void {
    if (this.#congested) this.#port?.pause((this.#congested = false));
  }

  destinations(affected: readonly MaskedPointCode[], availability: Availability): void {
    this.path.report(affected, availability, this.plan);
    this.#impairmentsChanged();
  }

  userPartUnavailable(pointCode: number, serviceIndicator: number): void {
    if (serviceIndicator === ServiceIndicator.sccp && subsystemAt(this.plan.config, pointCode))
      this.prohibit(pointCode);
  }

  prohibit(pointCode: number): void {
    this.path.prohibited.add(pointCode);
    this.#impairmentsChanged();
  }

  /** On SSA, and on any message from the subsystem itself. */
  allow(pointCode: number): void {
    if (this.path.prohibited.delete(pointCode)) this.#router.reroute();
  }

  #impairmentsChanged(): void {
    this.#router.reroute();
    if (!this.#audit.running) this.#enquireLater();
  }

  /** DAUD and SST, for as long as anything is impaired (RFC 4666 §4.5.3, Q.714 §5.3.4). */
  #enquire(): void {
    const { config } = this.plan;
    // osmo-stp answers DAVA for any destination that it has a route to, even a dead one. So unless the link asks for
    // audits, an unavailable destination is asked about only when there is no other way to it.
    const worthAsking = ([pointCode, availability]: [number, Availability]): boolean =>
      this.link.audit ||
      availability === 'restricted' ||
      !this.#router.edge.isServed(signalling, pointCodeRoute(pointCode));
    this.#association.audit?.([...this.path.impaired].filter(worthAsking).map(([pointCode]) => pointCode));
    for (const pointCode of this.path.prohibited) {
      const ssn = subsystemAt(config, pointCode);
      if (ssn === undefined) this.allow(pointCode);
      else this.#transmit(pointCode, ServiceIndicator.sccp, 0, encodeSccp(statusTest(config, pointCode, ssn)));
    }
    this.#enquireLater();
  }

  #enquireLater(): void {
    if (!this.#port || this.path.impaired.size + this.path.prohibited.size === 0) return;
    this.#audit.start(this.plan.config.timers.Taudit, () => this.#enquire());
  }

  hear(opc: number): void {
    if (this.path.heard.has(opc)) return;
    const rivals = [...this.#router.active].map(({ path }) => path);
    if (this.path.hear(opc, this.plan, rivals)) this.#router.reroute();
  }

  send<M>(to: Mailbox<M>, key: Key, message: M): void {
    const { heard } = this.path;
    const peer = heard.has(this.#opc) ? this.#opc : STRANGERS;
    let source = this.#sources.get(peer);
    if (!source) this.#sources.set(peer, (source = new Source(this.#association)));
    // A link that connects may lead to peers that have yet to be heard.
    source.shared = (this.link.connect.length > 0 ? this.plan.carriedBy(this.link) : this.#sources).size > 1;
    if (!this.#router.intake.offer(source, to, key, message)) this.refuse('rate-limit', this.#opc);
  }

  refuseUserPart({ opc, si }: ProtocolData): void {
    this.refuse('unsupported', opc);
    this.#association.lacksUserPart?.(si);
  }

  refuse(reason: Refusal, pointCode: number, detail?: string): void {
    const { edge } = this.#router;
    const link = this.link.name;
    edge.count(refusals, link, reason);
    if (!this.#router.mayLog(reason)) return;
    edge.log('warn', 'a signalling message was refused', {
      link,
      reason,
      pointCode: formatPointCode(pointCode),
      detail,
    });
  }

  /** The gateway's own answer, which goes back the way that its cause came. */
  answer({ opc, sls }: ProtocolData, message: SccpMessage): void {
    this.#transmit(opc, ServiceIndicator.sccp, sls, encodeSccp(message));
  }

  transfer(transfer: Transfer, to: Destination, lane: number): void {
    const { carriage, sls, data } = transfer;
    if (carriage !== Carriage.UNITDATA) {
      return this.#transmit(
        to.dpc,
        carriage === Carriage.ISUP ? ServiceIndicator.isup : ServiceIndicator.sccp,
        sls,
        data,
      );
    }
    // A lane's messages for a route leave by one port at a time, so replicas do not pick the same reference.
    const reference = (this.#segmented * LANES + lane) % SEGMENTATION_REFERENCES;
    try {
      const parts = segment(address(transfer, to, this.plan.config.msc), reference);
      if (parts.length > 1) this.#segmented++;
      for (const part of parts) this.#transmit(to.dpc, ServiceIndicator.sccp, sls, encodeSccp(part));
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      this.refuse('unsendable', to.dpc, error.message);
    }
  }

  #transmit(dpc: number, si: number, sls: number, userData: Buffer): void {
    if (!this.#association.open) return this.refuse('unsendable', dpc, 'the association has closed');
    const { edge, tap } = this.#router;
    const { pointCode: opc, networkIndicator: ni } = edge.config.msc;
    const { name } = this.link;
    const data = { opc, dpc, si, ni, mp: 0, sls: sls & SLS_MASK, userData };
    edge.count(messages, name, 'out');
    tap?.('out', name, data);
    if (!this.#association.transfer(data) && !this.#congested) this.#port?.pause((this.#congested = true));
  }
}
