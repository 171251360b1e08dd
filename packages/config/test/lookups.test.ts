import { describe, expect, test } from 'vitest';
import {
  neighbourByName,
  neighbourByNumber,
  neighbourByPointCode,
  ownerOf,
  parseConfig,
  ranByName,
  ranByPointCode,
  restartNeeded,
  subscriberByImsi,
  subscriberByMsisdn,
} from '../src/index.ts';
import { example, read } from './helpers.ts';

const config = read(`
ran:
  - { name: b1, type: bsc, pointCode: 1, cells: [001-01-10-1, 001-01-10-2] }
  - { name: b2, type: bsc, pointCode: 2, cells: [001-01-20-2, 001-01-10-3] }
  - { name: r, type: rnc, pointCode: 3, rnc: 001-01-30-7 }
neighbours:
  - { name: far, number: 55, pointCode: 5, cells: [001-001-10-1, 001-001-40-9], rncs: [001-001-30-7] }
  - { name: near, number: 44, pointCode: 4, cells: [001-01-40-*], rncs: [001-01-50-8, 001-01-51-8] }
anchor:
  subscribers:
    - { imsi: 001010000000001, msisdn: 7 }
    - { imsi: 001010000000099, msisdn: 0999, count: 1000 }`);

test('radio networks and neighbours are found by name, point code and number', () => {
  expect([ranByName(config, 'b2'), ranByPointCode(config, 2)]).toEqual([config.ran[1], config.ran[1]]);
  for (const found of [
    neighbourByName(config, 'near'),
    neighbourByPointCode(config, 4),
    neighbourByNumber(config, '44'),
  ]) {
    expect(found).toBe(config.neighbours[1]);
  }
  expect(ranByPointCode(config, 4)).toBeUndefined();
  expect(ranByName(read(''), 'b2')).toBeUndefined();
});

test('a subscriber with a count stands for that many, and no more', () => {
  const last = { imsi: '001010000001098', msisdn: '1998', count: 1 };
  expect(subscriberByImsi(config, last.imsi)).toEqual(last);
  expect(subscriberByMsisdn(config, last.msisdn)).toEqual(last);
  expect(subscriberByMsisdn(config, '7').imsi).toBe('001010000000001');
  for (const imsi of ['001010000001099', '001010000000098', '1010000000099', ''])
    expect(subscriberByImsi(config, imsi)).toBeUndefined();
  expect(subscriberByMsisdn(config, '01e3')).toBeUndefined();
});

describe('ownerOf matches all the fields of an identifier (48.008 §3.2.2.17)', () => {
  test.each([
    [{ plmn: '001-01', lac: 10, ci: 1 }, 'b1', {}],
    [{ plmn: '001-001', lac: 10, ci: 1 }, 'far', {}],
    [{ lac: 10, ci: 1 }, 'b1', { plmn: '001-01' }],
    [{ ci: 3 }, 'b2', { plmn: '001-01', lac: 10 }],
    [{ lac: 40, ci: 9 }, 'near', { plmn: '001-01' }],
    [{ ci: 77 }, 'near', { plmn: '001-01', lac: 40 }],
    [{ lac: 20 }, 'b2', { plmn: '001-01' }],
    [{ rncId: 7 }, 'r', { plmn: '001-01', lac: 30 }],
    [{ plmn: '001-001', rncId: 7 }, 'far', { lac: 30 }],
    [{ rncId: 8 }, 'near', { plmn: '001-01', lac: 50 }],
    [{ lac: 51, rncId: 8 }, 'near', { plmn: '001-01' }],
  ])('%j belongs to %s', (query, name, completed) => {
    const { kind, ran, neighbour, ...identity } = ownerOf(config, query);
    expect({ ran, neighbour }[kind].name).toBe(name);
    expect(identity).toEqual({ ...query, ...completed });
  });

  test.each([
    {},
    { ci: 2 },
    { lac: 10 },
    { lac: 20, ci: 1 },
    { plmn: '001-02', lac: 10, ci: 1 },
    { lac: 31, rncId: 7 },
  ])('%j is unknown or ambiguous', (query) => {
    expect(ownerOf(config, query)).toBeUndefined();
  });
});

describe('restartNeeded', () => {
  const text = example('msc-b.yaml');
  test.each([
    ['001-01-200-22', '001-01-200-23, 001-01-201-*', []],
    ['circuits: 1-31', 'mapVersion: 2', []],
    ['999019099', '999019199', []],
    ['T204: 10s', 'T204: 9s', []],
    ['001010000000101', '001010000000102', []],
    ['timers:', 'handover: { onFailure: wait }\ntimers:', []],
    ['pointCode: 0.2.2', 'pointCode: 0.2.3', ['msc.pointCode']],
    ['transport: tcp', 'transport: sctp', ['links[0].transport']],
    ['bearer: aoip', 'circuits: 1', ['ran[0].circuits', 'ran[0].bearer']],
    ['timers:', 'redis: db\ntimers:', ['redis']],
  ])('%j changed to %j needs it for %j', (from, to, keys) => {
    const [before, after] = [parseConfig(text), parseConfig(text.replace(from, to))];
    expect(after).not.toEqual(before);
    expect(restartNeeded(before, after).sort()).toEqual(keys.sort());
  });
});
