// The gRPC services, apart from the messages so that only what serves or calls them loads gRPC.
export * from './gen/baton/v1/call_control_api.ts';
export * from './gen/baton/v1/number_allocator_api.ts';
export * from './gen/baton/v1/operations_api.ts';
export { DESCRIPTORS } from './gen/descriptors.ts';
