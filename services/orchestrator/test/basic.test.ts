import { Causes, LegEnd, MapError } from '@baton/contracts';
import { describe, expect, test } from 'vitest';
import { failures, successes } from '../src/metrics.ts';
import { AREA, COMMAND, Rig } from './rig.ts';

const asked = (settings) => new Rig(settings).connect().required('bsc-1', ['east']).forget();
const dialled = () => asked().acknowledge('east').forget();
const commanded = () => dialled().path('east', 'ready').forget();
const served = () => commanded().from('east', 'handoverComplete').forget();

describe('basic handover at MSC-A', () => {
  test('03.09 §7.1: the command waits for ACM, speech moves at DETECT, and the old side is cleared at sendEndSignal', () => {
    const rig = new Rig().connect().required('bsc-1', ['east']).expectAll('east handoverRequest');
    expect(rig.last['east handoverRequest']).toMatchObject({
      numberRequired: true,
      serving: AREA['bsc-1'],
      target: AREA.east,
      terminations: [],
    });
    rig.acknowledge('east').expectAll('device dial east');
    expect(rig.last['device dial east'].numbers).toEqual([{ bearer: 1, digits: '999019001' }]);
    rig.path('east', 'ready').expectAll('bsc-1 handoverCommand', 'device set bsc-1+east');
    expect(rig.last['bsc-1 handoverCommand']).toMatchObject({ containers: COMMAND, target: AREA.east });
    rig.from('east', 'handoverDetect').expectAll('device set east');
    rig.from('east', 'handoverComplete').expectAll('bsc-1 close 0xb', 'device release bsc-1', 'control handover');
    expect(rig.harness.counted(successes, 'basic', 'east')).toBe(1);
    rig
      .expectServedBy('east')
      .control('clear')
      .expectAll('east close END_SIGNAL', 'device release all', 'control released')
      .expectGone();
  });

  test('03.09 §7.2: without a circuit no number is asked for, and the command follows the acknowledgement', () => {
    const rig = new Rig().connect('bsc-1', []).required('bsc-1', ['east']).forget();
    expect(rig.last['east handoverRequest'].numberRequired).toBe(false);
    rig.acknowledge('east').expectAll('bsc-1 handoverCommand');
    rig
      .from('east', 'handoverComplete')
      .expect('bsc-1 close 0xb')
      .control('clear')
      .expectAll('east close END_SIGNAL', 'control released');
  });

  test('speech moves at COMPLETE when no DETECT came', () => {
    expect(commanded().from('east', 'handoverComplete').said(true)[0]).toBe('device set east');
  });

  test('a repeated HANDOVER REQUIRED starts no second attempt', () => {
    for (const rig of [asked(), dialled(), commanded()]) rig.required('bsc-1', ['west']).expectAll();
  });

  test('09.10 §4.5.1 b: after queuing, the late acknowledgement uses the number of the result', () => {
    const rig = asked()
      .from('east', 'queuing', {}, { numbers: [{ bearer: 0, digits: '999019007' }] })
      .expectAll();
    rig.acknowledge('east', {}, { numbers: [] });
    expect(rig.last['device dial east'].numbers).toEqual([{ bearer: 1, digits: '999019007' }]);
  });

  test.each([
    'SYSTEM_FAILURE',
    'NO_HANDOVER_NUMBER_AVAILABLE',
    'UNEXPECTED_DATA_VALUE',
    'DATA_MISSING',
    'REJECTED',
    'NO_RESPONSE',
  ])('09.10 §4.5.1 negative result: %s is an equipment failure, and the call stays', (error) => {
    const rig = asked()
      .leg('east', 'refused', MapError[error])
      .expect('east close HANDOVER_CANCELLATION', 'bsc-1 handoverReject');
    expect(rig.last['bsc-1 handoverReject'].cause).toEqual({ bssmap: 0x20, ranap: 115 });
    rig.expectServedBy('bsc-1');
  });

  test.each([
    ['asked', asked],
    ['dialled', dialled],
  ])('09.10 §4.5.1 negative result: MAP CLOSE or an abort once %s is an equipment failure', (_, start) => {
    const rig = start().lose('east').expect('bsc-1 handoverReject');
    expect(rig.last['bsc-1 handoverReject'].cause.bssmap).toBe(0x20);
    rig.expectServedBy('bsc-1');
  });

  test.each([
    ['at once', asked],
    ['after queuing', () => asked().from('east', 'queuing')],
  ])("09.10 §4.5.1 d, e: HANDOVER FAILURE %s passes the target's cause on", (_, start) => {
    const rig = start().from('east', 'handoverFailure', { cause: Causes.noRadioResource });
    rig.expect('east close HANDOVER_CANCELLATION', 'bsc-1 handoverReject');
    expect(rig.last['bsc-1 handoverReject'].cause.bssmap).toBe(0x21);
    expect(rig.harness.counted(failures, 'basic', 'east', 'radio-refused')).toBe(1);
  });

  test('a result without the number that was asked for ends the attempt', () => {
    asked()
      .acknowledge('east', {}, { numbers: [] })
      .expectAll('east close HANDOVER_CANCELLATION', 'control handover', 'bsc-1 handoverReject');
  });

  test('03.09 §7.1: a refused circuit aborts the dialogue', () => {
    dialled()
      .path('east', 'failed')
      .expect('east close NETWORK_PATH_RELEASE', 'bsc-1 handoverReject')
      .expectServedBy('bsc-1');
  });

  test('a cell that nobody owns is refused as an invalid cell', () => {
    const rig = new Rig().connect().required('bsc-1', ['nowhere']).expect('bsc-1 handoverReject');
    expect(rig.last['bsc-1 handoverReject'].cause.bssmap).toBe(0x27);
  });

  test('09.10 §4.5.1 f: reversion aborts the dialogue, restores the speech path and sends no reject', () => {
    const rig = commanded().from('bsc-1', 'handoverFailure');
    rig.expectAll('device set bsc-1', 'east close HANDOVER_CANCELLATION', 'device release east', 'control handover');
    expect(rig.tries).toMatchObject([{ outcome: 'failed', failure: { reason: 'reversion', step: 'waitForMobile' } }]);
    rig.expectServedBy('bsc-1');
  });

  test.each([
    ['preparation', asked, ['east close HANDOVER_CANCELLATION', 'bsc-1 handoverReject']],
    ['preparation', dialled, ['east close HANDOVER_CANCELLATION', 'bsc-1 handoverReject']],
    ['T101', () => asked().from('east', 'queuing'), ['east close HANDOVER_CANCELLATION', 'bsc-1 handoverReject']],
    ['T103', commanded, ['east close HANDOVER_CANCELLATION']],
  ])('03.09 §8.3: the expiry of %s ends the attempt and keeps the call', (timer, start, lines) => {
    const rig = start()
      .expire(timer)
      .expect(...lines);
    expect(rig.tries[0].failure).toMatchObject({ reason: 'timeout', detail: timer });
    rig.expectServedBy('bsc-1');
  });

  test('03.09 §7: downlink messages wait while the mobile is between cells, and keep their order', () => {
    const rig = dialled().downlink().expect('bsc-1 dtap').path('east', 'ready').forget();
    rig.downlink('0301').control('requestClassmark').downlink('0307').expect();
    rig.from('east', 'handoverComplete').expect('bsc-1 close 0xb', 'east dtap', 'east classmarkRequest', 'east dtap');
    expect(rig.last['east dtap'].layer3).toEqual(Buffer.of(3, 7));
  });

  test('when the target is lost after the command, messages stay held until the mobile is heard again', () => {
    for (const [kind, value] of [['handoverFailure'], ['dtap', { layer3: Buffer.of(9, 1), sapi: 3 }]]) {
      const rig = commanded().downlink().lose('east').expect();
      expect(rig.from('bsc-1', kind, value).said()).toContain('bsc-1 dtap');
    }
    commanded().downlink().lose('east').expire('T103').expect('bsc-1 dtap');
  });

  test('at most 256 messages are held', () => {
    const rig = commanded();
    for (let i = 0; i < 300; i++) rig.downlink();
    expect(rig.call.held).toHaveLength(256);
    expect(rig.harness.logged.at(-1).text).toMatch(/too many/);
  });
});

