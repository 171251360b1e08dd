import { Radio, visitors } from '@baton/contracts';
import { c3, Milenage, triplet } from '@baton/protocols/security';
import { describe, expect, it } from 'vitest';
import { alice, card, carol, HERE, HOUR, Mobile, Network, TEST_NUMBER } from './network.ts';

const stranger = { imsi: '001019999999999' };
const wrongCard = { k: Buffer.alloc(16, 9), opc: card.opc };
const PHASE_2 = 0x33;
const ATTACH = ['authenticationRequest', 'identify', 'secure', 'locationUpdatingAccept', 'clear'];
const kept = (network) =>
  network
    .leftovers()
    .map(({ mailbox }) => mailbox)
    .sort();
const visitorOf = (network) => network.leftovers().find(({ mailbox }) => mailbox === 'visitor').state;

describe('location updating (09.10 §3.2)', () => {
  it.each([0, 1, 2])('authenticates, ciphers and gives a new TMSI for updating type %d', (locationUpdatingType) => {
    const network = new Network();
    const mobile = new Mobile(network, alice).attach();
    const first = mobile.tmsi;
    mobile.area = { ...HERE, lac: 101 };
    expect(mobile.open('locationUpdatingRequest', { locationUpdatingType }).run()).toEqual(ATTACH);
    expect(mobile.storedArea).toEqual(mobile.area);
    expect(mobile.tmsi).not.toBe(first);
    expect(mobile.tmsi! % 64).toBe(first! % 64);
    expect(kept(network)).toEqual(['visitor', 'visitor-alias']);
  });

  it('registers a subscriber without a key, with no TMSI', () => {
    const mobile = new Mobile(new Network(), carol);
    expect(mobile.open('locationUpdatingRequest').run()).toEqual(['identify', 'locationUpdatingAccept', 'clear']);
    expect(mobile.tmsi).toBeUndefined();
  });

  it('keeps the connection for a follow-on request (24.008 §4.4.4.6)', () => {
    const mobile = new Mobile(new Network(), alice);
    expect(mobile.open('locationUpdatingRequest', { followOnRequest: true }).run()).toEqual(ATTACH.slice(0, -1));
    expect(mobile.last.locationUpdatingAccept.followOnProceed).toBe(true);
    expect(mobile.dial(TEST_NUMBER).run()).toContain('connect');
  });

  it.each([
    ['an unknown IMSI', { imsi: stranger.imsi }, {}, 2],
    ['a location area of another MSC', { area: { ...HERE, lac: 7 } }, {}, 17],
    ['a forbidden PLMN', {}, { roaming: 'plmnNotAllowed' }, 11],
    ['a barred location area', {}, { barredLacs: [100] }, 12],
    ['national roaming', {}, { roaming: 'nationalRoamingNotAllowed' }, 13],
    ['a barred subscriber', {}, { roaming: 'operatorBarred' }, 11],
  ])('refuses %s and leaves nothing behind', (_, changes, subscription, cause) => {
    const network = new Network({ subscribers: [{ ...alice, ...subscription }] });
    expect(new Mobile(network, alice, changes).attach().cause('locationUpdatingReject')).toBe(cause);
    expect(network.leftovers()).toEqual([]);
  });

  it.each([
    ['an unknown IMSI', { imsi: stranger.imsi }, 4],
    ['an unknown TMSI', { tmsi: 1234 }, 4],
    ['a subscriber who may not be here', {}, 33],
  ])('refuses service to %s and leaves nothing behind', (_, changes, cause) => {
    const network = new Network({ subscribers: [{ ...alice, barredLacs: [100] }] });
    expect(new Mobile(network, alice, changes).connect().cause('cmServiceReject')).toBe(cause);
    expect(network.leftovers()).toEqual([]);
  });
});

describe('detach (09.10 §3.3)', () => {
  it('marks the mobile as off, without an answer, until it is heard again', () => {
    const network = new Network();
    const mobile = new Mobile(network, alice).attach();
    expect(mobile.open('imsiDetachIndication').run()).toEqual(['clear']);
    expect(visitorOf(network).detached).toBe(true);
    mobile.connect();
    expect(visitorOf(network).detached).toBe(false);
  });

  it('detaches a silent mobile implicitly, though not during a call, and later purges it', () => {
    const network = new Network();
    const mobile = new Mobile(network, alice).attach().connect();
    mobile.dial(TEST_NUMBER).run();
    network.advance(27 * HOUR);
    expect(visitorOf(network).detached).toBe(false);
    mobile.hangUp().run();
    network.advance(26 * HOUR);
    expect(visitorOf(network).detached).toBe(true);
    network.advance(24 * HOUR);
    expect(network.leftovers()).toEqual([]);
  });
});

