export interface PageRequest {
  readonly pageSize: number;
  readonly pageToken: string;
}

const DEFAULT_SIZE = 100;
const MAX_SIZE = 1000;

/** A number as a key that sorts as it does. */
export const ordinal = (value: number): string => String(value).padStart(16, '0');

/** The entries whose keys come first after the token, and the next token. It holds two pages at most. */
export async function page<T>(
  entries: AsyncIterable<T> | Iterable<T>,
  keyOf: (entry: T) => string,
  { pageSize, pageToken }: PageRequest,
): Promise<[T[], string]> {
  const size = Math.min(pageSize || DEFAULT_SIZE, MAX_SIZE);
  const best: { key: string; entry: T }[] = [];
  const trim = (): unknown => best.sort((a, b) => (a.key < b.key ? -1 : 1)).splice(size + 1);
  for await (const entry of entries) {
    const key = keyOf(entry);
    if (key > pageToken && best.push({ key, entry }) > 2 * size) trim();
  }
  trim();
  return [best.slice(0, size).map(({ entry }) => entry), best.length > size ? best[size - 1]!.key : ''];
}
