// What a subscription allows. The HLR's subscribers have telephony and no restrictions, as GSUP carries none.
import type { AnchorConfig, SubscriberConfig } from '@baton/config';
import { BasicService, MapOutcome, type CugCall, type SendInfoForOutgoingCall } from '@baton/contracts';

type Subscription = Partial<SubscriberConfig>;

const ROAMING = {
  plmnNotAllowed: MapOutcome.PLMN_NOT_ALLOWED,
  nationalRoamingNotAllowed: MapOutcome.NATIONAL_ROAMING_NOT_ALLOWED,
  operatorBarred: MapOutcome.OPERATOR_DETERMINED_BARRING,
} as const;

export function roamingRefusal(
  lac: number | undefined,
  { roaming, barredLacs }: Subscription = {},
): MapOutcome | undefined {
  if (roaming) return ROAMING[roaming];
  return lac !== undefined && barredLacs?.includes(lac) ? MapOutcome.LOCATION_AREA_NOT_ALLOWED : undefined;
}

export function isEquipmentAllowed(imei: string, { barredImeis, allowedImeis }: AnchorConfig): boolean {
  // The 15th digit is a check digit on the label, and zero on the air: 23.003 §6.2.1.
  const matches = (listed: string): boolean => imei.startsWith(listed.slice(0, 14));
  return !barredImeis.some(matches) && (allowedImeis.length === 0 || allowedImeis.some(matches));
}

/** A refusal, or the closed user group that the call is in, if any (23.085 §1.1). */
export function screenOutgoingCall(
  request: SendInfoForOutgoingCall,
  { telephony, barring, cug }: Subscription = {},
): MapOutcome | { cug?: CugCall } {
  if (request.service === BasicService.DATA) return MapOutcome.BEARER_SERVICE_NOT_PROVISIONED;
  if (request.service !== BasicService.TELEPHONY || telephony === false) return MapOutcome.TELESERVICE_NOT_PROVISIONED;
  if (barring?.includes('operator')) return MapOutcome.OPERATOR_DETERMINED_BARRING;
  if (barring?.includes('outgoing')) return MapOutcome.BARRING_SERVICE_ACTIVE;
  if (!cug) return request.cugIndex === undefined ? {} : MapOutcome.CUG_REJECT;
  const group = request.cugIndex ?? (request.suppressPreferentialCug ? undefined : cug.preferential);
  const outgoingAccess = cug.outgoingAccess && !request.suppressOutgoingAccess;
  if (group === undefined) return outgoingAccess ? {} : MapOutcome.CUG_REJECT;
  return cug.groups.includes(group) ? { cug: { group, outgoingAccess } } : MapOutcome.CUG_REJECT;
}

export function incomingCallRefusal(
  call: CugCall | undefined,
  { telephony, barring, cug }: Subscription = {},
): MapOutcome | undefined {
  if (telephony === false) return MapOutcome.TELESERVICE_NOT_PROVISIONED;
  if (barring?.includes('incoming')) return MapOutcome.BARRING_SERVICE_ACTIVE;
  if (call && cug?.groups.includes(call.group)) return undefined;
  return (!call || call.outgoingAccess) && (!cug || cug.incomingAccess) ? undefined : MapOutcome.CUG_REJECT;
}
