// The only part of this package that does I/O.
import { closeSync, openSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import type { Environment } from './environment.ts';
import { ConfigError } from './errors.ts';
import { parseConfig } from './parse.ts';
import type { Config } from './schema.ts';
import { MOST_BYTES } from './text.ts';

/** Stops just past the limit, since a pipe or a device has no size to ask for. */
function readBounded(path: string): Buffer {
  const buffer = Buffer.allocUnsafe(MOST_BYTES + 1);
  const descriptor = openSync(path, 'r');
  try {
    let length = 0;
    for (let read = -1; read !== 0; length += read)
      read = readSync(descriptor, buffer, length, buffer.length - length, null);
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

export function loadConfig(path: string, env: Environment = process.env): Config {
  let bytes: Buffer;
  try {
    bytes = readBounded(path);
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new ConfigError(path, [
      { key: '', message: `cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? message}` },
    ]);
  }
  return parseConfig(bytes, { file: path, env });
}
