import { z } from 'zod';
import { serverUrl } from '../addresses.ts';
import { isMapping, list, refuse, secret, section, text } from '../values.ts';
import { clientTls } from './client-tls.ts';

const settings = section({
  servers: list(serverUrl('nats', 'tls', 4222, /^\/?$/), 1).describe('The servers of one NATS cluster.'),
  user: text.optional().describe("Overrides the URL's."),
  password: secret.optional().describe("Overrides the URL's."),
  token: secret.optional().describe('In place of `user` and `password`. In a URL it is `nats://TOKEN@HOST`.'),
  tls: clientTls.optional().describe('Turns TLS on, as `tls://` does. `true` will do where no file is needed.'),
}).transform(({ servers, ...entry }, context) => {
  const login = servers.find((server) => server.username ?? server.password);
  if (login?.password ?? entry.password) {
    entry.user ??= login?.username;
    entry.password ??= login?.password;
  } else entry.token ??= login?.username;
  if (!entry.user !== !entry.password) refuse(context, [], 'expected user and password together');
  if (entry.user && entry.token) refuse(context, ['token'], 'expected either a token or a user, not both');
  if (servers.some((server) => server.secure)) entry.tls ??= {};
  return { servers: servers.map((server) => server.url), ...entry };
});

export const nats = z.preprocess((value) => (isMapping(value) ? value : { servers: value }), settings);
