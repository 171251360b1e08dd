// The guards and actions of the call machine.
import {
  anchoredCalls,
  BasicService,
  BearerService,
  MapOutcome,
  Radio,
  type AnchorTransaction,
  type CallParty,
  type CugCall,
  type PartyMessage,
  type SendInfoForOutgoingCall,
  type Step,
} from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import {
  CallCause,
  decodeCugInfo,
  OUTGOING_CALLS_BARRED,
  type Cause,
  type CugInfo,
  type Layer3,
  type TransactionIdentifier,
} from '@baton/protocols/layer3';
import { speechChannel, speechVersionsOf, type BearerCapability } from '../capabilities.ts';
import { callOf, command, countFault, refusals, toAlias, toMobile, toVisitor, type Context } from '../context.ts';
import { causeFor, OUTGOING_CALL } from '../mappings.ts';

/** What came with an event. */
export interface Particulars {
  readonly setup?: Layer3<'setup'>;
  readonly streamIdentifier?: number;
  readonly bearerCapability?: BearerCapability;
  /** Why the call is to end. */
  readonly cause?: number;
  readonly outcome?: MapOutcome;
  readonly cug?: CugCall;
  readonly from?: CallParty;
}

export interface CallContext extends Context {
  readonly transaction: AnchorTransaction;
  readonly event: Particulars;
}

/** 23.135 §4.3 */
const MAX_BEARERS = 7;
export const SPEECH = { radioChannelRequirement: 1, informationTransferCapability: 0 };
const FACSIMILE_GROUP_3 = 3;

/** With the location "public network serving the local user". */
export const networkCause = (value: number): Cause => ({ location: 2, value });

export function towardMobile({ incoming, transactionIdentifier }: AnchorTransaction): TransactionIdentifier {
  return { flag: !incoming, value: transactionIdentifier };
}

function signal(
  { step, transaction }: CallContext,
  type: 'alerting' | 'connect' | 'connectAcknowledge' | 'releaseComplete',
): void {
  toMobile(step, { type, transactionIdentifier: towardMobile(transaction) });
}

export const sendAlerting = (context: CallContext): void => signal(context, 'alerting');
export const sendConnect = (context: CallContext): void => signal(context, 'connect');
export const sendConnectAcknowledge = (context: CallContext): void => signal(context, 'connectAcknowledge');
export const sendReleaseComplete = (context: CallContext): void => signal(context, 'releaseComplete');

export function toParty(step: Step, to: CallParty, body: PartyMessage['body'], from?: CallParty): void {
  step.send(anchoredCalls, to.call, { body: { $case: 'party', value: { transaction: to.transaction, from, body } } });
}

function self({ step, transaction }: CallContext): CallParty {
  return { call: callOf(step), transaction: transaction.id, bearer: transaction.bearer };
}

function report(context: CallContext, progress: 'offered' | 'alerting' | 'answer'): void {
  toParty(context.step, context.transaction.other!, { $case: progress, value: {} }, self(context));
}

export const reportOffered = (context: CallContext): void => report(context, 'offered');
export const reportAlerting = (context: CallContext): void => report(context, 'alerting');
export const reportAnswer = (context: CallContext): void => report(context, 'answer');

export function noteOther({ transaction, event }: CallContext): void {
  transaction.other = event.from;
}

// Bearers

/** Only UMTS has several bearers, and there the stream identifier names the RAB: 23.135 §4.3.1. */
export function chooseBearer({ connection, transaction, event }: CallContext): void {
  const taken = connection.transactions.map(({ bearer }) => bearer);
  let free = 1;
  while (taken.includes(free)) free++;
  transaction.bearer = (connection.radio === Radio.UMTS && event.streamIdentifier) || free;
  transaction.speechVersions = speechVersionsOf(event.bearerCapability, transaction.speechVersions[0]);
}

export function hasNoBearer({ connection, transaction }: CallContext): boolean {
  const { transactions, radio } = connection;
  if (transactions.length > (radio === Radio.UMTS ? MAX_BEARERS : 1)) return true;
  return transactions.some((other) => other !== transaction && other.bearer === transaction.bearer);
}

export const hasBearer = ({ transaction }: CallContext): boolean => transaction.bearerAssigned;

export function requestBearer({ step, transaction }: CallContext): void {
  if (transaction.bearerRequested) return;
  transaction.bearerRequested = true;
  const channelType = speechChannel(transaction.speechVersions);
  const bearer = { id: transaction.bearer, service: BearerService.SPEECH, channelType };
  command(step, { $case: 'assign', value: { bearers: [bearer], release: [] } });
}

export function noteBearer({ transaction }: CallContext): void {
  transaction.bearerAssigned = true;
}

export function joinSpeech({ step, transaction: { bearer, other } }: CallContext): void {
  command(step, { $case: 'join', value: other ? { bearer, call: other.call, callBearer: other.bearer } : { bearer } });
}

// The caller's half

export const isTestCall = ({ step, transaction }: CallContext): boolean =>
  transaction.number === step.config.anchor?.testNumber;

export const hasNoNumber = ({ transaction }: CallContext): boolean => transaction.number === undefined;

export function noteEmergencyNumber({ step, transaction }: CallContext): void {
  transaction.number = step.config.anchor?.emergencyNumber ?? step.config.anchor?.testNumber;
}

function basicService({ bearerCapability }: Layer3<'setup'>): BasicService {
  const capability = bearerCapability?.informationTransferCapability ?? SPEECH.informationTransferCapability;
  if (capability === SPEECH.informationTransferCapability) return BasicService.TELEPHONY;
  return capability === FACSIMILE_GROUP_3 ? BasicService.FACSIMILE : BasicService.DATA;
}

