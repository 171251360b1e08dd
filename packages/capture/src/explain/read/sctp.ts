// The user messages of SCTP packets: bundled, fragmented, repeated or out of order (RFC 9260 §3.3.1, §6.9).
import { Reader } from '@baton/octets';
import type { Carried } from './adaptation.ts';
import type { Packet } from './ip.ts';
import { Recent } from './recent.ts';

const DATA = 0;
const DATA_HEADER = 12;
const BEGINNING = 2;
const ENDING = 1;
const MAX_FRAGMENTS = 256;

interface Chunk {
  readonly flags: number;
  readonly data: Buffer;
}

export class SctpReader {
  readonly #chunks = new Recent<string, Chunk>(20_000);

  *read({ source, destination, payload }: Packet): Iterable<Carried> {
    const reader = new Reader(payload);
    const header = reader.bytes(12, 'the SCTP header');
    const ends = {
      source: `${source}:${header.readUInt16BE(0)}`,
      destination: `${destination}:${header.readUInt16BE(2)}`,
    };
    // Ports and tag name an association on all the paths of a multi-homed host. Made-up captures leave the tag at zero.
    const association = header.readUInt32BE(4) ? header.toString('hex', 0, 8) : `${ends.source}/${ends.destination}`;
    for (; reader.remaining >= 4; reader.offset += -reader.offset & 3) {
      const [type, flags] = [reader.u8('a chunk'), reader.u8('a chunk')];
      const value = reader.bytes(reader.u16('a chunk') - 4, 'a chunk');
      if (type !== DATA || value.length <= DATA_HEADER) continue;
      const data = this.#add(association, value.readUInt32BE(0), {
        flags,
        data: Buffer.from(value.subarray(DATA_HEADER)),
      });
      if (data) yield { ...ends, protocol: 'sigtran', data };
    }
  }

  /** Gives the message that the chunk completes. Its fragments have consecutive TSNs. */
  #add(association: string, tsn: number, chunk: Chunk): Buffer | undefined {
    const keyOf = (offset: number): string => `${association}/${(tsn + offset) >>> 0}`;
    if (this.#chunks.get(keyOf(0))?.data.equals(chunk.data)) return undefined;
    this.#chunks.set(keyOf(0), chunk);
    const run = (step: number, last: number): Chunk[] | undefined => {
      const found = [chunk];
      while (!(found.at(-1)!.flags & last)) {
        const next = this.#chunks.get(keyOf(step * found.length));
        if (!next || found.push(next) > MAX_FRAGMENTS) return undefined;
      }
      return found;
    };
    const [before, after] = [run(-1, BEGINNING), run(1, ENDING)];
    return before && after && Buffer.concat([...before.reverse(), ...after.slice(1)].map(({ data }) => data));
  }
}
