import type { Cell, Rnc } from './identities.ts';
import { memoised } from './lookups.ts';
import type { Config, NeighbourConfig, RanConfig } from './schema.ts';

/** The fields that some form of cell identifier (48.008 §3.2.2.17) or target id (25.413 §9.2.1.25) holds. */
export interface AreaQuery {
  plmn?: string;
  lac?: number;
  ci?: number;
  rncId?: number;
}

/** Who serves a cell or RNC, with its identity completed. `ci` or `rncId` is there if the query had it. */
export type Owner = { plmn: string; lac: number; ci?: number; rncId?: number } & (
  | { kind: 'ran'; ran: RanConfig; neighbour?: undefined }
  | { kind: 'neighbour'; neighbour: NeighbourConfig; ran?: undefined }
);

type Index = Map<number, Owner[]>;

const indexes = memoised((config) => {
  const [byCi, byRncId, wholeAreas, byLac]: [Index, Index, Index, Index] = [new Map(), new Map(), new Map(), new Map()];
  const add = (index: Index, key: number, owner: Owner): void => {
    if (!index.get(key)?.push(owner)) index.set(key, [owner]);
  };
  const register = (entry: RanConfig | NeighbourConfig, area: Cell | Rnc): void => {
    const who =
      'type' in entry ? { kind: 'ran' as const, ran: entry } : { kind: 'neighbour' as const, neighbour: entry };
    const owner: Owner = { ...who, ...area };
    if (owner.rncId !== undefined) add(byRncId, owner.rncId, owner);
    else if (owner.ci !== undefined) add(byCi, owner.ci, owner);
    else add(wholeAreas, owner.lac, owner);
    add(byLac, area.lac, { ...who, plmn: area.plmn, lac: area.lac });
  };
  for (const entry of config.ran)
    for (const area of entry.rnc ? [...entry.cells, entry.rnc] : entry.cells) register(entry, area);
  for (const entry of config.neighbours) for (const area of [...entry.cells, ...entry.rncs]) register(entry, area);
  return { byCi, byRncId, wholeAreas, byLac, allWholeAreas: [...wholeAreas.values()].flat() };
});

/** The one match, or the one in `home` among several. `null` if that still leaves a choice. */
function pick(candidates: Owner[] | undefined, query: AreaQuery, home: string): Owner | undefined | null {
  if (!candidates) return undefined;
  let found: Owner | undefined;
  let ambiguous = false;
  for (const owner of candidates) {
    if ((query.plmn ?? owner.plmn) !== owner.plmn || (query.lac ?? owner.lac) !== owner.lac) continue;
    if (!found || (owner.plmn === home && found.plmn !== home)) {
      found = owner;
      ambiguous = false;
    } else if (found.plmn !== home || owner.plmn === home) {
      const sameEntry = owner.ran === found.ran && owner.neighbour === found.neighbour;
      // One RNC may serve several location areas, whereas a CI in another area is another cell.
      ambiguous ||= !sameEntry || owner.plmn !== found.plmn || (owner.lac !== found.lac && owner.rncId === undefined);
    }
  }
  return ambiguous ? null : found;
}

/**
 * Who serves the cell, RNC or location area that matches every field of `query`. An RNC id decides before a CI, a
 * listed cell before a `*`, and this MSC's own PLMN before others. A query that still fits several has no owner.
 */
export function ownerOf(config: Config, query: AreaQuery): Owner | undefined {
  const { byCi, byRncId, wholeAreas, byLac, allWholeAreas } = indexes(config);
  const { lac, ci, rncId } = query;
  const home = config.msc.plmn;
  if (rncId !== undefined) return pick(byRncId.get(rncId), query, home) ?? undefined;
  if (ci === undefined) return lac === undefined ? undefined : (pick(byLac.get(lac), query, home) ?? undefined);
  const listed = pick(byCi.get(ci), query, home);
  if (listed === null) return undefined;
  if (listed && (query.plmn !== undefined || listed.plmn === home)) return listed;
  const area = pick(lac === undefined ? allWholeAreas : wholeAreas.get(lac), query, home);
  return area && (!listed || area.plmn === home) ? { ...area, ci } : listed;
}
