// `import ... from 'baton/grpc'`: the generated clients, and the messages that they exchange.
export * from '@baton/contracts/grpc';
export {
  Area,
  Bearer,
  BearerService,
  Cause,
  Chosen,
  ControlCommand,
  ControlEvent,
  Handover,
  Radio,
  Security,
} from '@baton/contracts';
// So that a program needs no gRPC of its own, which might be another copy than the clients use.
export { credentials, Metadata, status } from '@grpc/grpc-js';
