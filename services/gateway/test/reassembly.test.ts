import { dialogueOpenings, signalling } from '@baton/contracts';
import { decodeSccp, encodeSccp, segment } from '@baton/protocols/sccp';
import { Harness } from '@baton/runtime/testing';
import { expect, test } from 'vitest';
import { reassemblyFailures } from '../src/measures.ts';
import { reassembly, segments, slotOf } from '../src/routing/reassembly.ts';
import { configWith, CONTINUE, data, GT, hex, longBegin, PC, startBench, udt } from './bench.ts';
import { encodeM3ua } from '@baton/protocols/m3ua';

const whole = longBegin(600);
const parts = (reference = 1) => segment(udt(GT.a, whole), reference);

function start() {
  const h = new Harness({ actors: [reassembly], config: configWith({}) });
  const give = (part, more = {}) =>
    h.inject(segments, slotOf('a', part), { message: encodeSccp(part), opc: PC.a, peer: 'a', refused: false, ...more });
  return { h, give };
}

test('segments that come together are not overtaken by the next message (Q.714 §1.1.2.2)', async () => {
  const bench = await startBench();
  const peer = await bench.asp();
  await peer.send(Buffer.concat([...parts(), udt(GT.a, CONTINUE)].map((each) => encodeM3ua(data(PC.a, each)))));
  expect(bench.got.map(([, , received]) => received.data)).toEqual([whole, CONTINUE]);
});

test('segments that come far apart meet in the store', async () => {
  const bench = await startBench();
  const peer = await bench.asp();
  for (const part of parts()) {
    await peer.from(PC.a, part);
    await bench.clock.run(100);
  }
  expect(bench.got).toMatchObject([['dialogue-opening', 'a/0a0b0c', { data: whole, peer: 'a' }]]);
});

test('segments may come in any order, repeated, and through different transfer points', () => {
  const { h, give } = start();
  const [first, second, third] = parts();
  for (const [i, part] of [third, first, first, second].entries()) give(part, { opc: i });
  expect(h.take(dialogueOpenings)).toMatchObject([{ data: whole }]);
  expect(h.leftovers()).toEqual([]);
});

test('T(reass) returns the first segment, and leaves nothing (Q.714 §4.1.1.2)', () => {
  const { h, give } = start();
  give(parts()[0]);
  h.advance(9999);
  expect(h.leftovers()).toHaveLength(1);
  h.advance(1);
  expect(h.take(signalling).map((transfer) => decodeSccp(transfer.data))).toMatchObject([
    { type: 'XUDTS', returnCause: 14 },
  ]);
  expect(h.counted(reassemblyFailures, 'timeout')).toBe(1);
  expect(h.leftovers()).toEqual([]);
});

test('segments that contradict each other are given up at once', () => {
  const { h, give } = start();
  give(parts()[1]);
  give({ ...parts()[1], data: hex('aa') });
  expect(h.counted(reassemblyFailures, 'inconsistent')).toBe(1);
  expect(h.leftovers()).toEqual([]);
});

test('a peer can hold only so many unfinished messages', () => {
  const { h, give } = start();
  for (let i = 0; i < 9; i++) give(parts(i * 251)[0]);
  expect(h.take(signalling).map((transfer) => decodeSccp(transfer.data).returnCause)).toEqual([10]);
  h.advance(10_000);
  expect(h.counted(reassemblyFailures, 'timeout')).toBe(8);
  expect(h.leftovers()).toEqual([]);
});

test('a TC-BEGIN whose first segment found no room is aborted once it is whole', () => {
  const { h, give } = start();
  for (const [i, part] of parts().entries()) give(part, { refused: i === 0 });
  expect(h.take(signalling)).toMatchObject([{ data: hex('67 08 4903 0a0b0c 4a01 04') }]);
  expect(h.take(dialogueOpenings)).toEqual([]);
});
