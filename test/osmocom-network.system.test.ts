// Two batons carry a network of real osmo-bsc, osmo-mgw and osmo-hlr. Only the BTSs and the mobiles are the test's.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { anchor } from '@baton/anchor';
import { defineConfig } from '@baton/config';
import { anchoredCalls, calls } from '@baton/contracts';
import { CallControlClient, OperationsClient } from '@baton/contracts/grpc';
import { ipaFramer } from '@baton/protocols/ipa';
import { decodeSccp } from '@baton/protocols/sccp';
import { startReplica } from '@baton/runtime/host';
import { startBaton } from '@baton/testkit/baton';
import { startBss, startHlr, startMgw } from '@baton/testkit/osmocom';
import { freePort } from '@baton/testkit/servers';
import { dissect } from '@baton/testkit/tshark';
import { until } from '@baton/testkit/until';
import { vlr } from '@baton/vlr';
import { credentials } from '@grpc/grpc-js';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { converse, Handset } from './handset.ts';

const HOST = '127.0.82.1';
const SITES = {
  home: { address: '127.0.82.11', pointCode: '0.1.2', cell: { cgi: '001-01-1-10', arfcn: 871 } },
  next: { address: '127.0.82.12', pointCode: '0.1.3', cell: { cgi: '001-01-3-11', arfcn: 875 } },
  abroad: { address: '127.0.82.13', pointCode: '0.2.2', cell: { cgi: '001-01-2-20', arfcn: 880 } },
};
const A = { name: 'msc-a', number: '999010001', pointCode: '0.1.1', mgw: '127.0.82.21', sites: ['home', 'next'] };
const B = { name: 'msc-b', number: '999010002', pointCode: '0.2.1', mgw: '127.0.82.22', sites: ['abroad'] };
const [ALICE, BOB, CAROL, DAVE] = [1, 2, 3, 4].map((n) => ({
  imsi: `00101000000000${n}`,
  msisdn: `99910000${n}`,
  card: { k: Buffer.alloc(16, n), opc: Buffer.alloc(16, 0x10 + n) },
}));
const keysOf = ({ card }) => ({ ki: card.k.toString('hex'), opc: card.opc.toString('hex') });
/** osmo-bsc is to free a channel sooner, and to wait longer for a mobile that is handed in. */
const TIMERS = [' neci 1', ' neci 1\n timer net T3111 1\n timer net T3101 20'];
const MSC_INVOKE_TRACE = 0x36;

const started = [];
const own = (part) => (started.unshift(part), part);
const bss = {};
const gateways = [];
/** Every BSSAP message, with its site. */
const wire = [];
let hlr, mscA, mscB, alice, bob;

/** Stands between a BSC and its MSC, and fills `wire`. */
async function tap(site, port) {
  const server = createServer((bsc) => {
    const msc = connect(port, HOST);
    for (const [from, to] of [
      [bsc, msc],
      [msc, bsc],
    ]) {
      const framer = ipaFramer();
      const record = (frame) => {
        const { data } = frame[2] === 0xfd ? decodeSccp(frame.subarray(3)) : {};
        if (data) wire.push({ site, layer: 'bssap', bytes: Buffer.from(data) });
      };
      from
        .setNoDelay(true)
        .on('error', () => to.destroy())
        .pipe(to);
      from.on('data', (data) => framer.push(data, record));
    }
  });
  await once(server.listen(0, HOST), 'listening');
  own({ stop: () => void server.close() });
  return server.address().port;
}

function settings({ name, number, pointCode, mgw, sites }, other, trunk, ports) {
  return {
    msc: { name, number, pointCode, plmn: '001-01' },
    links: [
      { name: 'trunk', protocol: 'm3ua', transport: 'tcp', ...trunk, reaches: [other.pointCode] },
      ...sites.map((site) => ({
        name: site,
        protocol: 'ipa',
        transport: 'tcp',
        listen: `${HOST}:${ports[site]}`,
        reaches: [SITES[site].pointCode],
      })),
    ],
    // On SCCPlite a CIC is an endpoint of the BSC's own gateway.
    ran: sites.map((site) => ({
      name: site,
      type: 'bsc',
      pointCode: SITES[site].pointCode,
      circuits: '1-8',
      circuitEndpoints: { gateway: site },
      cells: [SITES[site].cell.cgi],
    })),
    neighbours: [
      {
        name: other.name,
        number: other.number,
        pointCode: other.pointCode,
        cells: other.sites.map((site) => SITES[site].cell.cgi),
        circuits: '1-8',
        circuitEndpoints: { gateway: B.name, offset: 16 },
      },
    ],
    handoverNumbers: [`${number}0-${number}9`],
    mediaGateways: [
      ...[A, B].map((each) => ({
        name: each.name,
        address: `${each.mgw}:2427`,
        endpoints: each.mgw === mgw ? '1-16' : [],
      })),
      ...sites.map((site) => ({ name: site, address: `${SITES[site].address}:2427`, endpoints: [] })),
    ],
  };
}

