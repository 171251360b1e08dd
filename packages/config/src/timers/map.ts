import type { TimerTable } from './table.ts';

/** 29.002 §17.1.2 gives each class of operation timer a range. */
export const mapTimers = {
  mapShort: ['10s', 'Timer class s (3 to 10 s): bounds performHandover, and how long a repeated invoke is recognised.'],
  mapMedium: ['15s', 'Timer class m (15 to 30 s): bounds the other requests for a handover or a handover number.'],
  mapLong: ['38h', 'Timer class l (28 to 38 h): bounds sendEndSignal, and so a dialogue, at both ends.'],
  mapVersionMemory: ['10m', 'A neighbour that needed a lower MAP version is offered that version for this long.'],
} satisfies TimerTable;
