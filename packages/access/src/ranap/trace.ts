// CN INVOKE TRACE: 25.413 §9.1.26.
import type { InvokeTrace } from '@baton/contracts';
import type { RanapMessageOf } from '@baton/protocols/ranap';

/** By the values of `InvokeTrace.depth`. */
export const TRACE_DEPTHS = ['minimum', 'medium', 'maximum'] as const;

type CnInvokeTrace = RanapMessageOf<'cnInvokeTrace'>;

/** BSSMAP allows sizes that RANAP does not; such an identity is left out. */
const entity = (id: Buffer | undefined): Buffer | undefined =>
  id && id.length >= 3 && id.length <= 22 ? id : undefined;

function ueIdOf({ imsi, imei }: InvokeTrace): CnInvokeTrace['ueId'] {
  if (imsi !== undefined) return { imsi };
  if (imei === undefined) return undefined;
  return imei.length === 16 ? { imeisv: imei } : { imei: imei.padEnd(15, '0') };
}

/** A trace that a BSS started has no RANAP form (29.010 §4.7.5). */
export function toCnInvokeTrace(trace: InvokeTrace): CnInvokeTrace | undefined {
  if (trace.fromBss) return undefined;
  const { reference, recordingSession } = trace;
  const traceDepth = TRACE_DEPTHS[trace.depth ?? 0]!;
  return {
    type: 'cnInvokeTrace',
    traceType: trace.type,
    traceReference: reference.length < 2 ? Buffer.of(0, reference[0] ?? 0) : reference,
    triggerId: entity(trace.triggerId),
    ueId: ueIdOf(trace),
    omcId: entity(trace.omcId),
    tracePropagationParameters:
      recordingSession === undefined ? undefined : { traceRecordingSessionReference: recordingSession, traceDepth },
  };
}

export function fromCnInvokeTrace(message: CnInvokeTrace): InvokeTrace | undefined {
  const { traceReference, ueId, tracePropagationParameters: propagation } = message;
  return (
    traceReference && {
      type: message.traceType,
      reference: traceReference,
      triggerId: message.triggerId,
      omcId: message.omcId,
      imsi: ueId?.imsi,
      imei: ueId?.imei ?? ueId?.imeisv,
      fromBss: false,
      recordingSession: propagation?.traceRecordingSessionReference,
      depth: propagation && TRACE_DEPTHS.indexOf(propagation.traceDepth),
    }
  );
}
