import { CommanderError } from 'commander';
import { UsageError } from './errors.ts';
import { complain } from './output.ts';
import { program } from './program.ts';

/** 1 failed; 2 wrong call or wrong configuration. The errors are told by name, so that no command loads another's code. */
function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  complain(process.env.BATON_LOG === 'debug' && stack ? stack : message);
  return error instanceof UsageError || name === 'ConfigError' || name === 'SetupError' ? 2 : 1;
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : exitCodeOf(error)),
);

try {
  await program().parseAsync();
} catch (error) {
  process.exitCode = exitCodeOf(error);
}
