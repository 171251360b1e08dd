import { vectors } from '@baton/testkit/vectors';
import { expect, test } from 'vitest';
import { TARGETS } from '../fuzz/targets.ts';

test.each(vectors('fuzzed'))('found by fuzzing $layer: $name', ({ layer, hex }) => {
  expect(() => TARGETS[layer](Buffer.from(hex, 'hex'))).not.toThrow();
});
