// The invokes that baton makes: their ids, and the timer of a request (Q.774 §3.2.1.1).
import type { MapDialogue, MapError, Radio } from '@baton/contracts';
import { type OperationName, OPERATIONS } from '@baton/protocols/map';
import type { Turn } from './turn.ts';

export const REQUEST_TIMER = 'request';
const MAX_SETTLED = 4;

export const TIMERS = { s: 'mapShort', m: 'mapMedium', l: 'mapLong' } as const;

/** Ids go round from -128 to 127, past those that are open or may yet be answered. */
function nextInvokeId(dialogue: MapDialogue): number {
  const { ownRequest, anchor, endSignal, settled } = dialogue;
  let id = dialogue.lastInvokeId;
  do id = id === 127 ? -128 : id + 1;
  while (id === ownRequest?.invokeId || (!anchor && id === endSignal) || settled.includes(id));
  return (dialogue.lastInvokeId = id);
}

export function invoke(turn: Turn, operation: OperationName, parameter: Buffer | undefined): number {
  const invokeId = nextInvokeId(turn.dialogue);
  turn.outgoing.push({ type: 'invoke', invokeId, operationCode: OPERATIONS[operation].code, parameter });
  return invokeId;
}

/** Invokes this role's request, in place of any that is open. */
export function invokeRequest(turn: Turn, protocol: Radio, parameter: Buffer): void {
  const { step, dialogue } = turn;
  const operation = turn.requestOf(dialogue.anchor);
  settleRequest(turn);
  dialogue.ownRequest = { invokeId: invoke(turn, operation, parameter), protocol, numbers: [] };
  step.start(REQUEST_TIMER, step.config.timers[TIMERS[OPERATIONS[operation].timer]]);
  step.span(`MAP ${operation}`, { neighbour: dialogue.peer, version: dialogue.version });
}

export function settleRequest({ step, dialogue }: Turn): void {
  if (!dialogue.ownRequest) return;
  if (dialogue.settled.push(dialogue.ownRequest.invokeId) > MAX_SETTLED) dialogue.settled.shift();
  dialogue.ownRequest = undefined;
  step.stop(REQUEST_TIMER);
}

export function failRequest(turn: Turn, error: MapError): void {
  settleRequest(turn);
  turn.step.span(`MAP ${turn.requestOf(turn.dialogue.anchor)} failure`, { error });
  turn.tell({ $case: 'refused', value: error });
}
