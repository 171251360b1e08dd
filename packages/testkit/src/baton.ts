import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Child } from './child.ts';

export const BATON: string = fileURLToPath(new URL('../../../bin/baton', import.meta.url));

/** The built command, running an MSC or a replica as an operator would. */
export interface Baton {
  child: Child;
  /** HOST:PORT, as its log gave them. */
  http: string;
  grpc: string | undefined;
  /** The sum of the series whose lines in /metrics start so. */
  metric(start: string): Promise<number>;
  stop: () => Promise<void>;
}

/** `args` is `['run']` or `['serve', SERVICE]`, with any flags. Resolves once the process is ready. */
export async function startBaton(args: readonly string[], config: object, env?: NodeJS.ProcessEnv): Promise<Baton> {
  const directory = mkdtempSync(join(tmpdir(), 'baton-config-'));
  const file = join(directory, 'msc.json');
  writeFileSync(file, JSON.stringify(config));
  const child = new Child(BATON, [...args, '--config', file, '--http', '127.0.0.1:0'], {
    env: { BATON_LOG: 'info', ...env },
  });
  const stop = async (): Promise<void> => {
    await child.stop();
    rmSync(directory, { recursive: true, force: true });
  };
  try {
    const line = await child.until('it to start', () => /^.*"msg":"started".*$/m.exec(child.output)?.[0]);
    const { http, grpc } = JSON.parse(line) as { http: string; grpc?: string };
    await child.until('it to be ready', async () => (await fetch(`http://${http}/readyz`)).ok);
    const metric = async (start: string): Promise<number> => {
      const lines = (await (await fetch(`http://${http}/metrics`)).text())
        .split('\n')
        .filter((each) => each.startsWith(start));
      return lines.reduce((sum, each) => sum + Number(each.slice(each.lastIndexOf(' '))), 0);
    };
    return { child, http, grpc, metric, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
