export { decodeLayer3, encodeLayer3 } from './codec.ts';
export {
  IdentityType,
  type BcdNumber,
  type BearerCapability,
  type Cause,
  type LocationAreaIdentification,
  type MobileIdentity,
} from './elements.ts';
export { decodeCugInfo, encodeCugInfo, OUTGOING_CALLS_BARRED, type CugInfo } from './facility.ts';
export {
  decodeLayer3Header,
  isSequenced,
  Protocol,
  type Header as Layer3Header,
  type TransactionIdentifier,
} from './header.ts';
export type { CallControlMessage, Layer3, Layer3Message, MobilityManagementMessage } from './types.ts';
export { CallCause, CallState, CmServiceType, LocationUpdatingType, NO_KEY, RejectCause } from './values.ts';
