import { Causes, MapError } from '@baton/contracts';
import { describe, expect, test } from 'vitest';
import { AREA, COMMAND, KC, NUMBER, Rig, SPEECH } from './rig.ts';

const away = () => new Rig().connect().leave();

describe('intra-MSC handover', () => {
  const asked = () => new Rig().connect().required('bsc-1', ['bsc-2']);

  test('03.09 §6.1: between two BSCs, with the device states of table 1', () => {
    const rig = asked().expectAll('device prepare bsc-2', 'bsc-2 handoverRequest');
    rig.acknowledge('bsc-2').expectAll('device complete bsc-2', 'bsc-1 handoverCommand', 'device set bsc-1+bsc-2');
    rig.from('bsc-2', 'handoverDetect').expectAll('device set bsc-2');
    rig
      .from('bsc-2', 'handoverComplete')
      .expectAll('bsc-1 close 0xb', 'device release bsc-1', 'control handover')
      .expectServedBy('bsc-2');
  });

  test('03.09 §6.1: within one BSC, on a second connection', () => {
    const rig = new Rig().connect().required('bsc-1', ['bsc-1']).acknowledge('bsc-1').from('bsc-1', 'handoverComplete');
    rig.expect('bsc-1 handoverRequest', 'old handoverCommand', 'old close 0xb').expectServedBy('bsc-1');
  });

  test('03.09 §8.3: T101 and T102 release the new channel and keep the call', () => {
    asked().expire('T101').expect('bsc-2 close 0x9', 'bsc-1 handoverReject').expectServedBy('bsc-1');
    asked()
      .from('bsc-2', 'queuing')
      .expire('T101')
      .expect('bsc-2 close 0x9', 'bsc-1 handoverReject')
      .expectServedBy('bsc-1');
    asked().acknowledge('bsc-2').expire('T102').expect('bsc-2 close 0x9').expectServedBy('bsc-1');
  });

  test('on reversion the target is cleared with that cause', () => {
    asked()
      .acknowledge('bsc-2')
      .forget()
      .from('bsc-1', 'handoverFailure')
      .expect('bsc-2 close 0xa')
      .expectServedBy('bsc-1');
  });

  const atB = () => new Rig().arrive().required('bsc-1', ['bsc-2']);

  test('09.10 §4.5.5.1: MSC-B holds messages itself, and reports HANDOVER PERFORMED with what was chosen', () => {
    const rig = atB()
      .acknowledge('bsc-2', { profile: { bearers: [], chosen: { gsmAlgorithm: 4, channel: 0x98 } } })
      .forget()
      .downlink()
      .expect();
    rig.from('bsc-2', 'handoverComplete').expect('bsc-1 close 0xb', 'east handoverPerformed', 'bsc-2 dtap');
    expect(rig.last['east handoverPerformed']).toMatchObject({
      cell: AREA['bsc-2'],
      profile: { chosen: { gsmAlgorithm: 4, channel: 0x98 } },
    });
  });

  test("MSC-B relays a BSC's own HANDOVER PERFORMED, and MSC-A learns the cell from it", () => {
    const performed = {
      cause: Causes.betterCell,
      cell: { lac: 2, ci: 7 },
      profile: { bearers: [], chosen: { gsmAlgorithm: 2 } },
    };
    new Rig().arrive().from('bsc-1', 'handoverPerformed', performed).expect('east handoverPerformed');
    const rig = away().from('east', 'handoverPerformed', performed).expectAll('control handover');
    expect(rig.call).toMatchObject({
      cell: { plmn: '001-01', lac: 2, ci: 7 },
      profile: { chosen: { gsmAlgorithm: 2 } },
    });
  });

  test('03.09 §9.3: T201 keeps the call, and T202 releases it', () => {
    atB().expire('T201').expect('bsc-2 close 0x9', 'bsc-1 handoverReject').expectServedBy('bsc-1');
    atB()
      .acknowledge('bsc-2')
      .expire('T202')
      .expect('bsc-2 close 0x9', 'bsc-1 close 0x1', 'east close RADIO_CHANNEL_RELEASE')
      .expectGone();
  });

  test("03.09 §9.2: MSC-B holds the mobile's release while it is between cells", () => {
    const rig = atB().acknowledge('bsc-2').forget().downlink('032d').endSignal().path('east', 'released').expectAll();
    rig.from('bsc-2', 'handoverComplete').expect('bsc-1 close 0xb', 'bsc-2 dtap', 'bsc-2 close 0x9').expectGone();
  });
});

