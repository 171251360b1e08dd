// The steps of an assignment: 03.09 §10 and §11, 09.10 §4.5.5.2.
import {
  Assignment,
  type AssignmentRequest,
  AssignmentResult,
  type Bearer,
  BearerService,
  carriesTraffic,
  type Cause,
  Causes,
  Closure,
  type FailedBearer,
  MapError,
  Radio,
  radioOf,
  type Signal,
  signalOf,
} from '@baton/contracts';
import { refuseLeg, signalLeg, tellControl } from '../legs.ts';
import { allocateNumbers, numbersFor, numbersToReport, stopAwaiting } from '../numbers.ts';
import {
  completePaths,
  dial,
  NORMAL_CLEARING,
  NORMAL_UNSPECIFIED,
  preparePaths,
  releasePaths,
  setDevice,
  trafficIds,
} from '../paths.ts';
import { afterAssignment, updated, withoutAvailableCodecs } from '../profile.ts';
import type { Turn } from '../turn.ts';

const asked = ({ call }: Turn): Bearer[] => call.assignment!.request?.profile!.bearers ?? [];
const released = ({ call }: Turn): number[] => call.assignment!.request?.release ?? [];

function assigned(turn: Turn): Bearer[] {
  const { result } = turn.call.assignment!;
  return asked(turn).filter(({ id }) => result!.assigned.some(({ bearer }) => bearer === id));
}

/** Those that have neither succeeded nor failed. */
function outstanding(turn: Turn): Bearer[] {
  const { result } = turn.call.assignment!;
  return asked(turn).filter(
    ({ id }) =>
      !result!.assigned.some(({ bearer }) => bearer === id) && !result!.failed.some((failed) => failed.id === id),
  );
}

const speaksBssap = ({ call }: Turn): boolean => call.serving!.protocol === Radio.GSM;

/** BSSMAP has no bearer ids, so what MSC-A assigns in it is the bearer that MSC-B already has, if any. */
function withKnownId({ call }: Turn, request: AssignmentRequest): AssignmentRequest {
  const [present] = call.profile!.bearers;
  const [bearer] = request.profile!.bearers;
  if (call.anchor?.protocol !== Radio.GSM || !present || !bearer) return request;
  return { ...request, profile: { ...request.profile, bearers: [{ ...bearer, id: present.id }] } };
}

export function begin(turn: Turn): void {
  const { call } = turn;
  const { message, numberRequired } = turn.payload.signal!;
  const request = message && withKnownId(turn, turn.message('assignmentRequest'));
  call.profile = updated(call.profile!, request?.profile);
  call.assignment = Object.assign(Assignment.create(), {
    state: 'idle',
    request,
    numberRequired,
    result: AssignmentResult.create(),
  });
}

/** GSM carries one bearer, and so does a dialogue that speaks BSSAP. */
export function exceedsRadio(turn: Turn): boolean {
  const { call, step } = turn;
  const limit = speaksBssap(turn) || radioOf(call.cell ?? {}) === Radio.GSM ? 1 : step.config.handover.maxBearers;
  return afterAssignment(call.profile!.bearers, asked(turn), released(turn)).length > limit;
}

export const needsNumber = ({ call }: Turn): boolean => call.assignment!.numberRequired;

/** A number alone, or a release where BSSMAP has none: the channel stays until the next assignment. */
export const needsNoRadio = (turn: Turn): boolean =>
  asked(turn).length === 0 && (released(turn).length === 0 || speaksBssap(turn));

export const needsPaths = (turn: Turn): boolean => !turn.call.serving!.remote && asked(turn).some(carriesTraffic);

const withoutPath = ({ call }: Turn, bearers: Bearer[]): Bearer[] =>
  bearers.filter((bearer) => carriesTraffic(bearer) && !call.serving!.paths.includes(bearer.id));

export const needsCircuit = (turn: Turn): boolean =>
  turn.call.serving!.remote && withoutPath(turn, assigned(turn)).length > 0;

export function requestNumbers(turn: Turn): void {
  const { profile, anchor } = turn.call;
  const bearers = trafficIds(asked(turn).length > 0 ? asked(turn) : profile!.bearers);
  const uncarried = bearers.filter((id) => !anchor!.paths.includes(id));
  allocateNumbers(turn, uncarried.length > 0 ? uncarried : bearers);
}

