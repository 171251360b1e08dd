import { isIpAddress, localAddress, remoteAddress, splitAddress } from '../addresses.ts';
import { parseRange } from '../identities.ts';
import { integer, list, matching, name, parseInteger, scalar, section } from '../values.ts';

const endpoint = matching(
  'an MGCP endpoint with one * or # for its number, such as rtpbridge/*@mgw',
  /^[\w./-]{0,100}[*#][\w./-]{0,100}@[\w.:[\]-]{1,255}$/,
).prefault('rtpbridge/*@mgw');

const endpointRange = scalar('a rising range of endpoint numbers up to 65535, such as 1-32', (text) =>
  parseRange(text, (end) => parseInteger(end, 0, 0xffff)),
);

export const mediaGateway = section({
  name: name.describe('Names the gateway in logs and metrics.'),
  address: remoteAddress.describe('Where it listens for MGCP.'),
  local: localAddress.optional().describe('The address to send MGCP from.'),
  endpoint: endpoint.describe("Its endpoints' names: `*` stands for the number in hex, `#` in decimal."),
  endpoints: list(endpointRange)
    .prefault('1-32')
    .describe('The endpoints that this MSC may take, one per AoIP or Iu path. `[]` if it only carries circuits.'),
});

export const circuitEndpoints = section({
  gateway: name.describe('One of `mediaGateways`.'),
  endpoint: endpoint.describe("The endpoints' names: `*` stands for the number in hex, `#` in decimal."),
  offset: integer(0, 0xffff).prefault(0).describe("Added to a CIC to give its endpoint's number."),
})
  .optional()
  .describe('The MGCP endpoints that carry these circuits. Without it, something else switches their speech.');

export const mediaAddress = scalar('an IP address and a range of ports, such as 127.0.0.1:16000-16999', (text) => {
  const parts = splitAddress(text);
  if (!parts || !isIpAddress(parts.host)) return undefined;
  const ports = parseRange(parts.port, (end) => parseInteger(end, 1, 0xffff));
  return ports && { host: parts.host, ports };
});