describe('subsequent handover at MSC-A', () => {
  const back = () => away().subsequent('bsc-2', 'msc');
  const onward = () => away().subsequent('west', 'west');

  test('03.09 §7.3.1: back to MSC-A, ended by the sendEndSignal result and the release of the circuit', () => {
    const rig = back().expect('bsc-2 handoverRequest').acknowledge('bsc-2').expect('east handoverAcknowledge');
    expect(rig.last['east handoverAcknowledge'].containers).toEqual(COMMAND);
    rig.downlink().from('bsc-2', 'handoverComplete');
    rig.expectAll('device set bsc-2', 'east close END_SIGNAL', 'device release east', 'control handover', 'bsc-2 dtap');
  });

  test('03.09 §7.3.2: on to a third MSC, whose ACM lets MSC-B be answered', () => {
    const rig = onward().expect('west handoverRequest').acknowledge('west').expectAll('device dial west');
    rig.path('west', 'ready').expectAll('east handoverAcknowledge', 'device set east+west');
    rig.from('west', 'handoverComplete').expect('east close END_SIGNAL').expectServedBy('west');
  });

  test('03.09 §7.4: both work without a circuit', () => {
    const start = () => new Rig().connect('bsc-1', []).leave();
    start()
      .subsequent('bsc-2', 'msc', [])
      .acknowledge('bsc-2')
      .from('bsc-2', 'handoverComplete')
      .expectAll('bsc-2 handoverRequest', 'east handoverAcknowledge', 'east close END_SIGNAL', 'control handover');
    start()
      .subsequent('west', 'west', [])
      .acknowledge('west')
      .from('west', 'handoverComplete')
      .expectAll('west handoverRequest', 'east handoverAcknowledge', 'east close END_SIGNAL', 'control handover');
  });

  test('a call can go back and forth any number of times', () => {
    const rig = new Rig().connect();
    for (let i = 0; i < 20; i++)
      rig.leave().subsequent('bsc-1', 'msc').acknowledge('bsc-1').from('bsc-1', 'handoverComplete');
    expect(rig.expectServedBy('bsc-1').call.handovers).toBe(40);
  });

  test('09.10 §4.5.2 b, f: queuing is passed to MSC-B, and then the late answer', () => {
    back().forget().from('bsc-2', 'queuing').acknowledge('bsc-2').expect('east queuing', 'east handoverAcknowledge');
    back()
      .forget()
      .from('bsc-2', 'queuing')
      .from('bsc-2', 'handoverFailure')
      .expect('east queuing', 'bsc-2 close 0x9', 'east handoverFailure');
  });

  test.each([
    ['an MSC that is no neighbour', 'west', '999019999', 'east refuse UNKNOWN_MSC'],
    ['MSC-B itself', 'east', 'east', 'east refuse SUBSEQUENT_HANDOVER_FAILURE'],
    ["a cell that is not MSC-A's", 'west', 'msc', 'east handoverFailure'],
    ["a cell that is not the third MSC's", 'bsc-2', 'west', 'east handoverFailure'],
  ])('03.09 §7.3: a request that names %s is refused, and the dialogue goes on', (_, cell, msc, line) => {
    away().subsequent(cell, msc).expect(line).expectServedBy('east');
  });

  test("09.10 §4.5.3 c: the third MSC's error or abort is subsequentHandoverFailure, or after queuing a failure message", () => {
    onward()
      .forget()
      .leg('west', 'refused', MapError.SYSTEM_FAILURE)
      .expect('west close HANDOVER_CANCELLATION', 'east refuse SUBSEQUENT_HANDOVER_FAILURE');
    onward().forget().lose('west').expect('east refuse SUBSEQUENT_HANDOVER_FAILURE').expectServedBy('east');
    onward().from('west', 'queuing').forget().lose('west').expect('east handoverFailure');
  });

  test('09.10 §4.5.3 d: no channel or no circuit at the third MSC is HANDOVER FAILURE', () => {
    onward()
      .forget()
      .from('west', 'handoverFailure')
      .expect('west close HANDOVER_CANCELLATION', 'east handoverFailure')
      .expectServedBy('east');
    onward()
      .acknowledge('west')
      .forget()
      .path('west', 'failed')
      .expect('west close NETWORK_PATH_RELEASE', 'east handoverFailure');
  });

  test('09.10 §4.5.3: reversion at MSC-B aborts the third MSC, and puts the device back', () => {
    const rig = onward().acknowledge('west').path('west', 'ready').forget().from('east', 'handoverFailure');
    rig
      .expectAll('device set east', 'west close HANDOVER_CANCELLATION', 'device release west', 'control handover')
      .expectServedBy('east');
  });

  test('03.09 §8.3: T104 and T103 release the new side and keep MSC-B', () => {
    back().acknowledge('bsc-2').expire('T104').expect('bsc-2 close 0x9').expectServedBy('east');
    onward()
      .acknowledge('west')
      .path('west', 'ready')
      .expire('T103')
      .expect('west close HANDOVER_CANCELLATION')
      .expectServedBy('east');
  });

  test("09.10 §4.5.2 negative result: MSC-B's abort ends the handover, and with it the call", () => {
    back().acknowledge('bsc-2').forget().lose('east').expect('bsc-2 close 0x20', 'control released').expectGone();
  });

  test('a new request of MSC-B replaces one that it has given up', () => {
    back().forget().subsequent('west', 'west').expect('bsc-2 close 0xa', 'west handoverRequest');
  });

  test("03.09 §8.6: a version 1 request's two octets of classmark 2 leave the third as it was", () => {
    const hex = (text) => Buffer.from(text, 'hex');
    const rig = new Rig().connect('bsc-1', [SPEECH], { classmark2: hex('5359a6') }).leave();
    const request = rig.request('bsc-2', [], { classmark2: hex('5059') });
    rig.from('east', 'handoverRequest', request, { targetMsc: rig.config.msc.number });
    expect(rig.last['bsc-2 handoverRequest'].profile.classmark2).toEqual(hex('5059a6'));
  });

  test('MSC-A keeps its own keys, and takes the classmark of MSC-B', () => {
    const rig = new Rig()
      .connect()
      .control('secure', { security: KC, imeisvRequested: false })
      .from('bsc-1', 'securityComplete')
      .leave();
    const theirs = { security: { ...KC, kc: Buffer.alloc(8) }, classmark3: Buffer.of(7) };
    rig.from('east', 'handoverRequest', rig.request('bsc-2', [SPEECH], theirs), { targetMsc: NUMBER.msc });
    expect(rig.last['bsc-2 handoverRequest'].profile).toMatchObject({ security: KC, classmark3: Buffer.of(7) });
  });
});

