import { counter } from '@baton/runtime';

export const badInput = counter(
  'baton_interworking_bad_input_total',
  'Messages from a radio network that were refused or discarded.',
  ['peer', 'reason'],
);
export const unsent = counter(
  'baton_interworking_unsent_total',
  'Messages for a radio network that could not be sent.',
  ['peer', 'reason'],
);
export const lostConnections = counter(
  'baton_interworking_lost_connections_total',
  'Connections that ended before baton had closed them.',
  ['peer', 'reason'],
);
export const resets = counter('baton_interworking_resets_total', 'RESET messages.', ['peer', 'direction']);
export const notices = counter(
  'baton_interworking_notices_total',
  'Connectionless messages that need no action, such as OVERLOAD.',
  ['peer', 'message'],
);
