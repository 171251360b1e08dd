// Each parser of outside input, with what must hold whatever it is given. A target throws when that does not.
import { fromBssap, fromRanap, toBssap, toRanap } from '@baton/access';
import { ConfigError, defineConfig, parseConfig } from '@baton/config';
import { type RadioBody, Signal, signalOf } from '@baton/contracts';
import { CodecError, DecodeError, hexReplacer } from '@baton/octets';
import { decodeGsup, encodeGsup } from '@baton/protocols/gsup';
import { decodeIpa, encodeIpa, ipaFramer } from '@baton/protocols/ipa';
import { decodeLayer3, encodeLayer3 } from '@baton/protocols/layer3';
import { m3uaFramer } from '@baton/protocols/m3ua';
import { decodeMgcp, splitDatagram } from '@baton/protocols/mgcp';
import { decodeNested, encodeNested, type Layer } from '@baton/protocols/nested';
import type { StreamFramer } from '@baton/protocols/ss7';
import { peekTcap, receiveTcap } from '@baton/protocols/tcap';

type Target = (bytes: Buffer) => void;

/** The codecs walk schemas, so a new field is often no new code. The names that were decoded guide the search too. */
export const fieldsSeen = new Set<string>();

function noteFields(value: unknown, parent: string): void {
  if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return;
  if (Array.isArray(value)) return value.forEach((item) => noteFields(item, parent));
  const owner = 'type' in value && typeof value.type === 'string' ? value.type : parent;
  for (const [name, field] of Object.entries(value)) {
    fieldsSeen.add(`${owner}.${name}`);
    noteFields(field, name);
  }
}

/** Undefined for input that is refused as it should be: with one typed error, at an offset inside the input. */
function decoded<T>(decode: (bytes: Buffer) => T, bytes: Buffer): T | undefined {
  try {
    return decode(bytes);
  } catch (error) {
    if (error instanceof DecodeError && error.offset >= 0 && error.offset <= bytes.length) return undefined;
    throw error;
  }
}

/** An encoder may be stricter than its decoder, but it refuses with a typed error. */
function encoded<T>(encode: () => T): T | undefined {
  try {
    return encode();
  } catch (error) {
    if (error instanceof CodecError) return undefined;
    throw error;
  }
}

/** What an encoder has written is canonical: it decodes, and encodes to the same again. */
function codec<T>(decode: (bytes: Buffer) => T, encode: (message: T) => Buffer): Target {
  return (bytes) => {
    const message = decoded(decode, bytes);
    noteFields(message, '');
    const canonical = message && encoded(() => encode(message));
    if (canonical && !encode(decode(canonical)).equals(canonical)) throw new Error('the encoding is not stable');
  };
}

const nested = (layer: Layer): Target =>
  codec(
    (bytes) => decodeNested(layer, bytes),
    (message) => encodeNested(layer, JSON.parse(JSON.stringify(message, hexReplacer))),
  );

function frame(framer: StreamFramer, bytes: Buffer): void {
  const cut = bytes.length >> 1;
  decoded(() => [bytes.subarray(0, cut), bytes.subarray(cut)].forEach((part) => framer.push(part, () => {})), bytes);
}

const config = defineConfig({
  msc: { name: 'fuzz', number: '999010001', pointCode: 1, plmn: '001-01' },
  links: [{ name: 'link', listen: 2905 }],
});
const A = { kind: 'A', phase: 2, bearer: 'aoip', callIdentifier: 1 } as const;
const IU = { kind: 'Iu', iuSigConId: 1, addressForm: 'nsap' } as const;
const E = { kind: 'E', phase: 2, role: 'mscA' } as const;

/** Whatever one radio may say can be stored, and put into the other's words. */
function relay(body: RadioBody | undefined): void {
  if (!body) return;
  const stored = Signal.decode(Signal.encode(signalOf(body)).finish()).message!.body!;
  for (const side of [A, E, { ...E, role: 'mscB' } as const]) encoded(() => toBssap(stored, side, config));
  for (const side of [IU, E, { ...E, role: 'mscB' } as const]) encoded(() => toRanap(stored, side, config));
}

const all =
  (...targets: Target[]): Target =>
  (bytes) =>
    targets.forEach((target) => target(bytes));

export const TARGETS: Readonly<Record<string, Target>> = {
  m3ua: all(nested('m3ua'), (bytes) => frame(m3uaFramer(), bytes)),
  ipa: all(codec(decodeIpa, encodeIpa), (bytes) => frame(ipaFramer(), bytes)),
  sccp: nested('sccp'),
  tcap: all(nested('tcap'), receiveTcap, (bytes) => decoded(peekTcap, bytes)),
  bssap: all(nested('bssap'), (bytes) => [A, E].forEach((side) => relay(fromBssap(bytes, side, config).body))),
  ranap: all(nested('ranap'), (bytes) => [IU, E].forEach((side) => relay(fromRanap(bytes, side, config).body))),
  isup: nested('isup'),
  layer3: codec(decodeLayer3, encodeLayer3),
  gsup: codec(decodeGsup, encodeGsup),
  mgcp: (bytes) => splitDatagram(bytes).forEach((part) => decoded(decodeMgcp, part)),
  config(bytes) {
    try {
      parseConfig(bytes, { file: 'fuzz.yaml', env: {} });
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
    }
  },
};
