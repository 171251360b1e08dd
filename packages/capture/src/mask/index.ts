// Takes keys, and on request IMSIs, out of what people are shown.
export { maskImsi } from './imsi.ts';
export { type Masked, maskMessage, type MaskOptions } from './message.ts';
export { maskTransfers } from './transfers.ts';
