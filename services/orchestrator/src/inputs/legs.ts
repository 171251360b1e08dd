// Events of a call's legs. What an event means depends on the part that its leg plays at the time.
import {
  Causes,
  Closure,
  type Leg,
  type LegClosed,
  LegEnd,
  type LegEvent,
  MapError,
  type OpenLeg,
  type RadioBody,
  type Signal,
} from '@baton/contracts';
import { sendDown } from '../downlink.ts';
import { mapSetback, setback } from '../handover/setbacks.ts';
import { refuseLeg, tellControl, tellLeg } from '../legs.ts';
import { discarded } from '../metrics.ts';
import { updated } from '../profile.ts';
import type { Turn } from '../turn.ts';
import { fromServing } from './serving.ts';

/** A radio network's connection makes this MSC the call's MSC-A; a neighbour's dialogue makes it MSC-B. */
export function opened(turn: Turn, id: number, { peer, radio, signal }: OpenLeg): void {
  const { call, step } = turn;
  const body = signal!.message!.body!;
  const leg: Leg = { id, peer, remote: body.$case !== 'initial', protocol: radio, paths: [], open: true };
  if (body.$case !== 'initial') {
    call.anchor = leg;
    return turn.lifecycle('PREPARE-HANDOVER', { signal });
  }
  const { cell, layer3, profile } = body.value;
  call.serving = leg;
  call.cell = cell;
  call.profile = updated(call.profile!, profile);
  tellControl(step, { $case: 'connected', value: { radio, ran: peer, cell, layer3 } });
  turn.lifecycle('INITIAL-MESSAGE');
}

function fromTarget(turn: Turn, signal: Signal): void {
  const body = signal.message?.body;
  if (signal.numbers.length > 0) turn.call.attempt!.numbers = signal.numbers;
  switch (body?.$case) {
    case 'queuing':
      return turn.handover('QUEUING');
    case 'handoverAcknowledge':
      return turn.handover('ACKNOWLEDGE', { signal });
    case 'handoverDetect':
      return turn.handover('DETECT');
    case 'handoverComplete':
      return turn.handover('COMPLETE', { signal });
    case 'handoverFailure':
    case 'clearRequest': {
      const { cause, containers } = body.value;
      return turn.handover('TARGET-FAILED', {
        setback: setback(body.$case === 'clearRequest' ? 'target-lost' : 'radio-refused', undefined, {
          cause,
          containers,
        }),
      });
    }
    // Some BSSs pass on the mobile's first words ahead of HANDOVER COMPLETE.
    case 'dtap':
    case 'classmarkUpdate':
    case 'relayed':
      return fromServing(turn, signal);
    case undefined:
      // A result with only a number is followed by the radio's answer in access signalling (29.002 §19.2.2.1).
      if (signal.bearerLimit === undefined) return turn.handover('QUEUING');
      return turn.handover('BEARER-LIMIT', { signal, setback: setback('multicall-unsupported') });
  }
  turn.step.count(discarded, 'unexpected');
}

const ANSWERS: readonly RadioBody['$case'][] = ['queuing', 'handoverAcknowledge', 'handoverFailure'];

