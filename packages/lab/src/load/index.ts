export { Tally } from '../tally.ts';
export { Field, type FieldOptions } from './field.ts';
export { leaksOf, load, type LoadOptions, type LoadReport } from './load.ts';
export type { Population } from './population.ts';
export { atRate, type Caller, inWindow, Latencies, type Percentiles, Traffic } from './traffic.ts';
