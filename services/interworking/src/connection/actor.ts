// Turns what a leg's record receives into the events of its machine.
import { type RanConfig, ranByName } from '@baton/config';
import {
  type Actor,
  calls,
  connectionOpenings,
  connections,
  LegEnd,
  type LegEvent,
  type LegInput,
  type OpenLeg,
  type RadioReset,
  type ConnectionRequest,
  SccpConnection,
  type Step,
} from '@baton/contracts';
import type { ConnectionMessage } from '@baton/protocols/sccp';
import { forgetOpening } from '../openings.ts';
import { unsent } from '../measures.ts';
import { protocolOf, radioOfRan } from '../protocols.ts';
import { readSccp, receiveStray } from '../sccp.ts';
import { freeCircuit, vacate } from './circuits.ts';
import type { Context } from './context.ts';
import { connectionMachine as machine } from './machine.ts';
import { read } from './signals.ts';
import { belongs, endSilence, reassemble } from './transport.ts';

function contextOf(connection: SccpConnection, step: Step): Context {
  return { connection, step, protocol: protocolOf(connection.radio), changed: false };
}

function newContext(call: number, ran: RanConfig, step: Step): Context {
  const connection: SccpConnection = {
    state: machine.table.initial,
    call,
    peer: ran.name,
    pointCode: ran.pointCode,
    radio: radioOfRan(ran),
    since: step.now,
    localReference: 0,
    queue: [],
    overflowed: false,
    silentMs: 0,
    releasesSent: 0,
    vacated: [],
  };
  return contextOf(connection, step);
}

function outcomeOf({ connection, changed, step }: Context): SccpConnection | undefined {
  if (!changed) step.unchanged();
  return connection.state === 'ended' ? undefined : connection;
}

function open({ call, peer, signal }: OpenLeg, step: Step): SccpConnection | undefined {
  const ran = ranByName(step.config, peer);
  const body = signal?.message?.body;
  if (!ran || !body) {
    step.count(unsent, peer, ran ? 'noForm' : 'unknownPeer');
    const closed: LegEvent['body'] = { $case: 'closed', value: { end: LegEnd.FAILURE, reason: 'request not sent' } };
    step.send(calls, call, { body: { $case: 'leg', value: { leg: step.key as number, body: closed } } });
    return undefined;
  }
  const context = newContext(call, ran, step);
  context.body = body;
  machine.dispatch(context, 'open');
  return outcomeOf(context);
}

function accept({ request, opening }: ConnectionRequest, step: Step): SccpConnection | undefined {
  const ran = ranByName(step.config, request!.peer);
  const message = readSccp(request!, step);
  if (!ran || message?.type !== 'CR') {
    forgetOpening(opening, step);
    return undefined;
  }
  const context = newContext(step.newId(), ran, step);
  context.connection.opening = opening;
  context.connection.remoteReference = message.sourceLocalReference;
  context.sccp = message;
  context.reading = message.data && read(context, message.data);
  machine.dispatch(context, 'CR');
  return outcomeOf(context);
}

/** It looked like a repeat, but the first connection had just ended. */
function reopen({ request, opening }: ConnectionRequest, step: Step): void {
  forgetOpening(opening, step);
  step.send(connectionOpenings, opening, request!);
}

function deliver(context: Context, data: Buffer | undefined): void {
  if (!data) return;
  context.reading = read(context, data);
  machine.dispatch(context, 'message');
}

function receiveSccp(context: Context, message: ConnectionMessage): void {
  context.sccp = message;
  endSilence(context);
  const isConfirmed = context.connection.remoteReference !== undefined;
  // Even before the CC: Osmocom shares load message by message, so a DT1 may overtake it.
  if (message.type === 'DT1') return deliver(context, reassemble(context, message));
  // What a message carries belongs to the open connection: before its end, and after its confirmation.
  if (message.type === 'RLSD' || (message.type === 'CREF' && !isConfirmed)) deliver(context, message.data);
  machine.dispatch(context, message.type);
  if (message.type === 'CC' && !isConfirmed) deliver(context, message.data);
}

function isLostIn({ peer, at, only }: RadioReset, connection: SccpConnection): boolean {
  if (peer !== connection.peer || connection.since >= at) return false;
  const id = connection.iuSigConId ?? -1;
  return only.length === 0 || only.some(({ first, last }) => id >= first && id <= last);
}

function receiveInput(context: Context, { body }: LegInput): void {
  const { connection, step } = context;
  if (body?.$case === 'received') {
    const message = readSccp(body.value, step);
    if (message && belongs(context, message, body.value)) receiveSccp(context, message);
  } else if (body?.$case === 'signal') {
    context.body = body.value.message?.body;
    if (context.body) machine.dispatch(context, 'signal');
  } else if (body?.$case === 'close') {
    context.close = body.value;
    machine.dispatch(context, 'close');
  } else if (body?.$case === 'reset') {
    if (isLostIn(body.value, connection)) machine.dispatch(context, 'lost');
  } else if (body?.$case === 'vacated') vacate(context, body.value);
  else if (body?.$case === 'superseded') machine.dispatch(context, 'lost');
}

export const connectionActor: Actor<SccpConnection, LegInput> = {
  mailbox: connections,
  record: SccpConnection,
  receive(connection, input, step) {
    if (connection) {
      const context = contextOf(connection, step);
      receiveInput(context, input);
      return outcomeOf(context);
    }
    const { body } = input;
    if (body?.$case === 'open') return open(body.value, step);
    if (body?.$case === 'requested' && !body.value.repeated) return accept(body.value, step);
    if (body?.$case === 'requested') reopen(body.value, step);
    if (body?.$case === 'vacated') freeCircuit(step, body.value);
    if (body?.$case === 'received') receiveStray(body.value, step);
    return undefined;
  },
  expire(connection, _timer, step) {
    const context = contextOf(connection, step);
    machine.dispatch(context, 'expiry');
    return outcomeOf(context);
  },
};
