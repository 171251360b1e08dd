import type { Area } from '@baton/contracts';
import type { CellIdentification, CellIdentifier } from '@baton/protocols/bssap';

/** The fullest form of 48.008 §3.2.2.17 that the area fills. An RNC id comes before a CI, which is then its cell's. */
export function cellIdentifierOf(area: Area | undefined): CellIdentifier {
  if (!area) return { discriminator: 'noCell' };
  const { plmn, lac, ci, rncId, sac } = area;
  const level = lac === undefined ? 0 : plmn === undefined ? 1 : 2;
  if (rncId !== undefined) return { discriminator: RNC_FORMS[level], plmn, lac, rncId };
  if (ci !== undefined) return { discriminator: CELL_FORMS[level], plmn, lac, ci };
  return sac !== undefined && level === 2 ? { discriminator: 'sai', plmn, lac, sac } : { discriminator: 'noCell' };
}

const RNC_FORMS = ['rnc', 'lacRnc', 'plmnLacRnc'] as const;
const CELL_FORMS = ['ci', 'lacCi', 'cgi'] as const;

/** Where a mobile is in UTRAN, its service area names the place (48.008 §3.2.1.8). */
export function servingCellOf(area: Area | undefined): CellIdentifier {
  return cellIdentifierOf(area?.sac === undefined ? area : { plmn: area.plmn, lac: area.lac, sac: area.sac });
}

export function areaOf(cell: CellIdentification | undefined): Area | undefined {
  if (cell?.lac === undefined && cell?.ci === undefined && cell?.rncId === undefined) return undefined;
  return { plmn: cell.plmn, lac: cell.lac, ci: cell.ci, rncId: cell.rncId, sac: cell.sac };
}
