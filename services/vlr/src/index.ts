import type { Service } from '@baton/contracts';
import { HlrLink } from './io/hlr-link.ts';
import { attachNumbers, numberActors } from './numbers/index.ts';
import { aliasActor } from './visitors/aliases.ts';
import { visitorActor } from './visitors/visitor.ts';

export { allocateNumbers, countNumbers, type LentNumber, listLentNumbers, releaseNumbers } from './numbers/index.ts';
export { accessMachine } from './visitors/access-machine.ts';
export { listVisitors, startTrace, stopTrace, type TraceOutcome, type VisitorSummary } from './visitors/operations.ts';

export const vlr: Service = {
  name: 'vlr',
  actors: [...numberActors, visitorActor, aliasActor],
  attach(edge) {
    attachNumbers(edge);
    const hlr = edge.config.anchor?.hlr;
    return hlr && new HlrLink(edge, hlr);
  },
};
