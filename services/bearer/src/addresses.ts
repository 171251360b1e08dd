// The ways between this service's own records. Their names are stored: never change one.
import { EndpointInput, Indication, MediaPoolInput } from '@baton/contracts';
import { effect, mailbox, outlet } from '@baton/runtime';

/** By the media gateway's name, or `PORT_POOL`. */
export const mediaPools = mailbox('bearer', 'media-pool', MediaPoolInput);
/** The ports of `mediaAddress`. No gateway can have this name. */
export const PORT_POOL = '(ports)';

/** By `endpointKey`. */
export const endpoints = mailbox('bearer', 'endpoint', EndpointInput);
export const endpointKey = (gateway: string, name: string): string => `${gateway} ${name}`;
export const splitEndpointKey = (key: string): [gateway: string, name: string] => key.split(' ') as [string, string];

export interface GatewayCommand {
  gateway: string;
  /** The record that gets the response. */
  key: string;
  verb: string;
  transactionId: number;
  data: Buffer;
}

export const gatewayCommands = effect<GatewayCommand>('mgcp');
export const operationReplies = outlet('circuit-operation-replies', Indication, 10_000);
