// `baseline.mjs SERVICE FILE`: as `baton serve`, on the baseline's backend.
import { loadConfig } from '@baton/config';
import { type ServiceName, servicesNamed } from '@baton/msc';
import { connect } from '@nats-io/transport-node';
import { Redis } from 'ioredis';
import { Core } from '../../packages/runtime/src/replica/core.ts';
import { ServiceEdge } from '../../packages/runtime/src/replica/edge.ts';
import { BaselineBackend } from './backend.ts';

const [name, file] = process.argv.slice(2) as [ServiceName, string];
const config = loadConfig(file);
const services = servicesNamed([name]);
const core = new Core({ config, services });
const redis = new Redis(config.redis!.url!, { enableAutoPipelining: true });
const nats = await connect({ servers: config.nats!.servers, noAsyncTraces: true });
core.use(new BaselineBackend(core, redis, nats, config.msc.name));
for (const service of services) await service.attach?.(new ServiceEdge(core, service.name));
await nats.flush();
console.error(JSON.stringify({ msg: 'started' }));
