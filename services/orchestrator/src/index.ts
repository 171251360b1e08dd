import type { Edge, Service } from '@baton/contracts';
import { assignment } from './assignment/machine.ts';
import { callActor } from './call.ts';
import { controlledCallActor } from './controlled-call.ts';
import { KINDS } from './handover/kinds.ts';
import { handover } from './handover/machine.ts';
import { NO_NEIGHBOUR } from './handover/report.ts';
import { REASONS } from './handover/setbacks.ts';
import { lifecycle } from './lifecycle.ts';
import {
  attempts,
  DISCARD_REASONS,
  discarded,
  executionTime,
  failures,
  preparationTime,
  successes,
  unciphered,
} from './metrics.ts';

export { callActor } from './call.ts';
export type { Reason } from './handover/setbacks.ts';
export const machines = { lifecycle, handover, assignment };

function declareSeries(edge: Edge): void {
  for (const kind of Object.keys(KINDS)) {
    edge.declare(preparationTime, kind);
    edge.declare(executionTime, kind);
    const neighbours = kind.startsWith('intra') ? [NO_NEIGHBOUR] : edge.config.neighbours.map(({ name }) => name);
    for (const neighbour of neighbours) {
      edge.declare(attempts, kind, neighbour);
      edge.declare(successes, kind, neighbour);
      for (const reason of Object.keys(REASONS)) edge.declare(failures, kind, neighbour, reason);
    }
  }
  edge.declare(unciphered);
  for (const reason of DISCARD_REASONS) edge.declare(discarded, reason);
}

export const orchestrator: Service = {
  name: 'orchestrator',
  actors: [callActor, controlledCallActor],
  attach(edge) {
    declareSeries(edge);
    edge.onReload(() => declareSeries(edge));
  },
};
