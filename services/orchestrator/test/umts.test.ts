import { Causes, MapError, Radio } from '@baton/contracts';
import { describe, expect, test } from 'vitest';
import { data, Rig, SPEECH } from './rig.ts';

const RANAP = { protocol: Radio.UMTS };
const ids = (bearers) => bearers.map((bearer) => bearer.id ?? bearer.bearer);

describe.each([
  ['UMTS to UMTS (29.010 §4.8)', 'rnc-1', 'rnc-2', '-rnc', Radio.UMTS],
  ['UMTS to GSM (29.010 §4.6)', 'rnc-1', 'bsc-2', '', Radio.GSM],
  ['GSM to UMTS (29.010 §4.7)', 'bsc-1', 'rnc-2', '-rnc', Radio.GSM],
])('%s', (_, source, local, suffix, protocol) => {
  const atB = (bearers) => new Rig().arrive(source, bearers, source === 'rnc-1' ? RANAP : {});

  test.each([[[SPEECH]], [[]]])('is the same procedure as in GSM, in every direction: bearers %j', (bearers) => {
    const rig = new Rig().connect(source, bearers).required(source, [`east${suffix}`]);
    expect(rig.last['east handoverRequest']).toMatchObject({ protocol, numberRequired: bearers.length > 0 });
    rig.acknowledge('east').path('east', 'ready').from('east', 'handoverComplete').expectServedBy('east');
    rig
      .subsequent(`west${suffix}`, 'west', bearers, protocol)
      .acknowledge('west')
      .path('west', 'ready')
      .from('west', 'handoverComplete');
    expect(rig.expectServedBy('west').last['west handoverRequest'].protocol).toBe(protocol);

    new Rig()
      .connect(source, bearers)
      .leave(source)
      .subsequent(local, 'msc', bearers, protocol)
      .acknowledge(local)
      .from(local, 'handoverComplete')
      .expectServedBy(local);
    for (const each of [new Rig().connect(source, bearers), atB(bearers)])
      each.required(source, [local]).acknowledge(local).from(local, 'handoverComplete').expectServedBy(local);
    expect(atB(bearers).required(source, [`west${suffix}`]).last['east handoverRequest'].protocol).toBe(protocol);
    new Rig().arrive(local, bearers, { protocol }).expectServedBy(local);
  });

  const asked = () => new Rig().connect(source).required(source, [`east${suffix}`]);
  const askedAtB = () => atB([SPEECH]).required(source, [`west${suffix}`]);
  const onward = () => new Rig().connect(source).leave(source).subsequent(`west${suffix}`, 'west', [SPEECH], protocol);
  const FAILURE = { bssmap: 0x20, ranap: 115 };

  test('negative result: MAP CLOSE or an abort keeps the call, with an unspecified or equipment failure', () => {
    expect(asked().lose('east').expectServedBy(source).last[`${source} handoverReject`].cause).toEqual(FAILURE);
  });

  test("negative outcome: the target's failure reaches the source with its cause", () => {
    const rig = asked().from('east', 'handoverFailure', { cause: Causes.noRadioResource }).expectServedBy(source);
    expect(rig.last[`${source} handoverReject`].cause).toEqual(Causes.noRadioResource);
  });

  test('negative outcome: a source that takes the mobile back aborts the dialogue, here or toward the third MSC', () => {
    const giveUp = (rig, peer) =>
      rig.forget().from(peer, source === 'rnc-1' ? 'handoverCancel' : 'handoverFailure', { cause: Causes.reversion });
    const basic = giveUp(asked().acknowledge('east').path('east', 'ready'), source);
    expect(basic.said()).toContain('east close HANDOVER_CANCELLATION');
    basic.expectServedBy(source);
    const third = giveUp(onward().acknowledge('west').path('west', 'ready'), 'east');
    expect(third.said()).toContain('west close HANDOVER_CANCELLATION');
    third.expectServedBy('east');
  });

  test("negative outcome: the third MSC's error is subsequentHandoverFailure, and its refusal a failure message", () => {
    const failed = onward().forget().leg('west', 'refused', MapError.SYSTEM_FAILURE);
    expect(failed.said()).toContain('east refuse SUBSEQUENT_HANDOVER_FAILURE');
    const refused = onward().from('west', 'handoverFailure', { cause: Causes.noRadioResource }).expectServedBy('east');
    expect(refused.last['east handoverFailure'].cause).toEqual(Causes.noRadioResource);
  });

  test.each(['UNKNOWN_MSC', 'SUBSEQUENT_HANDOVER_FAILURE', 'UNEXPECTED_DATA_VALUE', 'DATA_MISSING'])(
    'negative result of a subsequent request: %s keeps the call and the dialogue',
    (error) => {
      const rig = askedAtB().leg('east', 'refused', MapError[error]).expectServedBy(source);
      expect(rig.last[`${source} handoverReject`].cause).toEqual(FAILURE);
    },
  );

  test('the old side is released as successful, and the new side normally at the end or on an abort', () => {
    const left = asked().acknowledge('east').path('east', 'ready').from('east', 'handoverComplete');
    expect(left.last[`${source} close 0xb`].cause.ranap).toBe(11);
    const arrived = () => new Rig().arrive(local, [], { protocol });
    for (const rig of [arrived().endSignal(), arrived().lose('east')])
      expect(rig.expectGone().last[`${local} close 0x9`].cause.ranap).toBe(83);
  });

  test.each(['SYSTEM_FAILURE', 'NO_HANDOVER_NUMBER_AVAILABLE', 'UNEXPECTED_DATA_VALUE', 'DATA_MISSING', 'REJECTED'])(
    'negative result: %s keeps the call, with an unspecified or equipment failure',
    (error) => {
      const rig = new Rig()
        .connect(source)
        .required(source, [`east${suffix}`])
        .leg('east', 'refused', MapError[error]);
      expect(rig.last[`${source} handoverReject`].cause).toEqual({ bssmap: 0x20, ranap: 115 });
      rig.expectServedBy(source);
    },
  );

  test('negative result: an abort during a subsequent request releases the radio with that cause too', () => {
    const rig = atB([SPEECH])
      .required(source, [`west${suffix}`])
      .lose('east')
      .expectGone();
    expect(rig.last[`${source} close 0x20`].cause.ranap).toBe(115);
  });
});

