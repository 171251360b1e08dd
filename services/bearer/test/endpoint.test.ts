import { decodeMgcp, encodeMgcp } from '@baton/protocols/mgcp';
import { tableFaults } from '@baton/testkit/machines';
import { expect, test } from 'vitest';
import { endpoints, gatewayCommands } from '../src/addresses.ts';
import { endpointMachine } from '../src/index.ts';
import { mgcpFaults } from '../src/measures.ts';
import { ACM, Bench, iam, LEG, NUMBER } from './bench.ts';

const gateway = (name, range = '1-8') => ({ name, address: '127.0.0.1:2427', endpoints: range });

/** The service, and a gateway that answers as the test says. */
class Scripted extends Bench {
  port = 4000;

  constructor(options = {}) {
    super({ mediaGateways: [gateway('mgw')], ...options });
  }

  commands() {
    return this.take(gatewayCommands).map((effect) => ({ ...effect, ...decodeMgcp(effect.data) }));
  }

  answer({ key, verb, transactionId }, change = {}) {
    const sdp = { address: '192.0.2.1', port: (this.port += 2), formats: [{ payloadType: 3 }] };
    const made = verb === 'CRCX' && { connectionId: `C${this.port}`, sdp };
    const data = encodeMgcp({ code: 200, transactionId, ...made, ...change });
    this.inject(endpoints, key, { body: { $case: 'response', value: { data, verb } } });
  }

  /** Answers until no command is left, and gives them all. */
  serve(change = () => ({})) {
    const all = [];
    for (let batch = this.commands(); batch.length > 0; batch = this.commands()) {
      for (const command of batch) this.answer(command, change(command));
      all.push(...batch);
    }
    return all;
  }
}

const verbs = (commands) => commands.map(({ verb }) => verb);
const prepare = (bench, ran = 'aoip') => bench.device('prepare', { ran });

test("an endpoint's table has a row for every event and a timer for every wait", () => {
  expect(tableFaults(endpointMachine)).toEqual([]);
});

test('connections are created in recvonly on a named endpoint, and only that endpoint is deleted', () => {
  const bench = new Scripted({ mediaGateways: [gateway('mgw', '26')] });
  prepare(bench);
  const named = { endpoint: 'rtpbridge/1a@mgw' };
  expect(bench.serve()).toMatchObject(Array(2).fill({ verb: 'CRCX', mode: 'recvonly', ...named }));
  expect(bench.events()).toMatchObject([{ is: 'ready', terminations: [{ address: '192.0.2.1', port: 4004 }] }]);
  bench.device('release');
  expect(bench.serve()).toMatchObject([{ verb: 'DLCX', ...named }]);
  expect(bench.leftovers()).toEqual([]);
});

test('a command is repeated unchanged at doubling intervals, and a dead gateway fails the path (RFC 3435 §3.5.3)', () => {
  const bench = new Scripted();
  prepare(bench);
  const [first] = bench.commands();
  for (const wait of [200, 400, 800]) {
    bench.advance(wait - 1);
    expect(bench.commands()).toEqual([]);
    bench.advance(1);
    expect(bench.commands()).toEqual([first]);
  }
  bench.advance(600);
  expect(bench.events()).toMatchObject([{ is: 'failed', cause: 47, reason: 'the media gateway does not answer' }]);
  expect(verbs(bench.commands())).toEqual(['DLCX']);
  bench.advance(20_000);
  expect(bench.leftovers()).toEqual([]);
});

test('a path that one gateway leaves unanswered goes to the next', () => {
  const bench = new Scripted({ mediaGateways: [gateway('one'), gateway('two')] });
  prepare(bench);
  bench.advance(1999);
  const [dead] = bench.commands();
  bench.advance(1);
  const created = bench.serve().filter(({ verb }) => verb === 'CRCX');
  expect(created.map((command) => command.gateway === dead.gateway)).toEqual([false, false]);
  expect(bench.events()).toMatchObject([{ is: 'ready' }]);
});

test('a gateway that dies under a call costs no path', () => {
  const bench = new Scripted();
  prepare(bench);
  bench.serve();
  bench.clear();
  bench.device('complete', { terminations: [{ bearer: 0, address: '192.0.2.9', port: 5000 }] });
  bench.advance(60_000);
  expect([bench.events(), bench.counted(mgcpFaults, 'mgw', 'silent')]).toEqual([[], 1]);
});

test.each([
  ['an error', { code: 403, sdp: undefined }],
  ['no SDP', { sdp: undefined }],
  ['no connection id', { connectionId: undefined }],
  ['no address', { sdp: { address: '0.0.0.0', port: 4000, formats: [{ payloadType: 3 }] } }],
  ['no port', { sdp: { address: '192.0.2.1', port: 0, formats: [{ payloadType: 3 }] } }],
])('an answer to CRCX is checked, and three endpoints are tried: %s', (_, change) => {
  const bench = new Scripted();
  prepare(bench);
  const commands = bench.serve(({ verb }) => (verb === 'CRCX' ? change : {}));
  expect(new Set(commands.map(({ endpoint }) => endpoint)).size).toBe(3);
  expect([bench.events(), bench.leftovers()]).toMatchObject([[{ is: 'failed', cause: 47 }], []]);
});

