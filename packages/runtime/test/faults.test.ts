import { expect, test } from 'vitest';
import { seededRandom } from '../src/testing.ts';
import { back, backService, front, frontService, json } from './actors.ts';
import { byKey, range, VirtualWorld } from './worlds.ts';

const KEYS = 24;

async function twoOwners(store = {}) {
  const world = new VirtualWorld({ store });
  const edge = await world.deploy();
  world.listen(edge, { a: 0, timers: 0 });
  const second = await world.start([backService]);
  await world.sleep(1000);
  return { world, edge, second, node: world.nodes.get(second) };
}

/** Steady traffic while replicas die, freeze, stop, join and lose the store or the bus, all by the seed. */
async function storm(seed, store) {
  const world = new VirtualWorld({ store, seed });
  const random = seededRandom(seed + 1000);
  const pick = (items) => items[random(1)[0] % items.length];
  const edge = await world.deploy();
  world.listen(edge, { a: 0, timers: 0 });
  const workers = world.replicas.filter((replica) => replica !== edge);
  const later = (run) => world.clock.after(pick([3, 40, 500, 900, 1500]), run);
  const nodeOf = (replica) => world.nodes.get(replica);
  const retire = () => workers.splice(workers.indexOf(pick(workers)), 1)[0];
  const join = async () =>
    workers.push(await world.start(pick([[frontService], [backService], [frontService, backService]])));
  const faults = [
    () => (nodeOf(retire()).kill(), join()),
    () => (void retire().stop(), join()),
    () => workers.length < 5 && join(),
    (node = nodeOf(pick(workers))) => (node.freeze(), later(() => node.thaw())),
    (node = nodeOf(pick([edge, ...workers]))) => (node.cutStore(true), later(() => node.cutStore(false))),
    (node = nodeOf(pick([edge, ...workers]))) => (node.cutBus(true), later(() => node.cutBus(false))),
  ];
  const rounds = 150;
  for (const n of range(rounds)) {
    for (const key of range(KEYS)) {
      const timer = n % 10 === 0 ? { timer: `t${n}`, ms: 200 } : {};
      edge.inject(front, key, { to: (key * 5 + 1) % KEYS, route: 'a', n, ...timer });
    }
    await world.sleep(pick([0.3, 1, 2, 20, 60]));
    if (n % 6 === 0) await pick(faults)();
  }
  await world.start([frontService, backService]);
  await world.sleep(5000);
  return { world, rounds };
}

test.each(range(Number(process.env.SEEDS ?? 12)).map((seed) => [seed, seed % 3 === 2 ? 4 : 1]))(
  'nothing is lost, repeated or reordered, and timers fire once (seed %i, %i shards)',
  async (seed, shards) => {
    const { world, rounds } = await storm(seed, { shards });
    const messages = world.heard.filter(({ route }) => route === 'a');
    const timers = world.heard.filter(({ route }) => route === 'timers');
    expect(byKey(messages)).toEqual(Object.fromEntries(range(KEYS).map((key) => [key, range(rounds)])));
    expect(messages.filter(({ n, relayed, count }) => relayed !== n + 1 || count !== n + 1)).toEqual([]);
    expect(new Set(timers.map(({ key, timer }) => key + timer)).size).toBe(timers.length);
    expect(timers).toHaveLength((KEYS * rounds) / 10);
    expect(world.store.leftovers()).toHaveLength(2 * KEYS);
  },
);

test('a seed replays exactly', async () => {
  const [one, two] = [await storm(5, {}), await storm(5, {})];
  expect([one.world.heard, one.world.logs]).toEqual([two.world.heard, two.world.logs]);
  expect(one.world.logs.length).toBeGreaterThan(0);
});

test('the lanes of a killed replica are served again within a second', async () => {
  const { world, edge, node } = await twoOwners();
  node.kill();
  const since = world.clock.now();
  for (const key of range(64)) edge.inject(back, key, { route: 'a' });
  await world.hear(64);
  expect(world.clock.now() - since).toSatisfy((ms) => ms > 400 && ms < 800);
});

test.each([
  [true, 1, 64],
  [false, 0, 96],
])(
  'with the fence %s, an owner that thaws is refused %i times and 64 timers fire %i times',
  async (fence, refused, fired) => {
    const { world, edge, node } = await twoOwners();
    world.store.fence = fence;
    for (const key of range(64)) edge.inject(back, key, { timer: 'last', ms: 1000 });
    await world.sleep(50);
    node.freeze();
    await world.sleep(1500);
    node.thaw();
    await world.sleep(500);
    expect(await world.metric('baton_commit_refusals_total{reason="fenced"}')).toBe(refused);
    expect(world.heard).toHaveLength(fired);
  },
);

