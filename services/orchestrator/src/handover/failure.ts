// The one way out of a failed try, and the operator's choice of what comes next (03.09 §6.1, §11).
import type { HandoverConfig } from '@baton/config';
import { Causes, Closure, MapError, Radio } from '@baton/contracts';
import { closeLeg, refuseLeg, signalLeg, tellLeg } from '../legs.ts';
import { releaseNumbers } from '../numbers.ts';
import { NORMAL_UNSPECIFIED, releasePaths, setDevice } from '../paths.ts';
import type { Turn } from '../turn.ts';
import { sourceOf } from './kinds.ts';
import { answerSource } from './preparation.ts';
import { type Reason, setback } from './setbacks.ts';

export const hasSetback = ({ call }: Turn): boolean => call.attempt!.setback !== undefined;

/** The first setback of a try is the one that counts. */
export function noteSetback({ call, payload }: Turn): void {
  call.attempt!.setback ??= payload.setback;
}

export function noteExpiry({ call }: Turn): void {
  call.attempt!.setback ??= setback('timeout', call.attempt!.timer);
}

const SUPERSEDED = 'asked again';

/** The source has given up on the last handover without a word. The new request starts once that is undone. */
export function supersede(turn: Turn): void {
  turn.call.attempt!.setback ??= setback('cancelled', SUPERSEDED);
  turn.handover(sourceOf(turn.call)?.remote ? 'REQUEST' : 'REQUIRED', turn.payload);
}

export function acknowledgeCancel(turn: Turn): void {
  tellLeg(turn, turn.call.serving, { $case: 'handoverCancelAcknowledge', value: {} });
}

/** The source itself, or the end of the call, stopped the try: nobody waits for an answer. */
const WITHDRAWN: readonly string[] = ['reversion', 'cancelled', 'call-released'] satisfies Reason[];

const CLOSURES: Partial<Record<string, Closure>> = {
  'call-released': Closure.CALL_RELEASE,
  'no-circuit': Closure.NETWORK_PATH_RELEASE,
} satisfies Partial<Record<Reason, Closure>>;

/** Undoes all that the try has done. The serving leg is left as it was. */
export function releaseTarget(turn: Turn): void {
  const { call } = turn;
  const attempt = call.attempt!;
  const { target, kind } = attempt;
  const { reason, cause } = attempt.setback!;
  if (!target) return;
  attempt.target = undefined;
  if (kind === 'subsequent') {
    // The dialogue stays. MSC-A is told, unless it was MSC-A that refused.
    const gaveUp =
      reason !== 'call-released' && (WITHDRAWN.includes(reason) || reason === 'timeout' || attempt.acknowledge);
    if (gaveUp)
      tellLeg(turn, call.anchor, {
        $case: 'handoverCancel',
        value: { cause: WITHDRAWN.includes(reason) ? cause : Causes.equipmentFailure },
      });
    return;
  }
  if (call.serving && attempt.commandedAt !== undefined) setDevice(turn, call.serving);
  closeLeg(
    turn,
    target,
    WITHDRAWN.includes(reason) ? cause! : Causes.callControl,
    CLOSURES[reason] ?? Closure.HANDOVER_CANCELLATION,
  );
  releasePaths(turn, target, NORMAL_UNSPECIFIED);
  if (kind === 'incoming') releaseNumbers(turn);
}

type Choice = HandoverConfig['onFailure'] | HandoverConfig['directedRetry']['onReversion'];

function choice({ call, step }: Turn): Choice {
  const { handover } = step.config;
  const policy = call.assignment?.state === 'waitForHandover' ? handover.directedRetry : handover;
  return call.attempt!.setback!.reason === 'reversion' ? policy.onReversion : policy.onFailure;
}