describe('clearing at MSC-A', () => {
  test.each([
    ['asked', asked],
    ['dialled', dialled],
  ])('a hang-up once %s aborts the handover', (_, start) => {
    const lines = start().control('clear').expectGone().said();
    expect(lines).toEqual(['east close CALL_RELEASE', 'bsc-1 close 0x9', 'control released']);
  });

  test('03.09 §8.2: a release between cells is held until the mobile reappears, on either side', () => {
    const releasing = () => commanded().downlink('032d').control('clear').expectAll();
    releasing()
      .from('east', 'handoverComplete')
      .expect('bsc-1 close 0xb', 'east dtap', 'east close END_SIGNAL', 'control released')
      .expectGone();
    releasing()
      .from('bsc-1', 'handoverFailure')
      .expect('east close HANDOVER_CANCELLATION', 'bsc-1 dtap', 'bsc-1 close 0x9', 'control released')
      .expectGone();
    releasing().expire('T103').expectGone();
  });

  test.each([
    ['asked', asked],
    ['dialled', dialled],
    ['commanded', commanded],
  ])('03.09 §7.1: CLEAR REQUEST or a lost connection once %s aborts the handover', (_, start) => {
    start()
      .from('bsc-1', 'clearRequest', { cause: Causes.radioFailure })
      .expect('east close CALL_RELEASE', 'bsc-1 close 0x1', 'control released')
      .expectGone();
    start().lose('bsc-1').expect('east close CALL_RELEASE', 'control released').expectGone();
  });

  test('once the mobile is detected, losing the old side does not end the call unless the handover fails', () => {
    const orphaned = () =>
      commanded().from('east', 'handoverDetect').from('bsc-1', 'clearRequest').expect('bsc-1 close 0x1');
    orphaned().from('east', 'handoverComplete').expectServedBy('east');
    orphaned().expire('T103').expect('east close HANDOVER_CANCELLATION', 'control released').expectGone();
  });

  test("03.09 §8.2: MSC-B's abort, clear request or REL ends the call", () => {
    served().lose('east').expectAll('device release all', 'control released').expectGone();
    served().from('east', 'clearRequest').expect('east close END_SIGNAL', 'control released').expectGone();
    served().path('east', 'released').expect('east close END_SIGNAL', 'control released').expectGone();
  });

  test('an operator ends a call at once, even between cells', () => {
    commanded()
      .input('release', {})
      .expect('east close CALL_RELEASE', 'bsc-1 close 0x7', 'control released')
      .expectGone();
  });

  test('an event of a leg that was let go changes nothing', () => {
    served().lose('bsc-1').from('bsc-1', 'clearRequest').expectAll().expectServedBy('east');
  });

  test('a command for a call that does not exist is answered with its release', () => {
    new Rig().control('requestClassmark').expect('control released').expectGone();
  });
});

