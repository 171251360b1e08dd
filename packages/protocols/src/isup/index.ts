export { decodeIsup, encodeIsup, MAX_CIC } from './codec.ts';
export type {
  CalledPartyNumber,
  CallingPartyNumber,
  CauseIndicators,
  IsupMessage,
  RangeAndStatus,
  UnknownIsupMessage,
} from './types.ts';
