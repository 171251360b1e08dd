import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writer } from '@baton/octets';

export type Layer = 'm3ua' | 'sccp' | 'tcap' | 'bssap' | 'ranap' | 'isup';

/** What tshark made of one frame. */
export interface Dissection {
  /** The dissectors that took part, outermost first. */
  protocols: string[];
  /** Empty unless the frame is malformed or has an expert error. */
  fault: string;
  /** The fields asked for, as `-T fields` prints them: repeats joined by commas, '' when absent. */
  fields: Record<string, string>;
}

const HEALTH = ['frame.protocols', '_ws.malformed', '_ws.expert.severity', '_ws.expert.message'];
const EXPERT_ERROR = 0x00800000;
const EXPORTED_PDU = 252;

/** Runs tshark over a capture, with no personal settings. Starting it is slow: ask for everything at once. */
export function dissectCapture(capture: Buffer, fields: readonly string[] = []): Dissection[] {
  const directory = mkdtempSync(join(tmpdir(), 'baton-tshark-'));
  try {
    const file = join(directory, 'in.pcap');
    writeFileSync(file, capture);
    const names = [...new Set([...HEALTH, ...fields])];
    const args = ['-n', '-r', file, '-T', 'fields', '-E', 'separator=\x1f', ...names.flatMap((name) => ['-e', name])];
    const env = { ...process.env, WIRESHARK_CONFIG_DIR: directory };
    const output = execFileSync('tshark', args, { env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 });
    return output
      .split('\n')
      .slice(0, -1)
      .map((line) => dissection(Object.fromEntries(line.split('\x1f').map((value, i) => [names[i]!, value]))));
  } finally {
    rmSync(directory, { recursive: true });
  }
}

function dissection(fields: Record<string, string>): Dissection {
  const severe = fields['_ws.expert.severity']!.split(',').some((severity) => Number(severity) >= EXPERT_ERROR);
  const fault = fields['_ws.malformed'] || severe ? fields['_ws.expert.message'] || 'malformed' : '';
  return { protocols: fields['frame.protocols']!.split(':'), fault, fields };
}

/** Runs tshark over single messages, one result each. */
export function dissect(
  messages: readonly { layer: Layer; bytes: Buffer }[],
  fields: readonly string[] = [],
): Dissection[] {
  const file = new Writer().u32(0xa1b2c3d4).u16(2).u16(4).u32(0).u32(0).u32(262144).u32(EXPORTED_PDU);
  messages.forEach(({ layer, bytes }, index) => {
    // A point code each, so that tshark keeps no state between frames; XUDT segments share one, to be reassembled.
    const record = exportedPdu(layer, bytes, layer === 'sccp' && bytes[0] === 0x11 ? 1 : 2 + index);
    file.u32(index).u32(0).u32(record.length).u32(record.length).bytes(record);
  });
  return dissectCapture(file.finish(), fields);
}

// The wrappers below are built here, so that judging a codec does not depend on baton's other codecs.
function exportedPdu(layer: Layer, bytes: Buffer, opc: number): Buffer {
  if (layer === 'tcap') return exportedPdu('sccp', unitdata(bytes), opc);
  if (layer === 'sccp' || layer === 'isup') return exportedPdu('m3ua', data(layer === 'sccp' ? 3 : 5, bytes, opc), opc);
  const name = padded(Buffer.from(layer));
  return new Writer().u16(12).u16(name.length).bytes(name).u32(0).bytes(bytes).finish();
}

const padded = (bytes: Buffer): Buffer => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

function data(si: number, payload: Buffer, opc: number): Buffer {
  const label = new Writer()
    .u16(0x0210)
    .u16(16 + payload.length)
    .u32(opc)
    .u32(16000)
    .u8(si)
    .u8(2)
    .u16(0);
  const parameter = padded(label.bytes(payload).finish());
  return new Writer()
    .u32(0x01000101)
    .u32(8 + parameter.length)
    .bytes(parameter)
    .finish();
}

/** A UDT between two MSC subsystems, or an LUDT for what is too long. */
function unitdata(payload: Buffer): Buffer {
  const long = payload.length > 255;
  const head = new Writer().bytes(Buffer.from(`${long ? '13010f0700080009000000' : '0901030507'}024208024208`, 'hex'));
  return (long ? head.u16le(payload.length) : head.u8(payload.length)).bytes(payload).finish();
}
