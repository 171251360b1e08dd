// A call's record: turns each input into events for its machines, and runs them until all is quiet.
import { type Actor, Call, type CallInput, calls, Causes, Closure, devices, type Step } from '@baton/contracts';
import { assignment } from './assignment/machine.ts';
import { sendNext } from './downlink.ts';
import { handover } from './handover/machine.ts';
import { nameSpan } from './handover/spans.ts';
import { fromControl, page } from './inputs/control.ts';
import { fromLeg, opened } from './inputs/legs.ts';
import { fromDevice, fromNumberPool } from './inputs/resources.ts';
import { tellControl } from './legs.ts';
import { lifecycle } from './lifecycle.ts';
import { NORMAL_UNSPECIFIED } from './paths.ts';
import { type Raised, Turn } from './turn.ts';

function dispatch(turn: Turn, raised: Raised): void {
  turn.payload = raised.payload;
  if (raised.machine === 'lifecycle') lifecycle.dispatch(turn, raised.event);
  else if (raised.machine === 'assignment') assignment.dispatch(turn, raised.event);
  else {
    const timer = turn.call.attempt?.timer;
    if (handover.dispatch(turn, raised.event)) nameSpan(turn, raised.event, timer);
  }
}

function settle(turn: Turn): Call | undefined {
  const { call, raised } = turn;
  do {
    for (let next = raised.shift(); next; next = raised.shift()) {
      dispatch(turn, next);
      if (call.state === 'released') return undefined;
    }
  } while (sendNext(turn));
  return call;
}

/** A handover keeps to its own trace, whichever a leg's last message was part of. */
function resume(call: Call, step: Step): Turn {
  if (call.attempt?.traceparent) step.resumeTrace(call.attempt.traceparent);
  return new Turn(call, step);
}

function noSuchCall(step: Step): void {
  tellControl(step, { $case: 'released', value: { cause: Causes.callControl, reason: 'no such call' } });
}

function withoutCall({ body }: CallInput, step: Step): Call | undefined {
  if (body?.$case === 'leg' && body.value.body?.$case === 'opened') {
    const turn = new Turn(Call.create({ state: 'idle', startedAt: step.now, profile: {} }), step);
    opened(turn, body.value.leg, body.value.body.value);
    return settle(turn);
  }
  if (body?.$case === 'control') noSuchCall(step);
  if (body?.$case === 'path' && body.value.body?.$case === 'seized') {
    step.send(devices, step.key, { body: { $case: 'release', value: { bearers: [], cause: NORMAL_UNSPECIFIED } } });
  }
  return undefined;
}

export const callActor: Actor<Call, CallInput> = {
  mailbox: calls,
  record: Call,

  receive(call, input, step) {
    const { body } = input;
    if (body?.$case === 'control' && body.value.body?.$case === 'page') {
      page(step, body.value.body.value);
      step.unchanged();
      return call;
    }
    if (!call) return withoutCall(input, step);
    const turn = resume(call, step);
    switch (body?.$case) {
      case 'leg':
        fromLeg(turn, body.value);
        break;
      case 'path':
        fromDevice(turn, body.value);
        break;
      case 'numbers':
        fromNumberPool(turn, body.value);
        break;
      case 'control':
        // A call that this MSC only lends its radio to belongs to MSC-A's call control.
        if (call.anchor) noSuchCall(step);
        else fromControl(turn, body.value);
        break;
      case 'release':
        turn.lifecycle('ABORT', {
          ending: {
            cause: Causes.operatorIntervention,
            closure: Closure.CALL_RELEASE,
            reason: 'released by an operator',
          },
        });
    }
    return settle(turn);
  },

  expire(call, timer, step) {
    const turn = resume(call, step);
    if (timer === 'security') {
      // Nobody knows now whether the mobile ciphers, or with which key.
      turn.lifecycle('ABORT', {
        ending: { cause: Causes.radioFailure, closure: Closure.RADIO_CHANNEL_RELEASE, reason: 'securityMode expired' },
      });
    } else {
      turn[timer as Raised['machine']]('expiry');
    }
    return settle(turn);
  },
};
