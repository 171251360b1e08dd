// 29.002 §17.3.2.12.
export type MapVersion = 1 | 2 | 3;

/** The names of handoverControlContext. That of version 1 never opens a dialogue: it is only offered in a refusal. */
export const HANDOVER_CONTEXTS = { 1: '0.4.0.0.1.0.11.1', 2: '0.4.0.0.1.0.11.2', 3: '0.4.0.0.1.0.11.3' } as const;

const ANY_VERSION = /^0\.4\.0\.0\.1\.0\.11\.(\d+)$/;

/** The version that a context's name asks for, which may be unknown here; undefined if it is not handover's. */
export function handoverContextVersion(applicationContextName: string): number | undefined {
  if (applicationContextName === HANDOVER_CONTEXTS[3]) return 3;
  const match = ANY_VERSION.exec(applicationContextName);
  return match ? Number(match[1]) : undefined;
}

export function isMapVersion(version: unknown): version is MapVersion {
  return version === 1 || version === 2 || version === 3;
}
