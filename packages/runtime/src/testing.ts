// For tests and simulations: no sockets, no real time.
export { MemoryStore } from './memory/store.ts';
export type { MemoryNode } from './memory/node.ts';
export { seededRandom } from './random.ts';
export { VirtualClock } from './testing/clock.ts';
export { Harness } from './testing/harness.ts';
export type { Emitted, HarnessOptions, Logged, Sent } from './testing/harness.ts';
