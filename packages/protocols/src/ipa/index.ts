export { type CcmMessage, type Identity, IdentityTag } from './ccm.ts';
export { decodeIpa, encodeIpa, ipaFramer, type IpaMessage, OsmoExtension } from './codec.ts';
