// What the long-running commands show.

const EVERY_MS = process.stderr.isTTY ? 200 : 5000;
let shownAt = performance.now();

/** One line that is written over on a terminal, and now and then a new one elsewhere. No text wipes it. */
export function progress(text?: string): void {
  const { stderr } = process;
  if (text !== undefined && performance.now() - shownAt < EVERY_MS) return;
  shownAt = performance.now();
  if (stderr.isTTY) stderr.write(`\r\x1b[K${text ?? ''}`);
  else if (text !== undefined) stderr.write(`${text}\n`);
}

/** A title with the total, then each count. */
export function counts(title: string, tally: Readonly<Record<string, number>>): string {
  const total = Object.values(tally).reduce((sum, count) => sum + count, 0);
  const lines = Object.entries(tally).map(([name, count]) => `${String(count).padStart(9)}  ${name}`);
  return [`${title}: ${total}`, ...lines].join('\n');
}
