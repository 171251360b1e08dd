import { defineConfig } from '@baton/config';
import { virtualNetwork } from '@baton/gateway';
import { startMsc } from '@baton/msc';
import { seededRandom, VirtualClock } from '@baton/runtime/testing';
import { expect, test } from 'vitest';
import { Air, attachRadios, labNetwork, Mobile, subscriberOf, TEST_NUMBER } from '../src/index.ts';

test('three MSCs with direct links carry a call round all their BSCs on a virtual network', async () => {
  const clock = new VirtualClock();
  const transports = virtualNetwork(clock, 1);
  const violations = [];
  const air = new Air({ clock, onViolation: (violation) => violations.push(violation) });
  const running = [];
  for (const [seed, config] of labNetwork().map(defineConfig).entries()) {
    const options = { config, clock, random: seededRandom(seed), gateway: { transports }, writeLog() {} };
    running.push(await clock.until(startMsc(options)), await attachRadios(air, config, { transports }));
  }
  await clock.run(5000);

  const mobile = new Mobile(air, { ...subscriberOf('a', 0), cell: air.network('bsc-a').cells[0] });
  mobile.register();
  await clock.run(1000);
  const call = mobile.dial(TEST_NUMBER);
  await clock.run(1000);
  expect(violations).toEqual([]);
  expect(call.isActive).toBe(true);
  for (const name of ['bsc-a2', 'bsc-b', 'bsc-b2', 'bsc-c', 'bsc-c2', 'bsc-a']) {
    const [cell] = air.network(name).cells;
    mobile.handOver([cell]);
    await clock.run(1000);
    expect([name, violations, mobile.handoverOutcome, mobile.cell]).toEqual([name, [], 'completed', cell]);
  }
  mobile.hangUp();
  await clock.run(1000);
  expect(violations).toEqual([]);
  expect(air.networks.filter(({ sccp }) => sccp.connections.size > 0)).toEqual([]);
  for (const each of running) await clock.until('stop' in each ? each.stop() : each.close());
});
