import { readFileSync } from 'node:fs';

/** Paths of PEM files. */
export interface TlsFiles {
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
}

/** One of `url`, `sentinels` and `cluster`. */
export interface RedisOptions {
  readonly url?: string;
  readonly sentinels?: readonly ServerAddress[];
  /** What the Sentinels call the primary. */
  readonly name?: string;
  readonly cluster?: readonly ServerAddress[];
  readonly username?: string;
  readonly password?: string;
  readonly tls?: TlsFiles;
  /** Names the deployment: it starts every key, and every NATS subject. */
  readonly prefix: string;
  /** How many of Redis's replicas must hold a commit before anything of it leaves. */
  readonly waitReplicas?: number;
}

export interface ServerAddress {
  readonly host: string;
  readonly port: number;
}

export interface NatsOptions {
  readonly servers: readonly string[];
  readonly user?: string;
  readonly password?: string;
  readonly token?: string;
  readonly tls?: TlsFiles;
}

/** The files' contents. */
export function readTls({ ca, cert, key }: TlsFiles): TlsFiles {
  const read = (path: string | undefined): string | undefined => path && readFileSync(path, 'utf8');
  return { ca: read(ca), cert: read(cert), key: read(key) };
}

export const withoutCredentials = (url: string): string => url.replace(/\/\/.*@/, '//');
