// The MSC between its radio networks and its neighbours.
import type { LinkStatus, MscStatus, PeerStatus } from '@baton/contracts/grpc';
import { html, svg, terms } from './dom.ts';

const WIDTH = 640;
const ROW = 60;
const BOX = 50;
const RADIO = 170;
const NEIGHBOUR = 220;
const SELF = { x: 238, width: 116 };

const fit = (name: string, most: number): string => (name.length > most ? `${name.slice(0, most - 1)}…` : name);

function successRate({ completed, failed }: PeerStatus, x: number, y: number): SVGElement[] {
  const all = completed + failed;
  const width = NEIGHBOUR - 24;
  const text = all === 0 ? 'no handovers' : `${Math.floor((100 * completed) / all)}% of ${all}`;
  return [
    svg('text', { x: x + 12 + width, y: y + 19, class: 'rate' }, text),
    svg('rect', { x: x + 12, y: y + 40, width, height: 4, rx: 2, class: failed > 0 ? 'failures' : 'track' }),
    svg('rect', {
      x: x + 12,
      y: y + 40,
      width: all && (width * completed) / all,
      height: 4,
      rx: 2,
      class: 'successes',
    }),
  ];
}

export function network({ name, pointCode, peers, circuitGroups }: MscStatus): SVGElement {
  const sides = [peers.filter(({ kind }) => kind !== 'msc'), peers.filter(({ kind }) => kind === 'msc')];
  const height = ROW * Math.max(1, ...sides.map(({ length }) => length));
  const middle = height / 2;

  const node = (peer: PeerStatus, index: number, side: PeerStatus[]): SVGElement => {
    const isMsc = peer.kind === 'msc';
    const [x, width] = isMsc ? [WIDTH - NEIGHBOUR - 1, NEIGHBOUR] : [1, RADIO];
    const centre = middle + ROW * (index - (side.length - 1) / 2);
    const y = centre - BOX / 2;
    const [near, far] = isMsc ? [SELF.x + SELF.width, x] : [SELF.x, x + width];
    const bend = (near + far) / 2;
    const group = circuitGroups.find((each) => each.peer === peer.name);
    const circuits = group && `${group.busy}/${group.idle + group.busy + group.blocked} busy`;
    const blocked = isMsc && group?.blocked && `${group.blocked} blocked`;
    const facts = [peer.pointCode, ...(peer.reachable ? [circuits, blocked] : ['unreachable'])].filter(Boolean);
    return svg(
      'g',
      { class: peer.reachable ? 'peer up' : 'peer down' },
      svg('title', {}, `${peer.name} is ${peer.reachable ? 'reachable' : 'unreachable'}`),
      svg('path', { d: `M${near} ${middle}C${bend} ${middle} ${bend} ${centre} ${far} ${centre}` }),
      svg('rect', { x, y, width, height: BOX, rx: 8, class: 'box' }),
      svg('circle', { cx: far, cy: centre, r: 4 }),
      svg('text', { x: x + 12, y: y + (isMsc ? 19 : 21), class: 'name' }, fit(peer.name, isMsc ? 14 : 18)),
      svg(
        'text',
        { x: x + 12, y: y + (isMsc ? 34 : 38), class: 'facts' },
        (isMsc ? facts : [peer.kind.toUpperCase(), ...facts]).join(' · '),
      ),
      ...(isMsc ? successRate(peer, x, y) : []),
    );
  };

  const centre = SELF.x + SELF.width / 2;
  return svg(
    'svg',
    { viewBox: `0 0 ${WIDTH} ${height}`, role: 'group', 'aria-label': 'Radio networks and neighbours' },
    ...sides.flatMap((side) => side.map(node)),
    svg(
      'g',
      { class: 'self' },
      svg('rect', { ...SELF, y: middle - BOX / 2, height: BOX, rx: 8 }),
      svg('text', { x: centre, y: middle - 3, class: 'name' }, fit(name, 14)),
      svg('text', { x: centre, y: middle + 14, class: 'facts' }, pointCode),
    ),
  );
}

export const links = (all: LinkStatus[]): HTMLElement[] =>
  all.map(({ name, state, protocol, transport, mode, addresses, problem }) =>
    html(
      'li',
      { class: state, title: `${protocol} over ${transport}, ${mode} ${addresses.join(', ')}` },
      html('b', {}, name),
      ` ${state}`,
      state !== 'active' && problem && `: ${problem}`,
    ),
  );

export function figures({ links: all, replicas, numbersLent, numbersFree, circuitGroups }: MscStatus): HTMLElement[] {
  const sum = (state: 'idle' | 'busy' | 'blocked'): number =>
    circuitGroups.reduce((total, group) => total + group[state], 0);
  return terms([
    ['Links active', `${all.filter(({ state }) => state === 'active').length} of ${all.length}`],
    ['Circuits busy', `${sum('busy')} of ${sum('idle') + sum('busy') + sum('blocked')}`],
    ['Circuits blocked', sum('blocked') || undefined],
    ['Numbers lent', `${numbersLent} of ${numbersLent + numbersFree}`],
    ['Replicas', replicas.length],
  ]);
}
