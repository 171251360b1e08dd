// `make fuzz`, or `node bench/fuzz/main.ts [SECONDS] [TARGET...]`: mutates each parser's inputs, and keeps those that
// reach new branches or fields. Jazzer.js would do this, but its engine needs a later C library than Debian 12's.
import { globSync, readFileSync } from 'node:fs';
import { seededRandom } from '@baton/runtime/testing';
import { vectors } from '@baton/testkit/vectors';
import { instrumentedTargets } from './coverage.ts';
import { mutate } from './mutate.ts';

/** Of CPU, with the counters' own cost. An input that takes longer is a finding. */
const SLOW_MS = 1000;

const hex = (...texts: string[]): Buffer[] => texts.map((text) => Buffer.from(text, 'hex'));
const OTHER_SEEDS: Record<string, Buffer[]> = {
  ipa: hex('0001fe00', '0005fe0401080101', '0007fe050004016d7300', '0003fd010203', '0003ee050408'),
  layer3: hex('052471035758a6080910100000000010', '05087000f110fffe57080910100000000010', '03050401a05e0591999900f0'),
  gsup: hex(`0a010800010100000000f103222010${'11'.repeat(16)}2104222222222208${'33'.repeat(8)}`),
  mgcp: [Buffer.from('200 7 OK\r\nI: F00\r\n\r\nv=0\r\nc=IN IP4 127.0.0.1\r\nm=audio 4000 RTP/AVP 3\r\n')],
  config: globSync('examples/*.yaml').map((file) => readFileSync(file)),
};

const cpuMs = (): number => process.cpuUsage().user / 1000;
const random = seededRandom(Number(process.env.SEED ?? 1));
const below = (limit: number): number => random(4).readUInt32LE() % limit;
const [seconds = '120', ...chosen] = process.argv.slice(2);
const { TARGETS, fieldsSeen, coverage } = await instrumentedTargets('build/fuzz.cjs');

for (const target of chosen.length > 0 ? chosen : Object.keys(TARGETS)) {
  const known = [...vectors('generated', target), ...vectors('osmo-bsc', target)].map((vector) => vector.hex);
  const seeds = [...hex(...known), ...(OTHER_SEEDS[target] ?? [])];
  const corpus: Buffer[] = [];
  const found = new Set<string>();
  const pick = (): Buffer => corpus[below(corpus.length)]!;
  let runs = 0;
  coverage.reset();
  fieldsSeen.clear();
  for (let now = cpuMs(), end = now + Number(seconds) * 1000; now < end; runs++) {
    const input = seeds[runs] ?? mutate(pick(), pick(), below);
    const fields = fieldsSeen.size;
    try {
      TARGETS[target]!(Buffer.from(input));
      if (-now + (now = cpuMs()) > SLOW_MS) throw new Error('it is slow');
    } catch (error) {
      const kind = String(error).replace(/\d+/g, 'N');
      if (!found.has(kind)) console.log(JSON.stringify({ name: kind, layer: target, hex: input.toString('hex') }));
      found.add(kind);
      now = cpuMs();
    }
    if (coverage.take() || fieldsSeen.size > fields) corpus.push(input);
  }
  console.error(
    `${target}: ${runs} inputs, ${corpus.length} kept, ${coverage.reached} branches, ${found.size} findings`,
  );
  if (found.size > 0) process.exitCode = 1;
}
if (process.exitCode) console.error('Mend each finding, and add its line to test/vectors/fuzzed.jsonl.');
