import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { type Address, formatAddress } from '@baton/config';

/** An open API port. */
export interface Listener {
  /** With the real port, where 0 was asked for. */
  readonly address: Address;
  close(): Promise<void>;
}

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is in use',
  EADDRNOTAVAIL: 'this host has no such address',
  EACCES: 'permission denied',
};

export async function listen(server: Server, name: string, address: Address): Promise<Address> {
  try {
    await once(server.listen(address.port, address.host), 'listening');
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`${name} cannot listen on ${formatAddress(address)}: ${CAUSES[code] ?? message}`);
  }
  return { host: address.host, port: (server.address() as AddressInfo).port };
}
