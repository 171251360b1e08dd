// Two whole MSCs, a pair of osmo-stp, two osmo-bsc on AoIP and four osmo-mgw, from the files in infra/osmocom.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { parseConfig } from '@baton/config';
import { startMsc } from '@baton/msc';
import { bytes, shippedConfig, startBss, startMgw } from '@baton/testkit/osmocom';
import { until } from '@baton/testkit/until';
import { Phone } from '../phone.ts';
import { cutFirstPath, own, retransmissions, startStps } from './network.ts';

const SITES = {
  home: { cell: { cgi: '001-01-1-10', arfcn: 871 } },
  abroad: { cell: { cgi: '001-01-2-20', arfcn: 880 } },
};
const SECOND_SUBSCRIBER = '0524 01 03 5058a6 08 0910100000000020';

// Under emulation a first handover can take longer than a real network allows.
const SLOW_MSC =
  'timers: { preparation: 50s, T103: 50s, T201: 50s, T204: 60s, T210: 50s, T211: 50s, mgcpCreation: 20s }';
const SLOW_BSC = [
  ' handover 1\n',
  ` handover 1\n${['T7', 'T8', 'T101', 'T3101', 'T3103'].map((t) => ` timer net ${t} 60\n`).join('')}`,
];

async function startSlowMsc(name) {
  const config = parseConfig(`${readFileSync(`infra/osmocom/stp-${name}.yaml`, 'utf8')}\n${SLOW_MSC}\n`);
  const child = { output: '' };
  const msc = await startMsc({ config, logLevel: 'info', writeLog: (line) => (child.output += line) });
  const metric = async (pattern) =>
    (await msc.replica.metrics())
      .split('\n')
      .filter((line) => line.startsWith('baton_') && pattern.test(line))
      .reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
  return own({ ...msc, child, metric });
}

/** The test number echoes, so a frame that comes back has gone both ways through every gateway. */
async function echo({ bts, bss, site, channel }) {
  const { localPort, address, port } = await until('an RTP address', () => bts.rtp.get(channel));
  const socket = createSocket('udp4');
  await once(socket.bind(localPort, bss[site].bsc.address), 'listening');
  const frame = Buffer.alloc(33, 0xd5);
  let heard = false;
  socket.on('message', (packet) => (heard ||= packet.subarray(12).equals(frame)));
  await until('the echo', () => (socket.send(bytes('8003 0001 00000000 00000001', frame), port, address), heard));
  socket.close();
  return site;
}

/** The BSC at home has its own cs7 node, and the one abroad connects straight to MSC-B. */
function startSite(name) {
  const atHome = name === 'home';
  return startBss({
    address: atHome ? '127.0.0.11' : '127.0.0.12',
    pointCode: '0.23.4',
    msc: { host: '127.0.4.1', port: 2905, pointCode: '0.2.2' },
    m3ua: { localPort: 2911, routingContext: 12 },
    cells: [SITES[name].cell],
    neighbours: [SITES[atHome ? 'abroad' : 'home'].cell],
    edits: [SLOW_BSC, ...(atHome ? [[/^cs7 instance 0\n( .*\n)+/m, shippedConfig('osmo-bsc-aoip')]] : [])],
  }).then(own);
}

const associations = (msc, count) =>
  until(`${count} associations`, async () => (await msc.metric(/link_associations/)) === count);

const activeAsps = (bsc, count) =>
  until(
    `${count} active ASPs at the BSC`,
    async () => (await bsc.vty('show cs7 instance 0 asp')).match(/ASP_ACTIVE/g)?.length === count,
  );

export async function handOver(seen) {
  // In this order nobody has to wait for a retry.
  const [primary] = await startStps();
  const b = await startSlowMsc('msc-b');
  const [home, abroad] = await Promise.all([
    startSite('home'),
    startSite('abroad'),
    ...['127.0.0.21', '127.0.0.22'].map((address) => startMgw({ address, endpoints: 64 }).then(own)),
  ]);
  const a = await startSlowMsc('msc-a');
  await Promise.all([associations(a, 2), associations(b, 3)]);
  const bss = { home, abroad };
  for (const { bsc } of [home, abroad])
    await bsc.child.until('its MSC', () => /BSSMAP assoc[^\n]* up/.test(bsc.child.output));
  await activeAsps(home.bsc, 2);
  const resets = async () => (await a.metric(/resets_total/)) + (await b.metric(/resets_total/));
  const completed = () =>
    Promise.all(['basic', 'handback'].map((kind) => a.metric(new RegExp(`handover_successes_total.*kind="${kind}"`))));

  const phone = await new Phone(bss, SITES).call();
  const resetsAtFirst = await resets();
  const tour = async (...sites) => {
    const echoes = [await echo(phone)];
    for (const site of sites) {
      await phone.moveTo(site);
      echoes.push(await echo(phone));
    }
    return { echoes, completed: await completed() };
  };
  seen.tour = await tour('abroad', 'home');

  // The mobile has its command, and everything from HANDOVER DETECT on meets the dead path.
  const before = retransmissions();
  home.bts.once('handover-command', cutFirstPath);
  seen.tourAcrossCut = {
    ...(await tour('abroad')),
    retransmitted: retransmissions() > before,
    closed: a.child.output.includes('an association has closed'),
  };

  const other = await new Phone(bss, SITES).call(SECOND_SUBSCRIBER);
  await primary.stop();
  // Until the BSC has noticed, it sends every other message to the dead STP, and this phone repeats nothing.
  await Promise.all([associations(a, 1), associations(b, 2), activeAsps(home.bsc, 1)]);
  seen.otherCall = await echo(other);
  await other.hangUp(['home']);
  seen.tourAfterKill = await tour('home');
  await phone.hangUp();
  seen.troublesOfCalls = {
    failures: await a.metric(/handover_failures_total/),
    resets: (await resets()) - resetsAtFirst,
  };
}
