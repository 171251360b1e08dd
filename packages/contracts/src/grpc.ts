// The gRPC services, apart from the messages so that only what serves or calls them loads gRPC.
export * from './gen/baton/v1/call_control_api.ts';
export { DESCRIPTORS } from './gen/descriptors.ts';
