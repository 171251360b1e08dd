// Loaded only when an exporter is configured.
import { ROOT_CONTEXT, SpanStatusCode, trace, TraceFlags } from '@opentelemetry/api';
import { detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import {
  AlwaysOnSampler,
  BatchSpanProcessor,
  ConsoleSpanExporter,
  TracerProvider,
  type SpanExporter,
} from '@opentelemetry/sdk-trace';
import type { Attributes } from '../actor.ts';
import type { Environment, FinishedSpan, SpanSink } from './tracing.ts';

async function loadExporter(name: string, env: Environment): Promise<SpanExporter> {
  if (name === 'console') return new ConsoleSpanExporter();
  if (name !== 'otlp') throw new Error(`OTEL_TRACES_EXPORTER is "${name}": expected otlp, console or none`);
  const protocol = env.OTEL_EXPORTER_OTLP_TRACES_PROTOCOL || env.OTEL_EXPORTER_OTLP_PROTOCOL || 'http/protobuf';
  switch (protocol) {
    case 'http/protobuf':
      return new (await import('@opentelemetry/exporter-trace-otlp-proto')).OTLPTraceExporter();
    case 'http/json':
      return new (await import('@opentelemetry/exporter-trace-otlp-http')).OTLPTraceExporter();
    case 'grpc':
      return new (await import('@opentelemetry/exporter-trace-otlp-grpc')).OTLPTraceExporter();
    default:
      throw new Error(`OTEL_EXPORTER_OTLP_PROTOCOL is "${protocol}": expected http/protobuf, http/json or grpc`);
  }
}

/** A provider of the replica's own, never the global one. Ids and the sampling decision come with each span. */
export async function openExporter(
  name: string,
  env: Environment,
  resource: Attributes,
  onError: (error: unknown) => void,
): Promise<SpanSink> {
  const target = await loadExporter(name, env);
  const exporter: SpanExporter = {
    export: (spans, done) =>
      target.export(spans, (result) => {
        if (result.error !== undefined) onError(result.error);
        done(result);
      }),
    shutdown: () => target.shutdown(),
  };
  const setting = (key: string): number | undefined => Number(env[`OTEL_BSP_${key}`]) || undefined;
  let current: FinishedSpan;
  const provider = new TracerProvider({
    resource: resourceFromAttributes(resource).merge(detectResources({ detectors: [envDetector] })),
    sampler: new AlwaysOnSampler(),
    idGenerator: { generateTraceId: () => current.traceId, generateSpanId: () => current.spanId },
    spanProcessors: [
      new BatchSpanProcessor({
        exporter,
        scheduledDelayMillis: setting('SCHEDULE_DELAY'),
        exportTimeoutMillis: setting('EXPORT_TIMEOUT'),
        maxQueueSize: setting('MAX_QUEUE_SIZE'),
        maxExportBatchSize: setting('MAX_EXPORT_BATCH_SIZE'),
      }),
    ],
  });
  const tracer = provider.getTracer('baton');
  return {
    record(span) {
      current = span;
      const { traceId, parentId, attributes } = span;
      const context =
        parentId === undefined
          ? ROOT_CONTEXT
          : trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId: parentId, traceFlags: TraceFlags.SAMPLED });
      const started = tracer.startSpan(span.name, { attributes, startTime: new Date(span.since) }, context);
      if (span.failed) started.setStatus({ code: SpanStatusCode.ERROR });
      started.end(new Date(span.until));
    },
    // The exporter has already reported its failure.
    close: () => provider.shutdown().catch(() => {}),
  };
}
