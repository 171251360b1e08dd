import { addToDigits, e164, imsi } from '../identities.ts';
import { integer, key128, list, refuse, section } from '../values.ts';

export const subscriber = section({
  imsi: imsi.describe("The subscriber's identity."),
  msisdn: e164.optional().describe('The number under which the subscriber is called.'),
  ki: key128.optional().describe('The Milenage key K. Without it there is no authentication or ciphering.'),
  opc: key128.optional().describe('The Milenage OPc. All zeros if only `ki` is given.'),
  count: integer(1, 100_000_000)
    .prefault(1)
    .describe('Stands for this many consecutive IMSIs and MSISDNs, for load tests.'),
}).transform((entry, context) => {
  if (entry.opc && !entry.ki) refuse(context, ['ki'], 'expected 32 hexadecimal digits, since opc is given');
  if (entry.ki) entry.opc ??= '0'.repeat(32);
  const overflows = (first?: string): boolean => !!first && addToDigits(first, entry.count - 1).length > first.length;
  if (overflows(entry.imsi) || overflows(entry.msisdn)) {
    refuse(context, ['count'], 'expected a count that does not make the last IMSI or MSISDN longer than the first');
  }
  return entry;
});

export const anchor = section({
  testNumber: e164.optional().describe('A call to this number is answered at once.'),
  subscribers: list(subscriber).prefault([]).describe('Those who are served. Anyone else is refused.'),
});
