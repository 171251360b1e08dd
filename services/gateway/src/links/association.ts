import type { Config, LinkConfig } from '@baton/config';
import { DecodeError } from '@baton/octets';
import type { MaskedPointCode, ProtocolData } from '@baton/protocols/m3ua';
import type { StreamFramer } from '@baton/protocols/ss7';
import type { Attributes, Clock, Level } from '@baton/runtime';
import type { Channel, ChannelHandler } from '../transport.ts';
import { Alarm } from './alarm.ts';

/** RFC 4666 §4.3.1. Only an active association carries traffic. */
export type AssociationState = 'down' | 'inactive' | 'active';
export type Availability = 'available' | 'restricted' | 'unavailable';
export type LinkTimers = Pick<Config['timers'], 'Tack' | 'Tbeat' | 'Treconnect'>;

/** What a link needs of whoever runs it. */
export interface LinkHost {
  readonly clock: Clock;
  /** These two change on a reload. */
  readonly link: LinkConfig;
  readonly timers: LinkTimers;
  /** The signalling points at this end. The first is the one that IPA's messages are taken to be for. */
  readonly pointCodes: readonly number[];
  /** Whether a peer on this link may register as the point code. */
  carries(pointCode: number): boolean;
  opened(association: Association): AssociationUser;
  /** The peer broke or refused the protocol. `reason` is one of a few constants. */
  fault(reason: string, fields: Attributes): void;
  log(level: Level, text: string, fields: Attributes): void;
}

/** The MTP3 user of one association. */
export interface AssociationUser {
  /** Its state, traffic mode or declared point codes may have changed. */
  changed(): void;
  received(data: ProtocolData): void;
  drained?(): void;
  destinations?(affected: readonly MaskedPointCode[], availability: Availability): void;
  userPartUnavailable?(pointCode: number, serviceIndicator: number): void;
}

/** How long a polite close may take. */
const LEAVE_MS = 1000;

/** What M3UA and IPA have in common: framing, the watch for a silent peer, and the end. */
export abstract class Association implements ChannelHandler {
  readonly host: LinkHost;
  readonly channel: Channel;
  /** The link's open associations, this one among them, oldest first. */
  readonly siblings: Set<Association>;
  /** The point codes that the peer has said it is. If there are any, it is no other. */
  readonly declared = new Set<number>();
  user!: AssociationUser;
  leaving = false;
  /** Whether the peer has sent anything. A port scan or a TCP probe does not. */
  heard = false;
  readonly #framer: StreamFramer | undefined;
  readonly #watch: Alarm;
  readonly #onClosed: ((reason: string) => void)[] = [];
  #silentPeriods = 0;
  #paused = false;

  constructor(host: LinkHost, channel: Channel, siblings: Set<Association>, framer: StreamFramer) {
    this.host = host;
    this.channel = channel;
    this.siblings = siblings.add(this);
    this.#framer = channel.streams === 0 ? framer : undefined;
    this.#watch = new Alarm(host.clock);
  }

  abstract get state(): AssociationState;
  /** Whether it shares traffic with others that lead to the same place, rather than take it from older ones. */
  abstract get sharesLoad(): boolean;
  /** False asks the caller to wait for `drained`. */
  abstract transfer(data: ProtocolData): boolean;
  /** Asks the peer which of these it can reach, where the protocol has a way. */
  audit?(pointCodes: readonly number[]): void;
  /** Tells the peer that this end has no such MTP user, where the protocol has a way. */
  lacksUserPart?(serviceIndicator: number): void;
  protected abstract greet(): void;
  protected abstract receive(message: Buffer, stream: number): void;
  protected abstract probe(): void;
  /** Takes leave of the peer, and then ends the channel. */
  protected abstract part(): void;
  protected abstract stop(): void;

  get open(): boolean {
    return this.siblings.has(this);
  }

  start(): void {
    this.user = this.host.opened(this);
    if (this.host.link.heartbeat) this.#watchForSilence();
    this.greet();
  }

  received(bytes: Buffer, stream: number): void {
    this.heard = true;
    this.#silentPeriods = 0;
    if (!this.#framer) return this.receive(bytes, stream);
    try {
      this.#framer.push(bytes, this.#receiveFrame);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      this.fault('framing', { error: error.message });
      this.abort('the stream cannot be cut into messages');
    }
  }

  readonly #receiveFrame = (frame: Buffer): void => {
    if (this.open) this.receive(frame, 0);
  };

  drained(): void {
    this.user.drained?.();
  }

  closed(reason: string): void {
    if (!this.siblings.delete(this)) return;
    this.#watch.stop();
    this.stop();
    this.user.changed();
    for (const listener of this.#onClosed) listener(reason);
  }

  onClosed(listener: (reason: string) => void): void {
    this.#onClosed.push(listener);
  }

  pause(paused: boolean): void {
    if (paused !== this.#paused && this.open) this.channel.pause((this.#paused = paused));
  }

  abort(reason: string): void {
    if (this.open) this.channel.destroy();
    this.closed(reason);
  }

  /** Closes politely. What the peer had already sent is still received. */
  leave(): Promise<void> {
    if (!this.open) return Promise.resolve();
    this.leaving = true;
    this.#watch.start(LEAVE_MS, () => this.abort('the peer did not close in time'));
    this.part();
    return new Promise((resolve) => this.onClosed(() => resolve()));
  }

  fault(reason: string, fields?: Attributes): void {
    this.host.fault(reason, { remote: this.channel.remote, ...fields });
  }

  /** RFC 4666 §4.3.4.6: one silent period brings a heartbeat, and a second the end. */
  #watchForSilence(): void {
    this.#watch.start(this.host.timers.Tbeat, () => {
      const silent = this.#paused ? 0 : this.#silentPeriods++;
      if (silent === 2) return this.abort('the peer does not answer heartbeats');
      if (silent === 1) this.probe();
      this.#watchForSilence();
    });
  }
}
