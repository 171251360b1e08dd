import type { Area, Handover } from '@baton/contracts';
import { formatArea } from '@baton/contracts/areas';
import { html } from './dom.ts';

export const area = (value: Area | undefined): string | undefined => value && formatArea(value);

export const clock = (at: number): string => new Date(at).toLocaleTimeString('en-GB');

export const badge = ({ outcome, failure }: Handover): HTMLElement =>
  html('span', { class: `badge ${outcome}` }, failure?.reason ?? outcome.replace('-', ' '));

export interface Listing {
  handovers: Handover[];
  selected: string;
  filtered: boolean;
}

export function listing({ handovers, selected, filtered }: Listing): HTMLElement {
  if (handovers.length === 0) {
    const text = filtered ? 'Nothing in the history matches. A search needs the whole value.' : 'No handovers yet.';
    return html('p', { class: 'empty' }, text);
  }
  const row = (handover: Handover): HTMLElement => {
    const { id, startedAt, imsi, kind, neighbour, to } = handover;
    const href = `#handovers/${id}`;
    const cells = [
      html('a', { href, 'data-key': id }, clock(startedAt)),
      imsi,
      kind,
      neighbour,
      area(to),
      badge(handover),
    ];
    return html('tr', { 'aria-current': String(href === selected) }, ...cells.map((cell) => html('td', {}, cell)));
  };
  const heads = ['Time', 'IMSI', 'Kind', 'Neighbour', 'Target', 'Outcome'].map((text) => html('th', {}, text));
  return html('table', {}, html('thead', {}, html('tr', {}, ...heads)), html('tbody', {}, ...handovers.map(row)));
}
