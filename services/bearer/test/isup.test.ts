import { signalling, wireJournal } from '@baton/contracts';
import { tableFaults } from '@baton/testkit/machines';
import { dissect } from '@baton/testkit/tshark';
import { describe, expect, test } from 'vitest';
import { circuitMachine } from '../src/index.ts';
import { isupFaults, repeatAttempts } from '../src/measures.ts';
import { ACM, Bench, CALL, iam, LEG, NUMBER, rel, speech, TRANSIT } from './bench.ts';

/** One circuit, so that its CIC is known. */
function outgoing(...heard) {
  const bench = new Bench({ circuits: '2' });
  bench.dial();
  for (const message of heard) bench.hear(2, message);
  bench.clear();
  return bench;
}

test("a circuit's table has a row for every event and a timer for every wait", () => {
  expect(tableFaults(circuitMachine)).toEqual([]);
});

describe('an outgoing circuit', () => {
  test('is ready at ACM, answered at ANM, and idle after REL and RLC (Q.764 §2.1, §2.3)', () => {
    const bench = new Bench({ circuits: '18' });
    bench.device('dial');
    const [{ route, message }] = bench.emitted(signalling);
    expect([route, message.sls]).toEqual(['pc:10', 2]);
    const fields = ['isup.cic', 'isup.called', 'isup.called_party_nature_of_address_indicator'];
    const [frame] = dissect([{ layer: 'isup', bytes: message.data }], fields);
    expect([frame.fault, ...fields.map((name) => frame.fields[name])]).toEqual(['', '18', NUMBER, '4']);
    expect(bench.events()).toEqual([]);
    bench.hear(18, ACM);
    expect(bench.events()).toEqual([{ is: 'ready', leg: LEG, terminations: [] }]);
    bench.hear(18, 'ANM');
    expect(bench.events()).toEqual([{ is: 'answered', leg: LEG }]);
    bench.advance(86_400_000);
    bench.device('release', { cause: 31 });
    bench.hear(18, 'RLC');
    expect(bench.said()).toEqual(['IAM 18', 'REL 18 31']);
    expect(bench.noted(wireJournal).map(({ call, sent }) => [call, sent])).toEqual(
      [true, false, false, true, false].map((sent) => [CALL, sent]),
    );
    expect(bench.leftovers()).toEqual([]);
  });

  test('takes CON in place of ACM and ANM (Q.764 §2.1.7)', () => {
    const bench = outgoing();
    bench.hear(2, { ...ACM, type: 'CON' });
    expect(bench.events().map(({ is }) => is)).toEqual(['ready', 'answered']);
  });

  test.each([
    ['T7', [], 20_000, 'failed', 102],
    ['T9', [ACM], 90_000, 'released', 19],
  ])('is released when its timer runs out (Q.764 annex A): %s', (timer, heard, ms, is, cause) => {
    const bench = outgoing(...heard);
    bench.advance(ms - 1);
    expect(bench.said()).toEqual([]);
    bench.advance(1);
    expect(bench.said()).toEqual([`REL 2 ${cause}`]);
    expect(bench.events()).toMatchObject([{ is, cause, reason: `${timer} ran out` }]);
  });

  test('that the far end refuses fails the dial with its cause', () => {
    const bench = outgoing();
    bench.hear(2, rel(42));
    expect([bench.said(), bench.events()]).toMatchObject([['RLC 2'], [{ is: 'failed', cause: 42, bearer: 1 }]]);
    expect(bench.leftovers()).toEqual([]);
  });

  test('repeats REL at T1, resets at T5, and repeats RSC at T17 (Q.764 §2.9.6)', () => {
    const bench = outgoing(ACM);
    bench.device('release');
    bench.advance(299_999);
    expect(bench.said()).toEqual(Array(20).fill('REL 2 16'));
    bench.advance(1);
    expect(bench.said().at(-1)).toBe('RSC 2');
    expect(bench.logged).toMatchObject([{ level: 'error' }]);
    bench.advance(300_000);
    expect(bench.said()).toEqual(['RSC 2']);
    bench.hear(2, 'RLC');
    expect(bench.leftovers()).toEqual([]);
  });

  test('toward a peer that never answers is given up in the end', () => {
    const bench = outgoing();
    bench.advance(3_600_000);
    expect(bench.leftovers()).toEqual([]);
  });

  test('stays out of use after crossing RELs until its own is answered (Q.764 §2.3.1)', () => {
    const bench = outgoing(ACM);
    bench.device('release');
    bench.hear(2, rel());
    bench.device('dial');
    expect([bench.said(), bench.events()]).toMatchObject([['REL 2 16', 'RLC 2'], [{ is: 'failed', cause: 34 }]]);
    bench.hear(2, 'RLC');
    expect(bench.leftovers()).toEqual([]);
  });

  test('is one of those that this end controls while any is free (Q.764 §2.9.1.3)', () => {
    const bench = new Bench();
    expect([1, 2, 3, 4].map((call) => bench.dial({}, call) % 2)).toEqual([0, 0, 1, 1]);
  });

  test('of a transit trunk serves every neighbour that shares it', () => {
    const bench = new Bench();
    for (const [call, neighbour] of ['far', 'farther', 'far'].entries()) bench.device('dial', { neighbour }, call + 1);
    expect(bench.emitted(signalling).map(({ route }) => route)).toEqual([`pc:${TRANSIT}`, `pc:${TRANSIT}`]);
    expect([bench.said(), bench.events()]).toMatchObject([['IAM 1', 'IAM 2'], [{ is: 'failed', cause: 34 }]]);
  });

  test('is dialled for each bearer of a multicall, and one refusal releases all', () => {
    const bench = new Bench();
    const numbers = [5, 6].map((bearer) => ({ bearer, digits: `9990190000${bearer}` }));
    bench.device('dial', { numbers, bearers: [...speech(5), { id: 6, service: 2 }] });
    const [first, second] = bench.isup();
    expect([first, second].map((each) => each.transmissionMediumRequirement)).toEqual([0, 2]);
    bench.hear(first.cic, ACM);
    expect(bench.events()).toEqual([]);
    bench.hear(second.cic, rel(34));
    expect(bench.events()).toMatchObject([{ is: 'failed', bearer: 6 }]);
    expect(bench.said()).toEqual([`RLC ${second.cic}`, `REL ${first.cic} 34`]);
  });
});

