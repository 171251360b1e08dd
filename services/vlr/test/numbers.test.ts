import { defineConfig } from '@baton/config';
import { calls, circuits, lentNumbers, NUMBER_POOL_KEY, numberPool } from '@baton/contracts';
import { startReplica } from '@baton/runtime/host';
import { Harness, VirtualClock } from '@baton/runtime/testing';
import { seeded } from '@baton/testkit/damage';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { numberEvents } from '../src/numbers/addresses.ts';
import { allocateNumbers, attachNumbers, listLentNumbers, numberActors, releaseNumbers } from '../src/numbers/index.ts';
import { poolActor } from '../src/numbers/pool.ts';

const configure = (...handoverNumbers) =>
  defineConfig({
    msc: { name: 'msc', number: '999010002', pointCode: 20, plmn: '001-01' },
    links: [],
    neighbours: [
      { name: 'next', number: '999010001', pointCode: 10, circuits: '1-4' },
      { name: 'far', number: '999010003', pointCode: 11, trunk: { pointCode: 50, circuits: '1-4' } },
    ],
    handoverNumbers,
  });

class Vlr extends Harness {
  constructor(...ranges) {
    super({ actors: numberActors, config: configure(...ranges) });
  }

  allocate(allocation, bearers = [1], neighbour = 'next') {
    const value = { allocation, call: 1000 + allocation, leg: 5, bearers, neighbour };
    this.inject(numberPool, NUMBER_POOL_KEY, { body: { $case: 'allocate', value } });
    return this.take(calls)[0].body.value.numbers.map(({ digits }) => digits);
  }

  release(allocation) {
    this.inject(numberPool, NUMBER_POOL_KEY, { body: { $case: 'release', value: allocation } });
  }

  claim(digits, pointCode = 10) {
    this.inject(lentNumbers, digits, { body: { $case: 'claim', value: { digits, pointCode, cic: 1, path: 9 } } });
    return this.take(circuits)[0].body.value.holder;
  }
}

test('a number is free again once its IAM has claimed it (03.09 §7.1)', () => {
  const vlr = new Vlr('0700-0700');
  expect([vlr.allocate(1, [5]), vlr.allocate(2)]).toEqual([['0700'], []]);
  expect(vlr.claim('0700')).toMatchObject({ call: 1001, leg: 5, bearer: 5, allocation: 1 });
  expect(vlr.claim('0700')).toBeUndefined();
  expect(vlr.allocate(3)).toEqual(['0700']);
});

test('a release names its allocation, and so cannot free the number of a new holder', () => {
  const vlr = new Vlr('700-700');
  vlr.allocate(1);
  vlr.claim('700');
  vlr.allocate(2);
  vlr.release(1);
  expect(vlr.claim('700').allocation).toBe(2);
});

test('only the trunk of the neighbour that was given a number may claim it', () => {
  const vlr = new Vlr('700-701');
  vlr.allocate(1, [1], 'far');
  expect([vlr.claim('700', 10), vlr.counted(numberEvents, 'foreign')]).toEqual([undefined, 1]);
  expect(vlr.claim('700', 50).call).toBe(1001);
});

test('the least recently used number comes first', () => {
  const vlr = new Vlr('700-703');
  for (const allocation of [1, 2, 3]) vlr.allocate(allocation);
  for (const allocation of [3, 1, 2]) vlr.release(allocation);
  expect([4, 5, 6, 7].flatMap((allocation) => vlr.allocate(allocation))).toEqual(['703', '702', '700', '701']);
});

test('a multicall gets a number for each bearer or none, and a repeated request the same ones', () => {
  const vlr = new Vlr('700-701', '80-80');
  const numbers = vlr.allocate(1, [1, 2]);
  expect([vlr.allocate(2, [1, 2]), vlr.allocate(1, [1, 2])]).toEqual([[], numbers]);
  expect([...numbers, ...vlr.allocate(3)]).toEqual(['80', '700', '701']);
});

test('an abandoned number is reclaimed, and an idle pool leaves no record', () => {
  const vlr = new Vlr('700-700');
  vlr.allocate(1);
  vlr.advance(30_000);
  expect([vlr.claim('700'), vlr.counted(numberEvents, 'reclaimed')]).toEqual([undefined, 1]);
  vlr.advance(30_000);
  expect(vlr.leftovers()).toEqual([]);
});

test('a number stays with its holder through a reload of the ranges', () => {
  const vlr = new Vlr('700-701');
  vlr.allocate(1, [1, 2]);
  vlr.config = configure('701-702');
  expect([vlr.allocate(2), vlr.claim('700').allocation, vlr.allocate(3)]).toEqual([['702'], 1, []]);
});

test('no record grows with the size of the pool or the numbers that are out', () => {
  const vlr = new Vlr('49100000-49199999');
  for (let allocation = 1; allocation <= 1000; allocation++) {
    vlr.allocate(allocation);
    if (allocation <= 100) vlr.release(allocation);
    vlr.clear();
  }
  expect(poolActor.record.encode(vlr.record(poolActor, NUMBER_POOL_KEY).state).finish().length).toBeLessThan(300);
});

test('no number ever has two holders, and none is refused while it is free', async () => {
  const acts = fc.array(fc.tuple(fc.constantFrom('allocate', 'allocate', 'release', 'claim'), fc.nat(59)), {
    minLength: 150,
    maxLength: 250,
  });
  const property = fc.property(acts, (all) => {
    const vlr = new Vlr('700-719', '800-819');
    const held = new Map();
    for (const [act, id] of all) {
      if (act === 'allocate' && !held.has(id)) {
        const numbers = vlr.allocate(id, [1, 2]);
        const out = [...held.values()].flat();
        expect([numbers.length, numbers.filter((each) => out.includes(each))]).toEqual([out.length <= 38 ? 2 : 0, []]);
        if (numbers.length > 0) held.set(id, numbers);
      } else if (act === 'release') {
        vlr.release(id);
        held.delete(id);
      } else if (act === 'claim' && held.has(id)) {
        expect(vlr.claim(held.get(id).pop()).allocation).toBe(id);
        if (held.get(id).length === 0) held.delete(id);
      }
    }
    vlr.advance(60_000);
    expect(vlr.leftovers()).toEqual([]);
  });
  await fc.assert(property, { ...seeded, numRuns: 30 });
});

test("a client's allocate and release are idempotent by its own request id", async () => {
  const clock = new VirtualClock();
  const services = [{ name: 'vlr', actors: numberActors, attach: attachNumbers }];
  const edge = await startReplica({ services, config: configure('700-702'), clock, writeLog() {} });
  onTestFinished(() => edge.stop());
  for (let i = 0; i < 2; i++) expect(await clock.until(allocateNumbers(edge, 'mine', 2))).toEqual(['700', '701']);
  expect(await clock.until(allocateNumbers(edge, 'other', 2))).toEqual([]);
  expect(await listLentNumbers(edge)).toEqual(['700', '701'].map((digits) => ({ digits, requestId: 'mine' })));
  expect(await edge.metrics()).toMatch(/baton_vlr_handover_numbers\{.*state="free".*\} 1/);
  expect(await clock.until(releaseNumbers(edge, 'mine'))).toEqual(['700', '701']);
  expect(await clock.until(releaseNumbers(edge, 'mine'))).toEqual([]);
  await expect(allocateNumbers(edge, '')).rejects.toThrow(RangeError);
  await expect(allocateNumbers(edge, 'many', 8)).rejects.toThrow(RangeError);
});
