// What a service may rely on, whatever the store.
import { afterEach, beforeEach, expect, test } from 'vitest';
import { laneOf, outlet } from '../src/index.ts';
import { answers, back, backService, chore, diary, front, frontService, json, wire } from './actors.ts';
import { byKey, collect, range } from './worlds.ts';

const ask = (world, edge, key, rest) => world.wait(edge.ask(back, key, answers, (replyTo) => ({ replyTo, ...rest })));

export function contract(create) {
  let world;
  beforeEach(() => void (world = create()));
  afterEach(() => world.stop());

  test('messages arrive once and in order, within a lane and between lanes', async () => {
    const edge = await world.deploy();
    world.listen(edge, { a: 0 });
    const keys = [0, 63, 2 ** 40 + 1, 'text', '7', 'ünï😀'];
    for (const n of range(600)) edge.inject(front, `from${n % 6}`, { to: keys[n % 6], route: 'a', n: (n / 6) | 0 });
    await world.hear(600);
    expect(byKey(world.heard)).toEqual(Object.fromEntries(keys.map((key) => [key, range(100)])));
    expect(world.heard.every(({ key, lane }) => keys.includes(key) && lane === laneOf(key))).toBe(true);
  });

  test('any edge reads committed records with their deadlines, and an ended one is gone', async () => {
    const edge = await world.deploy();
    const since = world.clock.now();
    await ask(world, edge, 'k', { timer: 'slow', ms: 60_000, keep: 'é' });
    await ask(world, edge, 9);
    const { state, deadlines } = await world.wait(edge.read(back, json, 'k'));
    expect(state).toEqual({ count: 1, kept: 'é' });
    expect(deadlines.slow - 60_000).toSatisfy((at) => at >= since && at <= world.clock.now());
    await ask(world, edge, 'k', { end: true });
    expect(await world.wait(edge.read(back, json, 'k'))).toBeUndefined();
    expect(await world.wait(collect(edge.scan(back, json)))).toEqual([{ key: 9, state: { count: 1 }, deadlines: {} }]);
  });

  test('timers fire once and in order; a stopped one, or that of an ended record, never', async () => {
    const edge = await world.deploy();
    world.listen(edge, { timers: 0 });
    const starts = [{ timer: 'last', ms: 90 }, { timer: 'first', ms: 30 }, { timer: 'no', ms: 60 }, { stop: 'no' }];
    for (const message of starts) edge.inject(back, 1, message);
    for (const message of [{ timer: 'no', ms: 30 }, { end: true }, {}]) edge.inject(back, 2, message);
    await world.hear(2);
    expect(world.heard.map(({ timer }) => timer)).toEqual(['first', 'last']);
    expect(await world.metric('baton_timer_lateness_seconds_count')).toBe(2);
  });

  test('a handler that throws keeps its record and outputs, and is counted', async () => {
    const edge = await world.deploy();
    await ask(world, edge, 1);
    expect(await ask(world, edge, 1, { fail: 'boom' })).toMatchObject({ count: 2 });
    expect(await ask(world, edge, 1)).toMatchObject({ count: 3 });
    expect(await world.metric('baton_faults_total{service="back"}')).toBe(1);
    expect(world.logs).toContainEqual(expect.objectContaining({ key: 1, error: expect.stringContaining('boom') }));
  });

  test('a broadcast reaches every record once, before what follows it', async () => {
    const edge = await world.deploy();
    world.listen(edge, { a: 0 });
    for (const key of range(100)) edge.inject(back, key, {});
    await world.until(async () => (await collect(edge.scan(back, json))).length === 100);
    edge.inject(front, 5, { all: { route: 'a', n: 0 } });
    edge.inject(front, 5, { route: 'a', n: 1 });
    await world.hear(101);
    expect(byKey(world.heard)).toEqual(Object.fromEntries(range(100).map((key) => [key, key === 5 ? [0, 1] : [0]])));
  });

  test('ids are unique and in the lane of their step', async () => {
    const edge = await world.deploy();
    const ids = [];
    for (const key of [3, 3, 67, 4]) ids.push((await ask(world, edge, key)).id);
    expect(ids.map(laneOf)).toEqual([3, 3, 3, 4]);
    expect(new Set(ids).size).toBe(4);
  });

  test('a question that nobody answers fails after the time to live of its outlet', async () => {
    const edge = await world.deploy();
    const asked = edge.ask(back, 1, outlet('hasty', json, 30), () => ({}));
    await expect(world.wait(asked)).rejects.toThrow('no answer on hasty within 30 ms');
  });

  test('an emission waits for a port, and a paused port leaves it waiting', async () => {
    const edge = await world.deploy();
    for (const n of range(3)) await ask(world, edge, 1, { route: 'late', n });
    expect(edge.isServed(wire, 'late')).toBe(false);
    const port = world.listen(edge, { late: 0 });
    expect(edge.isServed(wire, 'late')).toBe(true);
    await world.hear(3);
    port.pause(true);
    for (const n of [3, 4]) await ask(world, edge, 1, { route: 'late', n });
    expect(world.heard).toHaveLength(3);
    port.pause(false);
    await world.hear(5);
    expect(byKey(world.heard)).toEqual({ 1: range(5) });
  });

  test('an emission that finds no port in time is dropped and counted', async () => {
    const brief = outlet('brief', json, 20);
    const actor = { mailbox: front, receive: (state, message, step) => step.emit(brief, 'nowhere', message) };
    const replica = await world.start([{ name: 'front', actors: [actor] }]);
    for (const n of range(3)) replica.inject(front, n, { n });
    await world.until(async () => (await world.metric('baton_dropped_messages_total{reason="expired"}')) === 3);
  });

  test('the best ports share a route by lane, and what a closed one left goes on in order', async () => {
    const edge = await world.deploy();
    const [one, two] = [world.listen(edge, { a: 1 }, 'one'), world.listen(edge, { a: 1 }, 'two')];
    world.listen(edge, { a: 2 }, 'spare');
    for (const key of [0, 1]) await ask(world, edge, key, { route: 'a', n: 0 });
    await world.hear(2);
    expect(world.heard.map(({ port }) => port).sort()).toEqual(['one', 'two']);
    for (const port of [one, two]) port.pause(true);
    for (const n of [1, 2]) for (const key of [0, 1]) await ask(world, edge, key, { route: 'a', n });
    for (const port of [one, two]) await world.wait(port.close());
    await world.hear(6);
    expect(world.heard.slice(2).map(({ port }) => port)).toEqual(range(4).map(() => 'spare'));
    expect(byKey(world.heard)).toEqual({ 0: range(3), 1: range(3) });
  });

  test('an effect is performed after its commit, by the service that asked for it', async () => {
    const seen = [];
    const attach = (edge) => edge.onEffect(chore, (what) => seen.push([what, edge.read(back, json, 1)]));
    const replica = await world.start([{ ...backService, attach }]);
    replica.inject(back, 1, { chore: 'sweep' });
    await world.until(() => seen.length > 0);
    expect([seen[0][0], await world.wait(seen[0][1])]).toMatchObject(['sweep', { state: { count: 1 } }]);
  });

  test('a journal can be followed and recalled, within its limits', async () => {
    const config = { entries: 40, maxAgeMs: 60_000 };
    const edge = await world.deploy({ config, journalLimits: (journal, limits) => limits });
    const followed = [];
    edge.follow(diary, ({ entry }) => followed.push(entry));
    await ask(world, edge, 2, { note: 'other lane' });
    await world.sleep(2);
    expect([await world.wait(edge.recall(diary, 2)), await world.wait(edge.recall(diary, 1))]).toMatchObject([
      [{ entry: 'other lane' }],
      [],
    ]);
    for (const n of range(70)) edge.inject(front, 1, { note: `${n}`, trace: true });
    await world.until(() => followed.length === 71);
    const recalled = await world.wait(edge.recall(diary, 1));
    // Each of a cluster's eight shards keeps its share.
    expect([40, 10, 5]).toContain(recalled.length);
    expect(recalled.map(({ entry }) => entry)).toEqual(range(70).slice(-recalled.length).map(String));
    expect(recalled[1].traceId).toMatch(/^[0-9a-f]{32}$/);
    edge.reload({ ...config, maxAgeMs: 1 });
    await world.sleep(5);
    expect(await world.wait(edge.recall(diary))).toEqual([]);
  });

  test('one trace holds the steps of all services, a timer and the delivery', async () => {
    const edge = await world.deploy();
    world.listen(edge, { timers: 0 });
    const [traceId, parentId] = ['ab'.repeat(16), 'cd'.repeat(8)];
    edge.inject(front, 1, { trace: true, parent: `00-${traceId}-${parentId}-01`, timer: 'soon', ms: 5 });
    await world.hear(1);
    edge.inject(back, 1, { finish: 'failed' });
    await world.until(() => world.spans.length === 4);
    const named = Object.fromEntries(world.spans.map((span) => [span.name, span]));
    const child = { traceId, parentId: named.whole.spanId };
    expect(named).toMatchObject({
      whole: { traceId, parentId, failed: true, attributes: { 'baton.service': 'back', cause: 'none' } },
      relay: { ...child, attributes: { 'baton.service': 'front' } },
      expiry: child,
      'deliver wire': child,
    });
  });

  test('replicas list their lanes and what they announce', async () => {
    const edge = await world.deploy();
    edge.announce('links', { up: 2 });
    const own = async () => (await edge.replicas()).find(({ id }) => id === edge.replica);
    await world.until(async () => (await own()).announced.links?.up === 2);
    const all = await world.wait(edge.replicas());
    expect(Object.assign({}, ...all.map(({ lanes }) => lanes))).toEqual({ front: 64, back: 64 });
  });
}

