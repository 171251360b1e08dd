// The guards and actions of the dialogue's table that concern the transaction as a whole.
import { Closure, LegEnd, MapError } from '@baton/contracts';
import { type Abort, type Begin, type Continue, receiveTcap } from '@baton/protocols/tcap';
import { isOwnEndSignal, isOwnRequest } from './components.ts';
import { failRequest, settleRequest } from './invokes.ts';
import { refusedDialogues } from './measures.ts';
import { forgetOpening } from './openings.ts';
import { ABNORMAL_DIALOGUE, ABNORMAL_PORTION, describeAbort, OPERATION_FAILED, USER_ABORTS } from './pdus.ts';
import { drop, refuse, send } from './sending.ts';
import { allocateTransaction, freeTransaction } from './transactions.ts';
import type { Turn } from './turn.ts';

const MAX_HELD = 16;

/** The peer's first message gives its transaction id, and the address for all that follows. */
export function learnPeer({ dialogue, message, received }: Turn): void {
  // Copies, since a view would keep the whole message in memory for the length of the call.
  dialogue.remoteId = Buffer.from((message as Begin | Continue).otid);
  dialogue.address = received!.callingAddress && Buffer.from(received!.callingAddress);
  dialogue.opc = received!.opc;
}

export function takeTransactionId(turn: Turn): void {
  const { step, dialogue } = turn;
  if (dialogue.localId === 0) dialogue.localId = allocateTransaction(step);
  if (dialogue.localId === 0) turn.break('no transaction id is free');
}

export const hasCall = ({ dialogue }: Turn): boolean => dialogue.call !== 0;
export const wasRefused = ({ outgoing }: Turn): boolean => outgoing.length > 0;

export function endRefused(turn: Turn): void {
  turn.step.count(refusedDialogues, 'no-request');
  turn.end();
}

/** A TC-BEGIN with no request is accepted by an empty TC-CONTINUE, which lets the request follow. */
export function accept(turn: Turn): void {
  if (turn.dialogue.acceptanceOwed && turn.outcome === undefined) turn.flush();
}

export function hold(turn: Turn): void {
  const { held } = turn.dialogue;
  if (held.length < MAX_HELD) held.push(turn.signal!);
  else drop(turn, turn.signal!);
}

export function sendHeld(turn: Turn): void {
  const held = turn.dialogue.held.splice(0);
  for (let i = 1; i < held.length; i++) {
    send(turn, held[i]!);
    // One to a message, so that none grows too long for a UDT.
    if (turn.outgoing.length > 0) turn.flush();
  }
}

export function giveUp(turn: Turn): void {
  settleRequest(turn);
  turn.dialogue.held = [];
}

export const sendSignal = (turn: Turn): void => send(turn, turn.signal!);
export const sendError = (turn: Turn): void => refuse(turn, turn.error!);

export const mscBIsDone = ({ dialogue }: Turn): boolean => !dialogue.anchor && dialogue.closure === Closure.END_SIGNAL;
export const mscAIsDone = ({ dialogue }: Turn): boolean => dialogue.anchor && dialogue.closure === Closure.END_SIGNAL;

export const end = (turn: Turn): void => turn.end();

export function answerEndSignal(turn: Turn): void {
  turn.outgoing.push({ type: 'returnResultLast', invokeId: turn.dialogue.endSignal! });
  turn.step.span('MAP sendEndSignal result');
  turn.end();
}

export function userAbort(turn: Turn): void {
  const { closure } = turn.dialogue;
  const reason = Object.entries(Closure).find(([, code]) => code === closure)?.[0];
  turn.step.span('MAP-U-ABORT', { reason: reason?.toLowerCase().replaceAll('_', ' ') });
  turn.abort(USER_ABORTS[closure] ?? USER_ABORTS[Closure.UNSPECIFIED]);
}

export function abortAbnormal(turn: Turn): void {
  turn.fault('damaged-dialogue', 'the first answer does not accept the context');
  turn.abort(turn.message!.dialoguePortion ? ABNORMAL_DIALOGUE : ABNORMAL_PORTION);
  turn.tellClosed(LegEnd.FAILURE, 'MAP-P-ABORT abnormalDialogue');
}

export function abortBroken(turn: Turn): void {
  turn.abort(OPERATION_FAILED);
  turn.tellClosed(LegEnd.FAILURE, turn.reason);
}

export function abortExpired(turn: Turn): void {
  turn.fault('no-response', 'the dialogue timed out');
  turn.reason = 'the dialogue timed out';
  abortBroken(turn);
}

export function reportEnd(turn: Turn): void {
  if (turn.outcome === 'endSignalResult') reportEndSignalResult(turn);
  else turn.tellClosed(LegEnd.PEER, 'MAP-CLOSE');
}

export const reportEndSignalResult = (turn: Turn): void => turn.tellClosed(LegEnd.END_SIGNAL, 'sendEndSignal result');
export const reportAbort = (turn: Turn): void => turn.tellClosed(LegEnd.PEER, describeAbort(turn.message as Abort));
export const reportDamage = (turn: Turn): void => turn.tellClosed(LegEnd.FAILURE, turn.reason);
export const reportSilence = (turn: Turn): void => turn.tellClosed(LegEnd.FAILURE, 'no answer to TC-BEGIN');
export const reportUndelivered = (turn: Turn): void => turn.tellClosed(LegEnd.FAILURE, 'TC-BEGIN was returned');

export function reportSuperseded(turn: Turn): void {
  // That record now belongs to the new dialogue.
  turn.dialogue.opening = undefined;
  turn.tellClosed(LegEnd.FAILURE, 'the peer reused its transaction id');
}

export function reportNoResponse(turn: Turn): void {
  turn.fault('no-response', turn.requestOf(turn.dialogue.anchor));
  failRequest(turn, MapError.NO_RESPONSE);
}

/**
 * A TC-CONTINUE came back undelivered. A request in it fails, and the dialogue fails with what it cannot do without.
 * Otherwise the call goes on, as after any lost message (29.002 §19.2.4).
 */
export function takeReturned(turn: Turn): void {
  const { anchor, endSignal } = turn.dialogue;
  const reading = receiveTcap(turn.received!.data);
  // Of a segmented message only the first part comes back, which tells too little.
  const message = reading.damage === undefined && reading.message.type === 'continue' ? reading.message : undefined;
  let vital = message ? message.dialoguePortion !== undefined : endSignal === undefined;
  for (const { type, invokeId } of message?.components ?? []) {
    if (type === 'invoke' && isOwnRequest(turn, invokeId)) failRequest(turn, MapError.NO_RESPONSE);
    vital ||=
      type === 'invoke' ? isOwnEndSignal(turn, invokeId) : type !== 'reject' && !anchor && endSignal === undefined;
  }
  if (vital) turn.break('TC-CONTINUE was returned');
}

export function release({ step, dialogue }: Turn): void {
  freeTransaction(step, dialogue.localId);
  if (dialogue.opening !== undefined) forgetOpening(step, dialogue.opening);
}
