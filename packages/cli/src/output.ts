import { once } from 'node:events';
import { hexReplacer } from '@baton/octets';

/** Writes a line of the result, and waits if the reader is slower. */
export async function print(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
}

export function complain(text: string): void {
  process.stderr.write(`baton: ${text}\n`);
}

export const printJson = (value: unknown): Promise<void> => print(JSON.stringify(value, hexReplacer));

/** Text may have come from a wire, and must not steer a terminal. */
export const printable = (text: string): string => text.replace(/\p{C}/gu, '?');

export type Cell = string | number | undefined;

export function table(heads: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const lines = [heads, ...rows].map((row) => row.map((cell) => printable(String(cell ?? '-'))));
  const widths = heads.map((_, column) => lines.reduce((most, line) => Math.max(most, line[column]!.length), 0));
  return lines
    .map((line) =>
      line
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export const timeOf = (at: number): string => new Date(at).toISOString();

/** Beside the arrow at which a handover failed. */
export const FAILING_MARK = '✕ failed here';
