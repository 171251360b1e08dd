import { localAddress, remoteAddress } from '../addresses.ts';
import { pointCode } from '../identities.ts';
import { integer, list, name, oneOf, refuse, section } from '../values.ts';

export const link = section({
  name: name.describe('Names the link in logs, metrics and `--links`.'),
  protocol: oneOf('m3ua', 'ipa').prefault('m3ua').describe('`ipa` is SCCPlite.'),
  transport: oneOf('sctp', 'tcp').optional().describe('By default `sctp` for M3UA. IPA always runs over `tcp`.'),
  listen: list(localAddress).prefault([]).describe('Where to wait for the peer. Several addresses for multi-homing.'),
  connect: list(remoteAddress).prefault([]).describe("The peer's addresses, in place of `listen`."),
  routingContext: integer(0, 0xffffffff).optional().describe('The M3UA routing context, if the peer uses one.'),
  reaches: list(pointCode).prefault([]).describe('The point codes that lie behind this link.'),
}).transform((entry, context) => {
  const transport = entry.transport ?? (entry.protocol === 'ipa' ? 'tcp' : 'sctp');
  if (entry.protocol === 'ipa' && transport === 'sctp') refuse(context, ['transport'], 'expected tcp on an ipa link');
  if (entry.listen.length + entry.connect.length === 0) refuse(context, [], 'expected either listen or connect');
  if (entry.listen.length > 0 && entry.connect.length > 0) {
    refuse(context, ['connect'], 'expected either listen or connect, not both');
  }
  return { ...entry, transport };
});
