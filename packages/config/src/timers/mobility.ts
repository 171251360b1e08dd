import type { TimerTable } from './table.ts';

export const mobilityTimers = {} satisfies TimerTable;
