// The test plays the HLR. osmo-hlr.system.test.ts has the real one.
import { AnchorConnection, Visitor, VisitorAlias, visitors } from '@baton/contracts';
import { decodeGsup, encodeGsup } from '@baton/protocols/gsup';
import { quintuplet } from '@baton/protocols/security';
import { describe, expect, it } from 'vitest';
import { alice, bob, card, carol, HOUR, Mobile, Network } from './network.ts';

class HlrNetwork extends Network {
  sqn = 0;

  constructor() {
    super({ subscribers: [carol], hlr: '127.0.0.1:4222' });
  }

  says(type, fields = {}, imsi = alice.imsi) {
    this.inject(visitors, imsi, { call: 0, body: { $case: 'gsup', value: encodeGsup({ type, imsi, ...fields }) } });
  }

  /** The types of the requests since last asked. */
  asked() {
    const requests = this.take({ kind: 'outlet', name: 'hlr' } as never) as { gsup: Buffer }[];
    return requests.map(({ gsup }) => decodeGsup(gsup).type);
  }

  giveVectors(imsi = alice.imsi, count = 3) {
    const authTuples = Array.from({ length: count }, () => {
      const { xres, ...rest } = quintuplet(card, this.random(16), (this.sqn += 32));
      return { ...rest, res: xres };
    });
    this.says('sendAuthInfoResult', { authTuples }, imsi);
  }

  register({ imsi, msisdn } = alice) {
    const mobile = new Mobile(this, { imsi }).open('locationUpdatingRequest');
    this.giveVectors(imsi);
    mobile.run();
    this.says('insertSubscriberDataRequest', { msisdn }, imsi);
    this.says('updateLocationResult', {}, imsi);
    expect(mobile.run()).toContain('locationUpdatingAccept');
    expect(this.asked()).toEqual(['sendAuthInfoRequest', 'updateLocationRequest']);
    return mobile;
  }
}

describe("an HLR's subscribers", () => {
  it.each([
    [2, 2],
    [3, 3],
    [6, 6],
    [11, 11],
    [12, 12],
    [13, 13],
    [96, 17],
    [111, 17],
  ])(
    'turns the GMM cause %d of a refused update into the reject cause %d, and leaves nothing behind',
    (cause, rejectCause) => {
      const network = new HlrNetwork();
      const mobile = new Mobile(network, alice).open('locationUpdatingRequest');
      network.giveVectors();
      mobile.run();
      network.says('insertSubscriberDataRequest', { msisdn: alice.msisdn });
      network.says('updateLocationError', { cause });
      mobile.run();
      expect(mobile.cause('locationUpdatingReject')).toBe(rejectCause);
      expect(network.leftovers()).toEqual([]);
    },
  );

  it('serves nobody for whom the HLR gives no vectors', () => {
    const network = new HlrNetwork();
    const mobile = new Mobile(network, alice).open('locationUpdatingRequest');
    network.giveVectors(alice.imsi, 0);
    expect(mobile.run()).toEqual(['locationUpdatingReject', 'clear']);
    expect(network.leftovers()).toEqual([]);
  });

  it('updates the HLR at IMSI attach, but not at a periodic updating', () => {
    const network = new HlrNetwork();
    const mobile = network.register();
    expect(mobile.open('locationUpdatingRequest', { locationUpdatingType: 1 }).run()).toContain(
      'locationUpdatingAccept',
    );
    expect(network.asked()).toEqual([]);
    mobile.open('locationUpdatingRequest', { locationUpdatingType: 2 }).run();
    expect(network.asked()).toEqual(['updateLocationRequest']);
  });

  it('keeps a registration through a silent HLR, and serves it while vectors last', () => {
    const network = new HlrNetwork();
    const mobile = network.register();
    for (let i = 0; i < 2; i++) expect(mobile.lose().open('cmServiceRequest').run()).toContain('secure');
    mobile.lose().open('cmServiceRequest');
    network.advance(5000);
    expect(mobile.run()).toEqual(['cmServiceReject', 'clear']);
    expect(mobile.cause('cmServiceReject')).toBe(17);
    mobile.open('cmServiceRequest');
    network.giveVectors();
    expect(mobile.run()).toContain('secure');
  });

  it('forgets a subscriber who is cancelled, and one who stays silent, which it reports', () => {
    const network = new HlrNetwork();
    const mobile = network.register();
    network.says('locationCancellationRequest');
    expect(network.leftovers()).toEqual([]);
    expect(mobile.connect().cause('cmServiceReject')).toBe(4);
    network.register();
    network.advance(50 * HOUR);
    expect([network.asked(), network.leftovers()]).toEqual([['purgeMsRequest'], []]);
  });

  it('lets the HLR change nothing for a subscriber of the configuration', () => {
    const network = new HlrNetwork();
    new Mobile(network, carol).attach();
    network.says('locationCancellationRequest', {}, carol.imsi);
    expect([network.asked(), network.leftovers().length]).toEqual([[], 1]);
  });
});

it.each([
  ['the configuration', 200, () => new Network(), (network, each) => new Mobile(network, each).attach()],
  ['an HLR', 350, () => new HlrNetwork(), (network, each) => network.register(each)],
])('keeps a held call of a subscriber of %s in %d octets', (_, limit, make, register) => {
  const network = make();
  network.lastCall = 2 ** 40;
  const [caller, called] = [alice, bob].map((each) => register(network, each));
  caller.connect().dial(bob.msisdn).run();
  called.open('pagingResponse').run();
  called.reply('connect').run();
  expect(caller.run()).toContain('connect');
  const codecs = { 'anchored-call': AnchorConnection, visitor: Visitor, 'visitor-alias': VisitorAlias };
  const sizes = network.leftovers().map(({ mailbox, state }) => codecs[mailbox].encode(state).finish().length);
  expect(sizes.reduce((sum, size) => sum + size) / 2).toBeLessThanOrEqual(limit);
});
