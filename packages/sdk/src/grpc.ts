// `import ... from 'baton/grpc'`: the generated clients, and the messages that they exchange.
export * from '@baton/contracts/grpc';
export * from '@baton/contracts/public';
// So that a program needs no gRPC of its own, which might be another copy than the clients use.
export { credentials, Metadata, type ServiceError, status } from '@grpc/grpc-js';
