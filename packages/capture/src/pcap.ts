// A classic pcap file of Wireshark's "exported PDU" link type, whose frames name their own dissector.
import { Writer } from '@baton/octets';
import { encodeM3ua, type ProtocolData } from '@baton/protocols/m3ua';

/** An SCCP or ISUP message with its routing label. */
export interface Frame extends ProtocolData {
  /** Milliseconds since 1970. */
  readonly at: number;
}

const MAGIC = 0xa1b2c3d4;
const SNAPSHOT_OCTETS = 262_144;
const LINKTYPE_EXPORTED_PDU = 252;
const TAG_DISSECTOR = 12;
const TAG_END = 0;
const TAGS = new Writer().u16(TAG_DISSECTOR).u16(4).bytes(Buffer.from('m3ua')).u16(TAG_END).u16(0).finish();

/** One M3UA DATA message to a frame. Keys are written as they are: see `maskTransfers`. */
export function writePcap(frames: Iterable<Frame>): Buffer {
  const file = new Writer().u32(MAGIC).u16(2).u16(4).u32(0).u32(0).u32(SNAPSHOT_OCTETS).u32(LINKTYPE_EXPORTED_PDU);
  for (const { at, opc, dpc, si, ni, mp, sls, userData } of frames) {
    const message = encodeM3ua({ type: 'DATA', protocolData: { opc, dpc, si, ni, mp, sls, userData } });
    const length = TAGS.length + message.length;
    file
      .u32(Math.floor(at / 1000))
      .u32(Math.floor((at % 1000) * 1000))
      .u32(length)
      .u32(length)
      .bytes(TAGS)
      .bytes(message);
  }
  return file.finish();
}
