export type { Plant } from './probes.ts';
export { simulate, type Simulation, type SimulationOptions } from './simulate.ts';
