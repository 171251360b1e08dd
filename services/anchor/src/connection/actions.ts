// The guards and actions of the connection machine.
import { configuredAlgorithms } from '@baton/access';
import { AccessPurpose, MapOutcome, Radio, type Area, type VlrMessage } from '@baton/contracts';
import {
  CmServiceType,
  IdentityType,
  RejectCause,
  type Layer3,
  type Layer3Message,
  type LocationAreaIdentification,
  type MobileIdentity,
} from '@baton/protocols/layer3';
import { lackedAlgorithms } from '../capabilities.ts';
import {
  command,
  namesSubscriber,
  refusals,
  toMobile,
  toSubscriber,
  toVisitor,
  type Context,
  type VlrRequest,
} from '../context.ts';
import { causeFor, CM_SERVICE, LOCATION_UPDATING } from '../mappings.ts';

export interface ConnectionContext extends Context {
  /** What came with the event, if anything. */
  readonly message?: Layer3Message;
  readonly vlr?: VlrMessage;
  readonly cell?: Area;
}

type Opening = Layer3<'locationUpdatingRequest' | 'cmServiceRequest' | 'pagingResponse'>;

const identityOf = ({ message }: ConnectionContext): MobileIdentity => (message as Opening).mobileIdentity;
const serviceOf = ({ message }: ConnectionContext): number => (message as Layer3<'cmServiceRequest'>).cmServiceType;
const purposeOf = ({ connection }: Context): AccessPurpose | undefined => connection.request?.purpose;
const answer = ({ step, connection }: Context, body: VlrRequest): void => toVisitor(step, connection.imsi!, body);

/** A wait that ran out, or ciphering that failed, counts as an abort. */
const outcomeOf = ({ vlr }: ConnectionContext): MapOutcome =>
  vlr?.body?.$case === 'refused' ? vlr.body.value : MapOutcome.ABORT;

function locationAreaOf({ connection }: Context): LocationAreaIdentification {
  const { plmn, lac } = connection.request!.locationArea!;
  return { plmn: plmn!, lac: lac ?? 0 };
}

// The request

export function isUnsupportedService(context: ConnectionContext): boolean {
  return serviceOf(context) !== CmServiceType.call && serviceOf(context) !== CmServiceType.emergencyCall;
}

export const isIdentified = (context: ConnectionContext): boolean => namesSubscriber(identityOf(context));
export const isLocationUpdating = (context: Context): boolean => purposeOf(context) === AccessPurpose.LOCATION_UPDATING;

export function mayCallAnonymously(context: Context): boolean {
  return purposeOf(context) === AccessPurpose.EMERGENCY_CALL && !!context.step.config.anchor?.anonymousEmergencyCalls;
}

function purposeOfOpening(message: Opening): AccessPurpose {
  if (message.type === 'locationUpdatingRequest') return AccessPurpose.LOCATION_UPDATING;
  if (message.type === 'pagingResponse') return AccessPurpose.INCOMING_CALL;
  return message.cmServiceType === CmServiceType.emergencyCall
    ? AccessPurpose.EMERGENCY_CALL
    : AccessPurpose.OUTGOING_CALL;
}

export function noteRequest({ step, connection, message, cell }: ConnectionContext): void {
  const opening = message as Opening;
  const updating = opening.type === 'locationUpdatingRequest';
  const purpose = purposeOfOpening(opening);
  const classmark = updating ? opening.classmark1 : (opening.classmark2[0] ?? 0);
  connection.release99 = (classmark & 0x40) !== 0; // the revision level: 24.008 §10.5.1.5
  connection.lackedAlgorithms = lackedAlgorithms(updating ? { classmark1: Buffer.of(classmark) } : opening);
  connection.servicePending = updating ? opening.followOnRequest : opening.type === 'cmServiceRequest';
  connection.request = {
    purpose,
    locationArea: { plmn: cell?.plmn ?? step.config.msc.plmn, lac: cell?.lac },
    previousLocationArea: updating ? opening.locationAreaIdentification : undefined,
    followOn: updating && opening.followOnRequest,
    locationUpdateType: updating ? opening.locationUpdatingType : undefined,
  };
}

export function askVlr(context: ConnectionContext): void {
  const $case = isLocationUpdating(context) ? 'updateLocationArea' : 'processAccessRequest';
  toSubscriber(context.step, identityOf(context), { $case, value: context.connection.request! });
}

export function detach(context: ConnectionContext): void {
  toSubscriber(context.step, identityOf(context), { $case: 'detachImsi', value: {} });
}

// Common procedures: 09.10 §3.4 to §3.7

export function requestImsi({ step }: Context): void {
  toMobile(step, { type: 'identityRequest', identityType: IdentityType.imsi });
}

export function requestImei({ step }: Context): void {
  toMobile(step, { type: 'identityRequest', identityType: IdentityType.imei });
}

export const givesImsi = (context: ConnectionContext): boolean => identityOf(context).imsi !== undefined;
export const givesImei = (context: ConnectionContext): boolean => identityOf(context).imei !== undefined;

export function passImei(context: ConnectionContext): void {
  answer(context, { $case: 'obtainImeiResponse', value: identityOf(context).imei! });
}

