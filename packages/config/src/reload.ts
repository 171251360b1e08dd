import { formatPath, type Path } from './errors.ts';
import type { Config } from './schema.ts';

/** The keys that take effect without a restart, with all that is below them. `[]` stands for any entry of a list. */
export const RELOADABLE: ReadonlySet<string> = new Set([
  'neighbours',
  'ran[].cells',
  'ran[].rnc',
  'links[].reaches',
  'links[].defaultRoute',
  'links[].priority',
  'signalling',
  'handoverNumbers',
  'timers',
  'handover',
  'causes',
  'anchor.subscribers',
  'anchor.testNumber',
  'anchor.emergencyNumber',
  'anchor.anonymousEmergencyCalls',
  'anchor.barredImeis',
  'anchor.allowedImeis',
]);

function changes(before: unknown, after: unknown, path: Path): string[] {
  const key = formatPath(path);
  if (before === after || RELOADABLE.has(key.replace(/\[\d+\]/g, '[]'))) return [];
  if (typeof before !== 'object' || typeof after !== 'object' || !before || !after) return [key];
  if (Array.isArray(before) && Array.isArray(after)) {
    if (before.length !== after.length) return [key];
    return before.flatMap((item, i) => changes(item, after[i], [...path, i]));
  }
  return Object.keys({ ...before, ...after }).flatMap((step) =>
    changes(Reflect.get(before, step), Reflect.get(after, step), [...path, step]),
  );
}

/** The keys that differ and cannot be reloaded, such as `links[0].transport`. Empty if `next` can replace `running`. */
export function restartNeeded(running: Config, next: Config): string[] {
  return changes(running, next, []);
}