export function requestPaths(turn: Turn): void {
  const { assignment, serving } = turn.call;
  assignment!.newPaths = trafficIds(withoutPath(turn, asked(turn)));
  preparePaths(turn, serving!, asked(turn));
}

export function requestRadio(turn: Turn): void {
  const { call, payload } = turn;
  const assignment = call.assignment!;
  if (payload.terminations) assignment.request = { ...assignment.request!, terminations: payload.terminations };
  // The stored profile goes along, since MSC-B or a BSS may be owed codec lists or a classmark from it.
  const { chosen, bearers } = call.profile!;
  const hasSpeech = bearers.some((bearer) => carriesTraffic(bearer) && bearer.service !== BearerService.DATA);
  const byRnc = radioOf(call.cell ?? {}) === Radio.UMTS;
  const profile = {
    ...call.profile,
    chosen: { ...(hasSpeech ? chosen : withoutAvailableCodecs(chosen)), byRnc },
    bearers: asked(turn),
  };
  const signal = signalOf({ $case: 'assignmentRequest', value: { ...assignment.request!, profile } });
  signal.numberRequired = call.serving!.remote && withoutPath(turn, asked(turn)).length > 0;
  assignment.retryAnnounced = false;
  call.channelChanged = true;
  signalLeg(turn, call.serving!, signal);
}

function toAnchor(turn: Turn, signal: Signal): void {
  signal.numbers = numbersToReport(turn);
  if (turn.call.anchor?.open) signalLeg(turn, turn.call.anchor, signal);
}

export function reportQueuing(turn: Turn): void {
  toAnchor(turn, signalOf({ $case: 'queuing', value: {} }));
}

/** An RNC may answer for each bearer in a message of its own (25.413 §8.2.2). */
export function takeResult(turn: Turn): void {
  const { call } = turn;
  const result = call.assignment!.result!;
  const answer = turn.message('assignmentResult');
  const open = outstanding(turn).map(({ id }) => id);
  const meant = (id: number): number[] => open.filter((each) => id === 0 || each === id);
  result.assigned.push(...answer.assigned.flatMap((end) => meant(end.bearer).map((bearer) => ({ ...end, bearer }))));
  result.failed.push(...answer.failed.flatMap(({ id, cause }) => meant(id).map((each) => ({ id: each, cause }))));
  result.profile = updated(result.profile ?? { bearers: [] }, answer.profile);
  result.cell = answer.cell ?? result.cell;
}

export const awaitsMore = (turn: Turn): boolean => outstanding(turn).length > 0;

function fail(turn: Turn, bearers: readonly Bearer[], cause: Cause | undefined): void {
  const result = turn.call.assignment!.result!;
  result.assigned = result.assigned.filter(({ bearer }) => !bearers.some(({ id }) => id === bearer));
  result.failed.push(...bearers.map(({ id }): FailedBearer => ({ id, cause: cause ?? Causes.equipmentFailure })));
}

export function failOutstanding(turn: Turn): void {
  fail(turn, outstanding(turn), turn.payload.setback?.cause);
}

export function refuseBearers(turn: Turn): void {
  fail(turn, asked(turn), Causes.noRadioResource);
}

export function noteRetry({ call }: Turn): void {
  call.assignment!.retryAnnounced = true;
}

/** Makes the call what the radio network now has. */
export function applyResult(turn: Turn): void {
  const { call } = turn;
  const { result, newPaths } = call.assignment!;
  const serving = call.serving!;
  const refused = result!.failed.map(({ id }) => id);
  const bearers = afterAssignment(call.profile!.bearers, assigned(turn), released(turn));
  call.profile = updated({ ...call.profile, bearers }, result!.profile);
  if (result!.cell) call.cell = { ...call.cell, ...result!.cell };

  const kept = trafficIds(bearers);
  releasePaths(
    turn,
    serving,
    NORMAL_CLEARING,
    serving.paths.filter((id) => !kept.includes(id) || (newPaths.includes(id) && refused.includes(id))),
  );
  stopAwaiting(turn, refused);
  if (serving.remote || !assigned(turn).some(carriesTraffic)) return;
  completePaths(turn, serving, result!.assigned, result!.profile?.chosen);
  setDevice(turn, serving);
}