async function startMsc(msc, other, trunk, more) {
  const ports = Object.fromEntries(await Promise.all(msc.sites.map(async (site) => [site, await freePort()])));
  const config = { ...settings(msc, other, trunk, ports), ...more };
  const baton = own(await startBaton(['run', '--grpc', '127.0.0.1:0'], config));
  const startSite = async (site) => {
    const { cell, ...where } = SITES[site];
    const neighbours = Object.values(SITES).flatMap((each) => (each.cell === cell ? [] : each.cell));
    const port = await tap(site, ports[site]);
    bss[site] = own(
      await startBss({
        ...where,
        msc: { host: HOST, port, pointCode: msc.pointCode },
        cells: [cell],
        neighbours,
        edits: [TIMERS],
      }),
    );
    gateways.push(bss[site].mgw);
    await until(`${site} to be in step`, () => wire.some((each) => each.site === site && each.bytes[2] === 0x31));
  };
  await Promise.all(msc.sites.map(startSite));
  return { ...baton, config };
}

const handset = (subscriber, site) => new Handset(subscriber, bss[site], Object.values(bss));
const connections = async (site) => (await bss[site].bsc.vty('show conns')).match(/conn ID=/g)?.length ?? 0;

async function call(caller, called) {
  caller.dial(called.msisdn);
  await Promise.all([caller.reaches('waiting'), called.reaches('ringing')]);
  called.answer();
  await Promise.all([caller.reaches('talking'), called.reaches('talking')]);
  await converse(caller, called);
}

/** Has a BSC hand one of its calls over, and gives the mobile that was told to move. */
async function command(from, to) {
  const here = [alice, bob].filter(({ site }) => site === bss[from]);
  await bss[from].handOver(SITES[to].cell);
  return until('HANDOVER COMMAND', () => here.find(({ handover }) => handover), 15_000);
}

async function move(from, to) {
  const before = await connections(from);
  (await command(from, to)).arriveAt(bss[to]);
  await until('the old channel to go', async () => (await connections(from)) === before - 1);
  await converse(alice, bob);
}

async function hangUp(one, other) {
  one.hangUp();
  await Promise.all([one.reaches('idle'), other.reaches('idle')]);
  for (const site of Object.keys(SITES)) await until(`${site} to be idle`, async () => (await connections(site)) === 0);
  for (const mgw of gateways)
    await until(`${mgw.address} to be idle`, async () => !/CONN:/.test(await mgw.vty('show mgcp')));
}

beforeAll(async () => {
  hlr = own(await startHlr(HOST));
  for (const each of [ALICE, BOB])
    await hlr.add(each.imsi, each.msisdn, `aud3g milenage k ${keysOf(each).ki} opc ${keysOf(each).opc}`);
  for (const { mgw } of [A, B]) gateways.push(own(await startMgw({ address: mgw })));
  const trunk = `${HOST}:${await freePort()}`;
  [mscB, mscA] = await Promise.all([
    startMsc(B, A, { listen: trunk }),
    startMsc(A, B, { connect: trunk }, { anchor: { hlr: `${HOST}:4222`, barredImeis: ['35'] } }),
  ]);
  for (const gauge of ['baton_gateway_peer_reachable{peer="msc-b"', 'baton_vlr_hlr_up'])
    await until(gauge, async () => (await mscA.metric(gauge)) === 1);
  [alice, bob] = [handset(ALICE, 'home'), handset(BOB, 'next')];
});

afterAll(async () => {
  for (const part of started) await part.stop();
});

test('09.10 §3.2: two mobiles attach through osmo-bsc and osmo-hlr, and are ciphered with the keys of their cards', async () => {
  for (const mobile of await Promise.all([alice.attach(), bob.attach()])) {
    expect(mobile.tmsi).toHaveLength(5);
    expect(mobile.cipher).toEqual({ algorithm: 3, key: mobile.kc });
    expect(await hlr.vty(`subscriber imsi ${mobile.imsi} show`)).toContain('VLR number: msc-a');
  }
});

