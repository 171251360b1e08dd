// The guards and actions of a circuit's state machine.
import {
  circuitGroups,
  type CircuitGroupInput,
  CircuitProgress_Kind as Progress,
  type CircuitRecord,
  type CircuitSeizure,
  devices,
  groupKey,
  type NumberHolder,
  type Step,
} from '@baton/contracts';
import { decodeIsup, type IsupMessage } from '@baton/protocols/isup';
import { Cause } from '../causes.ts';
import { isupFaults, repeatAttempts } from '../measures.ts';
import { controls, exchangeName } from '../trunks.ts';
import { calledNumber } from './called-number.ts';
import { addressComplete, causeOf, initialAddress, note, sendIsup } from './wire.ts';

export interface Circuit {
  readonly record: CircuitRecord;
  readonly step: Step;
  readonly pointCode: number;
  readonly cic: number;
  /** What the event brings. */
  message?: IsupMessage;
  data?: Buffer;
  seizure?: CircuitSeizure;
  holder?: NumberHolder;
  /** The handover number, once `isNumberComplete` has found it. */
  number?: string;
  /** Why the circuit is released, if this event releases it. */
  cause: number;
  reason: string;
}

type Iam = Extract<IsupMessage, { type: 'IAM' }>;

const send = (c: Circuit, message: IsupMessage): void => sendIsup(c.step, c.pointCode, message, c.record.call);

export function tellGroup({ step, pointCode }: Circuit, body: CircuitGroupInput['body']): void {
  step.send(circuitGroups, groupKey(pointCode), { body });
}

function report({ step, record, pointCode, cic, cause, reason }: Circuit, kind: Progress): void {
  const why = kind === Progress.RELEASED ? { cause, reason } : { cause: 0, reason: '' };
  const value = { kind, path: record.path, pointCode, cic, ...why };
  step.send(devices, record.call, { body: { $case: 'progress', value } });
}

export function sendIam(c: Circuit): void {
  const seizure = c.seizure!;
  c.record.seizure = seizure;
  c.record.call = seizure.call;
  c.record.path = seizure.path;
  send(c, initialAddress(c.cic, seizure));
  report(c, Progress.DIALLED);
  c.step.span('I-CONNECT (IAM)', { cic: c.cic });
}

function huntAgain(c: Circuit, seizure: CircuitSeizure): void {
  tellGroup(c, { $case: 'hunt', value: { ...seizure, tried: [...seizure.tried, c.cic] } });
}

/** The group chose this circuit before it heard that it was taken. */
export function declineSeizure(c: Circuit): void {
  huntAgain(c, c.seizure!);
}

/** Q.764 §2.8.1. */
export function repeatAttempt(c: Circuit): void {
  huntAgain(c, c.record.seizure!);
  c.step.count(repeatAttempts);
  c.record.seizure = undefined;
  c.record.call = 0;
}

export const controlsCircuit = (c: Circuit): boolean => controls(c.step.config, c.pointCode, c.cic);

export const isRsc = ({ message }: Circuit): boolean => message?.type === 'RSC';

export function reportAddressComplete(c: Circuit): void {
  c.record.seizure = undefined;
  report(c, Progress.ADDRESS_COMPLETE);
  c.step.span('I-COMPLETE (ACM)', { cic: c.cic });
}

export function reportAnswer(c: Circuit): void {
  c.record.seizure = undefined;
  report(c, Progress.ANSWERED);
  c.step.span('I-ANSWER (ANM)', { cic: c.cic });
}

export function reportRelease(c: Circuit): void {
  if (c.record.call !== 0) report(c, Progress.RELEASED);
  c.step.span('I-DISCONNECT (REL)', { cic: c.cic, cause: c.cause });
}

export function takeIam(c: Circuit): void {
  c.record.path = c.step.newId();
  c.record.iam = Buffer.from(c.data!);
  c.record.digits = (c.message as Iam).calledPartyNumber.digits;
}

/** No E.164 number is this long, with any prefix. */
const MAX_SIGNALS = 24;

export function takeDigits({ record, message }: Circuit): void {
  if (message?.type === 'SAM') record.digits = (record.digits + message.subsequentNumber.digits).slice(0, MAX_SIGNALS);
}

/** On this circuit or an earlier one (Q.763 §3.35). */
export const announcesContinuityCheck = ({ message }: Circuit): boolean =>
  [1, 2].includes((message as Iam).natureOfConnectionIndicators.continuityCheck ?? 0);

export const hasContinuity = ({ message }: Circuit): boolean =>
  message?.type === 'COT' && message.continuityIndicators.continuity === 1;

export function isNumberComplete(c: Circuit): boolean {
  const iam = (c.message?.type === 'IAM' ? c.message : decodeIsup(c.record.iam!)) as Iam;
  c.number = calledNumber(c.step.config, iam.calledPartyNumber.natureOfAddress, c.record.digits);
  return c.number !== undefined;
}

export function markBusy(c: Circuit): void {
  tellGroup(c, { $case: 'busy', value: c.cic });
}

export function markIdle(c: Circuit): void {
  tellGroup(c, { $case: 'idle', value: c.cic });
}

/** By way of the group, which knows whether this end has blocked the circuit. */
export function claimNumber(c: Circuit): void {
  const { record, pointCode, cic } = c;
  record.digits = c.number!;
  tellGroup(c, { $case: 'claim', value: { digits: record.digits, pointCode, cic, path: record.path } });
}

export function offerToCall({ step, record, holder, pointCode, cic }: Circuit): void {
  record.call = holder!.call;
  note(step, record.call, pointCode, false, record.iam!);
  const claim = { digits: record.digits, pointCode, cic, path: record.path };
  step.send(devices, record.call, { body: { $case: 'incoming', value: { claim, holder } } });
  step.span('I-CONNECT (IAM)', { cic });
  record.iam = undefined;
  record.digits = '';
}

export function sendAcm(c: Circuit): void {
  send(c, addressComplete(c.cic));
  c.step.span('I-COMPLETE (ACM)', { cic: c.cic });
}

export function sendAnm(c: Circuit): void {
  send(c, { type: 'ANM', cic: c.cic });
  c.step.span('I-ANSWER (ANM)', { cic: c.cic });
}

export function sendRlc(c: Circuit): void {
  send(c, { type: 'RLC', cic: c.cic });
}

export function sendRsc(c: Circuit): void {
  send(c, { type: 'RSC', cic: c.cic });
}

export function sendRel(c: Circuit): void {
  send(c, { type: 'REL', cic: c.cic, causeIndicators: causeOf(c.record.cause) });
  c.step.span('I-DISCONNECT (REL)', { cic: c.cic, cause: c.record.cause });
}

export function beginRelease(c: Circuit): void {
  c.record.cause = c.cause >= 1 && c.cause <= 127 ? c.cause : Cause.normalClearing;
  c.step.start('T5', c.step.config.timers.T5);
}

export function beginReset({ step }: Circuit): void {
  step.stop('T5');
  step.start('T17', step.config.timers.T17);
  step.start('circuitSupervision', step.config.timers.circuitSupervision);
}

export function raiseAlarm({ step, pointCode, cic }: Circuit): void {
  step.stop('T17');
  step.log('error', 'a circuit gets no RLC', { peer: exchangeName(step.config, pointCode), cic });
}

export function countUnexpected({ step }: Circuit): void {
  step.count(isupFaults, 'unexpected');
}
