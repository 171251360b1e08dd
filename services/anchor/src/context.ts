import {
  calls,
  visitorAliases,
  visitors,
  type AnchorConnection,
  type ControlCommand,
  type Step,
  type VisitorInput,
} from '@baton/contracts';
import { encodeLayer3, type Layer3Message, type MobileIdentity } from '@baton/protocols/layer3';
import { counter, type Key } from '@baton/runtime';

/** What every action of the anchor works on. */
export interface Context {
  readonly step: Step;
  readonly connection: AnchorConnection;
}

export type VlrRequest = NonNullable<VisitorInput['body']>;

export const refusals = counter(
  'baton_anchor_refusals_total',
  'Requests of mobiles that were refused, by the cause of 24.008.',
  ['request', 'cause'],
);
export const badMessages = counter(
  'baton_anchor_bad_messages_total',
  'Messages of mobiles that were faulty, unknown or out of place.',
  ['fault'],
);
export const timeouts = counter('baton_anchor_timeouts_total', 'Waits that ran out, by state.', ['state']);

export const FAULTS = ['undecodable', 'unknown-type', 'unknown-transaction', 'unexpected'] as const;

export function countFault(step: Step, fault: (typeof FAULTS)[number]): void {
  step.count(badMessages, fault);
}

export const callOf = (step: Step): number => step.key as number;

/** The anchor's only way to the orchestrator, and the same that a CallControl client has. */
export function command(step: Step, body: ControlCommand['body']): void {
  step.send(calls, step.key, { body: { $case: 'control', value: { call: callOf(step), body } } });
}

export function toMobile(step: Step, message: Layer3Message, sapi = 0): void {
  command(step, { $case: 'dtap', value: { layer3: encodeLayer3(message), sapi } });
}

export function toVisitor(step: Step, imsi: string, body: VlrRequest): void {
  step.send(visitors, imsi, { call: callOf(step), body });
}

/** `alias` is a TMSI or an MSISDN. */
export function toAlias(step: Step, alias: Key, body: VlrRequest): void {
  step.send(visitorAliases, alias, { call: callOf(step), body });
}

export const namesSubscriber = ({ imsi, tmsi }: MobileIdentity): boolean => imsi !== undefined || tmsi !== undefined;

export function toSubscriber(step: Step, { imsi, tmsi }: MobileIdentity, body: VlrRequest): void {
  if (imsi !== undefined) toVisitor(step, imsi, body);
  else if (tmsi !== undefined) toAlias(step, tmsi, body);
}
