import { CircuitOperation_Kind as Operation } from '@baton/contracts';
import { describe, expect, test } from 'vitest';
import { ACM, Bench, iam, NEIGHBOUR } from './bench.ts';

const operate = (bench, kind, cic, count = 1) =>
  bench.group(NEIGHBOUR, 'operation', { kind, cic, count, replyTo: 'r' });
const range = (type, count, status, hardwareFailure = 0) => ({
  type,
  circuitGroupSupervisionMessageType: { hardwareFailure },
  rangeAndStatus: { range: count - 1, status: status === undefined ? undefined : Buffer.of(status) },
});

/** The circuits that calls can get, all of which are then released again. */
function usable(bench) {
  const calls = [1, 2, 3, 4];
  bench.clear();
  for (const call of calls) bench.device('dial', {}, call);
  const cics = bench.isup().map(({ cic }) => cic);
  for (const call of calls) bench.device('release', {}, call);
  for (const cic of cics) bench.hear(cic, 'RLC');
  bench.clear();
  return cics.sort((a, b) => a - b);
}

function answeredOn(bench, cic) {
  bench.hear(cic, iam());
  bench.device('accept', { answer: true });
  bench.clear();
}

describe('from the far end', () => {
  test('BLO takes a circuit out of use until UBL, and leaves its call up (Q.764 §2.8.2)', () => {
    const bench = new Bench();
    answeredOn(bench, 2);
    bench.hear(2, 'BLO');
    expect([bench.said(), bench.events()]).toEqual([['BLA 2'], []]);
    bench.device('release');
    bench.hear(2, 'RLC');
    expect(usable(bench)).toEqual([1, 3, 4]);
    bench.hear(2, 'UBL');
    expect([bench.said(), bench.leftovers()]).toEqual([['UBA 2'], []]);
  });

  test.each([
    ['BLO', (cic) => [`BLA ${cic}`, `REL ${cic} 31`]],
    ['RSC', (cic) => [`RLC ${cic}`]],
    ['UCIC', () => []],
  ])('an IAM that meets this is repeated on another circuit (Q.764 §2.8.1): %s', (type, answers) => {
    const bench = new Bench();
    const cic = bench.dial();
    bench.hear(cic, type);
    expect(bench.said().sort()).toEqual([...answers(cic), `IAM ${6 - cic}`].sort());
    bench.hear(6 - cic, ACM);
    expect(bench.events()).toMatchObject([{ is: 'ready' }]);
  });

  test('repeat attempts are bounded', () => {
    const bench = new Bench({ circuits: '2' });
    bench.dial();
    for (let i = 0; i < 4; i++) bench.hear(2, 'RSC');
    expect([bench.events(), bench.leftovers()]).toMatchObject([[{ is: 'failed', cause: 34 }], []]);
  });

  test('an IAM or RSC ends its blocking of the circuit (Q.764 §2.8.2.3, §2.9.3.1)', () => {
    const bench = new Bench();
    for (const cic of [1, 2]) bench.hear(cic, 'BLO');
    bench.hear(1, 'RSC');
    answeredOn(bench, 2);
    bench.hear(2, 'RSC');
    expect([bench.said(), bench.events(), bench.leftovers()]).toMatchObject([['RLC 2'], [{ is: 'released' }], []]);
  });

  test("GRS clears the calls of its range, and GRA shows this end's blocking (Q.764 §2.9.3.2)", () => {
    const bench = new Bench();
    operate(bench, Operation.BLOCK, 3);
    bench.hear(3, 'BLA');
    bench.hear(1, 'BLO');
    answeredOn(bench, 2);
    bench.hear(1, range('GRS', 4));
    expect(bench.isup()).toEqual([{ type: 'GRA', cic: 1, rangeAndStatus: { range: 3, status: Buffer.of(0b0100) } }]);
    expect(bench.events()).toMatchObject([{ is: 'released', reason: 'circuit reset' }]);
    expect(usable(bench)).toEqual([1, 2, 4]);
  });

  test('CGB blocks the circuits that it flags, and acknowledges those that are equipped (Q.764 §2.8.2.2)', () => {
    const bench = new Bench();
    bench.hear(2, range('CGB', 4, 0b1101));
    expect(bench.isup()).toMatchObject([{ cic: 2, ...range('CGBA', 4, 0b0101) }]);
    expect(usable(bench)).toEqual([1, 3]);
    bench.hear(2, range('CGU', 3, 0b101));
    expect([bench.said(), bench.leftovers()]).toEqual([['CGUA 2'], []]);
  });

  test('CGB for a hardware failure clears calls, and only its own kind of CGU ends it (Q.764 §2.8.2.2)', () => {
    const bench = new Bench();
    answeredOn(bench, 2);
    bench.hear(1, range('CGB', 2, 0b11, 1));
    expect([bench.said(), bench.events()]).toMatchObject([['CGBA 1'], [{ is: 'released' }]]);
    bench.hear(1, range('CGU', 2, 0b11));
    expect(usable(bench)).toEqual([3, 4]);
    bench.hear(1, range('CGU', 2, 0b11, 1));
    expect(bench.leftovers()).toEqual([]);
  });

  test('a group message with a wrong range or status is discarded (Q.764 §2.8.2.3, §2.9.3.3)', () => {
    const bench = new Bench();
    for (const each of [
      range('GRS', 33),
      range('GRS', 1),
      range('CGB', 9, 0xff),
      range('CGB', 2),
      range('GRA', 2, 3),
    ]) {
      bench.hear(1, each);
    }
    expect([bench.said(), bench.leftovers()]).toEqual([[], []]);
  });

  test('an acknowledgement that gives the wrong idea is corrected (Q.764 §2.8.2.3)', () => {
    const bench = new Bench();
    bench.hear(1, 'BLA');
    bench.hear(2, 'UBA');
    expect(bench.said()).toEqual(['UBL 1']);
  });
});

