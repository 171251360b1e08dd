/** Timers by name. All groups share one set of names, in which case does not count. */
export type TimerTable = Record<string, readonly [defaultValue: string, description: string]>;
