// Three whole MSCs with a real osmo-mgw each, and the lab's mobiles sending numbered RTP.
import { inProcess, leftovers, openStage, SITES } from '@baton/lab';
import { converse, GATEWAY_ENDPOINTS, Rtp, speechNetwork, tour } from '@baton/lab/speech';
import { startMgw } from '@baton/testkit/osmocom';
import { until } from '@baton/testkit/until';
import { afterAll, beforeAll, expect, test } from 'vitest';

const HOSTS = { a: '127.0.73.1', b: '127.0.73.2', c: '127.0.73.3' };
let gateways, stage, rtp;

beforeAll(async () => {
  gateways = await Promise.all(SITES.map((site) => startMgw({ address: HOSTS[site], endpoints: GATEWAY_ENDPOINTS })));
  const { radios, overrides } = speechNetwork(HOSTS);
  const timers = { mgcpTransaction: '2s' };
  stage = await openStage({
    network: { radios, overrides: (site) => ({ ...overrides(site), timers }) },
    launch: inProcess({ writeLog() {} }),
  });
  rtp = await Rtp.open(stage.air, '127.0.73.9');
});

afterAll(async () => {
  rtp?.close();
  await stage?.close();
  for (const gateway of gateways) await gateway.stop();
});

const connections = () =>
  Promise.all(gateways.map(async (each) => (await each.vty('show mgcp')).match(/CONN:/g)?.length ?? 0));
const hold = (...counts) =>
  until(`${counts.join()} connections`, async () => (await connections()).join() === counts.join());

test('speech flows both ways before and after a failed, a basic, a third-MSC handover and a handback', async () => {
  const crossings = await tour(stage, rtp);
  expect(crossings.map(({ procedure }) => procedure)).toEqual(['failed', 'basic', 'third-msc', 'handback']);
  // Nothing is switched for a mobile that never arrives.
  expect([crossings[0].uplink.packets, crossings[0].downlink.packets]).toEqual([0, 0]);
  expect(await connections()).toEqual([0, 0, 0]);
});

test('speech is switched at HANDOVER COMPLETE if no DETECT comes, and the old gateways keep nothing', async () => {
  await converse(stage, rtp, async (lab, talk) => {
    await talk.across(() => lab.handOver(talk.mobile, 'bsc-b2', { omitDetect: true }));
    await hold(2, 4, 0);
    await talk.across(() => lab.handOver(talk.party, 'bsc-c2', { omitDetect: true }));
    await hold(0, 4, 4);
  });
  expect(await connections()).toEqual([0, 0, 0]);
});

test("a target MSC's dead media gateway fails the handover, and the call goes on with its speech", async () => {
  await gateways[2].stop();
  await converse(stage, rtp, async (lab, talk) => {
    const { uplink, downlink } = await talk.across(() => lab.handOver(talk.mobile, 'bsc-c2', {}, 'rejected'));
    expect([uplink.packets, downlink.packets]).toEqual([0, 0]);
  });
  expect(await leftovers(stage)).toEqual([]);
});
