import type { TimerTable } from './table.ts';

export const bearerTimers = {} satisfies TimerTable;
