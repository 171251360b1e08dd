// The gRPC port: baton's services, health and reflection.
import { createServer } from 'node:net';
import type { Address, Config } from '@baton/config';
import { CallControlService, DESCRIPTORS, NumberAllocatorService, OperationsService } from '@baton/contracts/grpc';
import type { Replica } from '@baton/runtime/host';
import { Server, ServerCredentials } from '@grpc/grpc-js';
import { loadFileDescriptorSetFromBuffer } from '@grpc/proto-loader';
import { ReflectionService } from '@grpc/reflection';
import { HealthImplementation } from 'grpc-health-check';
import { serverTls } from '../api/access.ts';
import { listen, type Listener } from '../api/listen.ts';
import { authorise } from './authorise.ts';
import { callControl } from './call-control.ts';
import { numberAllocator, operations } from './operations.ts';

const SERVICES = ['baton.v1.CallControl', 'baton.v1.Operations', 'baton.v1.NumberAllocator'];
const MAX_REQUEST_OCTETS = 4 << 20;
const HEALTH_EVERY_MS = 1000;

function credentials({ api }: Config): ServerCredentials {
  const tls = serverTls(api);
  if (!tls) return ServerCredentials.createInsecure();
  // gRPC can demand a client certificate but not merely ask for one, so with `clientCa` every client needs one.
  return ServerCredentials.createSsl(
    tls.ca ?? null,
    [{ cert_chain: tls.cert, private_key: tls.key }],
    tls.ca !== undefined,
  );
}

export async function startGrpc(replica: Replica<Config>, address: Address): Promise<Listener> {
  const server = new Server({
    interceptors: [authorise(replica)],
    'grpc.max_receive_message_length': MAX_REQUEST_OCTETS,
    // Finds a CallControl client that vanished without closing its stream.
    'grpc.keepalive_time_ms': 10_000,
    'grpc.keepalive_timeout_ms': 5000,
  });
  server.addService(CallControlService, callControl(replica));
  server.addService(OperationsService, operations(replica));
  server.addService(NumberAllocatorService, numberAllocator(replica));
  new ReflectionService(loadFileDescriptorSetFromBuffer(Buffer.from(DESCRIPTORS, 'base64')), {
    services: SERVICES,
  }).addToServer(server);

  const health = new HealthImplementation();
  const updateHealth = (): void => {
    for (const service of ['', ...SERVICES]) health.setStatus(service, replica.unready() ? 'NOT_SERVING' : 'SERVING');
  };
  health.addToServer(server);
  updateHealth();

  // Listening here rather than in gRPC gives a busy port the same one line as any other.
  const injector = server.createConnectionInjector(credentials(replica.config));
  const socket = createServer({ noDelay: true }, (connection) => injector.injectConnection(connection));
  const bound = await listen(socket, 'the gRPC API', address);
  const timer = setInterval(updateHealth, HEALTH_EVERY_MS);
  return {
    address: bound,
    close: () =>
      new Promise((resolve) => {
        clearInterval(timer);
        socket.close(() => resolve());
        server.forceShutdown();
      }),
  };
}
