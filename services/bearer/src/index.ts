import type { Service } from '@baton/contracts';
import { deviceActor } from './device/device.ts';
import { groupActor } from './groups/group.ts';
import { attach } from './io/attach.ts';
import { circuitActor } from './isup/circuit.ts';
import { endpointActor } from './media/endpoint.ts';
import { mediaPoolActor } from './media/pool.ts';

export const bearer: Service = {
  name: 'bearer',
  actors: [deviceActor, groupActor, circuitActor, mediaPoolActor, endpointActor],
  attach,
};

export { circuitMachine } from './isup/machine.ts';
export { endpointMachine } from './media/machine.ts';
export {
  blockCircuits,
  type CircuitGroupSummary,
  type CircuitSummary,
  listCircuitGroups,
  listCircuits,
  resetCircuits,
  unblockCircuits,
} from './operations.ts';