describe('subsequent handover at MSC-B', () => {
  const asked = (targets = ['west']) => new Rig().arrive().required('bsc-1', targets);
  const commanded = () => asked().acknowledge('east').forget();

  test('03.09 §7.3: it names the target MSC, commands on the answer, and clears on the sendEndSignal result', () => {
    const rig = asked().expectAll('east handoverRequest');
    expect(rig.last['east handoverRequest']).toMatchObject({
      targetMsc: NUMBER.west,
      target: AREA.west,
      numberRequired: false,
    });
    rig.acknowledge('east').expectAll('bsc-1 handoverCommand');
    rig.endSignal().expect('bsc-1 close 0xb').path('east', 'released').expectGone();
    expect(rig.tries.at(-1)).toMatchObject({ kind: 'subsequent', outcome: 'completed', neighbour: 'west' });
  });

  test.each(['UNKNOWN_MSC', 'SUBSEQUENT_HANDOVER_FAILURE', 'UNEXPECTED_DATA_VALUE', 'DATA_MISSING'])(
    '09.10 §4.5.2 negative result: %s is an equipment failure, and the dialogue goes on',
    (error) => {
      const rig = asked().forget().leg('east', 'refused', MapError[error]).expect('bsc-1 handoverReject');
      expect(rig.last['bsc-1 handoverReject'].cause).toEqual({ bssmap: 0x20, ranap: 115 });
      rig.expectServedBy('bsc-1');
    },
  );

  test('09.10 §4.5.2 negative result: MAP CLOSE or an abort clears with cause equipment failure', () => {
    asked().forget().lose('east').expect('bsc-1 close 0x20').expectGone();
  });

  test('after a refusal the next cell is tried, here or elsewhere', () => {
    asked(['west', 'bsc-2']).forget().from('east', 'handoverFailure').expect('bsc-2 handoverRequest');
  });

  test('reversion is reported to MSC-A, and the dialogue goes on', () => {
    const rig = commanded().from('bsc-1', 'handoverFailure').expect('east handoverCancel');
    expect(rig.last['east handoverCancel'].cause.bssmap).toBe(0x0a);
    rig.expectServedBy('bsc-1');
  });

  test('the answer to a request that has been given up is not taken for that of the next', () => {
    const rig = asked().expire('T211').required('bsc-1', ['east']).forget();
    const refuse = (round) =>
      rig.input('leg', { leg: rig.legs.east, round, body: { $case: 'refused', value: MapError.UNKNOWN_MSC } });
    refuse(1).expectAll();
    refuse(2).expect('bsc-1 handoverReject');
  });

  test('03.09 §9.3: T211 and T204 keep the connection, and tell MSC-A', () => {
    asked()
      .expire('T211')
      .expect('east handoverCancel', 'bsc-1 handoverReject')
      .acknowledge('east')
      .expectAll()
      .expectServedBy('bsc-1');
    asked().from('east', 'queuing').expire('T211').expect('east handoverCancel', 'bsc-1 handoverReject');
    commanded().expire('T204').expect('east handoverCancel').expectServedBy('bsc-1');
  });

  test('09.10 §4.5.5: what MSC-A gave and the BSS chose is reused in the next handover', () => {
    const bearer = {
      ...SPEECH,
      channelType: Buffer.of(1, 8, 1),
      downlinkDtx: 1,
      priority: { level: 3, mayPreempt: true, preemptable: false, queuingAllowed: true },
    };
    const profile = {
      security: { ...KC, kc128: Buffer.alloc(16, 1) },
      classmark2: Buffer.of(1, 2, 3),
      imsi: '001010000000001',
    };
    const rig = new Rig().arrive('bsc-1', [bearer], {
      profile,
      acknowledge: { profile: { bearers: [], chosen: { gsmAlgorithm: 4, channel: 0x98 } } },
    });
    rig
      .from('bsc-1', 'classmarkUpdate', { profile: { bearers: [], classmark3: Buffer.of(9) } })
      .expect('east classmarkUpdate')
      .required('bsc-1', ['west']);
    expect(rig.last['east handoverRequest'].profile).toMatchObject({
      ...profile,
      bearers: [bearer],
      classmark3: Buffer.of(9),
      chosen: { gsmAlgorithm: 4, channel: 0x98 },
    });
  });
});

