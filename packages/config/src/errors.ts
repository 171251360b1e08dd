/** The way from the top of the file to a value. */
export type Path = readonly PropertyKey[];

/** A problem that has not been located in a file yet. */
export interface Finding {
  path: Path;
  message: string;
  /** What it collides with. */
  other?: Path;
}

export interface ConfigProblem {
  line?: number;
  /** Such as `links[0].listen`; empty for the file as a whole. */
  key: string;
  message: string;
}

const MOST_SHOWN = 100;

export function formatPath(path: Path): string {
  return path
    .map((step, i) => (typeof step === 'number' ? `[${step}]` : `${i > 0 ? '.' : ''}${String(step)}`))
    .join('');
}

/** Everything that is wrong with a configuration. The message has a line `FILE:LINE: KEY: …` for each problem. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  readonly file: string;
  readonly problems: ConfigProblem[];

  constructor(file: string, problems: ConfigProblem[]) {
    const lines = problems
      .slice(0, MOST_SHOWN)
      .map(({ line, key, message }) => `${file}${line ? `:${line}` : ''}: ${key && `${key}: `}${message}`);
    if (problems.length > MOST_SHOWN) lines.push(`${file}: and ${problems.length - MOST_SHOWN} more problems`);
    super(lines.join('\n'));
    this.file = file;
    this.problems = problems;
  }
}
