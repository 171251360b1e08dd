// Messages of the serving leg: the radio network that has the mobile, or MSC-B on its behalf.
import {
  type BearerReleaseRequest,
  type Cause,
  Causes,
  Closure,
  type ControlEvent,
  type HandoverPerformed,
  MapError,
  Radio,
  radioOf,
  type RadioBody,
  type Signal,
} from '@baton/contracts';
import { sendClassmarks } from '../handover/preparation.ts';
import { reportPerformed } from '../handover/report.ts';
import { setback } from '../handover/setbacks.ts';
import { refuseLeg, tellControl, tellLeg } from '../legs.ts';
import { discarded } from '../metrics.ts';
import { NORMAL_CLEARING, releasePaths, trafficIds } from '../paths.ts';
import { updated } from '../profile.ts';
import { isRepeat } from '../sequence.ts';
import type { Turn } from '../turn.ts';

/** To whoever controls the call: MSC-A gets the message itself, and call control its `event`, if there is one. */
function sendUp(turn: Turn, message: RadioBody, event?: ControlEvent['body']): void {
  if (turn.call.anchor) tellLeg(turn, turn.call.anchor, message);
  else if (event) tellControl(turn.step, event);
}

function relayDtap(turn: Turn, body: Extract<RadioBody, { $case: 'dtap' }>): void {
  const { call, step } = turn;
  turn.lifecycle('ACTIVITY');
  if (!call.anchor && isRepeat(call, body.value.layer3)) step.count(discarded, 'repeated-uplink');
  else sendUp(turn, body, body);
}

/** Takes bearers out of the call, with their paths, and tells call control. */
export function loseBearers(turn: Turn, value: BearerReleaseRequest): void {
  const { call } = turn;
  const ids = value.bearers.map(({ id }) => id);
  call.profile = { ...call.profile, bearers: call.profile!.bearers.filter(({ id }) => !ids.includes(id)) };
  releasePaths(turn, call.serving!, NORMAL_CLEARING, ids);
  sendUp(turn, { $case: 'bearerReleaseRequest', value }, { $case: 'bearersLost', value });
}

function performed(turn: Turn, value: HandoverPerformed): void {
  const { call } = turn;
  const { cell, profile, selectedBearer } = value;
  reportPerformed(turn, value);
  const sameRadio = !cell || radioOf(cell) === radioOf(call.cell ?? {});
  call.profile = updated(sameRadio ? call.profile! : { ...call.profile!, chosen: undefined }, profile);
  if (cell) call.cell = sameRadio ? { ...call.cell, ...cell } : cell;
  call.channelChanged = true;
  sendUp(turn, { $case: 'handoverPerformed', value });
  const ids = trafficIds(call.profile.bearers);
  if (selectedBearer === undefined || !ids.includes(selectedBearer) || ids.length === 1) return;
  loseBearers(turn, {
    bearers: ids.filter((id) => id !== selectedBearer).map((id) => ({ id, cause: Causes.noRadioResource })),
  });
}

function classmarkChanged(turn: Turn): void {
  const { attempt } = turn.call;
  if (attempt?.acknowledge) sendClassmarks(turn);
  else if (attempt) attempt.classmarkChanged = true;
}

function endSecuring({ call, step }: Turn): void {
  call.securing = undefined;
  step.stop('security');
}

function askedToClear(turn: Turn, cause: Cause = Causes.radioFailure): void {
  const ending = { cause, closure: Closure.RADIO_CHANNEL_RELEASE, reason: 'the radio network asked to clear' };
  turn.lifecycle('SERVING-LOST', { ending });
}

export function fromServing(turn: Turn, signal: Signal): void {
  const { call, step } = turn;
  const body = signal.message?.body;
  if (signal.numbers.length > 0 && call.assignment) call.assignment.numbers = signal.numbers;
  switch (body?.$case) {
    case 'dtap':
      turn.handover('UPLINK');
      return relayDtap(turn, body);
    case 'handoverRequired':
      if (call.ending) break;
      return turn.handover('REQUIRED', { signal });
    case 'handoverRequest':
      if (call.ending) return refuseLeg(turn, call.serving, MapError.SUBSEQUENT_HANDOVER_FAILURE);
      return turn.handover('REQUEST', { signal });
    case 'handoverFailure': {
      // Before the command there is no old channel to revert to: the source has just given up.
      const commanded = call.attempt?.commandedAt !== undefined;
      return turn.handover('REVERSION', { setback: setback(commanded ? 'reversion' : 'cancelled') });
    }
    case 'handoverCancel':
      return turn.handover('CANCEL', { setback: setback('cancelled', undefined, { cause: body.value.cause }) });
    case 'handoverPerformed':
      return performed(turn, body.value);
    case 'queuing':
      return turn.assignment('QUEUING');
    case 'assignmentResult': {
      const { failed, assigned } = body.value;
      const retries =
        assigned.length === 0 && failed.some(({ cause }) => cause?.bssmap === Causes.directedRetry.bssmap);
      return turn.assignment(retries ? 'RETRY-ANNOUNCED' : 'RESULT', { signal });
    }
    case 'bearerReleaseRequest': {
      // BSSMAP cannot ask for the release of its one bearer, but by asking to clear, as a BSS would.
      if (call.anchor?.protocol === Radio.GSM) return askedToClear(turn, body.value.bearers[0]?.cause);
      if (call.anchor) return sendUp(turn, body);
      // The RNC keeps a RAB until it is told to release it (25.413 §8.3.2); call control hears of that as a loss.
      return tellControl(step, { $case: 'bearersLost', value: body.value });
    }
    case 'securityComplete': {
      if (!call.securing) break;
      const { profile, layer3 } = body.value;
      call.profile = updated({ ...call.profile!, security: call.securing }, profile);
      endSecuring(turn);
      return sendUp(turn, body, { $case: 'secured', value: { chosen: profile?.chosen, layer3 } });
    }
    case 'securityReject':
      if (!call.securing) break;
      endSecuring(turn);
      return sendUp(turn, body, { $case: 'secured', value: { failure: body.value.cause ?? Causes.equipmentFailure } });
    case 'classmarkUpdate':
      call.profile = updated(call.profile!, body.value.profile);
      classmarkChanged(turn);
      return sendUp(turn, body, body.value.profile && { $case: 'classmark', value: body.value.profile });
    case 'invokeTrace':
      call.trace = body.value;
      return sendUp(turn, body);
    case 'relayed':
      return sendUp(turn, body, { $case: 'notice', value: body.value });
    case 'clearRequest':
      return askedToClear(turn, body.value.cause);
    case undefined:
      return turn.assignment('FAILED');
  }
  step.count(discarded, 'unexpected');
}
