import { DecodeError } from '@baton/octets';
import { type CcmMessage, decodeIpa, encodeIpa, IdentityTag, ipaFramer, type IpaMessage } from '@baton/protocols/ipa';
import { type ProtocolData, ServiceIndicator } from '@baton/protocols/m3ua';
import { decodeSccp } from '@baton/protocols/sccp';
import type { Channel } from '../transport.ts';
import { Alarm } from './alarm.ts';
import { Association, type AssociationState, type LinkHost } from './association.ts';

const HANDSHAKE_MS = 10_000;
/** Osmocom's servers insist on a unit id in this form, though they choose by the unit name. */
const UNIT_ID = '0/0/0';

/** SCCPlite. The server asks who the client is, and each acknowledges the other. */
export class IpaAssociation extends Association {
  readonly sharesLoad = false;
  readonly #server: boolean;
  readonly #handshake: Alarm;
  #identified = false;
  #acknowledged = false;
  #lastCalling: number | undefined;
  #lastCalled = 0;

  constructor(host: LinkHost, channel: Channel, siblings: Set<Association>) {
    super(host, channel, siblings, ipaFramer());
    this.#server = host.link.listen.length > 0;
    this.#handshake = new Alarm(host.clock);
  }

  get state(): AssociationState {
    return this.open && this.#identified && !this.leaving ? 'active' : 'down';
  }

  transfer({ si, dpc, userData }: ProtocolData): boolean {
    if (si !== ServiceIndicator.sccp) {
      this.fault('isup-on-ipa');
      return true;
    }
    this.#lastCalled = dpc;
    return this.channel.send(encodeIpa({ protocol: 'sccp', payload: userData }), 0);
  }

  protected greet(): void {
    this.#handshake.start(HANDSHAKE_MS, () => this.abort('the peer did not finish the IPA handshake'));
    if (this.#server) this.#send({ type: 'ID_GET', tags: [IdentityTag.unitName] });
  }

  protected probe(): void {
    this.#send({ type: 'PING' });
  }

  protected part(): void {
    this.user.changed();
    this.channel.end();
  }

  protected stop(): void {
    this.#handshake.stop();
  }

  protected receive(frame: Buffer): void {
    let message: IpaMessage;
    try {
      message = decodeIpa(frame);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      return this.fault('malformed', { error: error.message });
    }
    if (message.protocol === 'ccm') return this.#manage(message);
    if (message.protocol !== 'sccp') return this.fault('unsupported-stream', { stream: frame[2] });
    // Some peers skip the handshake.
    this.#activate();
    const { payload: userData } = message;
    const dpc = this.host.pointCodes[0]!;
    this.user.received({ opc: this.#sender(userData), dpc, si: ServiceIndicator.sccp, ni: 0, mp: 0, sls: 0, userData });
  }

  #manage(message: CcmMessage): void {
    if (message.type === 'PING') this.#send({ type: 'PONG' });
    else if (message.type === 'ID_GET') this.#identify(message.tags);
    else if (message.type === 'ID_NACK') this.abort("the peer refused this link's unit name");
    else if (message.type === 'ID_RESP' || message.type === 'ID_ACK') {
      if (!this.#acknowledged) this.#send({ type: 'ID_ACK' });
      this.#acknowledged = true;
      // osmo-bsc drops SCCP until it has seen the server's ID ACK, which is now on its way.
      this.#activate();
    }
  }

  #identify(tags: readonly number[]): void {
    const { unitName, name } = this.host.link;
    const textOf = (tag: number): string =>
      tag === IdentityTag.unitName ? (unitName ?? name) : tag === IdentityTag.unitId ? UNIT_ID : '';
    const identities = [...new Set(tags)].map((tag) => ({ tag, value: Buffer.from(`${textOf(tag)}\0`) }));
    this.#send({ type: 'ID_RESP', identities });
  }

  #activate(): void {
    if (this.#identified) return;
    this.#identified = true;
    this.#handshake.stop();
    this.user.changed();
  }

  /** IPA has no routing label, and most connection-oriented messages have no address. */
  #sender(sccp: Buffer): number {
    const { reaches } = this.host.link;
    if (reaches.length === 1) return reaches[0]!;
    this.#lastCalling = callingPointCode(sccp) ?? this.#lastCalling;
    return this.#lastCalling ?? this.#lastCalled;
  }

  #send(message: CcmMessage): void {
    this.channel.send(encodeIpa({ protocol: 'ccm', ...message }), 0);
  }
}

function callingPointCode(sccp: Buffer): number | undefined {
  try {
    const message = decodeSccp(sccp);
    return 'callingPartyAddress' in message ? message.callingPartyAddress?.pointCode : undefined;
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}
