import type { InvokeTrace } from '@baton/contracts';
import type { Bssmap, MobileIdentity } from '@baton/protocols/bssap';

type TraceMessage = Bssmap<'mscInvokeTrace' | 'bssInvokeTrace'>;

const IMEISV_DIGITS = 16;

function identityOf({ imsi, imei }: InvokeTrace): MobileIdentity | undefined {
  if (imsi !== undefined) return { imsi };
  if (imei !== undefined) return imei.length === IMEISV_DIGITS ? { imeisv: imei } : { imei };
  return undefined;
}

/** 48.008 §3.2.1.27 and §3.2.1.28. Of RANAP's longer trace reference, the low two octets are kept. */
export function traceMessageOf(trace: InvokeTrace): TraceMessage {
  const { triggerId, transactionId, omcId } = trace;
  const traceReference = trace.reference.reduce((value, octet) => ((value << 8) | octet) & 0xffff, 0);
  const common = { traceType: trace.type ?? 0, triggerId, traceReference, transactionId, omcId };
  return trace.fromBss
    ? { type: 'bssInvokeTrace', ...common, forwardIndicator: trace.forwardIndicator }
    : { type: 'mscInvokeTrace', ...common, mobileIdentity: identityOf(trace) };
}

export function invokeTraceOf(message: TraceMessage): InvokeTrace {
  const fromBss = message.type === 'bssInvokeTrace';
  const identity: { imsi?: string; imei?: string; imeisv?: string } = (!fromBss && message.mobileIdentity) || {};
  return {
    type: message.traceType,
    reference: Buffer.of(message.traceReference! >> 8, message.traceReference! & 0xff),
    triggerId: message.triggerId,
    transactionId: message.transactionId,
    omcId: message.omcId,
    imsi: identity.imsi,
    imei: identity.imei ?? identity.imeisv,
    forwardIndicator: fromBss ? message.forwardIndicator : undefined,
    fromBss,
  };
}
