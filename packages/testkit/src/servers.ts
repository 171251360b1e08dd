// Debian's redis-server and nats-server, each on an ephemeral loopback port and in a directory of its own.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Child } from './child.ts';
import { until } from './until.ts';

const HOST = '127.0.0.1';
const run = promisify(execFile);

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export class Server {
  readonly host = HOST;
  readonly port: number;
  readonly url: string;
  readonly directory = mkdtempSync(join(tmpdir(), 'baton-server-'));
  child!: Child;
  readonly #command: readonly string[];
  readonly #ready: RegExp;

  constructor(scheme: string, port: number, command: readonly string[], ready: RegExp) {
    this.port = port;
    this.url = `${scheme}://${HOST}:${port}`;
    this.#command = command;
    this.#ready = ready;
  }

  /** Also after `kill`: on the same port, with the same files. */
  async start(): Promise<this> {
    const [program, ...args] = this.#command;
    this.child = new Child(program!, args, { cwd: this.directory });
    await this.child.until('it to be ready', () => this.#ready.test(this.child.output));
    return this;
  }

  async kill(signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
    await this.child.stop(signal);
  }

  /** For good. */
  async stop(): Promise<void> {
    await this.kill();
    rmSync(this.directory, { recursive: true, force: true });
  }
}

export class RedisServer extends Server {
  /** What redis-cli prints. */
  async command(...args: string[]): Promise<string> {
    return (await run('redis-cli', ['-p', String(this.port), ...args], { maxBuffer: 1 << 26 })).stdout.trim();
  }

  async keys(pattern = '*'): Promise<string[]> {
    return (await this.command('keys', pattern)).split('\n').filter(Boolean).sort();
  }
}

/** Without persistence, unless `args` has `--appendonly yes`. */
export async function startRedis(args: readonly string[] = []): Promise<RedisServer> {
  const port = await freePort();
  const settings = ['--port', String(port), '--bind', HOST, '--save', '', '--repl-diskless-sync-delay', '0'];
  return new RedisServer('redis', port, ['redis-server', ...settings, ...args], /Ready to accept/).start();
}

export async function startNats(args: readonly string[] = []): Promise<Server> {
  const port = await freePort();
  // Debian puts it where only root's PATH looks.
  const program = existsSync('/usr/sbin/nats-server') ? '/usr/sbin/nats-server' : 'nats-server';
  return new Server('nats', port, [program, '-a', HOST, '-p', String(port), ...args], /Server is ready/).start();
}

export interface SentinelGroup {
  readonly name: string;
  readonly primary: RedisServer;
  readonly replica: RedisServer;
  readonly sentinel: RedisServer;
  stop(): Promise<void>;
}

/** A primary, its replica, and one Sentinel that fails over a second after the primary has gone. */
export async function startSentinel(args: readonly string[] = []): Promise<SentinelGroup> {
  const name = 'baton';
  const primary = await startRedis(args);
  const replica = await startRedis([...args, '--replicaof', HOST, String(primary.port)]);
  await until('the replica to be in step', async () => /state=online/.test(await primary.command('info')));
  const port = await freePort();
  const sentinel = new RedisServer('redis', port, ['redis-server', 'sentinel.conf', '--sentinel'], /\+slave/);
  const settings = [
    `port ${port}`,
    `bind ${HOST}`,
    `sentinel monitor ${name} ${HOST} ${primary.port} 1`,
    `sentinel down-after-milliseconds ${name} 1000`,
    `sentinel failover-timeout ${name} 2000`,
  ];
  writeFileSync(join(sentinel.directory, 'sentinel.conf'), settings.join('\n'));
  await sentinel.start();
  return { name, primary, replica, sentinel, stop: () => stopAll([sentinel, replica, primary]) };
}

export interface RedisCluster {
  readonly nodes: readonly RedisServer[];
  stop(): Promise<void>;
}

/** Three primaries without replicas. */
export async function startCluster(args: readonly string[] = []): Promise<RedisCluster> {
  const SLOTS = ['0 5460', '5461 10922', '10923 16383'];
  const members = await Promise.all(
    SLOTS.map(async (slots) => {
      const bus = String(await freePort());
      const node = await startRedis(['--cluster-enabled', 'yes', '--cluster-port', bus, ...args]);
      await node.command('cluster', 'addslotsrange', ...slots.split(' '));
      return { node, bus };
    }),
  );
  const nodes = members.map(({ node }) => node);
  for (const node of nodes) {
    for (const other of members) await node.command('cluster', 'meet', HOST, String(other.node.port), other.bus);
  }
  for (const node of nodes) {
    await until('the cluster to form', async () => /cluster_state:ok/.test(await node.command('cluster', 'info')));
  }
  return { nodes, stop: () => stopAll(nodes) };
}

async function stopAll(servers: readonly Server[]): Promise<void> {
  await Promise.all(servers.map((server) => server.stop()));
}
