import type { Path } from './errors.ts';
import type { Config } from './schema.ts';

const SECRET_KEY = /^(ki|opc?)$|(password|token|secret)$/i;
const MASK = '***';

/** The configuration as plain JSON, safe to print. URLs lost their credentials when they were read. */
export function maskConfig(config: Config): Record<string, unknown> {
  const json = JSON.stringify(config, (key, value: unknown) => (SECRET_KEY.test(key) ? MASK : value));
  return JSON.parse(json) as Record<string, unknown>;
}

/** In these places a slip of the pen can put a secret under any key, or make a key of it. */
export function isNearSecret(path: Path): boolean {
  return path.some(
    (step) => /^(redis|nats|tls|tokens|subscribers)$/.test(String(step)) || SECRET_KEY.test(String(step)),
  );
}

/** Whether an error may repeat this text: it is short, printable, and looks like neither a key nor a login. */
export function isQuotable(text: string): boolean {
  return text.length <= 48 && !/[\p{C}@]|[0-9a-f]{20}/iu.test(text);
}
