import { z } from 'zod';
import { remoteAddress, serverUrl } from '../addresses.ts';
import { integer, isMapping, list, matching, refuse, secret, section, text } from '../values.ts';
import { clientTls } from './client-tls.ts';

// Braces would take the place of the lane's hash tag in Redis Cluster.
const prefix = matching('letters, digits, ":", ".", "-" and "_"', /^[\w:.-]{1,100}$/);

const settings = section({
  url: serverUrl('redis', 'rediss', 6379, /^(\/\d*)?$/)
    .optional()
    .describe('One server. A path selects the database.'),
  sentinels: list(remoteAddress, 1).optional().describe('The Sentinels to ask for the primary, in place of `url`.'),
  name: text.optional().describe('The name under which the Sentinels know the primary.'),
  cluster: list(remoteAddress, 1).optional().describe('Some nodes of a Redis Cluster, in place of `url`.'),
  username: text.optional().describe("The ACL user. Overrides the URL's."),
  password: secret.optional().describe("Overrides the URL's."),
  tls: clientTls.optional().describe('Turns TLS on, as `rediss://` does. `true` will do where no file is needed.'),
  prefix: prefix
    .optional()
    .describe('Starts every key, so that MSCs can share a Redis. By default `baton:` and `msc.name`.'),
  waitReplicas: integer(0, 16).prefault(0).describe('How many replicas must hold a step before its messages leave.'),
}).transform(({ url, ...entry }, context) => {
  if ([url, entry.sentinels, entry.cluster].filter(Boolean).length !== 1) {
    refuse(context, [], 'expected exactly one of url, sentinels and cluster');
  }
  if (!entry.sentinels !== !entry.name) refuse(context, ['name'], 'expected sentinels and name together');
  const redis: typeof entry & { url?: string } = { url: url?.url, ...entry };
  redis.username ??= url?.username;
  redis.password ??= url?.password;
  if (url?.secure) redis.tls ??= {};
  return redis;
});

export const redis = z.preprocess((value) => (isMapping(value) ? value : { url: value }), settings);
