import { Carriage, type CircuitSeizure, pointCodeRoute, signalling, type Step, wireJournal } from '@baton/contracts';
import { type CauseIndicators, encodeIsup, type IsupMessage } from '@baton/protocols/isup';
import { exchangeName } from '../trunks.ts';

export const INTERNATIONAL = 4;
const E164 = 1;
const ORDINARY_SUBSCRIBER = 0x0a;
const SPEECH = 0;
const UNRESTRICTED_64K = 2;
const PUBLIC_NETWORK_OF_LOCAL_USER = 2;

export function note(step: Step, call: number, pointCode: number, sent: boolean, data: Buffer): void {
  if (call !== 0)
    step.note(wireJournal, { call, peer: exchangeName(step.config, pointCode), sent, layer: 'isup', data });
}

/** The link selection is the low four bits of the CIC (Q.704 §2.2). */
export function sendIsup(step: Step, pointCode: number, message: IsupMessage, call = 0): void {
  const data = encodeIsup(message);
  step.emit(signalling, pointCodeRoute(pointCode), { carriage: Carriage.ISUP, data, sls: message.cic & 0xf });
  note(step, call, pointCode, true, data);
}

export const initialAddress = (cic: number, { digits, data }: CircuitSeizure): IsupMessage => ({
  type: 'IAM',
  cic,
  natureOfConnectionIndicators: {},
  forwardCallIndicators: { isdnUserPart: 1 },
  callingPartysCategory: ORDINARY_SUBSCRIBER,
  transmissionMediumRequirement: data ? UNRESTRICTED_64K : SPEECH,
  calledPartyNumber: { natureOfAddress: INTERNATIONAL, numberingPlan: E164, digits },
});

/** No charge, subscriber free. */
export const addressComplete = (cic: number): IsupMessage => ({
  type: 'ACM',
  cic,
  backwardCallIndicators: { charge: 1, calledPartysStatus: 1, isdnUserPart: 1 },
});

export const causeOf = (cause: number, diagnostics?: Buffer): CauseIndicators => ({
  location: PUBLIC_NETWORK_OF_LOCAL_USER,
  cause,
  diagnostics,
});
