import { Carriage } from '@baton/contracts';
import { decodeSccp, decodeScmg, e164Address, encodeSccpAddress, encodeScmg } from '@baton/protocols/sccp';
import { describe, expect, test } from 'vitest';
import { openEndpoint } from '../src/index.ts';
import {
  affected,
  BEGIN,
  configWith,
  connecting,
  GT,
  listening,
  longBegin,
  onSsn,
  PC,
  startBench,
  udt,
} from './bench.ts';

const BSC = `pc:${PC.bsc}`;
const TO_A = `gt:${GT.a}`;
const map = (data = BEGIN, more = {}) => ({ carriage: Carriage.UNITDATA, data, ssn: 8, ...more });

/** Which of the peers gets a message for the route. */
async function taker(bench, peers, route, transfer?) {
  for (const peer of peers) peer.take();
  await bench.emit(route, transfer);
  return peers.findIndex((peer) => peer.types().includes('DATA'));
}

describe('addresses', () => {
  test('MAP goes on global titles, in class 1 with return on error (29.002 §6.1)', async () => {
    const bench = await startBench();
    const peer = await bench.asp();
    await bench.emit(TO_A, map(BEGIN, { sls: 3 }));
    const [{ protocolData }] = peer.take();
    expect(protocolData).toMatchObject({ opc: PC.own, dpc: PC.a, si: 3, sls: 3 });
    expect(decodeSccp(protocolData.userData)).toEqual(udt(GT.own, BEGIN, { calledPartyAddress: e164Address(GT.a, 8) }));
  });

  test('BSSAP goes on point code and subsystem, in class 0', async () => {
    const bench = await startBench();
    const peer = await bench.asp();
    await bench.emit(BSC, map(BEGIN, { ssn: 254 }));
    expect(peer.sccp()).toEqual([
      udt(onSsn(PC.own, 254), BEGIN, { protocolClass: { class: 0 }, calledPartyAddress: onSsn(PC.bsc, 254) }),
    ]);
  });

  test('an answer goes to the address that was given, and suits a peer that translates nothing', async () => {
    const bench = await startBench();
    const peer = await bench.asp();
    await bench.emit(TO_A, map(BEGIN, { calledAddress: encodeSccpAddress(onSsn(PC.a, 8)) }));
    expect(peer.sccp()).toMatchObject([{ calledPartyAddress: onSsn(PC.a, 8), callingPartyAddress: onSsn(PC.own, 8) }]);
  });

  test('long data goes in XUDT segments under a reference of its own; too long is counted (Q.714 §4.1.1.1)', async () => {
    const bench = await startBench();
    const peer = await bench.asp();
    for (const length of [240, 241, 241, 4000]) await bench.emit(TO_A, map(longBegin(length)));
    const sent = peer.sccp();
    expect(sent.map(({ type }) => type)).toEqual(['UDT', 'XUDT', 'XUDT', 'XUDT', 'XUDT']);
    expect(new Set(sent.slice(1).map(({ segmentation }) => segmentation.localReference)).size).toBe(2);
    expect(await bench.counted('refusals', 'unsendable')).toBe(1);
  });

  test('the longest prefix translates a title, to a primary point code and then its backup (Q.714 §2.4)', async () => {
    const translations = [
      { prefix: '999', pointCodes: [7] },
      { prefix: '99901', pointCodes: [PC.stp, PC.a] },
    ];
    const bench = await startBench({ links: [connecting()], signalling: { translations } });
    const peer = await bench.sgp();
    await bench.emit(TO_A, map());
    await peer.send({ type: 'DUNA', ...affected(PC.stp) });
    await bench.emit(TO_A, map());
    expect(peer.take().map(({ protocolData }) => protocolData.dpc)).toEqual([PC.stp, PC.a]);
  });
});

