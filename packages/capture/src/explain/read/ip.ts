// From a frame to the payload of its IP packet.
import { Reader } from '@baton/octets';
import { Recent } from './recent.ts';

export interface Packet {
  readonly source: string;
  readonly destination: string;
  readonly protocol: number;
  readonly payload: Buffer;
}

const IP_ETHER_TYPES = [0x0800, 0x86dd];
const VLAN_TAGS = [0x8100, 0x88a8, 0x9100];

/** `typeAt` is the EtherType's offset in a header of `length` octets. */
const withEtherType =
  (typeAt: number, length: number) =>
  (frame: Buffer): Buffer | undefined => {
    const reader = new Reader(frame);
    let type = reader.bytes(length, 'the link header').readUInt16BE(typeAt);
    while (VLAN_TAGS.includes(type)) type = reader.u32('a VLAN tag') & 0xffff;
    return IP_ETHER_TYPES.includes(type) ? reader.rest() : undefined;
  };
const after = (length: number) => (frame: Buffer) => frame.subarray(length);

/** What leads to the IP header, by link type (tcpdump.org/linktypes.html). */
export const IP_LINKS = new Map<number, (frame: Buffer) => Buffer | undefined>([
  [0, after(4)], // BSD loopback
  [1, withEtherType(12, 14)], // Ethernet
  [12, after(0)], // raw IP, as some systems number it
  [14, after(0)],
  [101, after(0)], // raw IP
  [108, after(4)], // OpenBSD loopback
  [113, withEtherType(14, 16)], // Linux "any"
  [228, after(0)], // IPv4
  [229, after(0)], // IPv6
  [276, withEtherType(0, 20)], // Linux "any", version 2
]);

/** Hop-by-hop options, routing and destination options (RFC 8200 §4). */
const IPV6_OPTIONS = [0, 43, 60];
const IPV6_FRAGMENT = 44;
const MAX_FRAGMENTS = 64;

interface Fragment {
  readonly offset: number;
  readonly more: boolean;
  readonly payload: Buffer;
}

function ipv6Text(address: Buffer): string {
  // The URL parser knows how to shorten one.
  return new URL(`http://[${address.toString('hex').replace(/(.{4})(?!$)/g, '$1:')}]`).hostname;
}

export class IpReader {
  readonly #fragments = new Recent<string, Fragment[]>(1000);

  /** Gives nothing for a fragment that does not complete its packet. Throws a `DecodeError` for one that is cut short. */
  read(bytes: Buffer): Packet | undefined {
    const version = bytes[0]! >> 4;
    return version === 4 ? this.#ipv4(new Reader(bytes)) : version === 6 ? this.#ipv6(new Reader(bytes)) : undefined;
  }

  #ipv4(reader: Reader): Packet | undefined {
    const header = reader.bytes(Math.max(20, (reader.buffer[0]! & 0x0f) * 4), 'the IP header');
    // A network card that segments TCP by itself leaves the length at zero.
    const length = header.readUInt16BE(2) || reader.end;
    const packet = {
      source: header.subarray(12, 16).join('.'),
      destination: header.subarray(16, 20).join('.'),
      protocol: header[9]!,
      payload: reader.bytes(length - header.length, 'the IP packet'),
    };
    const flags = header.readUInt16BE(6);
    return this.#join(packet, header.readUInt16BE(4), (flags & 0x1fff) * 8, (flags & 0x2000) !== 0);
  }

  #ipv6(outer: Reader): Packet | undefined {
    const header = outer.bytes(40, 'the IP header');
    const reader = outer.window(header.readUInt16BE(4) || outer.remaining, 'the IP packet');
    const ends = { source: ipv6Text(header.subarray(8, 24)), destination: ipv6Text(header.subarray(24)) };
    let protocol = header[6]!;
    while (IPV6_OPTIONS.includes(protocol)) {
      protocol = reader.u8('an extension header');
      reader.skip(6 + 8 * reader.u8('an extension header'), 'an extension header');
    }
    if (protocol !== IPV6_FRAGMENT) return { ...ends, protocol, payload: reader.rest() };
    const fragment = reader.bytes(8, 'the fragment header');
    const flags = fragment.readUInt16BE(2);
    const packet = { ...ends, protocol: fragment[0]!, payload: reader.rest() };
    return this.#join(packet, fragment.readUInt32BE(4), flags & ~7, (flags & 1) !== 0);
  }

  #join(packet: Packet, id: number, offset: number, more: boolean): Packet | undefined {
    if (offset === 0 && !more) return packet;
    const key = `${packet.source}/${packet.destination}/${packet.protocol}/${id}`;
    const others = (this.#fragments.get(key) ?? []).filter((each) => each.offset !== offset).slice(-MAX_FRAGMENTS);
    const all = [...others, { offset, more, payload: Buffer.from(packet.payload) }].sort((a, b) => a.offset - b.offset);
    this.#fragments.set(key, all);
    let length = 0;
    for (const each of all) {
      if (each.offset !== length) return undefined;
      length += each.payload.length;
    }
    if (all.at(-1)!.more) return undefined;
    this.#fragments.delete(key);
    return { ...packet, payload: Buffer.concat(all.map(({ payload }) => payload)) };
  }
}
