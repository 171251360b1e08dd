// One CallControl stream: a port for its events, and the way in for its commands.
import {
  clientRoute,
  type ControlDelivery,
  type ControlledCallInput,
  controlledCalls,
  controlStreams,
  type Edge,
} from '@baton/contracts';
import type { Attach, CallControlServer, ControlRequest, ControlResponse } from '@baton/contracts/grpc';
import type { Port } from '@baton/runtime';
import { type ServerDuplexStream, status } from '@grpc/grpc-js';
import { commandFault } from './command-checks.ts';

type Stream = ServerDuplexStream<ControlRequest, ControlResponse>;

/** The lowest priority wins, so this less the time makes the newest stream win. */
const NEWEST_FIRST = 2 ** 44;

class Session {
  readonly #edge: Edge;
  readonly #stream: Stream;
  /** The last sequence number written for each call. */
  readonly #written = new Map<number, number>();
  #client = '';
  #port: Port | undefined;

  constructor(edge: Edge, stream: Stream) {
    this.#edge = edge;
    this.#stream = stream;
  }

  receive({ body, traceparent }: ControlRequest): void {
    if (body?.$case === 'attach' && !this.#port) return this.#attach(body.value);
    if (body?.$case !== 'command' || !this.#port)
      return this.fail(status.INVALID_ARGUMENT, 'a stream is one attach, and then commands');
    const fault = commandFault(body.value);
    if (fault) this.fail(status.INVALID_ARGUMENT, fault);
    else this.#inject(body.value.body!.$case === 'page' ? 0 : body.value.call, body, traceparent);
  }

  fail(code: status, details: string): void {
    this.close();
    this.#stream.removeAllListeners('data').emit('error', { code, details });
  }

  close(): void {
    void this.#port?.close();
    this.#port = undefined;
  }

  #attach({ client, seen }: Attach): void {
    const priority = NEWEST_FIRST - this.#edge.clock.now();
    this.#client = client;
    this.#port = this.#edge.openPort(controlStreams, `stream-${priority}`, (delivery) => this.#deliver(delivery));
    this.#port.serve(
      new Map([
        [clientRoute(undefined), 0],
        [clientRoute(client), priority],
      ]),
    );
    this.#stream.on('drain', () => this.#port?.pause(false));
    for (const { call, sequence } of seen) this.#written.set(call, sequence);
    for (const call of [...this.#written.keys(), 0]) this.#inject(call, { $case: 'replay', value: true });
  }

  #inject(call: number, body: ControlledCallInput['body'], traceparent?: string): void {
    if (!this.#edge.inject(controlledCalls, call, { client: this.#client, body }, traceparent)) {
      this.fail(status.UNAVAILABLE, 'the store is away and the queue is full; attach again');
    }
  }

  #deliver(delivery: ControlDelivery): void {
    const { call, body } = delivery.event!;
    const { sequence, replayed } = delivery;
    const last = this.#written.get(call) ?? 0;
    if (sequence !== 0 && sequence <= last) return;
    // It overtook the replay, or what came before it went to another stream.
    if (!replayed && sequence > last + 1) return this.#inject(call, { $case: 'replay', value: true });
    if (body?.$case === 'released') this.#written.delete(call);
    else this.#written.set(call, sequence);
    if (!this.#stream.write(delivery)) this.#port?.pause(true);
  }
}

export function callControl(edge: Edge): CallControlServer {
  return {
    control(stream) {
      const session = new Session(edge, stream);
      if (edge.config.anchor) {
        return session.fail(
          status.FAILED_PRECONDITION,
          'the built-in anchor owns the calls: take `anchor` out of the configuration',
        );
      }
      stream.on('data', (request: ControlRequest) => session.receive(request));
      stream.on('end', () => {
        session.close();
        stream.end();
      });
      stream.on('cancelled', () => session.close());
    },
  };
}
