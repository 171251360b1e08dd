import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { formatAddress } from '@baton/config';
import { type Accept, type Channel, type ChannelHandler, MAX_UNSENT_OCTETS, type Transport } from '../transport.ts';
import { explain } from './errors.ts';

const CONNECT_TIMEOUT_MS = 3000;
/** After a read this long, the other sockets get their turn first. */
const FAIR_SHARE_OCTETS = 16 << 10;
const HIGH_WATER_OCTETS = 256 << 10;

class TcpChannel implements Channel {
  readonly remote: string;
  readonly streams = 0;
  readonly #socket: Socket;
  #handler: ChannelHandler | undefined;
  #unsent: Buffer[] = [];
  #paused = false;
  #congested = false;

  constructor(socket: Socket, accept: Accept) {
    this.#socket = socket.setNoDelay(true);
    this.remote = formatAddress({ host: socket.remoteAddress ?? '', port: socket.remotePort ?? 0 });
    let reason = 'the peer closed the connection';
    socket.on('error', (error) => (reason = explain(error)));
    socket.on('close', () => this.#handler?.closed(reason));
    socket.on('data', (chunk: Buffer) => this.#read(chunk));
    socket.on('drain', () => {
      this.#congested = false;
      this.#handler?.drained();
    });
    this.#handler = accept(this);
  }

  #read(chunk: Buffer): void {
    this.#handler?.received(chunk, 0);
    if (chunk.length < FAIR_SHARE_OCTETS) return;
    this.#socket.pause();
    setImmediate(() => this.pause(this.#paused));
  }

  send(message: Buffer): boolean {
    // One write for all that a commit sends.
    if (this.#unsent.push(message) === 1) process.nextTick(this.#flush);
    return !this.#congested;
  }

  readonly #flush = (): void => {
    const unsent = this.#unsent;
    const socket = this.#socket;
    this.#unsent = [];
    if (unsent.length === 0 || !socket.writable) return;
    socket.write(unsent.length === 1 ? unsent[0]! : Buffer.concat(unsent));
    this.#congested = socket.writableNeedDrain && socket.writableLength > HIGH_WATER_OCTETS;
    if (socket.writableLength > MAX_UNSENT_OCTETS) socket.destroy(new Error('the peer does not read'));
  };

  pause(paused: boolean): void {
    this.#paused = paused;
    if (paused) this.#socket.pause();
    else this.#socket.resume();
  }

  end(): void {
    this.#flush();
    this.#socket.end();
  }

  destroy(): void {
    this.#flush();
    this.#handler = undefined;
    this.#socket.destroy();
  }
}

export const tcp: Transport = {
  async listen(local, accept) {
    const servers: Server[] = [];
    const close = (): void => servers.forEach((server) => server.close());
    try {
      for (const { host, port } of local) {
        const server = createServer((socket) => new TcpChannel(socket, accept));
        servers.push(server);
        await once(server.listen(port, host), 'listening');
        // A failed accept, for want of file descriptors, loses only that connection.
        server.on('error', () => {});
      }
    } catch (error) {
      close();
      throw new Error(explain(error), { cause: error });
    }
    return { port: (servers[0]!.address() as AddressInfo).port, close };
  },

  /** TCP has no multi-homing: the addresses are tried in turn. */
  connect(remote, local, accept, failed) {
    let pending: Socket | undefined;
    const attempt = (index: number): void => {
      const socket = connect({ ...remote[index]!, localAddress: local[0]?.host, localPort: local[0]?.port });
      const fail = (error: Error): void => (index + 1 < remote.length ? attempt(index + 1) : failed(explain(error)));
      pending = socket.once('error', fail);
      socket.setTimeout(CONNECT_TIMEOUT_MS, () => socket.destroy(new Error('the peer does not answer')));
      socket.once('connect', () => {
        pending = undefined;
        return new TcpChannel(socket.setTimeout(0).off('error', fail), accept);
      });
    };
    attempt(0);
    return () => pending?.destroy();
  },
};
