import { createInterface } from 'node:readline';
import { CodecError, hexReplacer } from '@baton/octets';
import { decodeNested, encodeNested, type Layer } from '@baton/protocols/nested';
import { stringify } from 'yaml';
import { complain, print } from '../output.ts';

interface Flags {
  layer: Layer;
  json?: boolean;
}

/** Far more than the longest message, as hex or as JSON. */
const MAX_LINE = 1 << 20;

/** Hex as people paste it: in either case, with spaces, colons, commas or `0x`. */
function parseHex(text: string): Buffer {
  const digits = text.replace(/\b0x([0-9a-f])\b/gi, '0$1').replace(/\b0x|\\x|[\s:,]/gi, '');
  const stray = /[^0-9a-f]/i.exec(digits);
  if (stray) throw new CodecError(`not hex: ${JSON.stringify(stray[0])} at offset ${stray.index >> 1}`);
  if (digits.length % 2 === 1) throw new CodecError(`not hex: half an octet at offset ${digits.length >> 1}`);
  return Buffer.from(digits, 'hex');
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the text, which may hold a key.
    throw new CodecError('not JSON: expected one object a line');
  }
}

async function* inputLines(): AsyncIterable<string> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity }))
    if (line.trim()) yield line.trim();
}

/** Converts each line. One that fails is reported in its place, and the rest go on. */
async function convert(
  lines: AsyncIterable<string> | string[],
  json: boolean | undefined,
  each: (line: string) => string,
): Promise<void> {
  let number = 0;
  for await (const line of lines) {
    number++;
    try {
      if (line.length > MAX_LINE) throw new CodecError(`longer than ${MAX_LINE} characters`);
      await print(each(line));
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      process.exitCode = 1;
      if (json) await print(JSON.stringify({ error: error.message }));
      else complain(Array.isArray(lines) ? error.message : `message ${number}: ${error.message}`);
    }
  }
}

export function decode(hex: string[], { layer, json }: Flags): Promise<void> {
  const many = hex.length === 1 && hex[0] === '-';
  return convert(many ? inputLines() : [hex.join(' ')], json, (line) => {
    const text = JSON.stringify(decodeNested(layer, parseHex(line)), hexReplacer);
    return json ? text : `${many ? '---\n' : ''}${stringify(JSON.parse(text), { lineWidth: 0 }).trimEnd()}`;
  });
}

export function encode({ layer, json }: Flags): Promise<void> {
  return convert(inputLines(), json, (line) => {
    const hex = encodeNested(layer, parseJson(line)).toString('hex');
    return json ? JSON.stringify({ hex }) : hex;
  });
}
