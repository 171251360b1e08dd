import {
  type Config,
  type LinkConfig,
  neighbourByNumber,
  neighbourByPointCode,
  type NeighbourConfig,
} from '@baton/config';
import { e164Address, type SccpAddress, Ssn } from '@baton/protocols/sccp';

/** Where a neighbour's global title leads. */
export interface Translation {
  readonly neighbour: NeighbourConfig;
  /** The primary first, then its backups. */
  readonly pointCodes: readonly number[];
  readonly address: SccpAddress;
}

/** What a configuration says about who lies behind which link. It serves both routing and screening. */
export class Plan {
  readonly config: Config;
  /** Every point code that the configuration names, but this MSC's own. */
  readonly known = new Set<number>();
  /** The exchanges with which circuits are shared. */
  readonly exchanges = new Set<number>();
  /** By the neighbour's number. */
  readonly translations = new Map<string, Translation>();
  readonly #carried = new Map<string, ReadonlySet<number>>();

  constructor(config: Config) {
    this.config = config;
    for (const neighbour of config.neighbours) {
      const rule = this.#ruleFor(neighbour.number);
      const pointCodes = rule?.pointCodes ?? [neighbour.pointCode];
      const address = { ...e164Address(neighbour.number, Ssn.msc), routingIndicator: rule?.routeOn ?? 'gt' };
      this.translations.set(neighbour.number, { neighbour, pointCodes, address });
      if (neighbour.trunk) this.exchanges.add(neighbour.trunk.pointCode);
      for (const pointCode of [neighbour.pointCode, ...neighbour.via, ...pointCodes]) this.known.add(pointCode);
    }
    const named = new Set(config.links.flatMap((link) => link.reaches));
    const radio = new Set(config.ran.map((ran) => ran.pointCode));
    for (const pointCode of [...this.exchanges, ...named, ...radio]) this.known.add(pointCode);
    this.known.delete(config.msc.pointCode);
    const unnamed = [...this.known].filter((pointCode) => !named.has(pointCode));
    for (const link of config.links) {
      // IPA carries no ISUP, so it is no way to an exchange unless it is told to be.
      const open =
        link.reaches.length === 0 ? unnamed.filter((each) => link.protocol === 'm3ua' || radio.has(each)) : [];
      const carried = [...link.reaches, ...(link.defaultRoute || config.links.length === 1 ? unnamed : open)];
      const allowed = carried.filter((pointCode) => mayUse(neighbourByPointCode(config, pointCode), link));
      this.#carried.set(link.name, new Set(allowed));
    }
  }

  /** The known point codes that lie behind a link, and that may therefore send by it. */
  carriedBy(link: LinkConfig): ReadonlySet<number> {
    return this.#carried.get(link.name)!;
  }

  /** Whether a called global title means this MSC. */
  isOwnTitle(digits: string | undefined): boolean {
    const { number, pointCode } = this.config.msc;
    return digits === number || (digits !== undefined && this.#ruleFor(digits)?.pointCodes[0] === pointCode);
  }

  /** The neighbour that a calling address claims to be, if the link may carry it. */
  claimedNeighbour(calling: SccpAddress, opc: number, link: LinkConfig): NeighbourConfig | undefined {
    const neighbour = calling.globalTitle
      ? neighbourByNumber(this.config, calling.globalTitle.digits ?? '')
      : neighbourByPointCode(this.config, calling.pointCode ?? opc);
    if (!neighbour || !mayUse(neighbour, link)) return undefined;
    const carried = this.carriedBy(link);
    if (carried.has(neighbour.pointCode)) return neighbour;
    return this.#relays(neighbour).some((pointCode) => carried.has(pointCode)) ? neighbour : undefined;
  }

  /** Whether a neighbour's messages may come from a point code: its own, or a node that translates for it. */
  speaksFor(opc: number, neighbour: NeighbourConfig): boolean {
    return opc === neighbour.pointCode || this.#relays(neighbour).includes(opc);
  }

  #relays(neighbour: NeighbourConfig): number[] {
    return [...neighbour.via, ...this.translations.get(neighbour.number)!.pointCodes];
  }

  /** The longest prefix wins. */
  #ruleFor(digits: string): Config['signalling']['translations'][number] | undefined {
    const matching = this.config.signalling.translations.filter(({ prefix }) => digits.startsWith(prefix));
    return matching.toSorted((a, b) => b.prefix.length - a.prefix.length)[0];
  }
}

export function mayUse(neighbour: NeighbourConfig | undefined, link: LinkConfig): boolean {
  return !neighbour || neighbour.links.length === 0 || neighbour.links.includes(link.name);
}
