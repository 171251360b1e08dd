import { BearerService, Radio } from '@baton/contracts';
import { tableFaults } from '@baton/testkit/machines';
import { accessMachine } from '@baton/vlr';
import { describe, expect, it } from 'vitest';
import { badMessages } from '../src/context.ts';
import { callMachine, connectionMachine } from '../src/index.ts';
import { alice, carol, dave, Mobile, Network, TEST_NUMBER, ti } from './network.ts';

function inTestCall(changes = {}) {
  const network = new Network();
  const mobile = new Mobile(network, carol, changes).connect();
  mobile.dial(TEST_NUMBER).run();
  return { network, mobile };
}

it('has no gaps in its state machines', () => {
  expect([...tableFaults(callMachine), ...tableFaults(connectionMachine), ...tableFaults(accessMachine)]).toEqual([]);
});

describe('a call to the test number (24.008 §5.2.1)', () => {
  it('serves a subscriber without a key at once, loops the speech back, and leaves nothing behind', () => {
    const network = new Network();
    const mobile = new Mobile(network, carol);
    expect(mobile.open('cmServiceRequest').run()).toEqual(['identify', 'cmServiceAccept']);
    expect(mobile.last.identify).toEqual({ imsi: carol.imsi });
    expect(mobile.dial(TEST_NUMBER, ti(3)).run()).toEqual(['callProceeding', 'assign', 'join', 'alerting', 'connect']);
    expect(mobile.last).toMatchObject({
      assign: { bearers: [{ id: 1, service: BearerService.SPEECH }] },
      connect: ti(3, true),
    });
    expect(mobile.last.join).toEqual({ bearer: 1 });
    network.advance(40 * 3_600_000);
    expect(mobile.hangUp(ti(3)).run()).toEqual(['release', 'clear']);
    expect(network.leftovers()).toEqual([]);
  });

  it('keeps a connection without a call for minutes, takes a late SETUP, and else clears it', () => {
    const network = new Network();
    const [late, idle] = [new Mobile(network, carol).connect(), new Mobile(network, carol).connect()];
    network.advance(299_000);
    expect(
      late
        .send('cmServiceRequest', {
          cmServiceType: 1,
          cipheringKeySequenceNumber: 7,
          classmark2: '',
          mobileIdentity: { imsi: carol.imsi },
        })
        .run(),
    ).toEqual(['cmServiceAccept']);
    network.advance(2000);
    expect(idle.run()).toEqual(['clear']);
    expect(late.dial(TEST_NUMBER).run()).toContain('connect');
  });

  it('clears a call whose assignment fails', () => {
    const mobile = new Mobile(new Network(), carol).connect();
    mobile.dial(TEST_NUMBER).run('assign');
    expect(mobile.event('assigned', { bearers: [], failed: [{ id: 1, cause: {} }] }).run()).toEqual([
      'disconnect',
      'releaseComplete',
      'clear',
    ]);
    expect(mobile.cause('disconnect')).toBe(47);
  });

  it('ends a silent call by T313, T305 and twice T308 (§5.4.4)', () => {
    const network = new Network();
    const mobile = new Mobile(network, carol).connect();
    mobile.dial(TEST_NUMBER).run('connect');
    for (const [ms, name] of [
      [30_000, 'disconnect'],
      [30_000, 'release'],
      [10_000, 'release'],
      [10_000, 'clear'],
    ] as const) {
      network.advance(ms - 1);
      expect(mobile.heard()).toEqual([]);
      network.advance(1);
      expect(mobile.heard()).toEqual([name]);
    }
    expect(mobile.cause('release')).toBe(102);
    network.advance(60_000);
    expect(network.leftovers()).toEqual([]);
  });

  it('resolves clearing messages that cross (§5.4.5)', () => {
    const { mobile } = inTestCall();
    expect(mobile.event('bearersLost', { bearers: [{ id: 1, cause: {} }] }).heard()).toEqual(['disconnect']);
    expect(mobile.hangUp().heard()).toEqual(['release']);
    expect(mobile.send('release').heard()).toEqual(['clear']);
  });
});

describe('emergency calls', () => {
  it.each([{ imsi: alice.imsi }, { imsi: '001019999999999' }, { tmsi: 5 }, { imei: '490154203237510' }])(
    'takes one from %j without authentication',
    (mobileIdentity) => {
      const network = new Network();
      const mobile = new Mobile(network, alice);
      expect(mobile.open('cmServiceRequest', { cmServiceType: 2, mobileIdentity }).run().at(-1)).toBe(
        'cmServiceAccept',
      );
      expect(mobile.send('emergencySetup').run()).toContain('connect');
      mobile.lose();
      expect(network.leftovers()).toEqual([]);
    },
  );

  it('gives an emergency connection no other service', () => {
    const mobile = new Mobile(new Network(), alice).connect({ cmServiceType: 2 });
    const request = {
      cmServiceType: 1,
      cipheringKeySequenceNumber: 7,
      classmark2: '',
      mobileIdentity: { imsi: alice.imsi },
    };
    expect(mobile.send('cmServiceRequest', request).run()).toEqual(['cmServiceReject']);
    expect(mobile.dial(TEST_NUMBER).run()).toEqual(['releaseComplete', 'clear']);
  });

  it('refuses one without a card where the operator says so (24.008 §4.5.1.5)', () => {
    const mobile = new Mobile(new Network({ anonymousEmergencyCalls: false }), alice);
    expect(mobile.connect({ cmServiceType: 2, mobileIdentity: { imei: mobile.imei } }).cause('cmServiceReject')).toBe(
      5,
    );
  });

  it('rings the subscriber who takes them', () => {
    const network = new Network({ emergencyNumber: dave.msisdn });
    new Mobile(network, alice).connect({ cmServiceType: 2 }).send('emergencySetup').run();
    expect(network.pages()).toEqual([{ imsi: dave.imsi }]);
  });
});

