// What a BSS makes of the elements that ask for a channel and for ciphering. A refusal is a BSSMAP cause.
import { type Bssmap, BSSMAP_CAUSES, type CellIdentification, type SpeechCodec } from '@baton/protocols/bssap';
import type { Bsc } from './bsc.ts';
import type { BssChannel } from './bss-channel.ts';
import type { Bearer, Cell, Cipher, Violation } from './types.ts';

export type ChannelRequest = Bssmap<'assignmentRequest' | 'handoverRequest'>;

const { informationElementOrFieldMissing: MISSING } = BSSMAP_CAUSES;
/** 26.103 §6.3: the codec type of each speech version. */
const CODEC_TYPES = new Map([
  [0x01, 0],
  [0x05, 1],
  [0x11, 2],
  [0x21, 3],
  [0x25, 4],
]);

export const FULL_RATE_CODEC: SpeechCodec = { fi: true, pi: false, pt: false, tf: false, codecType: 0 };

/** Whether a cell fits every part that an identifier has. */
export const isNamed = (cell: Cell, { plmn, lac, ci }: CellIdentification): boolean =>
  (plmn ?? cell.plmn) === cell.plmn && (lac ?? cell.lac) === cell.lac && (ci ?? cell.ci) === cell.ci;

function refuse(bsc: Bsc, kind: Violation['kind'], text: string, cause: number): number {
  bsc.violation(kind, text);
  return cause;
}

/** The first permitted speech version, over IP the first that the codec list has too. */
export function chooseSpeech({ channelType, codecList }: ChannelRequest): {
  speechVersion?: number;
  speechCodec?: SpeechCodec;
} {
  if (!channelType || !('permittedSpeechVersions' in channelType)) return {};
  if (!codecList) return { speechVersion: channelType.permittedSpeechVersions[0] };
  for (const speechVersion of channelType.permittedSpeechVersions) {
    const speechCodec = codecList.find(({ codecType }) => codecType === CODEC_TYPES.get(speechVersion));
    if (speechCodec) return { speechVersion, speechCodec };
  }
  return {};
}

/** The terrestrial side of the channel that is asked for. A signalling channel has none. */
export function chooseBearer(channel: BssChannel, request: ChannelRequest): Bearer | undefined | number {
  const bsc = channel.network;
  const {
    type,
    channelType,
    circuitIdentityCode: circuit,
    aoipTransportLayerAddress: remote,
    callIdentifier,
  } = request;
  if (channelType!.indicator === 'signalling') {
    if (circuit !== undefined || remote) bsc.violation('element', `${type} gives a signalling channel a speech path`);
    return undefined;
  }
  const isTaken = (resource: number): boolean => (bsc.holders.get(resource) ?? channel) !== channel;
  if (bsc.circuits) {
    if (circuit === undefined || remote || request.codecList)
      return refuse(bsc, 'element', `${type} must have a circuit and nothing of AoIP`, MISSING);
    if (!bsc.circuits.some(({ first, last }) => circuit >= first && circuit <= last)) {
      return refuse(
        bsc,
        'element',
        `circuit ${circuit} does not exist`,
        BSSMAP_CAUSES.requestedTerrestrialResourceUnavailable,
      );
    }
    if (isTaken(circuit)) {
      bsc.violation('circuit', `circuit ${circuit} was given twice`, bsc.holders.get(circuit)!.connection.local);
      return BSSMAP_CAUSES.terrestrialCircuitAlreadyAllocated;
    }
    return { id: 1, circuit };
  }
  if (circuit !== undefined || !remote || callIdentifier === undefined || !request.codecList) {
    return refuse(
      bsc,
      'element',
      `${type} must have an AoIP address, a call identifier, codecs and no circuit`,
      MISSING,
    );
  }
  if (channelType!.indicator !== 'data' && !chooseSpeech(request).speechCodec) {
    return refuse(
      bsc,
      'element',
      `${type} has no codec that its channel type permits`,
      BSSMAP_CAUSES.requestedCodecUnavailable,
    );
  }
  if (isTaken(callIdentifier)) {
    return refuse(
      bsc,
      'circuit',
      `call identifier ${callIdentifier} was given twice`,
      BSSMAP_CAUSES.callIdentifierAlreadyAllocated,
    );
  }
  return { id: 1, callIdentifier, remote, local: channel.bearers[0]?.local ?? bsc.allocateRtp() };
}

export function chooseCipher(
  bsc: Bsc,
  { type, encryptionInformation, kc128 }: Bssmap<'cipherModeCommand' | 'handoverRequest'>,
): Cipher | number {
  const { permittedAlgorithms, key: kc } = encryptionInformation!;
  const algorithm = bsc.algorithms.find((n) => permittedAlgorithms & (1 << n));
  if (algorithm === undefined) return BSSMAP_CAUSES.cipheringAlgorithmNotSupported;
  if (algorithm === 0) return { algorithm };
  const key = algorithm === 4 ? kc128 : kc;
  return key
    ? { algorithm, key: Buffer.from(key) }
    : refuse(bsc, 'key', `${type} permits A5/${algorithm} without its key`, MISSING);
}
