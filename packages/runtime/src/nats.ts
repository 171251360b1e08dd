import { setTimeout as sleep } from 'node:timers/promises';
import { connect, type NatsConnection, type NodeConnectionOptions } from '@nats-io/transport-node';
import { readTls, withoutCredentials, type NatsOptions } from './shared/options.ts';
import type { Bus, BusListener } from './shared/store.ts';
import { messageOf } from './telemetry/telemetry.ts';

const RETRY_MS = 250;

/** One subject for each replica. The client's own reconnection is off, since it gives up after a refused login. */
export class NatsBus implements Bus {
  readonly address: string;
  readonly #options: NodeConnectionOptions;
  readonly #prefix: string;
  readonly #closing = new AbortController();
  #connection: NatsConnection | undefined;

  constructor({ servers, user, password, token, tls }: NatsOptions, prefix: string) {
    this.address = servers.map(withoutCredentials).join(', ');
    this.#prefix = `${prefix.match(/[\w-]+/g)?.join('.') ?? 'baton'}.`;
    this.#options = {
      servers: [...servers],
      user,
      pass: password,
      token,
      tls: tls && readTls(tls),
      reconnect: false,
      noAsyncTraces: true,
      timeout: 2000,
      pingInterval: 2000,
    };
  }

  open(member: string, listener: BusListener): void {
    void this.#stayConnected(member, listener);
  }

  send(member: string, payload: Uint8Array): void {
    try {
      this.#connection?.publish(this.#prefix + member, payload);
    } catch {
      // Closed just now, or larger than the server takes: the receiver finds the message in Redis.
    }
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#connection?.close();
  }

  async #stayConnected(member: string, listener: BusListener): Promise<void> {
    const { signal } = this.#closing;
    while (!signal.aborted) {
      const cause = await this.#serve(member, listener).catch((error: unknown) => error);
      await this.#connection?.close();
      this.#connection = undefined;
      if (signal.aborted) return;
      listener.changed(false, cause ? messageOf(cause) : undefined);
      await sleep(RETRY_MS, undefined, { signal }).catch(() => {});
    }
  }

  /** Resolves when the connection ends. */
  async #serve(member: string, listener: BusListener): Promise<unknown> {
    const connection = (this.#connection = await connect({ ...this.#options, name: member }));
    if (this.#closing.signal.aborted) return undefined;
    const refused = new Promise((resolve) => {
      connection.subscribe(this.#prefix + member, {
        callback: (error, message) => {
          if (error) resolve(error);
          else listener.receive(Buffer.from(message.data.buffer, message.data.byteOffset, message.data.length));
        },
      });
    });
    const ended = Promise.race([refused, connection.closed()]);
    const early = await Promise.race([ended.then((cause) => ({ cause })), connection.flush().then(() => undefined)]);
    if (early === undefined) listener.changed(true);
    return ended;
  }
}
