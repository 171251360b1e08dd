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
export { gsmBearer } from './bearers.ts';
export { configuredAlgorithms } from './keys.ts';
export type { MapContext, MapDialogueContext, MapReading } from './map/context.ts';
export { fromMapArgument, fromMapResult } from './map/from.ts';
export { toMapArgument, toMapResult } from './map/to.ts';
export { iuReleaseCommand, ranapPaging } from './ranap/local.ts';
export { decodeAndJudge, fromRanap, type RanapReading } from './ranap/receive.ts';
export type { RanapSide } from './ranap/side.ts';
export { CHOSEN_BY_CN, toRanap } from './ranap/to.ts';
export { fromMapV1Argument, fromMapV1Result } from './map-v1/from.ts';
export { mapV1Error, toMapV1Argument, toMapV1Result } from './map-v1/to.ts';