describe('in a dual seizure (Q.764 §2.9.1.4)', () => {
  test('the controlling end disregards the IAM', () => {
    const bench = outgoing();
    bench.hear(2, iam());
    bench.hear(2, ACM);
    expect([bench.said(), bench.events()]).toMatchObject([[], [{ is: 'ready' }]]);
  });

  test('the other end takes the call, sends no REL, and repeats its attempt', () => {
    const bench = new Bench({ circuits: ['1', '3'] });
    const lost = bench.dial({}, 2);
    bench.hear(lost, iam());
    expect(bench.isup()).toMatchObject([{ type: 'IAM', cic: 4 - lost, calledPartyNumber: { digits: NUMBER } }]);
    expect([bench.events(), bench.counted(repeatAttempts)]).toMatchObject([[{ is: 'seized' }], 1]);
    bench.device('release', {}, 2);
    expect(bench.said()).toEqual([`REL ${4 - lost} 16`]);
  });
});

describe('an incoming circuit', () => {
  test('is offered to the call that holds its number, and gets one ACM and one ANM (03.09 §7.1)', () => {
    const bench = new Bench();
    bench.hear(1, iam());
    bench.hear(1, iam());
    expect([bench.said(), bench.events()]).toEqual([[], [{ is: 'seized', leg: LEG, bearer: 1, allocation: 7 }]]);
    for (const answer of [false, false, true, true, false]) bench.device('accept', { answer });
    bench.hear(1, rel());
    expect([bench.said(), bench.events()]).toMatchObject([
      ['ACM 1', 'ANM 1', 'RLC 1'],
      [{ is: 'released', cause: 16 }],
    ]);
    expect(bench.leftovers()).toEqual([]);
  });

  test('for a number that nobody holds is released with cause 1', () => {
    const bench = new Bench();
    bench.hear(1, iam('99901900006'));
    bench.hear(2, iam('12345'));
    expect([bench.said(), bench.events()]).toEqual([['REL 1 1', 'REL 2 1'], []]);
  });

  test.each([
    ['with ST', [iam(`${NUMBER}f`)]],
    ['in national form', [iam('01900005', 3)]],
    ['with a trunk prefix', [iam('001900005', 2)]],
    ['with an international prefix', [iam(`00${NUMBER}`, 2)]],
    ['in overlap', [iam('99901'), ...['900', '005'].map((digits) => ({ type: 'SAM', subsequentNumber: { digits } }))]],
    ['after a continuity check', [iam(NUMBER, 4, 2), { type: 'COT', continuityIndicators: { continuity: 1 } }]],
  ])('finds its number (Q.764 §2.1.2, §2.1.8): %s', (_, messages) => {
    const bench = new Bench();
    for (const message of messages) {
      expect(bench.events()).toEqual([]);
      bench.hear(1, message);
    }
    expect([bench.said(), bench.events()]).toMatchObject([[], [{ is: 'seized' }]]);
  });

  test.each([
    ['T35', iam('99901'), 15_000, 28],
    ['T8', iam(NUMBER, 4, 1), 10_000, 41],
    ['incomingCircuit', iam(), 20_000, 102],
  ])('that gets no further is released (Q.764 annex A): %s', (_, message, ms, cause) => {
    const bench = new Bench();
    bench.hear(1, message);
    bench.advance(ms);
    bench.hear(1, 'RLC');
    expect([bench.said(), bench.leftovers()]).toEqual([[`REL 1 ${cause}`], []]);
  });
});

