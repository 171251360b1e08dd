import { formatAddress } from '@baton/config';
import { MAX_M3UA_LENGTH } from '@baton/protocols/m3ua';
import { type Channel, type ChannelHandler, MAX_UNSENT_OCTETS } from '../transport.ts';
import { explain } from './errors.ts';
import type { Piece, SctpSocket } from './sctp-socket.ts';

/** After this many, the other sockets get their turn first. */
const FAIR_SHARE_MESSAGES = 128;
const SCTP_ASSOC_CHANGE = 0x8001;
const SCTP_RESTART = 2;

export class SctpChannel implements Channel {
  readonly remote: string;
  readonly streams: number;
  readonly #socket: SctpSocket;
  #handler: ChannelHandler | undefined;
  #unsent: { message: Buffer; stream: number }[] = [];
  #unsentOctets = 0;
  #partial: Buffer | undefined;
  #watched = '';
  #paused = false;
  #ending = false;
  #closed = false;

  /** Throws if the association has already gone. */
  constructor(socket: SctpSocket) {
    this.#socket = socket;
    this.remote = formatAddress(socket.address('getpeername'));
    this.streams = socket.outboundStreams();
  }

  start(handler: ChannelHandler): void {
    if (!this.#closed) this.#handler = handler;
    this.#watch();
  }

  send(message: Buffer, stream: number): boolean {
    if (this.#closed || this.#ending || (this.#unsent.length === 0 && this.#write(message, stream))) return true;
    this.#unsent.push({ message, stream });
    this.#unsentOctets += message.length;
    if (this.#unsentOctets > MAX_UNSENT_OCTETS) this.#fail('the peer does not read');
    this.#watch();
    return false;
  }

  pause(paused: boolean): void {
    this.#paused = paused;
    this.#watch();
  }

  end(): void {
    this.#ending = true;
    if (!this.#closed && this.#unsent.length === 0) this.#socket.shutdown();
  }

  destroy(): void {
    this.#handler = undefined;
    if (!this.#closed) this.#socket.close();
    this.#closed = true;
  }

  #fail(reason: string): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#socket.close();
    process.nextTick(() => this.#handler?.closed(reason));
  }

  #watch(): void {
    const events = { readable: !this.#paused, writable: this.#unsent.length > 0 };
    const wanted = `${events.readable}${events.writable}`;
    if (!this.#closed && wanted !== this.#watched) this.#socket.watch(events, this.#ready);
    this.#watched = wanted;
  }

  /** False if it has to wait. */
  #write(message: Buffer, stream: number): boolean {
    try {
      return this.#closed || this.#socket.send(message, stream);
    } catch (error) {
      this.#fail(explain(error));
      return true;
    }
  }

  readonly #ready = (): void => {
    if (this.#unsent.length > 0) this.#flush();
    for (let i = 0; i < FAIR_SHARE_MESSAGES && !this.#paused && !this.#closed; i++) {
      let piece: Piece | undefined;
      try {
        piece = this.#socket.receive();
      } catch (error) {
        return this.#fail(explain(error));
      }
      if (!piece) return;
      this.#take(piece);
    }
  };

  #flush(): void {
    const stuck = this.#unsent.findIndex(({ message, stream }) => !this.#write(message, stream));
    for (const { message } of this.#unsent.splice(0, stuck < 0 ? Infinity : stuck))
      this.#unsentOctets -= message.length;
    if (stuck >= 0 || this.#closed) return;
    this.#watch();
    if (this.#ending) this.end();
    else this.#handler?.drained();
  }

  #take({ bytes, stream, last, notification }: Piece): void {
    if (bytes.length === 0) return this.#fail('the peer closed the association');
    if (notification) {
      // The peer has forgotten the M3UA state, so both ends start again (RFC 4666 §4.3.1).
      const restarted = bytes.readUInt16LE() === SCTP_ASSOC_CHANGE && bytes.readUInt16LE(8) === SCTP_RESTART;
      return restarted ? this.#fail('the peer has restarted') : undefined;
    }
    const message = this.#partial ? Buffer.concat([this.#partial, bytes]) : bytes;
    this.#partial = last ? undefined : message;
    if (message.length > MAX_M3UA_LENGTH) this.#fail(`a message is longer than ${MAX_M3UA_LENGTH} octets`);
    else if (last) this.#handler?.received(message, stream);
  }
}
