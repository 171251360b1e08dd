// The cells and RNCs that a request names, in whichever protocol's form.
import type { Facts } from './facts.ts';

const PARTS = ['plmn', 'lac', 'ci', 'rncId', 'sac'] as const;
export type Place = Partial<Record<(typeof PARTS)[number], string | number>>;

function placeOf(value: unknown): Place {
  const place: Place = {};
  for (const [field, inner] of Object.entries(typeof value === 'object' ? (value ?? {}) : {})) {
    const part = PARTS.find((each) => each === field.replace('plmnIdentity', 'plmn'));
    Object.assign(place, part ? { [part]: inner } : placeOf(inner));
  }
  return place;
}

/** The preferred one first. */
export function targetsOf({ fields }: Facts): Place[] {
  const one = ['targetCellId', 'targetId', 'targetRncId', 'cellIdentifierTarget', 'cellIdentifier'].find((name) =>
    fields.has(name),
  );
  const list = fields.get('cells');
  return one ? [placeOf(fields.get(one))] : Array.isArray(list) ? list.map(placeOf) : [];
}

/** Each protocol may leave parts out. */
export const maySame = (a: Place, b: Place): boolean =>
  PARTS.every((part) => a[part] === undefined || b[part] === undefined || a[part] === b[part]);

export function formatPlace({ plmn, lac, ci, rncId, sac }: Place): string {
  const last = rncId !== undefined ? `rnc${rncId}` : sac !== undefined ? `sac${sac}` : ci;
  return [plmn, lac, last].filter((part) => part !== undefined).join('-');
}
