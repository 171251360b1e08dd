// One handover, or a whole call.
import type { Inspection } from '@baton/contracts/grpc';
import { html, terms } from './dom.ts';
import { area, badge, clock } from './handovers.ts';
import { type Arrow, ladder } from './ladder.ts';

export type Inspected = Omit<Inspection, 'arrows'> & { arrows: Arrow[] };

export interface Detail {
  /** `handovers/ID` or `calls/ID`. */
  path: string;
  self: string;
  /** Or why there is none. */
  inspection: Inspected | string;
}

export function detail({ path, self, inspection }: Detail): Node[] {
  if (typeof inspection === 'string') return [html('p', { class: 'empty' }, inspection)];
  const { call, handovers, arrows } = inspection;
  const [kind, id] = path.split('/');
  const only = kind === 'handovers' ? handovers[0]!.handover : undefined;
  const facts = only
    ? terms([
        ['IMSI', only.imsi],
        ['From', area(only.from)],
        ['To', area(only.to)],
        ['Kind', only.kind],
        ['Started', clock(only.startedAt)],
        ['Number', only.numbers.join(', ') || undefined],
        ['Call', html('a', { href: `#calls/${only.call}` }, only.call)],
        ['Trace', only.traceId],
      ])
    : terms([
        ['IMSI', call?.imsi ?? handovers[0]?.handover!.imsi],
        ['State', call?.state ?? 'ended'],
        ['Role', call?.role],
        ['Cell', area(call?.cell)],
        ['Served by', call?.serving],
      ]);
  return [
    html('div', { class: 'bar' }, html('h2', {}, `${only ? 'Handover' : 'Call'} ${id}`), only && badge(only)),
    ...handovers.map(({ handover, explanation }) =>
      html('p', { class: `explanation ${handover!.outcome}` }, explanation),
    ),
    html('dl', {}, ...facts),
    arrows.length > 0
      ? ladder(arrows, self)
      : html('p', { class: 'empty' }, 'The history no longer holds its messages.'),
  ];
}
