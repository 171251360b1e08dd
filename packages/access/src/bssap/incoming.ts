import type { Config } from '@baton/config';
import type { RadioBody } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import {
  BSSMAP_CAUSES,
  type BssapMessage,
  type BssmapCauseName,
  type BssmapElements,
  decodeBssap,
  encodeBssap,
  missingElements,
} from '@baton/protocols/bssap';
import { readMessage } from './read.ts';
import { type BssapSide, mayReceive } from './side.ts';

export interface BssapFault {
  /** Constant words, fit for a counter's label. */
  reason: BssmapCauseName;
  /** The CONFUSION to send back, where one is due. */
  reply?: Buffer;
}

/** One of the three is set. */
export interface BssapReading {
  body?: RadioBody;
  fault?: BssapFault;
  /** A message that ends at the A interface: CLEAR COMPLETE. */
  local?: BssapMessage;
}

/**
 * Mandatory elements that a call can do without. Real peers omit a classmark, phase 1 omits causes and cells, and MAP
 * names the target of a HANDOVER REQUEST.
 */
const TOLERATED: { [Name in BssapMessage['type']]?: readonly (keyof BssmapElements)[] } = {
  handoverRequest: ['classmarkInformationType2', 'cellIdentifierServing', 'cellIdentifierTarget'],
  handoverFailure: ['cause'],
  handoverPerformed: ['cause', 'cellIdentifier'],
  assignmentFailure: ['cause'],
  cipherModeReject: ['cause'],
  clearRequest: ['cause'],
};

const KC_OCTETS = 8;
const NO_ENCRYPTION = 0x01;

/** Reads one message of a connection or a dialogue. It never throws for what a peer sent. */
export function fromBssap(bytes: Buffer, side: BssapSide, config: Config): BssapReading {
  let message;
  try {
    message = decodeBssap(bytes);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { fault: bssapFault('invalidMessageContents', bytes, side.phase, error.offset) };
  }
  if (message.type === 'clearComplete' && side.kind === 'A') return { local: message };
  const reason = faultIn(message, side);
  if (reason) return { fault: bssapFault(reason, bytes, side.phase, reason === 'unknownMessageType' ? HEADER : 0) };
  return { body: readMessage(message, bytes, side, config) };
}

function faultIn(message: BssapMessage, side: BssapSide): BssmapCauseName | undefined {
  if (message.type === 'unknown') return 'unknownMessageType';
  if (!mayReceive(message.type, side)) return 'protocolErrorBetweenBssAndMsc';
  if (message.type === 'dtap') return undefined;
  for (const field of missingElements(message)) {
    // A phase 1 BSS may leave the choice of a cell to the MSC; with no candidates the request is rejected.
    const isTolerated =
      TOLERATED[message.type]?.includes(field) || (side.phase === 1 && field === 'cellIdentifierList');
    if (!isTolerated) return 'informationElementOrFieldMissing';
  }
  const { encryptionInformation: encryption } = message as Partial<BssmapElements>;
  if (!encryption) return undefined;
  const { permittedAlgorithms, key } = encryption;
  const isSound = key ? key.length === KC_OCTETS && permittedAlgorithms !== 0 : permittedAlgorithms === NO_ENCRYPTION;
  return isSound ? undefined : 'incorrectValue';
}

const HEADER = 2;
const CONFUSION = 0x26;
/** What is left of 255 octets after CONFUSION's own. */
const MAX_QUOTED = 247;

/**
 * 48.008 §3.1.19.5: CONFUSION quotes the message and points at the octet at `offset`. Phase 1 has no CONFUSION, none
 * answers another, and DTAP is not BSSMAP's to judge.
 */
export function bssapFault(reason: BssmapCauseName, bytes: Buffer, phase: 1 | 2, offset = 0): BssapFault {
  if (phase === 1 || bytes[0] !== 0 || bytes[HEADER] === CONFUSION) return { reason };
  const messageReceived = bytes.subarray(HEADER, HEADER + MAX_QUOTED);
  const octet = offset - HEADER + 1;
  const errorPointer = octet > 0 && octet <= messageReceived.length ? octet : 0;
  const diagnostics = { errorPointer, bitPointer: 0, messageReceived };
  return { reason, reply: encodeBssap({ type: 'confusion', cause: BSSMAP_CAUSES[reason], diagnostics }) };
}