function cugInfo(step: Step, { facility }: Layer3<'setup'>): CugInfo | undefined {
  try {
    return facility && decodeCugInfo(facility);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    countFault(step, 'undecodable'); // 24.008 §8.7.1: as if it were absent
    return undefined;
  }
}

export function askVlr({ step, connection, transaction, event }: CallContext): void {
  const setup = event.setup!;
  const cug = cugInfo(step, setup);
  transaction.number = setup.calledPartyBcdNumber!.digits;
  transaction.withholdNumber = setup.clirInvocation ?? false;
  const value: SendInfoForOutgoingCall = {
    transaction: transaction.id,
    calledNumber: transaction.number,
    service: basicService(setup),
    cugIndex: cug?.cugIndex,
    suppressPreferentialCug: cug?.suppressPrefCug ?? false,
    suppressOutgoingAccess: cug?.suppressOa ?? false,
  };
  toVisitor(step, connection.imsi!, { $case: 'sendInfoForOutgoingCall', value });
}

export function sendCallProceeding({ step, connection, transaction, event }: CallContext): void {
  transaction.cug = event.cug;
  toMobile(step, {
    type: 'callProceeding',
    transactionIdentifier: towardMobile(transaction),
    // A mobile sets up a second bearer only when told that the network has multicall: 24.008 §5.2.1.2.
    networkCallControlCapabilities: connection.radio === Radio.UMTS ? 1 : undefined,
  });
}

export function route(context: CallContext): void {
  const { step, connection, transaction } = context;
  const callingNumber = transaction.withholdNumber ? undefined : connection.msisdn;
  const value = {
    caller: self(context),
    callingNumber,
    cug: transaction.cug,
    speechVersion: transaction.speechVersions[0],
  };
  toAlias(step, transaction.number!, { $case: 'sendInfoForIncomingCall', value });
}

function stopPaging(context: CallContext): void {
  toAlias(context.step, context.transaction.number!, { $case: 'cancelIncomingCall', value: self(context) });
}

// The called half

export function sendSetup({ step, transaction }: CallContext): void {
  const { number } = transaction;
  toMobile(step, {
    type: 'setup',
    transactionIdentifier: towardMobile(transaction),
    bearerCapability: SPEECH,
    // International, and provided by the network.
    callingPartyBcdNumber: number
      ? { typeOfNumber: 1, numberingPlan: 1, presentationIndicator: 0, screeningIndicator: 3, digits: number }
      : undefined,
  });
}

// Clearing

export function refuseSetup(
  step: Step,
  transactionIdentifier: TransactionIdentifier,
  cause: number,
  facility?: Buffer,
): void {
  step.count(refusals, 'setup', `${cause}`);
  toMobile(step, { type: 'releaseComplete', transactionIdentifier, cause: networkCause(cause), facility });
}

export function refuseForBearer({ step, transaction }: CallContext): void {
  refuseSetup(step, towardMobile(transaction), CallCause.requestedCircuitNotAvailable);
}

export function refuseForRoute({ step, transaction }: CallContext): void {
  refuseSetup(step, towardMobile(transaction), CallCause.noRouteToDestination);
}

/** A VLR that stays silent counts as one that aborted. */
export function refuseForVlr({ step, transaction, event: { outcome = MapOutcome.ABORT } }: CallContext): void {
  const facility = outcome === MapOutcome.BARRING_SERVICE_ACTIVE ? OUTGOING_CALLS_BARRED : undefined;
  refuseSetup(step, towardMobile(transaction), causeFor(OUTGOING_CALL, outcome), facility);
}

function releaseOtherWith({ step, transaction }: CallContext, cause: number): void {
  if (transaction.other) toParty(step, transaction.other, { $case: 'release', value: cause });
  transaction.other = undefined;
}

/** Only an expiry comes without a cause. */
const causeOf = ({ event }: CallContext): number => event.cause ?? CallCause.recoveryOnTimerExpiry;

export function releaseOther(context: CallContext): void {
  if (context.transaction.state === 'routing' && !context.transaction.other) stopPaging(context);
  releaseOtherWith(context, causeOf(context));
}

// 24.008 §5.2.2.3.3
export const reportNoResponse = (context: CallContext): void => releaseOtherWith(context, CallCause.noUserResponding);
export const reportNoAnswer = (context: CallContext): void => releaseOtherWith(context, CallCause.noAnswer);

export function sendDisconnect(context: CallContext): void {
  const { step, transaction } = context;
  transaction.cause = causeOf(context);
  toMobile(step, {
    type: 'disconnect',
    transactionIdentifier: towardMobile(transaction),
    cause: networkCause(transaction.cause),
  });
}

export function sendRelease({ step, transaction }: CallContext): void {
  const cause = transaction.cause === undefined ? undefined : networkCause(transaction.cause);
  toMobile(step, { type: 'release', transactionIdentifier: towardMobile(transaction), cause });
}

export function forget({ step, connection, transaction }: CallContext): void {
  connection.transactions = connection.transactions.filter((other) => other !== transaction);
  // The last bearer goes with the connection, and GSM has no way to release its channel alone.
  const connectionStays =
    connection.state === 'inCall' && (connection.transactions.length > 0 || connection.servicePending);
  if (connectionStays && connection.radio === Radio.UMTS && transaction.bearerRequested) {
    command(step, { $case: 'assign', value: { bearers: [], release: [transaction.bearer] } });
  }
}
