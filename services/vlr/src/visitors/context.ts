import type { SubscriberConfig } from '@baton/config';
import { anchoredCalls, visitorAliases, type Step, type Visitor, type VlrMessage } from '@baton/contracts';
import type { Key } from '@baton/runtime';

/** What every step of a visitor record works on. */
export interface Context {
  readonly step: Step;
  readonly imsi: string;
  readonly visitor: Visitor;
  /** Absent for those who are the HLR's subscribers, or nobody's. */
  readonly subscriber: SubscriberConfig | undefined;
}

export function toConnection(step: Step, call: number, value: VlrMessage): void {
  step.send(anchoredCalls, call, { body: { $case: 'vlr', value } });
}

export function bindAlias({ step, imsi }: Context, alias: Key): void {
  step.send(visitorAliases, alias, { call: 0, body: { $case: 'bindAlias', value: imsi } });
}

export function releaseAlias({ step, imsi }: Context, alias: Key | undefined): void {
  if (alias !== undefined) step.send(visitorAliases, alias, { call: 0, body: { $case: 'releaseAlias', value: imsi } });
}

export const isRegistered = ({ visitor }: Context): boolean => visitor.locationArea !== undefined;

export const usesHlr = ({ step, subscriber }: Context): boolean => !subscriber && step.config.anchor?.hlr !== undefined;

/** Whether the VLR has the data that it needs to serve this subscriber. */
export const isKnown = (context: Context): boolean =>
  !!context.subscriber || (usesHlr(context) && isRegistered(context));
