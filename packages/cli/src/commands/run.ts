import { type Address, type Config, formatAddress, loadConfig, parseAddress } from '@baton/config';
import { type MscOptions, type ServiceName, startMsc, watchConfig } from '@baton/msc';
import { UsageError } from '../errors.ts';
import { paceCollector } from '../heap.ts';

interface Flags {
  config: string;
  http?: string;
  grpc?: string;
}

/** A second signal, or this long, ends a process that cannot drain. */
const DRAIN_MS = 20_000;

function address(flag: string, text: string | undefined): Address | undefined {
  const parsed = text === undefined ? undefined : parseAddress(text);
  if (text !== undefined && !parsed)
    throw new UsageError(`${flag}: expected HOST:PORT or a port, not ${JSON.stringify(text)}`);
  return parsed;
}

async function host(file: string, options: MscOptions): Promise<void> {
  // Set up first, so that a signal during start-up also ends in order.
  const signalled = new Promise<string>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, resolve);
  });
  paceCollector();
  const msc = await startMsc(options);
  const { replica, http, grpc } = msc;
  const stopWatching = watchConfig(file, replica);
  replica.log('info', 'started', {
    services: options.services?.join() ?? 'all',
    http: http && formatAddress(http),
    grpc: grpc && formatAddress(grpc),
  });

  replica.log('info', 'stopping', { signal: await signalled });
  setTimeout(() => {
    replica.log('error', 'gave up draining', { afterMs: DRAIN_MS });
    process.exit(1);
  }, DRAIN_MS).unref();
  stopWatching();
  await msc.stop();
}

function ports(flags: Flags, defaults: Pick<Config['api'], 'http' | 'grpc'>): MscOptions['ports'] {
  return { http: address('--http', flags.http) ?? defaults.http, grpc: address('--grpc', flags.grpc) ?? defaults.grpc };
}

export function run(flags: Flags): Promise<void> {
  const config = loadConfig(flags.config, process.env);
  return host(flags.config, { config, name: 'msc', ports: ports(flags, config.api) });
}

function linkNames(service: ServiceName, config: Config, text: string | undefined): string[] | undefined {
  if (text === undefined) return undefined;
  if (service !== 'gateway') throw new UsageError('--links is for a gateway');
  const known = config.links.map(({ name }) => name);
  const names = text.split(',').map((name) => name.trim());
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(
      `--links: there is no link ${JSON.stringify(unknown)}; the configuration has ${known.join(', ')}`,
    );
  return names;
}

export function serve(service: ServiceName, flags: Flags & { links?: string; advertise?: string }): Promise<void> {
  const config = loadConfig(flags.config, process.env);
  if (!config.redis || !config.nats) {
    throw new UsageError(
      `${flags.config}: serve needs the keys redis and nats; use "baton run" for an MSC in one process`,
    );
  }
  // All services read one file, often on one host, so its gRPC port is the orchestrator's.
  const defaults = { http: config.api.http, grpc: service === 'orchestrator' ? config.api.grpc : undefined };
  return host(flags.config, {
    config,
    services: [service],
    name: flags.advertise && `${service}-${flags.advertise}`,
    gateway: { links: linkNames(service, config, flags.links) },
    ports: ports(flags, defaults),
  });
}
