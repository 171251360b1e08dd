// Sending to the parties around a call.
import {
  anchoredCalls,
  type Cause,
  type Closure,
  connections,
  controlledCalls,
  type ControlEvent,
  dialogues,
  type Leg,
  type LegInput,
  type MapError,
  type RadioBody,
  type Signal,
  signalOf,
  type Step,
} from '@baton/contracts';
import type { Turn } from './turn.ts';

function toLeg({ step }: Turn, leg: Leg, body: LegInput['body']): void {
  step.send(leg.remote ? dialogues : connections, leg.id, { body, round: leg.round });
}

/** A leg's first signal opens it. */
export function signalLeg(turn: Turn, leg: Leg, signal: Signal): void {
  const { anchor } = turn.call;
  // A subsequent handover's target is a copy of the anchor leg.
  if (leg.id === anchor?.id && signal.message?.body?.$case === 'handoverRequest') {
    leg.round = anchor.round = (anchor.round ?? 0) + 1;
  }
  if (leg.open) return toLeg(turn, leg, { $case: 'signal', value: signal });
  leg.open = true;
  toLeg(turn, leg, { $case: 'open', value: { call: turn.id, peer: leg.peer, signal, radio: leg.protocol } });
}

/** Sends nothing to a leg that is gone. */
export function tellLeg(turn: Turn, leg: Leg | undefined, body: RadioBody): void {
  if (leg?.open) signalLeg(turn, leg, signalOf(body));
}

export function refuseLeg(turn: Turn, leg: Leg | undefined, error: MapError): void {
  if (leg?.open) toLeg(turn, leg, { $case: 'refuse', value: error });
}

export function closeLeg(turn: Turn, leg: Leg | undefined, cause: Cause, closure: Closure): void {
  if (!leg?.open) return;
  leg.open = false;
  toLeg(turn, leg, { $case: 'close', value: { cause, closure } });
}

export function tellControl(step: Step, body: ControlEvent['body']): void {
  const event = { call: step.key as number, body };
  if (step.config.anchor) step.send(anchoredCalls, step.key, { body: { $case: 'event', value: event } });
  else step.send(controlledCalls, step.key, { client: '', body: { $case: 'event', value: event } });
}
