import { type NetworkOptions, type Settings, settingsOf, type Site, SITES } from '../network/plan.ts';

const POOL = 32;
/** What each media gateway must have: its own MSC's pool, and the circuits from each MSC before it. */
export const GATEWAY_ENDPOINTS = POOL * SITES.length;

const radios = ['bsc-a2', 'bsc-b2', 'bsc-c2'] as const;

/** A trunk's circuits lie on the gateway of the MSC that is later in the alphabet. */
function circuitEndpoints(...ends: Site[]): object {
  const [earlier, later] = ends.toSorted();
  return { gateway: `mgw-${later}`, offset: POOL * (1 + SITES.indexOf(earlier!)) };
}

/** Three MSCs, each with a BSC on AoIP and a media gateway that takes MGCP at `hosts[site]`. */
export function speechNetwork(hosts: Record<Site, string>): NetworkOptions & { radios: typeof radios } {
  const overrides = (site: Site): Omit<Settings, 'msc'> => ({
    mediaGateways: SITES.map((each) => ({
      name: `mgw-${each}`,
      address: `${hosts[each]}:2427`,
      endpoints: each === site ? `1-${POOL}` : [],
    })),
    neighbours: (settingsOf(site, { radios }).neighbours as { name: string }[]).map((neighbour) => ({
      ...neighbour,
      circuitEndpoints: circuitEndpoints(site, neighbour.name.at(-1) as Site),
    })),
  });
  return { radios, overrides };
}