describe('multicall (23.135)', () => {
  it('gives each call on UMTS the bearer of its stream identifier, and clears only the call whose bearer is lost', () => {
    const { mobile } = inTestCall({ radio: Radio.UMTS });
    expect(mobile.last.callProceeding.networkCallControlCapabilities).toBe(1);
    expect(mobile.dial(TEST_NUMBER, { ...ti(1), streamIdentifier: 5 }).run()).toContain('connect');
    expect(mobile.last.assign.bearers).toMatchObject([{ id: 5 }]);
    expect(mobile.event('bearersLost', { bearers: [{ id: 5, cause: {} }] }).run()).toEqual([
      'disconnect',
      'releaseComplete',
      'assign',
    ]);
    expect(mobile.last).toMatchObject({ disconnect: ti(1, true), assign: { bearers: [], release: [5] } });
    expect(mobile.hangUp().run()).toEqual(['release', 'clear']);
  });

  it('refuses a stream identifier that is in use, and a second call after a move to GSM', () => {
    const { mobile } = inTestCall({ radio: Radio.UMTS });
    expect(mobile.dial(TEST_NUMBER, { ...ti(1), streamIdentifier: 1 }).run()).toEqual(['releaseComplete']);
    mobile.event('handover', {
      id: 1,
      call: 1,
      kind: 'basic',
      outcome: 'completed',
      to: { lac: 1, ci: 1 },
      startedAt: 0,
      numbers: [],
    });
    expect(mobile.dial(TEST_NUMBER, { ...ti(1), streamIdentifier: 2 }).run()).toEqual(['releaseComplete']);
    expect(mobile.cause('releaseComplete')).toBe(44);
  });
});

describe('what the anchor does not do, and faulty messages (24.008 §8)', () => {
  const speech = { radioChannelRequirement: 1, informationTransferCapability: 0 };

  it.each([
    ['statusEnquiry', {}, 'status', { callState: 10, cause: { value: 30 } }],
    ['statusEnquiry', ti(4), 'releaseComplete', { ...ti(4, true), cause: { value: 81 } }],
    ['alerting', {}, 'status', { cause: { value: 98 } }],
    ['unknown', { protocolDiscriminator: 3, messageType: 0x3f, body: '' }, 'status', { cause: { value: 97 } }],
    ['unknown', { protocolDiscriminator: 3, messageType: 0x3d, body: '' }, 'status', { cause: { value: 96 } }],
    ['unknown', { protocolDiscriminator: 5, messageType: 0x3f, body: '' }, 'mmStatus', { rejectCause: 97 }],
    ['authenticationResponse', { sres: '00000000' }, 'mmStatus', { rejectCause: 98 }],
    ['setup', ti(1), 'releaseComplete', { cause: { value: 96 } }],
    ['hold', {}, 'holdReject', { cause: { value: 69 } }],
    ['retrieve', {}, 'retrieveReject', { cause: { value: 69 } }],
    ['startDtmf', { keypadFacility: 0x31 }, 'startDtmfReject', { cause: { value: 63 } }],
    ['stopDtmf', {}, 'stopDtmfAcknowledge', {}],
    ['modify', { bearerCapability: speech }, 'modifyReject', { cause: { value: 58 } }],
    ['cpData', { cpUserData: '00' }, 'cpError', ti(0, true)],
    ['ssRegister', {}, 'ssReleaseComplete', { cause: { value: 69 } }],
  ])('answers %s %j and keeps the call', (type, fields, answer, content) => {
    const { mobile } = inTestCall();
    expect(mobile.send(type, fields).run()).toEqual([answer]);
    expect(mobile.last[answer]).toMatchObject(content);
  });

  it('ends a call on a DISCONNECT without a cause, and on a STATUS that knows no call', () => {
    const first = inTestCall().mobile;
    expect(first.send('unknown', { protocolDiscriminator: 3, messageType: 0x25, body: '' }).run()).toEqual([
      'release',
      'clear',
    ]);
    expect(first.cause('release')).toBe(96);
    expect(
      inTestCall()
        .mobile.send('status', { cause: { location: 0, value: 30 }, callState: 0 })
        .run(),
    ).toEqual(['releaseComplete', 'clear']);
  });

  it.each([
    ['cmServiceRequest', { cmServiceType: 4 }],
    ['cmServiceRequest', { cmServiceType: 8 }],
    ['cmReestablishmentRequest', {}],
  ])('refuses %s %j as not supported', (type, fields) => {
    const mobile = new Mobile(new Network(), carol);
    expect(mobile.open(type, fields).run()).toEqual(['cmServiceReject', 'clear']);
    expect(mobile.cause('cmServiceReject')).toBe(32);
  });

  it.each([
    ['', []],
    ['0508', ['locationUpdatingReject']],
    ['0305', []],
  ])('clears a connection that opens with "%s"', (hex, answers) => {
    const network = new Network();
    expect(new Mobile(network, carol).openWith(Buffer.from(hex, 'hex')).run()).toEqual([...answers, 'clear']);
    expect(network.counted(badMessages)).toBe(1);
    expect(network.leftovers()).toEqual([]);
  });
});
