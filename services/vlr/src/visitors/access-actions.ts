// The guards and actions of the access machine.
import {
  AccessPurpose,
  MapOutcome,
  type Area,
  type AuthenticateResponse,
  type VisitorAccess,
  type VlrMessage,
} from '@baton/contracts';
import { LocationUpdatingType } from '@baton/protocols/layer3';
import { randomTmsi } from './aliases.ts';
import { refuseIncomingCall, takePagedCall } from './calls.ts';
import { bindAlias, isKnown, isRegistered, toConnection, usesHlr, type Context } from './context.ts';
import { hlrFaults, toHlr, VECTORS_AT_ONCE } from './hlr.ts';
import { confirmTmsi, deregister, noteContact } from './registration.ts';
import { isEquipmentAllowed, roamingRefusal } from './subscription.ts';
import { keysProvedBy, sqnOfCard, takeVector } from './vectors.ts';

/** What came with an event. */
export interface Particulars {
  readonly response?: AuthenticateResponse;
  readonly imei?: string;
  readonly outcome?: MapOutcome;
}

export interface AccessContext extends Context {
  readonly access: VisitorAccess;
  readonly event: Particulars;
}

/** Anyone can claim an IMSI, so this bounds what strangers can add to a record. */
const MAX_ACCESSES = 8;
/** 7 means "no key": 24.008 §10.5.1.2. */
const KEY_SEQUENCE_NUMBERS = 7;

const purposeOf = ({ access }: AccessContext): AccessPurpose => access.request!.purpose;
const areaOf = ({ access }: AccessContext): Area => access.request!.locationArea!;
const isUpdating = (context: AccessContext): boolean => purposeOf(context) === AccessPurpose.LOCATION_UPDATING;

function tell({ step, imsi, access }: AccessContext, body: VlrMessage['body']): void {
  toConnection(step, access.call, { imsi, body });
}

function refuse({ step, access }: AccessContext, outcome: MapOutcome): void {
  toConnection(step, access.call, { body: { $case: 'refused', value: outcome } });
}

// Screening

function isFromElsewhere({ access, visitor }: AccessContext): boolean {
  const previous = access.request!.previousLocationArea;
  return (
    previous !== undefined &&
    (previous.plmn !== visitor.locationArea?.plmn || previous.lac !== visitor.locationArea?.lac)
  );
}

/** A TMSI means something only in the location area where it was given, and may equal one of ours by chance. */
export const hasForeignTmsi = (context: AccessContext): boolean =>
  context.access.tmsi !== undefined && isFromElsewhere(context);

export function askForImsi({ step, access }: AccessContext): void {
  toConnection(step, access.call, { body: { $case: 'provideImsi', value: {} } });
}

function obstacle(context: AccessContext): MapOutcome | undefined {
  const { step, visitor, subscriber } = context;
  if (visitor.accesses.length > MAX_ACCESSES) return MapOutcome.SYSTEM_FAILURE;
  if (!isUpdating(context)) {
    if (!isKnown(context)) return MapOutcome.UNIDENTIFIED_SUBSCRIBER;
    return purposeOf(context) === AccessPurpose.INCOMING_CALL && !visitor.page
      ? MapOutcome.UNEXPECTED_DATA_VALUE
      : undefined;
  }
  const isHere = ({ lac }: { lac: number }): boolean => lac === areaOf(context).lac;
  if (!step.config.ran.some(({ cells, rnc }) => cells.some(isHere) || (rnc && isHere(rnc))))
    return MapOutcome.UNKNOWN_LOCATION_AREA;
  return subscriber || usesHlr(context) ? undefined : MapOutcome.UNKNOWN_SUBSCRIBER;
}

export const hasObstacle = (context: AccessContext): boolean => obstacle(context) !== undefined;
export const refuseForObstacle = (context: AccessContext): void => refuse(context, obstacle(context)!);
export const isEmergency = (context: AccessContext): boolean => purposeOf(context) === AccessPurpose.EMERGENCY_CALL;

// Authentication

export const hasNoKey = ({ subscriber }: Context): boolean => subscriber !== undefined && !subscriber.ki;
export const hasVector = ({ subscriber, visitor }: Context): boolean =>
  subscriber !== undefined || visitor.vectors.length > 0;

export function requestVectors(context: AccessContext): void {
  const { auts } = context.event.response ?? {};
  const rand = auts && context.access.challenge!.rand;
  toHlr(context, { type: 'sendAuthInfoRequest', numberOfVectorsRequested: VECTORS_AT_ONCE, auts, rand });
}

export function challenge(context: AccessContext): void {
  const { visitor, access } = context;
  const { rand, autn } = (access.challenge = takeVector(context));
  visitor.cksn = (visitor.cksn + 1) % KEY_SEQUENCE_NUMBERS;
  tell(context, { $case: 'authenticate', value: { rand, autn, cksn: visitor.cksn } });
}

export function isRightResponse({ event, access }: AccessContext): boolean {
  return keysProvedBy(event.response!, access.challenge!) !== undefined;
}

export function keepKeys({ event, access }: AccessContext): void {
  access.keys = keysProvedBy(event.response!, access.challenge!);
  access.challenge = undefined;
}

