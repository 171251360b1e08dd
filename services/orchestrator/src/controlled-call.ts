// Between a call and an outside call controller: numbers the call's events, and keeps them for a client that reconnects.
import {
  type Actor,
  calls,
  Causes,
  clientRoute,
  type ControlCommand,
  ControlledCall,
  type ControlledCallInput,
  controlledCalls,
  type ControlEvent,
  controlStreams,
  type Step,
} from '@baton/contracts';

const KEPT_EVENTS = 32;

function nameSpan(step: Step, { body }: ControlEvent | ControlCommand): void {
  if (body && body.$case !== 'dtap') step.span(`CallControl ${body.$case}`);
}

function forward(step: Step, command: ControlCommand): void {
  step.send(calls, step.key, { body: { $case: 'control', value: command } });
}

function record(known: ControlledCall | undefined, event: ControlEvent, step: Step): ControlledCall | undefined {
  if (!known && event.body?.$case !== 'connected') return undefined;
  if (!known) step.start('callControl', step.config.timers.callControl);
  const call = known ?? { events: [], sequence: 0, answered: 0 };
  if (call.events.push(event) > KEPT_EVENTS + 1) call.events.splice(1, 1);
  nameSpan(step, event);
  step.emit(controlStreams, clientRoute(call.client), {
    event,
    traceparent: step.traceparent,
    sequence: ++call.sequence,
    replayed: false,
    answered: false,
  });
  return event.body?.$case === 'released' ? undefined : call;
}

function replay(call: ControlledCall, client: string, step: Step): void {
  step.unchanged();
  if ((call.client ?? client) !== client) return;
  call.events.forEach((event, i, { length }) => {
    const sequence = i === 0 ? 1 : call.sequence - (length - 1 - i);
    step.emit(controlStreams, clientRoute(client), {
      event,
      sequence,
      replayed: true,
      answered: sequence <= call.answered,
    });
  });
}

function obey(call: ControlledCall, client: string, command: ControlCommand, step: Step): void {
  call.client ??= client;
  call.answered = call.sequence;
  step.stop('callControl');
  nameSpan(step, command);
  forward(step, command);
}

function withoutCall({ client, body }: ControlledCallInput, step: Step): void {
  if (body?.$case === 'command' && body.value.body?.$case === 'page') return forward(step, body.value);
  if (body?.$case === 'replay' && step.key === 0) return step.broadcast(controlledCalls, { client, body });
  const value = { cause: Causes.callControl, reason: 'no such call' };
  const event: ControlEvent = { call: step.key as number, body: { $case: 'released', value } };
  step.emit(controlStreams, clientRoute(client), { event, sequence: 0, replayed: true, answered: false });
}

export const controlledCallActor: Actor<ControlledCall, ControlledCallInput> = {
  mailbox: controlledCalls,
  record: ControlledCall,

  receive(call, input, step) {
    const { client, body } = input;
    if (body?.$case === 'event') return record(call, body.value, step);
    if (!call) withoutCall(input, step);
    else if (body?.$case === 'command') obey(call, client, body.value, step);
    else replay(call, client, step);
    return call;
  },

  expire(call, _timer, step) {
    step.log('warn', 'no CallControl client took a call', { call: step.key });
    forward(step, { call: step.key as number, body: { $case: 'clear', value: { cause: Causes.equipmentFailure } } });
    return call;
  },
};
