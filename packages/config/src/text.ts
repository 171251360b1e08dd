import { ConfigError } from './errors.ts';

export const MOST_BYTES = 4 * 1024 * 1024;

// Indentation, dashes and keys. Text copied from a web page has no-break spaces there, which YAML refuses.
const LAYOUT = /^[ \u00A0-]*(?:\w+:[ \u00A0]+)?|[{,][ \u00A0]*\w+:[ \u00A0]+/gm;

/** YAML 1.2 §5.2: a byte-order mark tells the encoding, and without one the zero octet of the first character does. */
function encodingOf(bytes: Uint8Array): string {
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return 'utf-16be';
  return (bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0 ? 'utf-16le' : 'utf-8';
}

/** The file's text with LF line ends. An octet that is not of its encoding becomes U+FFFD, which only comments may hold. */
export function decodeText(input: Uint8Array | string, file: string): string {
  const refusal = (message: string): ConfigError => new ConfigError(file, [{ key: '', message }]);
  if (input.length > MOST_BYTES) throw refusal(`too large; expected at most ${MOST_BYTES >> 20} MiB`);
  const text = typeof input === 'string' ? input : new TextDecoder(encodingOf(input)).decode(input);
  if (text.includes('\0')) throw refusal('not text; expected YAML or JSON in UTF-8 or UTF-16');
  return text
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(LAYOUT, (layout) => layout.replaceAll('\u00A0', ' '));
}
