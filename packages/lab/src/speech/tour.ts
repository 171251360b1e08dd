import { setTimeout as sleep } from 'node:timers/promises';
import type { RadioName } from '../network/plan.ts';
import { playScenario } from '../scenarios/run.ts';
import type { Script } from '../scenarios/script.ts';
import type { Stage } from '../stage/stage.ts';
import { Conversation, type Direction, type Gap } from './conversation.ts';
import type { Rtp } from './rtp.ts';

export type Procedure = 'failed' | 'basic' | 'third-msc' | 'handback';

/** In the order in which they can follow each other. In the failed one, the mobile returns to its old channel. */
const TARGETS: Record<Procedure, RadioName> = {
  failed: 'bsc-b2',
  basic: 'bsc-b2',
  'third-msc': 'bsc-c2',
  handback: 'bsc-a2',
};

export interface Crossing extends Record<Direction, Gap> {
  readonly procedure: Procedure;
}

/** Plays `steps` during a call between two mobiles. Throws if one fails, or anything is left afterwards. */
export async function converse(
  stage: Stage,
  rtp: Rtp,
  steps: (lab: Script, conversation: Conversation) => Promise<void>,
  packetMs?: number,
): Promise<void> {
  const { failure } = await playScenario(stage, {
    summary: 'Two mobiles talk',
    network: { radios: Object.values(TARGETS) },
    async play(lab) {
      const conversation = await Conversation.start(lab, rtp, packetMs);
      await steps(lab, conversation).finally(() => conversation.stop());
      conversation.mobile.hangUp();
      await lab.released(conversation.mobile, conversation.party);
    },
  });
  if (failure) throw new Error(failure);
}

/** Takes one of two talking mobiles through every procedure, on a stage that has `speechNetwork`. */
export async function tour(stage: Stage, rtp: Rtp, rounds = 1, packetMs = 20): Promise<Crossing[]> {
  const crossings: Crossing[] = [];
  const steps = async (lab: Script, conversation: Conversation): Promise<void> => {
    const { mobile } = conversation;
    for (let round = 0; round < rounds; round++) {
      for (const [procedure, target] of Object.entries(TARGETS) as [Procedure, RadioName][]) {
        const gaps = await conversation.across(async () => {
          // Otherwise every handover would fall at the same place between two packets.
          await sleep((packetMs * round) / rounds);
          if (procedure === 'failed') await lab.handOver(mobile, target, { mobile: 'revert' }, 'reverted');
          else await lab.handOver(mobile, target);
        });
        crossings.push({ procedure, ...gaps });
      }
    }
  };
  await converse(stage, rtp, steps, packetMs);
  return crossings;
}
