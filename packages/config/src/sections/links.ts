import { localAddress, remoteAddress } from '../addresses.ts';
import { pointCode } from '../identities.ts';
import { flag, integer, list, name, oneOf, refuse, section } from '../values.ts';

export const link = section({
  name: name.describe('Names the link in logs, metrics and `--links`.'),
  protocol: oneOf('m3ua', 'ipa').prefault('m3ua').describe('`ipa` is SCCPlite.'),
  transport: oneOf('sctp', 'tcp').optional().describe('By default `sctp` for M3UA. IPA always runs over `tcp`.'),
  listen: list(localAddress).prefault([]).describe('Where to wait for the peer. Several addresses for multi-homing.'),
  connect: list(remoteAddress).prefault([]).describe("The peer's addresses, in place of `listen`."),
  bind: list(localAddress)
    .prefault([])
    .describe('Where to connect from, for a peer that knows this end by its address.'),
  role: oneOf('asp', 'sgp', 'ipsp')
    .optional()
    .describe(
      'An `asp` sends ASP Up and ASP Active, an `sgp` waits for them, an `ipsp` does both. By default `asp` if the link connects, else `sgp`.',
    ),
  routingContext: integer(0, 0xffffffff).optional().describe('The M3UA routing context, if the peer uses one.'),
  networkAppearance: integer(0, 0xffffffff).optional().describe('The M3UA network appearance, if the peer uses one.'),
  trafficMode: oneOf('loadshare', 'override')
    .optional()
    .describe('Asked for by an ASP, and required of the peer by an SGP.'),
  aspIdentifier: integer(0, 0xffffffff).optional().describe('Sent in ASP Up, if the peer requires one.'),
  register: flag.prefault(false).describe("Register this MSC's point code as a routing key before activating."),
  audit: flag.prefault(false).describe('Use no destination until the peer has answered DAUD with DAVA.'),
  heartbeat: flag
    .prefault(true)
    .describe('Send BEAT or PING on a silent association, and close one that does not answer.'),
  unitName: name.optional().describe("What an IPA client calls itself. By default, the link's name."),
  reaches: list(pointCode).prefault([]).describe('The point codes that lie behind this link.'),
  defaultRoute: flag
    .prefault(false)
    .describe('It also reaches whatever no link names, as a link without `reaches` does.'),
  priority: integer(0, 255)
    .prefault(0)
    .describe('The lowest available number carries the traffic. Equal ones share it.'),
}).transform((entry, context) => {
  const transport = entry.transport ?? (entry.protocol === 'ipa' ? 'tcp' : 'sctp');
  if (entry.protocol === 'ipa' && transport === 'sctp') refuse(context, ['transport'], 'expected tcp on an ipa link');
  if (entry.listen.length + entry.connect.length === 0) refuse(context, [], 'expected either listen or connect');
  if (entry.listen.length > 0 && entry.connect.length > 0) {
    refuse(context, ['connect'], 'expected either listen or connect, not both');
  }
  if (entry.bind.length > 0 && entry.listen.length > 0)
    refuse(context, ['bind'], 'expected no bind, since the link listens');
  for (const key of transport === 'sctp' ? (['listen', 'connect', 'bind'] as const) : []) {
    if (entry[key].some(({ port }) => port !== entry[key][0]!.port))
      refuse(context, [key], 'expected one port for all the addresses of an SCTP link');
  }
  const role = entry.role ?? (entry.listen.length > 0 ? 'sgp' : 'asp');
  for (const key of ['register', 'audit'] as const) {
    if (entry[key] && entry.protocol === 'ipa') refuse(context, [key], `expected no ${key} on an ipa link`);
  }
  return { ...entry, transport, role };
});
