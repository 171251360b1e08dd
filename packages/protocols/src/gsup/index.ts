export { decodeGsup, encodeGsup } from './codec.ts';
export { CancellationType, CnDomain, type AuthTuple, type GsupMessage } from './messages.ts';
