import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import type * as Targets from './targets.ts';

interface Counters {
  b: Record<number, number[] | Uint32Array>;
  f: Record<number, number> | Uint32Array;
}

/** Istanbul's counters of branches and functions, read after each input. */
export class Coverage {
  readonly #hits: Uint32Array;
  /** For each counter, a bit for each power of two that one input has taken it to. */
  readonly #seen: Uint32Array;

  constructor(counters: Counters) {
    const functions = Object.keys(counters.f).length;
    const branches = Object.values(counters.b);
    this.#hits = new Uint32Array(branches.reduce((sum, arms) => sum + arms.length, functions));
    this.#seen = new Uint32Array(this.#hits.length);
    counters.f = this.#hits;
    let at = functions;
    branches.forEach(({ length }, i) => (counters.b[i] = this.#hits.subarray(at, (at += length))));
  }

  get reached(): number {
    return this.#seen.filter(Boolean).length;
  }

  reset(): void {
    this.#seen.fill(0);
    this.#hits.fill(0);
  }

  /** Whether the last input did anything that none had done before. */
  take(): boolean {
    const hits = this.#hits;
    let news = 0;
    for (let i = 0; i < hits.length; i++) {
      if (hits[i] === 0) continue;
      const bucket = 1 << (31 - Math.clz32(hits[i]!));
      news |= bucket & ~this.#seen[i]!;
      this.#seen[i]! |= bucket;
      hits[i] = 0;
    }
    return news !== 0;
  }
}

export async function instrumentedTargets(file: string): Promise<typeof Targets & { coverage: Coverage }> {
  await build({ entryPoints: ['bench/fuzz/targets.ts'], outfile: file, bundle: true, platform: 'node' });
  writeFileSync(file, createInstrumenter({ esModules: false }).instrumentSync(readFileSync(file, 'utf8'), file));
  const targets = (await import(resolve(file))) as { default: typeof Targets };
  const [counters] = Object.values((globalThis as { __coverage__?: Record<string, Counters> }).__coverage__!);
  return { ...targets.default, coverage: new Coverage(counters!) };
}
