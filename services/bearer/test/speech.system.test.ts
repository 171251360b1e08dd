import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { parseConfig } from '@baton/config';
import { decodeMgcp, encodeMgcp } from '@baton/protocols/mgcp';
import { systemClock } from '@baton/runtime/host';
import { MemoryStore } from '@baton/runtime/testing';
import { bytes, startMgw } from '@baton/testkit/osmocom';
import { until } from '@baton/testkit/until';
import { expect, onTestFinished, test } from 'vitest';
import { CALL, LEG, speech, TARGET } from './bench.ts';
import { converse, link, Radio, startBearer, udp } from './rig.ts';

const OTHER = 2;

async function gateway(host, edits = []) {
  const mgw = await startMgw({ address: host, endpoints: 64, edits });
  onTestFinished(mgw.stop);
  const connections = async () => (await mgw.vty('show mgcp')).match(/CONN:/g)?.length ?? 0;
  const socket = await udp('127.0.72.9');
  let transactionId = 0;
  /** As another call agent. */
  const command = async (verb, endpoint, rest) => {
    socket.send(encodeMgcp({ verb, endpoint, transactionId: ++transactionId, ...rest }), 2427, host);
    return decodeMgcp((await once(socket, 'message'))[0]);
  };
  const holds = (count) => until(`${count} connections`, async () => (await connections()) === count, 10_000);
  return { config: { name: 'mgw', address: `${host}:2427` }, holds, command, stop: mgw.stop };
}

/** Two mobiles of one MSC in a call. */
async function joinedCalls(msc) {
  const [mobile, party] = [await msc.connect(LEG), await msc.connect(LEG, OTHER)];
  for (const call of [CALL, OTHER]) msc.tell('set', { leg: LEG }, call);
  msc.tell('join', { bearer: 1, call: OTHER });
  await converse(mobile, party);
  return [mobile, party];
}

test('speech stays on the old path while the new is prepared, switches, and goes back (03.09 §4.1.2)', async () => {
  const mgw = await gateway('127.0.72.1');
  const msc = await startBearer({ mediaGateways: [mgw.config] });
  const [old, party] = await joinedCalls(msc);

  const target = await msc.connect(TARGET);
  msc.tell('set', { leg: LEG, target: TARGET });
  expect(await party.spreads(old, target)).toEqual([5, 0]);
  expect(await old.spreads(party)).toEqual([5]);

  msc.tell('set', { leg: TARGET });
  await converse(target, party);
  expect(await party.spreads(target, old)).toEqual([5, 0]);

  msc.tell('set', { leg: LEG });
  msc.tell('release', { leg: TARGET });
  await converse(old, party);
  expect(await party.spreads(old, target)).toEqual([5, 0]);

  for (const call of [CALL, OTHER]) msc.tell('release', {}, call);
  await mgw.holds(0);
});

test('both parties of a call can be switched at once, and a mobile joined to no call hears itself', async () => {
  const mgw = await gateway('127.0.72.1');
  const msc = await startBearer({ mediaGateways: [mgw.config] });
  await joinedCalls(msc);
  const [one, other] = [await msc.connect(TARGET), await msc.connect(TARGET, OTHER)];
  for (const call of [CALL, OTHER]) msc.tell('set', { leg: TARGET }, call);
  await converse(one, other);

  msc.tell('join', { bearer: 1 });
  await one.reaches(one);
  expect(await one.spreads(one, other)).toEqual([5, 0]);
});