describe("03.09 §6.1: the operator's choice after a failure", () => {
  const refused = (handover) =>
    new Rig({ handover })
      .connect()
      .required('bsc-1', ['nowhere', 'bsc-2', 'east'])
      .forget()
      .from('bsc-2', 'handoverFailure');
  const reverted = (handover) =>
    new Rig({ handover })
      .connect()
      .required('bsc-1', ['bsc-2', 'east'])
      .acknowledge('bsc-2')
      .forget()
      .from('bsc-1', 'handoverFailure');

  test('by default it walks the list and then rejects', () => {
    const rig = refused({}).expect('bsc-2 close 0x9', 'east handoverRequest');
    rig.from('east', 'handoverFailure').expect('east close HANDOVER_CANCELLATION', 'bsc-1 handoverReject');
  });

  test('same-cell tries again as often as configured', () => {
    const rig = refused({ onFailure: 'same-cell', retries: 1 }).expect('bsc-2 close 0x9', 'bsc-2 handoverRequest');
    rig.from('bsc-2', 'handoverFailure').expect('bsc-2 close 0x9', 'bsc-1 handoverReject');
  });

  test('wait says nothing, and reject tries no further', () => {
    refused({ onFailure: 'wait' }).expect('bsc-2 close 0x9').required('bsc-1', ['east']).expect('east handoverRequest');
    refused({ onFailure: 'reject' }).expect('bsc-2 close 0x9', 'bsc-1 handoverReject');
  });

  test('after a reversion it waits, unless told to try again', () => {
    reverted({}).expect('bsc-2 close 0xa');
    reverted({ onReversion: 'next-cell' }).expect('bsc-2 close 0xa', 'east handoverRequest');
    reverted({ onReversion: 'same-cell' }).expect('bsc-2 close 0xa', 'bsc-2 handoverRequest');
  });

  test('a second BSS that is silent too gets only the rest of the budget', () => {
    const rig = new Rig().connect().required('bsc-1', ['bsc-2', 'bsc-1']).wait('T101');
    const { preparation, T101 } = rig.config.timers;
    expect(rig.wait(preparation - T101 - 1).call.attempt.timer).toBe('T101');
    expect(rig.wait(1).call.attempt).toBeUndefined();
  });

  test("all tries together fit in the BSS's T7", () => {
    const rig = new Rig().connect().required('bsc-1', ['bsc-2', 'east', 'west']).expire('T101').forget();
    rig.wait(2000).expect('east close HANDOVER_CANCELLATION', 'bsc-1 handoverReject');
  });
});
