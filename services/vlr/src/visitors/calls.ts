// The VLR's part in setting up calls: 09.10 §4.2 and §4.3.
import { MapOutcome, type CallParty, type IncomingCall, type SendInfoForOutgoingCall } from '@baton/contracts';
import { isKnown, toConnection, type Context } from './context.ts';
import { incomingCallRefusal, screenOutgoingCall } from './subscription.ts';

export const PAGE_TIMER = 'page';
const PAGES = 3;

export function outgoingCall(context: Context, call: number, request: SendInfoForOutgoingCall): void {
  const { transaction } = request;
  const verdict = isKnown(context) ? screenOutgoingCall(request, context.subscriber) : MapOutcome.DATA_MISSING;
  toConnection(context.step, call, {
    body:
      typeof verdict === 'number'
        ? { $case: 'outgoingCallRefused', value: { transaction, outcome: verdict } }
        : { $case: 'completeOutgoingCall', value: { transaction, cug: verdict.cug } },
  });
}

export function refuseIncomingCall({ step }: Context, { caller }: IncomingCall, outcome: MapOutcome): void {
  toConnection(step, caller!.call, {
    body: { $case: 'incomingCallRefused', value: { transaction: caller!.transaction, outcome } },
  });
}

function obstacle(context: Context, call: IncomingCall): MapOutcome | undefined {
  const { visitor, subscriber } = context;
  if (!isKnown(context)) return MapOutcome.ABSENT_SUBSCRIBER;
  const refusal = incomingCallRefusal(call.cug, subscriber);
  if (refusal) return refusal;
  if (visitor.detached) return MapOutcome.ABSENT_SUBSCRIBER;
  return visitor.page ? MapOutcome.BUSY_SUBSCRIBER : undefined;
}

export function incomingCall(context: Context, call: IncomingCall): void {
  const { step, imsi, visitor } = context;
  const outcome = obstacle(context, call);
  if (outcome) return refuseIncomingCall(context, call, outcome);
  if (visitor.connection !== undefined)
    return toConnection(step, visitor.connection, { imsi, completeIncomingCall: call, body: undefined });
  visitor.page = { call, tries: 0 };
  page(context);
}

/** The last try is a search by IMSI, as is every try for a mobile whose location area is not known. */
function page({ step, imsi, visitor }: Context): void {
  const pending = visitor.page!;
  const { locationArea } = visitor;
  // While it is not known which of two TMSIs the mobile has, only the IMSI is sure to reach it.
  const tmsi = visitor.newTmsi === undefined ? visitor.tmsi : undefined;
  toConnection(step, pending.call!.caller!.call, {
    body:
      ++pending.tries < PAGES && locationArea
        ? { $case: 'page', value: { imsi, tmsi, locationArea } }
        : { $case: 'searchForMs', value: { imsi } },
  });
  step.start(PAGE_TIMER, step.config.timers.T3113);
}

export function pageExpired(context: Context): void {
  const { step, visitor } = context;
  // A mobile that is being authenticated cannot hear a page. That wait has timers of its own.
  if (visitor.accesses.length > 0) step.start(PAGE_TIMER, step.config.timers.T3113);
  else if (visitor.page!.tries < PAGES) page(context);
  else refuseIncomingCall(context, takePagedCall(context)!, MapOutcome.ABSENT_SUBSCRIBER);
}

export function takePagedCall({ step, visitor }: Context): IncomingCall | undefined {
  if (!visitor.page) return undefined;
  const { call } = visitor.page;
  visitor.page = undefined;
  step.stop(PAGE_TIMER);
  return call;
}

export function cancelIncomingCall(context: Context, { call, transaction }: CallParty): void {
  const caller = context.visitor.page?.call?.caller;
  if (caller?.call === call && caller.transaction === transaction) takePagedCall(context);
}
