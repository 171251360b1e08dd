import type { TimerTable } from './table.ts';

export const mapTimers = {} satisfies TimerTable;
