import { type Plant, simulate as run, type Simulation } from '@baton/lab/simulator';
import { UsageError } from '../errors.ts';
import { print } from '../output.ts';
import { counts, progress } from '../progress.ts';

interface Flags {
  seed: number;
  calls: number;
  handovers: number;
  plant?: Plant;
  show?: string;
  json?: boolean;
}

const SHOWN_FINDINGS = 10;

function report({ seed, setting, virtualSeconds, calls, handovers, faults, broken, ladder }: Simulation): string {
  const chosen = Object.entries(setting).map(([name, value]) => `${name} ${value}`);
  const findings = broken
    .slice(0, SHOWN_FINDINGS)
    .map(({ invariant, text, imsi }) => `  ${invariant}: ${text}${imsi ? ` (${imsi})` : ''}`);
  return [
    ladder,
    `Seed ${seed}, ${virtualSeconds} s of virtual time: ${chosen.join(', ')}`,
    counts('Calls', calls),
    counts('Handovers', handovers),
    counts('Faults', faults),
    broken.length === 0 ? 'Every invariant held.' : [`Broken: ${broken.length}`, ...findings].join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export async function simulate({ json, ...options }: Flags): Promise<void> {
  const result = await run({ ...options, onProgress: (done) => progress(`${done} of ${options.calls} calls`) });
  progress();
  await print(json ? JSON.stringify(result) : report(result));
  if (result.broken.length > 0) process.exitCode = 1;
  else if (options.show && !result.ladder)
    throw new UsageError(`--show: no mobile in this run has IMSI ${options.show}`);
}