describe('relocation', () => {
  const asked = (settings) => new Rig(settings).connect('rnc-1').required('rnc-1', ['east-rnc']);
  const cancel = (rig, peer = 'rnc-1') => rig.forget().from(peer, 'handoverCancel', { cause: Causes.reversion });

  test('RELOCATION CANCEL is acknowledged in every state, and frees the target', () => {
    const waitingForPath = Object.assign(new Rig().connect('rnc-1'), { silent: true }).required('rnc-1', ['rnc-2']);
    cancel(new Rig().connect('rnc-1')).expectAll('rnc-1 handoverCancelAcknowledge');
    cancel(waitingForPath).expectAll('rnc-1 handoverCancelAcknowledge', 'device release rnc-2', 'control handover');
    for (const rig of [
      asked(),
      asked().from('east', 'queuing'),
      asked().acknowledge('east'),
      asked().acknowledge('east').path('east', 'ready'),
    ]) {
      cancel(rig).expect('rnc-1 handoverCancelAcknowledge', 'east close HANDOVER_CANCELLATION').expectServedBy('rnc-1');
    }
  });

  test('29.010 §4.8.3: RELOCATION CANCEL crosses the E interface, and aborts the third MSC', () => {
    const atB = new Rig().arrive('rnc-1', [SPEECH], RANAP).required('rnc-1', ['west-rnc']).acknowledge('east');
    cancel(atB)
      .expect('rnc-1 handoverCancelAcknowledge', 'east handoverCancel')
      .from('east', 'handoverCancelAcknowledge')
      .expectAll()
      .expectServedBy('rnc-1');

    const onward = () =>
      new Rig().connect('rnc-1').leave('rnc-1', 'east-rnc').subsequent('west-rnc', 'west', [SPEECH], Radio.UMTS);
    cancel(onward().acknowledge('west').path('west', 'ready'), 'east')
      .expect('east handoverCancelAcknowledge', 'west close HANDOVER_CANCELLATION')
      .expectServedBy('east');
    cancel(onward(), 'east').expect(
      'east handoverCancelAcknowledge',
      'west close HANDOVER_CANCELLATION',
      'east handoverFailure',
    );
  });

  test('while a target BSS queues, the source RNC is told nothing', () => {
    new Rig().connect('rnc-1').required('rnc-1', ['bsc-2']).forget().from('bsc-2', 'queuing').expectAll();
  });

  test('25.413 §8.6.3: an RNC is answered even where the choice is to wait', () => {
    expect(
      asked({ handover: { onFailure: 'wait' } })
        .from('east', 'handoverFailure')
        .said(),
    ).toContain('rnc-1 handoverReject');
  });

  test('in a RANAP dialogue MSC-B reports a move to GSM, and not one between RNCs', () => {
    const moved = (target) =>
      new Rig()
        .arrive('rnc-1', [SPEECH], RANAP)
        .required('rnc-1', [target])
        .acknowledge(target)
        .from(target, 'handoverComplete')
        .said();
    expect(moved('bsc-2')).toContain('east handoverPerformed');
    expect(moved('rnc-2')).not.toContain('east handoverPerformed');
  });
});

