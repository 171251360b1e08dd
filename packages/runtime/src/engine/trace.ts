// Inside the runtime a trace is its W3C traceparent, "00-TRACE-SPAN-FLAGS", where SPAN is the span that `beginTrace`
// opened. If that span has a remote parent, the parent's id follows the flags.
import type { Random } from '../random.ts';

const TRACEPARENT = /^00-(?!0{32})[0-9a-f]{32}-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}$/;
const LENGTH = 55;

/** Decides once for each trace. `parent` is the remote parent's decision, where there is one. */
export type Sampler = (traceId: string, parent: boolean | undefined) => boolean;

export const traceparentOf = (trace: string): string => (trace.length > LENGTH ? trace.slice(0, LENGTH) : trace);
export const traceIdOf = (trace: string): string => trace.slice(3, 35);
export const spanIdOf = (trace: string): string => trace.slice(36, 52);
export const remoteParentOf = (trace: string): string | undefined => trace.slice(LENGTH) || undefined;
export const isSampled = (trace: string): boolean => trace.charCodeAt(LENGTH - 1) === 0x31;

/** A traceparent from outside, with its flags reduced to "sampled". An invalid one is ignored (Trace Context §3.2). */
export function acceptTrace(traceparent: string | undefined): string | undefined {
  if (traceparent === undefined || !TRACEPARENT.test(traceparent)) return undefined;
  return `${traceparent.slice(0, LENGTH - 2)}0${parseInt(traceparent.slice(-1), 16) & 1}`;
}

export function newTrace(random: Random, sample: Sampler, remote: string | undefined): string {
  const parent = acceptTrace(remote);
  const ids = random(24).toString('hex');
  const traceId = parent === undefined ? ids.slice(16) : traceIdOf(parent);
  const flags = sample(traceId, parent === undefined ? undefined : isSampled(parent)) ? '01' : '00';
  return `00-${traceId}-${ids.slice(0, 16)}-${flags}${parent === undefined ? '' : spanIdOf(parent)}`;
}
