import { Radio } from '@baton/contracts';
import { encodeCugInfo } from '@baton/protocols/layer3';
import { seededRandom } from '@baton/runtime/testing';
import { describe, expect, it } from 'vitest';
import { alice, bob, carol, dave, HERE, HOUR, Mobile, Network, TEST_NUMBER, ti } from './network.ts';

const busyRecords = (network) =>
  network.leftovers().filter(({ mailbox, state }) => mailbox === 'anchored-call' || state.connection || state.page);

function paging() {
  const network = new Network();
  const caller = new Mobile(network, alice).attach().connect();
  const called = new Mobile(network, bob).attach();
  caller.dial(bob.msisdn).run();
  return { network, caller, called };
}

function ringing() {
  const all = paging();
  all.called.open('pagingResponse').run();
  all.caller.run();
  return all;
}

describe('an incoming call (09.10 §4.3)', () => {
  it('pages by TMSI, authenticates, rings, and joins the speech on answer', () => {
    const { network, caller, called } = paging();
    expect(network.pages()).toEqual([{ imsi: bob.imsi, tmsi: called.tmsi, locationArea: HERE }]);
    expect(called.open('pagingResponse').run()).toEqual([
      'authenticationRequest',
      'identify',
      'secure',
      'setup',
      'assign',
    ]);
    expect(called.last.setup).toMatchObject({ ...ti(0, false), callingPartyBcdNumber: { digits: alice.msisdn } });
    expect(caller.run()).toEqual(['alerting']);
    expect(called.reply('connect').run()).toEqual(['connectAcknowledge', 'join']);
    expect(caller.run()).toEqual(['join', 'connect']);
    expect([caller.last.join, called.last.join]).toEqual(
      [called, caller].map(({ call }) => ({ bearer: 1, call, callBearer: 1 })),
    );
  });

  it.each(['caller', 'called'])('is cleared by the %s side, with its cause (24.008 §5.4)', (side) => {
    const { network, caller, called } = ringing();
    called.reply('connect').run();
    caller.run();
    const [first, second] = side === 'caller' ? [caller, called] : [called, caller];
    expect(first.hangUp(ti(0, first === called)).run()).toEqual(['release', 'clear']);
    expect(second.run()).toEqual(['disconnect', 'releaseComplete', 'clear']);
    expect(second.cause('disconnect')).toBe(16);
    expect(busyRecords(network)).toEqual([]);
  });

  it.each([
    [[4, 2, 0, 5, 1], '0108 91 a1 01'],
    [[4, 0], '0108 a1 01'],
    [undefined, '0108 01'],
  ])("permits only speech versions that a mobile has, and the caller's first (%j)", (speechVersions, channelType) => {
    const capability = (speechVersions) => ({
      bearerCapability: { radioChannelRequirement: 3, informationTransferCapability: 0, speechVersions },
    });
    const asked = (mobile) => mobile.last.assign.bearers[0].channelType.toString('hex');
    const network = new Network();
    const [caller, called] = [new Mobile(network, carol).connect(), new Mobile(network, dave)];
    caller.dial(dave.msisdn, capability([4, 5, 2, 0])).run('assign');
    expect(asked(caller)).toBe('0108a19101');
    caller.event('assigned', { bearers: [1], failed: [], chosen: { speechVersion: 0x11 } });
    called.open('pagingResponse').run('setup');
    called.reply('callConfirmed', capability(speechVersions)).run();
    expect(asked(called)).toBe(channelType.replaceAll(' ', ''));
  });

  it('holds an answer until the bearer is there', () => {
    const { caller, called } = paging();
    called.open('pagingResponse').run('assign');
    expect(called.reply('connect').run()).toEqual([]);
    expect(called.event('assigned', { bearers: [1], failed: [] }).run()).toEqual(['connectAcknowledge', 'join']);
    expect(caller.run()).toContain('connect');
  });

  it('searches when paging fails, and then reports the subscriber absent', () => {
    const { network, caller, called } = paging();
    network.advance(15_000);
    expect(network.pages().map(({ tmsi, locationArea }) => [tmsi, locationArea])).toEqual([
      [called.tmsi, HERE],
      [called.tmsi, HERE],
      [undefined, undefined],
    ]);
    caller.run();
    expect(caller.cause('disconnect')).toBe(20);
    expect(busyRecords(network)).toEqual([]);
  });

  it('uses a connection that is there, and withholds the number on request', () => {
    const network = new Network();
    const called = new Mobile(network, dave).connect();
    new Mobile(network, carol).connect().dial(dave.msisdn, { clirInvocation: true }).run();
    expect([network.pages(), called.run()]).toEqual([[], ['setup', 'assign']]);
    expect(called.last.setup.callingPartyBcdNumber).toBeUndefined();
  });

  it.each([
    ['an unknown number', '555', () => {}, 1],
    [
      'a detached subscriber',
      bob.msisdn,
      (network) => new Mobile(network, bob).attach().open('imsiDetachIndication').run(),
      20,
    ],
    ['a subscriber in a call', bob.msisdn, (network) => new Mobile(network, bob).connect().dial(TEST_NUMBER).run(), 17],
    [
      'a subscriber who is being paged',
      bob.msisdn,
      (network) => new Mobile(network, dave).connect().dial(bob.msisdn).run(),
      17,
    ],
    ['the caller', carol.msisdn, () => {}, 17],
  ])('gives the caller the cause for %s', (_, number, prepare, cause) => {
    const network = new Network();
    prepare(network);
    const caller = new Mobile(network, carol).connect();
    caller.dial(number).run();
    expect(caller.cause('disconnect')).toBe(cause);
  });

  it.each([
    ['T303', [], 30_000, 18],
    ['T310', ['callConfirmed'], 30_000, 18],
    ['T301', ['callConfirmed', 'alerting'], 180_000, 19],
  ])('clears both sides when %s runs out (24.008 §5.2.2.3.3)', (_, replies, ms, cause) => {
    const { network, caller, called } = paging();
    called.open('pagingResponse').run('setup');
    for (const reply of replies) called.reply(reply).run();
    network.advance(ms);
    for (const mobile of [caller, called]) mobile.run();
    expect([caller.cause('disconnect'), called.cause('disconnect')]).toEqual([cause, 102]);
  });

  it('stops paging when the caller hangs up, and clears a late response', () => {
    const { network, caller, called } = paging();
    network.pages();
    caller.hangUp().run();
    expect(busyRecords(network)).toEqual([]);
    expect(called.open('pagingResponse').run()).toEqual(['clear']);
  });

  it('tells the caller when the called mobile loses its radio', () => {
    const { caller, called } = ringing();
    called.lose();
    caller.run();
    expect(caller.cause('disconnect')).toBe(27);
  });
});