/** What holds where replicas share a store. */
export function sharedContract(create) {
  let world;
  beforeEach(() => void (world = create()));
  afterEach(() => world.stop());
  const shares = async (edge) => (await edge.replicas()).flatMap(({ lanes }) => lanes.back ?? []).sort((a, b) => a - b);

  test('replicas share lanes evenly as they join and leave, and no message is lost, repeated or reordered', async () => {
    const edge = await world.deploy();
    world.listen(edge, { a: 0 });
    let rounds = 0;
    const sharedAs = (expected) =>
      world.until(async () => {
        for (const key of range(64)) edge.inject(front, key, { to: (key * 7) % 64, route: 'a', n: rounds });
        rounds++;
        return String(await shares(edge)) === expected;
      });
    const second = await world.start([frontService, backService]);
    await sharedAs('32,32');
    await world.start([backService]);
    await sharedAs('21,21,22');
    const stopped = second.stop();
    await sharedAs('32,32');
    await world.wait(stopped);
    await world.hear(64 * rounds);
    expect(byKey(world.heard)).toEqual(Object.fromEntries(range(64).map((key) => [key, range(rounds)])));
    expect(byKey(world.heard, 'count')).toEqual(
      Object.fromEntries(range(64).map((key) => [key, range(rounds).map((n) => n + 1)])),
    );
  });

  test('messages and timers that fell due with no owner are handled by the next one', async () => {
    const edge = await world.start([]);
    world.listen(edge, { a: 0, timers: 0 });
    const first = await world.start([backService]);
    for (const key of range(600)) edge.inject(back, 64 * key, { route: 'a' });
    await ask(world, edge, 0, { timer: 'last', ms: 300 });
    await world.wait(first.stop());
    edge.inject(back, 64 * 599, { route: 'a' });
    await world.sleep(310);
    expect(world.heard).toHaveLength(600);
    await world.start([backService]);
    await world.hear(602);
    expect(world.heard.slice(600)).toMatchObject([
      { key: 64 * 599, count: 2 },
      { key: 0, timer: 'last' },
    ]);
  });

  test('a new owner goes on allocating keys where the last one stopped, and passes over those in use', async () => {
    const edge = await world.start([]);
    world.listen(edge, { keys: 0 });
    const first = await world.start([backService]);
    const allocate = async () => {
      edge.inject(back, 1025, { allocate: 200 });
      await world.hear(1);
      return world.heard.pop().key;
    };
    expect([await allocate(), await allocate(), await allocate()]).toEqual([1, 65, 129]);
    await ask(world, edge, 65, { end: true });
    await world.wait(first.stop());
    await world.start([backService]);
    expect([await allocate(), await allocate(), await allocate()]).toEqual([193, 65, undefined]);
  });

  test('a route is served by the ports of any replica, until they go', async () => {
    const [one, two] = [await world.start([]), await world.start([])];
    world.listen(one, { a: 0 });
    await world.until(() => two.isServed(wire, 'a'));
    await world.wait(one.stop());
    await world.until(() => !two.isServed(wire, 'a'));
  });

  test('a replica that stops first commits what was injected', async () => {
    const edge = await world.deploy();
    const other = await world.start([]);
    world.listen(edge, { a: 0 });
    for (const n of range(2500)) other.inject(front, 1, { route: 'a', n });
    await world.wait(other.stop());
    await world.hear(2500);
    expect(byKey(world.heard)).toEqual({ 1: range(2500) });
  });
}
