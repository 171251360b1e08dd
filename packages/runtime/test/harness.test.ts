import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { laneOf } from '../src/index.ts';
import { Harness, seededRandom, VirtualClock } from '../src/testing.ts';
import { back, backService, chore, diary, front, frontService, json, relay, seen, tally, wire } from './actors.ts';

const both = () => new Harness({ services: [frontService, backService], config: {} });
const HOUR = 3_600_000;

test('a chain of messages runs to its end, and its outputs can be read', () => {
  const harness = both();
  harness.inject(front, 7, { route: 'a', n: 1, chore: 'sweep', note: 'dear diary', log: 'hello' });
  expect(harness.emitted(wire)).toEqual([{ route: 'a', message: { key: 7, n: 1, relayed: 1, count: 1 } }]);
  expect(harness.performed(chore)).toEqual(['sweep']);
  expect(harness.noted(diary)).toEqual(['dear diary']);
  expect([harness.counted(seen, 'message'), harness.counted(seen, 'other')]).toEqual([1, 0]);
  expect(harness.logged).toEqual([{ level: 'warn', text: 'hello', fields: { n: 1 } }]);
  expect([harness.take(chore), harness.take(chore)]).toEqual([['sweep'], []]);
});

test('messages for a mailbox that is not hosted are kept, a broadcast once', () => {
  const harness = new Harness({ actors: [relay], config: {} });
  harness.inject(front, 'x', { n: 1, lost: undefined });
  harness.inject(front, 'x', { all: { n: 2 } });
  expect(harness.sent(back).map(({ key, message }) => [key, message])).toStrictEqual([
    ['x', { n: 1, relayed: 1 }],
    [undefined, { n: 2 }],
  ]);
});

test('a timer fires at its deadline, and ends with its record', () => {
  const harness = both();
  harness.inject(back, 1, { timer: 'last', ms: 38 * HOUR });
  harness.inject(back, 1, { timer: 'later', ms: 39 * HOUR });
  harness.advance(38 * HOUR - 1);
  expect(harness.record(tally, 1).deadlines.last).toBe(harness.now + 1);
  harness.advance(2 * HOUR);
  expect(harness.take(wire)).toEqual([{ key: 1, timer: 'last' }]);
  expect(harness.leftovers()).toEqual([]);
});

test('free keys stay in the lane, go round, and run out', () => {
  const harness = both();
  const allocate = () => (harness.inject(back, 1029, { allocate: 140 }), harness.take(wire)[0].key);
  expect([allocate(), allocate()]).toEqual([5, 69]);
  harness.inject(back, 5, { end: true });
  expect([allocate(), allocate(), allocate()]).toEqual([133, 5, undefined]);
  expect(laneOf(1029)).toBe(5);
});

test.each([
  ['broken', () => JSON.parse('broken')],
  ['changed a message', (state, message) => void (message.n = 2)],
  ['called unchanged()', (state = { n: 0 }, message, step) => (step.unchanged(), state.n++, state)],
  ['has the labels [kind]', (state, message, step) => step.count(seen)],
  ['a key is a string or a whole number', (state, message, step) => step.send(back, -1, {})],
])('a handler that breaks a rule fails the test: %s', (text, receive) => {
  const harness = new Harness({ actors: [{ mailbox: front, record: json, receive }], config: {} });
  expect(() => [1, 1].forEach((n) => harness.inject(front, 1, { n }))).toThrow(text);
});

test('the virtual clock runs what was not cancelled, by deadline and then in order', async () => {
  const tasks = fc.array(fc.record({ delay: fc.nat(20), cancel: fc.boolean() }), { maxLength: 60 });
  const property = fc.property(tasks, (planned) => {
    const clock = new VirtualClock(0);
    const ran = [];
    const cancels = planned.map((task) => clock.after(task.delay, () => ran.push(task)));
    planned.forEach((task, i) => task.cancel && cancels[i]());
    clock.advance(20);
    const expected = planned.filter((task) => !task.cancel).sort((a, b) => a.delay - b.delay);
    return ran.length === expected.length && ran.every((task, i) => task === expected[i]);
  });
  await fc.assert(property, { seed: 1 });
});

test('a seed gives the same octets again, and another seed gives others', () => {
  expect(seededRandom(1)(9)).toEqual(seededRandom(1)(9));
  expect(seededRandom(1)(9)).not.toEqual(seededRandom(2)(9));
});
