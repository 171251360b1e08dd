import { readFileSync } from 'node:fs';

/** A cell as its neighbours know it. */
export interface Cell {
  /** MCC-MNC-LAC-CI. The cells of one BSC share a PLMN. */
  cgi: string;
  /** DCS 1800: 512 to 885. */
  arfcn: number;
  bsic?: number;
}

/** A replacement in the text of a configuration, for what the options do not cover. */
export type Edit = readonly [from: string | RegExp, to: string];

export interface MgwOptions {
  /** A loopback address that no other test file uses: Osmocom's ports are fixed. */
  address: string;
  endpoints?: number;
  edits?: readonly Edit[];
}

export interface BssOptions {
  /** A loopback address that no other test file uses, shared by the BSC and its media gateway. */
  address: string;
  /** In 3-8-3 form. */
  pointCode: string;
  /** Where the BSC connects: by SCCPlite over TCP, or with `m3ua` by AoIP over SCTP. */
  msc: { host: string; port: number; pointCode: string };
  m3ua?: { localPort: number; routingContext: number };
  cells: readonly Cell[];
  /** Cells of other BSCs. */
  neighbours?: readonly Cell[];
  edits?: readonly Edit[];
}

export const DEFAULT_BSIC = 10;
/** The ip.access site id of cell 0; further cells count up. */
export const FIRST_SITE = 1234;

export const shippedConfig = (program: string): string =>
  readFileSync(new URL(`../../../infra/osmocom/${program}.cfg`, import.meta.url), 'utf8');

export function edited(config: string, edits: readonly Edit[]): string {
  return edits.reduce((text, [from, to]) => {
    if (!(typeof from === 'string' ? text.includes(from) : text.match(from))) {
      throw new Error(`the configuration has no "${String(from)}"`);
    }
    return typeof from === 'string' ? text.replaceAll(from, to) : text.replace(from, to);
  }, config);
}

export const mgwConfig = ({ address, endpoints = 32, edits = [] }: MgwOptions): string =>
  edited(shippedConfig('osmo-mgw'), [
    ['127.0.0.11', address],
    ['number endpoints 32', `number endpoints ${endpoints}`],
    ['port-range 4002 4201', `port-range 4002 ${4001 + 8 * endpoints}`],
    ...edits,
  ]);

export function bscConfig(options: BssOptions): string {
  const { address, pointCode, msc, m3ua, cells } = options;
  const config = shippedConfig('osmo-bsc');
  const bts = /^ bts 0\n(?: {2}.*\n)+/m.exec(config)![0];
  const [mcc, mnc] = cells[0]!.cgi.split('-');
  const overM3ua: Edit[] = [
    [/ 0 ipa$/m, ` ${m3ua?.localPort} m3ua`],
    [/(as-msc|asp-protocol) ipa$/gm, '$1 m3ua'],
    ['routing-key 0', `routing-key ${m3ua?.routingContext}`],
    [/^.*(IPA has no|point-code override).*\n/gm, ''],
  ];
  return edited(config, [
    ['127.0.0.11', address],
    [/(asp-clnt-msc-0) 5000(.*\n.*\n {2}remote-ip) .*/, `$1 ${msc.port}$2 ${msc.host}`],
    [/^( point-code| {2}routing-key 0) 0\.23\.3$/gm, `$1 ${pointCode}`],
    [/^( {2}point-code(?: override dpc)?) 0\.23\.1$/gm, `$1 ${msc.pointCode}`],
    ['country code 1', `country code ${Number(mcc)}`],
    ['network code 01', `network code ${mnc}`],
    [bts, cells.map((_, index) => btsConfig(bts, index, options)).join('')],
    ...(m3ua ? overM3ua : []),
    ...(options.edits ?? []),
  ]);
}

function btsConfig(template: string, index: number, { cells, neighbours = [] }: BssOptions): string {
  const { cgi, arfcn, bsic = DEFAULT_BSIC } = cells[index]!;
  const [, , lac, ci] = cgi.split('-');
  const neighbour = (cell: Cell): string =>
    `  neighbor cgi ${cell.cgi.replaceAll('-', ' ')} arfcn ${cell.arfcn} bsic ${cell.bsic ?? DEFAULT_BSIC}\n`;
  const own = cells.flatMap((_, other) => (other === index ? [] : [`  neighbor bts ${other}\n`]));
  return edited(template, [
    ['bts 0', `bts ${index}`],
    ['location_area_code 1', `location_area_code ${lac}`],
    ['cell_identity 10', `cell_identity ${ci}`],
    ['base_station_id_code 10', `base_station_id_code ${bsic}`],
    [`unit-id ${FIRST_SITE}`, `unit-id ${FIRST_SITE + index}`],
    ['arfcn 871', `arfcn ${arfcn}`],
    [/^ {2}neighbor .*\n/m, [...own, ...neighbours.map(neighbour)].join('')],
  ]);
}
