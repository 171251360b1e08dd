import type { TimerTable } from './table.ts';

export const sccpTimers = {} satisfies TimerTable;
