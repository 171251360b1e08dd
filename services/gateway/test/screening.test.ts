import { encodeM3ua } from '@baton/protocols/m3ua';
import { e164Address, encodeSccp, encodeSccpAddress, segment } from '@baton/protocols/sccp';
import { damaged, seeded } from '@baton/testkit/damage';
import { vectors } from '@baton/testkit/vectors';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { BEGIN, CONTINUE, cr, data, GT, hex, listening, longBegin, onSsn, PC, rlc, startBench, udt } from './bench.ts';

async function start(sections?) {
  const bench = await startBench(sections);
  return { bench, peer: await bench.asp() };
}

const twoLinks = {
  links: [listening(2905, { reaches: [PC.b, PC.bsc, PC.rnc] }), listening(2906, { reaches: [PC.a] })],
};
const reset = udt(onSsn(PC.bsc, 254), hex('000430040120'), { calledPartyAddress: onSsn(PC.own, 254) });

test.each([
  ['TC-BEGIN', PC.a, udt(), {}, 'dialogue-opening', 'a/0a0b0c', 'a'],
  ['TC-CONTINUE', PC.a, udt(GT.a, CONTINUE), {}, 'transaction', 0x141, 'a'],
  ['TCAP with a foreign id', PC.a, udt(GT.a, hex('64 03 4901 41')), {}, 'transaction', 0, 'a'],
  ['TCAP without a title', PC.b, udt(onSsn(undefined, 8)), {}, 'dialogue-opening', 'b/0a0b0c', 'b'],
  ['CR', PC.bsc, cr(), {}, 'connection-opening', 'bsc/7', 'bsc'],
  ['RLC', PC.rnc, rlc(0x010203), {}, 'reference', 0x010203, 'rnc'],
  ['RESET', PC.bsc, reset, {}, 'radio-network', 'bsc', 'bsc'],
  ['ISUP', PC.a, hex('05f1 12'), { si: 5 }, 'circuit', `${PC.a}/261`, ''],
])('%s reaches the record that it is for', async (_, opc, message, label, mailbox, key, name) => {
  const { bench, peer } = await start();
  await peer.from(opc, message, label);
  expect(bench.got).toMatchObject([[mailbox, key, { opc, peer: name }]]);
});

test("a stranger's TCAP is passed on unnamed, and the refusal finds its way back", async () => {
  const { bench, peer } = await start();
  await peer.from(PC.stranger, udt(GT.stranger));
  const callingAddress = encodeSccpAddress(e164Address(GT.stranger, 8));
  expect(bench.got).toEqual([
    ['dialogue-opening', `${PC.stranger}/0a0b0c`, { data: BEGIN, opc: PC.stranger, peer: '', callingAddress }],
  ]);
  await bench.emit(`pc:${PC.stranger}`);
  expect(peer.take()).toMatchObject([{ protocolData: { dpc: PC.stranger } }]);
});

test('only so many strangers are remembered', async () => {
  const { bench, peer } = await start();
  for (let i = 0; i <= 64; i++) await peer.from(PC.stranger + i, udt(GT.stranger));
  expect([0, 1, 64].map((i) => bench.replica.isServed({ name: 'signalling' }, `pc:${PC.stranger + i}`))).toEqual([
    false,
    true,
    true,
  ]);
});

test.each([
  ["from another neighbour's point code", {}, PC.b, ''],
  ["from a stranger's point code", {}, PC.stranger, ''],
  ['from an STP that is named for it', { a: { via: [PC.stp] } }, PC.stp, 'a'],
  [
    'from an STP that translates for it',
    { signalling: { translations: [{ prefix: '999', pointCodes: [PC.stp] }] } },
    PC.stp,
    'a',
  ],
])("a neighbour's global title %s", async (_, sections, opc, name) => {
  const { bench, peer } = await start(sections);
  await peer.from(opc, udt(GT.a));
  expect(bench.got).toMatchObject([['dialogue-opening', expect.anything(), { peer: name }]]);
});

test('a point code counts only on the links that reach it', async () => {
  const { bench, peer } = await start(twoLinks);
  await peer.from(PC.a, udt(GT.a));
  await peer.from(PC.a, hex('0100 12'), { si: 5 });
  expect(bench.got).toEqual([]);
  expect(await bench.counted('refusals', 'wrong-link')).toBe(2);
  expect(peer.sccp()).toMatchObject([{ type: 'UDTS', returnCause: 7 }]);
  expect((await bench.links())[0].reachable).not.toContain('0.12.5');
});

