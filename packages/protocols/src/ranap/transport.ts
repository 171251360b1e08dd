// Transport Layer Address and Iu Transport Association: 25.413 §9.2.2.1, §9.2.2.2.
import { bitString, choice, define, NotComprehended, octetString } from '@baton/asn1/per';
import { EncodeError, octets, uint } from '@baton/octets';

const addressBits = bitString(1, 160, { extensible: true });

/** Every form of address in 25.414 is a whole number of octets. */
export const transportLayerAddress = define<Buffer>({
  kind: 'octetString',
  min: 1,
  max: 20,
  read(reader, field) {
    const { length, value } = addressBits.read(reader, field);
    if (length % 8 !== 0) throw new NotComprehended(`${field} is not a whole number of octets`, reader.offset);
    return value;
  },
  write(writer, given, field) {
    const value = octets(given, field, 1, 20);
    addressBits.write(writer, { length: value.length * 8, value }, field);
  },
});

export const iuTransportAssociation = choice({ gtpTei: octetString(4), bindingId: octetString(4) }, {});

/**
 * How an IP address is written: bare, as a 20-octet NSAP (X.213 annex A), or as an NSAP without its padding. Each
 * RNC takes some of these.
 */
export type AddressForm = 'raw' | 'nsap' | 'shortNsap';

const NSAP_OCTETS = 20;
/** The authority and format identifier of IANA's codes, which 0 follows for IPv6 and 1 for IPv4. */
const IANA_AFI = 0x35;
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const HEXTET = /^[0-9a-f]{1,4}$/i;

function parseIpv6(text: string): Buffer | undefined {
  const tail = text.slice(text.lastIndexOf(':') + 1);
  const embedded = IPV4.test(tail) ? parseIp(tail) : undefined;
  const plain = embedded ? `${text.slice(0, -tail.length)}0:0` : text;
  const [head = [], rest, extra] = plain.split('::').map((half) => (half === '' ? [] : half.split(':')));
  const gap = 8 - head.length - (rest?.length ?? 0);
  if (extra || (rest ? gap < 1 : gap !== 0)) return undefined;
  const hextets = [...head, ...Array<string>(gap).fill('0'), ...(rest ?? [])];
  if (!hextets.every((hextet) => HEXTET.test(hextet))) return undefined;
  const bytes = Buffer.from(hextets.map((hextet) => hextet.padStart(4, '0')).join(''), 'hex');
  embedded?.copy(bytes, 12);
  return bytes;
}

function parseIp(text: string): Buffer | undefined {
  return IPV4.test(text) ? Buffer.from(text.split('.').map(Number)) : parseIpv6(text);
}

function formatIp(bytes: Buffer): string {
  if (bytes.length === 4) return `${bytes[0]}.${bytes[1]}.${bytes[2]}.${bytes[3]}`;
  // A URL's host is in the short form of RFC 5952.
  return new URL(`http://[${bytes.toString('hex').match(/.{4}/g)!.join(':')}]`).hostname.slice(1, -1);
}

export function encodeTransportAddress(ip: string, form: AddressForm = 'nsap'): Buffer {
  const bytes = parseIp(ip);
  if (!bytes) throw new EncodeError('transportLayerAddress', 'an IPv4 or IPv6 address');
  if (form === 'raw') return bytes;
  const prefix = Buffer.of(IANA_AFI, 0, bytes.length === 4 ? 1 : 0);
  return Buffer.concat([prefix, bytes], form === 'nsap' ? NSAP_OCTETS : prefix.length + bytes.length);
}

/** Undefined for what is not an IP address, such as an ATM one. */
export function decodeTransportAddress(address: Buffer): { ip: string; form: AddressForm } | undefined {
  const { length } = address;
  if (length === 4 || length === 16) return { ip: formatIp(address), form: 'raw' };
  if (address[0] === IANA_AFI && address[1] === 0 && (address[2] === 0 || address[2] === 1)) {
    const end = address[2] === 1 ? 7 : 19;
    if (length < end) return undefined;
    return { ip: formatIp(address.subarray(3, end)), form: length === NSAP_OCTETS ? 'nsap' : 'shortNsap' };
  }
  return undefined;
}

/** Over IP, the binding id carries the UDP port in its first two octets (§9.2.2.2). */
export function bindingIdOfPort(port: number): Buffer {
  return Buffer.of(uint(port, 'port', 65535) >> 8, port & 0xff, 0, 0);
}

export function portOfBindingId(bindingId: Buffer): number {
  return bindingId.readUInt16BE(0);
}
