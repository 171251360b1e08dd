import type { Edge, Service } from '@baton/contracts';
import { connectionActor } from './connection/actor.ts';
import { badInput, lostConnections, notices, resets, unsent } from './measures.ts';
import { networkActor } from './network.ts';
import { openingActor } from './openings.ts';
import { referenceActor } from './references.ts';

export { connectionMachine } from './connection/machine.ts';
export { resetMachine } from './network.ts';

function declareMeasures(edge: Edge): void {
  for (const { name } of edge.config.ran) {
    edge.declare(badInput, name, 'invalidMessageContents');
    edge.declare(unsent, name, 'unencodable');
    edge.declare(lostConnections, name, 'SCCP RLSD');
    edge.declare(notices, name, 'overload');
    edge.declare(resets, name, 'sent');
    edge.declare(resets, name, 'received');
  }
}

/** Functional unit 1 of GSM 03.09: the connections to this MSC's own BSCs and RNCs. */
export const interworking: Service = {
  name: 'interworking',
  actors: [openingActor, referenceActor, connectionActor, networkActor],
  attach(edge) {
    declareMeasures(edge);
    edge.onReload(() => declareMeasures(edge));
  },
};
