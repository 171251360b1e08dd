export { type BssapFault, bssapFault, type BssapReading, fromBssap } from './incoming.ts';
export { bssmapClearCommand, bssmapPaging } from './local.ts';
export { toBssap } from './outgoing.ts';
export type { BssapSide } from './side.ts';
