import type { z } from 'zod';
import { crossCheck } from './cross-checks.ts';
import { ConfigError, type ConfigProblem, type Finding, formatPath, type Path } from './errors.ts';
import { type Config, schema, type Sections } from './schema.ts';
import { isNearSecret, isQuotable } from './secrets.ts';
import { fold } from './suggest.ts';
import { isMapping } from './values.ts';

/** A configuration that has been read but not checked. */
export interface Source {
  file: string;
  value: unknown;
  /** Values that could not be read. Nothing more is said about them. */
  findings: Finding[];
  lineOf(path: Path): number | undefined;
  isFromEnvironment(path: Path): boolean;
}

/** Follows `path` as far as it was typed. A scalar in place of a list or mapping stands for all that is below it. */
function typedAt(value: unknown, path: Path): unknown {
  for (const step of path) {
    if (Array.isArray(value)) value = typeof step === 'number' ? value[step] : value;
    else if (isMapping(value) && typeof step === 'string') {
      const key =
        step in value ? step : Object.keys(value).find((each) => path[0] === 'timers' && fold(each) === fold(step));
      value = key === undefined ? undefined : value[key];
    }
  }
  return value;
}

function explain(issue: z.core.$ZodIssue, source: Source): Finding[] {
  const { path, message } = issue;
  if (issue.code === 'unrecognized_keys') {
    const messages = message.split('\n');
    return issue.keys.map((key, i) => ({ path: [...path, key], message: messages[i]! }));
  }
  const typed = typedAt(source.value, path);
  if (typed === undefined) return [{ path, message: path.length > 0 ? `missing; ${message}` : message }];
  const quotable =
    typeof typed !== 'object' &&
    path.length > 0 &&
    isQuotable(String(typed as string)) &&
    !isNearSecret(path) &&
    !source.isFromEnvironment(path);
  return [{ path, message: quotable ? `${message}; found ${JSON.stringify(typed)}` : message }];
}

/** `{ ki:00ff… }` and `{ password: one,two }` both make a key, without a value, out of a secret. */
function printablePath({ path, message }: Finding, source: Source): Path {
  const last = path.at(-1);
  if (typeof last !== 'string') return path;
  const suspect = message.startsWith('unknown key') && isNearSecret(path) && typedAt(source.value, path) === undefined;
  if (!suspect && isQuotable(last) && !/[:=\s]/.test(last)) return path;
  return [...path.slice(0, -1), `${/^[a-z]{1,20}(?=[:=\s])/i.exec(last)?.[0] ?? ''}…`];
}

function locate(finding: Finding, source: Source): ConfigProblem {
  const { path, other } = finding;
  const otherLine = other && source.lineOf(other);
  const where = other ? ` (${formatPath(other)}${otherLine ? `, line ${otherLine}` : ''})` : '';
  return {
    line: source.lineOf(path),
    key: formatPath(printablePath(finding, source)),
    message: finding.message + where,
  };
}

/** The sections that are right in themselves, so that a fault in one does not hide the overlaps in the others. */
function soundSections(value: unknown): Partial<Sections> {
  if (!isMapping(value)) return {};
  return Object.fromEntries(Object.entries(schema.shape).map(([key, part]) => [key, part.safeParse(value[key]).data]));
}

function dropUndefined(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) Reflect.deleteProperty(value, key);
    else dropUndefined(item);
  }
}

export function validate(source: Source): Config {
  const result = schema.safeParse(source.value);
  const unread = new Set(source.findings.map(({ path }) => source.lineOf(path)));
  const findings = [
    ...source.findings,
    ...(result.error?.issues ?? [])
      .flatMap((issue) => explain(issue, source))
      .filter(({ path }) => !unread.has(source.lineOf(path)) || !source.isFromEnvironment(path)),
    ...crossCheck(result.data ?? soundSections(source.value)),
  ];
  if (!result.success || findings.length > 0) {
    const problems = findings.map((finding) => locate(finding, source));
    throw new ConfigError(
      source.file,
      problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    );
  }
  const { redis, ...sections } = result.data;
  const config = { ...sections, redis: redis && { ...redis, prefix: redis.prefix ?? `baton:${sections.msc.name}` } };
  dropUndefined(config);
  return config;
}

/** Checks and normalises an object that is shaped like the file. `${NAME}` is not expanded. */
export function defineConfig(value: unknown): Config {
  return validate({
    file: 'configuration',
    value,
    findings: [],
    lineOf: () => undefined,
    isFromEnvironment: () => false,
  });
}
