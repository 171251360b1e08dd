// What no single value shows: things that two entries both claim, and references between sections.
import { formatAddress } from './addresses.ts';
import type { Finding, Path } from './errors.ts';
import { addToDigits, formatPointCode, type Range } from './identities.ts';
import type { Sections } from './schema.ts';

type Parts = Partial<Sections>;

/** An entry's claim to the values `first` to `last`. Claims can only collide within one `space`. */
interface Claim extends Range {
  space: string;
  label: string;
  path: Path;
}

const WHOLE = { first: 0, last: 0xffff };

/** A claim to one thing, which `label` identifies. */
function sole(label: string, path: Path, space = label): Claim {
  return { ...WHOLE, space, label, path };
}

function rangeLabel(what: string, { first, last }: Range<number | string>): string {
  return first === last ? `${what} ${first}` : `${what} range ${first}-${last}`;
}

function digits(what: string, range: Range<string>, path: Path): Claim {
  const space = `${what} of ${range.first.length} digits`;
  return { first: Number(range.first), last: Number(range.last), space, label: rangeLabel(what, range), path };
}

function overlaps(claims: Claim[]): Finding[] {
  const findings: Finding[] = [];
  const furthest = new Map<string, Claim>();
  for (const claim of claims.toSorted((a, b) => a.first - b.first)) {
    const rival = furthest.get(claim.space);
    if (rival && claim.first <= rival.last) {
      const clash = claim.label === rival.label ? 'is a duplicate' : `overlaps ${rival.label}`;
      findings.push({ path: claim.path, message: `${claim.label} ${clash}`, other: rival.path });
    }
    if (!rival || claim.last > rival.last) furthest.set(claim.space, claim);
  }
  return findings;
}

function* names(parts: Parts): Generator<Claim> {
  // Radio networks and neighbours are both peers of a handover, and are told apart by name alone.
  const spaces = { links: 'link', ran: 'peer', neighbours: 'peer', mediaGateways: 'gateway' };
  for (const key of Object.keys(spaces) as (keyof typeof spaces)[]) {
    for (const [i, { name }] of (parts[key] ?? []).entries()) {
      yield sole(`name ${name}`, [key, i, 'name'], `${spaces[key]} ${name.toLowerCase()}`);
    }
  }
}

function* pointCodes({ msc, ran = [], neighbours = [] }: Parts): Generator<Claim> {
  const claim = (code: number, ...path: Path): Claim =>
    sole(`point code ${formatPointCode(code)}`, [...path, 'pointCode']);
  if (msc) yield claim(msc.pointCode, 'msc');
  for (const [i, entry] of ran.entries()) yield claim(entry.pointCode, 'ran', i);
  // A trunk may end at a neighbour or at another trunk's exchange, but not here or at a radio network.
  const exchanges = new Set(neighbours.map((entry) => entry.pointCode));
  for (const [i, { pointCode, trunk }] of neighbours.entries()) {
    yield claim(pointCode, 'neighbours', i);
    if (!trunk || exchanges.has(trunk.pointCode)) continue;
    exchanges.add(trunk.pointCode);
    yield claim(trunk.pointCode, 'neighbours', i, 'trunk');
  }
}

function* areas(parts: Parts): Generator<Claim> {
  for (const key of ['ran', 'neighbours'] as const) {
    for (const [i, entry] of (parts[key] ?? []).entries()) {
      for (const [j, { plmn, lac, ci }] of entry.cells.entries()) {
        const claim = sole(`cell ${plmn}-${lac}-${ci ?? '*'}`, [key, i, 'cells', j], `cells of ${plmn}-${lac}`);
        yield ci === undefined ? claim : { ...claim, first: ci, last: ci };
      }
      for (const [j, rnc] of ('rncs' in entry ? entry.rncs : [entry.rnc]).entries()) {
        if (rnc)
          yield sole(`RNC ${rnc.plmn}-${rnc.lac}-${rnc.rncId}`, key === 'ran' ? [key, i, 'rnc'] : [key, i, 'rncs', j]);
      }
    }
  }
}

function* circuits({ ran = [], neighbours = [] }: Parts): Generator<Claim> {
  const claims = (ranges: Range[], space: string, path: Path): Claim[] =>
    ranges.map((range, j) => ({ ...range, space, label: rangeLabel('CIC', range), path: [...path, 'circuits', j] }));
  for (const [i, entry] of ran.entries()) yield* claims(entry.circuits, `circuits of BSC ${i}`, ['ran', i]);
  // Neighbours share a trunk by repeating it exactly.
  const seen = new Set<string>();
  for (const [i, { pointCode, trunk }] of neighbours.entries()) {
    if (!trunk || seen.has(JSON.stringify(trunk))) continue;
    seen.add(JSON.stringify(trunk));
    const path = trunk.pointCode === pointCode ? ['neighbours', i] : ['neighbours', i, 'trunk'];
    yield* claims(trunk.circuits, `circuits to ${trunk.pointCode}`, path);
  }
}

