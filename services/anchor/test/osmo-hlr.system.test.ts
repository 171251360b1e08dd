// The anchor and the VLR on a real osmo-hlr. The test plays the orchestrator and the mobiles.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { calls } from '@baton/contracts';
import { Milenage } from '@baton/protocols/security';
import { startReplica } from '@baton/runtime/host';
import { bytes, ipaLink, startHlr } from '@baton/testkit/osmocom';
import { until } from '@baton/testkit/until';
import { listVisitors, vlr } from '@baton/vlr';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { anchor } from '../src/index.ts';
import { alice, card, carol, configWith, Mobile } from './network.ts';

const HOST = '127.0.81.1';
const MILENAGE = `aud3g milenage k ${alice.ki} opc ${alice.opc}`;
const directory = mkdtempSync(join(tmpdir(), 'baton-hlr-'));
const database = join(directory, 'hlr.db');
const config = configWith({ subscribers: [carol], hlr: `${HOST}:4222` });
const log: string[] = [];
let hlr, replica;
let commands = [];
let subscribers = 0;

const network = {
  lastCall: 0,
  inject: (...letter) => replica.inject(...letter),
  commands(wanted) {
    const taken = commands.filter(wanted);
    commands = commands.filter((each) => !wanted(each));
    return taken.map(({ body }) => body);
  },
};

const logged = (text) => log.filter((line) => line.includes(text)).length;
const show = ({ imsi }) => hlr.vty(`subscriber imsi ${imsi} show`);
const visitor = async ({ imsi }) => (await Array.fromAsync(listVisitors(replica))).find((each) => each.imsi === imsi);

function withTimers(timers) {
  replica.reload({ ...config, timers: { ...config.timers, ...timers } });
  onTestFinished(() => void replica.reload(config));
}

async function subscriber(auth, changes = {}) {
  const [imsi, msisdn] = [`0010100000001${10 + ++subscribers}`, `9992000${10 + subscribers}`];
  await hlr.add(imsi, msisdn, auth);
  return Object.assign(new Mobile(network as never, { imsi }, changes), { msisdn });
}

/** All that the mobile hears, up to `last`. */
async function run(mobile, last, ...except) {
  const heard = [];
  await until(last, () => heard.push(...mobile.run(...except)) && heard.includes(last), 10_000);
  return heard;
}

const attach = (mobile) => run(mobile.open('locationUpdatingRequest', { locationUpdatingType: 2 }), 'clear');
const ATTACH = ['authenticationRequest', 'identify', 'secure', 'locationUpdatingAccept', 'clear'];

beforeAll(async () => {
  hlr = await startHlr(HOST, database);
  const listener = { mailbox: calls, receive: (_, { body }) => void commands.push(body.value) };
  const services = [anchor, vlr, { name: 'orchestrator', actors: [listener] }];
  replica = await startReplica({ services, config, writeLog: (line) => log.push(line) } as never);
  await until('the link', () => logged('the HLR is connected'));
});

afterAll(async () => {
  await replica?.stop();
  await hlr?.stop();
  rmSync(directory, { recursive: true });
});

test('registers a UMTS subscriber with osmo-hlr, and follows a change of its number', async () => {
  const mobile = await subscriber(MILENAGE);
  expect(await attach(mobile)).toEqual(ATTACH);
  expect(mobile.last.secure.security.ck).toEqual(new Milenage(card, mobile.last.authenticationRequest.rand).f3());
  expect(await show(mobile)).toMatch(/VLR number: msc-/);
  expect(await visitor(mobile)).toMatchObject({ msisdn: mobile.msisdn, status: 'attached' });

  await hlr.vty(`subscriber imsi ${mobile.imsi} update msisdn 999300001`);
  await until('the new number', async () => (await visitor(mobile)).msisdn === '999300001');
  const caller = new Mobile(network as never, carol);
  await run(caller.open('cmServiceRequest'), 'cmServiceAccept');
  await run(caller.dial('999300001'), 'assign');
  const [page] = await until(
    'a page',
    () => commands.some(({ body }) => body.$case === 'page') && network.commands(({ body }) => body.$case === 'page'),
  );
  expect(page.value).toMatchObject({ imsi: mobile.imsi, tmsi: mobile.tmsi });
  caller.lose();
});

