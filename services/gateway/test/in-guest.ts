// Runs where the kernel has SCTP, and prints what it saw as one line of JSON. See sctp.system.test.ts.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Carriage } from '@baton/contracts';
import { startDaemon } from '@baton/testkit/osmocom';
import { until } from '@baton/testkit/until';
import { openEndpoint } from '../src/index.ts';
import { configWith, GT, hex, longBegin, PC, rlc, startGateway } from './bench.ts';

const seen: Record<string, unknown> = {};
const ip = (...commands) => execFileSync('ip', ['-batch', '-'], { input: commands.join('\n') + '\n' });
const states = async (gateway) => (await gateway.links()).map(({ state }) => state).join();
const msc = (name, number, pointCode) => ({ name, number, pointCode, plmn: '001-01' });

/** One gateway on a listening link, whose peer sends faster than it may read. */
async function asServer() {
  const links = [{ name: 'in', listen: ['127.0.4.1:0', '127.0.4.2:0'] }];
  let port;
  const gateway = await startGateway(configWith({ links }), { listening: (_, real) => (port = real) });
  const second = configWith({ links: [{ name: 'in', listen: `127.0.4.2:${port}` }] });
  seen.busyPort = await startGateway(second).catch((error) => error.message.replace(port, 'PORT'));
  let drained = false;
  const answers = [];
  const peer = await openEndpoint({
    link: { transport: 'sctp', connect: [{ host: '127.0.4.2', port }] },
    pointCodes: [PC.bsc],
    received: ({ sls }) => answers.push(sls),
    drained: () => (drained = true),
  });
  await peer.ready();
  gateway.strain.room = 0;
  let sent = 0;
  const next = () => ({
    opc: PC.bsc,
    dpc: PC.own,
    si: 3,
    ni: 0,
    mp: 0,
    sls: 1,
    userData: Buffer.concat([rlc(sent++)], 1000),
  });
  while (peer.send(next()) && sent < 10_000);
  gateway.strain.room = Infinity;
  await until('the backlog', () => drained && gateway.got.length === sent);
  for (let sls = 0; sls < 16; sls++) gateway.emit(`pc:${PC.bsc}`, { sls });
  await until('every stream', () => answers.length === 16);
  seen.server = {
    pushedBack: sent < 10_000,
    inOrder: gateway.got.every(([, key], i) => key === i),
    streams: new Set(answers).size,
  };
  await gateway.replica.stop();
  await until('the close', () => !peer.active);
  await peer.close();
}

/** Two gateways behind two STPs. `a` is configured on the first, and multi-homed; all else registers. */
async function throughStps(primary, backup) {
  const registering = (name, connect, priority) => ({ name, connect, priority, register: true });
  const configured = {
    name: 'stp-1',
    connect: ['127.0.1.1:2905', '127.0.1.2:2905'],
    bind: ['127.0.2.1:2906', '127.0.2.2:2906'],
    routingContext: 1,
  };
  const [mscA, mscB] = [msc('a', GT.a, '0.1.1'), msc('b', GT.b, '0.2.2')];
  const start = (own, { plmn: _, ...other }, first) =>
    startGateway(
      configWith({ msc: own, ran: [], neighbours: [other], links: [first, registering('stp-2', '127.0.3.1:2905', 1)] }),
    );
  const a = await start(mscA, mscB, configured);
  const b = await start(mscB, mscA, { ...registering('stp-1', '127.0.1.2:2905', 0), bind: '127.0.4.1:0' });
  await until('four active links', async () => (await states(a)) + (await states(b)) === 'active,activeactive,active');
  const reaches = async () => (await a.links()).map(({ reachable }) => reachable.join()).join(' ');
  await until('routes', async () => (await reaches()) === '0.2.2 0.2.2');

  const toB = (data) => a.emit(`gt:${GT.b}`, { carriage: Carriage.UNITDATA, data, ssn: 8 });
  toB(longBegin(1000));
  const [, , { peer, data }] = await until('a segmented message', () => b.got.shift());
  seen.segmented = { peer, whole: data.equals(longBegin(1000)) };

  async function numbered(count, halfway = () => {}) {
    for (let i = 0; i < count; i++, await sleep(10)) {
      if (i === count / 2) halfway();
      toB(hex(`64 06 4904 ${i.toString(16).padStart(8, '0')}`));
    }
    await until('the last message', () => b.got.at(-1)?.[1] === count - 1);
    return b.got.splice(0).map(([, key]) => key);
  }
  seen.acrossCut = await numbered(100, () =>
    ip('route replace blackhole 127.0.1.1 table local', 'route replace blackhole 127.0.2.1 table local'),
  );
  seen.afterCut = { states: await states(a), byBackup: await a.counted('messages', 'stp-2') };

  await b.replica.stop();
  await until('DUNA from both', async () => (await reaches()) === ' ');
  const again = await start(mscB, mscA, { ...registering('stp-1', '127.0.1.2:2905', 0), bind: '127.0.4.1:0' });
  Object.assign(b, again);
  await until('DAVA from both', async () => (await reaches()) === '0.2.2 0.2.2');

  await primary.stop();
  await until('the loss of the first STP', async () => (await states(a)) === 'down,active');
  seen.byBackup = await numbered(10);
  seen.faults = await a.counted('link_faults', 'stp-1');
  await Promise.all([a.replica.stop(), b.replica.stop(), backup.stop()]);
}

ip(...['1.1', '1.2', '2.1', '2.2', '3.1', '4.1', '4.2'].map((host) => `address add 127.0.${host}/32 dev lo`));
const config = readFileSync('infra/osmocom/osmo-stp.cfg', 'utf8');
const backupConfig = config
  .replace(/^ asp [^]*?(?=^ listen)/m, '')
  .replace('  local-ip 127.0.1.2\n', '')
  .replaceAll('127.0.1.1', '127.0.3.1');
const stps = await Promise.all([
  startDaemon('osmo-stp', '127.0.1.1', config),
  startDaemon('osmo-stp', '127.0.3.1', backupConfig),
]);
try {
  await asServer();
  await throughStps(...stps);
} catch (error) {
  console.error(error, ...stps.map(({ child }) => child.output.slice(-3000)));
}
console.log(JSON.stringify(seen));
process.exit();
