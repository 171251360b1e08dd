// Masks one message in place, so that it keeps its length and its structure. What cannot be read may hold a key, and
// is blanked too.
import { DecodeError } from '@baton/octets';
import { decodeNested, type Layer } from '@baton/protocols/nested';
import { ranapValues } from '@baton/protocols/ranap';
import { maskImsi, overwriteImsi } from './imsi.ts';

export interface MaskOptions {
  /** Masks IMSIs too: those that the message is seen to hold, and these wherever they stand. */
  readonly imsis?: readonly string[];
}

export interface Masked {
  readonly data: Buffer;
  /** As `decodeNested` gives them, with a word in place of what was masked. */
  readonly fields: object;
}

const MASKED = '(masked)';

const KEYS = new Set(['key', 'kc', 'kc128', 'vstk', 'integrityProtectionKey', 'cipheringKey', 'decipheringKeys']);
const UNREAD = new Set([
  'octets',
  'additionalOctets',
  'body',
  'value',
  'signalInfo',
  'sourceRncToTargetRncTransparentInformationCdma2000',
]);
const UNREAD_BER = new Set(['parameter', 'element', 'extType']);
/** Octets to their carrier, with keys inside (25.413 §9.2.1.11, §9.2.1.12, §9.2.1.28). */
const HOLDERS = new Map<string, { decode(bytes: Buffer): unknown }>([
  ['integrityProtectionInfo', ranapValues.keyInformation],
  ['encryptionInfo', ranapValues.keyInformation],
  ['sourceToTargetTransparentContainer', ranapValues.sourceToTargetContainer],
  ['sourceRncToTargetRncTransparentInformationUmts', ranapValues.sourceToTargetContainer],
]);

const CONSTRUCTED = 0x20;
const LONG_TAG = 0x1f;

/** Zeroes the contents of BER elements, and leaves their tags and lengths. */
function blankContents(bytes: Buffer): void {
  let at = 0;
  while (at + 2 <= bytes.length && (bytes[at]! & LONG_TAG) !== LONG_TAG && bytes[at + 1]! <= 0x82) {
    const lengthOctets = Math.max(bytes[at + 1]! - 0x80, 0);
    const start = at + 2 + lengthOctets;
    if (start > bytes.length) break;
    const length = lengthOctets > 0 ? bytes.readUIntBE(at + 2, lengthOctets) : bytes[at + 1]! & 0x7f;
    at = bytes[at]! & CONSTRUCTED ? start : Math.min(start + length, bytes.length);
    bytes.fill(0, start, at);
  }
  bytes.fill(0, at);
}

/** One walk over a decoded message, whose octet strings are views of `data`. */
class Concealment {
  readonly imsis: string[] = [];
  readonly #data: Buffer;
  readonly #masksImsi: boolean;

  constructor(data: Buffer, masksImsi: boolean) {
    this.#data = data;
    this.#masksImsi = masksImsi;
  }

  conceal(value: unknown, field: string): unknown {
    if (Buffer.isBuffer(value)) return this.#octets(value, field);
    if (Array.isArray(value)) return value.map((item) => this.conceal(item, field));
    if (typeof value === 'string' && field === 'imsi' && this.#masksImsi) {
      this.imsis.push(value);
      return maskImsi(value);
    }
    if (typeof value !== 'object' || value === null) return value;
    // The `value` of a bit string, such as UESBI-Iu, has been read.
    if ('length' in value && 'value' in value && !KEYS.has(field)) return value;
    // The radio interface carries no keys.
    if ('protocolId' in value && value.protocolId === 'gsm-0408') return value;
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, this.conceal(each, name)]));
  }

  #octets(part: Buffer, field: string): unknown {
    if (KEYS.has(field) || UNREAD.has(field)) return this.#blank(part);
    if (UNREAD_BER.has(field)) return this.#blank(part, blankContents);
    // A message that caused CONFUSION is faulty, so its elements may not be where they seem. Its type stays.
    if (field === 'messageReceived') return this.#blank(part.subarray(1));
    const holder = HOLDERS.get(field);
    if (!holder) return part;
    try {
      return this.conceal(holder.decode(part), '');
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      return this.#blank(part);
    }
  }

  #blank(part: Buffer, blank = (bytes: Buffer): unknown => bytes.fill(0)): string {
    // A decoder joins the pieces of a constructed string into a copy, whose place in the message is not known.
    if (part.buffer === this.#data.buffer) blank(part);
    else if (part.length > 0) this.#data.fill(0);
    return MASKED;
  }
}

function decode(layer: Layer, data: Buffer): object {
  try {
    return decodeNested(layer, data);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { undecoded: { octets: data, reason: `not ${layer}: ${error.message}` } };
  }
}

/** A copy of one whole BSSAP, RANAP, TCAP or ISUP message that is fit to show. */
export function maskMessage(
  layer: Exclude<Layer, 'm3ua' | 'sccp'>,
  bytes: Buffer,
  { imsis }: MaskOptions = {},
): Masked {
  // Not from Buffer's pool, so that a view of it can be told from a copy.
  const data = Buffer.alloc(bytes.length);
  bytes.copy(data);
  const tree = decode(layer, data);
  // ISUP has no place for a key or an IMSI.
  if (layer === 'isup') return { data, fields: tree };
  const concealment = new Concealment(data, imsis !== undefined);
  const fields = concealment.conceal(tree, '') as object;
  for (const imsi of [...concealment.imsis, ...(imsis ?? [])]) overwriteImsi(data, imsi);
  return { data, fields };
}
