// `make bench`, or `node bench/main.ts [PART...]`. Each part's figures are printed, and kept in build/bench/PART.json.
import { mkdirSync, writeFileSync } from 'node:fs';
import { decoding } from './decoding.ts';
import { overload } from './overload.ts';
import { note } from './rig/trial.ts';
import { held, replicas } from './scaling.ts';
import { soak } from './soak.ts';
import { speechGap } from './speech.ts';
import { throughput, tracing } from './throughput.ts';

const PARTS: Record<string, () => unknown> = {
  decoding,
  throughput,
  tracing,
  replicas,
  held,
  overload,
  speech: speechGap,
  soak,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`there is no part ${unknown}; expected one of ${Object.keys(PARTS).join(', ')}`);

mkdirSync('build/bench', { recursive: true });
for (const name of chosen) {
  note(name);
  const result = await PARTS[name]!();
  writeFileSync(`build/bench/${name}.json`, JSON.stringify(result));
  console.log(name);
  console.dir(result, { depth: null, breakLength: 160, maxArrayLength: null });
}