test("speech crosses an ISUP circuit between two MSCs' gateways, and comes back with the mobile", async () => {
  const gateways = [await gateway('127.0.72.1'), await gateway('127.0.72.2')];
  const [a, b] = await Promise.all(
    ['msc-a', 'msc-b'].map((name) => {
      const text = readFileSync(new URL(`../../../infra/osmocom/speech-${name}.yaml`, import.meta.url), 'utf8');
      const config = parseConfig(text.replaceAll('127.0.0.2', '127.0.72.'));
      return startBearer({ config });
    }),
  );
  link(a, b);
  const [old, party] = await joinedCalls(a);

  const target = await b.connect(TARGET);
  a.tell('dial', { leg: TARGET, neighbour: 'msc-b' });
  await b.next('seized');
  b.tell('accept');
  await a.next('ready');
  a.tell('set', { leg: LEG, target: TARGET });
  expect(await party.spreads(old, target)).toEqual([5, 0]);

  b.tell('set', { leg: TARGET });
  b.tell('accept', { answer: true });
  await a.next('answered');
  a.tell('set', { leg: TARGET });
  a.tell('release', { leg: LEG });
  await converse(target, party);
  expect(await target.spreads(party)).toEqual([5]);

  const home = await a.connect(3);
  a.tell('set', { leg: 3 });
  a.tell('release', { leg: TARGET });
  await converse(home, party);
  await b.next('released');
  b.tell('release');
  for (const call of [CALL, OTHER]) a.tell('release', {}, call);
  for (const mgw of gateways) await mgw.holds(0);
});

test("speech reaches a BSC's circuit on the endpoint that the BSC knows by the CIC", async () => {
  const mgw = await gateway('127.0.72.1');
  const bsc = { circuits: '26', circuitEndpoints: { gateway: 'mgw' } };
  const msc = await startBearer({ mediaGateways: [{ ...mgw.config, endpoints: [] }], bsc });
  msc.tell('prepare', { ran: 'cic' });
  expect((await msc.next('ready')).terminations).toEqual([{ bearer: 1, cic: 26 }]);

  // What osmo-bsc does on SCCPlite.
  const bts = await Radio.open();
  const sdp = { ...bts.socket.address(), formats: [{ payloadType: 3 }] };
  const otherParameters = [{ code: 'X-Osmo-IGN', value: 'C' }];
  bts.far = (await mgw.command('CRCX', '1a@mgw', { callId: 'b5c', mode: 'sendrecv', otherParameters, sdp })).sdp;
  msc.tell('complete', { chosen: { speechVersion: 1 } });
  msc.tell('set', { leg: LEG });
  msc.tell('join', { bearer: 1 });
  await bts.reaches(bts);
  msc.tell('release');
  await mgw.holds(0);
});

test('commands that are repeated or whose answers are lost leak no connection (RFC 3435 §3.5.1)', async () => {
  const mgw = await gateway('127.0.72.1');
  const relay = await udp('127.0.72.9');
  const answered = new Set();
  let agent;
  relay.on('message', (data, from) => {
    const { transactionId, verb } = decodeMgcp(data);
    if (verb) {
      agent = from;
      for (let i = 0; i < 2; i++) relay.send(data, 2427, '127.0.72.1');
    } else if (answered.has(`${transactionId} twice`)) relay.send(data, agent.port, agent.address);
    else answered.add(answered.has(transactionId) ? `${transactionId} twice` : transactionId);
  });
  const mediaGateways = [{ name: 'mgw', address: `127.0.72.9:${relay.address().port}` }];
  const msc = await startBearer({ mediaGateways, timers: { mgcpRetransmission: '20ms' } });
  await joinedCalls(msc);
  await mgw.holds(4);
  for (const call of [CALL, OTHER]) msc.tell('release', {}, call);
  await mgw.holds(0);
});

test("connections that this MSC left behind are swept away, and another call agent's are not", async () => {
  const mgw = await gateway('127.0.72.1');
  const mediaGateways = [{ ...mgw.config, endpoints: '1-2' }];
  await mgw.command('CRCX', 'rtpbridge/1@mgw', { callId: 'f00', mode: 'recvonly' });
  for (let life = 0; life < 4; life++) {
    await (await startBearer({ mediaGateways })).connect(LEG);
    await mgw.holds(3);
  }
  expect(await mgw.command('DLCX', 'rtpbridge/1@mgw', { callId: 'f00' })).toMatchObject({ code: 200 });
});

