// What a mobile says it can do. A BSS may choose anything that the MSC permits, and osmo-bsc does not look at these.
import type { Profile } from '@baton/contracts';
import type { Layer3 } from '@baton/protocols/layer3';

export type BearerCapability = Layer3<'setup'>['bearerCapability'];
type Classmarks = Pick<Profile, 'classmark1' | 'classmark2' | 'classmark3'>;

/** The A5 algorithms that these classmarks rule out (24.008 §10.5.1.5 to §10.5.1.7), with A5/n in bit n. */
export function lackedAlgorithms({ classmark1, classmark2, classmark3 }: Classmarks): number {
  const first = classmark2?.[0] ?? classmark1?.[0] ?? 0;
  const a51 = first & 0x08 ? 0x02 : 0;
  const a52And3 = (~(classmark2?.[2] ?? 0xff) & 0x03) << 2;
  const a54To7 = (~(classmark3?.[0] ?? 0xff) & 0x0f) << 4;
  return a51 | a52And3 | a54To7;
}

/** The full-rate speech versions: from 24.008 §10.5.4.5 to 48.008 §3.2.2.51. */
const SPEECH_VERSIONS: Readonly<Record<number, number>> = { 0: 0x01, 2: 0x11, 4: 0x21 };
const FULL_RATE_VERSION_1 = 0;

/** In the mobile's order of preference, but with `wanted` first. Every mobile has version 1. */
export function speechVersionsOf(capability: BearerCapability, wanted?: number): number[] {
  const listed = new Set([...(capability?.speechVersions ?? []), FULL_RATE_VERSION_1]);
  const versions = [...listed].flatMap((version) => SPEECH_VERSIONS[version] ?? []);
  return versions.toSorted((a, b) => Number(b === wanted) - Number(a === wanted));
}

/** The Channel Type (48.008 §3.2.2.11) for speech on a full-rate channel. */
export function speechChannel(versions: readonly number[]): Buffer {
  return Buffer.of(0x01, 0x08, ...versions.map((version, i) => (i < versions.length - 1 ? version | 0x80 : version)));
}
