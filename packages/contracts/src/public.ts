// The messages that the gRPC services share with baton's insides. The package exports them, so this file must not
// lead to the types of the runtime or the configuration.
export {
  Assign,
  Assigned,
  Clear,
  Connected,
  ControlCommand,
  ControlEvent,
  Identify,
  Released,
  Secured,
} from './gen/baton/v1/call_control.ts';
export { Handover, HandoverFailure } from './gen/baton/v1/handover.ts';
export { Join } from './gen/baton/v1/path.ts';
export {
  Area,
  Bearer,
  BearerReleaseRequest,
  BearerService,
  Cause,
  Chosen,
  CodecList,
  Dtap,
  FailedBearer,
  InvokeTrace,
  Page,
  Priority,
  Profile,
  Radio,
  Relayed,
  Security,
  SecurityCommand,
} from './gen/baton/v1/radio.ts';
