import { existsSync, readFileSync } from 'node:fs';

/** A message that another implementation encoded, with what tshark 4.0 prints for its fields. */
export interface Vector {
  name: string;
  layer: string;
  hex: string;
  expect?: Record<string, string>;
  note?: string;
}

const FILES = {
  generated: new URL('../../../test/vectors/generated.jsonl', import.meta.url),
  'osmo-bsc': new URL('../../../test/vectors/osmo-bsc.jsonl', import.meta.url),
  // What `make fuzz` has found. The layer is its target.
  fuzzed: new URL('../../../test/vectors/fuzzed.jsonl', import.meta.url),
  // Other projects' test data, under their licences, so it is not part of this repository.
  public: new URL('../../../../shared/wire/vectors/public.jsonl', import.meta.url),
};

/** Tests of the third-party vectors skip when this is false. */
export const hasPublicVectors: boolean = existsSync(FILES.public);

export function vectors(file: keyof typeof FILES, layer?: string): Vector[] {
  if (file === 'public' && !hasPublicVectors) return [];
  return readFileSync(FILES[file], 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line) as Vector)
    .filter((vector) => layer === undefined || vector.layer === layer);
}
