// What the VLR sends to a connection.
import type { Step, VlrMessage } from '@baton/contracts';
import { callAnswerFromVlr, offerCall } from '../call/events.ts';
import { command, toVisitor, type Context } from '../context.ts';
import { connectionMachine } from './machine.ts';

const EVENTS = {
  provideImsi: 'provide IMSI',
  authenticate: 'authenticate',
  obtainImei: 'obtain IMEI',
  accepted: 'accepted',
  refused: 'refused',
} as const;

export function fromVlr(context: Context, vlr: VlrMessage): void {
  const { step, connection } = context;
  if (connection.state === 'clearing') return answerForEndedConnection(step, vlr);
  const { body } = vlr;
  connection.imsi = vlr.imsi ?? connection.imsi;
  if (body?.$case === 'page' || body?.$case === 'searchForMs') command(step, { $case: 'page', value: body.value });
  else if (body && body.$case in EVENTS)
    connectionMachine.dispatch({ step, connection, vlr }, EVENTS[body.$case as keyof typeof EVENTS]);
  else callAnswerFromVlr(context, vlr);
  if (vlr.traceSubscriberActivity) command(step, { $case: 'trace', value: vlr.traceSubscriberActivity });
  if (vlr.completeIncomingCall) offerCall(context, vlr.completeIncomingCall);
}

/** Aborts what the VLR has begun (09.10 §3.4), and hands back a call, for which it will now page. */
export function answerForEndedConnection(step: Step, { imsi, completeIncomingCall }: VlrMessage): void {
  if (imsi === undefined) return;
  toVisitor(step, imsi, { $case: 'close', value: {} });
  if (completeIncomingCall) toVisitor(step, imsi, { $case: 'sendInfoForIncomingCall', value: completeIncomingCall });
}
