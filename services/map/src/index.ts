import type { Service } from '@baton/contracts';
import { dialogue } from './dialogue.ts';
import { fallbacks, FAULTS, faults, REFUSALS, refusedDialogues, unsentSignals } from './measures.ts';
import { opening } from './openings.ts';
import { transaction } from './transactions.ts';
import { versionMemory } from './versions.ts';

export { dialogueMachine } from './machine.ts';

export const map: Service = {
  name: 'map',
  actors: [opening, transaction, dialogue, versionMemory],
  attach(edge) {
    for (const reason of REFUSALS) edge.declare(refusedDialogues, reason);
    for (const fault of FAULTS) edge.declare(faults, fault);
    for (const version of ['1', '2']) edge.declare(fallbacks, version);
    edge.declare(unsentSignals);
  },
};
