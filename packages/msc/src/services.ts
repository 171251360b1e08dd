import { anchor } from '@baton/anchor';
import { bearer } from '@baton/bearer';
import type { Service } from '@baton/contracts';
import { createGateway } from '@baton/gateway';
import { interworking } from '@baton/interworking';
import { map } from '@baton/map';
import { orchestrator } from '@baton/orchestrator';
import { vlr } from '@baton/vlr';
import { failureKeeper } from './inspection/keeper.ts';

export type GatewayOptions = NonNullable<Parameters<typeof createGateway>[0]>;

/** The gateway comes last, so that it is the last to start and the first to stop. */
export const SERVICE_NAMES = ['map', 'interworking', 'orchestrator', 'vlr', 'bearer', 'anchor', 'gateway'] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

export function servicesNamed(names: readonly ServiceName[], gateway: GatewayOptions = {}): Service[] {
  const fixed = { map, interworking, orchestrator, vlr, bearer, anchor };
  const services = names.map((name) => (name === 'gateway' ? createGateway(gateway) : fixed[name]));
  return names.includes('orchestrator') ? [failureKeeper, ...services] : services;
}
