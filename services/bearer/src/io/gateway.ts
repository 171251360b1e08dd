import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIPv6 } from 'node:net';
import { formatAddress, type MediaGatewayConfig } from '@baton/config';
import type { Edge } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import { decodeMgcp, encodeMgcp, type MgcpCommand, splitDatagram } from '@baton/protocols/mgcp';
import { endpoints, type GatewayCommand } from '../addresses.ts';
import { mgcpFaults } from '../measures.ts';

/** How long a response may take and still find its endpoint (T-HIST, RFC 3435 §3.5.1). */
const HISTORY_MS = 30_000;

/**
 * This replica's socket to one media gateway. It knows only which record sent which transaction: a response is
 * injected, so it reaches whichever replica has the record by then, and a replica that takes over repeats the command.
 */
export class GatewaySocket {
  readonly #edge: Edge;
  readonly #config: MediaGatewayConfig;
  readonly #socket: Socket;
  /** Oldest first. */
  readonly #sent = new Map<number, { key: string; verb: string; at: number }>();

  constructor(edge: Edge, config: MediaGatewayConfig) {
    this.#edge = edge;
    this.#config = config;
    this.#socket = createSocket(isIPv6(config.address.host) ? 'udp6' : 'udp4');
    this.#socket.on('message', (datagram) => splitDatagram(datagram).forEach((data) => this.#receive(data)));
  }

  /** Connecting makes the kernel drop datagrams from anyone but the gateway. */
  async open(): Promise<void> {
    const { name, local, address } = this.#config;
    try {
      if (local) await once(this.#socket.bind(local.port, local.host), 'listening');
      this.#socket.connect(address.port, address.host);
      await once(this.#socket, 'connect');
    } catch (cause) {
      const where = `${name} at ${formatAddress(address)}`;
      throw new Error(`cannot open a socket to media gateway ${where}: ${(cause as Error).message}`, { cause });
    }
    this.#socket.on('error', (error) => this.#fault('unsent', error.message));
  }

  send({ key, verb, transactionId, data }: GatewayCommand): void {
    const now = this.#edge.clock.now();
    for (const [id, { at }] of this.#sent) {
      if (now - at < HISTORY_MS) break;
      this.#sent.delete(id);
    }
    this.#sent.delete(transactionId);
    this.#sent.set(transactionId, { key, verb, at: now });
    this.#socket.send(data);
  }

  close(): void {
    this.#socket.close();
  }

  #receive(data: Buffer): void {
    try {
      const message = decodeMgcp(data);
      if ('verb' in message) return this.#answer(message);
      const sent = this.#sent.get(message.transactionId);
      if (!sent) return this.#fault('late', 'a response to no known command');
      this.#edge.inject(endpoints, sent.key, { body: { $case: 'response', value: { data, verb: sent.verb } } });
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      this.#fault('malformed', error.message);
    }
  }

  /** A gateway repeats its own commands until they are answered (RFC 3435 §2.3). */
  #answer({ verb, transactionId, endpoint }: MgcpCommand): void {
    if (transactionId === 0) return this.#fault('malformed', 'transaction id 0');
    this.#edge.log('warn', 'a media gateway sent a command', { gateway: this.#config.name, verb, endpoint });
    this.#socket.send(encodeMgcp({ code: ['RSIP', 'NTFY', 'DLCX'].includes(verb) ? 200 : 504, transactionId }));
  }

  #fault(reason: string, detail: string): void {
    const gateway = this.#config.name;
    this.#edge.count(mgcpFaults, gateway, reason);
    this.#edge.log('warn', 'trouble on the way to a media gateway', { gateway, reason, detail });
  }
}
