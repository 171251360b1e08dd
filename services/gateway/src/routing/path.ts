import type { LinkConfig } from '@baton/config';
import { pointCodeRoute, titleRoute } from '@baton/contracts';
import type { MaskedPointCode } from '@baton/protocols/m3ua';
import type { SccpAddress } from '@baton/protocols/sccp';
import type { Association, Availability } from '../links/association.ts';
import { covers } from '../links/m3ua.ts';
import { mayUse, type Plan } from './plan.ts';

/** Strangers whose refusals can find their way back through one association. The oldest is forgotten first. */
const MAX_STRANGERS = 64;

/** How sure it is that an association leads to a point code; the surest gets its traffic. */
const Rank = { known: 0, possible: 1, somebodyElse: 2 } as const;

// A route's priority number has these digits, from the least weighty.
const NEWER_RIVALS = 1;
const RANK = 256 * NEWER_RIVALS;
const LINK_PRIORITY = 4 * RANK;
const BACKUP_TRANSLATION = 256 * LINK_PRIORITY;
const RESTRICTED = 16 * BACKUP_TRANSLATION;

export interface Destination {
  readonly dpc: number;
  /** Of a global title's route. */
  readonly address?: SccpAddress;
}

/** What an active association is known to lead to. */
export class Path {
  readonly association: Association;
  /** The known point codes that have sent by it. */
  readonly heard = new Set<number>();
  /** Destinations that the peer reports as not simply available. */
  readonly impaired = new Map<number, Availability>();
  /** Point codes whose MAP, BSSAP or RANAP subsystem is prohibited (Q.714 §5.3.2). */
  readonly prohibited = new Set<number>();
  /** Where each route that it has served leads. Entries outlive their routes, for messages already taken. */
  readonly destinations = new Map<string, Destination>();
  readonly #strangers = new Set<number>();

  constructor(association: Association) {
    this.association = association;
  }

  get link(): LinkConfig {
    return this.association.host.link;
  }

  /** Notes a sender. True if the routes have changed. */
  hear(opc: number, plan: Plan, rivals: Iterable<Path>): boolean {
    if (!plan.known.has(opc)) {
      if (this.#strangers.has(opc)) return false;
      if (this.#strangers.add(opc).size > MAX_STRANGERS) this.#strangers.delete(this.#strangers.values().next().value!);
      return true;
    }
    if (this.heard.has(opc)) return false;
    // Whoever else has carried this sender is the same peer, before it reconnected, or its twin.
    for (const rival of rivals) {
      if (rival.link.name === this.link.name && rival.heard.has(opc))
        for (const each of rival.heard) this.heard.add(each);
    }
    this.heard.add(opc);
    return true;
  }

  report(affected: readonly MaskedPointCode[], availability: Availability, plan: Plan): void {
    for (const pointCode of plan.carriedBy(this.link)) {
      if (!affected.some((each) => covers(each, pointCode))) continue;
      if (availability === 'available') this.impaired.delete(pointCode);
      else this.impaired.set(pointCode, availability);
    }
  }

  /** The routes that it serves, with their priorities. `newer` are the link's associations that became active later. */
  routes(plan: Plan, newer: readonly Path[]): Map<string, number> {
    const routes = new Map<string, number>();
    const priorities = new Map<number, number>();
    for (const pointCode of plan.carriedBy(this.link)) {
      const priority = this.#priority(pointCode, plan, newer);
      if (priority === undefined) continue;
      priorities.set(pointCode, priority);
      // ISUP shares a point code's route, and outlives a prohibited subsystem.
      if (!this.prohibited.has(pointCode) || plan.exchanges.has(pointCode))
        routes.set(pointCodeRoute(pointCode), priority);
    }
    for (const [number, { neighbour, pointCodes, address }] of plan.translations) {
      if (!mayUse(neighbour, this.link) || this.prohibited.has(neighbour.pointCode)) continue;
      const route = titleRoute(number);
      for (const [index, dpc] of pointCodes.entries()) {
        const priority = (priorities.get(dpc) ?? Infinity) + index * BACKUP_TRANSLATION;
        if (priority >= (routes.get(route) ?? Infinity)) continue;
        routes.set(route, priority);
        this.destinations.set(route, { dpc, address });
      }
    }
    for (const stranger of this.#strangers) {
      if (!plan.known.has(stranger)) routes.set(pointCodeRoute(stranger), newer.length);
    }
    return routes;
  }

  #priority(pointCode: number, plan: Plan, newer: readonly Path[]): number | undefined {
    const rank = this.#rank(pointCode, plan);
    const availability = this.impaired.get(pointCode);
    if (rank === undefined || availability === 'unavailable') return undefined;
    const rivals = newer.filter(
      (path) => path.#rank(pointCode, plan) === rank && !(path.association.sharesLoad && this.association.sharesLoad),
    );
    return (
      (availability ? RESTRICTED : 0) + this.link.priority * LINK_PRIORITY + rank * RANK + rivals.length * NEWER_RIVALS
    );
  }

  #rank(pointCode: number, plan: Plan): number | undefined {
    const { declared } = this.association;
    if (declared.has(pointCode) || this.heard.has(pointCode)) return Rank.known;
    if (declared.size > 0) return undefined;
    if (this.link.connect.length > 0 || plan.carriedBy(this.link).size === 1) return Rank.known;
    return this.heard.size === 0 ? Rank.possible : Rank.somebodyElse;
  }
}
