// The MSC as a whole, and its links.
import { listCircuitGroups } from '@baton/bearer';
import { formatAddress, formatPointCode } from '@baton/config';
import { type Edge, pointCodeRoute, signalling, titleRoute } from '@baton/contracts';
import { LinkStatus, type MscStatus, type PeerStatus } from '@baton/contracts/grpc';
import type { LinkStatus as AnnouncedLink } from '@baton/gateway';
import { LANES, type ReplicaInfo } from '@baton/runtime';
import { countNumbers } from '@baton/vlr';
import { recallHistory } from './history.ts';

export function linksOf({ config }: Edge, replicas: readonly ReplicaInfo[]): LinkStatus[] {
  const served = replicas.flatMap(({ id, announced }) =>
    ((announced.links ?? []) as AnnouncedLink[]).map((link) => ({ ...link, replica: id })),
  );
  return config.links.flatMap(({ name, protocol, transport, listen, connect }) => {
    const found = served.filter((link) => link.name === name);
    if (found.length > 0) return found;
    const mode = listen.length > 0 ? 'listen' : 'connect';
    const addresses = [...listen, ...connect].map(formatAddress);
    return LinkStatus.create({
      name,
      protocol,
      transport,
      mode,
      addresses,
      state: 'down',
      problem: 'no gateway serves it',
    });
  });
}

export async function statusOf(edge: Edge): Promise<MscStatus> {
  const { msc, ran, neighbours } = edge.config;
  const [replicas, groups, numbers, { recent }] = await Promise.all([
    edge.replicas(),
    listCircuitGroups(edge),
    countNumbers(edge),
    recallHistory(edge),
  ]);
  const peer = (name: string, kind: string, pointCode: number, route: string): PeerStatus => {
    const count = (outcome: string): number =>
      recent.filter((each) => each.neighbour === name && each.outcome === outcome && each.kind !== 'performed').length;
    const reachable = edge.isServed(signalling, route);
    return {
      name,
      kind,
      pointCode: formatPointCode(pointCode),
      reachable,
      completed: count('completed'),
      failed: count('failed'),
    };
  };
  return {
    name: msc.name,
    number: msc.number,
    pointCode: formatPointCode(msc.pointCode),
    replicas: replicas.map(({ id, lanes }) => ({ id, lanes: { ...lanes } })),
    lanes: LANES,
    links: linksOf(edge, replicas),
    peers: [
      ...ran.map(({ name, type, pointCode }) => peer(name, type, pointCode, pointCodeRoute(pointCode))),
      ...neighbours.map(({ name, number, pointCode }) => peer(name, 'msc', pointCode, titleRoute(number))),
    ],
    circuitGroups: groups.map(({ peer, idle, busy, blocked }) => ({ peer, idle, busy, blocked })),
    numbersLent: numbers.lent,
    numbersFree: numbers.free,
  };
}
