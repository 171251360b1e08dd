import { Harness } from '@baton/runtime/testing';
import { expect, it } from 'vitest';
import { interworking } from '../src/index.ts';
import { Bench } from './bsc.ts';

/** Has two references in each of the 64 lanes. */
function cramped(actor) {
  const narrowed = (step) => ({
    get: (_, name) => (name === 'freeKey' ? (of) => step.freeKey(of, 128) : (step[name]?.bind?.(step) ?? step[name])),
  });
  return { ...actor, receive: (state, message, step) => actor.receive(state, message, new Proxy({}, narrowed(step))) };
}

it('skips the local references that are in use, and refuses a connection when none is free', () => {
  const b = new Bench();
  const service = { ...interworking, actors: interworking.actors.map(cramped) };
  b.h = new Harness({ services: [service], config: b.h.config });
  const open = (leg) => {
    b.leg = leg;
    b.open();
    return b.wire()[0]?.sourceLocalReference;
  };
  expect([open(65), open(129), open(193), b.told()]).toEqual([
    expect.any(Number),
    expect.any(Number),
    undefined,
    ['request not sent'],
  ]);
  const freed = b.ours;
  b.sccp('CREF');
  expect(open(257)).toBe(freed);
});
