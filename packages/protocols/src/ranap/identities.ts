// Identities of subscribers, nodes and areas: 25.413 §9.2.1 and §9.2.3.
import {
  bitField,
  bitString,
  choice,
  enumerated,
  integer,
  mapped,
  octetString,
  optional,
  sequence,
  sequenceOf,
  type Type,
  type Value,
} from '@baton/asn1/per';
import { decodeDigits, encodeDigits, encodePlmn, type Plmn } from '@baton/octets';
import { extensions, group, ie } from './container.ts';

const tbcd = (min: number, max: number): Type<string> => mapped(octetString(min, max), decodeDigits, encodeDigits);

// §9.2.3.55 packs the digits in their order, so a three-digit MNC is not where 24.008 §10.5.1.3 puts it.
export const plmnIdentity = mapped(
  octetString(3),
  (bytes): Plmn => {
    const digits = decodeDigits(bytes, 0, 3, 6);
    return `${digits.slice(0, 3)}-${digits.slice(digits[3] === 'f' ? 4 : 3)}`;
  },
  (plmn, field) => {
    const bytes = encodePlmn(plmn, field);
    return bytes[1]! >> 4 === 0xf ? bytes : encodeDigits((plmn as Plmn).replace('-', ''), field);
  },
);
const imsi = tbcd(3, 8);
const lac = bitField(16);
export const rac = bitField(8);
const rncId = integer(0, 4095);
export const extendedRncId = ie(171, 'reject', integer(4096, 65535));

export const cnDomainIndicator = enumerated(['csDomain', 'psDomain']);
/** The top bit is 1 when the core network chose the identifier, and 0 when the RNC did (§9.2.1.38). */
export const iuSigConId = bitField(24);

export const permanentNasUeId = choice({ imsi }, {});
export const temporaryUeId = choice({ tmsi: bitField(32), pTmsi: bitField(32) }, {});
export const ueId = choice({ imsi, imei: tbcd(8, 8) }, { imeisv: tbcd(8, 8) });

export const uesbiIu = group({ uesbiIuA: optional(bitString(1, 128)), uesbiIuB: optional(bitString(1, 128)) });

export const lai = sequence({ plmnIdentity, lac, iEExtensions: extensions() });
export const sai = sequence({ plmnIdentity, lac, sac: bitField(16), iEExtensions: extensions() });
const cgi = sequence({ plmnIdentity, lac, ci: bitField(16), iEExtensions: extensions({ rac: ie(55, 'ignore', rac) }) });

export const globalRncId = sequence({ plmnIdentity, rncId });
export const globalCnId = sequence({ plmnIdentity, cnId: integer(0, 4095) });

const sourceRncId = sequence({ plmnIdentity, rncId, iEExtensions: extensions({ extendedRncId }) });
const targetRncId = sequence({ lai, rac: optional(rac), rncId, iEExtensions: extensions({ extendedRncId }) });

export const sourceId = choice({ sourceRncId, sai }, {});
/** An eNB, which only the packet domain can name, is not comprehended. */
export const targetId = choice({ targetRncId, cgi }, {});

export const pagingAreaId = choice({ lai, rai: group({ lai, rac }) }, {});

const authorisedPlmn = group({ plmnIdentity, authorisedSnasList: optional(sequenceOf(integer(0, 65535), 1, 65536)) });
export const snaAccessInformation = group({ authorisedPlmns: sequenceOf(authorisedPlmn, 1, 32) });

export type Lai = Value<typeof lai>;
export type Sai = Value<typeof sai>;
export type GlobalRncId = Value<typeof globalRncId>;
export type SourceId = Value<typeof sourceId>;
export type TargetId = Value<typeof targetId>;
export type UesbiIu = Value<typeof uesbiIu>;
