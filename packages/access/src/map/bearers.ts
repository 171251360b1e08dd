// What MAP says of bearers beside a handover or assignment request: 29.002 §8.4.1.3, §8.4.4.3.
import { type Bearer, carriesTraffic, Radio } from '@baton/contracts';
import type { Argument } from '@baton/protocols/map';
import { ranapValues } from '@baton/protocols/ranap';
import { channelTypeOf, gsmBearer, isSpeech, serviceOfChannelType } from '../bearers.ts';
import { SERVICE_HANDOVER } from '../ranap/rabs.ts';
import { DEFAULT_UTRAN_CODECS, fromCodecList, geranCodecsOf, toCodecList } from './codecs.ts';
import type { MapContext } from './context.ts';

type Fields = Pick<
  Argument<3, 'prepareHandover'>,
  | 'radioResourceInformation'
  | 'radioResourceList'
  | 'bssmapServiceHandover'
  | 'bssmapServiceHandoverList'
  | 'ranapServiceHandover'
  | 'alternativeChannelType'
  | 'iuSupportedCodecsList'
  | 'rabConfigurationIndicator'
  | 'aoipSupportedCodecsListAnchor'
>;

/** The bearers that an APDU of this protocol names. */
export function bearersIn(protocol: Radio, bearers: readonly Bearer[]): Bearer[] {
  if (protocol === Radio.UMTS) return bearers.filter(carriesTraffic);
  const bearer = gsmBearer(bearers);
  return bearer ? [bearer] : [];
}

/** Puts the other radio's view of the APDU's bearers. A list takes the place of its single form. */
export function putBearers(fields: Fields, bearers: readonly Bearer[], { protocol }: MapContext): void {
  const [first] = bearers;
  if (protocol !== Radio.UMTS) {
    const serviceHandover = SERVICE_HANDOVER[first?.ranapServiceHandover ?? SERVICE_HANDOVER.length];
    if (serviceHandover) fields.ranapServiceHandover = ranapValues.serviceHandover.encode(serviceHandover);
    fields.alternativeChannelType = first?.alternativeChannelType;
  } else if (bearers.length < 2) {
    fields.radioResourceInformation = channelTypeOf(first);
    if (first?.bssmapServiceHandover !== undefined)
      fields.bssmapServiceHandover = Buffer.of(first.bssmapServiceHandover);
  } else {
    fields.radioResourceList = bearers.map((bearer) => ({
      radioResourceInformation: channelTypeOf(bearer),
      rabId: bearer.id,
    }));
    const list = bearers.flatMap(({ id, bssmapServiceHandover: value }) =>
      value === undefined ? [] : { bssmapServiceHandover: Buffer.of(value), rabId: id },
    );
    if (list.length > 0) fields.bssmapServiceHandoverList = list;
  }
}

/** Puts a speech bearer's codec lists. A mobile that has no UMTS gets no UTRAN list. */
export function putCodecs(fields: Fields, speech: Bearer, hasUmts: boolean, { protocol }: MapContext): void {
  const utranCodecList = toCodecList(speech.utranCodecs ?? (hasUmts ? DEFAULT_UTRAN_CODECS : undefined));
  const geranCodecList = toCodecList(speech.geranCodecs ?? geranCodecsOf(speech));
  if (utranCodecList || geranCodecList) fields.iuSupportedCodecsList = { utranCodecList, geranCodecList };
  if (protocol !== Radio.UMTS) fields.aoipSupportedCodecsListAnchor = toCodecList(speech.aoipAnchorCodecs);
}

function takeBearer(fields: Fields, bearer: Bearer, alone: boolean): void {
  const { radioResourceList, bssmapServiceHandoverList, ranapServiceHandover } = fields;
  const own = ({ rabId }: { rabId: number }): boolean => rabId === bearer.id;
  const channelType =
    radioResourceList?.find(own)?.radioResourceInformation ?? (alone ? fields.radioResourceInformation : undefined);
  if (channelType && !bearer.channelType) {
    bearer.channelType = channelType;
    if (!bearer.rabParameters) bearer.service = serviceOfChannelType(channelType);
  }
  const serviceHandover = bssmapServiceHandoverList?.find(own)?.bssmapServiceHandover ?? fields.bssmapServiceHandover;
  bearer.bssmapServiceHandover ??= serviceHandover?.[0];
  // Values of later versions have their top bit set, and are not comprehended.
  const index = ranapServiceHandover && ranapServiceHandover[0]! >> 5;
  if (index !== undefined && index < SERVICE_HANDOVER.length) bearer.ranapServiceHandover ??= index;
  bearer.alternativeChannelType = fields.alternativeChannelType;
  if (!isSpeech(bearer)) return;
  bearer.utranCodecs = fromCodecList(fields.iuSupportedCodecsList?.utranCodecList);
  bearer.geranCodecs = fromCodecList(fields.iuSupportedCodecsList?.geranCodecList);
  bearer.rabConfiguration = fields.rabConfigurationIndicator;
  bearer.aoipAnchorCodecs = fromCodecList(fields.aoipSupportedCodecsListAnchor);
}

/** Adds what MAP says to the APDU's bearers. */
export function takeBearers(fields: Fields, bearers: readonly Bearer[]): void {
  for (const bearer of bearers) takeBearer(fields, bearer, bearers.length === 1);
}
