// One-to-one SCTP sockets (RFC 6458 §4), with the constants and structures of <linux/sctp.h>.
import { isIPv6 } from 'node:net';
import { constants } from 'node:os';
import type { Address } from '@baton/config';
import { type Libc, type Poll, type PollEvents, systemError } from './libc.ts';

const AF_INET = 2;
const AF_INET6 = 10;
const SOCK_STREAM = 1;
const NONBLOCK_AND_CLOEXEC = 0o2004000;
const SOL_SOCKET = 1;
const SO_REUSEADDR = 2;
const SO_ERROR = 4;
const SHUT_WR = 1;
const IPPROTO_SCTP = 132;
const Option = {
  rtoInfo: 0,
  initMsg: 2,
  noDelay: 3,
  peerAddrParams: 9,
  events: 11,
  status: 14,
  recvRcvInfo: 32,
  bindxAdd: 100,
  connectx: 110,
};
const SCTP_SNDINFO = 2;
const SPP_HB_ENABLE = 1;
const MSG_EOR = 0x80;
const MSG_NOSIGNAL = 0x4000;
const MSG_NOTIFICATION = 0x8000;
const { EAGAIN, EINPROGRESS } = constants.errno;

const M3UA_PAYLOAD_PROTOCOL = 3;
/** Management, and one for each of the 16 SLS values. */
const STREAMS = 17;
/** Far below the defaults, which take minutes to leave a dead path (RFC 4166 §3.2). */
const RTO_MS = { initial: 1000, max: 1000, min: 300 };
const PATH_HEARTBEAT_MS = 1000;
const PATH_RETRANSMISSIONS = 3;
const INIT_ATTEMPTS = 3;
const BACKLOG = 128;

/** What one call read: a message or notification, or a part of one. Empty at the end of the association. */
export interface Piece {
  bytes: Buffer;
  stream: number;
  last: boolean;
  notification: boolean;
}

// One struct msghdr, its iovec, its control message and its data. Calls are synchronous, so all sockets share it.
const IOVEC = 64;
const CONTROL = 80;
const DATA = 160;
const DATA_ROOM = 0x10000;
let shared: Buffer | undefined;

function messageHeader(libc: Libc): Buffer {
  if (shared) return shared;
  shared = Buffer.alloc(DATA + DATA_ROOM);
  const base = libc.addressOf(shared);
  shared.writeBigUInt64LE(base + BigInt(IOVEC), 16);
  shared.writeUInt32LE(1, 24);
  shared.writeBigUInt64LE(base + BigInt(CONTROL), 32);
  shared.writeBigUInt64LE(base + BigInt(DATA), IOVEC);
  return shared;
}

const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);

/** Never blocks. A failed call throws an error with a `code`. */
export class SctpSocket {
  readonly #libc: Libc;
  readonly #fd: number;
  #poll: Poll | undefined;
  #ready: (() => void) | undefined;

  constructor(libc: Libc, fd: number) {
    this.#libc = libc;
    this.#fd = this.#check(fd);
  }

  /** For use with these IP addresses. */
  static open(libc: Libc, addresses: readonly Address[]): SctpSocket {
    const family = addresses.some(({ host }) => isIPv6(host)) ? AF_INET6 : AF_INET;
    return new SctpSocket(libc, libc.socket(family, SOCK_STREAM | NONBLOCK_AND_CLOEXEC, IPPROTO_SCTP));
  }

  /** An accepted socket inherits all this. */
  configure(local: readonly Address[]): void {
    this.#set(SO_REUSEADDR, words(1), SOL_SOCKET);
    this.#set(Option.noDelay, words(1));
    this.#set(Option.recvRcvInfo, words(1));
    // Only association events, to learn of a peer's restart.
    this.#set(Option.events, Buffer.of(0, 1));
    this.#set(Option.initMsg, Buffer.from(Uint16Array.of(STREAMS, 0xffff, INIT_ATTEMPTS, RTO_MS.max).buffer));
    this.#set(Option.rtoInfo, words(0, RTO_MS.initial, RTO_MS.max, RTO_MS.min));
    const paths = Buffer.alloc(152);
    paths.writeUInt32LE(PATH_HEARTBEAT_MS, 132);
    paths.writeUInt16LE(PATH_RETRANSMISSIONS, 136);
    paths.writeUInt32LE(SPP_HB_ENABLE, 146);
    this.#set(Option.peerAddrParams, paths);
    const [first, ...others] = local;
    if (!first) return;
    const address = this.#pack([first]);
    this.#check(this.#libc.bind(this.#fd, address, address.length));
    const { port } = this.address('getsockname');
    if (others.length > 0) this.#set(Option.bindxAdd, this.#pack(others.map(({ host }) => ({ host, port }))));
  }

  listen(): void {
    this.#check(this.#libc.listen(this.#fd, BACKLOG));
  }

