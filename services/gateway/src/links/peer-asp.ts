import {
  type DeregistrationResult,
  DeregistrationStatus,
  M3uaErrorCode,
  type M3uaMessage,
  NotifyStatus,
  type RegistrationResult,
  RegistrationStatus,
  type RoutingKey,
  TrafficModeType,
} from '@baton/protocols/m3ua';
import type { AssociationState } from './association.ts';
import { introduced } from './introduction.ts';
import type { M3uaAssociation } from './m3ua.ts';

/** The most routing keys and contexts of one ASP. */
const MAX_CONTEXTS = 64;

/** The peer as an ASP, which this end answers as an SGP or an IPSP does (RFC 4666 §4.3.4, §4.4). */
export class PeerAsp {
  state: AssociationState = 'down';
  trafficModeType: number | undefined;
  /** What it last activated for. ASPs of one link with the same contexts are one application server. */
  routingContext: number[] | undefined;
  /** Routing contexts by the point code that was registered. */
  readonly registered = new Map<number, number>();
  readonly #association: M3uaAssociation;
  #hasServed = false;

  constructor(association: M3uaAssociation) {
    this.#association = association;
  }

  /** Returns the error code if the message is refused. */
  receive(message: M3uaMessage): number | undefined {
    if (this.#association.leaving && (message.type === 'ASPUP' || message.type === 'ASPAC')) {
      return M3uaErrorCode.refusedManagementBlocking;
    }
    if (message.type === 'ASPUP') return this.#up(message.infoString);
    if (message.type === 'ASPDN') {
      this.#answer({ type: 'ASPDN_ACK' }, 'down');
      return undefined;
    }
    if (this.state === 'down') return M3uaErrorCode.unexpectedMessage;
    switch (message.type) {
      case 'ASPAC':
        return this.#activate(message.trafficModeType, given(message.routingContext));
      case 'ASPIA':
        if (!this.#allows(message.routingContext)) return M3uaErrorCode.invalidRoutingContext;
        this.#answer({ type: 'ASPIA_ACK', routingContext: given(message.routingContext) }, 'inactive');
        return undefined;
      case 'REG_REQ':
        this.#answer({ type: 'REG_RSP', registrationResult: message.routingKey.map((key) => this.#register(key)) });
        return undefined;
      case 'DEREG_REQ':
        if (message.routingContext.length === 0) return M3uaErrorCode.invalidParameterValue;
        this.#answer({
          type: 'DEREG_RSP',
          deregistrationResult: message.routingContext.map((each) => this.#deregister(each)),
        });
        return undefined;
      default:
        return M3uaErrorCode.unexpectedMessage;
    }
  }

  /** Tells the peer to stop sending (§4.3.4.4). */
  leave(): void {
    if (this.state === 'active') this.#association.send({ type: 'ASPIA_ACK', routingContext: this.routingContext });
  }

  stop(): void {
    this.#enter('down');
  }

