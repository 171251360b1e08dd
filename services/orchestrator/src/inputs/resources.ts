// Events of the handover device and of the VLR's number pool.
import {
  Causes,
  type CircuitSeized,
  Closure,
  type Leg,
  type NumbersAllocated,
  type PathEvent,
  type PathTrouble,
} from '@baton/contracts';
import { setback } from '../handover/setbacks.ts';
import { stopAwaiting } from '../numbers.ts';
import { acceptCircuits, addPaths, forgetPaths, NORMAL_UNSPECIFIED, toDevice } from '../paths.ts';
import type { Turn } from '../turn.ts';
import { loseBearers } from './serving.ts';

export function fromNumberPool(turn: Turn, { allocation, numbers }: NumbersAllocated): void {
  const { call } = turn;
  if (call.allocation?.id !== allocation) return;
  const incoming = call.attempt?.kind === 'incoming';
  if (numbers.length === 0) {
    call.allocation = undefined;
    return incoming ? turn.handover('TARGET-FAILED', { setback: setback('no-number') }) : turn.assignment('FAILED');
  }
  call.allocation.numbers = numbers;
  return incoming ? turn.handover('NUMBERS') : turn.assignment('NUMBERS');
}

function seized(turn: Turn, leg: number, { bearer, allocation }: CircuitSeized): void {
  const { call } = turn;
  if (call.allocation?.id !== allocation || !call.allocation.awaited.includes(bearer)) {
    // The IAM crossed the release of its number.
    return toDevice(turn, { $case: 'release', value: { leg, bearers: [bearer], cause: NORMAL_UNSPECIFIED } });
  }
  call.hasDevice = true;
  addPaths(call.anchor!, [bearer]);
  stopAwaiting(turn, [bearer]);
  call.allocation.numbers = call.allocation.numbers.filter((number) => number.bearer !== bearer);
  if (call.allocation.numbers.length === 0) call.allocation = undefined;
  // A mobile that is already here has nothing to wait for (03.09 §10).
  if (call.serving || call.attempt?.detected) acceptCircuits(turn, true);
  turn.handover('IAM');
  turn.assignment('IAM');
  turn.lifecycle('CIRCUIT-SEIZED');
}

function targetTrouble(turn: Turn, target: Leg, { reason, cause }: PathTrouble): void {
  turn.handover('TARGET-FAILED', {
    setback: target.remote ? setback('no-circuit', `${reason} (Q.850 cause ${cause})`) : setback('no-path', reason),
  });
}

/** 03.09 §8.2: a circuit that the far end releases takes its bearer along, and the last one the call. */
function servingReleased(turn: Turn, serving: Leg, { bearer, reason }: PathTrouble): void {
  const cause = Causes.noTerrestrialResource;
  if (turn.call.assignment?.newPaths.includes(bearer))
    return turn.assignment('FAILED', { setback: setback('no-path') });
  if (serving.paths.length > 0) return loseBearers(turn, { bearers: [{ id: bearer, cause }] });
  turn.lifecycle('SERVING-LOST', {
    ending: { cause: Causes.equipmentFailure, closure: Closure.NETWORK_PATH_RELEASE, reason },
  });
}

export function fromDevice(turn: Turn, { leg: id, body }: PathEvent): void {
  const { anchor, serving, attempt } = turn.call;
  if (body?.$case === 'seized') return seized(turn, id, body.value);
  const leg = id === anchor?.id ? anchor : id === serving?.id ? serving : attempt?.target;
  if (leg?.id !== id) return;
  switch (body?.$case) {
    case 'ready':
      return leg === serving ? turn.assignment('PATHS-READY', body.value) : turn.handover('PATHS-READY', body.value);
    case 'answered':
      if (leg === serving) turn.assignment('ANSWERED');
      return;
    case 'failed':
      return leg === serving
        ? turn.assignment('FAILED', { setback: setback('no-path') })
        : targetTrouble(turn, leg, body.value);
    case 'released':
      if (!leg.paths.includes(body.value.bearer)) return;
      forgetPaths(leg, [body.value.bearer]);
      if (leg === serving) return servingReleased(turn, leg, body.value);
      if (leg !== anchor) return targetTrouble(turn, leg, body.value);
      if (leg.paths.length === 0) turn.lifecycle('CIRCUITS-RELEASED');
  }
}
