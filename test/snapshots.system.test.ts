// Calls live through upgrades: what any release left in Redis opens in this build, and its calls finish.
import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { handoverJournal } from '@baton/contracts';
import { SERVICE_NAMES } from '@baton/msc';
import { startRedis } from '@baton/testkit/servers';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { Rig } from './snapshots/rig.ts';

const folder = new URL('snapshots/', import.meta.url);

test.each(readdirSync(folder).filter((name) => name.endsWith('.json.gz')))(
  'the calls of the snapshot %s finish their handovers',
  async (name) => {
    const { takenAt, settings, keys, history, forRadios, destinations } = JSON.parse(
      gunzipSync(readFileSync(new URL(name, folder))),
    );
    const server = await startRedis();
    const redis = new Redis(server.url);
    for (const [key, dump] of Object.entries(keys)) await redis.restore(key, 0, Buffer.from(dump, 'base64'));
    const rig = new Rig(settings, server.url, takenAt);
    onTestFinished(async () => {
      redis.disconnect();
      await rig.stop();
      await server.stop();
    });

    const { carry, mobiles, air } = rig;
    rig.carry = () => {};
    for (const entry of history) rig.apply(...entry);
    rig.carry = carry;
    const hasArrived = (mobile, index) =>
      mobile.calls[0]?.isActive && mobile.channel?.network.name === destinations[index];
    expect(mobiles.filter((mobile, index) => !hasArrived(mobile, index)).length).toBeGreaterThan(20);

    await rig.start(['gateway']);
    expect((await rig.mscs[0].replica.recall(handoverJournal)).length).toBeGreaterThan(0);
    await rig.connect();
    await rig.start(SERVICE_NAMES.filter((service) => service !== 'gateway'));
    for (const entry of forRadios) rig.apply(...entry);
    await rig.until(() => mobiles.every(hasArrived));
    for (const mobile of mobiles) mobile.enquire();
    await rig.until(() => mobiles.every(({ status }) => status?.type === 'status'));

    for (const mobile of mobiles) mobile.hangUp();
    await rig.until(() => air.networks.every(({ sccp }) => sccp.connections.size === 0));
    const ofCalls = /:records:(call|anchored-call|connection|device|circuit|lent-number):|:waiting:/;
    await rig.until(async () => !(await redis.keys('*')).some((key) => ofCalls.test(key)));
    expect(rig.violations).toEqual([]);
  },
);
