// What a handover tells the outside: metrics, spans, logs, the journal and call control.
import { formatArea, type Handover, handoverFailed, handoverJournal, type HandoverPerformed } from '@baton/contracts';
import { tellControl } from '../legs.ts';
import { attempts, executionTime, failures, preparationTime, successes } from '../metrics.ts';
import type { Turn } from '../turn.ts';

/** The `neighbour` label of a handover in which no other MSC takes part. */
export const NO_NEIGHBOUR = 'none';

function describe({ call, id: callId }: Turn, outcome: string): Handover {
  const { id, kind, neighbour, cell, cause, startedAt, commandedAt, numbers, traceparent } = call.attempt!;
  return {
    id,
    call: callId,
    kind,
    outcome,
    imsi: call.profile!.imsi,
    from: call.cell,
    to: cell,
    neighbour,
    cause,
    startedAt,
    commandedAt,
    numbers: numbers.map(({ digits }) => digits),
    traceId: traceparent?.slice(3, 35),
  };
}

export function reportStart(turn: Turn): void {
  const { kind, neighbour = NO_NEIGHBOUR } = turn.call.attempt!;
  turn.step.count(attempts, kind, neighbour);
  turn.step.note(handoverJournal, describe(turn, 'in-progress'));
}

export function reportCommand({ call, step }: Turn): void {
  const { kind, startedAt } = call.attempt!;
  step.observe(preparationTime, (step.now - startedAt) / 1000, kind);
}

/** The end of a try: a failure if it has a setback. */
export function reportEnd(turn: Turn): void {
  const { call, step } = turn;
  const { kind, neighbour = NO_NEIGHBOUR, state, setback, commandedAt, cell } = call.attempt!;
  const handover = describe(turn, setback ? 'failed' : 'completed');
  handover.endedAt = step.now;
  if (setback) {
    const { reason, detail, cause } = setback;
    turn.failed = setback;
    handover.failure = { reason, step: state, detail, cause };
    step.count(failures, kind, neighbour, reason);
    step.log('info', 'handover failed', {
      call: turn.id,
      kind,
      neighbour,
      to: formatArea(cell!),
      reason,
      detail,
      step: state,
    });
  } else {
    step.count(successes, kind, neighbour);
    step.observe(executionTime, (step.now - (commandedAt ?? step.now)) / 1000, kind);
    step.log('debug', 'handover completed', { call: turn.id, kind, neighbour });
  }
  step.note(handoverJournal, handover);
  if (setback) step.perform(handoverFailed, handover);
  if (!call.anchor) tellControl(step, { $case: 'handover', value: handover });
}

/** One span over all the tries of a handover. */
export function closeTrace({ call, step, id }: Turn): void {
  const { kind, neighbour, cause, cell, setback, begunAt } = call.attempt!;
  const attributes = {
    'baton.call': id,
    'handover.kind': kind,
    'handover.neighbour': neighbour,
    'handover.target': formatArea(cell!),
    'handover.cause': cause?.bssmap,
    'handover.failure.reason': setback?.reason,
    'handover.failure.detail': setback?.detail,
    'handover.failure.cause': setback?.cause?.bssmap,
  };
  step.endTrace(`handover ${kind}`, begunAt, attributes, setback !== undefined);
}

/** A handover that a BSS or MSC-B made by itself. */
export function reportPerformed({ call, step, id }: Turn, { cell, cause }: HandoverPerformed): void {
  const { serving, anchor, profile } = call;
  const handover: Handover = {
    id: step.newId(),
    call: id,
    kind: 'performed',
    outcome: 'completed',
    imsi: profile!.imsi,
    from: call.cell,
    to: cell,
    neighbour: serving?.remote ? serving.peer : undefined,
    cause,
    startedAt: step.now,
    endedAt: step.now,
    numbers: [],
  };
  step.note(handoverJournal, handover);
  if (!anchor) tellControl(step, { $case: 'handover', value: handover });
}
