import { circuitGroups, circuits, devices, signalling } from '@baton/contracts';
import { decodeIsup } from '@baton/protocols/isup';
import { VirtualClock } from '@baton/runtime/testing';
import { seeded } from '@baton/testkit/damage';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { mediaPools } from '../src/addresses.ts';
import { deviceActor } from '../src/device/device.ts';
import { bearer } from '../src/index.ts';
import { Bench, BSC, CALL, LEG, lendingVlr, NUMBER, speech, TARGET } from './bench.ts';

const upkeep = (bench, value) =>
  bench.group(BSC, 'upkeep', { block: [], unblock: [], reset: [], unblockAll: false, ...value });

function prepare(bench, value, call = CALL) {
  bench.device('prepare', { ran: 'cic', ...value }, call);
  return bench.events()[0];
}

test('each path to a BSC gets a circuit of its own, and keeps it when it is prepared again', () => {
  const bench = new Bench();
  const [first, second, again] = [LEG, TARGET, LEG].map((leg) => prepare(bench, { leg }).terminations[0].cic);
  expect([first + second, again]).toEqual([3, first]);
  expect(prepare(bench, {}, 2)).toMatchObject({ is: 'failed', cause: 34, reason: 'no free circuit' });
  bench.device('release', { leg: LEG });
  expect(prepare(bench, { leg: 3 }).terminations).toEqual([{ bearer: 1, cic: first }]);
  bench.device('release');
  expect(bench.leftovers()).toEqual([]);
});

test('without a gateway, AoIP and Iu paths get even ports of mediaAddress, and a failure keeps the older ones', () => {
  const bench = new Bench({ mediaAddress: '192.0.2.1:16001-16007' });
  const { terminations } = prepare(bench, { ran: 'rnc', bearers: speech(5, 6) });
  expect(prepare(bench, { ran: 'rnc', bearers: speech(5, 7, 8) })).toMatchObject({ is: 'failed', bearer: 8 });
  terminations.push(...prepare(bench, { ran: 'aoip', leg: TARGET }).terminations);
  expect(terminations.map(({ address, port }) => `${address}:${port}`).sort()).toEqual(
    [16002, 16004, 16006].map((port) => `192.0.2.1:${port}`),
  );
  bench.device('release', { leg: LEG, bearers: [5] });
  expect(bench.record(deviceActor, CALL).state.paths.map((path) => path.bearer)).toEqual([6, 1]);
  bench.device('release');
  expect(bench.leftovers()).toEqual([]);
});

test('a signalling channel needs no path, and what names no path changes nothing', () => {
  const bench = new Bench();
  expect(prepare(bench, { bearers: [{ id: 1, service: 3 }] })).toEqual({ is: 'ready', leg: LEG, terminations: [] });
  for (const $case of ['complete', 'accept', 'release']) bench.device($case);
  bench.device('set', { leg: LEG });
  bench.device('join', { bearer: 1, call: 2 });
  expect([bench.events(), bench.leftovers()]).toEqual([[], []]);
});

test("a BSS's BLOCK keeps a circuit from new calls until UNBLOCK or RESET (48.008 §3.1.2, §3.1.4.1.1)", () => {
  const bench = new Bench();
  upkeep(bench, { block: [1, 2, 999] });
  expect(prepare(bench).is).toBe('failed');
  upkeep(bench, { unblock: [2] });
  expect(prepare(bench).terminations).toEqual([{ bearer: 1, cic: 2 }]);
  bench.device('release');
  upkeep(bench, { unblockAll: true });
  expect(bench.leftovers()).toEqual([]);
});

test('RESET CIRCUIT takes the circuit from its call alone (48.008 §3.1.4.2)', () => {
  const bench = new Bench();
  const { cic } = prepare(bench).terminations[0];
  prepare(bench, { leg: TARGET }, 2);
  upkeep(bench, { reset: [cic] });
  expect(bench.events()).toMatchObject([{ is: 'released', leg: LEG, bearer: 1 }]);
  expect(prepare(bench).terminations).toEqual([{ bearer: 1, cic }]);
});

