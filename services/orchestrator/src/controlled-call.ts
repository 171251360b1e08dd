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

function deliver(
  step: Step,
  client: string | undefined,
  event: ControlEvent,
  sequence: number,
  replayed: boolean,
): void {
  step.emit(controlStreams, clientRoute(client), { event, sequence, replayed });
}

function forward(step: Step, command: ControlCommand): void {
  step.send(calls, step.key, { body: { $case: 'control', value: command } });
}

function record(known: ControlledCall | undefined, event: ControlEvent, step: Step): ControlledCall | undefined {
  if (!known && event.body?.$case !== 'connected') return undefined;
  if (!known) step.start('callControl', step.config.timers.callControl);
  const call = known ?? { events: [], sequence: 0 };
  if (call.events.push(event) > KEPT_EVENTS + 1) call.events.splice(1, 1);
  deliver(step, call.client, event, ++call.sequence, false);
  return event.body?.$case === 'released' ? undefined : call;
}

function replay({ events, sequence }: ControlledCall, client: string, step: Step): void {
  events.forEach((event, i) => deliver(step, client, event, i === 0 ? 1 : sequence - (events.length - 1 - i), true));
}

function withoutCall({ client, body }: ControlledCallInput, step: Step): void {
  if (body?.$case === 'command' && body.value.body?.$case === 'page') return forward(step, body.value);
  if (body?.$case === 'replay' && step.key === 0) return step.broadcast(controlledCalls, { client, body });
  const value = { cause: Causes.callControl, reason: 'no such call' };
  deliver(step, client, { call: step.key as number, body: { $case: 'released', value } }, 0, true);
}

export const controlledCallActor: Actor<ControlledCall, ControlledCallInput> = {
  mailbox: controlledCalls,
  record: ControlledCall,

  receive(call, input, step) {
    const { client, body } = input;
    if (body?.$case === 'event') return record(call, body.value, step);
    if (!call) {
      withoutCall(input, step);
      return undefined;
    }
    if (body?.$case === 'command' && call.client === undefined) {
      call.client = client;
      step.stop('callControl');
    } else step.unchanged();

    if (body?.$case === 'command') forward(step, body.value);
    else if ((call.client ?? client) === client) replay(call, client, step);
    return call;
  },

  expire(call, _timer, step) {
    step.log('warn', 'no CallControl client took a call', { call: step.key });
    forward(step, { call: step.key as number, body: { $case: 'clear', value: { cause: Causes.equipmentFailure } } });
    return call;
  },
};
