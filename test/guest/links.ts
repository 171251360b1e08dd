// Gateways alone on the kernel's SCTP. Each scenario writes what it saw into `seen`.
import { setTimeout as sleep } from 'node:timers/promises';
import { Carriage } from '@baton/contracts';
import { openEndpoint } from '@baton/gateway';
import { systemClock } from '@baton/runtime/host';
import { MemoryStore } from '@baton/runtime/testing';
import { until } from '@baton/testkit/until';
import { configWith, GT, hex, longBegin, PC, rlc, startGateway } from '../../services/gateway/test/bench.ts';
import { cutFirstPath, own, retransmissions, startStps } from './network.ts';

const states = async (gateway) => (await gateway.links()).map(({ state }) => state).join();
const A = { name: 'a', number: GT.a, pointCode: '0.1.1' };
const B = { name: 'b', number: GT.b, pointCode: '0.2.2' };
const FIRST = { name: 'stp-1', connect: '127.0.1.2:2905', bind: '127.0.4.1:0', register: true };
const SECOND = { name: 'stp-2', connect: '127.0.3.1:2905', register: true, priority: 1 };
const configured = (port) => ({ ...SECOND, register: false, bind: `127.0.2.2:${port}`, routingContext: 1 });

async function start(msc, links, replica = {}) {
  const config = configWith({ msc: { ...msc, plmn: '001-01' }, ran: [], neighbours: [msc === A ? B : A], links });
  let status = [];
  const gateway = await startGateway(config, { changed: (now) => (status = now) }, replica);
  own(gateway.replica);
  const tell = (data) =>
    gateway.emit(`gt:${config.neighbours[0].number}`, { carriage: Carriage.UNITDATA, data, ssn: 8 });
  return { ...gateway, tell, links: () => status };
}

const becomes = (gateway, wanted) => until(`links that are ${wanted}`, async () => (await states(gateway)) === wanted);

/** One gateway on a listening link, whose peer sends faster than it may read. */
export async function asServer(seen) {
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
export async function throughStps(seen) {
  const [primary] = await startStps();
  const paths = { connect: ['127.0.1.1:2905', '127.0.1.2:2905'], bind: ['127.0.2.1:2906', '127.0.2.2:2906'] };
  const a = await start(A, [{ name: 'stp-1', ...paths, routingContext: 1 }, configured(2907)]);
  let b = await start(B, [FIRST, SECOND]);
  for (const gateway of [a, b]) await becomes(gateway, 'active,active');
  const reaches = (wanted) =>
    until(
      `routes to "${wanted}"`,
      () =>
        a
          .links()
          .map(({ reachable }) => reachable)
          .join() === wanted,
    );
  await reaches('0.2.2,0.2.2');

  /** Both ways at once. Gives the numbers that each end received. */
  async function numbered(count, halfway = () => {}) {
    for (let i = 0; i < count; i++, await sleep(10)) {
      if (i === count / 2) halfway();
      for (const gateway of [a, b]) gateway.tell(hex(`64 06 4904 ${i.toString(16).padStart(8, '0')}`));
    }
    await until('the last message', () => [a, b].every(({ got }) => got.at(-1)?.[1] === count - 1));
    return [a, b].map(({ got }) => got.splice(0).map(([, key]) => key));
  }
  const before = retransmissions();
  seen.acrossCut = await numbered(100, cutFirstPath);
  seen.afterCut = { retransmitted: retransmissions() > before, byBackup: await a.counted('messages', 'stp-2') };

  await b.replica.stop();
  await reaches(',');
  b = await start(B, [FIRST, SECOND]);
  await becomes(b, 'active,active');
  await reaches('0.2.2,0.2.2');
  seen.troubles = a.logged.filter(({ level }) => level === 'warn');

  await primary.stop();
  for (const gateway of [a, b]) await becomes(gateway, 'down,active');
  seen.byBackup = await numbered(10);
}

/** Two replicas of one MSC as the ASPs of one application server at osmo-stp. The later one leaves again. */
export const asReplicas = (trafficMode) => async (seen) => {
  await startStps();
  const b = await start(B, [SECOND]);
  await becomes(b, 'active');
  const store = new MemoryStore({ clock: systemClock, seed: 1 });
  const replicas = [];
  for (const port of [2907, 2908]) {
    replicas.push(await start(A, [{ ...configured(port), trafficMode }], { store: store.node() }));
    await becomes(replicas.at(-1), 'active');
  }
  const whole = async () => {
    for (const { got } of replicas) got.length = 0;
    await until('a way to the replicas', () => b.links()[0].reachable.length > 0);
    b.tell(longBegin(1000));
    const [, , { peer, data }] = await until('a segmented message', () => replicas.flatMap(({ got }) => got)[0]);
    return peer === 'b' && data.equals(longBegin(1000));
  };
  await becomes(replicas[0], trafficMode === 'override' ? 'inactive' : 'active');
  seen[trafficMode] = { whole: await whole() };
  seen[trafficMode].segments = await Promise.all(replicas.map((each) => each.counted('messages', 'in')));
  await replicas[1].replica.stop();
  await becomes(replicas[0], 'active');
  seen[trafficMode].afterStop = await whole();
};
