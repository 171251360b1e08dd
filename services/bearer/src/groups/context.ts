import { type CircuitGroupRecord, circuitKey, type CircuitOrder_Kind, circuits, type Step } from '@baton/contracts';
import { withBit } from '../bits.ts';
import { Cause } from '../causes.ts';

/** The circuits toward one BSC or exchange, during a step. */
export interface Group {
  readonly record: CircuitGroupRecord;
  readonly step: Step;
  readonly pointCode: number;
}

export type CircuitSet = 'busy' | 'locallyBlocked' | 'remotelyBlocked' | 'hardwareBlocked';

export function mark({ record }: Group, set: CircuitSet, cics: readonly number[], on: boolean): void {
  for (const cic of cics) record[set] = withBit(record[set], cic, on);
}

export function order(
  { step, pointCode }: Group,
  cics: readonly number[],
  kind: CircuitOrder_Kind,
  path?: number,
): void {
  const value = { kind, path, cause: Cause.temporaryFailure };
  for (const cic of cics) step.send(circuits, circuitKey(pointCode, cic), { body: { $case: 'order', value } });
}
