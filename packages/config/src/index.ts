export { type Address, formatAddress, parseAddress } from './addresses.ts';
export type { Environment } from './environment.ts';
export { ConfigError, type ConfigProblem } from './errors.ts';
export { type Cell, formatPointCode, type Range, type Rnc } from './identities.ts';
export { loadConfig } from './load.ts';
export {
  neighbourByName,
  neighbourByNumber,
  neighbourByPointCode,
  ranByName,
  ranByPointCode,
  subscriberByImsi,
  subscriberByMsisdn,
} from './lookups.ts';
export { type AreaQuery, type Owner, ownerOf } from './owners.ts';
export { parseConfig, type ParseOptions } from './parse.ts';
export { RELOADABLE, restartNeeded } from './reload.ts';
export type {
  AnchorConfig,
  ApiConfig,
  Config,
  HandoverConfig,
  LinkConfig,
  MediaGatewayConfig,
  MscConfig,
  NatsConfig,
  NeighbourConfig,
  RanConfig,
  RedisConfig,
  SubscriberConfig,
  TrunkConfig,
} from './schema.ts';
export { maskConfig } from './secrets.ts';
export type { ClientTls } from './sections/client-tls.ts';
export type { TimerName } from './sections/timers.ts';
export { defineConfig } from './validate.ts';
