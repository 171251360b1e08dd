import { BinaryWriter } from '@bufbuild/protobuf/wire';
import { seeded } from '@baton/testkit/damage';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createWriter, Reader } from '../src/shared/wire.ts';

const int32 = fc.integer({ min: -(2 ** 31), max: 2 ** 31 - 1 });
const uint32 = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const VALUES = {
  uint32,
  fixed32: uint32,
  int32,
  sint32: int32,
  uint64: fc.maxSafeNat(),
  bool: fc.boolean(),
  double: fc.double(),
  string: fc.oneof(
    fc.string(),
    fc.string({ unit: 'grapheme', maxLength: 100, size: 'max' }),
    fc.constant('x'.repeat(20_000)),
  ),
  bytes: fc.uint8Array({ maxLength: 300, size: 'max' }).map((octets) => Buffer.from(octets)),
};
const fields = fc.array(fc.oneof(...Object.entries(VALUES).map(([type, value]) => fc.tuple(fc.constant(type), value))));

test("the store's writer gives the library's octets, and its reader the values back", async () => {
  const own = createWriter();
  const write = (writer, values) =>
    values
      .reduce((next, [type, value]) => next[type](value), writer.fork())
      .join()
      .finish();
  const property = fc.property(fields, (values) => {
    const octets = write(own, values);
    expect(octets.equals(write(new BinaryWriter(), values))).toBe(true);
    const reader = new Reader(octets);
    reader.uint32();
    expect(values.map(([type]) => [type, reader[type]()])).toEqual(values);
  });
  await fc.assert(property, { ...seeded, numRuns: 200 });
});

test.each([
  ['uint32', -1],
  ['uint32', undefined],
  ['uint64', 1.5],
  ['int32', 2 ** 31],
])('%s refuses %s', (type, value) => {
  expect(() => createWriter()[type](value)).toThrow(RangeError);
});