describe('authentication and ciphering (09.10 §3.4, §4.4)', () => {
  it.each([Radio.GSM, Radio.UMTS])('ciphers with CK and IK in place of CM SERVICE ACCEPT on radio %d', (radio) => {
    const mobile = new Mobile(new Network(), alice, { radio });
    expect(mobile.open('cmServiceRequest').run()).toEqual(['authenticationRequest', 'identify', 'secure']);
    const f = new Milenage(card, mobile.last.authenticationRequest.rand);
    expect(mobile.last.secure.security).toEqual({
      ck: f.f3(),
      ik: f.f4(),
      gsmAlgorithms: 0b1010,
      umtsEncryption: [2, 1],
      umtsIntegrity: [1, 0],
      newKeys: true,
    });
  });

  it('gives an older mobile a GSM challenge, and ciphers with Kc alone', () => {
    const { authenticationRequest, secure } = new Mobile(new Network(), alice, { classmark: PHASE_2 }).connect().last;
    const f = new Milenage(card, authenticationRequest.rand);
    expect(authenticationRequest.autn).toBeUndefined();
    expect([secure.security.kc, secure.security.ck]).toEqual([c3(f.f3(), f.f4()), undefined]);
  });

  it.each([
    [Radio.GSM, 'secure'],
    [Radio.UMTS, 'authenticationReject'],
  ])('takes a GSM response only on GSM radio (%d)', (radio, outcome) => {
    const mobile = new Mobile(new Network(), alice, { radio });
    mobile.open('cmServiceRequest').heard();
    const { sres } = triplet(card, mobile.last.authenticationRequest.rand);
    expect(mobile.send('authenticationResponse', { sres }).run()).toContain(outcome);
  });

  it.each([
    ['SRES', PHASE_2],
    ['MAC', 0x57],
  ])('rejects a wrong %s and leaves nothing behind', (_, classmark) => {
    const network = new Network();
    const mobile = new Mobile(network, alice, { card: wrongCard, classmark });
    expect(mobile.open('locationUpdatingRequest').run()).toEqual([
      'authenticationRequest',
      'authenticationReject',
      'locationUpdatingReject',
      'clear',
    ]);
    expect(network.leftovers()).toEqual([]);
  });

  it('resynchronises with a card that is ahead, and keeps the sequence number', () => {
    const mobile = new Mobile(new Network(), alice, { sqn: 2 ** 40 });
    expect(mobile.open('locationUpdatingRequest').run()).toEqual(['authenticationRequest', ...ATTACH]);
    expect(mobile.open('locationUpdatingRequest').run()).toEqual(ATTACH);
  });

  it('rejects a false AUTS, and a second synchronisation failure (24.008 §4.3.2.6)', () => {
    const mobile = new Mobile(new Network(), alice, { sqn: 1000 });
    mobile.open('cmServiceRequest').heard();
    expect(mobile.send('authenticationFailure', { rejectCause: 21, auts: Buffer.alloc(14) }).run()[0]).toBe(
      'authenticationReject',
    );
    mobile.open('cmServiceRequest').heard();
    mobile.authenticate(mobile.last.authenticationRequest).sqn = 5000;
    expect(mobile.run()).toEqual(['authenticationRequest', 'authenticationReject', 'clear']);
  });

  it.each(['authenticationRequest', 'secure'])('takes no SETUP while %s is unanswered', (withheld) => {
    const mobile = new Mobile(new Network(), alice);
    mobile.open('cmServiceRequest').run(withheld);
    expect(mobile.dial(TEST_NUMBER).run()).toEqual([]);
  });

  it.each([
    ['nothing about A5/3 and A5/4', 0x57, {}, 0b11010],
    ['no A5/1', 0x5f, {}, 0b11000],
    ['no A5/3', 0x57, { classmark2: '5758a4' }, 0b10010],
    ['no A5/4', 0x57, { classmark2: '5758a6', classmark3: '6014' }, 0b01010],
    ['A5/4', 0x57, { classmark2: '5758a6', classmark3: '6114' }, 0b11010],
  ])("permits the operator's algorithms, less those that a mobile lacks: %s", (_, classmark, later, permitted) => {
    const network = new Network();
    network.config = { ...network.config, security: { ...network.config.security, gsmAlgorithms: [4, 3, 1] } };
    const mobile = new Mobile(network, alice, { classmark }).open('locationUpdatingRequest');
    const classmarks = Object.entries<string>(later).map(([name, hex]) => [name, Buffer.from(hex, 'hex')]);
    mobile.event('classmark', { ...Object.fromEntries(classmarks), bearers: [] }).run();
    expect(mobile.last.secure.security.gsmAlgorithms).toBe(permitted);
  });

  it('never leaves a mobile unciphered because it claims to have no algorithm', () => {
    const mobile = new Mobile(new Network(), alice).connect({ classmark2: '5f5800' });
    expect(mobile.last.secure.security.gsmAlgorithms).toBe(0b1010);
  });

  it('refuses service when ciphering fails', () => {
    const mobile = new Mobile(new Network(), alice);
    mobile.open('cmServiceRequest').run('secure');
    expect(mobile.event('secured', { failure: { bssmap: 0x40 } }).run()).toEqual(['cmServiceReject', 'clear']);
  });

  it("leaves a subscriber's registration and call alone when impostors fail, and bounds their number", () => {
    const network = new Network();
    const mobile = new Mobile(network, alice).attach().connect();
    const impostors = Array.from({ length: 9 }, () =>
      new Mobile(network, alice, { card: wrongCard }).open('locationUpdatingRequest'),
    );
    expect(impostors.map((each) => each.run()[0])).toEqual([
      ...Array(8).fill('authenticationRequest'),
      'locationUpdatingReject',
    ]);
    expect(visitorOf(network)).toMatchObject({ connection: mobile.call, tmsi: mobile.tmsi, accesses: [] });
  });

  it.each([
    ['T3260', 'authenticationRequest', {}],
    ['T3270 for the IMSI', 'identityRequest', { tmsi: 77 }],
    ['T3270 for the IMEI', 'identityRequest', {}],
  ])('clears a silent mobile after %s and leaves nothing behind', (_, withheld, changes) => {
    const network = new Network({ barredImeis: ['35'] });
    const mobile = new Mobile(network, alice, changes);
    mobile.open('locationUpdatingRequest').run(withheld);
    network.advance(12_000);
    expect(mobile.run()).toEqual(['clear']);
    expect(network.leftovers()).toEqual([]);
  });
});

