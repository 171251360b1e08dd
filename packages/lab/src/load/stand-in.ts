// A neighbour for which no configuration was given is played by an MSC in this process, made from what others say of it.
import { type Config, defineConfig, type NeighbourConfig, type Range } from '@baton/config';
import { MAX_POINT_CODE } from '@baton/protocols/ss7';
import { TEST_NUMBER } from '../network/plan.ts';

const ranges = (list: readonly Range[] = []): string[] => list.map(({ first, last }) => `${first}-${last}`);
const cellsOf = (cells: NeighbourConfig['cells']): string[] =>
  cells.map(({ plmn, lac, ci }) => `${plmn}-${lac}-${ci ?? '*'}`);
const rncOf = ({ plmn, lac, rncId }: NeighbourConfig['rncs'][number]): string => `${plmn}-${lac}-${rncId}`;

/** How `msc` looks from the neighbour that it calls `view`. */
function seenFrom(view: NeighbourConfig, { msc, ran }: Config): object {
  return {
    name: msc.name,
    number: msc.number,
    pointCode: msc.pointCode,
    mapVersion: view.mapVersion,
    cells: cellsOf(ran.flatMap(({ cells }) => cells)),
    rncs: ran.flatMap(({ rnc }) => (rnc ? [rncOf(rnc)] : [])),
    circuits: ranges(view.trunk?.circuits),
  };
}

export function standIns(mscs: readonly Config[]): Config[] {
  const views = mscs.flatMap((config) => config.neighbours.map((view) => ({ view, config })));
  const given = mscs.map(({ msc }) => msc.number);
  const numbers = [...new Set(views.map(({ view }) => view.number))].filter((number) => !given.includes(number));
  const taken = new Set(
    mscs.flatMap(({ msc, ran, neighbours }) => [msc, ...ran, ...neighbours].map(({ pointCode }) => pointCode)),
  );
  let spare = MAX_POINT_CODE + 1;
  const sparePointCode = (): number => (taken.has(--spare) ? sparePointCode() : spare);

  return numbers.map((number, index) => {
    const own = views.filter(({ view }) => view.number === number);
    const { name, pointCode, cells, rncs } = own[0]!.view;
    const { plmn, networkIndicator } = own[0]!.config.msc;
    const serial = String(index).padStart(3, '0');
    const bscs = cells.length > 0 ? [{ type: 'bsc', cells: cellsOf(cells) }] : [];
    const radios = [...bscs, ...rncs.map((rnc) => ({ type: 'rnc', rnc: rncOf(rnc) }))];
    return defineConfig({
      msc: { name, number, pointCode, plmn: [...cells, ...rncs][0]?.plmn ?? plmn, networkIndicator },
      links: [{ name: 'load', transport: 'tcp', listen: `stand-in-${index}:2905`, heartbeat: false }],
      ran: radios.map((radio, i) => ({ ...radio, name: `stand-in-${index}-${i}`, pointCode: sparePointCode() })),
      neighbours: own.map(({ view, config }) => seenFrom(view, config)),
      handoverNumbers: [`9998${serial}00000-9998${serial}99999`],
      anchor: { testNumber: TEST_NUMBER, subscribers: [{ imsi: `99999${serial}0000000`, count: 10_000_000 }] },
      mediaAddress: '127.0.0.1:2-65535',
      history: { size: 0 },
      signalling: { openingRate: 10_000_000 },
    });
  });
}
