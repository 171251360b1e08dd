// 48.008 §3.1.9.1: the BSS holds a circuit until it has cleared. Given out sooner, it could be refused as allocated.
import { circuitGroups, groupKey, type RadioCircuit, type Step } from '@baton/contracts';
import type { Context } from './context.ts';

export function freeCircuit(step: Step, { pointCode, cic }: RadioCircuit): void {
  step.send(circuitGroups, groupKey(pointCode), { body: { $case: 'idle', value: cic } });
}

/** A connection that goes on has been assigned something else, and has no use for the circuit. */
export function vacate(context: Context, circuit: RadioCircuit): void {
  const { connection, step } = context;
  if (connection.state !== 'clearing' && connection.state !== 'releasing') return freeCircuit(step, circuit);
  connection.vacated.push(circuit.cic);
  context.changed = true;
}

export function freeVacated({ connection, step }: Context): void {
  for (const cic of connection.vacated.splice(0)) freeCircuit(step, { pointCode: connection.pointCode, cic });
}
