import { subscriberByImsi } from '@baton/config';
import {
  MapOutcome,
  Visitor,
  visitors,
  type AccessRequest,
  type Actor,
  type InvokeTrace,
  type Step,
  type VisitorAccess,
  type VisitorInput,
} from '@baton/contracts';
import { decodeGsup, type GsupMessage } from '@baton/protocols/gsup';
import type { Particulars } from './access-actions.ts';
import { ACCESS_TIMER_PREFIX, accessMachine, type AccessEvent } from './access-machine.ts';
import { answerForUnknownAlias } from './aliases.ts';
import { cancelIncomingCall, incomingCall, outgoingCall, PAGE_TIMER, pageExpired } from './calls.ts';
import { isRegistered, releaseAlias, toConnection, usesHlr, type Context } from './context.ts';
import { outcomeOfError, VECTORS_AT_ONCE } from './hlr.ts';
import { confirmTmsi, deregister, detach, PRESENCE_TIMER, presenceExpired, setMsisdn } from './registration.ts';
import { vectorsOf } from './vectors.ts';

const TRACE_TIMER = 'trace';

function dispatch(
  { step, imsi, visitor, subscriber }: Context,
  access: VisitorAccess | undefined,
  name: AccessEvent | 'expiry',
  event: Particulars = {},
): void {
  if (access) accessMachine.dispatch({ step, imsi, visitor, subscriber, access, event }, name);
}

function dispatchToAll(context: Context, name: AccessEvent, event?: Particulars): void {
  for (const access of context.visitor.accesses) dispatch(context, access, name, event);
}

const accessOf = ({ visitor }: Context, call: number): VisitorAccess | undefined =>
  visitor.accesses.find((access) => access.call === call);

function beginAccess(context: Context, { call, tmsi }: VisitorInput, request: AccessRequest): void {
  const access: VisitorAccess = { call, state: 'idle', request, tmsi, resynchronised: false };
  context.visitor.accesses.push(access);
  dispatch(context, access, 'request');
}

function tmsiBound(context: Context, tmsi: number): void {
  if (isRegistered(context) && context.visitor.newTmsi === undefined) context.visitor.newTmsi = tmsi;
  else releaseAlias(context, tmsi);
  dispatchToAll(context, 'TMSI bound');
}

/** 09.10 §3.8: for the present connection, and for each later one. */
function activateTrace({ step, imsi, visitor }: Context, trace: InvokeTrace): void {
  visitor.trace = trace;
  step.start(TRACE_TIMER, step.config.timers.subscriberTrace);
  if (visitor.connection !== undefined)
    toConnection(step, visitor.connection, { imsi, traceSubscriberActivity: trace, body: undefined });
}

function deactivateTrace({ step, visitor }: Context): void {
  visitor.trace = undefined;
  step.stop(TRACE_TIMER);
}

function fromHlr(context: Context, message: GsupMessage): void {
  const { visitor } = context;
  switch (message.type) {
    case 'sendAuthInfoResult':
      visitor.vectors = vectorsOf(message.authTuples ?? []).slice(0, VECTORS_AT_ONCE);
      // Without vectors nobody can be authenticated, and so nobody is served.
      return dispatchToAll(context, visitor.vectors.length > 0 ? 'vectors' : 'no vectors', {
        outcome: MapOutcome.SYSTEM_FAILURE,
      });
    case 'updateLocationResult':
      return dispatchToAll(context, 'location updated');
    case 'sendAuthInfoError':
    case 'updateLocationError': {
      const outcome = outcomeOfError(message);
      const updating = message.type === 'updateLocationError';
      if (outcome === MapOutcome.UNKNOWN_SUBSCRIBER || (updating && outcome !== MapOutcome.SYSTEM_FAILURE))
        deregister(context);
      return dispatchToAll(context, updating ? 'location refused' : 'no vectors', { outcome });
    }
    case 'insertSubscriberDataRequest':
      return message.msisdn === undefined ? undefined : setMsisdn(context, message.msisdn || undefined);
    case 'locationCancellationRequest':
      return deregister(context);
    default:
  }
}

function handle(context: Context, input: VisitorInput): void {
  const { step, visitor } = context;
  const { call, tmsi, body } = input;
  // The TMSI was given up while this message was on its way.
  if (tmsi !== undefined && tmsi !== visitor.tmsi && tmsi !== visitor.newTmsi)
    return answerForUnknownAlias(step, input);
  switch (body?.$case) {
    case 'updateLocationArea':
    case 'processAccessRequest':
      return beginAccess(context, input, body.value);
    case 'authenticateResponse':
      return dispatch(context, accessOf(context, call), 'authentication response', { response: body.value });
    case 'obtainImeiResponse':
      return dispatch(context, accessOf(context, call), 'IMEI', { imei: body.value });
    case 'close':
      if (visitor.connection === call) visitor.connection = undefined;
      return dispatch(context, accessOf(context, call), 'close');
    case 'tmsiBound':
      return tmsiBound(context, body.value);
    case 'forwardNewTmsiResponse':
      return confirmTmsi(context, body.value);
    case 'detachImsi':
      return detach(context);
    case 'sendInfoForOutgoingCall':
      step.unchanged();
      return outgoingCall(context, call, body.value);
    case 'sendInfoForIncomingCall':
      return incomingCall(context, body.value);
    case 'cancelIncomingCall':
      return cancelIncomingCall(context, body.value);
    case 'activateTraceMode':
      return activateTrace(context, body.value);
    case 'deactivateTraceMode':
      return deactivateTrace(context);
    case 'gsup':
      return usesHlr(context) ? fromHlr(context, decodeGsup(body.value)) : undefined;
    default:
  }
}

function contextOf(step: Step, visitor: Visitor): Context {
  const imsi = step.key as string;
  return { step, imsi, visitor, subscriber: subscriberByImsi(step.config, imsi) };
}

/** A record lasts only while something needs it. */
function settle(context: Context): Visitor | undefined {
  const { visitor } = context;
  const inUse = visitor.accesses.length > 0 || visitor.connection !== undefined || visitor.page || visitor.trace;
  if (inUse || isRegistered(context)) return visitor;
  releaseAlias(context, visitor.msisdn);
  return undefined;
}

/** One subscriber, under the IMSI. */
export const visitorActor: Actor<Visitor, VisitorInput> = {
  mailbox: visitors,
  record: Visitor,
  shared: true,

  receive(visitor, input, step) {
    const context = contextOf(step, visitor ?? { detached: false, sqn: 0, cksn: 0, vectors: [], accesses: [] });
    handle(context, input);
    return settle(context);
  },

  expire(visitor, timer, step) {
    const context = contextOf(step, visitor);
    if (timer === PRESENCE_TIMER) presenceExpired(context);
    else if (timer === PAGE_TIMER) pageExpired(context);
    else if (timer === TRACE_TIMER) deactivateTrace(context);
    else dispatch(context, accessOf(context, Number(timer.slice(ACCESS_TIMER_PREFIX.length))), 'expiry');
    return settle(context);
  },
};
