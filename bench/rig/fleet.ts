// The processes of some MSCs, and the servers that they share.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Config, defineConfig } from '@baton/config';
import type { Settings } from '@baton/lab';
import { SERVICE_NAMES, type ServiceName } from '@baton/msc';
import { BATON } from '@baton/testkit/baton';
import { Child } from '@baton/testkit/child';
import {
  type RedisServer,
  type Server,
  startCluster,
  startNats,
  startRedis,
  startSentinel,
} from '@baton/testkit/servers';
import { cpuSeconds, sum } from './usage.ts';

/** `together` is `baton run`, and `apart` is `baton serve` for each service. */
export type Layout = 'embedded' | 'together' | 'apart' | 'baseline';
export type StoreKind = 'single' | 'append-only' | 'sentinel' | 'cluster';

export interface Member {
  readonly msc: string;
  readonly service: ServiceName | 'all';
  /** Which of the service's replicas it is. */
  readonly index: number;
  readonly child: Child;
  readonly http: string | undefined;
}

export interface FleetOptions {
  readonly layout: Layout;
  readonly replicas?: number;
  readonly store?: StoreKind;
  readonly env?: NodeJS.ProcessEnv;
}

export const BASELINE = 'build/baseline.mjs';
const START_MS = 180_000;

export class Fleet {
  members: Member[] = [];
  configs: Config[] = [];
  /** The primaries first. */
  redis: RedisServer[] = [];
  nats: Server | undefined;
  readonly #options: FleetOptions;
  readonly #directory = mkdtempSync(join(tmpdir(), 'baton-fleet-'));

  constructor(options: FleetOptions) {
    this.#options = options;
  }

  async start(mscs: readonly Settings[]): Promise<void> {
    const { layout, replicas = 1 } = this.#options;
    const servers = layout === 'embedded' ? {} : await this.#startServers();
    for (const settings of mscs) {
      writeFileSync(join(this.#directory, settings.msc.name), JSON.stringify({ ...settings, ...servers }));
      this.configs.push(defineConfig({ ...settings, ...servers }));
      const services = layout === 'embedded' || layout === 'together' ? (['all'] as const) : SERVICE_NAMES;
      for (let index = 0; index < replicas; index++) {
        await Promise.all(services.map((service) => this.launch({ msc: settings.msc.name, service, index })));
      }
    }
  }

  /** Resolves when the replica is ready. */
  async launch({ msc, service, index }: Pick<Member, 'msc' | 'service' | 'index'>): Promise<Member> {
    const { layout, env } = this.#options;
    const file = join(this.#directory, msc);
    const command = service === 'all' ? ['run'] : ['serve', service];
    const links = service === 'gateway' ? ['--links', `radio-${index},msc-${index}`] : [];
    const options = { env: { BATON_LOG: 'info', ...env } };
    const child =
      layout === 'baseline'
        ? new Child(process.execPath, [BASELINE, service, file], options)
        : new Child(BATON, [...command, ...links, '--config', file, '--http', '127.0.0.1:0'], options);
    const line = await child.until('it to start', () => /^.*"msg":"started".*$/m.exec(child.output)?.[0], START_MS);
    const member = { msc, service, index, child, http: (JSON.parse(line) as { http?: string }).http };
    this.members.push(member);
    if (member.http)
      await child.until('it to be ready', async () => (await fetch(`http://${member.http}/readyz`)).ok, START_MS);
    return member;
  }

  async end(member: Member, signal: NodeJS.Signals): Promise<void> {
    this.members = this.members.filter((each) => each !== member);
    await member.child.stop(signal);
  }

  /** CPU seconds so far, by process. */
  cpu(): Map<string, number> {
    return new Map([
      ...this.members.map(
        ({ msc, service, index, child }) => [`${msc} ${service} ${index}`, cpuSeconds(child.pid!)] as const,
      ),
      ['redis', sum(this.redis.map(({ child }) => cpuSeconds(child.pid!)))],
      ['nats', this.nats ? cpuSeconds(this.nats.child.pid!) : 0],
    ]);
  }

  /** The metrics of these replicas, end to end. */
  async metrics(members = this.members): Promise<string> {
    const texts = members.flatMap(({ http }) =>
      http ? [fetch(`http://${http}/metrics`).then((answer) => answer.text())] : [],
    );
    return (await Promise.all(texts)).join('');
  }

  /** The sum of the series whose lines start so. */
  async metric(start: string, members = this.members): Promise<number> {
    const lines = (await this.metrics(members)).split('\n').filter((line) => line.startsWith(start));
    return sum(lines.map((line) => Number(line.slice(line.lastIndexOf(' ')))));
  }

  async redisInfo(name: string): Promise<number> {
    return Number(new RegExp(`${name}[:=](\\d+)`).exec(await this.redis[0]!.command('info'))?.[1] ?? 0);
  }

  async stop(): Promise<void> {
    await Promise.all([
      ...this.members.map(({ child }) => child.stop()),
      ...this.redis.map((each) => each.stop()),
      this.nats?.stop(),
    ]);
    rmSync(this.#directory, { recursive: true, force: true });
  }

  async #startServers(): Promise<object> {
    const address = ({ host, port }: Server): string => `${host}:${port}`;
    const nats = (this.nats = await startNats()).url;
    const { store } = this.#options;
    if (store === 'cluster') {
      this.redis = [...(await startCluster()).nodes];
      return { nats, redis: { cluster: this.redis.map(address) } };
    }
    if (store === 'sentinel') {
      const { name, primary, replica, sentinel } = await startSentinel();
      this.redis = [primary, replica, sentinel];
      return { nats, redis: { name, sentinels: [address(sentinel)], waitReplicas: 1 } };
    }
    this.redis = [await startRedis(store === 'append-only' ? ['--appendonly', 'yes'] : [])];
    return { nats, redis: this.redis[0]!.url };
  }
}
