import type { Address, Config } from '@baton/config';
import { type Replica, type ReplicaOptions, startReplica } from '@baton/runtime/host';
import { checkExposure, checkStoreTls, refusals } from './api/access.ts';
import type { Listener } from './api/listen.ts';
import { startHttp } from './http/server.ts';
import { journalLimits } from './inspection/history.ts';
import { maskLine } from './private-logs.ts';
import { type GatewayOptions, SERVICE_NAMES, type ServiceName, servicesNamed } from './services.ts';

export interface MscOptions extends Omit<ReplicaOptions<Config>, 'services' | 'journalLimits'> {
  /** By default all. */
  readonly services?: readonly ServiceName[];
  readonly gateway?: GatewayOptions;
  /** In place of the configuration's `api.http` and `api.grpc`. */
  readonly ports?: { readonly http?: Address; readonly grpc?: Address };
}

/** A whole MSC, or one replica of some of its services. */
export interface Msc {
  readonly replica: Replica<Config>;
  readonly http: Address | undefined;
  readonly grpc: Address | undefined;
  stop(): Promise<void>;
}

export async function startMsc({ services = SERVICE_NAMES, gateway, ports, ...options }: MscOptions): Promise<Msc> {
  const { api, msc, redis, nats } = options.config;
  const addresses = ports ?? api;
  checkExposure(api, addresses);
  checkStoreTls(options.config);

  const { writeLog = (line) => void process.stderr.write(line) } = options;
  const replica = await startReplica({
    labels: { msc: msc.name },
    store: redis && { redis, nats },
    ...options,
    services: servicesNamed(services, gateway),
    journalLimits,
    writeLog: (line) => writeLog(api.maskImsi ? maskLine(line) : line),
  });
  for (const name of ['http', 'grpc'])
    for (const reason of ['unauthenticated', 'forbidden']) replica.declare(refusals, name, reason);

  let http: Listener | undefined;
  let grpc: Listener | undefined;
  // The probes outlive the replica, so that they tell of its draining.
  const stop = async (): Promise<void> => {
    await grpc?.close();
    await replica.stop();
    await http?.close();
  };
  try {
    if (addresses.grpc) grpc = await (await import('./grpc/server.ts')).startGrpc(replica, addresses.grpc);
    if (addresses.http) http = await startHttp(replica, addresses.http);
  } catch (error) {
    await stop();
    throw error;
  }
  return { replica, http: http?.address, grpc: grpc?.address, stop };
}
