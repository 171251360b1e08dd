import { DecodeError } from '@baton/octets';
import {
  decodeM3ua,
  encodeM3ua,
  type M3uaData,
  M3uaDecodeError,
  M3uaErrorCode,
  m3uaFramer,
  type M3uaMessage,
  type MaskedPointCode,
  type ProtocolData,
  ServiceIndicator,
  TrafficModeType,
  unsupportedErrorCode,
} from '@baton/protocols/m3ua';
import type { Channel } from '../transport.ts';
import { Association, type AssociationState, type LinkHost } from './association.ts';
import { OwnAsp } from './own-asp.ts';
import { PeerAsp } from './peer-asp.ts';

type NetworkManagement = Extract<M3uaMessage, { affectedPointCode: MaskedPointCode[] }>;

const MANAGEMENT_STREAM = 0;
const UNEQUIPPED_REMOTE_USER = 1;
/** The most point codes or routing keys in one request, which keeps its answer small. */
const MAX_ITEMS = 256;
const ERROR_NAMES = new Map<number, string>(Object.entries(M3uaErrorCode).map(([name, code]) => [code, name]));

/**
 * RFC 4666. Whatever the role, a peer's ASP requests are answered; the role decides only whether this end makes
 * its own. So one exchange in either direction, or one in each, brings the association into service.
 */
export class M3uaAssociation extends Association {
  readonly ours: OwnAsp = new OwnAsp(this);
  readonly theirs: PeerAsp = new PeerAsp(this);
  /** For a peer with several routing contexts: the one that each of its point codes uses. */
  readonly #contexts = new Map<number, number>();

  constructor(host: LinkHost, channel: Channel, siblings: Set<Association>) {
    super(host, channel, siblings, m3uaFramer());
  }

  get state(): AssociationState {
    if (!this.open) return 'down';
    // In a double exchange, the peer says when it is ready to receive.
    const state = this.theirs.state === 'down' ? this.ours.state : this.theirs.state;
    return state === 'active' && this.leaving ? 'inactive' : state;
  }

  get sharesLoad(): boolean {
    return this.theirs.trafficModeType === TrafficModeType.loadshare;
  }

  transfer(protocolData: ProtocolData): boolean {
    const { networkAppearance } = this.host.link;
    const { streams } = this.channel;
    const routingContext = this.#contextToward(protocolData.dpc);
    const bytes = encodeM3ua({ type: 'DATA', networkAppearance, routingContext, protocolData });
    return this.channel.send(bytes, streams > 1 ? 1 + (protocolData.sls % (streams - 1)) : 0);
  }

  override audit(pointCodes: readonly number[]): void {
    for (const pointCode of pointCodes) this.#report('DAUD', [{ mask: 0, pointCode }]);
  }

  /** §3.4.5: only an SGP says so. Service indicators below SCCP's are MTP's own. */
  override lacksUserPart(user: number): void {
    if (this.theirs.state !== 'active' || user < ServiceIndicator.sccp) return;
    this.send({
      type: 'DUPU',
      networkAppearance: this.host.link.networkAppearance,
      routingContext: this.theirs.routingContext,
      affectedPointCode: [{ mask: 0, pointCode: this.host.pointCodes[0]! }],
      userCause: { user, cause: UNEQUIPPED_REMOTE_USER },
    });
  }

  send(message: M3uaMessage): void {
    this.channel.send(encodeM3ua(message), MANAGEMENT_STREAM);
  }

  inNetwork(networkAppearance: number | undefined): boolean {
    const own = this.host.link.networkAppearance;
    return networkAppearance === undefined || own === undefined || networkAppearance === own;
  }

  protected greet(): void {
    if (this.host.link.role !== 'sgp') this.ours.start();
  }

  protected probe(): void {
    this.send({ type: 'BEAT' });
  }

  protected part(): void {
    this.theirs.leave();
    if (this.ours.state !== 'down') return this.ours.leave();
    this.ours.stop();
    this.user.changed();
    this.channel.end();
  }

  protected stop(): void {
    this.ours.stop();
    this.theirs.stop();
  }