describe('an unexpected message (Q.764 §2.9.5)', () => {
  test.each([
    ['REL gets RLC', rel(), ['RLC 1']],
    ['RLC is discarded', 'RLC', []],
    ['ANM gets RSC', 'ANM', ['RSC 1']],
    ['an unknown type gets CFN', Buffer.from('01007700', 'hex'), ['CFN 1 97']],
    ['CFN gets nothing', { ...rel(97), type: 'CFN' }, []],
    ['a format error is discarded', Buffer.from('01000c09', 'hex'), []],
  ])('on an idle circuit: %s', (_, message, said) => {
    const bench = new Bench();
    bench.hear(1, message);
    expect(bench.said()).toEqual(said);
    bench.hear(1, 'RLC');
    expect(bench.leftovers()).toEqual([]);
  });

  test('leaves an answered call alone, unless it is RLC', () => {
    const bench = outgoing(ACM, 'ANM');
    for (const message of [ACM, 'ANM', iam(), { type: 'SUS', suspendResumeIndicators: {} }]) bench.hear(2, message);
    expect([bench.said(), bench.events(), bench.counted(isupFaults, 'unexpected')]).toEqual([[], [], 3]);
    bench.hear(2, 'RLC');
    expect([bench.said(), bench.events()]).toMatchObject([['REL 2 111'], [{ is: 'released' }]]);
  });

  test('for an unequipped circuit gets UCIC, and from a stranger nothing (Q.764 §2.12)', () => {
    const bench = new Bench();
    bench.hear(9, iam());
    bench.hear(9, 'UCIC');
    bench.hear(1, iam(), 999);
    expect([bench.said(), bench.counted(isupFaults, 'stranger'), bench.leftovers()]).toEqual([['UCIC 9'], 1, []]);
  });
});

test('a call whose neighbour a reload has removed is still released', () => {
  const bench = outgoing(ACM, 'ANM');
  bench.config = { ...bench.config, neighbours: [] };
  bench.device('release');
  bench.hear(2, 'RLC');
  bench.device('dial');
  expect([bench.said(), bench.events(), bench.leftovers()]).toMatchObject([['REL 2 16'], [{ is: 'failed' }], []]);
});
