// Renders the charts, for `make chart` and for the tests.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseAllDocuments } from 'yaml';

export interface Manifest {
  readonly apiVersion: string;
  readonly kind: string;
  readonly metadata: { readonly name: string };
}

export const helm = (args: readonly string[], input?: string): string =>
  execFileSync('scripts/helm', args, { encoding: 'utf8', input, stdio: 'pipe' });

/** `values` are laid over those that `args` name. */
export function render(chart: string, args: readonly string[] = [], values: object = {}): Manifest[] {
  const text = helm(['template', 'msc', chart, ...args, '--values=-'], JSON.stringify(values));
  // Kubernetes reads YAML 1.1, in which `on` is true and 010 is 8.
  return parseAllDocuments(text, { version: '1.1' }).flatMap((document) => {
    if (document.errors.length > 0) throw document.errors[0]!;
    return (document.toJS() as Manifest | null) ?? [];
  });
}

/** Lends a copy of the example with its dependency in place, so that the checkout stays clean. */
export function withExample<T>(use: (chart: string) => T): T {
  const copy = mkdtempSync(join(tmpdir(), 'baton-charts-'));
  try {
    cpSync('charts', copy, { recursive: true });
    helm(['dependency', 'update', '--skip-refresh', join(copy, 'two-mscs')]);
    return use(join(copy, 'two-mscs'));
  } finally {
    rmSync(copy, { recursive: true });
  }
}
