// Toward the mobile: from call control at MSC-A, from the anchor leg at MSC-B. All of it goes through one queue,
// which holds it, in order, while the mobile is between cells (03.09 §6.1) or a procedure has to finish first.
import type { Signal } from '@baton/contracts';
import { isAssigning } from './assignment/machine.ts';
import { isBetweenCells } from './handover/machine.ts';
import { signalLeg } from './legs.ts';
import { discarded } from './metrics.ts';
import type { Turn } from './turn.ts';

/** A handover takes seconds, in which a mobile is sent a handful of messages. */
export const MAX_HELD = 256;

/** A signal with no message asks for a handover number. */
const isAssignment = ({ message }: Signal): boolean => !message || message.body?.$case === 'assignmentRequest';
const isProcedure = (signal: Signal): boolean =>
  isAssignment(signal) || signal.message!.body?.$case === 'securityCommand';

function mustWait(turn: Turn, signal: Signal): boolean {
  const { serving, attempt, securing } = turn.call;
  if (!serving || isBetweenCells(turn)) return true;
  // These change what a target would have to be given.
  return isProcedure(signal) && (attempt !== undefined || securing !== undefined || isAssigning(turn));
}

export function sendDown({ call, step, id }: Turn, signal: Signal): void {
  if (call.held.length < MAX_HELD) {
    call.held.push(signal);
  } else {
    step.count(discarded, 'queue-full');
    step.log('warn', 'too many messages are held for a mobile', { call: id, limit: MAX_HELD });
  }
}

/** Sends the first held message if it can go, and tells whether it went. */
export function sendNext(turn: Turn): boolean {
  const { call, step } = turn;
  const signal = call.held[0];
  if (!signal || mustWait(turn, signal)) return false;
  call.held.shift();
  if (isAssignment(signal)) {
    turn.assignment('ASSIGN', { signal });
    return true;
  }
  const { body } = signal.message!;
  if (body?.$case === 'securityCommand') {
    call.securing = body.value.security;
    step.start('security', step.config.timers.securityMode);
  }
  signalLeg(turn, call.serving!, signal);
  return true;
}

/** Before a call is cleared the mobile still gets its messages, such as RELEASE, but no procedure is started. */
export function flush(turn: Turn): void {
  const { call } = turn;
  for (const signal of call.held.splice(0))
    if (call.serving?.open && !isProcedure(signal)) signalLeg(turn, call.serving, signal);
}