export function challenge({ step, connection, vlr }: ConnectionContext): void {
  if (vlr?.body?.$case !== 'authenticate') return;
  const { rand, cksn, autn } = vlr.body.value;
  // 33.102 §6.8.1.1: an older mobile gets a GSM challenge.
  const umts = connection.release99 || connection.radio === Radio.UMTS;
  toMobile(step, {
    type: 'authenticationRequest',
    cipheringKeySequenceNumber: cksn,
    rand,
    autn: umts ? autn : undefined,
  });
}

export function passResponse(context: ConnectionContext): void {
  const { sres, resExtension } = context.message as Layer3<'authenticationResponse'>;
  const res = resExtension ? Buffer.concat([sres, resExtension]) : sres;
  answer(context, { $case: 'authenticateResponse', value: { radio: context.connection.radio, res } });
}

export function passFailure(context: ConnectionContext): void {
  const { rejectCause, auts } = context.message as Layer3<'authenticationFailure'>;
  const value = { radio: context.connection.radio, auts: rejectCause === RejectCause.synchFailure ? auts : undefined };
  answer(context, { $case: 'authenticateResponse', value });
}

export const hasNewTmsi = ({ connection }: Context): boolean => connection.newTmsi !== undefined;

export function reallocateTmsi(context: Context): void {
  const tmsi = context.connection.newTmsi;
  if (tmsi === undefined) return;
  toMobile(context.step, {
    type: 'tmsiReallocationCommand',
    locationAreaIdentification: locationAreaOf(context),
    mobileIdentity: { tmsi },
  });
}

export function confirmTmsi(context: Context): void {
  answer(context, { $case: 'forwardNewTmsiResponse', value: context.connection.newTmsi! });
  context.connection.newTmsi = undefined;
}

// The outcome

export function noteAcceptance({ step, connection, vlr }: ConnectionContext): void {
  if (vlr?.body?.$case !== 'accepted') return;
  connection.msisdn = vlr.body.value.msisdn;
  connection.newTmsi = vlr.forwardNewTmsi;
  command(step, { $case: 'identify', value: { imsi: connection.imsi! } });
}

export const hasKeys = ({ vlr }: ConnectionContext): boolean => vlr?.setCipheringMode !== undefined;

/** 09.10 §4.4. A mobile that has none of the operator's algorithms is asked all the same, and fails. */
export function startCiphering({ step, connection, vlr }: ConnectionContext): void {
  const security = { ...vlr!.setCipheringMode, ...configuredAlgorithms(step.config), newKeys: true };
  security.gsmAlgorithms = security.gsmAlgorithms & ~connection.lackedAlgorithms || security.gsmAlgorithms;
  command(step, { $case: 'secure', value: { security, imeisvRequested: false } });
}

export function acceptLocation(context: Context): void {
  const { newTmsi: tmsi } = context.connection;
  toMobile(context.step, {
    type: 'locationUpdatingAccept',
    locationAreaIdentification: locationAreaOf(context),
    mobileIdentity: tmsi === undefined ? undefined : { tmsi },
    followOnProceed: context.connection.request!.followOn,
  });
}

export const isPagingResponse = (context: Context): boolean => purposeOf(context) === AccessPurpose.INCOMING_CALL;

export function acceptService({ step, connection }: Context): void {
  connection.servicePending = true;
  toMobile(step, { type: 'cmServiceAccept' });
}

function rejectService({ step }: Context, rejectCause: number): void {
  step.count(refusals, 'service', `${rejectCause}`);
  toMobile(step, { type: 'cmServiceReject', rejectCause });
}

function rejectRequest(context: Context, rejectCause: number): void {
  if (isLocationUpdating(context)) {
    context.step.count(refusals, 'location-updating', `${rejectCause}`);
    toMobile(context.step, { type: 'locationUpdatingReject', rejectCause });
  } else if (!isPagingResponse(context)) rejectService(context, rejectCause);
}

export const refuseService = (context: Context): void => rejectService(context, RejectCause.serviceOptionNotSupported);

export function refuseIdentity(context: Context): void {
  const emergency = purposeOf(context) === AccessPurpose.EMERGENCY_CALL;
  rejectRequest(context, emergency ? RejectCause.imeiNotAccepted : RejectCause.invalidMandatoryInformation);
}

export function refuseRequest(context: ConnectionContext): void {
  const outcome = outcomeOf(context);
  const updating = isLocationUpdating(context);
  if (outcome === MapOutcome.ILLEGAL_SUBSCRIBER) {
    context.step.count(refusals, 'authentication', `${RejectCause.illegalMs}`);
    toMobile(context.step, { type: 'authenticationReject' }); // 09.10 §3.4
    if (!updating) return;
  }
  rejectRequest(context, causeFor(updating ? LOCATION_UPDATING : CM_SERVICE, outcome));
}

/** A connection that was opened for an emergency was never authenticated. */
export function needsAuthentication(context: ConnectionContext): boolean {
  return purposeOf(context) === AccessPurpose.EMERGENCY_CALL && serviceOf(context) !== CmServiceType.emergencyCall;
}

export const refuseForNow = (context: Context): void =>
  rejectService(context, RejectCause.serviceOptionTemporarilyOutOfOrder);

// The end

export const expectsSetup = ({ connection }: Context): boolean => connection.servicePending;
export const isUnused = (context: Context): boolean => !expectsSetup(context);

export function withdrawService({ connection }: Context): void {
  connection.servicePending = false;
}

export function leaveVlr(context: Context): void {
  if (context.connection.imsi !== undefined) answer(context, { $case: 'close', value: {} });
}

export function clear({ step }: Context): void {
  command(step, { $case: 'clear', value: {} });
}
