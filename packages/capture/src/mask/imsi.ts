/** The MCC and as much of the MNC as every network has. */
const SHOWN_DIGITS = 5;

export const maskImsi = (imsi: string, filler = '*'): string => imsi.slice(0, SHOWN_DIGITS).padEnd(imsi.length, filler);

const tbcd = (digits: string): Buffer =>
  Buffer.from(
    digits.replace(/(.)(.?)/g, (_, low, high) => (high || 'f') + low),
    'hex',
  );

/** Zeroes an IMSI's own digits wherever it stands: as TBCD, or after a Mobile Identity's first octet (24.008 §10.5.1.4). */
export function overwriteImsi(bytes: Buffer, imsi: string): void {
  if (imsi.length <= SHOWN_DIGITS) return;
  for (const skipped of [0, 1]) {
    const pattern = tbcd(imsi.slice(skipped));
    const blank = tbcd(maskImsi(imsi, '0').slice(skipped));
    if (pattern.length === 0) continue;
    for (let at = bytes.indexOf(pattern); at >= 0; at = bytes.indexOf(pattern, at + 1)) blank.copy(bytes, at);
  }
}
