import { loadConfig } from '@baton/config';
import { type LoadReport, load as run } from '@baton/lab/load';
import { UsageError } from '../errors.ts';
import { print } from '../output.ts';
import { counts, progress } from '../progress.ts';

interface Flags {
  config: string[];
  host?: string[];
  rate: number;
  handovers?: number;
  duration?: number;
  held: number;
  json?: boolean;
}

function hostsOf(flags: readonly string[], names: readonly string[]): Map<string, string> {
  return new Map(
    flags.map((flag) => {
      const [, name = '', host] = /^([^=]+)=(.+)$/.exec(flag) ?? [];
      if (host && names.includes(name)) return [name, host];
      throw new UsageError(`--host: expected MSC=HOST with one of ${names.join(', ')}, not ${JSON.stringify(flag)}`);
    }),
  );
}

function report({ passed, seconds, calls, handovers, preparationMs, violations, leaks }: LoadReport): string {
  const latencies = Object.entries(preparationMs ?? {}).map(([name, ms]) => `${name} ${ms} ms`);
  return [
    counts('Calls', calls),
    counts('Handovers', handovers),
    `HANDOVER REQUIRED to HANDOVER COMMAND: ${latencies.join(', ') || 'none'}`,
    counts('Wrong messages', violations),
    counts('Leaks', leaks),
    `${passed ? 'Passed' : 'Failed'}: ${handovers.completed ?? 0} handovers completed in ${seconds.toFixed(1)} s.`,
  ].join('\n\n');
}

export async function load({ config, host = [], rate, duration = 10, handovers, held, json }: Flags): Promise<void> {
  const mscs = config.map((file) => loadConfig(file, process.env));
  const names = mscs.map(({ msc }) => msc.name);
  if (new Set(names).size < names.length) throw new UsageError('--config: two of the files describe the same MSC');
  handovers ??= Math.ceil(rate * duration);
  const result = await run({ mscs, hosts: hostsOf(host, names), rate, handovers, held, onProgress: progress });
  progress();
  await print(json ? JSON.stringify(result) : report(result));
  if (!result.passed) process.exitCode = 1;
}
