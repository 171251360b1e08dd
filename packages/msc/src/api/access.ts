// Who may use the gRPC and HTTP ports.
import { createHash, timingSafeEqual } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { BlockList, isIPv6 } from 'node:net';
import { createSecureContext } from 'node:tls';
import { type Address, type ApiConfig, type Config, formatAddress } from '@baton/config';
import type { Edge } from '@baton/contracts';
import { counter } from '@baton/runtime';
import { SetupError } from '../errors.ts';

export type Rights = 'read' | 'operate';

export interface Credentials {
  readonly authorization: string | undefined;
  /** Of a client certificate that has been verified. */
  readonly commonName: string | undefined;
}

export const refusals = counter('baton_api_refusals_total', 'API requests without the rights for them.', [
  'api',
  'reason',
]);

export const asksForCredentials = (api: ApiConfig): boolean => api.tokens.length + api.clients.length > 0;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

function rightsOf(api: ApiConfig, { authorization, commonName }: Credentials): Rights | undefined {
  if (!asksForCredentials(api)) return 'operate';
  const given = digest(/^bearer +(\S+)$/i.exec(authorization ?? '')?.[1] ?? '');
  const matches = [
    ...api.tokens.filter(({ token }) => timingSafeEqual(digest(token), given)),
    ...api.clients.filter((client) => client.commonName === commonName),
  ];
  return matches.find(({ rights }) => rights === 'operate')?.rights ?? matches[0]?.rights;
}

/** Why a request is refused, if it is. */
export function refusal(
  edge: Edge,
  api: 'grpc' | 'http',
  credentials: Credentials,
  needed: Rights,
): 'unauthenticated' | 'forbidden' | undefined {
  const rights = rightsOf(edge.config.api, credentials);
  if (rights === 'operate' || rights === needed) return undefined;
  const reason = rights ? 'forbidden' : 'unauthenticated';
  edge.count(refusals, api, reason);
  edge.log('warn', 'refused an API request', { api, reason });
  return reason;
}

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

export const isLoopback = (host: string): boolean =>
  host === 'localhost' || LOOPBACK.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');

function checkPort(api: ApiConfig, name: string, address: Address | undefined): void {
  if (!address || isLoopback(address.host) || asksForCredentials(api) || api.allowUnauthenticated) return;
  throw new SetupError(
    `${name} would listen on ${formatAddress(address)} without authentication: set api.tokens or api.clients, or api.allowUnauthenticated`,
  );
}

export function checkExposure(api: ApiConfig, { http, grpc }: Partial<Pick<ApiConfig, 'http' | 'grpc'>> = api): void {
  checkPort(api, 'the HTTP API', http);
  checkPort(api, 'the gRPC API', grpc);
}

function readPem(path: string, key: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new SetupError(`${key}: cannot read ${path} (${(error as NodeJS.ErrnoException).code})`);
  }
}

/** So that a missing file is named by its key, before anything starts. */
export function checkStoreTls(stores: Pick<Config, 'redis' | 'nats'>): void {
  for (const store of ['redis', 'nats'] as const) {
    for (const [key, path] of Object.entries(stores[store]?.tls ?? {})) if (path) readPem(path, `${store}.tls.${key}`);
  }
}

export interface ServerTls {
  readonly cert: Buffer;
  readonly key: Buffer;
  readonly ca: Buffer | undefined;
}

export function serverTls({ tls }: ApiConfig): ServerTls | undefined {
  if (!tls) return undefined;
  const ca = tls.clientCa === undefined ? undefined : readPem(tls.clientCa, 'api.tls.clientCa');
  const files = { cert: readPem(tls.cert, 'api.tls.cert'), key: readPem(tls.key, 'api.tls.key'), ca };
  try {
    createSecureContext(files);
  } catch (error) {
    const { reason, message } = error as Error & { reason?: string };
    throw new SetupError(`api.tls: expected a certificate and its own key, in PEM (${reason ?? message})`);
  }
  return files;
}
