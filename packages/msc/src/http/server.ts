// The HTTP port: probes and the console's empty page, which anyone may have, and data, which needs the right to read.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { TLSSocket } from 'node:tls';
import type { Address, Config } from '@baton/config';
import { hexReplacer } from '@baton/octets';
import type { Replica } from '@baton/runtime/host';
import { asksForCredentials, type Credentials, isLoopback, refusal, serverTls } from '../api/access.ts';
import { listen, type Listener } from '../api/listen.ts';
import { NotFound } from '../errors.ts';
import { Inspector } from '../inspection/inspector.ts';
import { asset, CONTENT_SECURITY_POLICY, lookUp } from './console.ts';

const HEADERS = {
  'x-content-type-options': 'nosniff',
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'cache-control': 'no-store',
};

function answer(
  response: ServerResponse,
  status: number,
  body: string | Buffer,
  type = 'text/plain; charset=utf-8',
): void {
  response.writeHead(status, { 'content-type': type, ...HEADERS }).end(body);
}

/** A foreign page can point its own name at loopback, and would then read an open API through the operator's browser. */
function isRebound({ api }: Config, { headers }: IncomingMessage): boolean {
  if (asksForCredentials(api) || api.allowUnauthenticated || headers.host === undefined) return false;
  return !isLoopback(headers.host.toLowerCase().replace(/:\d+$|[[\]]/g, ''));
}

function credentialsOf({ headers, socket }: IncomingMessage): Credentials {
  const secure = socket as TLSSocket;
  const name = secure.authorized ? secure.getPeerCertificate().subject.CN : undefined;
  return { authorization: headers.authorization, commonName: typeof name === 'string' ? name : undefined };
}

async function serve(replica: Replica<Config>, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return answer(response.setHeader('allow', 'GET, HEAD'), 405, 'only GET is served\n');
  const [path = '', search] = request.url!.split(/\?(.*)/);
  if (path === '/healthz') return answer(response, 200, 'ok\n');
  if (path === '/readyz') {
    const reason = replica.unready();
    return answer(response, reason ? 503 : 200, `${reason ?? 'ready'}\n`);
  }
  const file = await asset(path);
  if (file) return answer(response, 200, file.body, file.type);
  if (refusal(replica, 'http', credentialsOf(request), 'read')) {
    return answer(response.setHeader('www-authenticate', 'Bearer'), 401, 'a token or a client certificate is needed\n');
  }
  if (path === '/metrics')
    return answer(response, 200, await replica.metrics(), 'text/plain; version=0.0.4; charset=utf-8');
  if (isRebound(replica.config, request)) {
    return answer(response, 403, 'without api.tokens or api.allowUnauthenticated, this is served only as localhost\n');
  }
  const route = /^\/api\/(.*)/.exec(path)?.[1];
  const found = route && (await lookUp(new Inspector(replica), route, new URLSearchParams(search)));
  if (!found) return answer(response, 404, 'not found\n');
  answer(response, 200, JSON.stringify(found, hexReplacer), 'application/json');
}

export async function startHttp(replica: Replica<Config>, address: Address): Promise<Listener> {
  const tls = serverTls(replica.config.api);
  // A certificate is asked for but not demanded, since probes and token holders have none.
  const server = tls
    ? createSecureServer({ ...tls, requestCert: tls.ca !== undefined, rejectUnauthorized: false })
    : createServer();
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    serve(replica, request, response).catch((error: Error) => {
      if (error instanceof NotFound) return answer(response, 404, `${error.message}\n`);
      if (error instanceof RangeError) return answer(response, 400, `${error.message}\n`);
      replica.log('error', 'an HTTP request failed', { cause: error.message });
      if (response.headersSent) response.destroy();
      else answer(response, 503, `${error.message}\n`);
    });
  });
  return {
    address: await listen(server, 'the HTTP API', address),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
