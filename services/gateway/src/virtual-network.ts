import { type Address, formatAddress } from '@baton/config';
import type { Clock } from '@baton/runtime';
import type { Accept, Channel, ChannelHandler, Transport, Transports } from './transport.ts';

const FIRST_EPHEMERAL_PORT = 49152;
const SCTP_STREAMS = 17;

/** One end of a connection that loses nothing and keeps order. */
class VirtualChannel implements Channel {
  readonly remote: string;
  readonly streams: number;
  peer!: VirtualChannel;
  handler: ChannelHandler | undefined;
  readonly #later: (run: () => void) => void;
  /** `undefined` is the end of the stream. */
  #inbox: ([Buffer, number] | undefined)[] = [];
  #paused = false;
  #ended = false;

  constructor(remote: string, streams: number, later: (run: () => void) => void) {
    this.remote = remote;
    this.streams = streams;
    this.#later = later;
  }

  send(message: Buffer, stream: number): boolean {
    if (!this.#ended) this.peer.#arrive([message, stream]);
    return true;
  }

  pause(paused: boolean): void {
    this.#paused = paused;
    if (!paused) this.#later(this.#read);
  }

  end(): void {
    if (!this.#ended) this.peer.#arrive(undefined);
    this.#ended = true;
  }

  destroy(): void {
    this.handler = undefined;
    this.end();
  }

  #arrive(item: [Buffer, number] | undefined): void {
    if (this.#inbox.push(item) === 1) this.#later(this.#read);
  }

  readonly #read = (): void => {
    const inbox = this.#inbox;
    this.#inbox = [];
    for (const [index, item] of inbox.entries()) {
      if (this.#paused) return void (this.#inbox = [...inbox.slice(index), ...this.#inbox]);
      const handler = this.handler;
      if (item) handler?.received(item[0], item[1]);
      else {
        this.destroy();
        handler?.closed('the peer closed the connection');
      }
    }
  };
}

/** Transports in memory, on `clock`. Everything that is given the same value is on one network. */
export function virtualNetwork(clock: Clock, latencyMs = 0): Transports {
  const later = (run: () => void): void => void clock.after(latencyMs, run);
  return { tcp: virtualTransport(later, 0), sctp: virtualTransport(later, SCTP_STREAMS) };
}

function virtualTransport(later: (run: () => void) => void, streams: number): Transport {
  const listeners = new Map<string, Accept>();
  let nextPort = FIRST_EPHEMERAL_PORT;
  const bound = ({ host, port }: Address): Address => ({ host, port: port || nextPort++ });
  return {
    listen(local, accept) {
      const addresses = local.map(bound);
      const names = addresses.map(formatAddress);
      if (names.some((name) => listeners.has(name))) return Promise.reject(new Error('the address is already in use'));
      for (const name of names) listeners.set(name, accept);
      return Promise.resolve({
        port: addresses[0]!.port,
        close: () => names.forEach((name) => listeners.delete(name)),
      });
    },
    connect(remote, local, accept, failed) {
      let wanted = true;
      later(() => {
        if (!wanted) return;
        const name = remote.map(formatAddress).find((each) => listeners.has(each));
        if (name === undefined) return failed('connection refused');
        const client = new VirtualChannel(name, streams, later);
        const server = new VirtualChannel(
          formatAddress(bound(local[0] ?? { host: '127.0.0.1', port: 0 })),
          streams,
          later,
        );
        client.peer = server;
        server.peer = client;
        server.handler = listeners.get(name)!(server);
        client.handler = accept(client);
      });
      return () => (wanted = false);
    },
  };
}
