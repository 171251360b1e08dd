// The negative results of GSM 09.10: from what the VLR says to what the mobile is told.
import { MapOutcome } from '@baton/contracts';
import { CallCause, RejectCause } from '@baton/protocols/layer3';

export interface Mapping {
  readonly rows: { readonly [Outcome in MapOutcome]?: number };
  /** For an outcome that the specification does not expect here. */
  readonly otherwise: number;
}

export const causeFor = (mapping: Mapping, outcome: MapOutcome): number => mapping.rows[outcome] ?? mapping.otherwise;

/** §3.2, to LOCATION UPDATING REJECT. */
export const LOCATION_UPDATING: Mapping = {
  rows: {
    [MapOutcome.UNKNOWN_SUBSCRIBER]: RejectCause.imsiUnknownInHlr,
    [MapOutcome.UNKNOWN_LOCATION_AREA]: RejectCause.networkFailure,
    [MapOutcome.PLMN_NOT_ALLOWED]: RejectCause.plmnNotAllowed,
    [MapOutcome.LOCATION_AREA_NOT_ALLOWED]: RejectCause.locationAreaNotAllowed,
    [MapOutcome.NATIONAL_ROAMING_NOT_ALLOWED]: RejectCause.roamingNotAllowedInThisLocationArea,
    [MapOutcome.OPERATOR_DETERMINED_BARRING]: RejectCause.plmnNotAllowed,
    [MapOutcome.ILLEGAL_SUBSCRIBER]: RejectCause.illegalMs,
    [MapOutcome.ILLEGAL_EQUIPMENT]: RejectCause.illegalMe,
    [MapOutcome.SYSTEM_FAILURE]: RejectCause.networkFailure,
    [MapOutcome.UNEXPECTED_DATA_VALUE]: RejectCause.networkFailure,
    [MapOutcome.ABORT]: RejectCause.networkFailure,
    [MapOutcome.NOTICE]: RejectCause.networkFailure,
    [MapOutcome.CLOSE]: RejectCause.networkFailure,
  },
  otherwise: RejectCause.networkFailure,
};

/** §4.2, to CM SERVICE REJECT. "Illegal subscriber" gives AUTHENTICATION REJECT instead. */
export const CM_SERVICE: Mapping = {
  rows: {
    [MapOutcome.UNIDENTIFIED_SUBSCRIBER]: RejectCause.imsiUnknownInVlr,
    [MapOutcome.SERVICE_NOT_SUBSCRIBED]: RejectCause.requestedServiceOptionNotSubscribed,
    [MapOutcome.ILLEGAL_EQUIPMENT]: RejectCause.illegalMe,
    [MapOutcome.SYSTEM_FAILURE]: RejectCause.networkFailure,
    [MapOutcome.ABORT]: RejectCause.networkFailure,
    [MapOutcome.NOTICE]: RejectCause.networkFailure,
    [MapOutcome.CLOSE]: RejectCause.networkFailure,
  },
  otherwise: RejectCause.networkFailure,
};

/** §4.2, to RELEASE COMPLETE. */
export const OUTGOING_CALL: Mapping = {
  rows: {
    // The table gives no cause here, but the notification of 04.10, which goes with it.
    [MapOutcome.BARRING_SERVICE_ACTIVE]: CallCause.callRejected,
    [MapOutcome.OPERATOR_DETERMINED_BARRING]: CallCause.operatorDeterminedBarring,
    [MapOutcome.DATA_MISSING]: CallCause.networkOutOfOrder,
    [MapOutcome.UNEXPECTED_DATA_VALUE]: CallCause.networkOutOfOrder,
    [MapOutcome.SYSTEM_FAILURE]: CallCause.networkOutOfOrder,
    [MapOutcome.BEARER_SERVICE_NOT_PROVISIONED]: CallCause.bearerCapabilityNotAuthorized,
    [MapOutcome.TELESERVICE_NOT_PROVISIONED]: CallCause.bearerCapabilityNotAuthorized,
    [MapOutcome.CUG_REJECT]: CallCause.userNotMemberOfCug,
    [MapOutcome.ABORT]: CallCause.networkOutOfOrder,
    [MapOutcome.NOTICE]: CallCause.networkOutOfOrder,
    [MapOutcome.CLOSE]: CallCause.networkOutOfOrder,
  },
  otherwise: CallCause.networkOutOfOrder,
};

/** To the caller's DISCONNECT, when §4.3 fails. 09.10 has no table for it. */
export const INCOMING_CALL: Mapping = {
  rows: {
    [MapOutcome.UNKNOWN_SUBSCRIBER]: CallCause.unassignedNumber,
    [MapOutcome.ABSENT_SUBSCRIBER]: CallCause.subscriberAbsent,
    [MapOutcome.BUSY_SUBSCRIBER]: CallCause.userBusy,
    [MapOutcome.BARRING_SERVICE_ACTIVE]: CallCause.callRejected,
    [MapOutcome.TELESERVICE_NOT_PROVISIONED]: CallCause.bearerCapabilityNotAuthorized,
    [MapOutcome.CUG_REJECT]: CallCause.userNotMemberOfCug,
  },
  otherwise: CallCause.networkOutOfOrder,
};
