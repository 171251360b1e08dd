import type { AccessMemory } from '@baton/contracts';
import type { AddressForm, RanapMessageType } from '@baton/protocols/ranap';

/** The interface that a leg's RANAP travels on. `memory` is what `fromRanap` last gave for the leg. */
export type RanapSide = { memory?: AccessMemory } & (
  | { kind: 'Iu'; iuSigConId: number; addressForm: AddressForm }
  | { kind: 'E'; role: 'mscA' | 'mscB' }
);

const EITHER_WAY = ['directTransfer', 'errorIndication'] as const;

const TO_RADIO = [
  ...EITHER_WAY,
  'relocationRequest',
  'relocationCancelAcknowledge',
  'rabAssignmentRequest',
  'securityModeCommand',
  'commonId',
  'ueSpecificInformationIndication',
  'cnInvokeTrace',
  'cnDeactivateTrace',
  'locationReportingControl',
] as const;

const FROM_RADIO = [
  ...EITHER_WAY,
  'relocationRequestAcknowledge',
  'relocationFailure',
  'relocationDetect',
  'relocationComplete',
  'relocationCancel',
  'rabAssignmentResponse',
  'rabReleaseRequest',
  'securityModeComplete',
  'securityModeReject',
  'iuReleaseRequest',
  'locationReport',
] as const;

type Types = ReadonlySet<RanapMessageType>;

// On the E interface MSC-B stands for the RNC, except in a subsequent relocation, where MSC-A does (29.010 §4.8.2).
const TO_RNC: Types = new Set([...TO_RADIO, 'relocationCommand', 'relocationPreparationFailure'] as const);
const FROM_RNC: Types = new Set([
  ...FROM_RADIO,
  'initialUeMessage',
  'relocationRequired',
  'iuReleaseComplete',
] as const);
const TO_MSC_B: Types = new Set([
  ...TO_RADIO,
  'relocationRequestAcknowledge',
  'relocationFailure',
  'relocationCancel',
] as const);
const TO_MSC_A: Types = new Set([...FROM_RADIO, 'relocationRequest', 'relocationCancelAcknowledge'] as const);

export const maySend = (side: RanapSide, type: string): boolean =>
  (side.kind === 'Iu' ? TO_RNC : side.role === 'mscA' ? TO_MSC_B : TO_MSC_A).has(type as RanapMessageType);

export const mayReceive = (side: RanapSide, type: string): boolean =>
  (side.kind === 'Iu' ? FROM_RNC : side.role === 'mscA' ? TO_MSC_A : TO_MSC_B).has(type as RanapMessageType);
