import type { BssapMessage } from '@baton/protocols/bssap';

/** The interface that a message crosses. */
export type BssapSide =
  | { kind: 'A'; phase: 1 | 2; bearer: 'cic' | 'aoip'; callIdentifier: number }
  | {
      kind: 'E';
      phase: 1 | 2;
      /** baton's own role in the dialogue. */
      role: 'mscA' | 'mscB';
      /** The room in the APDU, where it is less than BSSAP's own limit. */
      maxOctets?: number;
    };

type Name = BssapMessage['type'];

const EVERY_WAY: Name[] = [
  'dtap',
  'classmarkUpdate',
  'bssInvokeTrace',
  'confusion',
  'connectionOrientedInformation',
  'performLocationRequest',
  'performLocationResponse',
  'performLocationAbort',
];
const DOWNLINK: Name[] = [
  'assignmentRequest',
  'cipherModeCommand',
  'classmarkRequest',
  'commonId',
  'lsaInformation',
  'mscInvokeTrace',
];
const UPLINK: Name[] = [
  'assignmentComplete',
  'assignmentFailure',
  'channelModifyRequest',
  'cipherModeComplete',
  'cipherModeReject',
  'clearRequest',
  'handoverDetect',
  'handoverComplete',
  'handoverPerformed',
  'sapiNReject',
];
const ALLOCATION_ANSWERS: Name[] = ['handoverRequestAcknowledge', 'handoverFailure', 'queuingIndication'];

// What a connection carries on the A interface (48.008 §3.1).
const TO_BSS = new Set<Name>([
  ...EVERY_WAY,
  ...DOWNLINK,
  'handoverRequest',
  'handoverCommand',
  'handoverRequiredReject',
]);
const FROM_BSS = new Set<Name>([
  ...EVERY_WAY,
  ...UPLINK,
  ...ALLOCATION_ANSWERS,
  'completeLayer3Information',
  'handoverRequired',
]);

// The E interface's subset (49.008 §6). In a subsequent handover the request and its answers go the other way.
const TO_MSC_B = new Set<Name>([...EVERY_WAY, ...DOWNLINK, ...ALLOCATION_ANSWERS, 'handoverRequest']);
const TO_MSC_A = new Set<Name>([...EVERY_WAY, ...UPLINK, ...ALLOCATION_ANSWERS, 'handoverRequest']);

export function maySend(name: Name, side: BssapSide): boolean {
  return (side.kind === 'A' ? TO_BSS : side.role === 'mscA' ? TO_MSC_B : TO_MSC_A).has(name);
}

export function mayReceive(name: Name, side: BssapSide): boolean {
  return (side.kind === 'A' ? FROM_BSS : side.role === 'mscA' ? TO_MSC_A : TO_MSC_B).has(name);
}
