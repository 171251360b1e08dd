import { NotifyStatus } from '@baton/protocols/m3ua';
import { describe, expect, test } from 'vitest';
import { affected, connecting, data, hex, listening, PC, startBench } from './bench.ts';

const BSC = `pc:${PC.bsc}`;
const errorOf = async (peer, message, stream?) => (await peer.ask(message, stream)).map(({ errorCode }) => errorCode);

describe('answering an ASP', () => {
  test('ASP Up and ASP Active are acknowledged, each with a NTFY (RFC 4666 §4.3.4)', async () => {
    const peer = await (await startBench()).dial();
    expect(await peer.ask({ type: 'ASPUP' })).toEqual([
      { type: 'ASPUP_ACK' },
      { type: 'NTFY', status: NotifyStatus.asInactive },
    ]);
    expect(await peer.ask({ type: 'ASPAC', trafficModeType: 2, routingContext: [0] })).toEqual([
      { type: 'ASPAC_ACK', trafficModeType: 2, routingContext: [0] },
      { type: 'NTFY', status: NotifyStatus.asActive, routingContext: [0] },
    ]);
    expect(await peer.ask({ type: 'ASPIA' })).toEqual([{ type: 'ASPIA_ACK' }]);
    expect(await peer.ask({ type: 'ASPDN' })).toEqual([{ type: 'ASPDN_ACK' }]);
  });

  test('DATA may omit the routing context, and an unknown one gets ERR (RFC 4666 §3.8.1)', async () => {
    const bench = await startBench({ links: [listening(2905, { routingContext: 1 })] });
    const peer = await bench.asp();
    await peer.from(PC.bsc);
    expect(await peer.ask({ routingContext: [9], ...data(PC.bsc) })).toMatchObject([
      { errorCode: 0x19, routingContext: [9] },
    ]);
    expect(bench.got).toHaveLength(1);
    await bench.emit(BSC);
    expect(peer.take()).toMatchObject([{ routingContext: [1], protocolData: { opc: PC.own, dpc: PC.bsc, ni: 0 } }]);
  });

  test('with no routing context the parameter is left out', async () => {
    const bench = await startBench();
    const peer = await bench.asp();
    await bench.emit(BSC);
    expect(Object.keys(peer.take()[0])).toEqual(['type', 'protocolData']);
  });

  test("a peer with several routing contexts gets each point code's own", async () => {
    const bench = await startBench();
    const peer = await bench.asp({ active: { routingContext: [1, 2] } });
    await peer.send({ routingContext: [2], ...data(PC.bsc) });
    await bench.emit(BSC);
    expect(peer.take()).toMatchObject([{ routingContext: [2] }]);
  });

  test.each([
    ['another version', hex('02000301 00000008'), 0x01],
    ['an unknown class', hex('01000701 00000008'), 0x03],
    ['an unknown type', hex('01000309 00000008'), 0x04],
    ['broadcast mode', { type: 'ASPAC', trafficModeType: 3 }, 0x05],
    ['an acknowledgement of nothing', { type: 'ASPUP_ACK' }, 0x06],
    ['a masked DUPU', { type: 'DUPU', ...affected(PC.a, 3), userCause: { cause: 0, user: 3 } }, 0x11],
    ['a parameter that overruns', hex('01000301 0000000c 00110010'), 0x12],
    ['another network appearance', { networkAppearance: 8, ...data(PC.bsc) }, 0x15],
    ['DATA without protocol data', hex('01000101 00000008'), 0x16],
    ['ASP Active for another context', { type: 'ASPAC', routingContext: [2] }, 0x19],
  ])('%s gets its ERR, and the link stays up (RFC 4666 §3.8.1)', async (_, message, errorCode) => {
    const bench = await startBench({ links: [listening(2905, { routingContext: 1, networkAppearance: 7 })] });
    const peer = await bench.asp();
    expect(await errorOf(peer, message)).toEqual([errorCode]);
    expect(await bench.counted('link_faults', 'in-2905')).toBe(1);
    await peer.from(PC.bsc);
    expect(bench.got).toHaveLength(1);
  });

  test('DATA and ASP Active are unexpected before ASP Up (RFC 4666 §4.3.4.1)', async () => {
    const bench = await startBench();
    const peer = await bench.dial();
    expect([await errorOf(peer, data(PC.bsc)), await errorOf(peer, { type: 'ASPAC' })]).toEqual([[6], [6]]);
    expect(bench.got).toEqual([]);
  });

  test('ERR is logged by name and never answered, even when damaged', async () => {
    const bench = await startBench();
    const peer = await bench.asp();
    await peer.send({ type: 'ERR', errorCode: 0x1a });
    expect(await peer.ask(hex('01000000 00000008'))).toEqual([]);
    expect(bench.logged).toContainEqual(expect.objectContaining({ error: 'noConfiguredAsForAsp' }));
  });

  test('a length that cannot be followed closes only that association', async () => {
    const bench = await startBench();
    const [good, bad] = [await bench.asp(), await bench.asp()];
    await bad.send(hex('01000101 ffffffff'));
    expect([good.closedBy, bad.closedBy]).toEqual([undefined, expect.any(String)]);
  });

  test('on SCTP, DATA is spread by SLS over the granted streams but 0 (RFC 4666 §1.4.7)', async () => {
    const bench = await startBench({ links: [listening(2905, { transport: 'sctp' })] });
    const peer = await bench.asp({ transport: 'sctp' });
    expect(await errorOf(peer, data(PC.bsc), 0)).toEqual([0x09]);
    expect(new Set(peer.streams.splice(0))).toEqual(new Set([0]));
    for (const sls of [0, 1, 15, 16]) await bench.emit(BSC, { sls });
    expect(peer.streams).toEqual([1, 2, 16, 1]);
  });

  test('in override mode a second ASP takes all the traffic, and the first is told (RFC 4666 §4.3.4.3)', async () => {
    const bench = await startBench();
    const first = await bench.asp({ active: { trafficModeType: 1 } });
    await first.from(PC.bsc);
    const second = await bench.asp({ active: { trafficModeType: 1 } });
    await bench.emit(BSC);
    expect(first.take()).toEqual([{ type: 'NTFY', status: NotifyStatus.alternateAspActive }]);
    expect(second.types()).toEqual(['DATA']);
    await second.send({ type: 'ASPIA' });
    expect(first.take()).toEqual([{ type: 'NTFY', status: NotifyStatus.asPending }]);
  });

  test('override leaves the ASPs of other routing contexts alone', async () => {
    const bench = await startBench();
    const first = await bench.asp({ active: { trafficModeType: 1, routingContext: [1] } });
    await bench.asp({ active: { trafficModeType: 1, routingContext: [2] } });
    expect(first.take()).toEqual([]);
  });

  test('in load-share mode the ASPs share the calls, and each call keeps to one (RFC 4666 §4.3.4.3)', async () => {
    const bench = await startBench({ links: [listening(2905, { trafficMode: 'loadshare' })] });
    const peers = [await bench.asp(), await bench.asp()];
    for (let i = 0; i < 32; i++) await bench.emit(BSC, { sls: i % 16 }, i % 16);
    const shares = peers.map((peer) => new Set(peer.take().map(({ protocolData }) => protocolData.sls)).size);
    expect(Math.min(...shares)).toBeGreaterThan(0);
    expect(shares[0] + shares[1]).toBe(16);
    expect(await errorOf(peers[0], { type: 'ASPAC', trafficModeType: 1 })).toEqual([0x05]);
  });

  test('a peer may register the point codes of its link, and deregister when inactive (RFC 4666 §4.4)', async () => {
    const bench = await startBench();
    const peer = await bench.dial();
    await peer.ask({ type: 'ASPUP' });
    const routingKey = [PC.bsc, PC.stranger].map((pointCode, localRkIdentifier) => ({
      localRkIdentifier,
      destinationPointCode: { mask: 0, pointCode },
    }));
    const [{ registrationResult }] = await peer.ask({ type: 'REG_REQ', routingKey });
    expect(registrationResult.map(({ registrationStatus }) => registrationStatus)).toEqual([0, 5]);
    const { routingContext } = registrationResult[0];
    await peer.ask({ type: 'ASPAC', routingContext });
    expect((await bench.links())[0].reachable).toEqual(['0.12.7']);
    const deregister = async () =>
      (await peer.ask({ type: 'DEREG_REQ', routingContext }))[0].deregistrationResult[0].deregistrationStatus;
    expect(await deregister()).toBe(5);
    await peer.ask({ type: 'ASPIA' });
    expect([await deregister(), await deregister()]).toEqual([0, 4]);
  });

  test('DAUD gets DAVA for this MSC and DUNA for the rest, as does DATA for them (RFC 4666 §4.5.3)', async () => {
    const bench = await startBench();
    const peer = await bench.asp();
    expect(await peer.ask({ type: 'DAUD', ...affected(PC.own) })).toEqual([{ type: 'DAVA', ...affected(PC.own) }]);
    expect(await peer.ask({ type: 'DAUD', ...affected(7) })).toEqual([{ type: 'DUNA', ...affected(7) }]);
    expect(await peer.ask(data(PC.bsc, undefined, { dpc: 7 }))).toEqual([{ type: 'DUNA', ...affected(7) }]);
    expect(bench.got).toEqual([]);
  });

  test('BEAT is echoed; a silent peer gets one, and is closed if it does not answer (RFC 4666 §4.3.4.6)', async () => {
    const bench = await startBench({ timers: { Tbeat: '1s' } });
    const peer = await bench.asp();
    expect(await peer.ask({ type: 'BEAT', heartbeatData: hex('0102') })).toEqual([
      { type: 'BEAT_ACK', heartbeatData: hex('0102') },
    ]);
    await bench.clock.run(2100);
    expect(peer.types()).toEqual(['BEAT']);
    await peer.send({ type: 'BEAT_ACK' });
    await bench.clock.run(2000);
    expect(peer.closedBy).toBeUndefined();
    await bench.clock.run(1000);
    expect(peer.closedBy).toBeDefined();
  });
});

