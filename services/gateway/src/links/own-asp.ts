import {
  type M3uaMessage,
  NotifyStatus,
  type RegistrationResult,
  RegistrationStatus,
  TrafficModeType,
} from '@baton/protocols/m3ua';
import { Alarm } from './alarm.ts';
import type { AssociationState } from './association.ts';
import { introduction } from './introduction.ts';
import type { M3uaAssociation } from './m3ua.ts';

/** `standby` is inactive because another ASP has taken the traffic. The others but `idle` and `active` await an answer. */
type Phase = 'idle' | 'up' | 'register' | 'activate' | 'active' | 'standby' | 'deactivate' | 'down';

const LOCAL_RK_IDENTIFIER = 1;

/** This end as an ASP, which asks (RFC 4666 §4.3.4). Each request is repeated until it is answered. */
export class OwnAsp {
  /** The configured routing context, or the one that registration gave. */
  routingContext: number[] | undefined;
  readonly #association: M3uaAssociation;
  readonly #ack: Alarm;
  #phase: Phase = 'idle';

  constructor(association: M3uaAssociation) {
    const { clock, link } = association.host;
    this.#association = association;
    this.#ack = new Alarm(clock);
    if (link.routingContext !== undefined) this.routingContext = [link.routingContext];
  }

  get state(): AssociationState {
    if (this.#phase === 'active') return 'active';
    return this.#phase === 'idle' || this.#phase === 'up' ? 'down' : 'inactive';
  }

  /** DATA has streams of its own, so it may overtake an acknowledgement or trail one. */
  get takesData(): boolean {
    return this.state !== 'down' && this.#phase !== 'register';
  }

  start(): void {
    this.#enter('up');
  }

  /** ASP Inactive, then ASP Down, then the channel ends. */
  leave(): void {
    this.#enter(this.#phase === 'active' ? 'deactivate' : 'down');
  }

  stop(): void {
    this.#ack.stop();
  }

  /** False if the message is not one that an ASP expects. */
  receive(message: M3uaMessage): boolean {
    const phase = this.#phase;
    if (phase === 'idle') return message.type === 'NTFY';
    switch (message.type) {
      case 'ASPUP_ACK':
        if (phase === 'up') this.#enter(this.#association.host.link.register ? 'register' : 'activate');
        return true;
      case 'REG_RSP':
        if (phase === 'register') this.#registered(message.registrationResult[0]!);
        return true;
      case 'ASPAC_ACK':
        if (phase === 'activate') this.#enter('active');
        return true;
      // Unasked for, these two say that the peer has taken this ASP out of service (§4.3.4.2, §4.3.4.4).
      case 'ASPIA_ACK':
        if (phase === 'deactivate') this.#enter('down');
        else if (phase === 'active') this.#enterLater('activate');
        return true;
      case 'ASPDN_ACK':
        if (phase === 'down' || phase === 'deactivate') this.#association.channel.end();
        else this.#enterLater('up');
        return true;
      case 'NTFY':
        this.#notified(message.status.statusType, message.status.statusInformation);
        return true;
      default:
        return false;
    }
  }

  #registered({ registrationStatus, routingContext }: RegistrationResult): void {
    const { successfullyRegistered, routingKeyAlreadyRegistered } = RegistrationStatus;
    if (registrationStatus !== successfullyRegistered && registrationStatus !== routingKeyAlreadyRegistered) {
      return this.#association.fault('registration-refused', { registrationStatus });
    }
    if (routingContext.length > 0) this.routingContext = [routingContext[0]!];
    this.#enter('activate');
  }

  /** §4.3.4.5 */
  #notified(type: number, information: number): void {
    const is = (name: keyof typeof NotifyStatus): boolean =>
      NotifyStatus[name].statusType === type && NotifyStatus[name].statusInformation === information;
    if (this.#phase === 'active' && is('alternateAspActive')) this.#enter('standby');
    else if (this.#phase === 'standby' && (is('asPending') || is('asInactive') || is('insufficientAspResources'))) {
      this.#enter('activate');
    }
  }

  #enter(phase: Phase): void {
    const request = this.#request(phase);
    if (request) this.#association.send(request);
    this.#enterLater(phase);
    if (!request) this.#ack.stop();
  }

  #enterLater(phase: Phase): void {
    this.#phase = phase;
    this.#ack.start(this.#association.host.timers.Tack, () => this.#enter(phase));
    this.#association.user.changed();
  }

  #request(phase: Phase): M3uaMessage | undefined {
    const { link, pointCodes } = this.#association.host;
    const { routingContext } = this;
    const trafficModeType = link.trafficMode && TrafficModeType[link.trafficMode];
    switch (phase) {
      case 'up':
        return { type: 'ASPUP', aspIdentifier: link.aspIdentifier, infoString: introduction(pointCodes) };
      case 'register': {
        const key = {
          localRkIdentifier: LOCAL_RK_IDENTIFIER,
          routingContext,
          trafficModeType,
          destinationPointCode: { mask: 0, pointCode: pointCodes[0]! },
          networkAppearance: link.networkAppearance,
        };
        return { type: 'REG_REQ', routingKey: [key] };
      }
      case 'activate':
        return { type: 'ASPAC', trafficModeType, routingContext };
      case 'deactivate':
        return { type: 'ASPIA', routingContext };
      case 'down':
        return { type: 'ASPDN' };
      default:
        return undefined;
    }
  }
}