test('only radio networks may open or use a connection, and only trunks may send ISUP', async () => {
  const { bench, peer } = await start();
  await peer.from(PC.a, cr(9));
  await peer.from(PC.stranger, rlc());
  await peer.from(PC.stranger, { ...reset, protocolClass: { class: 0 } });
  await peer.from(PC.b, hex('0100 12'), { si: 5 });
  expect(bench.got).toEqual([]);
  expect(peer.sccp()).toMatchObject([{ type: 'CREF', destinationLocalReference: 9 }]);
  expect(await bench.counted('refusals', 'unknown-sender')).toBe(4);
});

test('every refusal is counted, but a flood gives one line a second', async () => {
  const { bench, peer } = await start();
  for (let i = 0; i < 50; i++) await peer.from(PC.stranger, rlc());
  expect(await bench.counted('refusals', 'unknown-sender')).toBe(50);
  expect(bench.logged.filter(({ level }) => level === 'warn')).toHaveLength(1);
});

test.each([
  ['a title that is not ours', { calledPartyAddress: e164Address(GT.b, 8) }, 'UDTS', 1],
  ['an unequipped subsystem', { calledPartyAddress: onSsn(PC.own, 6) }, 'UDTS', 4],
  ['a spent hop counter', { type: 'XUDT', hopCounter: 1 }, 'XUDTS', 12],
])('%s is returned with its cause, if the sender asks (Q.714 §4.2)', async (_, more, type, returnCause) => {
  const { bench, peer } = await start();
  await peer.from(PC.a, udt(GT.a, BEGIN, more));
  await peer.from(PC.a, udt(GT.a, BEGIN, { ...more, protocolClass: { class: 1 } }));
  expect(peer.sccp()).toMatchObject([{ type, returnCause, calledPartyAddress: e164Address(GT.a, 8), data: BEGIN }]);
  expect(bench.got).toEqual([]);
});

test('a translation to its own point code gives this MSC more titles', async () => {
  const { bench, peer } = await start({ signalling: { translations: [{ prefix: '555', pointCodes: [PC.own] }] } });
  await peer.from(PC.a, udt(GT.a, BEGIN, { calledPartyAddress: e164Address('5551', 8) }));
  expect(bench.got).toHaveLength(1);
});

test('a returned message, or its first segment, goes at once to its transaction (Q.714 §4.2)', async () => {
  const { bench, peer } = await start();
  const ours = Buffer.concat([hex('62 82 0200 4804 00000141')], 516);
  const back = { ...udt(GT.a), returnCause: 1 };
  const [{ data: part, segmentation }] = segment(udt(GT.own, ours), 1);
  await peer.from(PC.stp, { ...back, type: 'UDTS', data: hex('62 06 4804 00000141') });
  await peer.from(PC.stp, { ...back, type: 'XUDTS', hopCounter: 15, data: part, segmentation });
  const notice = ['transaction', 0x141, { returnCause: 1, peer: 'a' }];
  expect(bench.got).toMatchObject([notice, notice]);
  expect(peer.take()).toEqual([]);
});

test('a returned message counts only from a link that carries the neighbour', async () => {
  const { bench, peer } = await start(twoLinks);
  await peer.from(PC.stranger, { ...udt(GT.a, hex('62 06 4804 00000141')), type: 'UDTS', returnCause: 1 });
  expect(bench.got).toEqual([]);
});

test('damaged messages never throw, and leave the association working', async () => {
  const { bench, peer } = await start();
  const sccp = [udt(), reset, cr(), ...segment(udt(GT.a, longBegin(300)), 1)].map(encodeSccp);
  const m3ua = [...vectors('generated', 'm3ua').map((vector) => hex(vector.hex)), encodeM3ua(data(PC.a, udt()))];
  const options = { ...seeded, numRuns: 2000 };
  for (const [i, bytes] of (await fc.sample(damaged(sccp), options)).entries()) {
    peer.channel.send(encodeM3ua(data(i % 2 ? PC.a : PC.bsc, bytes)), 0);
  }
  for (const bytes of await fc.sample(damaged(m3ua), options)) {
    if (bytes.length < 8) continue;
    bytes.writeUInt32BE(bytes.length, 4);
    peer.channel.send(bytes, 0);
  }
  await bench.clock.run(11_000);
  expect(await bench.counted('refusals', 'malformed')).toBeGreaterThan(100);
  expect((await bench.replica.metrics()).match(/^baton_\w*faults_total\{.*service.*\} [1-9]/m)).toBeNull();
  peer.take();
  expect(await peer.ask({ type: 'BEAT' })).toEqual([{ type: 'BEAT_ACK' }]);
});
