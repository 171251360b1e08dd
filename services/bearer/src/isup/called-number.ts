import type { Config } from '@baton/config';
import { INTERNATIONAL } from './wire.ts';

const END_OF_PULSING = 'f';
const LONGEST_COUNTRY_CODE = 3;

/**
 * The handover number that the called digits mean, in international form; undefined while more digits may make one
 * (Q.764 §2.1.2). A transit exchange may have taken the country code off, or put a prefix of zeros on. Digits that
 * fit no range come back as they are, since a reload may have dropped the range of a number that is still lent.
 */
export function calledNumber(config: Config, natureOfAddress: number, signals: string): string | undefined {
  const ended = signals.endsWith(END_OF_PULSING);
  const digits = ended ? signals.slice(0, -1) : signals;
  const international = natureOfAddress === INTERNATIONAL;
  let incomplete = false;
  for (const form of international ? [digits] : [digits, digits.replace(/^0/, ''), digits.replace(/^00/, '')]) {
    for (const { first, last } of config.handoverNumbers) {
      for (let missing = 0; missing <= (international ? 0 : LONGEST_COUNTRY_CODE); missing++) {
        const number = first.slice(0, missing) + form;
        const { length } = number;
        if (length > first.length || number < first.slice(0, length) || number > last.slice(0, length)) continue;
        if (length === first.length) return number;
        incomplete = true;
      }
    }
  }
  return incomplete && !ended ? undefined : digits;
}