/** From MSC-A, at MSC-B, which stores what later handovers need (09.10 §4.5.5). */
function fromAnchor(turn: Turn, signal: Signal): void {
  const { call, step } = turn;
  const { attempt } = call;
  const body = signal.message?.body;
  turn.lifecycle('ACTIVITY');
  if (body && ANSWERS.includes(body.$case) && attempt?.kind === 'subsequent' && attempt.target)
    return fromTarget(turn, signal);
  switch (body?.$case) {
    case 'handoverRequest':
      if (call.state === 'refused') return turn.lifecycle('PREPARE-HANDOVER', { signal });
      return refuseLeg(turn, call.anchor, MapError.UNEXPECTED_DATA_VALUE);
    case 'handoverCancel':
    case 'handoverFailure':
      if (attempt?.kind !== 'incoming') break;
      return turn.handover('CANCEL', { setback: setback('cancelled', undefined, { cause: body.value.cause }) });
    case 'handoverCancelAcknowledge':
      // The RNC has had its acknowledgement from this MSC, which cannot count on one from a BSSAP dialogue.
      return;
    case 'classmarkUpdate':
      call.profile = updated(call.profile!, body.value.profile);
      if (attempt && !attempt.acknowledge) attempt.classmarkChanged = true;
      else if (attempt?.kind !== 'subsequent') tellLeg(turn, attempt?.target, body);
      return;
    case 'commonId':
    case 'ueInformation':
      call.profile = updated(call.profile!, body.value.profile);
      return sendDown(turn, signal);
    case 'invokeTrace':
      call.trace = body.value;
      return sendDown(turn, signal);
    case undefined:
      if (!signal.numberRequired) return refuseLeg(turn, call.anchor, MapError.DATA_MISSING);
      return sendDown(turn, signal);
    case 'dtap':
    case 'assignmentRequest':
    case 'securityCommand':
    case 'classmarkRequest':
    case 'relayed':
      return sendDown(turn, signal);
  }
  step.count(discarded, 'unexpected');
}

function anchorClosed(turn: Turn, { end, reason }: LegClosed): void {
  const { attempt } = turn.call;
  const asked = attempt?.kind === 'subsequent';
  if (end === LegEnd.END_SIGNAL) {
    if (asked && attempt.state === 'waitForMobile') turn.handover('COMPLETE');
    return turn.lifecycle('END-SIGNAL', { ending: { cause: Causes.callControl, closure: Closure.END_SIGNAL, reason } });
  }
  // 09.10 §4.5.1 gives call control; §4.5.2 and §4.5.4 give equipment failure where a request or a message failed.
  const cause = asked || end === LegEnd.FAILURE ? Causes.equipmentFailure : Causes.callControl;
  turn.lifecycle('ABORT', { ending: { cause, closure: Closure.CALL_RELEASE, reason } });
}

function closed(turn: Turn, leg: Leg, value: LegClosed): void {
  const { anchor, serving } = turn.call;
  const { reason } = value;
  leg.open = false;
  if (leg === anchor) return anchorClosed(turn, value);
  if (leg === serving)
    return turn.lifecycle('SERVING-LOST', {
      ending: { cause: Causes.equipmentFailure, closure: Closure.RADIO_CHANNEL_RELEASE, reason },
    });
  turn.handover('TARGET-FAILED', {
    setback: setback('target-lost', reason, { error: leg.remote ? MapError.SUBSEQUENT_HANDOVER_FAILURE : undefined }),
  });
}

const isAnswer = (body: LegEvent['body']): boolean =>
  body?.$case === 'refused' ||
  (body?.$case === 'signal' && ANSWERS.some((kind) => kind === body.value.message?.body?.$case));

export function fromLeg(turn: Turn, { leg: id, body, round }: LegEvent): void {
  const { anchor, serving, attempt } = turn.call;
  const leg = id === anchor?.id ? anchor : id === serving?.id ? serving : attempt?.target;
  // A leg that has been told to close may have had something under way.
  if (leg?.id !== id) return;
  if (round !== undefined && leg !== anchor) leg.round = round;
  else if (round !== undefined && round < leg.round! && isAnswer(body)) return turn.step.count(discarded, 'unexpected');
  switch (body?.$case) {
    case 'signal':
      return (leg === anchor ? fromAnchor : leg === serving ? fromServing : fromTarget)(turn, body.value);
    case 'refused':
      if (leg === serving) return turn.assignment('FAILED');
      if (leg === anchor && attempt?.kind !== 'subsequent') return;
      return turn.handover('TARGET-FAILED', { setback: mapSetback(body.value) });
    case 'closed':
      return closed(turn, leg, body.value);
  }
}
