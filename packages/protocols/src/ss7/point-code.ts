/** ITU point codes have 14 bits (Q.704 §2.2). */
export const MAX_POINT_CODE = 0x3fff;

/** Reads `0.23.1` (3-8-3, Q.708) or a decimal number. Gives undefined for anything else. */
export function parsePointCode(text: string): number | undefined {
  if (/^\d{1,5}$/.test(text)) return Number(text) <= MAX_POINT_CODE ? Number(text) : undefined;
  const parts = /^([0-7])\.(\d{1,3})\.([0-7])$/.exec(text);
  if (!parts || Number(parts[2]) > 0xff) return undefined;
  return (Number(parts[1]) << 11) | (Number(parts[2]) << 3) | Number(parts[3]);
}

/** Writes 3-8-3, or decimal for a value that is no ITU point code. */
export function formatPointCode(pointCode: number): string {
  if (pointCode > MAX_POINT_CODE) return String(pointCode);
  return `${pointCode >> 11}.${(pointCode >> 3) & 0xff}.${pointCode & 7}`;
}
