import * as measures from '../telemetry/measures.ts';
import { messageOf, type Telemetry } from '../telemetry/telemetry.ts';
import type { Connection } from './store.ts';

/** Says once that Redis or NATS has gone, and once that it is back. */
export class Health {
  busUp = false;
  readonly #telemetry: Telemetry;
  readonly #connection: Connection;
  /** The cause, by shard. */
  readonly #failures = new Map<number, string>();
  #busFailure: string | undefined;
  #busWasUp = false;

  constructor(telemetry: Telemetry, connection: Connection) {
    this.#telemetry = telemetry;
    this.#connection = connection;
    telemetry.metrics.collect(measures.up, (set) => {
      set(Number(this.storeUp), 'redis');
      if (connection.bus !== undefined) set(Number(this.busUp), 'nats');
    });
    connection.store.onReplicas = (connected, wanted) => {
      if (connected < wanted) telemetry.logs.write('warn', 'Redis has too few replicas', { connected, wanted });
      else telemetry.logs.write('info', 'Redis has its replicas again', { connected });
    };
  }

  get storeUp(): boolean {
    return this.#failures.size === 0;
  }

  /** NATS only counts until it has been reached once: a wrong address is a fault, an outage only costs time. */
  unready(): string | undefined {
    const { store, bus } = this.#connection;
    const [cause] = this.#failures.values();
    if (cause !== undefined) return `cannot use Redis at ${store.address}: ${cause}`;
    if (bus === undefined || this.#busWasUp) return undefined;
    return `cannot reach NATS at ${bus.address}: ${this.#busFailure ?? 'connecting'}`;
  }

  storeChanged(shard: number, error: unknown): void {
    const { address } = this.#connection.store;
    const { logs } = this.#telemetry;
    if (error === undefined) {
      if (this.#failures.delete(shard) && this.storeUp) logs.write('info', `Redis at ${address} is back`);
      return;
    }
    const cause = messageOf(error);
    if (this.storeUp) logs.write('error', `cannot use Redis at ${address}; trying again`, { cause });
    this.#failures.set(shard, cause);
  }

  busChanged(up: boolean, cause = 'the connection was closed'): void {
    const { address } = this.#connection.bus!;
    const { logs } = this.#telemetry;
    if (up && this.#busFailure !== undefined) logs.write('info', `NATS at ${address} is back`);
    if (!up && this.#busFailure === undefined) {
      logs.write('error', `cannot reach NATS at ${address}; trying again`, { cause });
    }
    this.#busFailure = up ? undefined : cause;
    this.#busWasUp ||= up;
    this.busUp = up;
  }
}
