// Headers for the captures that text2pcap cannot make. The system tests have tshark vouch for them.
import { Writer } from '@baton/octets';
import { encodeM3ua } from '@baton/protocols/m3ua';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
export const prefixed = (header) => (payload) => Buffer.concat([hex(header), payload]);
const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

export const m3ua = ({ opc, dpc, si, ni, mp, sls, userData }) =>
  encodeM3ua({ type: 'DATA', protocolData: { opc, dpc, si, ni, mp, sls, userData } });

export function mtp3({ opc, dpc, si, userData }) {
  const head = Buffer.of(si, 0, 0, 0, 0);
  head.writeUInt32LE(dpc | (opc << 14), 1);
  return Buffer.concat([head, userData]);
}

export const mtp2 = (message) => Buffer.concat([Buffer.of(0, 0, Math.min(63, mtp3(message).length)), mtp3(message)]);

const sigtran = (kind, body) =>
  new Writer()
    .u16(0x0100)
    .u8(kind)
    .u8(1)
    .u32(8 + body.length)
    .bytes(body)
    .finish();
export const m2pa = (message) => sigtran(11, Buffer.concat([Buffer.alloc(9), mtp3(message)]));
export const m2ua = (message) =>
  sigtran(
    6,
    padded(
      new Writer()
        .u32(0x00010008)
        .u32(1)
        .u16(0x0300)
        .u16(4 + mtp3(message).length)
        .bytes(mtp3(message))
        .finish(),
    ),
  );

export function sctp(chunks, tag = 1) {
  const packet = new Writer().u16(2905).u16(2905).u32(tag).u32(0);
  for (const { tsn, flags, data, ssn = tsn } of chunks) {
    packet
      .u8(0)
      .u8(flags)
      .u16(16 + data.length)
      .u32(tsn >>> 0)
      .u16(1)
      .u16(ssn & 0xffff)
      .u32(3)
      .bytes(padded(data));
  }
  return packet.finish();
}

export const tcp = (sequence, data, acknowledged?, [source, destination] = [2905, 2905]) =>
  new Writer()
    .u16(source)
    .u16(destination)
    .u32(sequence >>> 0)
    .u32(acknowledged ?? 0)
    .u8(0x50)
    .u8(acknowledged ? 0x10 : 0x08)
    .u16(0xffff)
    .u32(0)
    .bytes(data)
    .finish();

/** Between hosts of the documentation network, by their last octet. */
export const ipv4 = (from, to, protocol, payload, { id = 0, offset = 0, more = false } = {}) =>
  new Writer()
    .u16(0x4500)
    .u16(20 + payload.length)
    .u16(id)
    .u16((more ? 0x2000 : 0) | (offset / 8))
    .u8(64)
    .u8(protocol)
    .u16(0)
    .u32(0xc0000200 + from)
    .u32(0xc0000200 + to)
    .bytes(payload)
    .finish();

export const ethernet = prefixed('020000000002 020000000001 0800');

/** Big-endian, with a frame every millisecond. */
export function pcap(linkType, frames) {
  const file = new Writer().u32(0xa1b2c3d4).u16(2).u16(4).u32(0).u32(0).u32(0x40000).u32(linkType);
  frames.forEach((frame, i) =>
    file
      .u32(0)
      .u32(1000 * i)
      .u32(frame.length)
      .u32(frame.length)
      .bytes(frame),
  );
  return file.finish();
}
