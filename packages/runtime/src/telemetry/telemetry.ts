import type { Attributes, Level } from '../actor.ts';
import type { Origin, Report, Span } from '../engine/outputs.ts';
import { remoteParentOf, spanIdOf, traceIdOf, type Sampler } from '../engine/trace.ts';
import type { Random } from '../random.ts';
import type { Clock } from '../service.ts';
import { Logs } from './logs.ts';
import { dropped, DROP_REASONS, faults, lateness, type DropReason } from './measures.ts';
import { Metrics } from './metrics.ts';
import { exporterName, samplerOf, type Environment, type SpanSink } from './tracing.ts';

export interface TelemetryOptions {
  /** Added to every log line, and to the resource of every span. */
  readonly labels?: Attributes;
  /** In place of BATON_LOG. */
  readonly logLevel?: Level | 'silent';
  /** In place of stderr. */
  readonly writeLog?: (line: string) => void;
  /** In place of the exporter that the OTEL_* variables name. */
  readonly spans?: SpanSink;
  /** Where BATON_LOG and the choice of exporter and sampler are read. */
  readonly env?: Environment;
}

/** A connection error can be an aggregate without a message of its own. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && error.errors.length > 0) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** One replica's metrics, logs and spans. */
export class Telemetry {
  readonly metrics = new Metrics((error) => this.fault(error, { service: 'metrics' }));
  readonly logs: Logs;
  readonly sample: Sampler;
  readonly #options: TelemetryOptions;
  readonly #env: Environment;
  readonly #random: Random;
  #spans: SpanSink | undefined;

  constructor(replica: string, clock: Clock, random: Random, options: TelemetryOptions) {
    const env = options.env ?? process.env;
    const sample = samplerOf(env);
    const level = options.logLevel ?? (env.BATON_LOG || 'info');
    this.logs = new Logs(clock, level, { ...options.labels, replica }, options.writeLog);
    this.sample = (traceId, parent) => this.#spans !== undefined && sample(traceId, parent);
    this.#options = options;
    this.#env = env;
    this.#random = random;
    this.#spans = options.spans;
    for (const reason of DROP_REASONS) this.metrics.declare(dropped, [reason]);
    this.metrics.declare(lateness, []);
  }

  async openExporter(replica: string): Promise<void> {
    const name = exporterName(this.#env);
    if (name === undefined || this.#spans !== undefined) return;
    const { openExporter } = await import('./opentelemetry.ts');
    const resource = { 'service.name': 'baton', 'service.instance.id': replica, ...this.#options.labels };
    this.#spans = await openExporter(name, this.#env, resource, (error) =>
      this.logs.write('warn', 'cannot export spans', { cause: messageOf(error) }),
    );
  }

  report(report: Report): void {
    switch (report.kind) {
      case 'count':
        return this.metrics.add(report.counter, report.labels);
      case 'observation':
        return this.metrics.observe(report.histogram, report.value, report.labels);
      case 'line':
        return this.#log(report.level, report.text, report, report.fields);
      case 'fault':
        return this.fault(report.error, report);
      case 'span':
        return this.#span(report);
    }
  }

  fault(error: unknown, origin: Partial<Origin> & { readonly service: string }): void {
    this.metrics.add(faults, [origin.service]);
    this.#log('error', 'a handler failed', origin, { error: error instanceof Error ? error.stack : String(error) });
  }

  drop(reason: DropReason, count: number, fields?: Attributes): void {
    if (count === 0) return;
    this.metrics.add(dropped, [reason], count);
    this.logs.write('warn', 'dropped messages', { reason, count, ...fields });
  }

  async close(): Promise<void> {
    await this.#spans?.close?.();
    this.logs.flush();
  }

  #log(level: Level, text: string, { service, key, trace }: Partial<Origin>, fields: Attributes | undefined): void {
    if (!this.logs.admit(level, text)) return;
    this.logs.print(level, text, { service, key, traceId: trace && traceIdOf(trace), ...fields });
  }

  #span({ trace, root, name, service, attributes, since, until, failed }: Span): void {
    this.#spans?.record({
      traceId: traceIdOf(trace),
      spanId: root ? spanIdOf(trace) : this.#random(8).toString('hex'),
      parentId: root ? remoteParentOf(trace) : spanIdOf(trace),
      name,
      attributes: { 'baton.service': service, ...attributes },
      since,
      until,
      failed,
    });
  }
}