test('osmo-mgw takes every codec, and once it is dead a path fails', async () => {
  const mgw = await gateway('127.0.72.1');
  const msc = await startBearer({ mediaGateways: [mgw.config], timers: { mgcpCreation: '1s' } });
  for (const type of [0x0, 0x1, 0x2, 0x3, 0x9, 0xf]) {
    const call = 100 + type;
    const radio = await msc.connect(LEG, call, { aoipCodec: Buffer.of(0x80 | type) });
    msc.tell('set', { leg: LEG }, call);
    msc.tell('join', { bearer: 1 }, call);
    await radio.reaches(radio);
  }

  await mgw.stop();
  await expect(msc.connect(TARGET)).rejects.toThrow('the media gateway does not answer');
});

test('a replica that takes over repeats the command in flight, and gets its answer', async () => {
  const mgw = await gateway('127.0.72.1');
  const relay = await udp('127.0.72.9');
  const agents = new Set();
  relay.on('message', (data, from) => {
    if (decodeMgcp(data).verb) {
      agents.add(from.port);
      relay.send(data, 2427, '127.0.72.1');
    } else if (agents.size > 1) relay.send(data, [...agents][1], '127.0.0.1');
  });
  const mediaGateways = [{ name: 'mgw', address: `127.0.72.9:${relay.address().port}`, local: '127.0.0.1:0' }];
  const store = new MemoryStore({ clock: systemClock, seed: 1 });
  const start = () => startBearer({ mediaGateways, timers: { mgcpCreation: '20s' } }, { store: store.node() });
  const first = await start();
  first.tell('prepare', { ran: 'aoip' });
  await mgw.holds(1);
  await first.edge.stop();
  await (await start()).next('ready');
  await mgw.holds(2);
});

/** An Iu UP frame in RTP (25.415 §6.6.2, §6.7.7). */
function iuFrame(header, payload) {
  const crc = (octets, width, generator) => {
    let rest = 0;
    for (let i = 0; i < octets.length * 8; i++) {
      const feedback = (rest >> (width - 1)) ^ ((octets[i >> 3] >> (7 - (i & 7))) & 1);
      rest = ((rest << 1) & ((1 << width) - 1)) ^ (feedback ? generator : 0);
    }
    return rest;
  };
  const checks = (crc(bytes(header), 6, 0x2f) << 10) | crc(bytes(payload), 10, 0x233);
  return bytes('8060 0001 00000000 00000001', header, checks >> 8, checks & 0xff, payload);
}

test("an RNC's Iu UP is initialised before its address is known, and then carries AMR (25.415 §6.5.2)", async () => {
  const mgw = await gateway('127.0.72.1');
  const msc = await startBearer({ mediaGateways: [mgw.config] });
  msc.tell('prepare', { ran: 'rnc', bearers: speech(5) });
  const [{ address, port }] = (await msc.next('ready')).terminations;
  const rnc = await udp('127.0.72.9');
  const frames = [];
  rnc.on('message', (packet) => frames.push(packet.subarray(12)));
  rnc.send(iuFrame('e000', '06 80 51673c 0001 00'), port, address);
  await until('INITIALISATION ACK', () => frames.some((frame) => frame[0] === 0xe4), 10_000);

  msc.tell('complete', { terminations: [{ bearer: 5, ...rnc.address() }] });
  msc.tell('set', { leg: LEG });
  msc.tell('join', { bearer: 5 });
  const amr = `${'a5'.repeat(30)}a0`;
  const echoed = () => {
    rnc.send(iuFrame('0000', amr), port, address);
    return frames.find((frame) => frame.length === 35);
  };
  expect((await until('speech', echoed, 10_000)).subarray(4).toString('hex')).toBe(amr);
});
