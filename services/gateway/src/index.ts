import type { Service } from '@baton/contracts';
import { createGateway } from './gateway.ts';

export { type Endpoint, type EndpointOptions, openEndpoint } from './endpoint.ts';
export { createGateway, type GatewayOptions } from './gateway.ts';
export { systemTransports } from './io/system.ts';
export type { Tap } from './routing/router.ts';
export type { LinkStatus } from './status.ts';
export type { Accept, Channel, ChannelHandler, Listener, Transport, Transports } from './transport.ts';
export { virtualNetwork } from './virtual-network.ts';

/** Serves every link, over sockets. */
export const gateway: Service = createGateway();
