// What an operator can do with visitors, from any replica.
import { subscriberByImsi } from '@baton/config';
import { formatArea, Visitor, visitors, type Edge, type InvokeTrace } from '@baton/contracts';

/** A visitor record without its keys. */
export interface VisitorSummary {
  imsi: string;
  msisdn?: string;
  imei?: string;
  tmsi?: number;
  /** MCC-MNC-LAC */
  locationArea?: string;
  status: 'attached' | 'detached' | 'unregistered';
  call?: number;
  traced: boolean;
}

export type TraceOutcome = 'accepted' | 'unknown-subscriber' | 'invalid' | 'overloaded';

export async function* listVisitors(edge: Edge): AsyncIterable<VisitorSummary> {
  for await (const { key, state } of edge.scan(visitors, Visitor)) {
    const imsi = String(key);
    const { locationArea, detached } = state;
    yield {
      imsi,
      msisdn: subscriberByImsi(edge.config, imsi)?.msisdn ?? state.msisdn,
      imei: state.imei,
      tmsi: state.tmsi,
      locationArea: locationArea && formatArea(locationArea),
      status: locationArea ? (detached ? 'detached' : 'attached') : 'unregistered',
      call: state.connection,
      traced: state.trace !== undefined,
    };
  }
}

/** `reference` has 16 bits, `type` 8, and `omcId` at most 20 octets (29.002 §17.7.2). */
export function startTrace(
  edge: Edge,
  imsi: string,
  options: { reference: number; type?: number; omcId?: Buffer },
): TraceOutcome {
  const { reference, type = 0, omcId } = options;
  if (
    !/^\d{6,15}$/.test(imsi) ||
    reference !== (reference & 0xffff) ||
    type !== (type & 0xff) ||
    (omcId?.length ?? 0) > 20
  )
    return 'invalid';
  if (!subscriberByImsi(edge.config, imsi) && !edge.config.anchor?.hlr) return 'unknown-subscriber';
  const value: InvokeTrace = {
    imsi,
    type,
    reference: Buffer.of(reference >> 8, reference),
    omcId: omcId?.length ? omcId : undefined,
    fromBss: false,
  };
  return edge.inject(visitors, imsi, { call: 0, body: { $case: 'activateTraceMode', value } })
    ? 'accepted'
    : 'overloaded';
}

/** A trace that is running goes on until its connection ends, as BSSMAP has no way to stop one. */
export function stopTrace(edge: Edge, imsi: string): TraceOutcome {
  if (!/^\d{6,15}$/.test(imsi)) return 'invalid';
  return edge.inject(visitors, imsi, { call: 0, body: { $case: 'deactivateTraceMode', value: {} } })
    ? 'accepted'
    : 'overloaded';
}
