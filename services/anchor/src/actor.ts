import {
  anchoredCalls,
  AnchorConnection,
  radioOf,
  type Actor,
  type AnchorInput,
  type ControlEvent,
  type Radio,
} from '@baton/contracts';
import { bearersAssigned, bearersLost, callTimerExpired, fromParty, turnAway } from './call/events.ts';
import { lackedAlgorithms } from './capabilities.ts';
import { CONNECTION_TIMER, connectionMachine } from './connection/machine.ts';
import { fromMobile } from './connection/uplink.ts';
import { answerForEndedConnection, fromVlr } from './connection/vlr.ts';
import { timeouts, type Context } from './context.ts';

function newConnection(radio: Radio): AnchorConnection {
  return {
    state: 'opening',
    radio,
    release99: false,
    servicePending: false,
    transactions: [],
    lastTransaction: 0,
    lackedAlgorithms: 0,
  };
}

function fromOrchestrator(context: Context, { body }: ControlEvent): void {
  switch (body?.$case) {
    case 'dtap':
      return fromMobile(context, body.value.layer3);
    case 'classmark':
      context.connection.lackedAlgorithms |= lackedAlgorithms(body.value);
      return;
    case 'secured':
      return void connectionMachine.dispatch(context, body.value.failure ? 'not secured' : 'secured');
    case 'assigned':
      return bearersAssigned(context, body.value);
    case 'bearersLost':
      return bearersLost(context, body.value.bearers);
    case 'released':
      return void connectionMachine.dispatch(context, 'released');
    case 'handover': {
      // All that the anchor needs to know is whether there can be several bearers.
      const { outcome, to } = body.value;
      if (outcome !== 'completed' || !to || radioOf(to) === context.connection.radio) return context.step.unchanged();
      context.connection.radio = radioOf(to);
      return;
    }
    default:
      context.step.unchanged();
  }
}

/** Lets the connection follow its calls. */
function settle(context: Context): AnchorConnection | undefined {
  const { connection } = context;
  connectionMachine.dispatch(context, connection.transactions.length > 0 ? 'has calls' : 'has no calls');
  return connection.state === 'released' ? undefined : connection;
}

/** One mobile's radio connection, with the calls on it. */
export const connectionActor: Actor<AnchorConnection, AnchorInput> = {
  mailbox: anchoredCalls,
  record: AnchorConnection,

  receive(connection, { body }, step) {
    if (connection) {
      const context = { step, connection };
      if (body?.$case === 'event') fromOrchestrator(context, body.value);
      else if (body?.$case === 'vlr') fromVlr(context, body.value);
      else if (body?.$case === 'party') fromParty(context, body.value);
      return settle(context);
    }
    if (body?.$case === 'event' && body.value.body?.$case === 'connected') {
      const { radio, layer3, cell } = body.value.body.value;
      const context = { step, connection: newConnection(radio) };
      fromMobile(context, layer3, cell);
      return settle(context);
    }
    if (body?.$case === 'vlr') answerForEndedConnection(step, body.value);
    if (body?.$case === 'party') turnAway(step, body.value);
    return undefined;
  },

  expire(connection, timer, step) {
    const context = { step, connection };
    if (timer === CONNECTION_TIMER) {
      step.count(timeouts, connection.state);
      connectionMachine.dispatch(context, 'expiry');
    } else callTimerExpired(context, timer);
    return settle(context);
  },
};
