import { unwatchFile, watchFile } from 'node:fs';
import { type Config, ConfigError, loadConfig, restartNeeded } from '@baton/config';
import { counter } from '@baton/runtime';
import type { Replica } from '@baton/runtime/host';

const reloads = counter('baton_config_reloads_total', 'Reloads of the configuration.', ['outcome']);

/** Polled, because Kubernetes and most editors replace a file rather than write to it. */
const POLL_MS = 1000;

/** Why the file cannot take the running configuration's place, if it cannot. */
function tryReload(file: string, replica: Replica<Config>): string | undefined {
  try {
    const config = loadConfig(file, process.env);
    const fixed = restartNeeded(replica.config, config);
    if (fixed.length > 0) return `${fixed.join(', ')} cannot change without a restart`;
    replica.reload(config);
    return undefined;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return error.message;
  }
}

/** Reloads on SIGHUP and when the file changes. Returns the function that stops it. */
export function watchConfig(file: string, replica: Replica<Config>): () => void {
  const reload = (): void => {
    const cause = tryReload(file, replica);
    replica.count(reloads, cause ? 'refused' : 'applied');
    if (cause) replica.log('error', 'kept the old configuration', { cause });
    else replica.log('info', 'reloaded the configuration', { file });
  };
  for (const outcome of ['applied', 'refused']) replica.declare(reloads, outcome);
  process.on('SIGHUP', reload);
  watchFile(file, { interval: POLL_MS }, reload);
  return () => {
    process.off('SIGHUP', reload);
    unwatchFile(file, reload);
  };
}