/** Only for a BSS or RNC of our own that still waits: another MSC makes its own choice. */
function mayTryAgain({ call, step }: Turn): boolean {
  const { askedAt, commandedAt, setback } = call.attempt!;
  if (!call.serving || call.serving.remote || call.ending || call.attempt!.kind === 'incoming') return false;
  if (setback!.reason === 'reversion') return true;
  return (
    commandedAt === undefined &&
    !WITHDRAWN.includes(setback!.reason) &&
    step.now - askedAt < step.config.timers.preparation
  );
}

export const triesSameCell = (turn: Turn): boolean =>
  choice(turn) === 'same-cell' && mayTryAgain(turn) && turn.call.attempt!.retries < turn.step.config.handover.retries;

export const triesNextCell = (turn: Turn): boolean =>
  choice(turn) === 'next-cell' && mayTryAgain(turn) && turn.call.attempt!.candidates.length > 0;

/** A reversion starts the BSS's timers afresh, and so the budget. */
export function renewBudget({ call, step }: Turn): void {
  if (call.attempt!.commandedAt !== undefined) call.attempt!.askedAt = step.now;
}

export function repeatCell({ call }: Turn): void {
  const attempt = call.attempt!;
  attempt.retries++;
  attempt.candidates = [attempt.cell!, ...attempt.candidates];
}

function refuseMsc(turn: Turn): void {
  const { call } = turn;
  const { kind, answered, commandedAt } = call.attempt!;
  const { reason, detail, cause, containers, error } = call.attempt!.setback!;
  const source = sourceOf(call);
  if (commandedAt !== undefined || reason === 'call-released') return;
  // A withdrawn request is still owed its result, unless a new one has taken its place.
  if (WITHDRAWN.includes(reason) && (answered || detail === SUPERSEDED)) return;
  const refusal =
    kind === 'incoming' ? (reason === 'no-number' ? MapError.NO_HANDOVER_NUMBER_AVAILABLE : undefined) : error;
  if (reason === 'multicall-unsupported' && source?.open)
    signalLeg(turn, source, { numberRequired: false, numbers: [], bearerLimit: 1 });
  else if (refusal !== undefined && !answered) refuseLeg(turn, source, refusal);
  else answerSource(turn, { $case: 'handoverFailure', value: { cause, containers } });
}

function refuseRadio(turn: Turn): void {
  const { serving, attempt } = turn.call;
  const { reason, cause, containers } = attempt!.setback!;
  if (attempt!.commandedAt !== undefined || WITHDRAWN.includes(reason)) return;
  // A BSS asks again by itself; an RNC must have its answer (25.413 §8.6.3).
  if (choice(turn) === 'wait' && serving?.protocol === Radio.GSM) return;
  tellLeg(turn, serving, { $case: 'handoverReject', value: { cause, containers } });
}

/** Why the call cannot go on after this failure, if it cannot. */
function fatality({ call }: Turn): string | undefined {
  const { kind, commandedAt, timer, setback } = call.attempt!;
  if (kind === 'incoming') return commandedAt === undefined ? undefined : (setback!.detail ?? setback!.reason);
  if (!call.serving) return 'the mobile was lost between cells';
  // 03.09 §9.3.
  return setback!.reason === 'timeout' && timer === 'T202' ? 'T202' : undefined;
}

export function giveUp(turn: Turn): void {
  const { call } = turn;
  const { kind, setback } = call.attempt!;
  if (setback!.reason === 'call-released') return;
  if (sourceOf(call)?.remote) refuseMsc(turn);
  else refuseRadio(turn);

  const reason = fatality(turn);
  if (reason !== undefined) {
    const closure = setback!.detail === 'T210' ? Closure.NETWORK_PATH_RELEASE : Closure.RADIO_CHANNEL_RELEASE;
    turn.lifecycle('ABORT', { ending: { cause: Causes.radioFailure, closure, reason } });
  } else if (kind === 'incoming') turn.lifecycle('HANDOVER-REFUSED');
  else turn.assignment('HANDOVER-FAILED', { setback });
}
