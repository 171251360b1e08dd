// The start of a handover, and the choice of a target for each try (03.09 §6.1).
import { neighbourByNumber, type Owner, ownerOf } from '@baton/config';
import { type Area, Attempt, type Bearer, type Leg, MapError, Radio, radioOf, type Setback } from '@baton/contracts';
import { afterAssignment, survivors, updated } from '../profile.ts';
import type { Turn } from '../turn.ts';
import { kindOf, sourceOf } from './kinds.ts';
import { reportStart } from './report.ts';
import { setback } from './setbacks.ts';

/** A handover that starts while the radio network owes an assignment's result carries that assignment (03.09 §11). */
function bearersToMove(turn: Turn): Bearer[] {
  const { profile, assignment } = turn.call;
  if (!assignment) return profile!.bearers;
  turn.assignment('HANDOVER-STARTED');
  const { request } = assignment;
  return request ? afterAssignment(profile!.bearers, request.profile!.bearers, request.release) : profile!.bearers;
}

function begin(turn: Turn, fields: Partial<Attempt>): void {
  const { call, step } = turn;
  call.attempt = Object.assign(
    Attempt.create(),
    { state: 'idle', begunAt: step.now, askedAt: step.now, traceparent: step.trace },
    fields,
  );
}

export function beginForRadio(turn: Turn): void {
  const { call, step } = turn;
  const { cause, containers, targets, profile, source } = turn.message('handoverRequired');
  step.beginTrace();
  call.profile = updated(call.profile!, profile);
  if (source) call.cell = { ...call.cell, ...source };
  const known = targets.filter((target) => ownerOf(step.config, target));
  const candidates = known.length > 0 ? known : [targets[0] ?? {}];
  begin(turn, { cause, containers, candidates, wanted: bearersToMove(turn) });
}

export function beginForMsc(turn: Turn): void {
  const { call } = turn;
  const { cause, containers, serving, target, profile, trace } = turn.message('handoverRequest');
  const { protocol, targetMsc, numberRequired } = turn.payload.signal!;
  let wanted = profile?.bearers ?? [];
  if (call.anchor) {
    call.profile = profile ?? call.profile;
    call.trace = trace;
  } else {
    // MSC-A stays the authority on keys and bearers: MSC-B may hold only what it derived from them.
    call.profile = updated(
      call.profile!,
      profile && { ...profile, security: call.profile!.security ?? profile.security },
    );
    const own = bearersToMove(turn);
    const named = own.filter((bearer) => wanted.some(({ id }) => id === bearer.id));
    wanted = named.length > 0 ? named : own;
  }
  if (serving && Object.values(serving).some((part) => part !== undefined)) call.cell = serving;
  begin(turn, {
    cause,
    containers,
    candidates: [target ?? {}],
    wanted,
    requestProtocol: protocol,
    targetMsc,
    numberRequired,
  });
}

/** Why this MSC will not try the cell, if it will not. */
function objection({ call, step: { config } }: Turn, owner: Owner | undefined): Setback | undefined {
  const { targetMsc } = call.attempt!;
  if (!call.serving || targetMsc === config.msc.number) return owner?.ran ? undefined : setback('unknown-cell');
  if (targetMsc === undefined) return owner ? undefined : setback('unknown-cell');
  const named = neighbourByNumber(config, targetMsc);
  if (!named) return setback('unknown-msc', undefined, { error: MapError.UNKNOWN_MSC });
  if (named.name === call.serving.peer) {
    return setback('unknown-msc', 'MSC-B named itself', { error: MapError.SUBSEQUENT_HANDOVER_FAILURE });
  }
  // 03.09 §7.3.2: a cell that is not the named MSC's gets HANDOVER FAILURE, not an error.
  return owner?.neighbour === named ? undefined : setback('unknown-cell');
}

function legToward({ call, step }: Turn, owner: Owner, cell: Area): Leg {
  if (owner.ran)
    return { id: step.newId(), peer: owner.ran.name, remote: false, protocol: radioOf(cell), paths: [], open: false };
  // RANAP crosses the E interface only from UMTS to UMTS (23.009 §4.3).
  const from = call.attempt!.requestProtocol ?? call.serving!.protocol;
  const protocol = from === Radio.UMTS ? radioOf(cell) : Radio.GSM;
  const { anchor } = call;
  return {
    id: anchor?.id ?? step.newId(),
    peer: owner.neighbour.name,
    remote: true,
    protocol,
    paths: [],
    open: anchor !== undefined,
  };
}

/** Starts a try toward the best cell left. It gets a target leg, or a setback. */
export function chooseTarget(turn: Turn): void {
  const { call, step } = turn;
  const attempt = call.attempt!;
  const [asked, ...rest] = attempt.candidates;
  const owner = ownerOf(step.config, asked!);
  const cell = owner ? { plmn: owner.plmn, lac: owner.lac, ci: owner.ci, rncId: owner.rncId } : asked!;
  const { targetMsc } = attempt;

  attempt.id = step.newId();
  attempt.kind = kindOf(call, targetMsc === undefined ? !owner?.ran : targetMsc !== step.config.msc.number);
  attempt.startedAt = step.now;
  attempt.candidates = rest;
  attempt.cell = cell;
  attempt.numbers = [];
  attempt.acknowledge = attempt.commandedAt = undefined;
  attempt.detected = attempt.classmarkChanged = false;
  attempt.setback = objection(turn, owner);
  attempt.target = attempt.setback ? undefined : legToward(turn, owner!, cell);
  const source = sourceOf(call)!;
  attempt.neighbour = attempt.target?.remote ? attempt.target.peer : source.remote ? source.peer : undefined;

  const { maxBearers } = step.config.handover;
  const limit = attempt.target?.protocol === Radio.GSM ? 1 : attempt.target?.remote ? Infinity : maxBearers;
  attempt.bearers = survivors(attempt.wanted, limit);
  // An MSC-B without multicall leaves the choice of the bearer to MSC-A (29.002 §8.4.1).
  if (attempt.kind === 'incoming' && maxBearers === 1 && attempt.wanted.length > 1)
    attempt.setback ??= setback('multicall-unsupported');
  reportStart(turn);
}
