// A ladder diagram whose arrows open into their decoded fields.
import type { LadderArrow } from '@baton/contracts/grpc';
import { html } from './dom.ts';

/** Over HTTP, octets are hex and the fields are parsed. */
export type Arrow = Omit<LadderArrow, 'data' | 'fields'> & { data: string; fields: unknown };

function tree(value: unknown): Node {
  if (typeof value !== 'object' || value === null) return html('span', { class: 'value' }, String(value));
  const entries = Object.entries(value);
  if (Array.isArray(value) && value.every((each) => typeof each === 'number')) return tree(value.join(', '));
  if (Array.isArray(value) && value.length === 1) return tree(value[0]);
  return html('ul', {}, ...entries.map(([name, inner]) => html('li', {}, `${name}: `, tree(inner))));
}

/** The first peer stands left of this MSC, and the others right of it. */
function columnsOf(arrows: Arrow[], self: string): string[] {
  const peers = [...new Set(arrows.flatMap(({ from, to }) => [from, to]))].filter((name) => name !== self);
  return peers.toSpliced(1, 0, self);
}

export function ladder(arrows: Arrow[], self: string): HTMLElement {
  const columns = columnsOf(arrows, self);
  // The outer lifelines stand near the edges, which leaves the arrows their room.
  const place = (name: string): number => (100 * columns.indexOf(name)) / (columns.length - 1);
  const at = (element: HTMLElement, left: number): HTMLElement => {
    element.style.left = `${left}%`;
    return element;
  };

  const rung = ({ at: time, from, to, layer, label, failed, data, fields }: Arrow, index: number): HTMLElement => {
    const [start, end] = [place(from), place(to)];
    const arrow = html(
      'span',
      { class: `arrow ${start < end ? 'right' : 'left'}` },
      ...label.split(/(?=\()/).map((part) => html('span', {}, part)),
    );
    arrow.style.marginLeft = `${Math.min(start, end)}%`;
    arrow.style.width = `${Math.abs(end - start)}%`;
    return html(
      'details',
      { class: `${layer}${failed ? ' failed' : ''}`, 'data-key': `${index}/${data}` },
      html(
        'summary',
        { 'aria-label': `${label}, from ${from} to ${to}${failed ? ', the failing step' : ''}` },
        html('time', {}, `${time - arrows[0]!.at} ms`),
        html('span', { class: 'span' }, arrow),
        failed && html('span', { class: 'mark', title: 'The handover failed at this step' }, '✕'),
      ),
      html('div', { class: 'fields' }, tree(fields), html('code', {}, `${layer} ${data}`)),
    );
  };

  const lifelines = columns.map((name) =>
    at(html('div', { class: name === self ? 'self' : '' }, html('b', {}, name)), place(name)),
  );
  return html('div', { class: 'ladder' }, html('div', { class: 'lifelines' }, ...lifelines), ...arrows.map(rung));
}
