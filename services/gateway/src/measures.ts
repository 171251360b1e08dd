import { counter, gauge } from '@baton/runtime';

export const messages = counter('baton_gateway_messages_total', 'SCCP and ISUP messages on a link.', [
  'link',
  'direction',
]);
export const refusals = counter(
  'baton_gateway_refusals_total',
  'SCCP and ISUP messages that were refused, returned or dropped.',
  ['link', 'reason'],
);
export const linkFaults = counter('baton_gateway_link_faults_total', 'M3UA and IPA errors, sent or received.', [
  'link',
  'reason',
]);
export const readPauses = counter('baton_gateway_read_pauses_total', 'Times that an association was made to wait.', [
  'link',
]);
export const reassemblyFailures = counter(
  'baton_gateway_reassembly_failures_total',
  'Segmented messages that were given up.',
  ['reason'],
);
export const activeAssociations = gauge('baton_gateway_link_associations', "A link's active associations.", ['link']);
export const peersReachable = gauge(
  'baton_gateway_peer_reachable',
  '1 if this replica has a way to a radio network or neighbour.',
  ['peer'],
);

export const REFUSALS = [
  'malformed',
  'unsupported',
  'wrong-link',
  'unknown-sender',
  'no-translation',
  'hop-counter',
  'unequipped-user',
  'returned',
  'overload',
  'rate-limit',
  'unsendable',
] as const;
export type Refusal = (typeof REFUSALS)[number];
