import { getSystemErrorMap } from 'node:util';

/** The command was called wrongly: exit code 2. */
export class UsageError extends Error {}

/** Such as `no such file or directory`. */
export const systemReason = ({ errno = 0, message }: NodeJS.ErrnoException): string =>
  getSystemErrorMap().get(errno)?.[1] ?? message;