  #up(infoString: string | undefined): number | undefined {
    const wasActive = this.state === 'active';
    const { declared } = this.#association;
    this.registered.clear();
    declared.clear();
    for (const pointCode of introduced(infoString)) declared.add(pointCode);
    this.#answer({ type: 'ASPUP_ACK' }, 'inactive');
    // Osmocom's ASP waits for this before it activates.
    this.#notify(NotifyStatus.asInactive);
    return wasActive ? M3uaErrorCode.unexpectedMessage : undefined;
  }

  #activate(asked: number | undefined, routingContext: number[] | undefined): number | undefined {
    if (!this.#supports(asked)) return M3uaErrorCode.unsupportedTrafficModeType;
    if (!this.#allows(routingContext)) return M3uaErrorCode.invalidRoutingContext;
    const wasActive = this.state === 'active';
    const { trafficMode } = this.#association.host.link;
    const added = [...(wasActive ? (this.routingContext ?? []) : []), ...(routingContext ?? this.#provisioned())];
    this.routingContext = given([...new Set(added)].slice(0, MAX_CONTEXTS));
    this.trafficModeType = asked ?? (trafficMode && TrafficModeType[trafficMode]);
    this.#hasServed = true;
    this.#association.send({ type: 'ASPAC_ACK', trafficModeType: asked, routingContext });
    if (!wasActive) this.#notify(NotifyStatus.asActive);
    this.#enter('active');
    if (this.trafficModeType !== TrafficModeType.override) return undefined;
    for (const other of this.#fellows()) {
      if (other.state !== 'active') continue;
      other.#notify(NotifyStatus.alternateAspActive);
      other.#enter('inactive');
    }
    return undefined;
  }

  /** Broadcast would give a peer every message twice. */
  #supports(asked: number | undefined): boolean {
    const { trafficMode } = this.#association.host.link;
    if (asked === undefined) return true;
    if (trafficMode) return asked === TrafficModeType[trafficMode];
    return asked === TrafficModeType.override || asked === TrafficModeType.loadshare;
  }

  #provisioned(): number[] {
    const { routingContext } = this.#association.host.link;
    return this.registered.size > 0 || routingContext === undefined ? [...this.registered.values()] : [routingContext];
  }

  /** A link that names no routing context takes the peer's. */
  #allows(contexts: readonly number[] = []): boolean {
    const { routingContext } = this.#association.host.link;
    if (routingContext === undefined) return true;
    return contexts.every((context) => context === routingContext || this.#provisioned().includes(context));
  }

  #register(key: RoutingKey): RegistrationResult {
    const {
      localRkIdentifier,
      destinationPointCode: { pointCode },
    } = key;
    const registrationStatus = this.#judge(key);
    if (registrationStatus !== RegistrationStatus.successfullyRegistered) {
      this.#association.fault('registration-denied', { registrationStatus });
      return { localRkIdentifier, registrationStatus, routingContext: [0] };
    }
    // The point code serves as the context, so that every replica gives the same one.
    const context = key.routingContext?.[0] || pointCode;
    this.registered.set(pointCode, context);
    this.#association.declared.add(pointCode);
    return { localRkIdentifier, registrationStatus, routingContext: [context] };
  }

  #judge({ destinationPointCode: { mask, pointCode }, networkAppearance, trafficModeType }: RoutingKey): number {
    if (mask !== 0) return RegistrationStatus.unsupportedRkParameterField;
    if (!this.#association.host.carries(pointCode)) return RegistrationStatus.permissionDenied;
    if (!this.#association.inNetwork(networkAppearance)) return RegistrationStatus.invalidNetworkAppearance;
    if (!this.#supports(trafficModeType)) return RegistrationStatus.unsupportedTrafficHandlingMode;
    if (this.registered.size >= MAX_CONTEXTS) return RegistrationStatus.insufficientResources;
    return RegistrationStatus.successfullyRegistered;
  }

  #deregister(context: number): DeregistrationResult {
    const result = (deregistrationStatus: number): DeregistrationResult => ({
      routingContext: [context],
      deregistrationStatus,
    });
    const pointCodes = [...this.registered].flatMap(([pointCode, each]) => (each === context ? [pointCode] : []));
    if (pointCodes.length === 0) return result(DeregistrationStatus.notRegistered);
    if (this.state === 'active') return result(DeregistrationStatus.aspCurrentlyActive);
    for (const pointCode of pointCodes) {
      this.registered.delete(pointCode);
      this.#association.declared.delete(pointCode);
    }
    return result(DeregistrationStatus.successfullyDeregistered);
  }

  #answer(message: M3uaMessage, state = this.state): void {
    this.#association.send(message);
    this.#enter(state);
  }

  #enter(state: AssociationState): void {
    const stopped = this.state === 'active' && state !== 'active';
    this.state = state;
    this.#association.user.changed();
    if (!stopped) return;
    // The last active ASP has gone: the others may step in (§4.3.2).
    const fellows = this.#fellows();
    if (fellows.some((other) => other.state === 'active')) return;
    for (const other of fellows) if (other.state === 'inactive') other.#notify(NotifyStatus.asPending);
  }

  #notify(status: { statusType: number; statusInformation: number }): void {
    this.#association.send({ type: 'NTFY', status, routingContext: this.routingContext ?? given(this.#provisioned()) });
  }

  #others(): PeerAsp[] {
    const siblings = [...this.#association.siblings] as M3uaAssociation[];
    return siblings.map(({ theirs }) => theirs).filter((other) => other !== this);
  }

  /** The other ASPs of its application server. */
  #fellows(): PeerAsp[] {
    const identity = (asp: PeerAsp): string => `${asp.routingContext?.join()}/${[...asp.#association.declared].join()}`;
    return this.#others().filter((other) => other.#hasServed && identity(other) === identity(this));
  }
}

/** Some peers send an empty parameter for "no routing context". */
const given = (contexts: number[] | undefined): number[] | undefined => (contexts?.length ? contexts : undefined);
