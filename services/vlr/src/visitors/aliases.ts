// A visitor is stored under its IMSI. These records lead there from a TMSI or an MSISDN.
import { subscriberByMsisdn } from '@baton/config';
import {
  MapOutcome,
  VisitorAlias,
  visitorAliases,
  visitors,
  type Actor,
  type Step,
  type VisitorInput,
} from '@baton/contracts';
import { laneOf, LANES } from '@baton/runtime';
import { toConnection } from './context.ts';

/** Unpredictable, in the lane of the present step, and below the range of P-TMSIs (23.003 §2.4). */
export function randomTmsi(step: Step): number {
  const drawn = step.random(4).readUInt32BE() >>> 1;
  return drawn - (drawn % LANES) + laneOf(step.key);
}

export function answerForUnknownAlias(step: Step, { call, body }: VisitorInput): void {
  if (body?.$case === 'updateLocationArea') {
    toConnection(step, call, { body: { $case: 'provideImsi', value: {} } });
  } else if (body?.$case === 'processAccessRequest') {
    toConnection(step, call, { body: { $case: 'refused', value: MapOutcome.UNIDENTIFIED_SUBSCRIBER } });
  } else if (body?.$case === 'sendInfoForIncomingCall') {
    const value = { transaction: body.value.caller!.transaction, outcome: MapOutcome.UNKNOWN_SUBSCRIBER };
    toConnection(step, call, { body: { $case: 'incomingCallRefused', value } });
  }
}

export const aliasActor: Actor<VisitorAlias, VisitorInput> = {
  mailbox: visitorAliases,
  record: VisitorAlias,
  shared: true,

  receive(alias, input, step) {
    const { key } = step;
    const { body } = input;
    if (body?.$case === 'releaseAlias') return alias?.imsi === body.value ? undefined : alias;
    if (body?.$case === 'bindAlias') {
      if (typeof key === 'string') return { imsi: body.value };
      if (alias) step.send(visitorAliases, randomTmsi(step), input);
      else step.send(visitors, body.value, { call: 0, body: { $case: 'tmsiBound', value: key } });
      return alias ?? { imsi: body.value };
    }
    step.unchanged();
    const imsi = (typeof key === 'string' && subscriberByMsisdn(step.config, key)?.imsi) || alias?.imsi;
    if (imsi === undefined) answerForUnknownAlias(step, input);
    else step.send(visitors, imsi, typeof key === 'number' ? { ...input, tmsi: key } : input);
    return alias;
  },
};