test('authenticates a COMP128 card with triplets from osmo-hlr', async () => {
  const mobile = await subscriber(`aud2g comp128v1 ki ${alice.ki}`);
  await run(mobile.open('locationUpdatingRequest'), 'authenticationRequest', 'authenticationRequest');
  const { rand, autn } = mobile.last.authenticationRequest;
  const sim = execFileSync('osmo-auc-gen', ['-2', '-a', 'COMP128v1', '-k', alice.ki, '-r', rand.toString('hex')]);
  const [sres, kc] = ['SRES', 'Kc'].map((name) =>
    bytes(new RegExp(`^${name}:\\s*(\\w+)`, 'm').exec(sim.toString())[1]),
  );
  expect(autn).toBeUndefined();
  expect(await run(mobile.send('authenticationResponse', { sres }), 'clear')).toEqual(ATTACH.slice(1));
  expect(mobile.last.secure.security.kc).toEqual(kc);
});

test('resynchronises a card through osmo-hlr, and fetches more vectors as they run out', async () => {
  const mobile = await subscriber(MILENAGE, { sqn: 2 ** 30 });
  expect(await attach(mobile)).toEqual(['authenticationRequest', ...ATTACH]);
  for (let i = 0; i < 4; i++) expect(await attach(mobile)).toEqual(ATTACH);
});

test.each([
  ['an unknown IMSI', 2, async () => new Mobile(network as never, { imsi: '001019999999999' })],
  ['a wrong key', 3, () => subscriber(MILENAGE, { card: { ...card, k: Buffer.alloc(16) }, classmark: 0x33 })],
  ['a subscriber without a key', 2, () => subscriber(undefined)],
  [
    'a subscriber who was barred since the last attach',
    11,
    async () => {
      const mobile = await subscriber(MILENAGE);
      await attach(mobile);
      await hlr.vty(`subscriber imsi ${mobile.imsi} update network-access-mode ps`);
      return mobile;
    },
  ],
])('with osmo-hlr, refuses %s with cause %d and keeps no record', async (_, cause, make) => {
  const mobile = await make();
  await attach(mobile);
  expect(mobile.cause('locationUpdatingReject')).toBe(cause);
  expect(await visitor(mobile)).toBeUndefined();
});

test('purges a detached subscriber in osmo-hlr', async () => {
  withTimers({ purgeVisitor: 1 });
  const mobile = await subscriber(MILENAGE);
  await attach(mobile);
  expect(await show(mobile)).not.toContain('CS purged');
  await run(mobile.open('imsiDetachIndication'), 'clear');
  await until('the purge', async () => (await show(mobile)).includes('CS purged'));
  expect(await visitor(mobile)).toBeUndefined();
});

// osmo-hlr 1.5 sends no cancellation of its own, but passes on that of another client.
test('forgets a subscriber on a cancellation that comes through osmo-hlr', async () => {
  const mobile = await subscriber(MILENAGE);
  await attach(mobile);
  const text = (name) => Buffer.from(`${name}\0`);
  const element = (tag, value) => bytes(tag, value.length, value);
  const [source, destination] = [text('other'), text(/VLR number: (\S+)/.exec(await show(mobile))[1])];
  const socket = connect(4222, HOST);
  onTestFinished(() => void socket.destroy());
  const send = ipaLink(socket, () => {});
  await once(socket, 'data');
  send(0xfe, '05 0007 08', text('0/0/0'), '00', source.length + 1, '00', source);
  const imsi = bytes(`${mobile.imsi}f`.replace(/(.)(.)/g, '$2$1'));
  send(0xee, '05 1c', element(0x01, imsi), '06 01 00', element(0x60, source), element(0x61, destination));
  await until('the record to go', async () => !(await visitor(mobile)), 10_000);
  await run(mobile.open('cmServiceRequest'), 'clear');
  expect(mobile.cause('cmServiceReject')).toBe(4);
});

test('serves stored vectors while osmo-hlr is down, refuses newcomers, and takes them when it is back', async () => {
  const [known, newcomer] = [await subscriber(MILENAGE), await subscriber(MILENAGE)];
  await attach(known);
  await hlr.stop();
  withTimers({ hlrResponse: 100 });
  expect(await run(known.open('cmServiceRequest'), 'secure')).toEqual(ATTACH.slice(0, 3));
  await attach(newcomer);
  expect(newcomer.cause('locationUpdatingReject')).toBe(17);
  expect(await visitor(newcomer)).toBeUndefined();

  replica.reload(config);
  hlr = await startHlr(HOST, database);
  await until('the link', () => logged('the HLR is connected') === 2);
  expect(await attach(newcomer)).toEqual(ATTACH);
  expect(logged('the HLR did not answer')).toBe(1);
});
