import { once } from 'node:events';

/** Writes a line of the result, and waits if the reader is slower. */
export async function print(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
}

export function complain(text: string): void {
  process.stderr.write(`baton: ${text}\n`);
}