describe('from this end', () => {
  test.each([
    ['BLO', 'T12 T13', Operation.BLOCK, 1, 'BLA'],
    ['UBL', 'T14 T15', Operation.UNBLOCK, 1, 'UBA'],
    ['RSC', 'T16 T17', Operation.RESET, 1, 'RLC'],
    ['CGB', 'T18 T19', Operation.BLOCK, 3, range('CGBA', 3, 0b111)],
    ['CGU', 'T20 T21', Operation.UNBLOCK, 3, range('CGUA', 3, 0b111)],
    ['GRS', 'T22 T23', Operation.RESET, 3, range('GRA', 3, 0)],
  ])('a message is repeated until it is acknowledged, slowly after an alarm (Q.764 §2.9.4): %s, %s', (...row) => {
    const [type, timers, kind, count, answer] = row;
    const [short, long] = timers.split(' ');
    const bench = new Bench({ timers: { [short]: '4s', [long]: '10s' } });
    operate(bench, kind, 1, count);
    const seconds = [];
    for (let second = 0; second <= 30; second++, bench.advance(1000)) {
      if (bench.said().includes(`${type} 1`)) seconds.push(second);
    }
    expect(seconds).toEqual([0, 4, 8, 10, 20, 30]);
    expect(bench.logged[0].level).toBe('error');
    bench.hear(1, answer);
    bench.advance(60_000);
    expect(bench.said()).toEqual([]);
    expect(usable(bench)).toEqual(kind === Operation.BLOCK ? [1, 2, 3, 4].slice(count) : [1, 2, 3, 4]);
  });

  test('a blocked circuit answers an IAM with BLO, and RSC with BLO and RLC (Q.764 §2.8.2.3, §2.9.3.1)', () => {
    const bench = new Bench();
    operate(bench, Operation.BLOCK, 1);
    bench.hear(1, 'BLA');
    bench.hear(1, iam());
    bench.hear(1, 'RSC');
    expect([bench.said(), bench.events()]).toEqual([['BLO 1', 'BLO 1', 'BLO 1', 'RLC 1'], []]);
  });

  test('after crossing resets a circuit waits for its own RLC (Q.764 §2.9.3.1)', () => {
    const bench = new Bench();
    operate(bench, Operation.RESET, 1);
    bench.hear(1, 'RSC');
    expect([bench.said(), usable(bench)]).toEqual([
      ['RSC 1', 'RLC 1'],
      [2, 3, 4],
    ]);
    bench.hear(1, 'RLC');
    expect(bench.leftovers()).toEqual([]);
  });

  test('an unblocking stops the repeats of the blocking that it undoes', () => {
    const bench = new Bench();
    operate(bench, Operation.BLOCK, 1, 2);
    operate(bench, Operation.UNBLOCK, 2);
    bench.clear();
    bench.advance(15_000);
    expect(bench.said().sort()).toEqual(['BLO 1', 'UBL 2']);
  });

  test('circuits are out of use from GRS until GRA, which tells what the far end has blocked (Q.764 §2.9.3.2)', () => {
    const bench = new Bench();
    operate(bench, Operation.RESET, 1, 3);
    expect(usable(bench)).toEqual([4]);
    bench.hear(1, range('GRA', 3, 0b010));
    expect(usable(bench)).toEqual([1, 3, 4]);
  });
});
