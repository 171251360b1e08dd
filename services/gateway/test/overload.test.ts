import { encodeM3ua } from '@baton/protocols/m3ua';
import { segment } from '@baton/protocols/sccp';
import { expect, test } from 'vitest';
import { connecting, CONTINUE, cr, data, GT, hex, longBegin, PC, rlc, startBench, udt } from './bench.ts';

const RESOURCE_LIMITATION = hex('67 08 4903 0a0b0c 4a01 04');
const burst = (count, opc, message) =>
  Buffer.concat(Array.from({ length: count }, (_, i) => encodeM3ua(data(opc, message(i)))));

test('under pressure new connections are refused first, handovers last, calls in progress never (29.002 table 5.1/2)', async () => {
  const bench = await startBench();
  const peer = await bench.asp();
  const offer = async (pressure) => {
    bench.strain.pressure = pressure;
    for (const message of [cr(), rlc()]) await peer.from(PC.bsc, message);
    for (const message of [udt(), udt(GT.a, CONTINUE)]) await peer.from(PC.a, message);
    return bench.got.splice(0).map(([mailbox]) => mailbox);
  };
  expect(await offer(1.5)).toEqual(['connection-opening', 'reference', 'dialogue-opening', 'transaction']);
  expect(await offer(2)).toEqual(['reference', 'dialogue-opening', 'transaction']);
  expect(peer.sccp()).toEqual([{ type: 'CREF', destinationLocalReference: 7, refusalCause: 11 }]);
  expect(await offer(50)).toEqual(['reference', 'transaction']);
  for (const part of segment(udt(GT.a, longBegin(500)), 1)) await peer.from(PC.a, part);
  expect(peer.sccp()).toMatchObject([{ type: 'CREF' }, { data: RESOURCE_LIMITATION }, { data: RESOURCE_LIMITATION }]);
  expect(await bench.counted('refusals', 'overload')).toBe(4);
});

test("each peer has its own rate of new work, and strangers cannot use up a neighbour's", async () => {
  const bench = await startBench({ signalling: { openingRate: 10, strangerRate: 5 } });
  const peer = await bench.asp();
  await peer.send(burst(30, PC.stranger, () => udt(GT.a)));
  await peer.send(burst(30, PC.bsc, cr));
  await peer.send(burst(30, PC.a, () => udt()));
  await peer.from(PC.b, udt(GT.b));
  const counts = Object.entries(Object.groupBy(bench.got, ([, , received]) => received.peer)).map(([name, all]) => [
    name,
    all.length,
  ]);
  expect(Object.fromEntries(counts)).toEqual({ '': 5, bsc: 10, a: 10, b: 1 });
  expect(peer.take()).toHaveLength(40);
  await bench.clock.run(100);
  await peer.from(PC.bsc, cr(99));
  expect(bench.got.at(-1)[1]).toBe('bsc/99');
});

test('when the runtime is full, reading waits, peers take turns, and nothing is lost or reordered', async () => {
  const bench = await startBench();
  const [flooder, quiet] = [await bench.asp(), await bench.asp()];
  bench.strain.room = 0;
  await flooder.send(burst(500, PC.bsc, rlc));
  await quiet.send(burst(2, PC.rnc, (i) => rlc(1000 + i)));
  expect(await flooder.ask({ type: 'BEAT' })).toEqual([]);
  for (let i = 0; i < 4; i++) {
    bench.strain.room = 1;
    await bench.clock.run(5);
  }
  expect(bench.got.map(([, key]) => key)).toEqual([0, 1000, 1, 1001]);
  bench.strain.room = Infinity;
  await bench.clock.run(10);
  expect(bench.got.map(([, key]) => key).filter((key) => key < 1000)).toEqual([...Array(500).keys()]);
  expect(flooder.types()).toEqual(['BEAT_ACK']);
});

test('an association above its message rate is slowed, while another is not', async () => {
  const bench = await startBench({ signalling: { messageRate: 100 } });
  const [flooder, quiet] = [await bench.asp(), await bench.asp()];
  await flooder.send(burst(300, PC.bsc, rlc));
  await quiet.from(PC.rnc, rlc(1000));
  expect(bench.got).toHaveLength(101);
  await bench.clock.run(2100);
  expect(bench.got).toHaveLength(301);
});

test('behind an STP, a peer above its message rate loses its own excess and delays nobody else', async () => {
  const bench = await startBench({ links: [connecting()], signalling: { messageRate: 100 } });
  const stp = await bench.sgp();
  await stp.send(burst(1000, PC.bsc, rlc));
  await stp.from(PC.rnc, rlc(5000));
  expect(bench.got.map(([, key]) => key).slice(99)).toEqual([99, 5000]);
  await bench.clock.run(2000);
  expect(bench.got.map(([, key]) => key).filter((key) => key !== 5000)).toEqual([...Array(200).keys()]);
  expect(await bench.counted('refusals', 'rate-limit')).toBe(800);
});

test("behind an STP, a full runtime stops the reading and loses nobody's messages", async () => {
  const bench = await startBench({ links: [connecting()] });
  const stp = await bench.sgp();
  bench.strain.room = 0;
  await stp.send(Buffer.concat([burst(300, PC.bsc, rlc), burst(1, PC.rnc, rlc)]));
  bench.strain.room = 10;
  await bench.clock.run(10);
  expect(await stp.ask({ type: 'BEAT' })).toEqual([]);
  bench.strain.room = Infinity;
  await bench.clock.run(10);
  expect([bench.got.length, stp.types()]).toEqual([301, ['BEAT_ACK']]);
});

test('a peer that floods with new work is shed before the others, and no longer once it has stopped', async () => {
  const bench = await startBench();
  const peer = await bench.asp();
  const admitted = async () => {
    bench.got.length = 0;
    await peer.from(PC.rnc, cr(1, 142));
    await peer.from(PC.a, udt());
    return bench.got.map(([, , received]) => received.peer);
  };
  bench.strain.pressure = 1.2;
  await peer.send(burst(500, PC.a, () => udt()));
  expect(bench.got).toHaveLength(500);
  expect(await admitted()).toEqual(['rnc']);
  await bench.clock.run(5000);
  expect(await admitted()).toEqual(['rnc', 'a']);
});
