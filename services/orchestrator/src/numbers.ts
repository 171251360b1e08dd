// Handover numbers: lent to a call at MSC-B, and dialled by MSC-A (03.09 §7.1).
import { type HandoverNumber, NUMBER_POOL_KEY, numberPool } from '@baton/contracts';
import type { Turn } from './turn.ts';

/** MSC-A may ask for a number before it names a bearer. */
const FIRST_BEARER = 1;

export function allocateNumbers(turn: Turn, bearers: number[]): void {
  const { call, step } = turn;
  releaseNumbers(turn);
  const awaited = bearers.length > 0 ? bearers : [FIRST_BEARER];
  const allocation = step.newId();
  call.allocation = { id: allocation, numbers: [], reported: false, awaited };
  const value = { allocation, call: turn.id, leg: call.anchor!.id, bearers: awaited, neighbour: call.anchor!.peer };
  step.send(numberPool, NUMBER_POOL_KEY, { body: { $case: 'allocate', value } });
}

export function releaseNumbers({ call, step }: Turn): void {
  if (!call.allocation) return;
  step.send(numberPool, NUMBER_POOL_KEY, { body: { $case: 'release', value: call.allocation.id } });
  call.allocation = undefined;
}

/** The numbers for MSC-A, which go with the first answer only. */
export function numbersToReport({ call: { allocation } }: Turn): HandoverNumber[] {
  if (!allocation || allocation.reported) return [];
  allocation.reported = true;
  return allocation.numbers.filter(({ bearer }) => allocation.awaited.includes(bearer));
}

/** No IAM will come for a bearer that the radio network refused. */
export function stopAwaiting({ call: { allocation } }: Turn, bearers: readonly number[]): void {
  if (allocation) allocation.awaited = allocation.awaited.filter((bearer) => !bearers.includes(bearer));
}

export const awaitsIam = ({ call }: Turn): boolean => (call.allocation?.awaited.length ?? 0) > 0;

/** The number for each bearer, or undefined if one has none. A lone handoverNumber names no bearer. */
export function numbersFor(bearers: readonly number[], given: readonly HandoverNumber[]): HandoverNumber[] | undefined {
  if (bearers.length === 1 && given.length === 1) return [{ bearer: bearers[0]!, digits: given[0]!.digits }];
  const numbers = given.filter(({ bearer }) => bearers.includes(bearer));
  return bearers.every((id) => numbers.some(({ bearer }) => bearer === id)) ? numbers : undefined;
}
