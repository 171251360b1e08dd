// Finds the call that something in the network concerns, and turns it into an event of that call.
import type {
  AnchorTransaction,
  Assigned,
  FailedBearer,
  IncomingCall,
  PartyMessage,
  Step,
  VlrMessage,
} from '@baton/contracts';
import { CallCause } from '@baton/protocols/layer3';
import { refusals, timeouts, type Context } from '../context.ts';
import { causeFor, INCOMING_CALL } from '../mappings.ts';
import { toParty, type Particulars } from './actions.ts';
import { CALL_TIMER_PREFIX, callMachine, type CallEvent } from './machine.ts';

/** False if there is no such call, or the event means nothing to it. */
export function dispatch(
  { step, connection }: Context,
  transaction: AnchorTransaction | undefined,
  name: CallEvent | 'expiry',
  event: Particulars = {},
): boolean {
  return transaction !== undefined && callMachine.dispatch({ step, connection, transaction, event }, name);
}

export function newTransaction(
  { connection }: Context,
  transactionIdentifier: number,
  incoming: boolean,
): AnchorTransaction {
  const transaction: AnchorTransaction = {
    id: ++connection.lastTransaction,
    state: 'null',
    transactionIdentifier,
    incoming,
    bearer: 0,
    bearerRequested: false,
    bearerAssigned: false,
    withholdNumber: false,
    speechVersions: [],
  };
  connection.transactions.push(transaction);
  return transaction;
}

function byId({ connection }: Context, id: number): AnchorTransaction | undefined {
  return connection.transactions.find((transaction) => transaction.id === id);
}

function byBearer({ connection }: Context, id: number): AnchorTransaction | undefined {
  // BSSMAP names no bearer, which shows as 0.
  return connection.transactions.find(({ bearer, bearerRequested }) => bearerRequested && (bearer === id || id === 0));
}

/** There is no call waiting, so a mobile with any call is busy: 09.10 §4.3, note 1. */
export function offerCall(context: Context, { caller, callingNumber, speechVersion }: IncomingCall): void {
  if (context.connection.transactions.length > 0) {
    context.step.count(refusals, 'setup', `${CallCause.userBusy}`);
    return toParty(context.step, caller!, { $case: 'release', value: CallCause.userBusy });
  }
  const transaction = newTransaction(context, 0, true);
  transaction.number = callingNumber;
  if (speechVersion !== undefined) transaction.speechVersions = [speechVersion];
  dispatch(context, transaction, 'complete incoming call', { from: caller });
}

export function presentCall(context: Context): void {
  dispatch(context, context.connection.transactions[0], 'connection ready');
}

export function callAnswerFromVlr(context: Context, { body }: VlrMessage): void {
  if (body?.$case === 'completeOutgoingCall') {
    dispatch(context, byId(context, body.value.transaction), 'complete outgoing call', body.value);
  } else if (body?.$case === 'outgoingCallRefused') {
    dispatch(context, byId(context, body.value.transaction), 'outgoing call refused', body.value);
  } else if (body?.$case === 'incomingCallRefused') {
    const cause = causeFor(INCOMING_CALL, body.value.outcome);
    context.step.count(refusals, 'setup', `${cause}`);
    dispatch(context, byId(context, body.value.transaction), 'cannot go on', { cause });
  }
}

const PROGRESS = { offered: 'other offered', alerting: 'other alerting', answer: 'other answered' } as const;

export function fromParty(context: Context, message: PartyMessage): void {
  const { body, from } = message;
  const transaction = byId(context, message.transaction);
  if (body?.$case === 'release') dispatch(context, transaction, 'cannot go on', { cause: body.value });
  else if (body && !dispatch(context, transaction, PROGRESS[body.$case], { from })) turnAway(context.step, message);
}

/** The caller hung up just as the called mobile was found. */
export function turnAway(step: Step, { body, from }: PartyMessage): void {
  if (body?.$case === 'offered') toParty(step, from!, { $case: 'release', value: CallCause.normalCallClearing });
}

export function bearersAssigned(context: Context, { bearers, failed, chosen }: Assigned): void {
  for (const id of bearers) {
    const transaction = byBearer(context, id);
    if (transaction && chosen?.speechVersion !== undefined) transaction.speechVersions = [chosen.speechVersion];
    dispatch(context, transaction, 'assigned');
  }
  for (const { id } of failed) {
    const transaction = byBearer(context, id);
    if (transaction) transaction.bearerRequested = false;
    dispatch(context, transaction, 'cannot go on', { cause: CallCause.resourcesUnavailable });
  }
}

/** The RNC may still hold such a bearer, so it is released like any other when its call has been cleared. */
export function bearersLost(context: Context, bearers: readonly FailedBearer[]): void {
  for (const { id } of bearers)
    dispatch(context, byBearer(context, id), 'cannot go on', { cause: CallCause.temporaryFailure });
}

export function abandonCalls(context: Context): void {
  for (const transaction of context.connection.transactions) {
    transaction.bearerRequested = false; // it goes with the connection
    dispatch(context, transaction, 'connection lost', { cause: CallCause.destinationOutOfOrder });
  }
}

export function callTimerExpired(context: Context, timer: string): void {
  const transaction = byId(context, Number(timer.slice(CALL_TIMER_PREFIX.length)));
  if (transaction) context.step.count(timeouts, transaction.state);
  dispatch(context, transaction, 'expiry');
}