/** Only once: 24.008 §4.3.2.6. The HLR checks an AUTS for its own subscribers. */
export function mayResynchronise({ event, access, subscriber }: AccessContext): boolean {
  const { auts } = event.response!;
  if (!auts || access.resynchronised) return false;
  return !subscriber || sqnOfCard(subscriber, access.challenge!.rand, auts) !== undefined;
}

export function resynchronise({ event, access, visitor, subscriber }: AccessContext): void {
  access.resynchronised = true;
  visitor.vectors = [];
  if (subscriber) visitor.sqn = sqnOfCard(subscriber, access.challenge!.rand, event.response!.auts!)!;
}

export const refuseSubscriber = (context: AccessContext): void => refuse(context, MapOutcome.ILLEGAL_SUBSCRIBER);

// Equipment and subscription

export function checksEquipment({ step: { config } }: Context): boolean {
  return !!config.anchor && config.anchor.barredImeis.length + config.anchor.allowedImeis.length > 0;
}

export const obtainImei = (context: AccessContext): void => tell(context, { $case: 'obtainImei', value: {} });
export const isAllowedEquipment = ({ step, event }: AccessContext): boolean =>
  isEquipmentAllowed(event.imei!, step.config.anchor!);
export const refuseEquipment = (context: AccessContext): void => refuse(context, MapOutcome.ILLEGAL_EQUIPMENT);

export function keepImei({ visitor, event }: AccessContext): void {
  visitor.imei = event.imei;
}

export const mayNotRoamHere = (context: AccessContext): boolean =>
  roamingRefusal(areaOf(context).lac, context.subscriber) !== undefined;

export function refuseRoaming(context: AccessContext): void {
  if (!isUpdating(context)) return refuse(context, MapOutcome.SERVICE_NOT_SUBSCRIBED);
  deregister(context);
  refuse(context, roamingRefusal(areaOf(context).lac, context.subscriber)!);
}

// The HLR

/** Also at IMSI attach, since OsmoHLR tells a VLR neither of barring nor that its subscriber has been elsewhere. */
export function needsHlr(context: AccessContext): boolean {
  if (!isUpdating(context) || !usesHlr(context)) return false;
  const attaches = context.access.request!.locationUpdateType === LocationUpdatingType.imsiAttach;
  return attaches || !isRegistered(context) || isFromElsewhere(context);
}

export const updateHlr = (context: Context): void => toHlr(context, { type: 'updateLocationRequest' });

export function refuseForHlr(context: AccessContext): void {
  const outcome = context.event.outcome!;
  const unknownHere = outcome === MapOutcome.UNKNOWN_SUBSCRIBER && !isUpdating(context);
  refuse(context, unknownHere ? MapOutcome.UNIDENTIFIED_SUBSCRIBER : outcome);
}

export function giveUpOnHlr(context: AccessContext): void {
  context.step.count(hlrFaults, 'no-answer');
  context.step.log('warn', 'the HLR did not answer', { call: context.access.call });
  giveUp(context);
}

export const giveUp = (context: AccessContext): void => refuse(context, MapOutcome.SYSTEM_FAILURE);

// Acceptance

export function register(context: AccessContext): void {
  if (isUpdating(context)) context.visitor.locationArea = areaOf(context);
  confirmTmsi(context, context.access.tmsi);
  noteContact(context);
}

/** A TMSI is given only under ciphering: at each location updating, and to a mobile that had to use its IMSI. */
function getsTmsi(context: AccessContext): boolean {
  const { keys, tmsi } = context.access;
  return keys !== undefined && isRegistered(context) && (isUpdating(context) || tmsi === undefined);
}

export const lacksTmsi = (context: AccessContext): boolean =>
  getsTmsi(context) && context.visitor.newTmsi === undefined;
export const allocateTmsi = (context: Context): void => bindAlias(context, randomTmsi(context.step));

function acceptance({ imsi, visitor, subscriber }: Context): VlrMessage {
  const msisdn = subscriber ? subscriber.msisdn : visitor.msisdn;
  return { imsi, traceSubscriberActivity: visitor.trace, body: { $case: 'accepted', value: { msisdn } } };
}

/** Nobody has checked who this is, so the record stays as it is. */
export const acceptEmergency = (context: AccessContext): void =>
  toConnection(context.step, context.access.call, acceptance(context));

export function accept(context: AccessContext): void {
  const { step, visitor, access } = context;
  const message = acceptance(context);
  message.setCipheringMode = access.keys;
  if (getsTmsi(context)) message.forwardNewTmsi = visitor.newTmsi;
  if (!isUpdating(context) || access.request!.followOn) {
    visitor.connection = access.call;
    const paged = takePagedCall(context);
    if (purposeOf(context) === AccessPurpose.INCOMING_CALL) message.completeIncomingCall = paged;
    else if (paged) refuseIncomingCall(context, paged, MapOutcome.BUSY_SUBSCRIBER);
  }
  toConnection(step, access.call, message);
}

export function forget({ visitor, access }: AccessContext): void {
  visitor.accesses = visitor.accesses.filter((other) => other !== access);
}