test.each([1, 4])('a rollback takes records and messages back together (%i shards)', async (shards) => {
  const { world, edge } = await twoOwners({ shards });
  let undone = 0;
  for (const n of range(300)) {
    for (const key of range(8)) edge.inject(front, key, { to: 40 - key * 5, route: 'a', n });
    await world.sleep(1 + (n % 3));
    if (n % 37 === 36) undone += world.store.rollBack(30);
  }
  await world.sleep(2000);
  expect(undone).toBeGreaterThan(0);
  expect(await world.metric('baton_store_reloads_total')).toBeGreaterThan(8);
  // What came from outside in the lost time is lost. Whatever the first record has counted arrives exactly once.
  for (const key of range(8)) {
    const { state } = await world.wait(edge.read(front, json, key));
    const expected = range(state.count).map((n) => n + 1);
    expect(byKey(world.heard, 'relayed')[40 - key * 5]).toEqual(expected);
    expect(byKey(world.heard, 'count')[40 - key * 5]).toEqual(expected);
  }
});

test('an entry that came over the bus and was then rolled back is not committed', async () => {
  const { world, edge, second, node } = await twoOwners({ waits: false, maxDelayMs: 0.1 });
  await world.sleep(70);
  node.freeze();
  for (const key of range(64)) edge.inject(back, key, { keep: 'never' });
  await world.sleep(5);
  world.store.rollBack(6);
  node.thaw();
  await world.sleep(1000);
  expect(await world.metric('baton_commit_refusals_total{reason="rolled_back"}', [second])).toBe(1);
  expect(world.store.leftovers()).toEqual([]);
});

test("a dead port's messages go to another replica's, in order", async () => {
  const { world, edge, second, node } = await twoOwners();
  world.listen(second, { b: 0 }, 'dead');
  world.listen(edge, { b: 1 }, 'spare');
  await world.sleep(20);
  node.kill();
  for (const n of range(50)) {
    edge.inject(back, 0, { route: 'b', n });
    await world.sleep(20);
  }
  expect(byKey(world.heard)).toEqual({ 0: range(50) });
});

test('while the store is away, one line says so, injected messages wait up to a bound, and pressure rises', async () => {
  const { world, edge } = await twoOwners();
  world.nodes.get(edge).cutStore(true);
  const taken = range(50_010).filter(() => edge.inject(front, 1, { end: true })).length;
  await world.sleep(2000);
  expect([taken, edge.unready()]).toEqual([50_000, 'cannot use Redis at memory: the connection was lost']);
  expect(edge.pressure).toBeGreaterThan(1);
  expect(world.logs.filter(({ level }) => level === 'error')).toHaveLength(1);
  world.nodes.get(edge).cutStore(false);
  await world.until(
    async () => (await edge.read(back, json, 1)) === undefined && (await world.metric('test_seen')) === taken,
  );
  await world.sleep(1000);
  expect([edge.unready(), edge.pressure]).toEqual([undefined, 0]);
});

test('an edge sees the pressure of a replica whose queue stands, but not that of a pause', async () => {
  const { world, edge, node } = await twoOwners();
  const offer = async (pauseMs, runMs, times) => {
    let highest = 0;
    for (let i = 0; i < times; i++) {
      node.freeze();
      for (const key of range(1200)) edge.inject(back, 63 - (key % 8), {});
      await world.sleep(pauseMs);
      node.thaw();
      await world.sleep(runMs);
      highest = Math.max(highest, edge.pressure);
    }
    return highest;
  };
  expect(await offer(300, 200, 3)).toBeLessThan(1);
  expect(await offer(200, 0.2, 12)).toBeGreaterThan(1);
});

test('a replica that is alone takes a message and sends what follows in one commit', async () => {
  const world = new VirtualWorld({ store: {}, together: true });
  const edge = await world.deploy();
  world.listen(edge, { a: 0 });
  await world.sleep(1000);
  const before = await world.metric('baton_commits_total');
  edge.inject(front, 1, { to: 2, route: 'a' });
  await world.hear(1);
  expect(await world.metric('baton_commits_total')).toBe(before + 1);
});

test.each(range(4))('it keeps the order while its port, the store and others come and go (seed %i)', async (seed) => {
  const world = new VirtualWorld({ store: { shards: seed % 4 === 3 ? 4 : 1 }, together: true, seed });
  const random = seededRandom(seed + 1000);
  const pick = (items) => items[random(1)[0] % items.length];
  const edge = await world.deploy();
  const port = world.listen(edge, { a: 0 });
  const node = world.nodes.get(edge);
  const faults = [
    () => (port.pause(true), () => port.pause(false)),
    () => (port.serve(new Map()), () => port.serve(new Map([['a', 0]]))),
    () => (node.cutStore(true), () => node.cutStore(false)),
    () => world.start([backService]).then((other) => () => void other.stop()),
  ];
  const rounds = 200;
  // So that what waited is more than one commit takes.
  const padding = 'x'.repeat(20_000);
  let mend;
  for (const n of range(rounds)) {
    if (n % 10 === 0) mend = await pick(faults)();
    if (n % 10 === 4) mend();
    for (const key of range(4)) edge.inject(front, key, { to: key, route: 'a', n, padding });
    await world.sleep(pick([0.1, 0.3, 1, 2, 30]));
  }
  await world.sleep(2000);
  expect(byKey(world.heard)).toEqual(Object.fromEntries(range(4).map((key) => [key, range(rounds)])));
});
