import { isIpAddress, localAddress, remoteAddress, splitAddress } from '../addresses.ts';
import { parseRange } from '../identities.ts';
import { matching, name, parseInteger, scalar, section } from '../values.ts';

const endpoint = matching('an MGCP endpoint, NAME@DOMAIN', /^[^\s@]+@[^\s@]+$/);

export const mediaGateway = section({
  name: name.describe('Names the gateway in logs and metrics.'),
  address: remoteAddress.describe('Where it listens for MGCP.'),
  local: localAddress.optional().describe('The address to send MGCP from.'),
  endpoint: endpoint.prefault('rtpbridge/*@mgw').describe('The endpoints to ask it for.'),
});

export const mediaAddress = scalar('an IP address and a range of ports, such as 127.0.0.1:16000-16999', (text) => {
  const parts = splitAddress(text);
  if (!parts || !isIpAddress(parts.host)) return undefined;
  const ports = parseRange(parts.port, (end) => parseInteger(end, 1, 0xffff));
  return ports && { host: parts.host, ports };
});
