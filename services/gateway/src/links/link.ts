import { formatAddress } from '@baton/config';
import type { Channel, ChannelHandler, Listener, Transport } from '../transport.ts';
import { Alarm } from './alarm.ts';
import type { Association, LinkHost } from './association.ts';
import { IpaAssociation } from './ipa.ts';
import { M3uaAssociation } from './m3ua.ts';

const MAX_ASSOCIATIONS = 256;
const FIRST_RETRY_MS = 50;
const IGNORE: ChannelHandler = { received() {}, drained() {}, closed() {} };

/** Keeps a configured link's associations: any number if it listens, and one if it connects. */
export class Link {
  readonly associations = new Set<Association>();
  /** Why a connecting link has no association. */
  problem: string | undefined;
  readonly host: LinkHost;
  readonly #transport: Transport;
  readonly #retry: Alarm;
  readonly #retrying: (() => void) | undefined;
  #listener: Listener | undefined;
  #giveUp: (() => void) | undefined;
  #retryMs = FIRST_RETRY_MS;
  #stopped = false;

  /** `retrying` is called when `problem` has been set. */
  constructor(host: LinkHost, transport: Transport, retrying?: () => void) {
    this.#retrying = retrying;
    this.host = host;
    this.#transport = transport;
    this.#retry = new Alarm(host.clock);
  }

  /** The port that it really listens on. */
  get port(): number | undefined {
    return this.#listener?.port;
  }

  /** Does not wait for a peer. Rejects with one line for the operator. */
  async open(): Promise<void> {
    const { name, listen } = this.host.link;
    let doing = 'start';
    try {
      await this.#transport.prepare?.();
      if (listen.length === 0) return this.#connect();
      doing = `listen on ${listen.map(formatAddress).join(', ')}`;
      this.#listener = await this.#transport.listen(listen, (channel) => this.#accept(channel));
    } catch (error) {
      throw new Error(`link ${name} cannot ${doing}: ${(error as Error).message}`, { cause: error });
    }
  }

  /** Makes no more associations. */
  stop(): void {
    this.#stopped = true;
    this.#retry.stop();
    this.#giveUp?.();
    this.#listener?.close();
    this.#listener = undefined;
  }

  async close(): Promise<void> {
    this.stop();
    await Promise.all([...this.associations].map((association) => association.leave()));
  }

  #connect(): void {
    const { connect, bind } = this.host.link;
    const failed = (reason: string): void => {
      const fields = { remote: connect.map(formatAddress).join(', '), reason };
      if (reason !== this.problem) this.host.log('warn', 'cannot connect a link; trying again', fields);
      this.#reconnect(reason);
    };
    this.#giveUp = this.#transport.connect(connect, bind, (channel) => this.#accept(channel), failed);
  }

  #reconnect(reason: string): void {
    this.problem = reason;
    this.#retrying?.();
    this.#retry.start(this.#retryMs, () => this.#connect());
    this.#retryMs = Math.min(this.#retryMs * 2, this.host.timers.Treconnect);
  }

  #accept(channel: Channel): ChannelHandler {
    const { host, associations } = this;
    const { remote } = channel;
    for (const old of associations) if (old.channel.remote === remote) old.abort('the peer has connected again');
    if (associations.size >= MAX_ASSOCIATIONS) {
      host.fault('too-many-associations', { remote });
      channel.destroy();
      return IGNORE;
    }
    const association = new (host.link.protocol === 'ipa' ? IpaAssociation : M3uaAssociation)(
      host,
      channel,
      associations,
    );
    const since = host.clock.now();
    this.problem = undefined;
    association.onClosed((reason) => {
      if (this.#stopped) return;
      host.log(association.heard || host.link.connect.length > 0 ? 'warn' : 'debug', 'an association has closed', {
        remote,
        reason,
      });
      if (host.link.listen.length > 0) return;
      // A peer that accepts and then hangs up is backed off from like one that refuses.
      if (host.clock.now() - since > host.timers.Treconnect) this.#retryMs = FIRST_RETRY_MS;
      this.#reconnect(reason);
    });
    association.start();
    return association;
  }
}
