import { EncodeError, octets } from '@baton/octets';
import { encodeBssap } from '../bssap/index.ts';
import { encodeIsup } from '../isup/index.ts';
import { encodeLayer3 } from '../layer3/index.ts';
import { encodeM3ua } from '../m3ua/index.ts';
import { encodeArgument, encodeErrorParameter, encodeMapDialogue, encodeResult, isMapVersion } from '../map/index.ts';
import { encodeRanap } from '../ranap/index.ts';
import { encodeSccp, encodeScmg } from '../sccp/index.ts';
import { encodeTcap } from '../tcap/index.ts';
import { isTree, type Layer } from './layers.ts';

/** Deeper than RANAP in MAP in TCAP in SCCP in M3UA goes. */
const MAX_DEPTH = 64;

/** Each encoder checks what it is given, whatever its declared type. */
type Encoder = (message: never) => Buffer | undefined;

const eachOf =
  (encode: (message: never) => Buffer): Encoder =>
  (messages: unknown) =>
    Buffer.concat([messages].flat().map((message) => encode(message as never)));

const mapParameter =
  (encode: (version: never, name: never, value: never) => Buffer | undefined): Encoder =>
  (part: unknown) => {
    if (!isTree(part) || !isMapVersion(part.version as number)) throw new EncodeError('version', '1, 2 or 3');
    return encode(part.version as never, part.name as never, part.value as never);
  };

const ENCODERS = new Map<string, Encoder>(
  Object.entries({
    m3ua: encodeM3ua,
    sccp: encodeSccp,
    scmg: encodeScmg,
    isup: encodeIsup,
    tcap: encodeTcap,
    mapDialogue: encodeMapDialogue,
    mapArgument: mapParameter(encodeArgument),
    mapResult: mapParameter(encodeResult),
    mapError: mapParameter(encodeErrorParameter),
    bssap: eachOf(encodeBssap),
    ranap: eachOf(encodeRanap),
    layer3: encodeLayer3,
    undecoded: (part: unknown) => octets(isTree(part) ? part.octets : undefined, 'undecoded.octets'),
  }),
);

/** Encodes the layers in a value, innermost first. */
function flatten(value: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) throw new EncodeError('the message', `at most ${MAX_DEPTH} levels`);
  if (Array.isArray(value)) return value.map((item) => flatten(item, depth + 1));
  if (!isTree(value)) return value;
  const fields = Object.entries(value).map(([name, field]) => [name, flatten(field, depth + 1)] as const);
  const encode = fields.length === 1 ? ENCODERS.get(fields[0]![0]) : undefined;
  return encode ? encode(fields[0]![1] as never) : Object.fromEntries(fields);
}

/** The reverse of `decodeNested`. It takes parsed JSON too, and throws only `EncodeError`. */
export function encodeNested(layer: Layer, message: unknown): Buffer {
  if (!isTree(message)) throw new EncodeError(layer, 'an object');
  return flatten({ [layer]: message }, 0) as Buffer;
}