describe('3G_MSC-B', () => {
  const security = { ck: Buffer.alloc(16, 1), ik: Buffer.alloc(16, 2), umtsEncryption: [2, 1], umtsIntegrity: [1, 0] };
  const chosen = { umtsEncryption: 2, umtsIntegrity: 1 };
  const bearer = { ...data(1, 3), rabParameters: Buffer.of(1), channelType: Buffer.of(2, 8, 0x58) };

  test.each(['rnc-2', 'bsc-2'])(
    '29.010 §4.7.5, §4.8.5: it gives %s the keys, choices and bearer that it stored',
    (to) => {
      const rig = new Rig().arrive('rnc-1', [SPEECH], RANAP);
      rig
        .from('east', 'securityCommand', { security })
        .from('rnc-1', 'securityComplete', { profile: { chosen, bearers: [] } });
      rig.from('east', 'assignmentRequest', { profile: { bearers: [bearer] } }).assigned('rnc-1', [bearer]);
      expect(rig.required('rnc-1', [to]).last[`${to} handoverRequest`].profile).toMatchObject({
        security,
        chosen,
        bearers: [bearer],
      });
    },
  );

  test('RAB RELEASE REQUEST is passed on in a RANAP dialogue, and is CLEAR REQUEST in a BSSAP one', () => {
    const asks = (options) =>
      new Rig()
        .arrive('rnc-1', [SPEECH], options)
        .from('rnc-1', 'bearerReleaseRequest', { bearers: [{ id: 1, cause: Causes.noRadioResource }] });
    asks(RANAP).expect('east bearerReleaseRequest');
    expect(asks({}).expectGone().last['east clearRequest'].cause).toEqual(Causes.noRadioResource);
  });

  test('29.002 §8.4.4.3: its available codecs count only for the speech bearer that it has', () => {
    const iuAvailableCodecs = { codecs: [Buffer.of(6)] };
    const rig = new Rig().connect('rnc-1').required('rnc-1', ['east-rnc']);
    rig.acknowledge('east', { profile: { chosen: { iuAvailableCodecs }, bearers: [] } });
    rig.path('east', 'ready').from('east', 'handoverComplete');
    const offered = () => rig.assign().assigned('east').last['east assignmentRequest'].profile.chosen;
    expect(offered()).toEqual({ iuAvailableCodecs, byRnc: true });
    rig.assign([data(1)]).assigned('east');
    expect(offered()).toEqual({ byRnc: true });
  });
});

