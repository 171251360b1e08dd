import type { Deployment } from './deployment.ts';
import type { World } from './world.ts';

const MAX_ROLLBACK_MS = 300;
/** A takeover: the longest that a received message waits for its commit. */
export const STALL_MS = 1000;
/** Two of a radio network's RESETs, in case the first is lost. */
const RESTART_MS = 7000;

/** Does one thing after another to an MSC, for as long as `goesOn`. */
export async function weather(world: World, msc: Deployment, goesOn: () => boolean): Promise<void> {
  const { dice, outside, air } = world;
  const faults = {
    ...msc.faults,
    'store rolled back'(): void {
      const ms = dice.between(0, MAX_ROLLBACK_MS);
      msc.store.rollBack(ms);
      outside.rolledBack(msc.config.msc.pointCode, ms + STALL_MS);
    },
    'radio network restarted'(): void {
      const { name, pointCode } = dice.pick(msc.config.ran);
      outside.restarted(pointCode, name, RESTART_MS);
      air.network(name).reset();
    },
  };
  for (await world.sleep(dice.between(500, 3000)); goesOn(); await world.sleep(dice.between(1500, 4000))) {
    const weights = {
      'replica killed': 10,
      'replica frozen': 10,
      'replica drained': 4,
      'bus down': 2,
      'store rolled back': 2,
      'radio network restarted': 0.3,
    };
    const fault = dice.weighted<keyof typeof faults>(weights);
    if (!msc.replicated && fault !== 'radio network restarted') continue;
    world.faults.add(fault);
    msc.troubledAt = world.clock.now();
    await faults[fault]();
  }
}
