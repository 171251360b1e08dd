import { setTimeout as sleep } from 'node:timers/promises';
import { SERVICE_NAMES } from '@baton/msc';
import { until } from '@baton/testkit/until';
import type { Fleet, Member } from '../rig/fleet.ts';

export interface Fault {
  /** `nothing`: not a handover fails. `handovers`: some may. `messages`: those that die may cost their calls. */
  readonly loses: 'nothing' | 'handovers' | 'messages';
  readonly stallTargetMs?: number;
  inflict(fleet: Fleet): Promise<void>;
}

const STATEFUL = SERVICE_NAMES.filter((name) => name !== 'gateway');
/** Between two faults, so that no message meets both. */
const REST_MS = 1500;

const first = ({ members }: Fleet, service: string): Member => members.find((each) => each.service === service)!;

async function replace(fleet: Fleet, member: Member, signal: NodeJS.Signals): Promise<void> {
  await fleet.end(member, signal);
  if (signal === 'SIGKILL') await sleep(REST_MS);
  await fleet.launch(member);
  await sleep(member.service === 'gateway' ? REST_MS : REST_MS / 3);
}

export const FAULTS = {
  none: { loses: 'nothing', inflict: () => sleep(8000) },
  'SIGKILL of a replica of each service': {
    loses: 'nothing',
    stallTargetMs: 1000,
    async inflict(fleet) {
      for (const service of STATEFUL) await replace(fleet, first(fleet, service), 'SIGKILL');
    },
  },
  'SIGSTOP for 2 s of a replica of each service': {
    loses: 'nothing',
    stallTargetMs: 1000,
    async inflict(fleet) {
      for (const { child } of STATEFUL.map((service) => first(fleet, service))) {
        child.signal('SIGSTOP');
        await sleep(2000);
        child.signal('SIGCONT');
        await sleep(REST_MS);
      }
    },
  },
  'scaling each service 1 to 4 to 1': {
    loses: 'nothing',
    stallTargetMs: 100,
    async inflict(fleet) {
      for (const service of STATEFUL) {
        const { msc } = first(fleet, service);
        for (const wanted of [1, 2, 3, 4, 3, 2, 1, 2]) {
          const index = fleet.members.filter((each) => each.service === service).length;
          await (wanted > index ? fleet.launch({ msc, service, index }) : fleet.end(first(fleet, service), 'SIGTERM'));
          await sleep(200);
        }
      }
    },
  },
  'a rolling restart by SIGTERM, gateways too': {
    loses: 'nothing',
    stallTargetMs: 100,
    async inflict(fleet) {
      for (const member of fleet.members.slice()) await replace(fleet, member, 'SIGTERM');
    },
  },
  'NATS down for 10 s': {
    loses: 'nothing',
    async inflict({ nats }) {
      await nats!.kill();
      await sleep(10_000);
      await nats!.start();
    },
  },
  'SIGKILL of each gateway': {
    loses: 'messages',
    async inflict(fleet) {
      for (const member of fleet.members.filter(({ service }) => service === 'gateway'))
        await replace(fleet, member, 'SIGKILL');
    },
  },
  'SIGKILL of Redis, restarted from its append-only file': {
    loses: 'handovers',
    async inflict({ redis: [redis] }) {
      await redis!.kill();
      await sleep(1000);
      await redis!.start();
    },
  },
  'every process stopped and restarted': {
    loses: 'messages',
    async inflict(fleet) {
      const { members } = fleet;
      const servers = [fleet.nats!, ...fleet.redis];
      await Promise.all(members.map((member) => fleet.end(member, 'SIGTERM')));
      await Promise.all(servers.map((server) => server.kill('SIGTERM')));
      await Promise.all(servers.map((server) => server.start()));
      await Promise.all(members.map((member) => fleet.launch(member)));
      await sleep(REST_MS);
    },
  },
  'a Sentinel failover': {
    loses: 'handovers',
    async inflict(fleet) {
      const [primary, replica] = fleet.redis;
      await primary!.stop();
      await until('the promotion', async () => (await replica!.command('role')).startsWith('master'));
      await sleep(5000);
    },
  },
} satisfies Record<string, Fault>;
