import { describe } from 'vitest';
import { contract, sharedContract } from './contract.ts';
import { VirtualWorld } from './worlds.ts';

describe('the embedded store', () => contract(() => new VirtualWorld()));

describe.each([
  ['a replica for each service', { store: {} }],
  ['both services in one replica', { store: {}, together: true }],
  ['eight shards', { store: { shards: 8 } }],
])('the memory store with %s', (_, options) => {
  contract(() => new VirtualWorld(options));
  sharedContract(() => new VirtualWorld(options));
});
