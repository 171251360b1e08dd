// The console's page, and the JSON that it reads.
import { readFile } from 'node:fs/promises';
import type { Inspector } from '../inspection/inspector.ts';
import { withFields } from '../inspection/json.ts';

/** The build puts the page beside the bundle's chunks. */
const BUILT = new URL(import.meta.url.endsWith('.ts') ? '../../../../dist/console/' : '../console/', import.meta.url);

const ASSETS = new Map([
  ['/', ['index.html', 'text/html; charset=utf-8']],
  ['/console.js', ['console.js', 'text/javascript; charset=utf-8']],
  ['/console.css', ['console.css', 'text/css; charset=utf-8']],
  ['/icon.svg', ['icon.svg', 'image/svg+xml']],
] as [string, [string, string]][]);

export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
  ...['base-uri', 'form-action', 'frame-ancestors', 'trusted-types'].map((name) => `${name} 'none'`),
  "require-trusted-types-for 'script'",
].join('; ');

export async function asset(path: string): Promise<{ body: Buffer; type: string } | undefined> {
  const found = ASSETS.get(path);
  return found && { body: await readFile(new URL(found[0], BUILT)), type: found[1] };
}

/** The answer to a route below `/api/`, if there is such a route. */
export async function lookUp(
  inspector: Inspector,
  route: string,
  search: URLSearchParams,
): Promise<object | undefined> {
  const text = (name: string): string => search.get(name) ?? '';
  if (!/^\d*$/.test(text('pageSize'))) throw new RangeError('pageSize is a whole number');
  const list = { query: text('query'), pageSize: Number(text('pageSize')), pageToken: text('pageToken') };
  if (route === 'status') return inspector.getStatus();
  if (route === 'calls') return inspector.listCalls(list);
  if (route === 'handovers')
    return inspector.listHandovers({ ...list, outcome: text('outcome'), neighbour: text('neighbour') });
  const [, kind, digits] = /^(calls|handovers)\/(\d{1,16})$/.exec(route) ?? [];
  const id = Number(digits);
  if (!kind) return undefined;
  return withFields(await (kind === 'calls' ? inspector.getCall({ id }) : inspector.getHandover({ id })));
}
