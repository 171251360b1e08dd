// The structured information elements of 24.008 §10.5.
import {
  decodeDigits,
  decodePlmn,
  EncodeError,
  encodeDigits,
  encodePlmn,
  octets,
  uint,
  type Plmn,
} from '@baton/octets';
import { bit, list, record } from '../ss7/index.ts';
import type { Coding } from './formats.ts';

/** Bit 8 of an octet that ends its group. */
const LAST = 0x80;

/** §10.5.1.3 */
export interface LocationAreaIdentification {
  plmn: Plmn;
  lac: number;
}

export const locationAreaIdentification: Coding<LocationAreaIdentification> = {
  read: (reader, name) => ({ plmn: decodePlmn(reader.buffer, reader.skip(3, name)), lac: reader.u16(name) }),
  write(writer, value, name) {
    const { plmn, lac } = record(value, name);
    writer.bytes(encodePlmn(plmn, `${name}.plmn`)).u16(uint(lac, `${name}.lac`, 0xffff));
  },
};

/** §10.5.1.4. It has one of these fields, or none for "no identity". */
export interface MobileIdentity {
  imsi?: string;
  imei?: string;
  imeisv?: string;
  tmsi?: number;
}

/** §10.5.1.4 and §10.5.3.4 */
export const IdentityType = { imsi: 1, imei: 2, imeisv: 3, tmsi: 4 } as const;

const DIGIT_IDENTITIES = [
  { kind: 'imsi', form: /^\d{6,15}$/, expected: '6 to 15 digits' },
  { kind: 'imei', form: /^\d{15}$/, expected: '15 digits' },
  { kind: 'imeisv', form: /^\d{16}$/, expected: '16 digits' },
] as const;

export const mobileIdentity: Coding<MobileIdentity> = {
  read(reader, name) {
    const start = reader.offset;
    const first = reader.u8(name);
    const type = first & 7;
    if (type === 0) return {};
    if (type === IdentityType.tmsi) return { tmsi: reader.u32(name) };
    const { kind, form, expected } = DIGIT_IDENTITIES[type - 1] ?? reader.fail(`${name} has an unknown type`, start);
    // The type takes the place of a first digit.
    const nibbles = (reader.end - start) * 2 - (first & 8 ? 0 : 1);
    const digits = decodeDigits(reader.buffer, start, reader.end, nibbles).slice(1);
    return form.test(digits) ? { [kind]: digits } : reader.fail(`${name} is not ${expected}`, start);
  },
  write(writer, value, name) {
    const identity = record(value, name);
    const [kind, ...others] = Object.keys(identity).filter((key) => identity[key] !== undefined);
    if (kind === undefined) return void writer.u8(0xf0);
    const format = DIGIT_IDENTITIES.find((each) => each.kind === kind);
    if (others.length > 0 || (!format && kind !== 'tmsi'))
      throw new EncodeError(name, 'one of imsi, imei, imeisv and tmsi');
    if (!format) return void writer.u8(0xf0 | IdentityType.tmsi).u32(uint(identity.tmsi, `${name}.tmsi`, 0xffffffff));
    const digits = identity[kind];
    if (typeof digits !== 'string' || !format.form.test(digits))
      throw new EncodeError(`${name}.${kind}`, format.expected);
    const type = IdentityType[format.kind] | (digits.length % 2 ? 8 : 0);
    writer.bytes(encodeDigits(type.toString(16) + digits, name));
  },
};

/** §10.5.4.5. Octets 4 and up, which describe a data call, stay as they are. */
export interface BearerCapability {
  /** 1 full rate only; 2 dual rate, half preferred; 3 dual rate, full preferred. The network sends 1. */
  radioChannelRequirement: number;
  codingStandard?: number;
  transferMode?: number;
  /** 0 is speech. */
  informationTransferCapability: number;
  /** Most preferred first: 0 FR, 2 EFR, 4 FR AMR, 1 HR, 5 HR AMR. */
  speechVersions?: number[];
  ctm?: boolean;
  furtherOctets?: Buffer;
}

export const bearerCapability: Coding<BearerCapability> = {
  read(reader, name) {
    let octet = reader.u8(name);
    const value: BearerCapability = {
      radioChannelRequirement: (octet >> 5) & 3,
      informationTransferCapability: octet & 7,
    };
    if (octet & 0x10) value.codingStandard = 1;
    if (octet & 0x08) value.transferMode = 1;
    while (!(octet & LAST)) {
      octet = reader.u8(name);
      if (octet & 0x40) continue; // coded for some other extension of octet 3
      if (octet & 0x20) value.ctm = true;
      (value.speechVersions ??= []).push(octet & 0xf);
    }
    if (reader.remaining > 0) value.furtherOctets = reader.rest();
    return value;
  },
  write(writer, value, name) {
    const fields = record(value, name);
    const versions = list(fields.speechVersions ?? [], `${name}.speechVersions`);
    writer.u8(
      (versions.length === 0 ? LAST : 0) |
        (uint(fields.radioChannelRequirement, `${name}.radioChannelRequirement`, 3) << 5) |
        (uint(fields.codingStandard ?? 0, `${name}.codingStandard`, 1) << 4) |
        (uint(fields.transferMode ?? 0, `${name}.transferMode`, 1) << 3) |
        uint(fields.informationTransferCapability, `${name}.informationTransferCapability`, 7),
    );
    const ctm = bit(fields.ctm, `${name}.ctm`) << 5;
    versions.forEach((version, i) => {
      writer.u8(
        (i === versions.length - 1 ? LAST : 0) | (i === 0 ? ctm : 0) | uint(version, `${name}.speechVersions`, 15),
      );
    });
    if (fields.furtherOctets !== undefined) writer.bytes(octets(fields.furtherOctets, `${name}.furtherOctets`));
  },
};

