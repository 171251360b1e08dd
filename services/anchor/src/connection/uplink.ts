// Sorts the mobile's messages by protocol, and refuses what the anchor does not do.
import type { Area } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import {
  CallCause,
  decodeLayer3,
  decodeLayer3Header,
  Protocol,
  RejectCause,
  type Layer3Header,
  type Layer3Message,
} from '@baton/protocols/layer3';
import { networkCause } from '../call/actions.ts';
import { callMessage, faultyCallMessage, reversed } from '../call/uplink.ts';
import { countFault, refusals, toMobile, type Context } from '../context.ts';
import { connectionMachine, SERVING_STATES, type ConnectionEvent } from './machine.ts';

const EVENTS: { readonly [Type in Layer3Message['type']]?: ConnectionEvent } = {
  locationUpdatingRequest: 'LOCATION UPDATING REQUEST',
  cmServiceRequest: 'CM SERVICE REQUEST',
  pagingResponse: 'PAGING RESPONSE',
  cmReestablishmentRequest: 'CM RE-ESTABLISHMENT REQUEST',
  imsiDetachIndication: 'IMSI DETACH INDICATION',
  cmServiceAbort: 'CM SERVICE ABORT',
  identityResponse: 'IDENTITY RESPONSE',
  authenticationResponse: 'AUTHENTICATION RESPONSE',
  authenticationFailure: 'AUTHENTICATION FAILURE',
  tmsiReallocationComplete: 'TMSI REALLOCATION COMPLETE',
};

/** 24.008 §8.5 has a refusal of their own for faulty requests, by message type. */
const REJECTIONS: Readonly<Record<number, 'locationUpdatingReject' | 'cmServiceReject'>> = {
  0x08: 'locationUpdatingReject',
  0x24: 'cmServiceReject',
  0x28: 'cmServiceReject',
};

const SMS_SAPI = 3;
/** "Network failure", the only CP-Cause that does not blame the mobile: 24.011 §8.1.4.2. */
const CP_NETWORK_FAILURE = 17;

function decoded<T>(decode: (bytes: Buffer) => T, bytes: Buffer): T | undefined {
  try {
    return decode(bytes);
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

/** `cell` comes with a connection's first message. */
export function fromMobile(context: Context, bytes: Buffer, cell?: Area): void {
  const { step, connection } = context;
  if (connection.state === 'clearing') return;
  const header = decoded(decodeLayer3Header, bytes);
  if (!header || header.skipIndicator) return countFault(step, 'undecodable');
  const message = decoded(decodeLayer3, bytes);
  if (!message) countFault(step, 'undecodable');
  const identifier = header.transactionIdentifier;
  if (!identifier) return mobilityMessage(context, header, message, cell);
  // A mobile that has not been accepted gets no service, and no answer.
  if (!SERVING_STATES.has(connection.state)) return countFault(step, 'unexpected');
  if (header.protocolDiscriminator === Protocol.callControl) {
    return message
      ? callMessage(context, identifier, message)
      : faultyCallMessage(context, identifier, header.messageType);
  }
  const transactionIdentifier = reversed(identifier);
  if (message?.type === 'cpData') {
    step.count(refusals, 'short-message', `${CP_NETWORK_FAILURE}`);
    toMobile(step, { type: 'cpError', transactionIdentifier, cpCause: CP_NETWORK_FAILURE }, SMS_SAPI);
  } else if (message?.type === 'ssRegister' || message?.type === 'ssFacility') {
    const cause = networkCause(CallCause.requestedFacilityNotImplemented);
    step.count(refusals, 'supplementary-service', `${cause.value}`);
    toMobile(step, { type: 'ssReleaseComplete', transactionIdentifier, cause });
  }
}

function mobilityMessage(
  { step, connection }: Context,
  header: Layer3Header,
  message: Layer3Message | undefined,
  cell?: Area,
): void {
  const event = message && EVENTS[message.type];
  if (event && connectionMachine.dispatch({ step, connection, message, cell }, event)) return;
  if (message?.type === 'mmStatus' || message?.type === 'mmNull') return;
  if (message) countFault(step, event ? 'unexpected' : 'unknown-type');
  if (header.protocolDiscriminator !== Protocol.mobilityManagement) return;
  if (message) {
    const rejectCause = event ? RejectCause.messageTypeNotCompatibleWithState : RejectCause.messageTypeNotImplemented;
    toMobile(step, { type: 'mmStatus', rejectCause });
  } else
    toMobile(step, {
      type: REJECTIONS[header.messageType] ?? 'mmStatus',
      rejectCause: RejectCause.invalidMandatoryInformation,
    });
}
