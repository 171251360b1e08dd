/** The layers that a message can start with. */
export const LAYERS = ['m3ua', 'sccp', 'tcap', 'bssap', 'ranap', 'isup'] as const;
export type Layer = (typeof LAYERS)[number];

export type Tree = Record<string, unknown>;

export const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !Buffer.isBuffer(value);
