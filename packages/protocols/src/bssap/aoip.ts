import { EncodeError, octets, type Reader, uint, type Writer } from '@baton/octets';
import { record } from '../ss7/values.ts';
import { bit, decodeValue, encodeValue, listOf, type Value } from './value.ts';

/** 48.008 §3.2.2.102. */
export interface AoipTransportLayerAddress {
  /** IPv4 or IPv6, as text. */
  address: string;
  port: number;
}

const IPV4 = /^\d{1,3}(?:\.\d{1,3}){3}$/;
const IPV6 = /^[0-9a-f:.]+$/i;

/** The URL parser is the platform's one IPv6 reader that needs no I/O module. It writes RFC 5952's short form. */
const shortIpv6 = (text: string): string => new URL(`http://[${text}]`).hostname.slice(1, -1);

function readIpv6(reader: Reader, field: string): string {
  return shortIpv6(Array.from({ length: 8 }, () => reader.u16(field).toString(16)).join(':'));
}

function writeAddress(writer: Writer, text: unknown): void {
  if (typeof text === 'string' && IPV4.test(text)) {
    for (const part of text.split('.')) writer.u8(uint(Number(part), 'address', 0xff));
  } else if (typeof text === 'string' && IPV6.test(text) && URL.canParse(`http://[${text}]`)) {
    const [head = [], tail = []] = shortIpv6(text)
      .split('::')
      .map((half) => half.split(':').filter(Boolean));
    const zeros = Array.from({ length: 8 - head.length - tail.length }, () => '0');
    for (const group of [...head, ...zeros, ...tail]) writer.u16(parseInt(group, 16));
  } else throw new EncodeError('address', 'an IPv4 or IPv6 address');
}

export const aoipTransportLayerAddress: Value<AoipTransportLayerAddress> = {
  read(reader, field) {
    if (reader.remaining === 18) return { address: readIpv6(reader, field), port: reader.u16(field) };
    if (reader.remaining !== 6) reader.fail(`${field} is neither IPv4 nor IPv6`);
    const address = `${reader.u8(field)}.${reader.u8(field)}.${reader.u8(field)}.${reader.u8(field)}`;
    return { address, port: reader.u16(field) };
  },
  write(writer, value, field) {
    const { address, port } = record(value, field);
    writeAddress(writer, address);
    writer.u16(uint(port, 'port', 0xffff));
  },
};

/** 48.008 §3.2.2.105: least significant octet first, unlike every other number in BSSMAP. */
export const callIdentifier: Value<number> = {
  read: (reader, field) => reader.buffer.readUInt32LE(reader.skip(4, field)),
  write(writer, value, field) {
    const id = uint(value, field, 0xffff_ffff);
    writer.u16le(id & 0xffff).u16le(id >>> 16);
  },
};

/** 48.008 §3.2.2.103 and §3.2.2.104. */
export interface SpeechCodec {
  /** Compressed speech over RTP. */
  fi: boolean;
  /** PCM over RTP. */
  pi: boolean;
  /** PCM over a circuit. */
  pt: boolean;
  /** Tandem-free operation. */
  tf: boolean;
  /** As in 26.103: 0 GSM FR, 1 GSM HR, 2 GSM EFR, 3 FR AMR, 4 HR AMR, 9 FR AMR-WB; 15 defers to the next field. */
  codecType: number;
  /** 0xfd is circuit-switched data. */
  extendedCodecType?: number;
  /** As sent: S7 to S0, then for narrowband AMR S15 to S8; for data, the redundancy octet. */
  configuration?: Buffer;
}

const EXTENDED = 15;
/** Octets of configuration, by codec type. */
const CONFIGURATION_SIZES = [0, 0, 0, 2, 2, 2, 2, 0, 0, 1, 1, 2, 1, 1, 0, 1];

export const speechCodec: Value<SpeechCodec> = {
  read(reader, field) {
    const octet = reader.u8(field);
    const codec: SpeechCodec = {
      fi: (octet & 0x80) !== 0,
      pi: (octet & 0x40) !== 0,
      pt: (octet & 0x20) !== 0,
      tf: (octet & 0x10) !== 0,
      codecType: octet & 0x0f,
    };
    if (codec.codecType === EXTENDED) codec.extendedCodecType = reader.u8(field);
    const size = CONFIGURATION_SIZES[codec.codecType]!;
    if (size > 0) codec.configuration = reader.bytes(size, field);
    return codec;
  },
  write(writer, value, field) {
    const codec = record(value, field);
    const type = uint(codec.codecType, 'codecType', 15);
    const transports = bit(codec.fi, 'fi', 0x80) | bit(codec.pi, 'pi', 0x40) | bit(codec.pt, 'pt', 0x20);
    writer.u8(transports | bit(codec.tf, 'tf', 0x10) | type);
    if (type === EXTENDED) writer.u8(uint(codec.extendedCodecType, 'extendedCodecType', 0xff));
    const size = CONFIGURATION_SIZES[type]!;
    if (size > 0 || codec.configuration !== undefined) {
      writer.bytes(octets(codec.configuration, 'configuration', size, size));
    }
  },
};

export const speechCodecList: Value<SpeechCodec[]> = listOf(speechCodec);

export const decodeSpeechCodec = (bytes: Buffer): SpeechCodec => decodeValue(speechCodec, bytes, 'speechCodec');
export const encodeSpeechCodec = (value: SpeechCodec): Buffer => encodeValue(speechCodec, value, 'speechCodec');

export const decodeCodecList = (bytes: Buffer): SpeechCodec[] => decodeValue(speechCodecList, bytes, 'codecList');
export const encodeCodecList = (value: SpeechCodec[]): Buffer => encodeValue(speechCodecList, value, 'codecList');