  protected receive(bytes: Buffer, stream: number): void {
    let message: M3uaMessage;
    try {
      message = decodeM3ua(bytes);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      return this.#refuse(
        error instanceof M3uaDecodeError ? error.errorCode : M3uaErrorCode.parameterFieldError,
        bytes,
      );
    }
    const errorCode = message.type === 'DATA' ? this.#receiveData(message, stream) : this.#manage(message);
    if (errorCode !== undefined) this.#refuse(errorCode, bytes, message);
  }

  #receiveData({ networkAppearance, routingContext, protocolData }: M3uaData, stream: number): number | undefined {
    if (this.theirs.state !== 'active' && !this.ours.takesData) return M3uaErrorCode.unexpectedMessage;
    if (stream === MANAGEMENT_STREAM && this.channel.streams > 1) return M3uaErrorCode.invalidStreamIdentifier;
    if (!this.inNetwork(networkAppearance)) return M3uaErrorCode.invalidNetworkAppearance;
    const context = routingContext?.[0];
    if (context !== undefined && !this.#knows(context)) return M3uaErrorCode.invalidRoutingContext;
    const several = (this.theirs.routingContext?.length ?? 0) > 1;
    if (several && context === undefined) return M3uaErrorCode.noConfiguredAsForAsp;
    const { opc, dpc } = protocolData;
    if (!this.host.pointCodes.includes(dpc)) {
      this.fault('wrong-destination', { opc, dpc });
      // An SGP says that it has no way there (§3.4.1). This one never has: it is no transfer point.
      if (this.theirs.state === 'active' && dpc <= 0xffffff) this.#report('DUNA', [{ mask: 0, pointCode: dpc }]);
      return undefined;
    }
    if (several && context !== undefined && this.#contexts.size < MAX_ITEMS) this.#contexts.set(opc, context);
    this.user.received(protocolData);
    return undefined;
  }

  /** With no context agreed, any is taken. */
  #knows(context: number): boolean {
    const ours = this.ours.routingContext;
    const theirs = this.theirs.routingContext;
    return (!ours && !theirs) || ours?.[0] === context || theirs?.includes(context) === true;
  }

  #contextToward(dpc: number): number[] | undefined {
    const contexts = this.theirs.routingContext ?? this.ours.routingContext;
    if (!contexts || contexts.length === 1) return contexts;
    return [this.theirs.registered.get(dpc) ?? this.#contexts.get(dpc) ?? contexts[0]!];
  }

  /** Returns the error code if the message is refused. */
  #manage(message: Exclude<M3uaMessage, M3uaData>): number | undefined {
    if (message.type === 'unknown') return unsupportedErrorCode(message.messageClass);
    if (message.type === 'ERR') {
      this.fault('error-received', { error: ERROR_NAMES.get(message.errorCode) ?? message.errorCode });
    } else if (message.type === 'BEAT') this.send({ ...message, type: 'BEAT_ACK' });
    else if (isOversized(message)) return M3uaErrorCode.invalidParameterValue;
    else if ('affectedPointCode' in message) return this.#manageNetwork(message);
    else if (message.type !== 'BEAT_ACK' && !this.ours.receive(message)) return this.theirs.receive(message);
    return undefined;
  }

  /** §4.5. Taken in either direction and in any state, since gateways send it so. */
  #manageNetwork(message: NetworkManagement): number | undefined {
    if (!this.inNetwork(message.networkAppearance)) return M3uaErrorCode.invalidNetworkAppearance;
    const affected = message.affectedPointCode;
    switch (message.type) {
      case 'DAUD':
        for (const each of affected) {
          const own = this.host.pointCodes.filter((pointCode) => covers(each, pointCode));
          if (own.length !== 1 || each.mask > 0) this.#report('DUNA', [each]);
          for (const pointCode of own) this.#report('DAVA', [{ mask: 0, pointCode }]);
        }
        break;
      case 'DUPU':
        if (affected[0]?.mask !== 0) return M3uaErrorCode.invalidParameterValue;
        this.fault('user-part-unavailable', { pointCode: affected[0].pointCode, ...message.userCause });
        this.user.userPartUnavailable?.(affected[0].pointCode, message.userCause.user);
        break;
      case 'SCON':
        this.user.destinations?.(affected, message.congestionIndications === 0 ? 'available' : 'restricted');
        break;
      default:
        this.user.destinations?.(
          affected,
          ({ DAVA: 'available', DRST: 'restricted', DUNA: 'unavailable' } as const)[message.type],
        );
    }
    return undefined;
  }

  #report(type: 'DAUD' | 'DAVA' | 'DUNA', affectedPointCode: MaskedPointCode[]): void {
    const routingContext = this.theirs.routingContext ?? this.ours.routingContext;
    this.send({ type, networkAppearance: this.host.link.networkAppearance, routingContext, affectedPointCode });
  }

  /** §3.8.1. Only the header is quoted, since DATA may hold keys. */
  #refuse(errorCode: number, bytes: Buffer, message?: M3uaMessage): void {
    this.fault(ERROR_NAMES.get(errorCode)!, { message: message?.type });
    const isError = bytes[2] === 0 && bytes[3] === 0;
    if (isError) return;
    const { routingContext, networkAppearance } = (message ?? {}) as Partial<M3uaData>;
    this.send({
      type: 'ERR',
      errorCode,
      routingContext: routingContext?.length ? routingContext.slice(0, MAX_ITEMS) : undefined,
      networkAppearance: errorCode === M3uaErrorCode.invalidNetworkAppearance ? networkAppearance : undefined,
      diagnosticInformation: bytes.subarray(0, 8),
    });
  }
}

function isOversized(message: M3uaMessage): boolean {
  if ('routingContext' in message && (message.routingContext?.length ?? 0) > MAX_ITEMS) return true;
  if (message.type === 'DAUD') return message.affectedPointCode.length > MAX_ITEMS;
  return message.type === 'REG_REQ' && message.routingKey.length > MAX_ITEMS;
}

/** §3.4.1: a mask is the number of low bits that may have any value. */
export function covers({ mask, pointCode }: MaskedPointCode, candidate: number): boolean {
  return mask >= 24 || pointCode >> mask === candidate >> mask;
}
