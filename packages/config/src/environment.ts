export type Environment = Readonly<Record<string, string | undefined>>;

// Braces are YAML's own inside [ ] and { }, so those of a reference pass the parser as private-use characters.
const OPEN = '\uE000';
const CLOSE = '\uE001';

/** Lets `{ ki: ${KI} }` be written without quotes. Keeps every offset. */
export function shieldReferences(text: string): string {
  return text.replace(/\$\{([A-Za-z_]\w*(?::-[^{}\n]*)?)\}/g, `$$${OPEN}$1${CLOSE}`);
}

export function hasReference(text: string): boolean {
  return text.includes(`$${OPEN}`);
}

/** Expands one shielded scalar. What a variable holds is never read as YAML, or expanded again. */
export function expand(text: string, env: Environment, report: (message: string) => void): string {
  const reference = /(\$?)\$(?:\uE000(\w+)(?::-([^\uE001]*))?\uE001|\{)/g;
  return text.replace(reference, (whole, escaped: string, name?: string, fallback?: string) => {
    if (escaped) return whole.slice(1).replace(OPEN, '{').replace(CLOSE, '}');
    const value = name !== undefined && Object.hasOwn(env, name) ? env[name] : undefined;
    if (name === undefined) report('expected ${NAME} or ${NAME:-default}; write $${ for a plain ${');
    else if (!value && fallback === undefined) {
      report(
        `the environment variable ${name} is ${value === '' ? 'empty' : 'not set'}; expected a value, or \${${name}:-default}`,
      );
    }
    return value || (fallback ?? '');
  });
}