function* numbers({ msc, neighbours = [], handoverNumbers = [], anchor }: Parts): Generator<Claim> {
  const run = (first: string, count = 1): Range<string> => ({ first, last: addToDigits(first, count - 1) });
  if (msc) yield sole(`MSC number ${msc.number}`, ['msc', 'number']);
  for (const [i, { number }] of neighbours.entries()) yield sole(`MSC number ${number}`, ['neighbours', i, 'number']);
  for (const [i, range] of handoverNumbers.entries()) yield digits('number', range, ['handoverNumbers', i]);
  if (anchor?.testNumber) yield digits('number', run(anchor.testNumber), ['anchor', 'testNumber']);
  for (const [i, { imsi, msisdn, count }] of (anchor?.subscribers ?? []).entries()) {
    yield digits('IMSI', run(imsi, count), ['anchor', 'subscribers', i, 'imsi']);
    if (msisdn) yield digits('number', run(msisdn, count), ['anchor', 'subscribers', i, 'msisdn']);
  }
}

function* ports({ links = [], api }: Parts): Generator<Claim> {
  for (const [i, { transport, listen }] of links.entries()) {
    for (const [j, address] of listen.entries()) {
      if (address.port !== 0) yield sole(`${transport} address ${formatAddress(address)}`, ['links', i, 'listen', j]);
    }
  }
  for (const key of ['grpc', 'http'] as const) {
    if (api?.[key]?.port) yield sole(`tcp address ${formatAddress(api[key])}`, ['api', key]);
  }
}

function* callers({ api }: Parts): Generator<Claim> {
  for (const [i, { token }] of (api?.tokens ?? []).entries())
    yield sole('this token', ['api', 'tokens', i], `token ${token}`);
  for (const [i, { commonName }] of (api?.clients ?? []).entries())
    yield sole(`client ${commonName}`, ['api', 'clients', i]);
}

/** Neighbours are not checked: an STP may find them by global title. */
function unreachedRadioNetworks({ links = [], ran = [] }: Parts): Finding[] {
  if (links.length === 0 || links.some((link) => link.reaches.length === 0 || link.defaultRoute)) return [];
  const reached = new Set(links.flatMap((link) => link.reaches));
  return ran.flatMap(({ pointCode }, i) => {
    const message = `no link reaches ${formatPointCode(pointCode)}; expected it in the "reaches" of a link`;
    return reached.has(pointCode) ? [] : [{ path: ['ran', i, 'pointCode'], message }];
  });
}

function unknownLinks({ links, neighbours = [] }: Parts): Finding[] {
  const known = links?.map((link) => link.name);
  return neighbours.flatMap((neighbour, i) =>
    neighbour.links.flatMap((name, j) => {
      if (!known || known.includes(name)) return [];
      return [{ path: ['neighbours', i, 'links', j], message: `expected the name of a link: ${known.join(', ')}` }];
    }),
  );
}

function unknownGateways(parts: Parts): Finding[] {
  const known = parts.mediaGateways?.map(({ name }) => name);
  return (['ran', 'neighbours'] as const).flatMap((key) =>
    (parts[key] ?? []).flatMap(({ circuitEndpoints }, i) => {
      if (!known || !circuitEndpoints || known.includes(circuitEndpoints.gateway)) return [];
      return [{ path: [key, i, 'circuitEndpoints', 'gateway'], message: 'expected the name of one of mediaGateways' }];
    }),
  );
}

/** Endpoints with the same name on one gateway serve either its pool or one circuit. */
function* endpoints({ mediaGateways = [], ran = [], neighbours = [] }: Parts): Generator<Claim> {
  const claims = (ranges: Range[], offset: number, space: string, path: Path): Claim[] =>
    ranges.map(({ first, last }) => {
      const range = { first: first + offset, last: last + offset };
      return { ...range, space, label: rangeLabel('endpoint', range), path };
    });
  for (const [i, entry] of mediaGateways.entries()) {
    yield* claims(entry.endpoints, 0, `${entry.name} ${entry.endpoint}`, ['mediaGateways', i, 'endpoints']);
  }
  const seen = new Set<string>();
  for (const [key, entries] of Object.entries({ ran, neighbours })) {
    for (const [i, entry] of entries.entries()) {
      const group = 'circuits' in entry ? entry : entry.trunk;
      const identity = JSON.stringify([group?.pointCode, group?.circuits]);
      if (!entry.circuitEndpoints || !group || seen.has(identity)) continue;
      seen.add(identity);
      const { gateway, endpoint, offset } = entry.circuitEndpoints;
      yield* claims(group.circuits, offset, `${gateway} ${endpoint}`, [key, i, 'circuitEndpoints']);
    }
  }
}

export function crossCheck(parts: Parts): Finding[] {
  const claimants = [names, pointCodes, areas, circuits, numbers, ports, endpoints, callers];
  return [
    ...claimants.flatMap((claims) => overlaps([...claims(parts)])),
    ...unreachedRadioNetworks(parts),
    ...unknownGateways(parts),
    ...unknownLinks(parts),
  ];
}
