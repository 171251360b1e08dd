// What the gateway needs of a network. Sockets are in io/; a simulation brings its own.
import type { Address } from '@baton/config';

/** One TCP connection or SCTP association. It calls its handler only later, never from inside one of these methods. */
export interface Channel {
  /** The peer's address and port. */
  readonly remote: string;
  /** The outbound SCTP streams that the peer granted. 0 for a byte stream, whose receiver must find the messages. */
  readonly streams: number;
  /** Always takes the message. False asks the caller to wait for `drained`. */
  send(message: Buffer, stream: number): boolean;
  /** Stops or resumes reading. */
  pause(paused: boolean): void;
  /** Sends what it holds, and reads on until the peer has closed too. */
  end(): void;
  /** Closes at once. The handler hears nothing more. */
  destroy(): void;
}

export interface ChannelHandler {
  received(bytes: Buffer, stream: number): void;
  drained(): void;
  closed(reason: string): void;
}

export type Accept = (channel: Channel) => ChannelHandler;

export interface Listener {
  readonly port: number;
  close(): void;
}

export interface Transport {
  /** Rejects, with a message for the operator, if this kind of transport cannot work here. */
  prepare?(): Promise<void>;
  /** Rejects with a message for the operator. */
  listen(local: readonly Address[], accept: Accept): Promise<Listener>;
  /** Makes one attempt, from `local` if that is not empty. Returns the function that gives it up. */
  connect(
    remote: readonly Address[],
    local: readonly Address[],
    accept: Accept,
    failed: (reason: string) => void,
  ): () => void;
}

export type Transports = Readonly<Record<'tcp' | 'sctp', Transport>>;

/** A peer that leaves this much unread is cut off. */
export const MAX_UNSENT_OCTETS = 16 << 20;
