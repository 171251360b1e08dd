// How a registration begins, fades and ends.
import { bindAlias, isRegistered, releaseAlias, usesHlr, type Context } from './context.ts';
import { toHlr } from './hlr.ts';

/** Runs to the implicit detach, and then to the purge. */
export const PRESENCE_TIMER = 'presence';

/** Any authenticated contact shows that the mobile is switched on: 23.012 §3.6.1.3. */
export function noteContact(context: Context): void {
  if (!isRegistered(context)) return;
  context.visitor.detached = false;
  context.step.start(PRESENCE_TIMER, context.step.config.timers.implicitDetach);
}

export function detach(context: Context): void {
  if (!isRegistered(context) || context.visitor.detached) return;
  context.visitor.detached = true;
  context.step.start(PRESENCE_TIMER, context.step.config.timers.purgeVisitor);
}

export function presenceExpired(context: Context): void {
  if (context.visitor.connection !== undefined) return noteContact(context);
  if (!context.visitor.detached) return detach(context);
  if (usesHlr(context)) toHlr(context, { type: 'purgeMsRequest' });
  deregister(context);
}

export function deregister(context: Context): void {
  const { step, visitor } = context;
  for (const alias of [visitor.tmsi, visitor.newTmsi, visitor.msisdn]) releaseAlias(context, alias);
  visitor.locationArea = visitor.tmsi = visitor.newTmsi = visitor.msisdn = undefined;
  visitor.detached = false;
  visitor.vectors = [];
  step.stop(PRESENCE_TIMER);
}

export function confirmTmsi(context: Context, tmsi: number | undefined): void {
  const { visitor } = context;
  if (tmsi === undefined || tmsi !== visitor.newTmsi) return;
  releaseAlias(context, visitor.tmsi);
  visitor.tmsi = tmsi;
  visitor.newTmsi = undefined;
}

export function setMsisdn(context: Context, msisdn: string | undefined): void {
  if (msisdn === context.visitor.msisdn) return;
  releaseAlias(context, context.visitor.msisdn);
  context.visitor.msisdn = msisdn;
  if (msisdn !== undefined) bindAlias(context, msisdn);
}
