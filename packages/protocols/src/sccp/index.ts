export { decodeSccpAddress, e164Address, encodeSccpAddress, type GlobalTitle, type SccpAddress } from './address.ts';
export { decodeSccp, encodeSccp } from './codec.ts';
export {
  ErrorCause,
  MAX_CONNECTION_DATA,
  MAX_DT1_DATA,
  MAX_HOPS,
  MAX_UNITDATA,
  RefusalCause,
  ReleaseCause,
  ReturnCause,
  Ssn,
} from './codes.ts';
export { decodeScmg, encodeScmg, type ScmgMessage } from './scmg.ts';
export { isSegment, reassemble, type ReassemblyStep, segment, type Segment } from './segmentation.ts';
export type {
  Cc,
  ConnectionMessage,
  Cr,
  Cref,
  Dt1,
  Err,
  It,
  ProtocolClass,
  Rlc,
  Rlsd,
  SccpMessage,
  Segmentation,
  Udt,
  Udts,
  Unitdata,
  UnitdataService,
  UnknownSccpMessage,
  Xudt,
  Xudts,
} from './types.ts';
