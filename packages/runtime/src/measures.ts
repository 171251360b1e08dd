/** Metrics as plain data, so that a pure handler can name one. */
export interface Measure<Kind extends string> {
  readonly kind: Kind;
  readonly name: string;
  readonly help: string;
  readonly labels: readonly string[];
  readonly buckets?: readonly number[];
}

export type Counter = Measure<'counter'>;
export type Gauge = Measure<'gauge'>;
export type Histogram = Measure<'histogram'>;

export const counter = (name: string, help: string, labels: readonly string[] = []): Counter => ({
  kind: 'counter',
  name,
  help,
  labels,
});
export const gauge = (name: string, help: string, labels: readonly string[] = []): Gauge => ({
  kind: 'gauge',
  name,
  help,
  labels,
});
export const histogram = (
  name: string,
  help: string,
  labels: readonly string[],
  buckets: readonly number[],
): Histogram => ({ kind: 'histogram', name, help, labels, buckets });
