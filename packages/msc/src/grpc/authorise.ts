import type { Edge } from '@baton/contracts';
import { ServerInterceptingCall, type ServerInterceptor, status } from '@grpc/grpc-js';
import { refusal, type Rights } from '../api/access.ts';

/** Health needs no rights, since probes have none. Whatever is not named as reading counts as operating. */
function rightsFor(path: string): Rights | undefined {
  if (path.startsWith('/grpc.health.')) return undefined;
  return /^\/grpc\.reflection\.|\/(Get|List|Watch)\w+$/.test(path) ? 'read' : 'operate';
}

export const authorise =
  (edge: Edge): ServerInterceptor =>
  ({ path }, call) => {
    const needed = rightsFor(path);
    return new ServerInterceptingCall(call, {
      start: (next) =>
        next({
          onReceiveMetadata(metadata, proceed) {
            const name = call.getAuthContext().sslPeerCertificate?.subject.CN;
            const credentials = {
              authorization: metadata.get('authorization')[0]?.toString(),
              commonName: typeof name === 'string' ? name : undefined,
            };
            const reason = needed && refusal(edge, 'grpc', credentials, needed);
            if (!reason) proceed(metadata);
            else if (reason === 'forbidden')
              call.sendStatus({ code: status.PERMISSION_DENIED, details: 'this call needs the right to operate' });
            else
              call.sendStatus({ code: status.UNAUTHENTICATED, details: 'a token or a client certificate is needed' });
          },
        }),
    });
  };
