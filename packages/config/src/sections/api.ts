import { localAddress } from '../addresses.ts';
import { filePath, flag, list, matching, oneOf, refuse, section, text } from '../values.ts';

const rights = oneOf('read', 'operate').prefault('read').describe('`operate` may also change things.');

const tls = section({
  cert: filePath.describe("The server's certificate (PEM)."),
  key: filePath.describe('Its private key (PEM).'),
  clientCa: filePath.optional().describe('The authorities that sign client certificates (PEM).'),
});

const token = section({
  token: matching('printable ASCII without spaces', /^[!-~]+$/).describe('Sent as `Authorization: Bearer TOKEN`.'),
  rights,
});

const client = section({ commonName: text.describe("The common name in the client's certificate."), rights });

export const api = section({
  grpc: localAddress.optional().describe('The gRPC port. Not opened if left out.'),
  http: localAddress
    .optional()
    .describe('The port of `/healthz`, `/readyz`, `/metrics` and the console. Not opened if left out.'),
  tls: tls.optional().describe('Serves both ports over TLS.'),
  tokens: list(token).prefault([]).describe('Those who may call with a token.'),
  clients: list(client).prefault([]).describe('Those who may call with a certificate. Needs `tls.clientCa`.'),
  allowUnauthenticated: flag.prefault(false).describe('Lets a port listen beyond loopback without authentication.'),
  maskImsi: flag.prefault(false).describe('Masks IMSIs in what operators are shown.'),
}).transform((entry, context) => {
  if (entry.clients.length > 0 && !entry.tls?.clientCa) {
    refuse(context, ['clients'], 'expected api.tls.clientCa too, to verify their certificates');
  }
  return entry;
});
