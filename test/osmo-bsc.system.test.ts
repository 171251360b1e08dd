// Two batons as processes of their own, three real osmo-bsc on SCCPlite, and the example CallControl client.
import { once } from 'node:events';
import { startBaton } from '@baton/testkit/baton';
import { Child } from '@baton/testkit/child';
import { startBss } from '@baton/testkit/osmocom';
import { freePort } from '@baton/testkit/servers';
import { until } from '@baton/testkit/until';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { idle, Phone } from './phone.ts';

const HOST = '127.0.20.1';
const KC = '0123456789abcdef';
const SITES = {
  home: { address: '127.0.20.11', pointCode: '0.1.2', cell: { cgi: '001-01-1-10', arfcn: 871 } },
  next: { address: '127.0.20.12', pointCode: '0.1.3', cell: { cgi: '001-01-1-11', arfcn: 875 } },
  abroad: { address: '127.0.20.13', pointCode: '0.2.2', cell: { cgi: '001-01-2-20', arfcn: 880 } },
};
const A = { name: 'msc-a', number: '999010001', pointCode: '0.1.1', sites: ['home', 'next'] };
const B = { name: 'msc-b', number: '999010002', pointCode: '0.2.1', sites: ['abroad'] };

const started = [];
const own = (part) => (started.unshift(part), part);
const bss = {};
let mscA, mscB, controller;

async function startMsc({ name, number, pointCode, sites }, other, trunk) {
  const ports = Object.fromEntries(await Promise.all(sites.map(async (site) => [site, await freePort()])));
  const baton = own(
    await startBaton(['run', '--grpc', '127.0.0.1:0'], {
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
      ran: sites.map((site) => ({
        name: site,
        type: 'bsc',
        pointCode: SITES[site].pointCode,
        circuits: '1-31',
        cells: [SITES[site].cell.cgi],
      })),
      neighbours: [
        {
          name: other.name,
          number: other.number,
          pointCode: other.pointCode,
          cells: other.sites.map((site) => SITES[site].cell.cgi),
          circuits: '1-31',
        },
      ],
      handoverNumbers: [`${number}0-${number}9`],
    }),
  );
  for (const site of sites) {
    const { cell, ...where } = SITES[site];
    const neighbours = Object.values(SITES)
      .map((each) => each.cell)
      .filter((each) => each !== cell);
    bss[site] = own(
      await startBss({ ...where, msc: { host: HOST, port: ports[site], pointCode }, cells: [cell], neighbours }),
    );
    await until(`${site} to be in step`, () =>
      /BSSMAP (assoc|associa)[^\n]* up|RESET ACK|RESET from/i.test(bss[site].bsc.child.output),
    );
  }
  return baton;
}

const startController = () =>
  own(new Child(process.execPath, ['examples/call-control.ts', mscA.grpc], { env: { KC } }));

beforeAll(async () => {
  const trunk = `${HOST}:${await freePort()}`;
  mscB = await startMsc(B, A, { listen: trunk });
  mscA = await startMsc(A, B, { connect: trunk });
  await until('the trunk', async () => (await mscA.metric('baton_gateway_peer_reachable{peer="msc-b"')) === 1);
  controller = startController();
});

afterAll(async () => {
  for (const part of started) await part.stop();
});

const completed = (msc, kind) => msc.metric(`baton_handover_successes_total{kind="${kind}"`);
const lchan = (site) => bss[site].bsc.vty('show lchan');

test('03.09 §7.1: a ciphered speech call goes from one osmo-bsc through two batons to another, and is cleared', async () => {
  const phone = await new Phone(bss, SITES).call();
  expect([phone.algorithm, phone.key.toString('hex')]).toEqual([1, KC]);
  const activated = once(bss.abroad.bts, 'activated');
  await phone.moveTo('abroad');
  expect((await activated).slice(1)).toEqual([1, Buffer.from(KC, 'hex')]);
  expect(await lchan('abroad')).toMatch(/TCH_F[^]*SPEECH/);
  expect([await completed(mscA, 'basic'), await completed(mscB, 'incoming')]).toEqual([1, 1]);
  await controller.until('its word of the handover', () => controller.output.includes('basic handover completed'));
  await phone.hangUp();
  for (const msc of [mscA, mscB]) expect(msc.child.output).not.toContain(KC);
});

test('03.09 §6.1, §7.3.1: between real osmo-bsc a call moves within an MSC, abroad and back', async () => {
  const phone = await new Phone(bss, SITES).call();
  for (const site of ['next', 'abroad', 'home']) await phone.moveTo(site);
  expect([await completed(mscA, 'intra-msc'), await completed(mscA, 'handback')]).toEqual([1, 1]);
  await phone.hangUp();
  expect(await completed(mscB, 'subsequent')).toBe(1);
});

test("a reversion that osmo-bsc reports with the wrong cause keeps the call, and frees the target's channel", async () => {
  const phone = await new Phone(bss, SITES).call();
  await phone.command('abroad');
  phone.bts.revert(phone.channel);
  await idle(bss.abroad);
  expect(await mscA.metric('baton_handover_failures_total{kind="basic",neighbour="msc-b",cause="reversion"')).toBe(1);
  await phone.hangUp();
});

test('a CallControl client that is killed and started again resumes its call, which moved meanwhile', async () => {
  const phone = await new Phone(bss, SITES).call();
  await controller.stop();
  await phone.moveTo('abroad');
  const hungUp = phone.hangUp();
  controller = startController();
  await hungUp;
  expect(controller.output).toContain('basic handover completed');
});
