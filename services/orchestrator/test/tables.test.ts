import { Causes, LegEnd, MapError } from '@baton/contracts';
import { seededRandom } from '@baton/runtime/testing';
import { tableFaults } from '@baton/testkit/machines';
import { expect, test } from 'vitest';
import { machines } from '../src/index.ts';
import { data, KC, Rig, SPEECH } from './rig.ts';

test.each(Object.keys(machines))(
  'the %s table handles or ignores every event in every state, and times every wait',
  (name) => {
    expect(tableFaults(machines[name])).toEqual([]);
  },
);

test('the walk notices a forgotten event and a missing timer', () => {
  const { table } = machines.handover;
  const queued = { ...table.states.queued, timer: undefined, ignore: [] };
  const broken = new machines.handover.constructor({}, { ...table, states: { ...table.states, queued } });
  expect(tableFaults(broken)).toEqual(
    expect.arrayContaining(['queued waits without a timer', 'queued neither handles nor ignores DETECT']),
  );
});

test('whatever its peers say, in any order, a call never throws, and closes every leg that it opened', () => {
  const random = seededRandom(309);
  const pick = (list) => list[random(2).readUInt16BE() % list.length];
  const cell = () => pick(['bsc-1', 'bsc-2', 'rnc-1', 'east', 'east-rnc', 'west', 'nowhere']);
  const bearers = () => pick([[], [SPEECH], [SPEECH], [SPEECH, data(2)]]);
  const plain = [
    'queuing',
    'handoverDetect',
    'handoverComplete',
    'handoverComplete',
    'handoverFailure',
    'handoverCancel',
    'securityComplete',
    'classmarkUpdate',
    'handoverPerformed',
    undefined,
  ];
  const moves = [
    (rig, peer) => peer.includes('-') && rig.required(peer, [cell(), cell()]),
    (rig, peer) => peer.includes('-') && rig.required(peer, [cell()], Causes.directedRetry),
    (rig, peer) => rig.from(peer, pick(plain)),
    (rig, peer) => rig.from(peer, pick(plain), {}, { numberRequired: true, bearerLimit: pick([1, undefined]) }),
    (rig, peer) =>
      rig.last[`${peer} handoverRequest`] && rig.acknowledge(peer, { failed: pick([[], [], [{ id: 1 }]]) }),
    (rig, peer) =>
      rig.last[`${peer} handoverRequest`] &&
      rig
        .acknowledge(peer)
        .path(peer, 'ready')
        .from(peer, pick(['handoverDetect', 'handoverComplete'])),
    (rig) => rig.legs.east && rig.subsequent(cell(), pick(['msc', 'west']), bearers()),
    (rig) =>
      rig.legs.east &&
      rig.from(
        'east',
        'assignmentRequest',
        { profile: { bearers: bearers() }, release: pick([[], [1]]) },
        { numberRequired: pick([true, false]) },
      ),
    (rig, peer) => rig.assigned(peer, bearers(), { numbers: [{ bearer: 1, digits: '1' }] }),
    (rig, peer) =>
      rig.from(peer, 'assignmentResult', { failed: [{ id: 0, cause: pick([Causes.directedRetry, undefined]) }] }),
    (rig, peer) => rig.path(peer, pick(['ready', 'answered', 'failed', 'released'])),
    (rig) => rig.last['pool allocate'] && rig.iam(pick([1, 1, 2])),
    (rig, peer) => rig.leg(peer, 'refused', MapError.SYSTEM_FAILURE),
    (rig) => rig.assign(bearers(), pick([[], [1]])),
    (rig) => pick([rig.downlink, () => rig.control('secure', { security: KC, imeisvRequested: false })]).call(rig),
    (rig) => rig.wait(pick([100, 3000, 9000])),
    (rig) => (rig.silent = pick([true, false, false, false])),
    (rig, peer) =>
      pick([
        () => lose(rig, peer),
        () => rig.control('clear'),
        () => rig.from(peer, 'clearRequest'),
        () => {},
        () => {},
      ])(),
  ];
  const lose = (rig, peer) => {
    rig.open.delete(rig.legs[peer]);
    rig.lose(peer, peer === 'east' ? pick([LegEnd.END_SIGNAL, LegEnd.PEER]) : LegEnd.PEER);
  };

  for (let run = 0; run < 500; run++) {
    const rig = new Rig({ handover: pick([{}, { onReversion: 'next-cell', maxBearers: 1 }]) });
    pick([
      () => rig.connect(cell().replace(/^[enw].*/, 'rnc-2'), [SPEECH]),
      () => rig.connect('bsc-1', []).leave(),
      () => rig.prepare(cell(), bearers()),
      () => rig.arrive('rnc-1', bearers().slice(0, rig.config.handover.maxBearers)),
    ])();
    for (let i = 0; i < 30 && rig.call; i++) {
      const { serving, anchor, attempt } = rig.call;
      const leg = pick([serving, anchor, attempt?.target, attempt?.target].filter((each) => each?.open));
      if (!leg) break;
      rig.legs[leg.peer] = leg.id;
      pick(moves)(rig, leg.peer);
    }
    rig.wait(60_000).wait(60_000);
    expect(rig.call?.attempt ?? rig.call?.assignment, `run ${run}`).toBeUndefined();
    rig.input('release', {}).expectGone();
    expect([...rig.open], `run ${run}`).toEqual([]);
  }
});
