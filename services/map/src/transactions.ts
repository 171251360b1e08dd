import { type Actor, dialogues, type LegInput, MapTransaction, type Step, transactions } from '@baton/contracts';
import { answerStray } from './wire.ts';

const HIGHEST_ID = 0xffff_ffff;

/** Leads from one of baton's transaction ids to its leg. It needs no timer: the leg frees it when it ends. */
export const transaction: Actor<MapTransaction, LegInput> = {
  mailbox: transactions,
  record: MapTransaction,
  allocatesKeys: true,
  // A trace kept here would go stale, and would then hide the leg's own.
  shared: true,
  receive(state, input, step) {
    const { body } = input;
    if (body?.$case === 'dialogue' && body.value.body?.$case === 'bind') {
      const leg = body.value.body.value;
      return leg === 0 ? undefined : { leg };
    }
    step.unchanged();
    if (state) step.send(dialogues, state.leg, input);
    else if (body?.$case === 'received') answerStray(step, body.value);
    return state;
  },
};

function bind(step: Step, id: number, leg: number): void {
  step.send(transactions, id, { body: { $case: 'dialogue', value: { body: { $case: 'bind', value: leg } } } });
}

/** A transaction id for the leg whose step this is; 0 if its lane has none left. */
export function allocateTransaction(step: Step): number {
  const id = step.freeKey(transactions, HIGHEST_ID) ?? 0;
  if (id !== 0) bind(step, id, step.key as number);
  return id;
}

export function freeTransaction(step: Step, id: number): void {
  if (id !== 0) bind(step, id, 0);
}
