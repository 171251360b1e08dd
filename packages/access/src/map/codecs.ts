// The Iu codec lists: 29.002 §7.6.6.16 to §7.6.6.19, with the identifiers of 26.103 §6.3.
import type { Bearer, CodecList } from '@baton/contracts';
import type { Result } from '@baton/protocols/map';
import { channelTypeOf } from '../bearers.ts';

export type MapCodecList = NonNullable<Result<3, 'prepareHandover'>['iuAvailableCodecsList']>;

const UMTS_AMR = 0x05;
const UMTS_AMR_2 = 0x06;
const PLACES = ['codec1', 'codec2', 'codec3', 'codec4', 'codec5', 'codec6', 'codec7', 'codec8'] as const;

/** The codec of each speech version of 48.008 §3.2.2.51: FR, HR, EFR, and AMR at full and half rate. */
const GSM_CODECS = new Map([0x01, 0x05, 0x11, 0x21, 0x25].map((version, codec) => [version, Buffer.of(codec)]));

/** The codecs that fit the default speech RAB. */
export const DEFAULT_UTRAN_CODECS: CodecList = { codecs: [Buffer.of(UMTS_AMR_2), Buffer.of(UMTS_AMR)] };

export function toCodecList(list: CodecList | undefined): MapCodecList | undefined {
  if (!list?.codecs[0]) return undefined;
  const places: MapCodecList = { codec1: list.codecs[0] };
  for (let i = 1; i < Math.min(list.codecs.length, PLACES.length); i++) places[PLACES[i]!] = list.codecs[i]!;
  return places;
}

export function fromCodecList(list: MapCodecList | undefined): CodecList | undefined {
  return list && { codecs: PLACES.flatMap((place) => list[place] ?? []) };
}

/** The GSM codecs that a speech bearer's channel type permits. */
export function geranCodecsOf(bearer: Bearer): CodecList {
  const channelType = channelTypeOf(bearer);
  const codecs: Buffer[] = [];
  for (let i = 2; i < channelType.length; i++) {
    const codec = GSM_CODECS.get(channelType[i]! & 0x7f);
    if (codec) codecs.push(codec);
  }
  return { codecs };
}

/** MSC-B's choice: the codec that the bearer's RAB parameters are for, since it does not rewrite them. */
export function selectCodec(bearer: Bearer, current: Buffer | undefined): Buffer | undefined {
  const codecs = bearer.utranCodecs?.codecs ?? [];
  if (bearer.rabParameters && bearer.rabConfiguration) return codecs[0];
  if (bearer.rabParameters && current) return current;
  return codecs.find((codec) => codec[0] === UMTS_AMR || codec[0] === UMTS_AMR_2);
}
