import { counter, gauge } from '@baton/runtime';

export const ISUP_FAULTS = ['malformed', 'stranger', 'unequipped', 'unknown', 'unexpected', 'confusion'] as const;
export const isupFaults = counter('baton_bearer_isup_faults_total', 'ISUP messages that were not acted on.', [
  'reason',
]);

export const isupExpiries = counter('baton_bearer_isup_timeouts_total', 'ISUP timers that ran out.', ['timer']);
export const repeatAttempts = counter(
  'baton_bearer_repeat_attempts_total',
  'IAMs sent again on another circuit, as after a dual seizure.',
);

export const SHORTAGES = ['circuit', 'endpoint', 'port'] as const;
export const shortages = counter('baton_bearer_shortages_total', 'Paths refused since nothing was free.', ['of']);

export const MGCP_FAULTS = ['refused', 'silent', 'unusable', 'moved', 'late', 'malformed', 'unsent'] as const;
export const mgcpFaults = counter('baton_bearer_mgcp_faults_total', 'MGCP transactions that went wrong.', [
  'gateway',
  'reason',
]);

export const circuitsGauge = gauge('baton_bearer_circuits', 'Circuits toward each peer, by state.', ['peer', 'state']);
export const endpointsGauge = gauge('baton_bearer_endpoints', "A media gateway's pool of endpoints, by state.", [
  'gateway',
  'state',
]);
