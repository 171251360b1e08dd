import { lookup } from 'node:dns/promises';
import type { Address } from '@baton/config';
import type { Accept, Transport } from '../transport.ts';
import { explain } from './errors.ts';
import { type Libc, loadLibc } from './libc.ts';
import { SctpChannel } from './sctp-channel.ts';
import { SctpSocket } from './sctp-socket.ts';

/** After a failed accept, for want of file descriptors, the listener stays readable. */
const ACCEPT_RETRY_MS = 100;

let loading: Promise<Libc> | undefined;

async function load(): Promise<Libc> {
  const libc = await loadLibc();
  try {
    SctpSocket.open(libc, []).close();
  } catch (cause) {
    throw new Error(`this kernel has no SCTP (${explain(cause)}); load its "sctp" module`, { cause });
  }
  return libc;
}

const resolved = (addresses: readonly Address[]): Promise<Address[]> =>
  Promise.all(addresses.map(async ({ host, port }) => ({ host: (await lookup(host)).address, port })));

/** A configured socket on which `begin` has succeeded. */
async function open(
  local: readonly Address[],
  remote: readonly Address[],
  begin: (socket: SctpSocket, remote: Address[]) => void,
): Promise<SctpSocket> {
  let socket: SctpSocket | undefined;
  try {
    const [libc, from, to] = await Promise.all([(loading ??= load()), resolved(local), resolved(remote)]);
    socket = SctpSocket.open(libc, [...from, ...to]);
    socket.configure(from);
    begin(socket, to);
    return socket;
  } catch (cause) {
    socket?.close();
    throw new Error(explain(cause), { cause });
  }
}

/** Hands over an established association, or says why it is none. */
function establish(socket: SctpSocket, accept: Accept): string | undefined {
  let channel: SctpChannel;
  try {
    socket.throwPendingError();
    channel = new SctpChannel(socket);
  } catch (error) {
    socket.close();
    return explain(error);
  }
  channel.start(accept(channel));
  return undefined;
}

/** The kernel's SCTP. */
export const sctp: Transport = {
  async prepare() {
    await (loading ??= load()).catch((cause: Error) => {
      throw new Error(`${cause.message}, or use "transport: tcp"`, { cause });
    });
  },

  async listen(local, accept) {
    const listener = await open(local, [], (socket) => socket.listen());
    let retry: NodeJS.Timeout | undefined;
    const watch = (readable: boolean): void => listener.watch({ readable, writable: false }, ready);
    function ready(): void {
      let socket: SctpSocket;
      try {
        socket = listener.accept();
      } catch {
        retry = setTimeout(watch, ACCEPT_RETRY_MS, true);
        return watch(false);
      }
      establish(socket, accept);
    }
    watch(true);
    return {
      port: listener.address('getsockname').port,
      close() {
        clearTimeout(retry);
        listener.close();
      },
    };
  },

  connect(remote, local, accept, failed) {
    let wanted = true;
    let pending: SctpSocket | undefined;
    const wait = (socket: SctpSocket): void => {
      if (!wanted) return socket.close();
      pending = socket;
      socket.watch({ readable: false, writable: true }, () => {
        pending = undefined;
        const reason = establish(socket, accept);
        if (reason !== undefined) failed(reason);
      });
    };
    open(local, remote, (socket, to) => socket.connect(to)).then(
      wait,
      (error: Error) => wanted && failed(error.message),
    );
    return () => {
      wanted = false;
      pending?.close();
      pending = undefined;
    };
  },
};