  accept(): SctpSocket {
    return new SctpSocket(this.#libc, this.#libc.accept4(this.#fd, null, null, NONBLOCK_AND_CLOEXEC));
  }

  /** The socket becomes writable when the attempt has ended. */
  connect(remote: readonly Address[]): void {
    const packed = this.#pack(remote);
    this.#check(this.#libc.setsockopt(this.#fd, IPPROTO_SCTP, Option.connectx, packed, packed.length), EINPROGRESS);
  }

  throwPendingError(): void {
    const errno = this.#get(SO_ERROR, 4, SOL_SOCKET).readInt32LE();
    if (errno !== 0) throw systemError(errno);
  }

  /** How many the peer granted. */
  outboundStreams(): number {
    return this.#get(Option.status, 176).readUInt16LE(18);
  }

  address(end: 'getsockname' | 'getpeername'): Address {
    const address = Buffer.alloc(128);
    this.#check(this.#libc[end](this.#fd, address, words(address.length)));
    const family = address.readUInt16LE();
    const text = Buffer.alloc(64);
    const host = this.#libc.inet_ntop(family, address.subarray(family === AF_INET ? 4 : 8), text, text.length);
    return { host, port: address.readUInt16BE(2) };
  }

  /** False if there is no room for it yet. */
  send(message: Buffer, stream: number): boolean {
    const header = messageHeader(this.#libc);
    header.writeUInt32LE(message.copy(header, DATA), IOVEC + 8);
    header.writeUInt32LE(32, 40);
    header.fill(0, CONTROL, CONTROL + 32);
    header.writeUInt32LE(32, CONTROL);
    header.writeInt32LE(IPPROTO_SCTP, CONTROL + 8);
    header.writeInt32LE(SCTP_SNDINFO, CONTROL + 12);
    header.writeUInt16LE(stream, CONTROL + 16);
    // The kernel passes this one on untouched, so it is written in network order (RFC 6458 §5.3.4).
    header.writeUInt32BE(M3UA_PAYLOAD_PROTOCOL, CONTROL + 20);
    return this.#check(this.#libc.sendmsg(this.#fd, header, MSG_NOSIGNAL), EAGAIN) >= 0;
  }

  /** Undefined if nothing waits. */
  receive(): Piece | undefined {
    const header = messageHeader(this.#libc);
    header.writeUInt32LE(DATA_ROOM, IOVEC + 8);
    header.writeUInt32LE(DATA - CONTROL, 40);
    const length = this.#check(this.#libc.recvmsg(this.#fd, header, 0), EAGAIN);
    if (length < 0) return undefined;
    const flags = header.readInt32LE(48);
    return {
      bytes: Buffer.from(header.subarray(DATA, DATA + length)),
      // The only control message that was asked for is struct sctp_rcvinfo, which begins with the stream.
      stream: header.readUInt16LE(CONTROL + 16),
      last: (flags & MSG_EOR) !== 0,
      notification: (flags & MSG_NOTIFICATION) !== 0,
    };
  }

  watch(events: PollEvents, ready: () => void): void {
    this.#ready = ready;
    if (!events.readable && !events.writable) this.#poll?.stop();
    else if (this.#poll) this.#poll.start(events, this.#polled);
    else this.#poll = this.#libc.poll(this.#fd, events, this.#polled);
  }

  /** koffi calls back outside Node's own callback scope, where promises and `nextTick` would be left waiting. */
  readonly #polled = (): void => void setImmediate(() => this.#ready?.());

  shutdown(): void {
    this.#libc.shutdown(this.#fd, SHUT_WR);
  }

  /** Only once: the descriptor's number is soon another's. */
  close(): void {
    this.#ready = undefined;
    this.#poll?.close();
    this.#libc.close(this.#fd);
  }

  #pack(addresses: readonly Address[]): Buffer {
    return Buffer.concat(
      addresses.map(({ host, port }) => {
        const [family, length, offset] = isIPv6(host) ? [AF_INET6, 28, 8] : [AF_INET, 16, 4];
        const address = Buffer.alloc(length);
        address.writeUInt16LE(family);
        address.writeUInt16BE(port, 2);
        this.#libc.inet_pton(family, host, address.subarray(offset));
        return address;
      }),
    );
  }

  #set(option: number, value: Buffer, level = IPPROTO_SCTP): void {
    this.#check(this.#libc.setsockopt(this.#fd, level, option, value, value.length));
  }

  #get(option: number, length: number, level = IPPROTO_SCTP): Buffer {
    const value = Buffer.alloc(length);
    this.#check(this.#libc.getsockopt(this.#fd, level, option, value, words(length)));
    return value;
  }

  #check(result: number, expected?: number): number {
    const errno = result < 0 ? this.#libc.errno() : undefined;
    if (errno !== undefined && errno !== expected) throw systemError(errno);
    return result;
  }
}
