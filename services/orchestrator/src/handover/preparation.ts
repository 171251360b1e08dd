// Getting a number, paths and a channel at the target, up to the command (03.09 §7.1, §7.3).
import { neighbourByName } from '@baton/config';
import {
  carriesTraffic,
  Causes,
  type FailedBearer,
  type HandoverRequest,
  type RadioBody,
  radioOf,
  type Setback,
  signalOf,
} from '@baton/contracts';
import { signalLeg, tellLeg } from '../legs.ts';
import { unciphered } from '../metrics.ts';
import { allocateNumbers, numbersFor, numbersToReport, stopAwaiting } from '../numbers.ts';
import {
  acceptCircuits,
  completePaths,
  dial,
  NORMAL_CLEARING,
  preparePaths,
  releasePaths,
  setDevice,
  trafficIds,
} from '../paths.ts';
import { isCiphered, permitsPlain, survivors } from '../profile.ts';
import type { Turn } from '../turn.ts';
import { sourceOf } from './kinds.ts';
import { reportCommand } from './report.ts';
import { setback } from './setbacks.ts';

export const needsNumber = ({ call: { attempt } }: Turn): boolean =>
  attempt!.kind === 'incoming' && attempt!.numberRequired;

export const needsPaths = ({ call: { attempt } }: Turn): boolean =>
  !attempt!.target!.remote && attempt!.bearers.some(carriesTraffic);

/** Only MSC-A sets up circuits between MSCs (03.09 §8.2). */
export const needsCircuit = ({ call: { attempt, anchor } }: Turn): boolean =>
  !anchor && attempt!.target!.remote && attempt!.bearers.some(carriesTraffic);

export function requestNumbers(turn: Turn): void {
  allocateNumbers(turn, trafficIds(turn.call.attempt!.bearers));
}

export function keepAllocated({ call }: Turn): void {
  call.attempt!.numbers = call.allocation!.numbers;
}

export function requestPaths(turn: Turn): void {
  const { target, bearers } = turn.call.attempt!;
  preparePaths(turn, target!, bearers);
}

export function requestChannel(turn: Turn): void {
  const { call, step } = turn;
  const { cause, cell, containers, bearers, kind } = call.attempt!;
  const target = call.attempt!.target!;
  const value: HandoverRequest = {
    cause,
    serving: call.cell,
    target: cell,
    containers,
    profile: { ...call.profile, bearers },
    terminations: turn.payload.terminations ?? [],
    trace: call.trace,
  };
  const signal = signalOf({ $case: 'handoverRequest', value });
  if (target.remote) signal.protocol = target.protocol;
  if (kind === 'subsequent') signal.targetMsc = neighbourByName(step.config, target.peer)?.number;
  signal.numberRequired = needsCircuit(turn);
  call.attempt!.classmarkChanged = false;
  signalLeg(turn, target, signal);
}

/** Answers a source that asked over MAP. */
export function answerSource(turn: Turn, body: RadioBody): void {
  const attempt = turn.call.attempt!;
  const source = sourceOf(turn.call);
  if (!source?.open) return;
  const signal = signalOf(body);
  if (attempt.kind === 'incoming') signal.numbers = numbersToReport(turn);
  attempt.answered = true;
  signalLeg(turn, source, signal);
}

/** A radio network that asked is told nothing: neither BSSMAP nor RANAP has a message for it. */
export function reportQueuing(turn: Turn): void {
  if (sourceOf(turn.call)?.remote) answerSource(turn, { $case: 'queuing', value: {} });
}

export const hasTooManyBearers = ({ call, payload }: Turn): boolean =>
  call.attempt!.bearers.length > payload.signal!.bearerLimit!;

export function shedBearers({ call, payload }: Turn): void {
  call.attempt!.bearers = survivors(call.attempt!.bearers, Math.max(1, payload.signal!.bearerLimit!));
}