describe('identities (09.10 §3.5 to §3.7)', () => {
  it('asks for the IMSI behind an unknown TMSI', () => {
    expect(new Mobile(new Network(), alice, { tmsi: 77 }).open('locationUpdatingRequest').run()).toEqual([
      'identityRequest',
      ...ATTACH,
    ]);
  });

  it('does not take a TMSI from another location area for one of its own', () => {
    const network = new Network();
    const { tmsi } = new Mobile(network, alice).attach();
    const visitor = new Mobile(network, carol, { tmsi, storedArea: { plmn: '001-02', lac: 100 } }).attach();
    expect(visitor.last.identify.imsi).toBe(carol.imsi);
  });

  it('reallocates the TMSI of a mobile that had to use its IMSI', () => {
    const network = new Network();
    const mobile = new Mobile(network, alice).attach();
    mobile.tmsi = undefined;
    expect(mobile.open('cmServiceRequest').run().slice(-2)).toEqual(['secure', 'tmsiReallocationCommand']);
    expect(visitorOf(network).tmsi).toBe(mobile.tmsi);
  });

  it('knows both TMSIs after T3250, until the new one is used (24.008 §4.3.1.5)', () => {
    const network = new Network();
    const mobile = new Mobile(network, alice).attach();
    const old = mobile.tmsi;
    mobile.open('locationUpdatingRequest').run('locationUpdatingAccept');
    network.advance(12_000);
    expect(mobile.run()).toEqual(['clear']);
    const served = (tmsi) => mobile.open('cmServiceRequest', { mobileIdentity: { tmsi } }).run().includes('secure');
    expect([old, mobile.last.locationUpdatingAccept.mobileIdentity.tmsi, old].map(served)).toEqual([true, true, false]);
  });

  it.each([
    [{ barredImeis: ['490154203237518'] }, 6],
    [{ barredImeis: ['49015420'] }, 6],
    [{ allowedImeis: ['35'] }, 6],
    [{ allowedImeis: ['49'], barredImeis: ['35'] }, undefined],
  ])('checks the IMEI against %j', (lists, cause) => {
    const network = new Network(lists);
    expect(new Mobile(network, alice).attach().last.locationUpdatingReject?.rejectCause).toBe(cause);
    expect(network.leftovers()).toHaveLength(cause ? 0 : 2);
  });
});

describe('subscriber tracing (09.10 §3.8)', () => {
  it('traces the present connection and later ones, until it is stopped', () => {
    const network = new Network();
    const mobile = new Mobile(network, carol).connect();
    const trace = { imsi: carol.imsi, type: 1, reference: Buffer.of(0, 7), fromBss: false };
    network.inject(visitors, carol.imsi, { call: 0, body: { $case: 'activateTraceMode', value: trace } });
    expect(mobile.run()).toEqual(['trace']);
    expect(mobile.lose().open('cmServiceRequest').run()).toContain('trace');
    expect(mobile.last.trace).toEqual(trace);
    network.inject(visitors, carol.imsi, { call: 0, body: { $case: 'deactivateTraceMode', value: {} } });
    expect(mobile.lose().open('cmServiceRequest').run()).not.toContain('trace');
    mobile.lose();
    expect(network.leftovers()).toEqual([]);
  });
});
