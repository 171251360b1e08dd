// `node test/snapshots/take.ts NAME` saves what this build stores for calls that stand at each step of each procedure.
// Take one for each release that changes what is stored. Never replace one.
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { labNetwork, subscriberOf, TEST_NUMBER } from '@baton/lab';
import { SERVICE_NAMES } from '@baton/msc';
import { startRedis } from '@baton/testkit/servers';
import { Redis } from 'ioredis';
import { Rig } from './rig.ts';

/** The radios that a call passes. Its last step, a handover or a call to another mobile, is the one that is stopped. */
const PROCEDURES = [
  ['bsc-a', 'bsc-a2'],
  ['bsc-a', 'bsc-b'],
  ['bsc-a', 'bsc-b2', 'bsc-a'],
  ['bsc-a2', 'bsc-b', 'bsc-c'],
  ['rnc-a', 'rnc-b'],
  ['rnc-a', 'bsc-b', 'rnc-b'],
  ['bsc-a', 'call'],
];
/** So that no timer runs out while the other calls are made. */
const LONG =
  'T101 T102 T103 T104 T201 T202 T204 T210 T211 preparation circuitRelease assignment securityMode mapMedium T1 T7 T9 incomingCircuit Tconn Trel Treass firstMessage clearComplete handoverNumber T3113 T3250 T3260 ccT303 ccT310 ccT313 callRouting anchorCommand vlrResponse';

const timers = Object.fromEntries(LONG.split(' ').map((name) => [name, '10m']));
const links = (site) => [{ name: 'stp', transport: 'tcp', listen: `msc-${site}:2905`, heartbeat: false }];
const settings = labNetwork({
  links,
  circuits: 500,
  trunkCircuits: 500,
  overrides: () => ({ timers, history: { size: 64 } }),
});
const server = await startRedis();
const rig = new Rig(settings, server.url);
await rig.start(['gateway']);
await rig.start(SERVICE_NAMES.filter((name) => name !== 'gateway'));
await rig.connect();

const held = [];
let [allowance, lastAt] = [Infinity, Date.now()];
rig.carry = (data) => {
  lastAt = Date.now();
  if (allowance-- > 0) rig.deliver(data);
  else held.push(data);
};
const quiet = () => ((lastAt = Date.now()), rig.until(() => Date.now() - lastAt > 150));

async function switchOn(radio) {
  const index = rig.mobiles.length;
  rig.apply('add', index, radio);
  rig.apply('register', index);
  await rig.until(() => rig.mobiles[index].isIdle);
  return index;
}

/** Where each mobile is to end up. */
const destinations = [];
await quiet();
for (const [first, ...path] of PROCEDURES) {
  const last = path.pop();
  // Every second step: the one between is reached when the messages that were held arrive.
  for (let steps = 0, stopped = true; stopped; steps += 2) {
    const index = await switchOn(first);
    const mobile = rig.mobiles[index];
    if (last === 'call') await switchOn(first);
    else {
      rig.apply('dial', index, TEST_NUMBER);
      await rig.until(() => mobile.calls[0]?.isActive);
    }
    for (const radio of path) {
      rig.apply('handOver', index, radio);
      await rig.until(() => mobile.handoverOutcome);
    }
    await quiet();
    const before = held.length;
    allowance = steps;
    if (last === 'call') rig.apply('dial', index, subscriberOf('a', index + 1).msisdn);
    else rig.apply('handOver', index, last);
    await quiet();
    allowance = Infinity;
    stopped = held.length > before;
    destinations.push(...(last === 'call' ? [first, first] : [last]));
  }
}

// With only the gateways left, what the MSCs receive stays in Redis as messages.
await Promise.all(rig.mscs.splice(settings.length).map((msc) => msc.stop()));
const isForMsc = ({ dpc }) => rig.configs.some(({ msc }) => msc.pointCode === dpc);
for (const data of held.filter(isForMsc)) rig.deliver(data);
await sleep(1000);

const redis = new Redis(server.url);
const keys = {};
for (const key of (await redis.keys('*')).filter((each) => !each.includes(':lease:')).sort()) {
  keys[key] = (await redis.dumpBuffer(key)).toString('base64');
}
const forRadios = held
  .filter((data) => !isForMsc(data))
  .map(({ dpc, userData }) => ['receive', dpc, userData.toString('hex')]);
const snapshot = { takenAt: Date.now(), settings, keys, history: rig.history, forRadios, destinations };
if (rig.violations.length > 0) throw new Error(JSON.stringify(rig.violations));
writeFileSync(new URL(`${process.argv[2]}.json.gz`, import.meta.url), gzipSync(JSON.stringify(snapshot)), {
  flag: 'wx',
});
console.log(`${destinations.length} mobiles, ${Object.keys(keys).length} keys`);
redis.disconnect();
await rig.stop();
await server.stop();
