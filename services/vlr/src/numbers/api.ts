import { type Edge, lentNumbers, NUMBER_POOL_KEY, NumberHolder, NumberPool, numberPool } from '@baton/contracts';
import { CLIENT_PREFIX, NUMBER_EVENTS, numberEvents, numberReplies, numbersGauge } from './addresses.ts';
import { rangesOf } from './pool.ts';
import { countWithin } from './runs.ts';

/** The most bearers of a multicall (23.135). */
const MAX_COUNT = 7;
const MAX_REQUEST_ID = 128;

async function order(edge: Edge, requestId: string, count: number): Promise<string[]> {
  if (requestId.length === 0 || requestId.length > MAX_REQUEST_ID) {
    throw new RangeError(`a request id has 1 to ${MAX_REQUEST_ID} characters`);
  }
  const { numbers } = await edge.ask(numberPool, NUMBER_POOL_KEY, numberReplies, (replyTo) => ({
    body: { $case: 'order' as const, value: { requestId, count, replyTo } },
  }));
  return numbers.map(({ digits }) => digits);
}

/**
 * Lends numbers until they are released or the `handoverNumber` timer ends; until then the same request id gives the
 * same numbers. Empty when too few are free. Rejects with a RangeError for a bad argument.
 */
export async function allocateNumbers(edge: Edge, requestId: string, count = 1): Promise<string[]> {
  if (!Number.isInteger(count) || count < 1 || count > MAX_COUNT) throw new RangeError(`a count is 1 to ${MAX_COUNT}`);
  return order(edge, requestId, count);
}

/** Gives the numbers that it freed: none when it is a repeat. */
export const releaseNumbers = (edge: Edge, requestId: string): Promise<string[]> => order(edge, requestId, 0);

export type LentNumber = { digits: string } & ({ call: number; neighbour: string } | { requestId: string });

export async function listLentNumbers(edge: Edge): Promise<LentNumber[]> {
  const lent: LentNumber[] = [];
  for await (const { key, state } of edge.scan(lentNumbers, NumberHolder)) {
    const { loan, call, neighbour } = state;
    const holder = loan.startsWith(CLIENT_PREFIX)
      ? { requestId: loan.slice(CLIENT_PREFIX.length) }
      : { call, neighbour };
    lent.push({ digits: String(key), ...holder });
  }
  return lent.sort((a, b) => a.digits.localeCompare(b.digits));
}

/** `lent` includes numbers that a reload has since taken out of the ranges. */
export async function countNumbers(edge: Edge): Promise<{ lent: number; free: number }> {
  const runs = (await edge.read(numberPool, NumberPool, NUMBER_POOL_KEY))?.state.lent ?? [];
  let free = 0;
  for (const { first, last } of rangesOf(edge.config)) free += last - first + 1 - countWithin(runs, first, last);
  return { lent: countWithin(runs, 0, Infinity), free };
}

export function attachNumbers(edge: Edge): void {
  for (const event of NUMBER_EVENTS) edge.declare(numberEvents, event);
  edge.gauge(numbersGauge, async (set) => {
    for (const [state, count] of Object.entries(await countNumbers(edge))) set(count, state);
  });
}
