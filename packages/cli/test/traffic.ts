// Signalling to explain and to mask, made by the lab on a virtual clock.
import { virtualNetwork } from '@baton/gateway';
import { inProcess, openStage, playScenario } from '@baton/lab';
import { seededRandom, VirtualClock } from '@baton/runtime/testing';

export async function record(network, drive) {
  const clock = new VirtualClock();
  const transports = virtualNetwork(clock, 1);
  const messages = [];
  const launch = inProcess({ clock, gateway: { transports }, random: seededRandom(1), writeLog() {} });
  const stage = await clock.until(
    openStage({ network, clock, transports, launch, patienceMs: 60_000, onMessage: (each) => messages.push(each) }),
  );
  await drive(stage, clock);
  await clock.until(stage.close());
  return messages;
}

export const recordScenario = (scenario) =>
  record(scenario.network, async (stage, clock) => {
    const { failure } = await clock.until(playScenario(stage, scenario));
    if (failure) throw new Error(failure);
  });
