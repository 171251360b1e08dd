import { remoteAddress } from '../addresses.ts';
import { addToDigits, e164, imsi } from '../identities.ts';
import { flag, integer, key128, list, matching, oneOf, refuse, section } from '../values.ts';

const group = integer(0, 32767);

const closedUserGroups = section({
  groups: list(group, 1).describe(
    'The groups that the subscriber is in. A number is both CUG index and interlock code.',
  ),
  preferential: group.optional().describe('The group for a call that names none.'),
  outgoingAccess: flag.prefault(false).describe('May call those outside the groups.'),
  incomingAccess: flag.prefault(false).describe('May be called from outside the groups.'),
});

const imeis = list(matching('an IMEI, or its first digits', /^\d{1,15}$/));

export const subscriber = section({
  imsi: imsi.describe("The subscriber's identity."),
  msisdn: e164.optional().describe('The number under which the subscriber is called.'),
  ki: key128.optional().describe('The Milenage key K. Without it there is no authentication or ciphering.'),
  opc: key128.optional().describe('The Milenage OPc. All zeros if only `ki` is given.'),
  telephony: flag.optional().describe('False if the subscriber may only register and make emergency calls.'),
  barring: list(oneOf('outgoing', 'incoming', 'operator'))
    .optional()
    .describe("Barred calls. `operator` is the operator's barring of outgoing calls."),
  roaming: oneOf('plmnNotAllowed', 'nationalRoamingNotAllowed', 'operatorBarred')
    .optional()
    .describe('Refuses the subscriber everywhere, for this reason.'),
  barredLacs: list(integer(0, 0xffff)).optional().describe('The location areas in which the subscriber is refused.'),
  cug: closedUserGroups.optional().describe('Closed user groups.'),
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
  subscribers: list(subscriber)
    .prefault([])
    .describe('Those who are served. Anyone else is refused, unless `hlr` knows them.'),
  hlr: remoteAddress.optional().describe('The GSUP address of an OsmoHLR, which is asked about all other IMSIs.'),
  emergencyNumber: e164.optional().describe('The subscriber who takes emergency calls. By default, `testNumber`.'),
  anonymousEmergencyCalls: flag
    .prefault(true)
    .describe('Takes emergency calls from unknown subscribers and from mobiles without a card.'),
  barredImeis: imeis.prefault([]).describe('Equipment that is refused: whole IMEIs, or their first digits.'),
  allowedImeis: imeis.prefault([]).describe('If any are listed, all other equipment is refused.'),
});
