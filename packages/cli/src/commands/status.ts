import { type ClientFlags, withClient } from '../client.ts';
import { print, printJson, table } from '../output.ts';

export const status = (flags: ClientFlags): Promise<void> =>
  withClient(flags, async (client) => {
    const result = await client.ask('getStatus', {});
    if (flags.json) return printJson(result);
    const { name, number, pointCode, replicas, lanes, links, peers, circuitGroups, numbersLent, numbersFree } = result;
    const sections = [
      `${name}: number ${number}, point code ${pointCode}; handover numbers: ${numbersLent} lent, ${numbersFree} free`,
      table(
        ['LINK', 'STATE', 'PROTOCOL', 'ADDRESS', 'PROBLEM'],
        links.map((link) => [
          link.name,
          link.state,
          `${link.protocol}/${link.transport}`,
          `${link.mode} ${link.addresses.join(',')}`,
          link.problem,
        ]),
      ),
      peers.length > 0 &&
        table(
          ['PEER', 'KIND', 'POINT CODE', 'REACHABLE', 'COMPLETED', 'FAILED'],
          peers.map((peer) => [
            peer.name,
            peer.kind,
            peer.pointCode,
            peer.reachable ? 'yes' : 'no',
            ...(peer.kind === 'msc' ? [peer.completed, peer.failed] : [undefined, undefined]),
          ]),
        ),
      circuitGroups.length > 0 &&
        table(
          ['CIRCUITS TO', 'IDLE', 'BUSY', 'BLOCKED'],
          circuitGroups.map(({ peer, idle, busy, blocked }) => [peer, idle, busy, blocked]),
        ),
      table(
        ['REPLICA', `LANES OF ${lanes}`],
        replicas.map(({ id, lanes: owned }) => [
          id,
          Object.entries(owned)
            .map((entry) => entry.join(' '))
            .join(', ') || undefined,
        ]),
      ),
    ];
    return print(sections.filter(Boolean).join('\n\n'));
  });