/** Ciphering may end only where call control has permitted that, and never unnoticed. */
function cipheringObjection({ call, step }: Turn): Setback | undefined {
  const { security, chosen } = call.profile!;
  const { acknowledge, cell } = call.attempt!;
  const radio = radioOf(cell!);
  const before = isCiphered(chosen, radioOf(call.cell ?? {}));
  if (!security || before === false || isCiphered(acknowledge!.profile?.chosen, radio) !== false) return undefined;
  if (!permitsPlain(security, radio)) return setback('ciphering-lost');
  if (before) {
    step.count(unciphered);
    step.log('warn', 'the target of a ciphered call chose no encryption', { call: step.key });
  }
  return undefined;
}

/** Takes in the target's acknowledgement, and notes a setback if it is of no use. */
export function examineAcknowledge(turn: Turn): void {
  const attempt = turn.call.attempt!;
  const target = attempt.target!;
  const acknowledge = turn.message('handoverAcknowledge');
  const refused = acknowledge.failed.map(({ id }) => id);
  attempt.acknowledge = acknowledge;
  attempt.setback = cipheringObjection(turn);
  if (refused.length > 0) {
    attempt.bearers = attempt.bearers.filter(({ id }) => !refused.includes(id));
    if (attempt.bearers.length === 0)
      attempt.setback ??= setback('radio-refused', 'every bearer failed', { cause: acknowledge.failed[0]!.cause });
    releasePaths(turn, target, NORMAL_CLEARING, refused);
    stopAwaiting(turn, refused);
  }
  if (needsCircuit(turn)) {
    const numbers = numbersFor(trafficIds(attempt.bearers), attempt.numbers);
    if (numbers) attempt.numbers = numbers;
    else attempt.setback ??= setback('no-number', 'the result had none');
  }
  if (attempt.setback) return;
  completePaths(turn, target, acknowledge.terminations, acknowledge.profile?.chosen);
  if (attempt.classmarkChanged) sendClassmarks(turn);
}

/** 09.10 §4.5.5.3: the target gets a classmark that arrives in mid-handover. */
export function sendClassmarks(turn: Turn): void {
  const { classmark2, classmark3 } = turn.call.profile!;
  tellLeg(turn, turn.call.attempt!.target, {
    $case: 'classmarkUpdate',
    value: { profile: { classmark2, classmark3, bearers: [] } },
  });
}

export function dialTarget(turn: Turn): void {
  const { target, numbers, bearers } = turn.call.attempt!;
  dial(turn, target!, numbers, bearers);
}

export function sendAcm(turn: Turn): void {
  acceptCircuits(turn, false);
}

/** The call's bearers that the target does not take. */
export function lostBearers({ call }: Turn): FailedBearer[] {
  const { bearers, wanted, acknowledge } = call.attempt!;
  const all = new Set([...trafficIds(wanted), ...trafficIds(call.profile!.bearers)]);
  return [...all]
    .filter((id) => !bearers.some((bearer) => bearer.id === id))
    .map((id) => acknowledge?.failed.find((failed) => failed.id === id) ?? { id, cause: Causes.noRadioResource });
}

/** Toward another MSC, the command is the target's acknowledgement. */
export function command(turn: Turn): void {
  const { call, step } = turn;
  const attempt = call.attempt!;
  const { containers, profile } = attempt.acknowledge!;
  const lost = lostBearers(turn);
  if (sourceOf(call)?.remote) {
    const failed = lost.filter(({ id }) => attempt.wanted.some((bearer) => bearer.id === id));
    const terminations = trafficIds(attempt.bearers).map((bearer) => ({ bearer }));
    answerSource(turn, { $case: 'handoverAcknowledge', value: { containers, profile, terminations, failed } });
  } else {
    tellLeg(turn, call.serving, {
      $case: 'handoverCommand',
      value: { target: attempt.cell, containers, released: lost.map(({ id }) => id) },
    });
  }
  if (call.serving) setDevice(turn, call.serving, attempt.target);
  else setDevice(turn, attempt.target!);
  attempt.commandedAt = step.now;
  call.channelChanged = true;
  reportCommand(turn);
}
