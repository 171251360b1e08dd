// The HTTP port: probes, which anyone may call, and the rest, which needs the right to read.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { TLSSocket } from 'node:tls';
import type { Address, Config } from '@baton/config';
import type { Replica } from '@baton/runtime/host';
import { type Credentials, refusal, serverTls } from '../api/access.ts';
import { listen, type Listener } from '../api/listen.ts';

function answer(response: ServerResponse, status: number, text: string, type = 'text/plain; charset=utf-8'): void {
  response.writeHead(status, { 'content-type': type, 'x-content-type-options': 'nosniff' }).end(text);
}

function credentialsOf({ headers, socket }: IncomingMessage): Credentials {
  const secure = socket as TLSSocket;
  const name = secure.authorized ? secure.getPeerCertificate().subject.CN : undefined;
  return { authorization: headers.authorization, commonName: typeof name === 'string' ? name : undefined };
}

async function serve(replica: Replica<Config>, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return answer(response.setHeader('allow', 'GET, HEAD'), 405, 'only GET is served\n');
  const [path] = request.url!.split('?');
  if (path === '/healthz') return answer(response, 200, 'ok\n');
  if (path === '/readyz') {
    const reason = replica.unready();
    return answer(response, reason ? 503 : 200, `${reason ?? 'ready'}\n`);
  }
  if (refusal(replica, 'http', credentialsOf(request), 'read')) {
    return answer(response.setHeader('www-authenticate', 'Bearer'), 401, 'a token or a client certificate is needed\n');
  }
  if (path === '/metrics')
    return answer(response, 200, await replica.metrics(), 'text/plain; version=0.0.4; charset=utf-8');
  answer(response, 404, 'not found\n');
}

export async function startHttp(replica: Replica<Config>, address: Address): Promise<Listener> {
  const tls = serverTls(replica.config.api);
  // A certificate is asked for but not demanded, since probes and token holders have none.
  const server = tls
    ? createSecureServer({ ...tls, requestCert: tls.ca !== undefined, rejectUnauthorized: false })
    : createServer();
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    serve(replica, request, response).catch((error: Error) => {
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
