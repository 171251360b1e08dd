export type { Call } from './mobile/call.ts';
export { Mobile, type MobileOptions } from './mobile/mobile.ts';
export {
  labNetwork,
  type NetworkOptions,
  type RadioName,
  type Settings,
  settingsOf,
  type Site,
  SITES,
  type Subscriber,
  subscriberOf,
  TEST_NUMBER,
} from './network/plan.ts';
export { type AttachOptions, attachRadios, emulate, type Radios } from './network/radios.ts';
export { Air, type AirOptions } from './radio/air.ts';
export { Bsc } from './radio/bsc.ts';
export type { RadioNetwork } from './radio/network.ts';
export { Rnc } from './radio/rnc.ts';
export type {
  Admission,
  AssignmentPlan,
  Cell,
  HandoverOutcome,
  HandoverPlan,
  MobileEvent,
  Timers,
  Violation,
} from './radio/types.ts';
export { SCENARIOS } from './scenarios/catalogue.ts';
export { roam, type RoamingOptions } from './scenarios/roaming.ts';
export { captureOf, ladderOf, messagesOf, playScenario, type Run, runScenario } from './scenarios/run.ts';
export type { Scenario, Script } from './scenarios/script.ts';
export { inProcess, type LaunchedMsc, type Launcher } from './stage/launch.ts';
export { leftovers } from './stage/leftovers.ts';
export type { WireMessage } from './stage/monitor.ts';
export { openStage, type Stage, type StageOptions, violationText } from './stage/stage.ts';