test.each([
  ['a circuit of the A interface', 'prepare', { ran: 'cic' }, []],
  ['a port', 'prepare', { ran: 'aoip' }, []],
  ['an ISUP circuit', 'dial', {}, ['IAM 2', 'REL 2 16']],
])('a release that overtakes an allocation leaks nothing: %s', (_, $case, value, said) => {
  const device = new Bench({ circuits: '2' }, { actors: [deviceActor] });
  const rest = new Bench({ circuits: '2' }, { actors: bearer.actors.filter((actor) => actor !== deviceActor) });
  const carry = (from, to, ...mailboxes) => {
    for (const mailbox of mailboxes) {
      const letters = from.sent(mailbox);
      from.take(mailbox);
      for (const { key, message } of letters) to.inject(mailbox, key, message);
    }
  };
  device.device($case, value);
  device.device('release');
  carry(device, rest, circuitGroups, mediaPools);
  expect(rest.leftovers()).not.toEqual([]);
  carry(rest, device, devices);
  carry(device, rest, circuitGroups, mediaPools, circuits);
  expect(rest.said()).toEqual(said);
  rest.hear(2, 'RLC');
  expect([device.events(), device.leftovers(), rest.leftovers()]).toEqual([[], [], []]);
});

test('two exchanges end with nothing left, whatever is lost, repeated or late between them', async () => {
  const act = fc.constantFrom(
    'dial',
    'dial',
    'accept',
    'release',
    'wait',
    'pass',
    'pass',
    'pass',
    'lose',
    'repeat',
    'reset',
  );
  const property = fc.property(
    fc.array(fc.tuple(act, fc.nat(1), fc.nat(9)), { minLength: 40, maxLength: 80 }),
    (acts) => {
      const clock = new VirtualClock();
      const ends = [20, 10].map((pointCode) => {
        const msc = { name: 'msc', number: '999010002', pointCode, plmn: '001-01' };
        const options = { msc, circuits: '1-3', neighbour: { pointCode: 30 - pointCode } };
        return new Bench(options, { actors: [lendingVlr, ...bearer.actors], clock, seed: pointCode });
      });
      const wires = [[], []];
      const collect = () => ends.forEach((end, side) => wires[side].push(...end.take(signalling)));
      const deliver = (side, { data }) => ends[1 - side].hear(decodeIsup(data).cic, data, side ? 10 : 20);
      for (const [what, side, n] of acts) {
        const [end, wire, call] = [ends[side], wires[side], [CALL, 2, 3][n % 3]];
        if (what === 'dial') end.device('dial', { leg: TARGET, numbers: [{ bearer: 1, digits: NUMBER }] }, call);
        else if (what === 'accept') end.device('accept', { answer: n > 4 });
        else if (what === 'release') end.device('release', {}, call);
        else if (what === 'reset')
          end.group(side ? 20 : 10, 'operation', { kind: 3, cic: 1, count: 1 + (n % 3), replyTo: 'r' });
        else if (what === 'wait') clock.advance(n * 3000);
        else if (wire.length > 0) {
          const at = n > 7 ? wire.length - 1 : 0;
          const transfer = what === 'repeat' ? wire[at] : wire.splice(at, 1)[0];
          if (what !== 'lose') deliver(side, transfer);
        }
        collect();
      }
      for (let round = 0; round < 20; round++, clock.advance(20_000)) {
        for (const end of ends) for (const call of [CALL, 2, 3]) end.device('release', {}, call);
        collect();
        wires.forEach((wire, side) => wire.splice(0).forEach((transfer) => deliver(side, transfer)));
      }
      expect(ends.flatMap((end) => end.leftovers())).toEqual([]);
    },
  );
  await fc.assert(property, { ...seeded, numRuns: 150 });
});
