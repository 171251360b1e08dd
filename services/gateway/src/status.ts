import { formatAddress, formatPointCode } from '@baton/config';
import { pointCodeRoute } from '@baton/contracts';
import type { AssociationState } from './links/association.ts';
import type { Link } from './links/link.ts';
import type { Router } from './routing/router.ts';

/** Each gateway replica announces a list of these under the topic `links`. Point codes are 3-8-3 text. */
export interface LinkStatus {
  name: string;
  protocol: 'm3ua' | 'ipa';
  transport: 'sctp' | 'tcp';
  mode: 'listen' | 'connect';
  /** Where it listens, with the real port, or where it connects to. */
  addresses: string[];
  /** That of its best association. */
  state: AssociationState;
  /** Why a connecting link has no association. */
  problem?: string;
  associations: { remote: string; state: AssociationState }[];
  /** The configured point codes that it would now carry a message to. */
  reachable: string[];
}

export function statusOf({ host: { link }, associations: open, port, problem }: Link, router: Router): LinkStatus {
  const { name, protocol, transport, listen, connect } = link;
  const associations = [...open].map(({ channel, state }) => ({ remote: channel.remote, state }));
  const sessions = [...router.active].filter((session) => session.link.name === name);
  const served = (pointCode: number): boolean => sessions.some(({ routes }) => routes.has(pointCodeRoute(pointCode)));
  const has = (state: AssociationState): boolean => associations.some((each) => each.state === state);
  return {
    name,
    protocol,
    transport,
    mode: listen.length > 0 ? 'listen' : 'connect',
    addresses: [...listen.map((each) => ({ host: each.host, port: each.port || (port ?? 0) })), ...connect].map(
      formatAddress,
    ),
    state: has('active') ? 'active' : has('inactive') ? 'inactive' : 'down',
    ...(problem !== undefined && { problem }),
    associations,
    reachable: [...router.plan.carriedBy(link)].filter(served).map(formatPointCode),
  };
}
