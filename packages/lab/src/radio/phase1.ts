// What a phase 1 BSS knows of BSSMAP: GSM 08.08 version 3, as far as the lab needs it.
import type { BssapMessage, Bssmap } from '@baton/protocols/bssap';

const CHANNEL = ['channelType', 'priority', 'circuitIdentityCode', 'downlinkDtxFlag', 'interferenceBandToBeUsed'];

const ELEMENTS: Partial<Record<BssapMessage['type'], readonly string[]>> = {
  assignmentRequest: [...CHANNEL, 'layer3HeaderInformation'],
  assignmentComplete: ['rrCause', 'cellIdentifier'],
  assignmentFailure: ['cause', 'rrCause'],
  handoverRequest: [
    ...CHANNEL,
    'encryptionInformation',
    'classmarkInformationType1',
    'classmarkInformationType2',
    'cellIdentifierServing',
    'cellIdentifierTarget',
  ],
  handoverRequired: ['cause', 'responseRequest', 'cellIdentifierList'],
  handoverRequestAcknowledge: ['layer3Information'],
  handoverCommand: ['layer3Information'],
  handoverComplete: ['rrCause'],
  handoverFailure: ['cause', 'rrCause'],
  handoverPerformed: ['cause', 'cellIdentifier'],
  handoverRequiredReject: ['cause'],
  handoverDetect: [],
  queuingIndication: [],
  clearCommand: ['layer3HeaderInformation', 'cause'],
  clearComplete: [],
  clearRequest: ['cause'],
  cipherModeCommand: ['layer3HeaderInformation', 'encryptionInformation'],
  cipherModeComplete: [],
  classmarkUpdate: ['classmarkInformationType2'],
  reset: ['cause'],
  resetAcknowledge: [],
  resetCircuit: ['circuitIdentityCode', 'cause'],
  overload: ['cause'],
  paging: ['imsi', 'tmsi', 'cellIdentifierList'],
};

const isLater = (message: Bssmap, field: string): boolean =>
  field !== 'type' && !ELEMENTS[message.type]?.includes(field);

/** The name of the message, or of its first element, that phase 1 does not have. */
export function laterThanPhase1(message: Bssmap): string | undefined {
  return ELEMENTS[message.type] ? Object.keys(message).find((field) => isLater(message, field)) : message.type;
}

export function asPhase1(message: Bssmap): Bssmap {
  return Object.fromEntries(Object.entries(message).filter(([field]) => !isLater(message, field))) as Bssmap;
}