describe('subscriptions (09.10 §4.2, 23.085)', () => {
  const data = (informationTransferCapability) => ({
    bearerCapability: { radioChannelRequirement: 1, informationTransferCapability },
  });
  const asking = (info) => ({ facility: encodeCugInfo(info) });
  const member = { cug: { groups: [5, 6], preferential: 5 } };
  const open = { cug: { ...member.cug, outgoingAccess: true, incomingAccess: true } };

  it.each([
    ['barred outgoing calls', { barring: ['outgoing'] }, {}, {}, 21],
    ["the operator's barring", { barring: ['operator'] }, {}, {}, 8],
    ['barred incoming calls', {}, { barring: ['incoming'] }, {}, 21],
    ['a caller without telephony', { telephony: false }, {}, {}, 57],
    ['a called subscriber without telephony', {}, { telephony: false }, {}, 57],
    ['a data call', {}, {}, data(1), 57],
    ['a fax call', {}, {}, data(3), 57],
    ['a group named by a non-member', {}, member, asking({ cugIndex: 5 }), 87],
    ['a group that the member is not in', member, member, asking({ cugIndex: 7 }), 87],
    ['a call out of a closed group', member, {}, {}, 87],
    ['a call into a closed group', {}, member, {}, 87],
    ['a call that names no group', member, member, asking({ suppressPrefCug: true }), 87],
    ['suppressed outgoing access', open, {}, asking({ suppressOa: true }), 87],
    ['a call within the preferential group', member, member, {}, undefined],
    ['a call within a named group', member, { cug: { groups: [6] } }, asking({ cugIndex: 6 }), undefined],
    ['outgoing access', open, {}, {}, undefined],
    ['incoming access', {}, open, {}, undefined],
  ])('screens %s', (_, from, to, fields, cause) => {
    const network = new Network({
      subscribers: [
        { ...carol, ...from },
        { ...dave, ...to },
      ],
    });
    const caller = new Mobile(network, carol).connect();
    caller.dial(dave.msisdn, fields).run();
    expect((caller.last.disconnect ?? caller.last.releaseComplete)?.cause.value).toBe(cause);
    expect(network.pages()).toHaveLength(cause ? 0 : 1);
  });
});

it.each([1, 2, 3, 4, 5, 6])(
  'leaves nothing behind, whatever mobiles do and whenever their radio fails (seed %d)',
  (seed) => {
    const random = seededRandom(seed);
    const pick = <T>(choices: T[]): T => choices[random(2).readUInt16BE() % choices.length];
    const network = new Network(seed % 2 ? {} : { barredImeis: ['35'] });
    const people = [alice, bob, carol, dave];
    const mobiles = people.map((each, i) => new Mobile(network, each, { radio: i % 2 ? Radio.UMTS : Radio.GSM }));
    const call = () => ti(pick([0, 0, 1]), pick([true, false]));
    const actions = [
      (m) =>
        m
          .lose()
          .open(
            pick([
              'locationUpdatingRequest',
              'cmServiceRequest',
              'cmServiceRequest',
              'pagingResponse',
              'imsiDetachIndication',
            ]),
          ),
      (m) => m.lose().connect().dial(pick(people).msisdn).run(),
      (m) => network.pages().some(({ imsi }) => imsi === m.imsi) && m.lose().open('pagingResponse').run(),
      (m) => m.dial(pick([TEST_NUMBER, pick(people).msisdn]), call()),
      (m) =>
        m.send(
          pick(['connect', 'connect', 'alerting', 'release', 'releaseComplete', 'emergencySetup', 'cmServiceAbort']),
          call(),
        ),
      (m) => m.reply('connect'),
      (m) => {
        const layer3 = Buffer.of(pick([0x03, 0x83, 0x05, 0x06, 0x09, 0x0b]), ...random(pick([0, 1, 2, 12])));
        m.event('dtap', { layer3, sapi: 0 });
      },
      (m) => {
        const called = pick(mobiles).lose();
        m.lose().connect().dial(people[mobiles.indexOf(called)].msisdn).run();
        called.open('pagingResponse').run();
        called.reply('connect').run();
      },
      (m) => m.hangUp(call()),
      (m) =>
        m.run(
          pick(['assign', 'secure', 'setup', 'clear', 'release', 'authenticationRequest', 'locationUpdatingAccept']),
        ),
      (m) => m.run(),
      () => network.advance(pick([10, 1000, 6000, 31_000])),
    ];
    let talked = false;
    for (let i = 0; i < 600; i++) {
      pick(actions)(pick(mobiles));
      talked ||= mobiles.some(({ last }) => last.join?.call);
    }
    expect(talked).toBe(true);
    for (const mobile of mobiles) mobile.lose();
    network.advance(51 * HOUR);
    expect(network.leftovers()).toEqual([]);
  },
);
