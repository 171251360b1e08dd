// Copies each failed handover, with its messages, into the journal of failures.
import { type Actor, type Edge, type Handover, handoverFailed, KeptFailure, type Service } from '@baton/contracts';
import { type Attachment, mailbox } from '@baton/runtime';
import { failureJournal, recallMessages } from './history.ts';
import { messagesOf } from './ladder.ts';

/** Long enough for the failure's own clearing to be among the messages. */
const DELAY_MS = 250;
/** A sweep reads the whole journal of messages, so it is followed by a rest this many times as long as it took. */
const REST = 20;
/** More in one sweep would only push each other out. */
const MAX_WAITING = 200;
const MAX_MESSAGES = 60;

/** By call id. Only a step can write to a journal. */
export const keptFailures = mailbox('orchestrator', 'kept-failure', KeptFailure);

const keeper: Actor<undefined, KeptFailure> = {
  mailbox: keptFailures,
  receive(_, failure, step) {
    step.note(failureJournal, failure);
    return undefined;
  },
};

function attach(edge: Edge): Attachment {
  const waiting: Handover[] = [];
  let cancel: (() => void) | undefined;
  let restUntil = 0;

  async function sweep(): Promise<void> {
    const failures = waiting.splice(0);
    const began = edge.clock.now();
    const messages = await recallMessages(
      edge,
      failures.map(({ call }) => call),
    );
    restUntil = began + REST * (edge.clock.now() - began);
    for (const handover of failures) {
      const own = messagesOf(handover, messages.get(handover.call)!).slice(0, MAX_MESSAGES);
      edge.inject(keptFailures, handover.call, { handover, messages: own });
    }
  }

  edge.onEffect(handoverFailed, (handover) => {
    if (edge.config.history.size === 0 || waiting.length >= MAX_WAITING || waiting.push(handover) > 1) return;
    cancel = edge.clock.after(Math.max(DELAY_MS, restUntil - edge.clock.now()), () => {
      sweep().catch((error: Error) => edge.log('warn', 'could not keep failed handovers', { cause: error.message }));
    });
  });
  return { close: () => cancel?.() };
}

/** Runs beside the orchestrator, in its lanes. */
export const failureKeeper: Service = { name: 'orchestrator', actors: [keeper], attach };
