import { type Settings, settingsOf, type Site } from '@baton/lab';
import { freePort } from '@baton/testkit/servers';

export interface PairOptions {
  /** Of each MSC, with 4,000 circuits each. */
  readonly bscs?: number;
  /** Each has a link of its own. */
  readonly gateways?: number;
  readonly keys?: boolean;
  /** The MSCs reach each other through the load generator, and not directly. */
  readonly throughGenerator?: boolean;
  /** Top-level keys to add. */
  readonly more?: object;
}

const SITES = ['a', 'b'] as const;
const MSC_POINT_CODES = { a: '0.1.1', b: '0.2.1' };

const ranOf = (site: Site, count: number): { pointCode: number; cells: string[] }[] =>
  Array.from({ length: count }, (_, i) => {
    const id = (site === 'a' ? 1000 : 2000) + i;
    return { name: `bsc-${id}`, type: 'bsc', pointCode: id, circuits: '1-4000', cells: [`001-01-${id}-1`] };
  });

/** Two neighbouring MSCs with GSM radio. Gateway N of each serves the links `radio-N` and `msc-N`. */
export async function pairOfMscs({
  bscs = 4,
  gateways = 1,
  keys = false,
  throughGenerator,
  more,
}: PairOptions): Promise<Settings[]> {
  const between = await Promise.all(Array.from({ length: gateways }, freePort));
  const settings: Settings[] = [];
  for (const site of SITES) {
    const other = site === 'a' ? 'b' : 'a';
    const ran = ranOf(site, bscs);
    const links = [];
    for (const [i, port] of between.entries()) {
      const end = throughGenerator ? { listen: await freePort() } : site === 'a' ? { listen: port } : { connect: port };
      links.push(
        { name: `radio-${i}`, transport: 'tcp', listen: await freePort(), reaches: ran.map((bsc) => bsc.pointCode) },
        { name: `msc-${i}`, transport: 'tcp', ...end, reaches: [MSC_POINT_CODES[other]] },
      );
    }
    const base = settingsOf(site, {
      radios: ['bsc-a', 'bsc-b'],
      subscribers: 1e6,
      keys,
      trunkCircuits: 4095,
      handoverNumbers: 10_000,
    });
    const cells = ranOf(other, bscs).flatMap((bsc) => bsc.cells);
    settings.push({ ...base, links, ran, neighbours: [{ ...(base.neighbours as object[])[0], cells }], ...more });
  }
  return settings;
}
