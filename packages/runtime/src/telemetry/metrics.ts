import * as prometheus from 'prom-client';
import type { Counter, Gauge, Histogram } from '../measures.ts';

export type Collect = (set: (value: number, ...labels: string[]) => void) => void | Promise<void>;

/** A tree with one level for each label. prom-client builds a string for each event, which is too slow for counters. */
class Tally {
  value = 0;
  readonly branches = new Map<string, Tally>();

  at(labels: readonly string[], depth = 0): Tally {
    const label = labels[depth];
    if (label === undefined) return this;
    let branch = this.branches.get(label);
    if (branch === undefined) this.branches.set(label, (branch = new Tally()));
    return branch.at(labels, depth + 1);
  }

  each(depth: number, labels: string[], visit: (value: number, labels: string[]) => void): void {
    if (labels.length === depth) visit(this.value, labels);
    else for (const [label, branch] of this.branches) branch.each(depth, [...labels, label], visit);
  }
}

interface Distribution {
  readonly metric: prometheus.Histogram;
  /** Which series exist. */
  readonly series: Tally;
}

interface Settings {
  readonly name: string;
  readonly help: string;
  readonly labelNames: readonly string[];
  readonly registers: prometheus.Registry[];
}

/** One replica's registry. A measure is registered when it is first used. */
export class Metrics {
  readonly #registry = new prometheus.Registry();
  readonly #tallies = new Map<string, Tally>();
  readonly #histograms = new Map<string, Distribution>();
  readonly #collectors = new Map<string, Collect[]>();
  readonly #onError: (error: unknown) => void;

  constructor(onError: (error: unknown) => void) {
    this.#onError = onError;
  }

  add(counter: Counter, labels: readonly string[], amount = 1): void {
    (this.#tallies.get(counter.name) ?? this.#newTally(counter)).at(labels).value += amount;
  }

  observe(histogram: Histogram, value: number, labels: readonly string[]): void {
    const { metric, series } = this.#histogram(histogram);
    series.at(labels).value++;
    metric.labels(...labels).observe(value);
  }

  declare(measure: Counter | Histogram, labels: readonly string[]): void {
    if (measure.kind === 'counter') return this.add(measure, labels, 0);
    // `zero` would wipe a series that is declared again after a reload.
    const { metric, series } = this.#histogram(measure);
    if (series.at(labels).value++ > 0) return;
    metric.zero(Object.fromEntries(measure.labels.map((name, i) => [name, labels[i] ?? ''])));
  }

  /** Asks for the values at each scrape. */
  collect(measure: Gauge | Counter, collect: Collect): void {
    const known = this.#collectors.get(measure.name);
    if (known !== undefined) return void known.push(collect);
    const collectors = [collect];
    this.#collectors.set(measure.name, collectors);
    const settings = {
      ...this.#settings(measure),
      collect: async (): Promise<void> => {
        const values: [number, string[]][] = [];
        for (const each of collectors) {
          try {
            await each((value, ...labels) => values.push([value, labels]));
          } catch (error) {
            this.#onError(error);
          }
        }
        metric.reset();
        for (const [value, labels] of values) metric.labels(...labels).inc(value);
      },
    };
    const metric = measure.kind === 'gauge' ? new prometheus.Gauge(settings) : new prometheus.Counter(settings);
  }

  text(): Promise<string> {
    return this.#registry.metrics();
  }

  #newTally(counter: Counter): Tally {
    const tally = new Tally();
    this.#tallies.set(counter.name, tally);
    this.collect(counter, (set) => tally.each(counter.labels.length, [], (value, labels) => set(value, ...labels)));
    return tally;
  }

  #histogram(measure: Histogram): Distribution {
    let histogram = this.#histograms.get(measure.name);
    if (histogram === undefined) {
      const metric = new prometheus.Histogram({ ...this.#settings(measure), buckets: [...(measure.buckets ?? [])] });
      histogram = { metric, series: new Tally() };
      this.#histograms.set(measure.name, histogram);
    }
    return histogram;
  }

  #settings({ name, help, labels }: Counter | Gauge | Histogram): Settings {
    return { name, help, labelNames: labels, registers: [this.#registry] };
  }
}
