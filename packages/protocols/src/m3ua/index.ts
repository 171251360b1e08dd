export { decodeM3ua, encodeM3ua, m3uaFramer, MAX_M3UA_LENGTH, unsupportedErrorCode } from './codec.ts';
export {
  DeregistrationStatus,
  M3uaDecodeError,
  M3uaErrorCode,
  NotifyStatus,
  RegistrationStatus,
  ServiceIndicator,
  TrafficModeType,
} from './codes.ts';
export type {
  DeregistrationResult,
  M3uaData,
  M3uaMessage,
  MaskedPointCode,
  ProtocolData,
  RegistrationResult,
  RoutingKey,
  UnknownM3uaMessage,
  UnknownM3uaParameter,
} from './types.ts';
