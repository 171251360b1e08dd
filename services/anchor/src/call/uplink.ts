// Call control messages from the mobile, with the error handling of 24.008 §8.
import { AccessPurpose, type AnchorTransaction } from '@baton/contracts';
import {
  CallCause,
  CallState,
  type Layer3,
  type Layer3Message,
  type TransactionIdentifier,
} from '@baton/protocols/layer3';
import { countFault, refusals, toMobile, type Context } from '../context.ts';
import { networkCause, refuseSetup, SPEECH, towardMobile } from './actions.ts';
import { dispatch, newTransaction } from './events.ts';
import { CALL_STATES, type CallStateName } from './machine.ts';

const PROGRESS = {
  callConfirmed: 'CALL CONFIRMED',
  alerting: 'ALERTING',
  connect: 'CONNECT',
  connectAcknowledge: 'CONNECT ACKNOWLEDGE',
} as const;
const CLEARING = { disconnect: 'DISCONNECT', release: 'RELEASE', releaseComplete: 'RELEASE COMPLETE' } as const;
const UNSUPPORTED = {
  hold: ['holdReject', CallCause.requestedFacilityNotImplemented],
  retrieve: ['retrieveReject', CallCause.requestedFacilityNotImplemented],
  startDtmf: ['startDtmfReject', CallCause.serviceOrOptionNotAvailable],
} as const;
const DISCONNECT = 0x25;

export const reversed = ({ flag, value }: TransactionIdentifier): TransactionIdentifier => ({ flag: !flag, value });

function find({ connection }: Context, { flag, value }: TransactionIdentifier): AnchorTransaction | undefined {
  return connection.transactions.find((each) => each.incoming === flag && each.transactionIdentifier === value);
}

function sendStatus({ step }: Context, transaction: AnchorTransaction, cause: number): void {
  const callState = CALL_STATES[transaction.state as CallStateName];
  toMobile(step, {
    type: 'status',
    transactionIdentifier: towardMobile(transaction),
    cause: networkCause(cause),
    callState,
  });
}

/** §8.3.1 */
function refuseTransaction({ step }: Context, identifier: TransactionIdentifier): void {
  countFault(step, 'unknown-transaction');
  const cause = networkCause(CallCause.invalidTransactionIdentifier);
  toMobile(step, { type: 'releaseComplete', transactionIdentifier: reversed(identifier), cause });
}

function beginCall(context: Context, message: Layer3<'setup' | 'emergencySetup'>): void {
  const { step, connection } = context;
  const { transactionIdentifier: identifier, streamIdentifier, bearerCapability } = message;
  const bearer = { streamIdentifier, bearerCapability };
  connection.servicePending = false;
  if (message.type === 'emergencySetup') {
    dispatch(context, newTransaction(context, identifier.value, false), 'EMERGENCY SETUP', bearer);
  } else if (connection.request?.purpose === AccessPurpose.EMERGENCY_CALL) {
    // Nobody has checked who this is.
    refuseSetup(step, reversed(identifier), CallCause.serviceOrOptionNotAvailable);
  } else if (!message.calledPartyBcdNumber) {
    refuseSetup(step, reversed(identifier), CallCause.invalidMandatoryInformation);
  } else if (!/^\d{1,15}$/.test(message.calledPartyBcdNumber.digits)) {
    refuseSetup(step, reversed(identifier), CallCause.invalidNumberFormat);
  } else dispatch(context, newTransaction(context, identifier.value, false), 'SETUP', { setup: message, ...bearer });
}

export function callMessage(context: Context, identifier: TransactionIdentifier, message: Layer3Message): void {
  const transaction = find(context, identifier);
  if (message.type === 'setup' || message.type === 'emergencySetup') {
    if (transaction || identifier.flag) countFault(context.step, 'unexpected');
    else beginCall(context, message);
  } else if (transaction) continueCall(context, transaction, message);
  else if (message.type !== 'releaseComplete') refuseTransaction(context, identifier);
}

function continueCall(context: Context, transaction: AnchorTransaction, message: Layer3Message): void {
  const { step } = context;
  const transactionIdentifier = towardMobile(transaction);
  switch (message.type) {
    case 'callConfirmed':
    case 'alerting':
    case 'connect':
    case 'connectAcknowledge': {
      const streamIdentifier = 'streamIdentifier' in message ? message.streamIdentifier : undefined;
      const bearerCapability = 'bearerCapability' in message ? message.bearerCapability : undefined;
      if (dispatch(context, transaction, PROGRESS[message.type], { streamIdentifier, bearerCapability })) return;
      countFault(step, 'unexpected');
      return sendStatus(context, transaction, CallCause.messageTypeNotCompatibleWithState);
    }
    case 'disconnect':
    case 'release':
    case 'releaseComplete':
      return void dispatch(context, transaction, CLEARING[message.type], {
        cause: message.cause?.value ?? CallCause.normalUnspecified,
      });
    case 'statusEnquiry':
      step.unchanged();
      return sendStatus(context, transaction, CallCause.responseToStatusEnquiry);
    case 'status': {
      // §5.5.3.2.1: the mobile has no such call.
      if (message.callState !== CallState.null) return;
      const cause = CallCause.messageNotCompatibleWithState;
      toMobile(step, { type: 'releaseComplete', transactionIdentifier, cause: networkCause(cause) });
      return void dispatch(context, transaction, 'RELEASE COMPLETE', { cause });
    }
    case 'hold':
    case 'retrieve':
    case 'startDtmf': {
      const [type, cause] = UNSUPPORTED[message.type];
      step.count(refusals, message.type, `${cause}`);
      return toMobile(step, { type, transactionIdentifier, cause: networkCause(cause) });
    }
    case 'stopDtmf':
      return toMobile(step, { type: 'stopDtmfAcknowledge', transactionIdentifier });
    case 'modify': {
      const cause = networkCause(CallCause.bearerCapabilityNotAvailable);
      step.count(refusals, message.type, `${cause.value}`);
      return toMobile(step, { type: 'modifyReject', transactionIdentifier, bearerCapability: SPEECH, cause });
    }
    default:
      countFault(step, 'unknown-type');
      return sendStatus(context, transaction, CallCause.messageTypeNotImplemented);
  }
}

/** §8.5: a message whose mandatory part is faulty. A DISCONNECT still ends its call (§8.5.3). */
export function faultyCallMessage(context: Context, identifier: TransactionIdentifier, messageType: number): void {
  const transaction = find(context, identifier);
  if (!transaction) return refuseTransaction(context, identifier);
  if (messageType !== DISCONNECT) return sendStatus(context, transaction, CallCause.invalidMandatoryInformation);
  transaction.cause ??= CallCause.invalidMandatoryInformation;
  dispatch(context, transaction, 'DISCONNECT', { cause: CallCause.normalUnspecified });
}
