// The radio messages that send a mobile to another cell. MSCs pass them on as octets.
import type { System } from './types.ts';

/** Where a command leads: to a radio network, and to one of the channels that it has reserved. */
export interface Destination {
  /** A BSC's BCCH carrier, or an RNC's identity. */
  beacon: number;
  reference: number;
}

/** References have this many bits, which every command has room for. */
export const REFERENCE_BITS = 20;

const RADIO_RESOURCES = 0x06;
const HANDOVER_COMMAND = 0x2b;
const TCH_F = 0x08;
const SDCCH_8 = 0x40;
const CHANNEL_MODE = 0x63;
const CIPHER_MODE_SETTING = 0x90;

/** 44.018 §9.1.15. The reference is spread over the carrier, the timeslot and the Handover Reference. */
export function handoverCommand({ beacon, reference }: Destination, speech: boolean, algorithm: number): Buffer {
  const carrier = 1 + (reference >> 11);
  return Buffer.of(
    RADIO_RESOURCES,
    HANDOVER_COMMAND,
    (beacon >> 8) << 6,
    beacon & 0xff,
    (speech ? TCH_F : SDCCH_8) | ((reference >> 8) & 7),
    carrier >> 8,
    carrier & 0xff,
    reference & 0xff,
    0, // full power
    CHANNEL_MODE,
    speech ? 1 : 0,
    CIPHER_MODE_SETTING | (algorithm === 0 ? 0 : ((algorithm - 1) << 1) | 1),
  );
}

export function readHandoverCommand(bytes: Buffer): Destination | undefined {
  if (bytes.length !== 12 || bytes[0] !== RADIO_RESOURCES || bytes[1] !== HANDOVER_COMMAND) return undefined;
  return {
    beacon: ((bytes[2]! >> 6) << 8) | bytes[3]!,
    reference: (((bytes.readUInt16BE(5) & 0x3ff) - 1) << 11) | ((bytes[4]! & 7) << 8) | bytes[7]!,
  };
}

/** An RRC message of fixed shape in unaligned PER: constant bits, and the widths of the fields between them. */
type Shape = readonly (string | readonly [field: 'beacon' | 'high' | 'low', bits: number])[];

const RRC_COMMANDS: Record<System, Shape> = {
  // 25.331 §10.2.16a, HANDOVER TO UTRAN COMMAND
  gsm: [
    '0000', // release 99, no options
    ['beacon', 12], // new U-RNTI: SRNC identity
    ['high', 10], // and S-RNTI 2
    '101000110', // preconfigured: default configuration 3, FDD
    '1000000000', // uplink power control
    '1000', // a long scrambling code, whose number ends in
    ['low', 10],
    '100', // spreading factor 64
    '0000000000001', // one radio link, with primary scrambling code 1
    '0001010001000000', // channelisation code 8 of 128
    '010100111001100', // UARFCN 10700
    '1001010', // at most 24 dBm
  ],
  // 25.331 §10.2.22, PHYSICAL CHANNEL RECONFIGURATION, in the container of §14.12.2
  umts: [
    '10000', // that alternative, release 99, no extensions
    '00010000000000', // of the options, only a new U-RNTI
    '00', // transaction
    ['beacon', 12],
    ['high', 10],
    ['low', 10],
    '0000', // CELL_DCH, FDD
  ],
};

interface Template {
  blank: Buffer;
  /** Where each field starts, in bits. */
  at: Record<string, number>;
}

function compile(shape: Shape): Template {
  const at: Template['at'] = {};
  let bits = '';
  for (const part of shape) {
    if (typeof part !== 'string') at[part[0]] = bits.length;
    bits += typeof part === 'string' ? part : '0'.repeat(part[1]);
  }
  return { blank: Buffer.from(bits.match(/.{1,8}/g)!.map((octet) => parseInt(octet.padEnd(8, '0'), 2))), at };
}

const TEMPLATES = { gsm: compile(RRC_COMMANDS.gsm), umts: compile(RRC_COMMANDS.umts) };

function putBits(bytes: Buffer, at: number, width: number, value: number): void {
  for (let i = 0; i < width; i++) bytes[(at + i) >> 3]! |= ((value >> (width - 1 - i)) & 1) << (7 - ((at + i) & 7));
}

function getBits(bytes: Buffer, at: number, width: number): number {
  let value = 0;
  for (let i = at; i < at + width; i++) value = (value << 1) | ((bytes[i >> 3]! >> (7 - (i & 7))) & 1);
  return value;
}

/** The command that brings a mobile to an RNC. Its form depends on the system that the mobile comes from. */
export function rrcCommand({ beacon, reference }: Destination, from: System): Buffer {
  const { blank, at } = TEMPLATES[from];
  const bytes = Buffer.from(blank);
  putBits(bytes, at.beacon!, 12, beacon);
  putBits(bytes, at.high!, 10, reference >> 10);
  putBits(bytes, at.low!, 10, reference);
  return bytes;
}

export function readRrcCommand(bytes: Buffer, from: System): Destination | undefined {
  const { blank, at } = TEMPLATES[from];
  if (bytes.length !== blank.length) return undefined;
  const reference = (getBits(bytes, at.high!, 10) << 10) | getBits(bytes, at.low!, 10);
  const destination = { beacon: getBits(bytes, at.beacon!, 12), reference };
  return rrcCommand(destination, from).equals(bytes) ? destination : undefined;
}

/** What a source tells a target RNC (25.331 §14.12.1). Only the choice in the first two bits means anything. */
export const RRC_INFORMATION: Record<System, Buffer> = {
  gsm: Buffer.of(0x00, 0x08, 0x00),
  umts: Buffer.alloc(64, 0x40),
};

export const sourceSystemOf = (information: Buffer): System | undefined =>
  (['gsm', 'umts'] as const).find((system) => RRC_INFORMATION[system].equals(information));
