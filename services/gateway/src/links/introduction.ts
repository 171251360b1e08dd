// Nothing in M3UA's handshake says which signalling point an ASP is, and a link may serve several peers. So baton's
// ASP Up has the INFO String "pc=0.1.1", with commas between several. Other stacks ignore it.
import { formatPointCode, parsePointCode } from '@baton/protocols/ss7';

const PREFIX = 'pc=';
/** As many as always fit the string's 255 octets. */
const MAX_POINT_CODES = 31;

export function introduction(pointCodes: readonly number[]): string | undefined {
  return pointCodes.length > MAX_POINT_CODES ? undefined : PREFIX + pointCodes.map(formatPointCode).join(',');
}

export function introduced(infoString: string | undefined): number[] {
  if (!infoString?.startsWith(PREFIX)) return [];
  return infoString
    .slice(PREFIX.length)
    .split(',', MAX_POINT_CODES)
    .flatMap((text) => parsePointCode(text) ?? []);
}