describe('several peers on one listening link', () => {
  test('a point code is served by the association that it was heard on, and until then by a silent one', async () => {
    const bench = await startBench();
    const peers = [await bench.asp(), await bench.asp()];
    await peers[1].from(PC.bsc);
    expect([await taker(bench, peers, BSC), await taker(bench, peers, TO_A, map())]).toEqual([1, 0]);
  });

  test('a peer that reconnects replaces its old association, whose late close changes nothing', async () => {
    const bench = await startBench();
    const old = await bench.asp();
    await old.from(PC.bsc);
    await old.from(PC.a, udt());
    const peers = [old, await bench.asp()];
    await peers[1].from(PC.a, udt());
    expect(await taker(bench, peers, BSC)).toBe(1);
    old.channel.destroy();
    await bench.clock.run(1);
    expect(await taker(bench, peers, BSC)).toBe(1);
    expect(bench.reachable.filter(([, value]) => !value)).toEqual([]);
  });

  test('a baton that connects says who it is, so silent peers are not mixed up', async () => {
    const bench = await startBench();
    const got = [];
    const { clock, transports } = bench;
    for (const pointCode of [PC.a, PC.b]) {
      const link = { connect: [{ host: '127.0.0.1', port: 2905 }] };
      const received = ({ dpc }) => got.push([pointCode, dpc]);
      await clock.until((await openEndpoint({ link, pointCodes: [pointCode], received, clock, transports })).ready());
    }
    for (const number of [GT.a, GT.b]) await bench.emit(`gt:${number}`, map());
    expect(got).toEqual([
      [PC.a, PC.a],
      [PC.b, PC.b],
    ]);
    expect(bench.reachable).toEqual([]);
  });
});

describe('two STPs', () => {
  async function pair(second = {}, sections = {}) {
    const bench = await startBench({ links: [connecting(1), connecting(2, { priority: 1, ...second })], ...sections });
    return { bench, peers: [await bench.sgp(1), await bench.sgp(2)] };
  }

  test('a link that never came up gets none of the shared traffic', async () => {
    const bench = await startBench({ links: [connecting(1), connecting(2)] });
    expect(bench.replica.isServed({ name: 'signalling' }, BSC)).toBe(false);
    const peer = await bench.sgp(2);
    for (let call = 0; call < 16; call++) await bench.emit(BSC, {}, call);
    expect(peer.take()).toHaveLength(16);
  });

  test.each([{ type: 'DUNA' }, { type: 'DRST' }, { type: 'SCON', congestionIndications: 1 }])(
    '$type moves traffic to the backup until DAVA brings it back (RFC 4666 §4.5)',
    async (message) => {
      const { bench, peers } = await pair();
      expect(await taker(bench, peers, BSC)).toBe(0);
      await peers[0].send({ ...message, ...affected(PC.bsc & ~1, 1) });
      expect([await taker(bench, peers, BSC), await taker(bench, peers, TO_A, map())]).toEqual([1, 0]);
      await bench.clock.run(10_000);
      expect(peers[0].types().includes('DAUD')).toBe(message.type !== 'DUNA');
      await peers[0].send({ type: 'DAVA', ...affected(PC.bsc) });
      expect(await taker(bench, peers, BSC)).toBe(0);
    },
  );

  test('a radio network is told when its last way goes, which is then audited, and when one returns', async () => {
    const { bench, peers } = await pair();
    bench.reachable.length = 0;
    await peers[0].send({ type: 'DUNA', ...affected(PC.bsc) });
    expect(bench.reachable).toEqual([]);
    await peers[1].send({ type: 'DUNA', ...affected(PC.bsc) });
    await bench.clock.run(10_000);
    expect(peers[0].take()).toEqual([{ type: 'DAUD', ...affected(PC.bsc) }]);
    await peers[0].send({ type: 'DAVA', ...affected(PC.bsc) });
    expect(bench.reachable).toEqual([
      ['bsc', false],
      ['bsc', true],
    ]);
  });

  test('with `audit`, a destination is unavailable until DAVA', async () => {
    const { bench, peers } = await pair({ priority: 0, audit: true });
    expect(peers[1].types()).toContain('DAUD');
    await peers[1].send({ type: 'DAVA', ...affected(PC.a) });
    expect((await bench.links())[1].reachable).toEqual(['0.12.5']);
  });

  test('a neighbour keeps to its `links`', async () => {
    const { bench, peers } = await pair({}, { a: { links: ['out-2'] } });
    expect([await taker(bench, peers, TO_A, map()), await taker(bench, peers, `pc:${PC.a}`)]).toEqual([1, 1]);
  });

  test('a reload changes the routes, and keeps the associations', async () => {
    const { bench, peers } = await pair();
    bench.replica.reload(configWith({ links: [connecting(1), connecting(2, { reaches: [PC.bsc] })] }));
    expect([await taker(bench, peers, BSC), await taker(bench, peers, TO_A, map())]).toEqual([1, 0]);
  });
});