test('two mobiles talk through osmo-mgw; one crosses to another MSC and returns, and its trace follows it', async () => {
  const operations = new OperationsClient(mscA.grpc, credentials.createInsecure());
  onTestFinished(() => operations.close());
  await new Promise((resolve, reject) =>
    operations.startTrace({ imsi: ALICE.imsi, reference: 7, type: 0, omcId: Buffer.of() }, (error) =>
      error ? reject(error) : resolve(),
    ),
  );
  await call(alice, bob);
  expect(bob.shown).toBe(ALICE.msisdn);
  const activated = once(bss.abroad.bts, 'activated');
  await move('home', 'abroad');
  expect((await activated).slice(1)).toEqual([3, alice.kc]);
  await move('abroad', 'home');
  await hangUp(alice, bob);
  const traced = wire.filter(({ bytes }) => bytes[0] === 0 && bytes[2] === MSC_INVOKE_TRACE);
  expect(traced.map(({ site }) => site)).toEqual(['home', 'abroad', 'home']);
  for (const { kc } of [alice, bob]) expect(mscA.child.output + mscB.child.output).not.toContain(kc.toString('hex'));
});

test('both parties are handed over at once, and a mobile without A5/3 gets A5/1', async () => {
  bob.classmark2 = '5358a4';
  await call(bob, alice);
  expect([alice.cipher.algorithm, bob.cipher.algorithm]).toEqual([3, 1]);
  for (const mobile of await Promise.all([command('home', 'abroad'), command('next', 'abroad')]))
    mobile.arriveAt(bss.abroad);
  for (const site of A.sites) await until(`${site} to be left`, async () => (await connections(site)) === 0);
  await converse(alice, bob);
  await move('abroad', 'next');
  await hangUp(alice, bob);
});

test('an outside controller can do all that the anchor does: the anchor itself works as a CallControl client', async () => {
  const client = new CallControlClient(mscB.grpc, credentials.createInsecure());
  const stream = client.control().on('error', () => {});
  const bridge = {
    mailbox: calls,
    receive: (_, { body }) => void stream.write({ body: { $case: 'command', value: body.value } }),
  };
  const subscribers = [CAROL, DAVE].map((each) => ({ imsi: each.imsi, msisdn: each.msisdn, ...keysOf(each) }));
  const outside = await startReplica({
    services: [anchor, vlr, { name: 'orchestrator', actors: [bridge] }],
    config: defineConfig({ ...mscB.config, anchor: { subscribers } }),
    writeLog() {},
  });
  onTestFinished(async () => {
    await outside.stop();
    stream.cancel();
    client.close();
  });
  stream.on('data', ({ event }) =>
    outside.inject(anchoredCalls, event.call, { body: { $case: 'event', value: event } }),
  );
  stream.write({ body: { $case: 'attach', value: { client: 'anchor', seen: [] } } });

  const [carol, dave] = [await handset(CAROL, 'abroad').attach(), await handset(DAVE, 'abroad').attach()];
  await call(carol, dave);
  expect(dave.cipher).toEqual({ algorithm: 3, key: dave.kc });
  await hangUp(dave, carol);
});

test('tshark finds nothing malformed in the DTAP and BSSMAP of these calls', () => {
  const [MM, CC] = ['gsm_a.dtap.msg_mm_type', 'gsm_a.dtap.msg_cc_type'];
  const frames = dissect(wire, [MM, CC, 'gsm_a.dtap.clg_party_bcd_num']);
  const seen = (field) => [...new Set(frames.map(({ fields }) => fields[field]).filter(Boolean))].sort().join(' ');
  expect(frames.flatMap(({ fault }, i) => (fault ? `${wire[i].bytes.toString('hex')}: ${fault}` : []))).toEqual([]);
  expect(seen(MM)).toBe('0x02 0x08 0x12 0x14 0x18 0x19 0x1b 0x24');
  expect(seen(CC)).toBe('0x01 0x02 0x05 0x07 0x08 0x0f 0x25 0x2a 0x2d');
  expect(seen('gsm_a.dtap.clg_party_bcd_num')).toBe([ALICE, BOB, CAROL].map(({ msisdn }) => msisdn).join(' '));
});
