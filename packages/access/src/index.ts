export {
  CAUSE_MAPPING,
  type CauseRow,
  fromBssmapCause,
  fromRanapCause,
  toBssmapCause,
  toRanapCause,
} from './causes.ts';
export {
  type BssapFault,
  bssapFault,
  type BssapReading,
  type BssapSide,
  bssmapClearCommand,
  bssmapPaging,
  fromBssap,
  toBssap,
} from './bssap/index.ts';
