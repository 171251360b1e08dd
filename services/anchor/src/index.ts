import type { Service } from '@baton/contracts';
import { CallCause, RejectCause } from '@baton/protocols/layer3';
import { connectionActor } from './actor.ts';
import { badMessages, FAULTS, refusals, timeouts } from './context.ts';

export { callMachine } from './call/machine.ts';
export { connectionMachine } from './connection/machine.ts';

export const anchor: Service = {
  name: 'anchor',
  actors: [connectionActor],
  attach(edge) {
    for (const fault of FAULTS) edge.declare(badMessages, fault);
    edge.declare(refusals, 'location-updating', `${RejectCause.imsiUnknownInHlr}`);
    edge.declare(refusals, 'service', `${RejectCause.imsiUnknownInVlr}`);
    edge.declare(refusals, 'authentication', `${RejectCause.illegalMs}`);
    edge.declare(refusals, 'setup', `${CallCause.unassignedNumber}`);
    edge.declare(timeouts, 'waitForAuthentication');
  },
};