describe('multicall', () => {
  const three = [data(3), SPEECH, data(2)];
  const asked = (target = 'east-rnc', bearers = three) =>
    new Rig().connect('rnc-1', bearers).required('rnc-1', [target]);

  test('each RAB gets a number and a circuit', () => {
    expect(ids(asked().acknowledge('east').last['device dial east'].numbers)).toEqual([3, 1, 2]);
    const rig = new Rig().prepare('rnc-1', three, RANAP).acknowledge('rnc-1').iam(1).iam(2);
    expect(ids(rig.last['east handoverAcknowledge'].numbers)).toEqual([3, 1, 2]);
    expect(rig.call.attempt.timer).toBe('T210');
    expect(rig.iam(3).call.attempt.timer).toBe('T204');
  });

  test('a RAB that fails at the target is not dialled, is released by the command, and call control is told', () => {
    const rig = asked().acknowledge('east', { failed: [{ id: 2, cause: Causes.noRadioResource }] });
    expect(ids(rig.last['device dial east'].numbers)).toEqual([3, 1]);
    expect(rig.path('east', 'ready').last['rnc-1 handoverCommand'].released).toEqual([2]);
    expect(ids(rig.from('east', 'handoverComplete').last['control bearersLost'].bearers)).toEqual([2]);
    expect(ids(rig.call.profile.bearers)).toEqual([3, 1]);
  });

  test('MSC-B gives no number for a RAB that failed, and does not wait for its IAM', () => {
    const rig = new Rig()
      .prepare('rnc-1', three, RANAP)
      .acknowledge('rnc-1', { failed: [{ id: 2, cause: Causes.noRadioResource }] });
    expect(ids(rig.last['east handoverAcknowledge'].numbers)).toEqual([3, 1]);
    expect(ids(rig.last['east handoverAcknowledge'].failed)).toEqual([2]);
    expect(rig.iam(1).iam(3).forget().from('rnc-1', 'handoverComplete').said(true)).toContain('pool release');
  });

  test('when every RAB fails, the relocation does', () => {
    const rig = asked('east-rnc', [SPEECH])
      .forget()
      .acknowledge('east', { failed: [{ id: 1, cause: Causes.noRadioResource }] });
    rig.expect('east close HANDOVER_CANCELLATION', 'rnc-1 handoverReject');
  });

  test('after multipleBearerNotSupported MSC-A asks again with one bearer', () => {
    const rig = asked().forget().from('east', undefined, {}, { bearerLimit: 1 }).expect('east handoverRequest');
    expect(ids(rig.last['east handoverRequest'].profile.bearers)).toEqual([1]);
    rig
      .from('east', undefined, {}, { bearerLimit: 1 })
      .expect('east close HANDOVER_CANCELLATION', 'rnc-1 handoverReject');
  });

  test('an MSC-B limited to one bearer answers multipleBearerNotSupported, and allocates nothing', () => {
    const rig = new Rig({ handover: { maxBearers: 1 } }).prepare('rnc-1', three, RANAP).expectAll('east result');
    expect(rig.last['east result'].bearerLimit).toBe(1);
    rig
      .from('east', 'handoverRequest', rig.request('rnc-1'), { numberRequired: true, ...RANAP })
      .expect('rnc-1 handoverRequest');
  });

  test.each([
    [three, 1],
    [[data(3), data(2)], 2],
    [[SPEECH, data(2, 3), data(3, 2)], 3],
  ])('one bearer survives a move to GSM: by priority, then speech, then id (%#)', (bearers, survivor) => {
    expect(ids(asked('east', bearers).last['east handoverRequest'].profile.bearers)).toEqual([survivor]);
  });

  test('when MSC-B moves the mobile to GSM it names the surviving RAB, and MSC-A releases the other circuits', () => {
    const atB = new Rig()
      .arrive('rnc-1', three, RANAP)
      .required('rnc-1', ['bsc-2'])
      .acknowledge('bsc-2')
      .from('bsc-2', 'handoverComplete');
    expect(atB.last['east handoverPerformed'].selectedBearer).toBe(1);
    const atA = new Rig()
      .connect('rnc-1', three)
      .leave('rnc-1', 'east-rnc')
      .from('east', 'handoverPerformed', atB.last['east handoverPerformed']);
    expect(atA.last['device release east'].bearers).toEqual([3, 2]);
    expect(ids(atA.last['control bearersLost'].bearers)).toEqual([3, 2]);
  });

  test('the loss of one circuit costs only its bearer', () => {
    const rig = new Rig()
      .connect('rnc-1', three)
      .leave('rnc-1', 'east-rnc')
      .path('east', 'released', { bearer: 2 })
      .expect('control bearersLost');
    expect(ids(rig.expectServedBy('east').call.profile.bearers)).toEqual([3, 1]);
  });

  test('an RNC may answer for its RABs one by one, and one may be released alone', () => {
    const rig = new Rig()
      .connect('rnc-1', [])
      .assign([SPEECH, data(2)])
      .forget();
    rig
      .from('rnc-1', 'assignmentResult', { assigned: [{ bearer: 1 }], queued: [2] })
      .expectAll()
      .assigned('rnc-1', [data(2)])
      .expect('control assigned');
    rig
      .assign([], [2])
      .from('rnc-1', 'assignmentResult', { released: [2] })
      .expectAll('rnc-1 assignmentRequest', 'device release rnc-1', 'control assigned');
    expect(ids(rig.call.profile.bearers)).toEqual([1]);
  });
});
