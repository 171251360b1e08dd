import type { Config, Range } from '@baton/config';
import {
  type Actor,
  AllocateNumbers,
  type HandoverNumber,
  NumberPool,
  numberPool,
  type NumberPoolInput,
  type Step,
} from '@baton/contracts';
import { callLoan, clientLoan, loans } from './addresses.ts';
import { nextOutside, toggle } from './runs.ts';

/**
 * The pool goes round its numbers, and passes over the last few that came back until nothing else is free. That is
 * exactly least recently used for a small pool, and close to it for a large one at a fixed size of record.
 */
const RESTING = 32;

const valueOf = (digits: string): number => Number(`1${digits}`);
const digitsOf = (value: number): string => String(value).slice(1);

export const rangesOf = (config: Config): Range[] =>
  config.handoverNumbers
    .map(({ first, last }) => ({ first: valueOf(first), last: valueOf(last) }))
    .sort((a, b) => a.first - b.first);

function freshFrom(pool: NumberPool, ranges: Range[], from: number): number | undefined {
  for (const { first, last } of ranges) {
    let value = nextOutside(pool.lent, Math.max(first, from));
    while (pool.resting.includes(value)) value = nextOutside(pool.lent, value + 1);
    if (value <= last) return value;
  }
  return undefined;
}

/** One number for each bearer, or none. */
function take(pool: NumberPool, config: Config, bearers: number[]): HandoverNumber[] {
  const ranges = rangesOf(config);
  const resting = pool.resting.filter((value) => ranges.some(({ first, last }) => first <= value && value <= last));
  const taken: number[] = [];
  let { cursor } = pool;
  while (taken.length < bearers.length) {
    const fresh = freshFrom(pool, ranges, cursor + 1) ?? freshFrom(pool, ranges, 0);
    const value = fresh ?? resting.shift();
    if (value === undefined) {
      for (const each of taken) toggle(pool.lent, each);
      return [];
    }
    cursor = value;
    toggle(pool.lent, value);
    taken.push(value);
  }
  pool.cursor = cursor;
  pool.resting = resting;
  return taken.map((value, i) => ({ bearer: bearers[i]!, digits: digitsOf(value) }));
}

/** The loan's record knows whether the request is a repeat, and gives the numbers back if so. */
function offer(pool: NumberPool, step: Step, loan: string, request: AllocateNumbers, replyTo?: string): void {
  const numbers = take(pool, step.config, request.bearers);
  step.send(loans, loan, { body: { $case: 'offer', value: { request, numbers, replyTo } } });
}

/** Knows only which numbers are out. Who has them is in records of their own, so that each write stays small. */
export const poolActor: Actor<NumberPool, NumberPoolInput> = {
  mailbox: numberPool,
  record: NumberPool,
  shared: true,
  receive(state, { body }, step) {
    const pool = state ?? NumberPool.create();
    switch (body?.$case) {
      case 'allocate':
        offer(pool, step, callLoan(body.value.allocation), body.value);
        break;
      case 'release':
        step.send(loans, callLoan(body.value), { body: { $case: 'end', value: '' } });
        step.unchanged();
        return state;
      case 'order': {
        const { requestId, count, replyTo } = body.value;
        const bearers = Array.from({ length: count }, (_, i) => i + 1);
        if (count > 0) offer(pool, step, clientLoan(requestId), AllocateNumbers.create({ bearers }), replyTo);
        else step.send(loans, clientLoan(requestId), { body: { $case: 'end', value: replyTo } });
        break;
      }
      case 'free': {
        const value = valueOf(body.value);
        if (nextOutside(pool.lent, value) === value) break;
        toggle(pool.lent, value);
        if (pool.resting.push(value) > RESTING) pool.resting.shift();
      }
    }
    if (pool.lent.length > 0) step.stop('forget');
    else if (pool.resting.length === 0) return undefined;
    // By then no late IAM is on its way for any number, so their order no longer matters.
    else step.start('forget', step.config.timers.handoverNumber);
    return pool;
  },
  expire: () => undefined,
};
