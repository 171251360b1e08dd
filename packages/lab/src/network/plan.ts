// The lab's network on paper: up to three MSCs, each the neighbour of the others, with their radios and subscribers.
import type { Credentials } from '@baton/protocols/security';

export const SITES = ['a', 'b', 'c'] as const;
/** An MSC with its radio networks. */
export type Site = (typeof SITES)[number];
/** `bsc-a` has circuits, and `bsc-a2` carries speech over IP. */
export type RadioName = `bsc-${Site}` | `bsc-${Site}2` | `rnc-${Site}`;

/** A configuration as its file would have it: for `defineConfig`, or to be written as JSON. */
export type Settings = { msc: { name: string; plmn: string } } & Record<string, unknown>;

export interface NetworkOptions {
  /** By default all nine. An MSC is there if one of its radio networks is. */
  readonly radios?: readonly RadioName[];
  /** BSCs with circuits that know only GSM phase 1. */
  readonly phase1?: readonly RadioName[];
  /** The highest MAP version between an MSC and each of its neighbours. By default 3. */
  readonly mapVersions?: Partial<Record<Site, 1 | 2 | 3>>;
  /** Of each MSC. By default 1000. */
  readonly subscribers?: number;
  /** False leaves the subscribers without keys, and so without authentication and ciphering. */
  readonly keys?: boolean;
  /** Of each BSC that has any: at most 65535. By default 31. */
  readonly circuits?: number;
  /** Between each two MSCs: at most 4095. By default 31. */
  readonly trunkCircuits?: number;
  /** Of each MSC: at most a million. By default 100. */
  readonly handoverNumbers?: number;
  /** Where the default links listen. MSC a takes the first three ports, b the next three, c the one after. */
  readonly host?: string;
  readonly firstPort?: number;
  /** In place of the default links. */
  readonly links?: (site: Site) => readonly object[];
  /** Top-level keys to add or replace, such as `timers`, `api` and `redis`. */
  readonly overrides?: (site: Site) => Record<string, unknown>;
}

export interface Subscriber {
  readonly imsi: string;
  readonly msisdn: string;
  readonly credentials: Credentials;
}

export const TEST_NUMBER = '999000000';

const PLMN = '001-01';
const KI = '000102030405060708090a0b0c0d0e0f';
const OPC = '101112131415161718191a1b1c1d1e1f';
const CREDENTIALS: Credentials = { k: Buffer.from(KI, 'hex'), opc: Buffer.from(OPC, 'hex') };
const PORTS_PER_SITE = 3;

/** The digit that an MSC's point codes, location areas and numbers have in common. */
const digitOf = (site: Site): number => SITES.indexOf(site) + 1;
const padded = (value: number, digits: number): string => String(value).padStart(digits, '0');
const radiosAt = (site: Site): RadioName[] => [`bsc-${site}`, `bsc-${site}2`, `rnc-${site}`];

export const siteOf = (radio: RadioName): Site => radio['bsc-'.length] as Site;

export const sitesOf = ({ radios }: NetworkOptions): Site[] =>
  SITES.filter((site) => radios?.some((radio) => siteOf(radio) === site) ?? true);

/** Counted from 0. An MSC serves its own subscribers only, who may then be handed over anywhere. */
export function subscriberOf(site: Site, index: number): Subscriber {
  const digit = digitOf(site);
  return {
    imsi: `00101${digit}${padded(index + 1, 9)}`,
    msisdn: `999${digit}${padded(index + 1, 8)}`,
    credentials: CREDENTIALS,
  };
}

function identityOf(site: Site): { name: string; number: string; pointCode: string } {
  return { name: `msc-${site}`, number: `99901000${digitOf(site)}`, pointCode: `0.${digitOf(site)}.1` };
}

interface Ran extends Record<string, unknown> {
  pointCode: string;
  cells?: string[];
  rnc?: string;
}

function ranOf(site: Site, { radios, phase1, circuits = 31 }: NetworkOptions): Ran[] {
  const digit = digitOf(site);
  return radiosAt(site).flatMap((name, place): Ran[] => {
    if (radios && !radios.includes(name)) return [];
    const pointCode = `0.${digit}.${place + 2}`;
    const area = `${PLMN}-${digit * 100 + place}`;
    if (name.startsWith('rnc')) return [{ name, type: 'rnc', pointCode, rnc: `${area}-${digit}` }];
    const cells = [1, 2].map((cell) => `${area}-${digit * 10 + place * 2 + cell}`);
    const bearer =
      place === 0 ? { circuits: `1-${circuits}`, phase: phase1?.includes(name) ? 1 : 2 } : { bearer: 'aoip' };
    return [{ name, type: 'bsc', pointCode, cells, ...bearer }];
  });
}

/** An MSC listens for its radio networks, and for each neighbour that comes after it in the alphabet. */
function meshLinks(site: Site, options: NetworkOptions): object[] {
  const { host = '127.0.0.1', firstPort = 2905 } = options;
  const address = (owner: Site, peer: Site): string =>
    `${host}:${firstPort + SITES.indexOf(owner) * PORTS_PER_SITE + SITES.indexOf(peer) - SITES.indexOf(owner)}`;
  const reaches = ranOf(site, options).map(({ pointCode }) => pointCode);
  const toNeighbours = sitesOf(options)
    .filter((peer) => peer !== site)
    .map((peer) => ({
      name: `to-msc-${peer}`,
      transport: 'tcp',
      ...(site < peer ? { listen: address(site, peer) } : { connect: address(peer, site) }),
      reaches: [identityOf(peer).pointCode],
    }));
  return [{ name: 'radio', transport: 'tcp', listen: address(site, site), reaches }, ...toNeighbours];
}

function neighbourOf(site: Site, peer: Site, options: NetworkOptions): object {
  const { mapVersions = {}, trunkCircuits = 31 } = options;
  const ran = ranOf(peer, options);
  return {
    ...identityOf(peer),
    mapVersion: Math.min(mapVersions[site] ?? 3, mapVersions[peer] ?? 3),
    cells: ran.flatMap(({ cells }) => cells ?? []),
    rncs: ran.flatMap(({ rnc }) => rnc ?? []),
    circuits: `1-${trunkCircuits}`,
  };
}

export function settingsOf(site: Site, options: NetworkOptions = {}): Settings {
  const { subscribers: count = 1000, keys = true, handoverNumbers = 100 } = options;
  const digit = digitOf(site);
  const { imsi, msisdn } = subscriberOf(site, 0);
  return {
    msc: { ...identityOf(site), plmn: PLMN },
    links: options.links?.(site) ?? meshLinks(site, options),
    ran: ranOf(site, options),
    neighbours: sitesOf(options)
      .filter((peer) => peer !== site)
      .map((peer) => neighbourOf(site, peer, options)),
    handoverNumbers: [`99902${digit}000000-99902${digit}${padded(handoverNumbers - 1, 6)}`],
    anchor: { testNumber: TEST_NUMBER, subscribers: [{ imsi, msisdn, count, ...(keys && { ki: KI, opc: OPC }) }] },
    mediaAddress: `127.0.0.${digit}:16000-65535`,
    ...options.overrides?.(site),
  };
}

/** One configuration for each MSC. */
export const labNetwork = (options: NetworkOptions = {}): Settings[] =>
  sitesOf(options).map((site) => settingsOf(site, options));
