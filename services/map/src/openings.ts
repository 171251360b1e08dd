import {
  type Actor,
  type DialogueNotice,
  dialogueOpenings,
  dialogues,
  MapOpening,
  type Received,
  type Step,
} from '@baton/contracts';
import { digestOf } from './digest.ts';
import { faults } from './measures.ts';
import { screen } from './screening.ts';

/** From a leg that has ended. No TC-BEGIN is empty. */
const FORGET: Received = { data: Buffer.alloc(0), opc: 0, peer: '' };

/** Gives each neighbour's TC-BEGIN a leg, and drops its repeats for as long as that leg lives. */
export const opening: Actor<MapOpening, Received> = {
  mailbox: dialogueOpenings,
  record: MapOpening,
  shared: true,
  receive(state, received, step) {
    if (received.data.length === 0) return undefined;
    const digest = digestOf(received.data);
    const isStranger = received.peer === '';
    if (isStranger || state?.digest === digest) {
      if (isStranger) screen(step, received);
      else step.count(faults, 'repeat');
      step.unchanged();
      return state;
    }
    // Another message under the same id: the peer has lost the old transaction, perhaps in a restart.
    if (state) tell(step, state.leg, { $case: 'superseded', value: {} });
    const leg = step.newId();
    tell(step, leg, { $case: 'opening', value: { begin: received, key: step.key as string } });
    return { leg, digest };
  },
};

function tell(step: Step, leg: number, body: DialogueNotice['body']): void {
  step.send(dialogues, leg, { body: { $case: 'dialogue', value: { body } } });
}

export function forgetOpening(step: Step, key: string): void {
  step.send(dialogueOpenings, key, FORGET);
}
