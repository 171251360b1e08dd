import { EncodeError, octets, type Reader, uint } from '@baton/octets';
import { list, record } from '../ss7/values.ts';
import { bit, codeOf, decodeValue, encodeValue, type Value } from './value.ts';

/** 48.008 §3.2.2.11. Speech versions are in order of preference; `dataRate` is octet 5 and its extensions. */
export type ChannelType =
  | { indicator: 'speech' | 'speechAndCtm'; channelRateAndType: number; permittedSpeechVersions: number[] }
  | { indicator: 'data'; channelRateAndType: number; dataRate: Buffer }
  | { indicator: 'signalling'; channelRateAndType: number };

const INDICATORS = [undefined, 'speech', 'data', 'signalling', 'speechAndCtm'] as const;
const EXTENSION = 0x80;

function readSpeechVersions(reader: Reader, field: string): number[] {
  const versions: number[] = [];
  for (let more = true; more;) {
    const octet = reader.u8(field);
    versions.push(octet & ~EXTENSION);
    more = (octet & EXTENSION) !== 0 && reader.remaining > 0;
  }
  return versions;
}

export const channelType: Value<ChannelType> = {
  read(reader, field) {
    const indicator = INDICATORS[reader.u8(field) & 0x0f];
    if (indicator === undefined) return reader.fail(`${field} has a reserved indicator`, reader.offset - 1);
    const channelRateAndType = reader.u8(field);
    if (indicator === 'signalling') {
      if (reader.remaining > 0) reader.skip(1, field);
      return { indicator, channelRateAndType };
    }
    if (indicator === 'data') {
      return { indicator, channelRateAndType, dataRate: reader.bytes(Math.max(reader.remaining, 1), field) };
    }
    return { indicator, channelRateAndType, permittedSpeechVersions: readSpeechVersions(reader, field) };
  },
  write(writer, value, field) {
    const type = record(value, field);
    writer.u8(codeOf(INDICATORS, type.indicator, 'indicator'));
    writer.u8(uint(type.channelRateAndType, 'channelRateAndType', 0xff));
    if (type.indicator === 'signalling') writer.u8(0);
    else if (type.indicator === 'data') writer.bytes(octets(type.dataRate, 'dataRate', 1));
    else {
      const versions = list(type.permittedSpeechVersions, 'permittedSpeechVersions');
      if (versions.length === 0) throw new EncodeError('permittedSpeechVersions', 'at least one version');
      for (let i = 0; i < versions.length; i++) {
        writer.u8(uint(versions[i], 'permittedSpeechVersions', 0x7f) | (i + 1 < versions.length ? EXTENSION : 0));
      }
    }
  },
};

/** 48.008 §3.2.2.10. */
export interface EncryptionInformation {
  /** A bitmap: 0x01 no encryption, 0x02 A5/1, and so on to 0x80 A5/7. */
  permittedAlgorithms: number;
  /** Kc: secret. */
  key?: Buffer;
}

export const encryptionInformation: Value<EncryptionInformation> = {
  read(reader, field) {
    const permittedAlgorithms = reader.u8(field);
    return reader.remaining > 0 ? { permittedAlgorithms, key: reader.rest() } : { permittedAlgorithms };
  },
  write(writer, value, field) {
    const { permittedAlgorithms, key } = record(value, field);
    writer.u8(uint(permittedAlgorithms, 'permittedAlgorithms', 0xff));
    if (key !== undefined) writer.bytes(octets(key, 'key'));
  },
};

/** 48.008 §3.2.2.18. */
export interface Priority {
  preemptionCapability: boolean;
  /** 1 is the highest, 14 the lowest, and 15 means that priority is not used. */
  priorityLevel: number;
  queuingAllowed: boolean;
  preemptionVulnerability: boolean;
}

export const priority: Value<Priority> = {
  read(reader, field) {
    const octet = reader.u8(field);
    return {
      preemptionCapability: (octet & 0x40) !== 0,
      priorityLevel: (octet >> 2) & 0x0f,
      queuingAllowed: (octet & 0x02) !== 0,
      preemptionVulnerability: (octet & 0x01) !== 0,
    };
  },
  write(writer, value, field) {
    const fields = record(value, field);
    writer.u8(
      bit(fields.preemptionCapability, 'preemptionCapability', 0x40) |
        (uint(fields.priorityLevel, 'priorityLevel', 15) << 2) |
        bit(fields.queuingAllowed, 'queuingAllowed', 0x02) |
        bit(fields.preemptionVulnerability, 'preemptionVulnerability', 0x01),
    );
  },
};

/** 48.006 §9.3.2. */
export interface Dlci {
  /** 0 signalling, 3 short messages. */
  sapi: number;
  /** 0, or left out, when not specified; 2 FACCH or SDCCH; 3 SACCH. */
  controlChannel?: number;
}

export const dlci: Value<Dlci> = {
  read(reader, field) {
    const octet = reader.u8(field);
    return octet >> 6 ? { sapi: octet & 0x07, controlChannel: octet >> 6 } : { sapi: octet & 0x07 };
  },
  write(writer, value, field) {
    const { sapi, controlChannel = 0 } = record(value, field);
    writer.u8((uint(controlChannel, 'controlChannel', 3) << 6) | uint(sapi, 'sapi', 7));
  },
};

export const decodeChannelType = (bytes: Buffer): ChannelType => decodeValue(channelType, bytes, 'channelType');
export const encodeChannelType = (value: ChannelType): Buffer => encodeValue(channelType, value, 'channelType');

export const decodeEncryptionInformation = (bytes: Buffer): EncryptionInformation =>
  decodeValue(encryptionInformation, bytes, 'encryptionInformation');
export const encodeEncryptionInformation = (value: EncryptionInformation): Buffer =>
  encodeValue(encryptionInformation, value, 'encryptionInformation');
