import type { ChannelType, SpeechCodec } from '@baton/protocols/bssap';

const compressed = (codecType: number, configuration?: string): SpeechCodec => ({
  fi: true,
  pi: false,
  pt: false,
  tf: false,
  codecType,
  configuration: configuration === undefined ? undefined : Buffer.from(configuration, 'hex'),
});

/** The codec (48.008 §3.2.2.103) of each speech version (§3.2.2.11), with every configuration that it allows. */
const CODECS = new Map([
  [0x01, compressed(0)], // GSM FR
  [0x05, compressed(1)], // GSM HR
  [0x11, compressed(2)], // GSM EFR
  [0x21, compressed(3, 'ff57')], // FR AMR
  [0x25, compressed(4, '3f07')], // HR AMR
  [0x42, compressed(9, '01')], // FR AMR-WB
  [0x45, compressed(11, 'ff57')], // OHR AMR
  [0x41, compressed(12, '01')], // OFR AMR-WB
  [0x46, compressed(13, '01')], // OHR AMR-WB
]);

/** Circuit-switched data over RTP, without redundancy. */
const CS_DATA: SpeechCodec = { ...compressed(15, '00'), fi: false, pi: true, extendedCodecType: 0xfd };

/** Codec List (MSC Preferred). A BSS refuses one that does not agree with the channel type. */
export function codecListOf(channelType: ChannelType): SpeechCodec[] | undefined {
  if (channelType.indicator === 'signalling') return undefined;
  if (channelType.indicator === 'data') return [CS_DATA];
  return channelType.permittedSpeechVersions.flatMap((version) => CODECS.get(version) ?? []);
}