describe('subsystem management (Q.714 §5.3)', () => {
  const scmg = (type, affectedPointCode, affectedSsn) =>
    udt(onSsn(PC.a, 1), encodeScmg({ type, affectedSsn, affectedPointCode, subsystemMultiplicityIndicator: 0 }), {
      calledPartyAddress: onSsn(PC.own, 1),
    });
  const heard = (peer) => peer.sccp().map(({ data }) => decodeScmg(data));

  test("SST gets SSA for this MSC's subsystems, and silence for others", async () => {
    const peer = await (await startBench()).asp();
    for (const ssn of [8, 254, 6]) await peer.from(PC.a, scmg('SST', PC.own, ssn));
    expect(heard(peer)).toMatchObject(
      [8, 254].map((affectedSsn) => ({ type: 'SSA', affectedSsn, affectedPointCode: PC.own })),
    );
  });

  test.each([
    ['SSP', (peer) => peer.from(PC.a, scmg('SSP', PC.a, 8))],
    ['DUPU', (peer) => peer.send({ type: 'DUPU', ...affected(PC.a), userCause: { cause: 2, user: 3 } })],
  ])('%s holds MAP back but not ISUP, with SST until SSA', async (_, prohibit) => {
    const bench = await startBench({ timers: { Taudit: '1s' } });
    const peer = await bench.asp();
    await prohibit(peer);
    expect(await taker(bench, [peer], TO_A, map())).toBe(-1);
    expect(await taker(bench, [peer], `pc:${PC.a}`, { carriage: Carriage.ISUP })).toBe(0);
    await bench.clock.run(1000);
    expect(heard(peer)).toMatchObject([{ type: 'SST', affectedSsn: 8, affectedPointCode: PC.a }]);
    await peer.from(PC.a, scmg('SSA', PC.a, 8));
    expect(peer.sccp()).toMatchObject([{ data: BEGIN }]);
  });

  test('a prohibited radio network that speaks again is allowed', async () => {
    const bench = await startBench();
    const peer = await bench.asp();
    await peer.from(PC.bsc, scmg('SSP', PC.bsc, 254));
    expect(await taker(bench, [peer], BSC)).toBe(-1);
    await peer.from(PC.bsc);
    expect(peer.types()).toEqual(['DATA']);
  });

  test("a stranger's SSP changes nothing", async () => {
    const bench = await startBench();
    const peer = await bench.asp();
    await peer.from(PC.stranger, scmg('SSP', PC.bsc, 254));
    expect(await taker(bench, [peer], BSC)).toBe(0);
  });
});

test('a replica serves only the links that it is given, and says which exist', async () => {
  const sections = { links: [listening(1), listening(2)] };
  expect(await (await startBench(sections, { links: ['in-2'] })).links()).toMatchObject([
    { name: 'in-2', state: 'down' },
  ]);
  await expect(startBench(sections, { links: ['x'] })).rejects.toThrow('no link named x; expected one of in-1, in-2');
});

test('the tap sees both directions with their point codes', async () => {
  const seen = [];
  const bench = await startBench(
    {},
    { tap: (direction, link, { opc, dpc }) => seen.push([direction, link, opc, dpc]) },
  );
  await (await bench.asp()).from(PC.bsc);
  await bench.emit(BSC);
  expect(seen).toEqual([
    ['in', 'in-2905', PC.bsc, PC.own],
    ['out', 'in-2905', PC.own, PC.bsc],
  ]);
});
