// The M3UA and IPA messages of TCP streams, which may be joined late, and have repeats, swaps and gaps.
import { Reader } from '@baton/octets';
import { type Carried, isSigtran } from './adaptation.ts';
import type { Packet } from './ip.ts';
import { Recent } from './recent.ts';

const SYN = 0x02;
const ACK = 0x10;
/** Segments that may wait behind a gap, before it counts as lost. */
const MAX_EARLY = 64;
/** SCCP, the connection's own management, MGCP and Osmocom's extensions. */
const IPA_STREAMS = [0xfd, 0xfe, 0xfc, 0xee];
const EMPTY: Buffer = Buffer.alloc(0);

/** How far `a` is ahead of `b`, in sequence numbers that wrap. */
const ahead = (a: number, b: number): number => (a - b) | 0;

/** The protocol and length of the message that `bytes` begin with; `short` if more is needed to tell. */
function lead(bytes: Buffer): [Carried['protocol'], number] | 'short' | undefined {
  if (bytes.length < 3) return 'short';
  if (IPA_STREAMS.includes(bytes[2]!)) return ['ipa', 3 + bytes.readUInt16BE(0)];
  if (bytes.length < 8) return 'short';
  return isSigtran(bytes) && bytes.readUInt32BE(4) >= 8 ? ['sigtran', bytes.readUInt32BE(4)] : undefined;
}

/** One direction of a connection. */
class Stream {
  readonly #ends: Pick<Carried, 'source' | 'destination'>;
  #next: number;
  #early: { sequence: number; data: Buffer }[] = [];
  #held = EMPTY;

  constructor(source: string, destination: string, next: number) {
    this.#ends = { source, destination };
    this.#next = next;
  }

  *add(sequence: number, data: Buffer): Iterable<Carried> {
    this.#early.push({ sequence, data: sequence === this.#next ? data : Buffer.from(data) });
    this.#early.sort((a, b) => ahead(a.sequence, b.sequence));
    yield* this.acknowledge(this.#early.length > MAX_EARLY ? this.#early[0]!.sequence : this.#next);
  }

  /** What the receiver has acknowledged will not come again, even if the capture missed it. */
  *acknowledge(sequence: number): Iterable<Carried> {
    for (let first = this.#early[0]; first; first = this.#early[0]) {
      if (ahead(first.sequence, this.#next) > 0) {
        if (ahead(first.sequence, sequence) > 0) return;
        this.#next = first.sequence;
        this.#held = EMPTY;
      }
      const fresh = this.#early.shift()!.data.subarray(ahead(this.#next, first.sequence));
      this.#next = (this.#next + fresh.length) >>> 0;
      yield* this.#cut(fresh);
    }
  }

  /** What starts no message is dropped, so that a stream is picked up again at the next segment that starts one. */
  *#cut(data: Buffer): Iterable<Carried> {
    let rest = this.#held.length > 0 ? Buffer.concat([this.#held, data]) : data;
    let found = lead(rest);
    for (; Array.isArray(found) && found[1] <= rest.length; found = lead(rest)) {
      yield { ...this.#ends, protocol: found[0], data: rest.subarray(0, found[1]) };
      rest = rest.subarray(found[1]);
    }
    this.#held = found ? Buffer.from(rest) : EMPTY;
  }
}

export class TcpReader {
  readonly #streams = new Recent<string, Stream>(10_000);

  *read(packet: Packet): Iterable<Carried> {
    const reader = new Reader(packet.payload);
    const header = reader.bytes(Math.max(20, (packet.payload[12]! >> 4) * 4), 'the TCP header');
    const source = `${packet.source}:${header.readUInt16BE(0)}`;
    const destination = `${packet.destination}:${header.readUInt16BE(2)}`;
    const [sequence, flags] = [header.readUInt32BE(4), header[13]!];
    if (flags & ACK) yield* this.#streams.get(`${destination}/${source}`)?.acknowledge(header.readUInt32BE(8)) ?? [];
    const key = `${source}/${destination}`;
    if (flags & SYN) this.#streams.set(key, new Stream(source, destination, (sequence + 1) >>> 0));
    else if (reader.remaining > 0) {
      const stream = this.#streams.set(key, this.#streams.get(key) ?? new Stream(source, destination, sequence));
      yield* stream.add(sequence, reader.rest());
    }
  }
}
