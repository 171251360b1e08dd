// The frames of a pcap or pcapng file (draft-ietf-opsawg-pcap and -pcapng), read as its octets arrive.
import { StreamFramer } from '@baton/protocols/ss7';

export interface Frame {
  /** From 1, as Wireshark counts. */
  readonly number: number;
  /** Milliseconds since the epoch. */
  readonly at: number;
  readonly linkType: number;
  readonly data: Buffer;
}

/** The file is not a capture, or cannot be followed any further. */
export class CaptureError extends Error {}

interface Interface {
  readonly linkType: number;
  readonly ticksPerMs: number;
}

const PCAP_TICKS_PER_MS = new Map([
  [0xa1b2c3d4, 1e3],
  [0xa1b23c4d, 1e6],
]);
const PCAP_HEADER = 24;
const PCAP_RECORD = 16;
const Block = { section: 0x0a0d0d0a, interface: 1, packet: 2, simplePacket: 3, enhancedPacket: 6 };
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const IF_TSRESOL = 9;
/** In both formats, this much of a record tells its length. */
const LEAD = 12;
const MAX_RECORD = 16 << 20;

export class CaptureFile {
  frames = 0;
  readonly #deliver: (frame: Frame) => void;
  readonly #framer = new StreamFramer(LEAD, (stream, offset) => this.#lengthOf(stream.subarray(offset)));
  #format: 'pcap' | 'pcapng' | undefined;
  #littleEndian = true;
  #interfaces: Interface[] = [];
  #unread = 0;
  #at = 0;

  constructor(deliver: (frame: Frame) => void) {
    this.#deliver = deliver;
  }

  /** Throws a `CaptureError`, after delivering the frames before the damage. */
  push(chunk: Buffer): void {
    this.#unread += chunk.length;
    this.#framer.push(chunk, (record) => {
      this.#unread -= record.length;
      if (this.#format === 'pcap') this.#record(record);
      else this.#block(record);
    });
  }

  end(): void {
    if (!this.#format) throw new CaptureError('not a pcap or pcapng file');
    if (this.#unread > 0) throw new CaptureError(`the file is cut short after frame ${this.frames}`);
  }

  #u16(bytes: Buffer, offset: number): number {
    return this.#littleEndian ? bytes.readUInt16LE(offset) : bytes.readUInt16BE(offset);
  }

  #u32(bytes: Buffer, offset: number): number {
    return this.#littleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
  }

  #damaged(): CaptureError {
    return new CaptureError(`the file is damaged after frame ${this.frames}`);
  }

  #lengthOf(lead: Buffer): number {
    if (this.#format !== 'pcap' && lead.readUInt32BE(0) === Block.section) {
      this.#format = 'pcapng';
      this.#littleEndian = lead.readUInt32LE(8) === BYTE_ORDER_MAGIC;
    } else if (!this.#format) {
      this.#littleEndian = PCAP_TICKS_PER_MS.has(lead.readUInt32LE(0));
      if (!PCAP_TICKS_PER_MS.has(this.#u32(lead, 0))) throw new CaptureError('not a pcap or pcapng file');
      this.#format = 'pcap';
    }
    if (this.#format === 'pcap' && this.#interfaces.length === 0) return PCAP_HEADER;
    const length = this.#format === 'pcap' ? PCAP_RECORD + this.#u32(lead, 8) : this.#u32(lead, 4);
    if (length < LEAD || length > MAX_RECORD) throw this.#damaged();
    return length;
  }

  #record(record: Buffer): void {
    const [only] = this.#interfaces;
    if (only) {
      const at = this.#u32(record, 0) * 1000 + this.#u32(record, 4) / only.ticksPerMs;
      return this.#frame(only, at, record.subarray(PCAP_RECORD));
    }
    // The link type's upper half tells of frame check sequences.
    const linkType = this.#u32(record, 20) & 0xffff;
    this.#interfaces = [{ linkType, ticksPerMs: PCAP_TICKS_PER_MS.get(this.#u32(record, 0))! }];
  }

  #block(block: Buffer): void {
    const type = this.#u32(block, 0);
    const body = block.subarray(8, -4);
    if (type === Block.section) this.#interfaces = [];
    else if (type === Block.interface) {
      if (body.length < 8) throw this.#damaged();
      this.#interfaces.push({ linkType: this.#u16(body, 0), ticksPerMs: this.#ticksPerMs(body.subarray(8)) });
    } else if (type === Block.simplePacket) {
      if (body.length < 4 || !this.#interfaces[0]) throw this.#damaged();
      this.#frame(this.#interfaces[0], this.#at, body.subarray(4, 4 + this.#u32(body, 0)));
    } else if (type === Block.enhancedPacket || type === Block.packet) {
      if (body.length < 20) throw this.#damaged();
      const on = this.#interfaces[type === Block.packet ? this.#u16(body, 0) : this.#u32(body, 0)];
      if (!on) throw this.#damaged();
      const at = (this.#u32(body, 4) * 2 ** 32 + this.#u32(body, 8)) / on.ticksPerMs;
      this.#frame(on, at, body.subarray(20, 20 + this.#u32(body, 12)));
    }
  }

  #ticksPerMs(options: Buffer): number {
    for (let at = 0; at + 5 <= options.length; at += 4 + ((this.#u16(options, at + 2) + 3) & ~3)) {
      if (this.#u16(options, at) !== IF_TSRESOL) continue;
      const resolution = options[at + 4]!;
      return (resolution & 0x80 ? 2 ** (resolution & 0x7f) : 10 ** resolution) / 1000;
    }
    return 1000;
  }

  #frame({ linkType }: Interface, at: number, data: Buffer): void {
    // To the microsecond, since a double cannot hold more of such a time.
    this.#at = Math.round(at * 1000) / 1000;
    this.#deliver({ number: ++this.frames, at: this.#at, linkType, data });
  }
}
