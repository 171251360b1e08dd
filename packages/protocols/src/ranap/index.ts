export { type CriticalityDiagnostics, RANAP_CAUSE } from './cause.ts';
export { decodeRanap, encodeRanap, ranapValues, splitRanap } from './codec.ts';
export type { Criticality, UnknownIe } from './container.ts';
export type { GlobalRncId, Lai, Sai, SourceId, TargetId, UesbiIu } from './identities.ts';
export { judgeRanap, logicalError, type RanapVerdict, transferSyntaxError } from './judge.ts';
export type { RanapMessage, RanapMessageOf, RanapMessageType, UnknownRanapMessage } from './messages.ts';
export type { AllocationOrRetentionPriority, RabParameters } from './rab-parameters.ts';
export type { RabSetupItemRelocReq, RabSetupOrModifyItem, ServiceHandover, UserPlaneInformation } from './rabs.ts';
export type { KeyInformation } from './security.ts';
export type { SourceToTargetContainer, TargetToSourceContainer } from './transparent.ts';
export {
  type AddressForm,
  bindingIdOfPort,
  decodeTransportAddress,
  encodeTransportAddress,
  portOfBindingId,
} from './transport.ts';
