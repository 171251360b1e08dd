import type { Chosen } from '@baton/contracts';
import type { RtpFormat } from '@baton/protocols/mgcp';

interface Codec {
  payloadType: number;
  clockRate?: number;
  /** Codec types of the Speech Codec element (48.008 §3.2.2.104). */
  aoip?: number[];
  /** Speech versions (48.008 §3.2.2.11). */
  versions?: number[];
}

export const IU_UP = 'VND.3GPP.IUFP';

/** By encoding name, with the payload types of 48.103 §5.4.2.2. */
const CODECS: Record<string, Codec> = {
  PCMA: { payloadType: 8 },
  GSM: { payloadType: 3, aoip: [0x0], versions: [0x01] },
  'GSM-EFR': { payloadType: 110, aoip: [0x2], versions: [0x11] },
  'GSM-HR-08': { payloadType: 111, aoip: [0x1], versions: [0x05] },
  AMR: { payloadType: 112, aoip: [0x3, 0x4, 0xb], versions: [0x21, 0x25, 0x45] },
  'AMR-WB': { payloadType: 113, clockRate: 16_000, aoip: [0x9, 0xc, 0xd], versions: [0x41, 0x42, 0x46] },
  CLEARMODE: { payloadType: 120, aoip: [0xf] },
  [IU_UP]: { payloadType: 96, clockRate: 16_000 },
};

/** What a path's connections start with, inner and then outer. A BSS then names its choice. */
export const INITIAL_CODECS = { trunk: ['PCMA'], bscCircuit: ['GSM'], aoip: ['GSM', 'GSM'], iu: ['AMR', IU_UP] };

export function formatOf(encoding: string): RtpFormat {
  const { payloadType, clockRate = 8000 } = CODECS[encoding]!;
  return { payloadType, encoding, clockRate };
}

/** The encoding name of what a BSS chose. */
export function chosenCodec({ aoipCodec, speechVersion }: Chosen): string | undefined {
  const fits = ({ aoip, versions }: Codec): boolean | undefined =>
    aoipCodec?.length ? aoip?.includes(aoipCodec[0]! & 0xf) : versions?.includes(speechVersion ?? 0);
  return Object.keys(CODECS).find((name) => fits(CODECS[name]!));
}
