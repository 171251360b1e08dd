import { Cluster, Redis, type RedisOptions as ClientOptions } from 'ioredis';
import { readTls, withoutCredentials, type RedisOptions, type ServerAddress } from '../shared/options.ts';

const RETRY_MS = 100;

export function addressOf({ url, sentinels, name, cluster }: RedisOptions): string {
  const list = (addresses: readonly ServerAddress[]): string => addresses.map((a) => `${a.host}:${a.port}`).join(', ');
  if (sentinels !== undefined) return `${name} through ${list(sentinels)}`;
  return cluster === undefined ? withoutCredentials(url ?? '') : list(cluster);
}

/** A client that never sends a command again, nor keeps one for later: the session decides what a failure means. */
export function createClient({
  url,
  sentinels,
  name,
  cluster,
  username,
  password,
  tls,
}: RedisOptions): Redis | Cluster {
  const common = {
    username,
    password,
    ...(tls && { tls: readTls(tls) }),
    protocol: 2,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    connectTimeout: 2000,
    socketTimeout: 5000,
    disconnectTimeout: 200,
    maxLoadingRetryTime: RETRY_MS,
  } satisfies ClientOptions;
  if (cluster !== undefined) {
    return new Cluster([...cluster], {
      redisOptions: common,
      enableOfflineQueue: false,
      clusterRetryStrategy: () => RETRY_MS,
      retryDelayOnFailover: 0,
      retryDelayOnClusterDown: 0,
      slotsRefreshInterval: 1000,
    });
  }
  const single = {
    ...common,
    enableOfflineQueue: false,
    retryStrategy: () => RETRY_MS,
    // A primary that has been demoted.
    reconnectOnError: (error: Error) => error.message.includes('READONLY'),
  } satisfies ClientOptions;
  if (sentinels === undefined) return new Redis(url!, single);
  return new Redis({
    ...single,
    sentinels: [...sentinels],
    name,
    sentinelUsername: username,
    sentinelPassword: password,
    sentinelTLS: common.tls,
    enableTLSForSentinelMode: tls !== undefined,
    sentinelRetryStrategy: () => RETRY_MS,
    sentinelCommandTimeout: 1000,
    failoverDetector: true,
  });
}