test('what an answer creates after its call is gone is deleted', () => {
  const bench = new Scripted();
  prepare(bench);
  const [create] = bench.commands();
  bench.device('release');
  bench.answer(create);
  expect(verbs(bench.serve())).toEqual(['DLCX']);
  bench.answer(create, { connectionId: 'BEEF' });
  expect(bench.serve()).toMatchObject([{ verb: 'DLCX', endpoint: create.endpoint, connectionId: 'BEEF' }]);
  expect([bench.events(), bench.leftovers()]).toEqual([[], []]);
});

test('a provisional or repeated answer changes nothing (RFC 3435 §3.5.6)', () => {
  const bench = new Scripted();
  prepare(bench);
  const [create] = bench.commands();
  for (const code of [100, 200, 200]) bench.answer(create, { code, connectionId: 'A' });
  expect([verbs(bench.serve()), bench.events()]).toMatchObject([['CRCX'], [{ is: 'ready' }]]);
});

test('an address that the gateway changes in MDCX is passed on, a bounded number of times', () => {
  const bench = new Scripted();
  prepare(bench);
  bench.serve();
  bench.device('set', { leg: LEG });
  bench.device('join', { bearer: 1 });
  let port = 6000;
  const commands = bench.serve(() => ({
    sdp: { address: '192.0.2.2', port: (port += 2), formats: [{ payloadType: 3 }] },
  }));
  expect(commands.map(({ sdp }) => sdp.port)).toEqual([4002, 6002, 6004, 6006]);
  expect(bench.counted(mgcpFaults, 'mgw', 'moved')).toBe(1);
});

test.each([
  ['aoip', { aoipCodec: Buffer.of(0x83, 0x00, 0x02) }, 112, 'AMR'],
  ['aoip', { speechVersion: 0x11 }, 110, 'GSM-EFR'],
  ['rnc', { speechVersion: 0x11 }, 96, 'VND.3GPP.IUFP'],
])("a radio network's connection takes its codec (48.103 §5.4.2.2): %s %#", (ran, chosen, payloadType, encoding) => {
  const bench = new Scripted();
  prepare(bench, ran);
  bench.serve();
  bench.device('complete', { terminations: [{ bearer: 1, address: '2001:db8::9', port: 5000 }], chosen });
  const sdp = { address: '2001:db8::9', port: 5000, formats: [{ payloadType, encoding }] };
  expect(bench.serve()).toMatchObject([{ verb: 'MDCX', mode: 'sendrecv', connectionId: 'C4004', sdp }]);
});

const trunk = {
  circuits: '2',
  neighbour: { circuitEndpoints: { gateway: 'mgw', endpoint: 'ds/e1-1/#@gw', offset: 10 } },
};

test("a dead gateway fails a dial, and releases the circuit's call", () => {
  const bench = new Scripted(trunk);
  bench.dial();
  expect(bench.commands()).toEqual([]);
  bench.hear(2, ACM);
  expect(bench.commands()).toMatchObject([{ verb: 'CRCX', endpoint: 'ds/e1-1/12@gw', callId: NUMBER }]);
  bench.advance(2000);
  expect([bench.said(), bench.events()]).toMatchObject([['REL 2 47'], [{ is: 'failed', cause: 47 }]]);
});

test("a circuit's next call waits until the last one's connections are deleted", () => {
  const bench = new Scripted(trunk);
  bench.hear(2, iam());
  bench.serve();
  bench.hear(2, 'RSC');
  bench.hear(2, iam());
  const [deletion, ...others] = bench.commands();
  expect([deletion.verb, others]).toEqual(['DLCX', []]);
  bench.answer(deletion);
  expect(verbs(bench.serve())).toEqual(['CRCX']);
  expect(bench.events().map(({ is }) => is)).toEqual(['seized', 'released', 'seized']);
});

test('a join that no path follows is forgotten', () => {
  const bench = new Scripted();
  bench.device('join', { bearer: 1, call: 2 });
  expect(bench.leftovers()).toHaveLength(2);
  bench.advance(180_000);
  expect(bench.leftovers()).toEqual([]);
});

test('a configuration may not give one endpoint two uses, or name a gateway that it lacks', () => {
  expect(() => new Scripted({ bsc: { circuitEndpoints: { gateway: 'mgw' } } })).toThrow(/endpoint range 1-2/);
  expect(() => new Scripted({ bsc: { circuitEndpoints: { gateway: 'other' } } })).toThrow(/one of mediaGateways/);
});

test('a connection with no far address names its own codec, and toward an RNC is in loopback', () => {
  const bench = new Scripted();
  const modes = () =>
    bench.serve().map(({ verb, mode, localConnectionOptions }) => [verb, mode, localConnectionOptions]);
  prepare(bench, 'rnc');
  expect(modes()).toEqual([
    ['CRCX', 'recvonly', 'p:20, a:AMR'],
    ['CRCX', 'loopback', 'p:20, a:VND.3GPP.IUFP'],
  ]);
  bench.device('set', { leg: LEG });
  bench.device('join', { bearer: 1 });
  bench.serve();
  bench.device('set', { leg: LEG + 1 });
  expect(modes()).toEqual([['MDCX', 'recvonly', 'p:20, a:AMR']]);
});
