// Imports no code, so that the console's page can use it too.
import type { Area } from './gen/baton/v1/radio.ts';

/** As the configuration writes it: MCC-MNC-LAC, then the cell, RNC or service area. */
export function formatArea({ plmn, lac, ci, rncId, sac }: Area): string {
  const last = rncId !== undefined ? `rnc${rncId}` : sac !== undefined ? `sac${sac}` : ci;
  return [plmn, lac, last].filter((part) => part !== undefined).join('-');
}
