import { CircuitUpkeep, circuitGroups, signalling } from '@baton/contracts';
import { describe, expect, it } from 'vitest';
import { badInput, notices } from '../src/measures.ts';
import { Bench, COMPLETE_LAYER_3, connected, handoverRequest, hex } from './bsc.ts';

const RESET = { type: 'reset', cause: 0x20 };
const upkeep = (b) => b.h.take(circuitGroups).map(({ body }) => body.value);

describe("a BSS's RESET (48.008 §3.1.4.1.1)", () => {
  it('is acknowledged, ends its connections and no others, and unblocks its circuits', () => {
    const b = connected();
    b.leg = 64;
    b.open(handoverRequest(), 'other');
    b.wire();
    b.h.advance(1);
    b.unitdata(RESET);
    expect(b.h.emitted(signalling)).toMatchObject([{ route: 'pc:187', message: { ssn: 254 } }]);
    expect([b.names(), b.told(), upkeep(b)]).toEqual([
      ['resetAcknowledge'],
      ['radio network reset'],
      [CircuitUpkeep.create({ unblockAll: true })],
    ]);
    expect(b.leftovers().flatMap(({ state }) => state.peer ?? [])).toEqual(['other']);
  });

  it('of one AoIP call ends that connection (48.008 §3.1.4.3)', () => {
    const b = connected();
    const callIdentifierList = [b.ours, 0xffff_ffff];
    b.h.advance(1);
    b.unitdata({ type: 'resetIpResource', cause: 0x20, callIdentifierList });
    expect([b.wire(), b.told(), b.leftovers()]).toEqual([
      [{ type: 'resetIpResourceAcknowledge', callIdentifierList }],
      ['radio network reset'],
      [],
    ]);
  });
});

describe("baton's RESET (48.008 §3.1.4.1.2)", () => {
  it('is sent three times at most, and again when the BSS is next reachable', () => {
    const b = new Bench();
    b.network('reachable', true);
    b.h.advance(60_000);
    expect([b.names(), b.h.leftovers()]).toEqual([['reset', 'reset', 'reset'], []]);
    b.network('reachable', true);
    expect(b.names()).toEqual(['reset']);
  });

  it.each([
    ['its acknowledgement', (b) => b.unitdata({ type: 'resetAcknowledge' }), []],
    ['a RESET that crosses it', (b) => b.unitdata(RESET), ['resetAcknowledge']],
    ['a new connection, which does not wait', (b) => b.sccp('CR', { data: COMPLETE_LAYER_3 }), ['CC']],
  ])('is never sent again after %s', (_name, act, answers) => {
    const b = new Bench();
    b.network('reachable', true);
    act(b);
    b.network('reachable', false);
    b.network('reachable', true);
    b.h.advance(60_000);
    expect(b.names()).toEqual(['reset', ...answers]);
  });

  it('can be turned off', () => {
    const b = new Bench({ reset: false });
    b.network('reachable', true);
    expect(b.names()).toEqual([]);
  });
});

describe('circuits (48.008 §3.1.2, §3.1.4.2)', () => {
  const list = (status) => ({ circuitIdentityCode: 28, circuitIdentityCodeList: { range: 8, status: hex(status) } });

  it.each([
    [{ type: 'block', cause: 7 }, 'blockingAcknowledge', { block: [3] }],
    [{ type: 'unblock' }, 'unblockingAcknowledge', { unblock: [3] }],
    [{ type: 'resetCircuit', cause: 7 }, 'resetCircuitAcknowledge', { reset: [3] }],
  ])('$type is acknowledged and passed to bearer', (message, type, expected) => {
    const b = new Bench();
    b.unitdata({ ...message, circuitIdentityCode: 3 });
    expect([b.wire(), upkeep(b)]).toEqual([[{ type, circuitIdentityCode: 3 }], [CircuitUpkeep.create(expected)]]);
  });

  it('a group is acknowledged for the circuits that baton has, and the rest are unequipped', () => {
    const b = new Bench();
    b.unitdata({ type: 'circuitGroupBlock', cause: 7, ...list('1501') });
    expect(b.wire()).toEqual([
      { type: 'circuitGroupBlockingAcknowledge', ...list('0500') },
      { type: 'unequippedCircuit', ...list('1001') },
    ]);
    expect(upkeep(b)[0].block).toEqual([28, 30]);
  });

  it.each([
    [2, 'unequippedCircuit'],
    [1, 'blockingAcknowledge'],
  ])('an unknown circuit in phase %i gets %s', (phase, type) => {
    const b = new Bench({ phase });
    b.unitdata({ type: 'block', cause: 7, circuitIdentityCode: 99 });
    expect([b.wire(), upkeep(b)]).toEqual([[{ type, circuitIdentityCode: 99 }], []]);
  });

  it('a circuit that the BSS calls unequipped is blocked', () => {
    const b = new Bench();
    b.unitdata({ type: 'unequippedCircuit', circuitIdentityCode: 3 });
    expect([b.wire(), upkeep(b)[0].block]).toEqual([[], [3]]);
  });
});

it('pages in a location area, or in all cells (48.008 §3.1.10)', () => {
  const b = new Bench();
  const imsi = '001010000000001';
  b.network('page', { imsi, tmsi: 0xfedcba98, locationArea: { lac: 1 } });
  b.network('page', { imsi });
  expect(b.wire()).toEqual([
    { type: 'paging', imsi, tmsi: hex('fedcba98'), cellIdentifierList: { discriminator: 'lac', cells: [{ lac: 1 }] } },
    { type: 'paging', imsi, cellIdentifierList: { discriminator: 'allCells', cells: [] } },
  ]);
});

it('answers faulty unitdata with CONFUSION, and only counts OVERLOAD', () => {
  const b = new Bench();
  for (const text of ['0001fe', '000140', '00011b', '000530', '000432040124']) b.unitdata(hex(text));
  expect(b.wire().map(({ cause }) => cause)).toEqual([0x54, 0x52, 0x60, 0x51]);
  expect([b.h.counted(badInput, 'bsc'), b.h.counted(notices, 'bsc', 'overload'), b.h.leftovers()]).toEqual([4, 1, []]);
});
