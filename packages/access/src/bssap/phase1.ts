// Interworking with GSM phase 1 (03.09 §8.6 and §9.6), whose BSSMAP is GSM 08.08 version 3.
import { EncodeError } from '@baton/octets';
import {
  BSSMAP_CAUSES as CAUSES,
  type BssapMessage,
  type BssmapElements,
  type ChannelType,
  type EncryptionInformation,
} from '@baton/protocols/bssap';

type Elements = Partial<BssmapElements>;

const CHANNEL = [
  'channelType',
  'priority',
  'circuitIdentityCode',
  'downlinkDtxFlag',
  'interferenceBandToBeUsed',
] as const;

/** The phase 1 messages that baton sends, with their elements. */
const MESSAGES: { [Name in BssapMessage['type']]?: readonly (keyof Elements)[] } = {
  assignmentRequest: [...CHANNEL, 'layer3HeaderInformation'],
  assignmentComplete: ['rrCause'],
  assignmentFailure: ['cause', 'rrCause'],
  handoverRequest: [
    ...CHANNEL,
    'encryptionInformation',
    'classmarkInformationType1',
    'classmarkInformationType2',
    'cellIdentifierServing',
    'cellIdentifierTarget',
  ],
  handoverRequestAcknowledge: ['layer3Information'],
  handoverCommand: ['layer3Information'],
  handoverDetect: [],
  handoverComplete: ['rrCause'],
  handoverFailure: ['cause', 'rrCause'],
  handoverPerformed: ['cause', 'cellIdentifier'],
  handoverRequiredReject: ['cause'],
  queuingIndication: [],
  cipherModeCommand: ['layer3HeaderInformation', 'encryptionInformation'],
  cipherModeComplete: [],
  classmarkUpdate: ['classmarkInformationType2'],
  clearRequest: ['cause'],
  sapiNReject: ['dlci', 'cause'],
};

/** Mandatory in phase 1: the radio resources protocol, and no transaction. */
const RR_HEADER = Buffer.of(0x06, 0x00);

/** For each class of cause (bits 7 to 5): the last value that phase 1 has, and what stands for later ones. */
const CAUSE_CLASSES = [
  [CAUSES.betterCell, CAUSES.betterCell],
  [0, CAUSES.betterCell],
  [CAUSES.invalidCell, CAUSES.noRadioResourceAvailable],
  [CAUSES.requestedTranscodingUnavailable, CAUSES.requestedTranscodingUnavailable],
  [CAUSES.cipheringAlgorithmNotSupported, CAUSES.equipmentFailure],
  [CAUSES.terrestrialCircuitAlreadyAllocated, CAUSES.protocolErrorBetweenBssAndMsc],
  [CAUSES.protocolErrorBetweenBssAndMsc, CAUSES.protocolErrorBetweenBssAndMsc],
] as const;

export function phase1Cause(cause: number): number {
  const [last, substitute] = CAUSE_CLASSES[cause >> 4] ?? [0, CAUSES.equipmentFailure];
  return cause <= last ? cause : substitute;
}

const NO_ENCRYPTION = 0x01;
const A5_1 = 0x02;

/** Phase 1 names one algorithm, and the mobile must go on with the one that it has. */
function phase1Encryption(
  { permittedAlgorithms, key }: EncryptionInformation,
  chosen: number | undefined,
): EncryptionInformation {
  const isClear = chosen === undefined ? !(permittedAlgorithms & A5_1) : chosen === 1;
  if (!(permittedAlgorithms & (isClear ? NO_ENCRYPTION : A5_1))) {
    throw new EncodeError('encryptionInformation', 'A5/1 or no encryption, which are all that phase 1 has');
  }
  return isClear ? { permittedAlgorithms: NO_ENCRYPTION } : { permittedAlgorithms: A5_1, key };
}

/** Phase 1 speech is version 1 at full rate. */
function phase1Channel(type: ChannelType): ChannelType {
  if (!('permittedSpeechVersions' in type)) return type;
  return { indicator: 'speech', channelRateAndType: 0x08, permittedSpeechVersions: [0x01] };
}

/** The message as phase 1 has it, if it does. */
export function inPhase1(message: BssapMessage): BssapMessage | undefined {
  if (message.type === 'dtap') return message;
  const fields = MESSAGES[message.type];
  if (!fields) return undefined;
  const full: Elements = { layer3HeaderInformation: RR_HEADER, ...message };
  const kept: Elements = Object.fromEntries(fields.map((field) => [field, full[field]]));
  if (kept.cause !== undefined) kept.cause = phase1Cause(kept.cause);
  kept.channelType &&= phase1Channel(kept.channelType);
  kept.encryptionInformation &&= phase1Encryption(kept.encryptionInformation, full.chosenEncryptionAlgorithm);
  // Phase 1 knows no UMTS.
  if (kept.cellIdentifierServing && kept.cellIdentifierServing.ci === undefined) {
    kept.cellIdentifierServing = { discriminator: 'noCell' };
  }
  return { type: message.type, ...kept } as BssapMessage;
}
