import { DecodeError } from '@baton/octets';

/** RFC 4666 §3.8.1 */
export const M3uaErrorCode = {
  invalidVersion: 0x01,
  unsupportedMessageClass: 0x03,
  unsupportedMessageType: 0x04,
  unsupportedTrafficModeType: 0x05,
  unexpectedMessage: 0x06,
  protocolError: 0x07,
  invalidStreamIdentifier: 0x09,
  refusedManagementBlocking: 0x0d,
  aspIdentifierRequired: 0x0e,
  invalidAspIdentifier: 0x0f,
  invalidParameterValue: 0x11,
  parameterFieldError: 0x12,
  unexpectedParameter: 0x13,
  destinationStatusUnknown: 0x14,
  invalidNetworkAppearance: 0x15,
  missingParameter: 0x16,
  invalidRoutingContext: 0x19,
  noConfiguredAsForAsp: 0x1a,
} as const;

/** §3.7.1 */
export const TrafficModeType = { override: 1, loadshare: 2, broadcast: 3 } as const;

/** §3.8.2: the values of NTFY's status. */
export const NotifyStatus = {
  asInactive: { statusType: 1, statusInformation: 2 },
  asActive: { statusType: 1, statusInformation: 3 },
  asPending: { statusType: 1, statusInformation: 4 },
  insufficientAspResources: { statusType: 2, statusInformation: 1 },
  alternateAspActive: { statusType: 2, statusInformation: 2 },
  aspFailure: { statusType: 2, statusInformation: 3 },
} as const;

/** §3.6.2 */
export const RegistrationStatus = {
  successfullyRegistered: 0,
  unknown: 1,
  invalidDpc: 2,
  invalidNetworkAppearance: 3,
  invalidRoutingKey: 4,
  permissionDenied: 5,
  cannotSupportUniqueRouting: 6,
  routingKeyNotProvisioned: 7,
  insufficientResources: 8,
  unsupportedRkParameterField: 9,
  unsupportedTrafficHandlingMode: 10,
  routingKeyChangeRefused: 11,
  routingKeyAlreadyRegistered: 12,
} as const;

/** §3.6.4 */
export const DeregistrationStatus = {
  successfullyDeregistered: 0,
  unknown: 1,
  invalidRoutingContext: 2,
  permissionDenied: 3,
  notRegistered: 4,
  aspCurrentlyActive: 5,
} as const;

/** Q.704 §14.2.1 */
export const ServiceIndicator = { sccp: 3, isup: 5 } as const;

/** Damage for which §3.8.1 has a code of its own. Any other `DecodeError` is a parameter field error. */
export class M3uaDecodeError extends DecodeError {
  readonly errorCode: number;

  constructor(reason: string, offset: number, errorCode: number) {
    super(reason, offset);
    this.errorCode = errorCode;
  }
}