describe('basic handover at MSC-B', () => {
  const requested = () => new Rig().prepare().forget();
  const acknowledged = () => requested().acknowledge('bsc-1').forget();
  const seized = () => acknowledged().iam().forget();
  const arrived = () => new Rig().arrive();

  test('03.09 §7.1: number and channel, ACM on IAM, ANM at DETECT, and sendEndSignal at COMPLETE', () => {
    const rig = new Rig().prepare().expectAll('pool allocate', 'device prepare bsc-1', 'bsc-1 handoverRequest');
    expect(rig.last['bsc-1 handoverRequest'].terminations).toEqual([{ bearer: 1, cic: 1 }]);
    rig.acknowledge('bsc-1', { terminations: [{ bearer: 0, address: '127.0.0.9', port: 4000 }] });
    rig.expectAll('device complete bsc-1', 'east handoverAcknowledge', 'device set bsc-1');
    expect(rig.last['east handoverAcknowledge']).toMatchObject({
      containers: COMMAND,
      numbers: [{ digits: '999019001' }],
    });
    expect(rig.last['east handoverAcknowledge'].terminations[0].address).toBeUndefined();
    rig.iam().expectAll('device accept east ACM');
    rig.from('bsc-1', 'handoverDetect').expectAll('east handoverDetect', 'device accept east ANM');
    rig.from('bsc-1', 'handoverComplete').expectAll('east handoverComplete').expectServedBy('bsc-1');
    rig.from('bsc-1', 'dtap', { layer3: Buffer.of(9, 1), sapi: 3 }).expect('east dtap');
    expect(rig.last['east dtap'].sapi).toBe(3);
  });

  test('03.09 §7.2: without a circuit T204 starts at the acknowledgement', () => {
    const rig = new Rig().prepare('bsc-1', []).expectAll('bsc-1 handoverRequest').acknowledge('bsc-1');
    rig.expire('T204').expect('bsc-1 close 0x9', 'east close RADIO_CHANNEL_RELEASE').expectGone();
  });

  test('queuing is reported with the number, and the late answer without it', () => {
    const rig = requested().from('bsc-1', 'queuing').expect('east queuing').iam().expectAll().acknowledge('bsc-1');
    expect(rig.last['east queuing'].numbers).toHaveLength(1);
    expect(rig.last['east handoverAcknowledge'].numbers).toEqual([]);
    expect(rig.said(true)).toContain('device accept east ACM');
  });

  test('with no number left, the error is noHandoverNumberAvailable and no channel is asked for', () => {
    const rig = Object.assign(new Rig(), { hasNumbers: false });
    rig.prepare().expectAll('pool allocate', 'east refuse NO_HANDOVER_NUMBER_AVAILABLE').lose('east').expectGone();
  });

  test.each(['nowhere', 'west'])('03.09 §7.1: a cell of %s gets HANDOVER FAILURE', (cell) => {
    const rig = new Rig().prepare(cell).expectAll('east handoverFailure');
    expect(rig.last['east handoverFailure'].cause.bssmap).toBe(0x27);
  });

  test('a refusal by the BSS frees the number and the circuit, and MSC-A may ask again in the dialogue', () => {
    const rig = requested().from('bsc-1', 'handoverFailure', { cause: Causes.noRadioResource });
    rig.expectAll('bsc-1 close 0x9', 'device release bsc-1', 'pool release', 'east handoverFailure');
    expect(rig.last['east handoverFailure']).toMatchObject({ cause: Causes.noRadioResource, numbers: [] });
    rig.from('east', 'handoverRequest', rig.request('bsc-2'), { numberRequired: true }).expect('bsc-2 handoverRequest');
  });

  test('a refused dialogue that MSC-A leaves open is closed', () => {
    new Rig().prepare('nowhere').expire('T210').expect('east close END_SIGNAL').expectGone();
  });

  test('with no free circuit to the BSS, the answer is HANDOVER FAILURE', () => {
    const rig = Object.assign(new Rig(), { hasPaths: false }).prepare().expect('east handoverFailure');
    expect(rig.last['east handoverFailure'].cause.bssmap).toBe(0x22);
  });

  test.each([
    ['T201', requested, ['bsc-1 close 0x9', 'device release bsc-1', 'pool release', 'east handoverFailure']],
    [
      'T201',
      () => requested().from('bsc-1', 'queuing'),
      ['bsc-1 close 0x9', 'device release bsc-1', 'pool release', 'east handoverFailure'],
    ],
    [
      'T210',
      acknowledged,
      [
        'bsc-1 close 0x9',
        'device release bsc-1',
        'pool release',
        'east close NETWORK_PATH_RELEASE',
        'device release all',
      ],
    ],
    [
      'T204',
      seized,
      ['bsc-1 close 0x9', 'device release bsc-1', 'east close RADIO_CHANNEL_RELEASE', 'device release all'],
    ],
  ])('03.09 §9.3: the expiry of %s releases the channel', (timer, start, lines) => {
    start()
      .expire(timer)
      .expectAll(...lines)
      .wait('T210')
      .expectGone();
  });

  test('a pool or a device that never answers is bounded too', () => {
    Object.assign(new Rig(), { silent: true })
      .prepare()
      .expire('preparation')
      .expectAll('pool release', 'east handoverFailure');
  });

  test.each([
    ['requested', requested],
    ['acknowledged', acknowledged],
    ['seized', seized],
    ['arrived', arrived],
  ])(
    '09.10 §4.5.1 negative result: MAP CLOSE or an abort once %s clears the radio at once, with cause call control',
    (name, start) => {
      const lines = start().lose('east').expectGone().said(true);
      expect(lines).toEqual(expect.arrayContaining(['bsc-1 close 0x9', 'device release all']));
      expect(lines.includes('pool release')).toBe(name === 'requested' || name === 'acknowledged');
    },
  );

  test('09.10 §4.5.4 negative result: a dialogue that fails clears the radio with cause equipment failure', () => {
    arrived().lose('east', LegEnd.FAILURE).expect('bsc-1 close 0x20').expectGone();
  });

  test('03.09 §4.2.1: the radio is cleared once both the sendEndSignal result and REL have come, in either order', () => {
    arrived().endSignal().expectAll().path('east', 'released').expect('bsc-1 close 0x9').expectGone();
    arrived()
      .path('east', 'released')
      .expectAll()
      .expectServedBy('bsc-1')
      .endSignal()
      .expect('bsc-1 close 0x9')
      .expectGone();
    new Rig().arrive('bsc-1', []).endSignal().expectAll('bsc-1 close 0x9').expectGone();
  });

  test('the wait for REL after the result is bounded', () => {
    arrived().endSignal().expire('circuitRelease').expectAll('bsc-1 close 0x9', 'device release all').expectGone();
  });

  test('after REL alone the connection goes on until it has long been idle', () => {
    const rig = arrived().path('east', 'released').wait(200_000).downlink();
    rig.expire('idleConnection').expect('bsc-1 close 0x9', 'east close RADIO_CHANNEL_RELEASE').expectGone();
  });

  test('09.10 §4.5.4 note 3: CLEAR REQUEST or a lost connection is passed on, and the dialogue aborted', () => {
    arrived()
      .from('bsc-1', 'clearRequest', { cause: Causes.radioFailure })
      .expect('east clearRequest', 'bsc-1 close 0x1', 'east close RADIO_CHANNEL_RELEASE')
      .expectGone();
    arrived().lose('bsc-1').expect('east clearRequest', 'east close RADIO_CHANNEL_RELEASE').expectGone();
  });

  test('an IAM that crosses the release of its number is released', () => {
    const rig = requested().from('bsc-1', 'handoverFailure').forget().iam().expectAll('device release east');
    rig.lose('east').forget().iam().expectAll('device release all').expectGone();
  });

  test("this MSC's call control has no say over a call that it only lends its radio to", () => {
    arrived().control('clear').expectServedBy('bsc-1');
  });
});