describe('as an ASP', () => {
  test('each request is repeated after T(ack), and nothing is sent before ASP Active is acknowledged', async () => {
    const link = connecting(2905, {
      routingContext: 0,
      trafficMode: 'loadshare',
      aspIdentifier: 4,
      networkAppearance: 7,
    });
    const bench = await startBench({ links: [link] });
    const peer = await bench.answer();
    await bench.emit(BSC);
    await bench.clock.run(2000);
    expect(peer.take()).toMatchObject([{ type: 'ASPUP', aspIdentifier: 4 }, { type: 'ASPUP' }]);
    expect(await peer.ask({ type: 'ASPUP_ACK' })).toEqual([{ type: 'ASPAC', trafficModeType: 2, routingContext: [0] }]);
    expect(await peer.ask({ type: 'ASPAC_ACK' })).toMatchObject([
      { type: 'DATA', networkAppearance: 7, routingContext: [0] },
    ]);
    await bench.clock.run(5000);
    expect(peer.take()).toEqual([]);
  });

  test('it registers until that succeeds, and uses the context that it is given (RFC 4666 §4.4.1)', async () => {
    const bench = await startBench({ links: [connecting(2905, { register: true })] });
    const peer = await bench.answer();
    peer.take();
    const result = (registrationStatus) => ({
      type: 'REG_RSP',
      registrationResult: [{ localRkIdentifier: 1, registrationStatus, routingContext: [77] }],
    });
    expect(await peer.ask({ type: 'ASPUP_ACK' })).toMatchObject([
      { routingKey: [{ destinationPointCode: { pointCode: PC.own } }] },
    ]);
    await peer.send(result(5));
    await bench.clock.run(2000);
    expect(peer.types()).toEqual(['REG_REQ']);
    expect(await peer.ask(result(0))).toEqual([{ type: 'ASPAC', routingContext: [77] }]);
  });

  test('overridden, it stands by until the application server is pending (RFC 4666 §4.3.4.5)', async () => {
    const bench = await startBench({ links: [connecting()] });
    const peer = await bench.sgp();
    await peer.send({ type: 'NTFY', status: NotifyStatus.alternateAspActive });
    await bench.emit(BSC);
    await bench.clock.run(5000);
    expect(peer.take()).toEqual([]);
    expect(await peer.ask({ type: 'NTFY', status: NotifyStatus.asPending })).toEqual([{ type: 'ASPAC' }]);
  });

  test.each([
    ['ASPIA_ACK', 'ASPAC'],
    ['ASPDN_ACK', 'ASPUP'],
  ])('an unasked %s takes it out of service until a new %s', async (type, request) => {
    const bench = await startBench({ links: [connecting()] });
    const peer = await bench.sgp();
    await peer.send({ type });
    await bench.emit(BSC);
    await bench.clock.run(2000);
    expect(peer.types()).toEqual([request]);
  });

  test('DAUD the wrong way, and DUNA before the application server is active, keep the link', async () => {
    const bench = await startBench({ links: [connecting()] });
    const peer = await bench.answer();
    for (const message of [
      { type: 'ASPUP_ACK' },
      { type: 'DUNA', ...affected(PC.a) },
      { type: 'DAUD', ...affected(PC.own) },
      { type: 'ASPAC_ACK' },
    ]) {
      await peer.send(message);
    }
    expect(peer.types()).toEqual(['ASPUP', 'ASPAC', 'DAVA', 'DAUD']);
    expect((await bench.links())[0]).toMatchObject({ state: 'active', reachable: ['0.12.6', '0.12.7', '0.13.0'] });
  });

  test('an IPSP makes its own exchange and answers the other (RFC 4666 §5.6.2)', async () => {
    const bench = await startBench({ links: [connecting(2905, { role: 'ipsp' })] });
    const peer = await bench.answer();
    for (const type of ['ASPUP', 'ASPUP_ACK', 'ASPAC_ACK']) await peer.send({ type });
    await bench.emit(BSC);
    expect(peer.types()).toEqual(['ASPUP', 'ASPUP_ACK', 'NTFY', 'ASPAC']);
    expect((await peer.send({ type: 'ASPAC' })).types()).toEqual(['ASPAC_ACK', 'NTFY', 'DATA']);
  });

  test('an absent peer gives one line, and attempts that back off', async () => {
    const bench = await startBench({ links: [connecting()] });
    const connect = bench.transports.tcp.connect.bind(bench.transports.tcp);
    const attempts = [];
    bench.transports.tcp.connect = (...args) => (attempts.push(bench.clock.now()), connect(...args));
    await bench.clock.run(8000);
    expect(attempts.slice(1).map((at, i) => at - attempts[i])).toEqual([100, 200, 400, 800, 1600, 2000, 2000]);
    expect(bench.logged).toMatchObject([{ level: 'warn', remote: '127.0.0.1:2905', reason: 'connection refused' }]);
    expect(bench.replica.unready()).toBeUndefined();
    (await bench.sgp()).channel.destroy();
    expect((await bench.answer()).types()).toEqual(['ASPUP']);
  });

  test('closing sends ASP Inactive and ASP Down, and still takes what was on its way', async () => {
    const bench = await startBench({ links: [connecting()] });
    const peer = await bench.sgp();
    const stopped = bench.replica.stop();
    await bench.clock.run(1);
    await peer.from(PC.bsc);
    await peer.send({ type: 'ASPIA_ACK' });
    await peer.send({ type: 'ASPDN_ACK' });
    await bench.clock.until(stopped);
    expect(peer.types()).toEqual(['ASPIA', 'ASPDN']);
    expect(bench.got).toHaveLength(1);
    expect(peer.closedBy).toBeDefined();
  });

  test('closing does not wait long for a peer that is silent', async () => {
    const bench = await startBench({ links: [connecting()] });
    const peer = await bench.sgp();
    await bench.clock.until(bench.replica.stop(), 1100);
    await bench.clock.run(1);
    expect(peer.closedBy).toBeDefined();
  });
});

test('DATA for a user part that this MSC lacks gets DUPU from an SGP (RFC 4666 §3.4.5)', async () => {
  const peer = await (await startBench()).asp();
  await peer.from(PC.a, Buffer.of(1, 2, 3), { si: 4 });
  expect(peer.take()).toMatchObject([{ type: 'DUPU', ...affected(PC.own), userCause: { user: 4, cause: 1 } }]);
});

test('an ASP of several application servers must say which its DATA is for (RFC 4666 §3.3.1)', async () => {
  const bench = await startBench();
  const peer = await bench.asp({ active: { routingContext: [1, 2] } });
  expect([await errorOf(peer, data(PC.bsc)), bench.got]).toEqual([[0x1a], []]);
});

test('an SCTP message whose length is not its own is a protocol error (RFC 4666 §3.8.1)', async () => {
  const peer = await (await startBench({ links: [listening(2905, { transport: 'sctp' })] })).asp({ transport: 'sctp' });
  expect(await errorOf(peer, hex('01000301 0000000c'))).toEqual([0x07]);
});
