import type { TimerTable } from './table.ts';

export const m3uaTimers = {} satisfies TimerTable;