export const hasNumbers = (turn: Turn): boolean =>
  numbersFor(trafficIds(withoutPath(turn, assigned(turn))), turn.call.assignment!.numbers) !== undefined;

export const dialsMscB = (turn: Turn): boolean => needsCircuit(turn) && hasNumbers(turn);

export function dialMscB(turn: Turn): void {
  const { assignment, serving } = turn.call;
  const bearers = withoutPath(turn, assigned(turn));
  assignment!.newPaths = trafficIds(bearers);
  dial(turn, serving!, numbersFor(assignment!.newPaths, assignment!.numbers)!, bearers);
}

export function connectCircuits(turn: Turn): void {
  setDevice(turn, turn.call.serving!);
}

/** 03.09 §10: without its circuit a bearer is of no use, but the connection to the mobile stays. */
export function failCircuits(turn: Turn): void {
  const { call } = turn;
  const { newPaths } = call.assignment!;
  if (call.serving) releasePaths(turn, call.serving, NORMAL_UNSPECIFIED, newPaths);
  const lost = assigned(turn).filter((bearer) => carriesTraffic(bearer) && !call.serving?.paths.includes(bearer.id));
  call.profile = {
    ...call.profile,
    bearers: call.profile!.bearers.filter((bearer) => !lost.some(({ id }) => id === bearer.id)),
  };
  fail(turn, lost, Causes.noTerrestrialResource);
}

/** 03.09 §11: HANDOVER COMPLETE completes the assignment, for the bearers that the target took. */
export function adoptHandover(turn: Turn): void {
  const { call } = turn;
  const result = call.assignment!.result!;
  const moved = (bearer: Bearer): boolean => call.profile!.bearers.some(({ id }) => id === bearer.id);
  result.assigned = asked(turn)
    .filter(moved)
    .map(({ id }) => ({ bearer: id }));
  result.failed = [];
  result.profile = { chosen: call.profile!.chosen, bearers: [] };
  fail(turn, outstanding(turn), Causes.noRadioResource);
}

export function report(turn: Turn): void {
  const { call, step } = turn;
  const { request, result } = call.assignment!;
  const { failed, profile, cell } = result!;
  const bearers = result!.assigned.map(({ bearer }) => bearer);
  if (!call.anchor)
    return tellControl(step, { $case: 'assigned', value: { bearers, failed, chosen: profile?.chosen } });
  if (!request) return toAnchor(turn, { numberRequired: false, numbers: [] });
  // The radio network's own addresses stay in this MSC.
  const value = {
    assigned: bearers.map((bearer) => ({ bearer })),
    failed,
    released: request.release,
    queued: [],
    profile,
    cell,
  };
  toAnchor(turn, signalOf({ $case: 'assignmentResult', value }));
}

export function refuseNumber(turn: Turn): void {
  refuseLeg(turn, turn.call.anchor, MapError.NO_HANDOVER_NUMBER_AVAILABLE);
}

function retryChoice({ payload, step }: Turn): string {
  const { directedRetry } = step.config.handover;
  return payload.setback!.reason === 'reversion' ? directedRetry.onReversion : directedRetry.onFailure;
}

// The choices of 03.09 §11 are made by the MSC of the serving BSS.
export const clearsCall = (turn: Turn): boolean => !turn.call.serving!.remote && retryChoice(turn) === 'clear';

export const assignsAgain = (turn: Turn): boolean =>
  !turn.call.serving!.remote &&
  retryChoice(turn) === 'assign' &&
  turn.call.assignment!.retries < Math.max(1, turn.step.config.handover.retries);

export const radioHasGivenUp = ({ call }: Turn): boolean => call.assignment!.retryAnnounced;

export function countRetry({ call }: Turn): void {
  call.assignment!.retries++;
}

export function clearCall(turn: Turn): void {
  turn.lifecycle('ABORT', {
    ending: { cause: Causes.noRadioResource, closure: Closure.RADIO_CHANNEL_RELEASE, reason: 'directed retry failed' },
  });
}