/** §10.5.4.7 and §10.5.4.9. The digits a and b stand for * and #. */
export interface BcdNumber {
  /** 0 unknown, 1 international, 2 national. */
  typeOfNumber: number;
  /** 1 is E.164. */
  numberingPlan: number;
  presentationIndicator?: number;
  screeningIndicator?: number;
  digits: string;
}

export const bcdNumber: Coding<BcdNumber> = {
  read(reader, name) {
    const first = reader.u8(name);
    const value: BcdNumber = { typeOfNumber: (first >> 4) & 7, numberingPlan: first & 0xf, digits: '' };
    if (!(first & LAST)) {
      const indicators = reader.u8(name);
      value.presentationIndicator = (indicators >> 5) & 3;
      value.screeningIndicator = indicators & 3;
    }
    value.digits = decodeDigits(reader.buffer, reader.offset, reader.end);
    return value;
  },
  write(writer, value, name) {
    const { typeOfNumber, numberingPlan, presentationIndicator, screeningIndicator, digits } = record(value, name);
    const first =
      (uint(typeOfNumber, `${name}.typeOfNumber`, 7) << 4) | uint(numberingPlan, `${name}.numberingPlan`, 15);
    if (presentationIndicator === undefined && screeningIndicator === undefined) writer.u8(LAST | first);
    else {
      const presentation = uint(presentationIndicator ?? 0, `${name}.presentationIndicator`, 3);
      writer.u8(first).u8(LAST | (presentation << 5) | uint(screeningIndicator ?? 0, `${name}.screeningIndicator`, 3));
    }
    writer.bytes(encodeDigits(digits, `${name}.digits`));
  },
};

/** The coding standard of 24.008 itself, which applies wherever `codingStandard` is left out. */
const GSM = 3;

interface Origin {
  codingStandard?: number;
  /** 0 user; 2 public network serving the local user; 4 the same for the remote user. */
  location: number;
}

function readOrigin(octet: number): Origin {
  const codingStandard = (octet >> 5) & 3;
  return codingStandard === GSM ? { location: octet & 0xf } : { codingStandard, location: octet & 0xf };
}

function originOctet({ codingStandard = GSM, location }: Record<string, unknown>, name: string): number {
  return (uint(codingStandard, `${name}.codingStandard`, 3) << 5) | uint(location, `${name}.location`, 15);
}

/** §10.5.4.11 */
export interface Cause extends Origin {
  recommendation?: number;
  value: number;
  diagnostics?: Buffer;
}

export const cause: Coding<Cause> = {
  read(reader, name) {
    const first = reader.u8(name);
    const result: Cause = Object.assign(readOrigin(first), { value: 0 });
    if (!(first & LAST)) result.recommendation = reader.u8(name) & 0x7f;
    result.value = reader.u8(name) & 0x7f;
    if (reader.remaining > 0) result.diagnostics = reader.rest();
    return result;
  },
  write(writer, value, name) {
    const fields = record(value, name);
    if (fields.recommendation === undefined) writer.u8(LAST | originOctet(fields, name));
    else writer.u8(originOctet(fields, name)).u8(LAST | uint(fields.recommendation, `${name}.recommendation`, 127));
    writer.u8(LAST | uint(fields.value, `${name}.value`, 127));
    if (fields.diagnostics !== undefined) writer.bytes(octets(fields.diagnostics, `${name}.diagnostics`));
  },
};

/** §10.5.4.21 */
export interface ProgressIndicator extends Origin {
  description: number;
}

export const progressIndicator: Coding<ProgressIndicator> = {
  read: (reader, name) => Object.assign(readOrigin(reader.u8(name)), { description: reader.u8(name) & 0x7f }),
  write(writer, value, name) {
    const fields = record(value, name);
    writer.u8(LAST | originOctet(fields, name)).u8(LAST | uint(fields.description, `${name}.description`, 127));
  },
};

/** §10.5.4.6. A state of another coding standard counts as "active". */
export const callState: Coding<number> = {
  read(reader, name) {
    const octet = reader.u8(name);
    return octet >> 6 === GSM ? octet & 0x3f : 10;
  },
  write: (writer, value, name) => void writer.u8((GSM << 6) | uint(value, name, 63)),
};
