// Draws what `make bench` has left in build/bench into docs/images. A part that has not run keeps its old picture.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Overload } from './overload.ts';
import type { Soak } from './soak.ts';
import type { Throughput } from './throughput.ts';

const { document } = parseHTML('<html></html>');
const LAYOUT_COLOURS = { domain: ['embedded', 'together', 'apart'], range: ['#2a9d8f', '#4269d0', '#d95f02'] };

function draw<T>(part: string, name: string, options: (result: T) => Plot.PlotOptions): void {
  const file = `build/bench/${part}.json`;
  if (!existsSync(file)) return;
  const svg = Plot.plot({
    document,
    width: 640,
    height: 260,
    marginLeft: 80,
    marginRight: 80,
    marginTop: 30,
    marginBottom: 40,
    style: { background: 'white', color: 'black', fontSize: '12px' },
    ...options(JSON.parse(readFileSync(file, 'utf8')) as T),
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  writeFileSync(`docs/images/${name}.svg`, `${svg.outerHTML}\n`);
}

/** A line for each value of `stroke`, named at its end. */
function lines(rows: object[], x: string, y: string, stroke: string): Plot.Markish[] {
  return [
    Plot.ruleY([0]),
    Plot.line(rows, { x, y, stroke, marker: 'dot' }),
    Plot.text(rows, Plot.selectLast({ x, y, z: stroke, text: stroke, fill: stroke, textAnchor: 'start', dx: 8 })),
  ];
}

draw<Throughput>('throughput', 'throughput', ({ costs }) => {
  const rows = Object.entries(costs).map(([layout, { perCpuSecond }]) => ({ layout, perCpuSecond }));
  return {
    height: 180,
    x: { label: 'Handovers per CPU-second', grid: true },
    y: { label: null, domain: Object.keys(costs) },
    color: { ...LAYOUT_COLOURS, unknown: '#999' },
    marks: [
      Plot.barX(rows, { x: 'perCpuSecond', y: 'layout', fill: 'layout' }),
      Plot.text(rows, { x: 'perCpuSecond', y: 'layout', text: 'perCpuSecond', textAnchor: 'start', dx: 4 }),
    ],
  };
});

draw<Throughput>('throughput', 'latency', ({ latency }) => ({
  x: { label: 'Load, % of capacity', percent: true, domain: [0, 75] },
  y: { label: 'HANDOVER REQUIRED to COMMAND, p99 in ms', grid: true },
  color: LAYOUT_COLOURS,
  marks: lines(
    latency.map(({ layout, load, preparationMs }) => ({ layout, load, ms: preparationMs?.p99 })),
    'load',
    'ms',
    'layout',
  ),
}));

draw<Overload[]>('overload', 'overload', (results) => ({
  x: { label: 'Offered, in times the capacity', domain: [0, 3] },
  y: { label: 'Completed, % of capacity', percent: true, grid: true },
  color: LAYOUT_COLOURS,
  marks: lines(
    results.flatMap(({ layout, capacity, offers }) =>
      offers.map(({ offered, completed }) => ({ layout, times: offered / capacity, share: completed / capacity })),
    ),
    'times',
    'share',
    'layout',
  ),
}));

draw<Soak>('soak', 'soak', ({ samples }) => {
  const series = { 'baton, MB': 'residentMegabytes', 'Redis, MB': 'redisMegabytes', 'Redis keys': 'keys' } as const;
  const rows = Object.entries(series).flatMap(([name, field]) =>
    samples.map((sample) => ({ name, minutes: sample.seconds / 60, value: sample[field] })),
  );
  return { x: { label: 'Minutes' }, y: { label: null, grid: true }, marks: lines(rows, 'minutes', 'value', 'name') };
});
