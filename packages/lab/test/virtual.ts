import { virtualNetwork } from '@baton/gateway';
import { seededRandom, VirtualClock } from '@baton/runtime/testing';
import { onTestFinished } from 'vitest';
import { inProcess, openStage, playScenario } from '../src/index.ts';

/** A stage without sockets or real time, which is closed after the test. */
export async function virtualStage(options) {
  const clock = new VirtualClock();
  const transports = virtualNetwork(clock, 1);
  const launch = inProcess({ clock, gateway: { transports }, random: seededRandom(1), logLevel: 'silent' });
  const stage = await clock.until(openStage({ clock, transports, launch, ...options }));
  onTestFinished(() => clock.until(stage.close()));
  return { clock, stage, play: (scenario) => clock.until(playScenario(stage, scenario)) };
}
