// The C library's socket calls, through koffi: Node has no SCTP of its own.
import { getSystemErrorName } from 'node:util';

/** Each gives -1 on failure. */
export interface Libc {
  socket(family: number, type: number, protocol: number): number;
  bind(fd: number, address: Buffer, length: number): number;
  listen(fd: number, backlog: number): number;
  accept4(fd: number, address: null, length: null, flags: number): number;
  getsockname(fd: number, address: Buffer, length: Buffer): number;
  getpeername(fd: number, address: Buffer, length: Buffer): number;
  setsockopt(fd: number, level: number, option: number, value: Buffer, length: number): number;
  getsockopt(fd: number, level: number, option: number, value: Buffer, length: Buffer): number;
  sendmsg(fd: number, header: Buffer, flags: number): number;
  recvmsg(fd: number, header: Buffer, flags: number): number;
  shutdown(fd: number, how: number): number;
  close(fd: number): number;
  inet_pton(family: number, text: string, address: Buffer): number;
  inet_ntop(family: number, address: Buffer, text: Buffer, length: number): string;
  errno(): number;
  addressOf(buffer: Buffer): bigint;
  /** Calls `ready` from the event loop for as long as the descriptor is. An error stops it, after one call. */
  poll(fd: number, events: PollEvents, ready: () => void): Poll;
}

export interface PollEvents {
  readable: boolean;
  writable: boolean;
}

export interface Poll {
  start(events: PollEvents, ready: () => void): void;
  stop(): void;
  close(): void;
}

const PROTOTYPES = {
  socket: 'int socket(int, int, int)',
  bind: 'int bind(int, void *, uint32_t)',
  listen: 'int listen(int, int)',
  accept4: 'int accept4(int, void *, void *, int)',
  getsockname: 'int getsockname(int, void *, void *)',
  getpeername: 'int getpeername(int, void *, void *)',
  setsockopt: 'int setsockopt(int, int, int, void *, uint32_t)',
  getsockopt: 'int getsockopt(int, int, int, void *, void *)',
  sendmsg: 'long sendmsg(int, void *, int)',
  recvmsg: 'long recvmsg(int, void *, int)',
  shutdown: 'int shutdown(int, int)',
  close: 'int close(int)',
  inet_pton: 'int inet_pton(int, const char *, void *)',
  inet_ntop: 'const char *inet_ntop(int, void *, void *, uint32_t)',
};

export async function loadLibc(): Promise<Libc> {
  // The structures that are passed have these systems' layout.
  if (process.platform !== 'linux' || !['x64', 'arm64'].includes(process.arch)) {
    throw new Error('SCTP needs Linux on x64 or arm64');
  }
  const { default: koffi } = await import('koffi').catch((cause: unknown) => {
    throw new Error('SCTP needs the optional package koffi, which could not be loaded', { cause });
  });
  const library = koffi.load(null as unknown as string);
  const functions = Object.entries(PROTOTYPES).map(([name, prototype]) => [name, library.func(prototype)]);
  return {
    ...Object.fromEntries(functions),
    errno: koffi.errno,
    addressOf: koffi.address,
    poll: koffi.node.poll,
  } as Libc;
}

/** Shaped like Node's own. */
export function systemError(errno: number): NodeJS.ErrnoException {
  const code = getSystemErrorName(-errno);
  return Object.assign(new Error(code), { code });
}
