import type { Attributes } from '../actor.ts';
import type { Sampler } from '../engine/trace.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface FinishedSpan {
  readonly traceId: string;
  readonly spanId: string;
  readonly parentId: string | undefined;
  readonly name: string;
  readonly attributes: Attributes;
  readonly since: number;
  readonly until: number;
  readonly failed: boolean;
}

export interface SpanSink {
  record(span: FinishedSpan): void;
  close?(): Promise<void>;
}

/** The exporter that the OTEL_* variables ask for. Without an endpoint or a named exporter there is none. */
export function exporterName(env: Environment): string | undefined {
  if (env.OTEL_SDK_DISABLED?.toLowerCase() === 'true') return undefined;
  const endpoint = env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT || env.OTEL_EXPORTER_OTLP_ENDPOINT;
  const name = env.OTEL_TRACES_EXPORTER || (endpoint ? 'otlp' : 'none');
  return name === 'none' ? undefined : name;
}

/** OTEL_TRACES_SAMPLER's `always_on`, `always_off` and `traceidratio`, each also as `parentbased_`. */
export function samplerOf(env: Environment): Sampler {
  const name = (env.OTEL_TRACES_SAMPLER || 'parentbased_always_on').toLowerCase();
  const argument = Number(env.OTEL_TRACES_SAMPLER_ARG || 1);
  let ratio = name.endsWith('always_off') ? 0 : 1;
  if (name.endsWith('traceidratio') && argument >= 0 && argument <= 1) ratio = argument;
  const followsParent = name.startsWith('parentbased_');
  return (traceId, parent) =>
    followsParent && parent !== undefined ? parent : parseInt(traceId.slice(24), 16) < ratio * 2 ** 32;
}
