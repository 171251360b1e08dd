import type { Call, Ending, RadioBody, Setback, Signal, Step, Termination } from '@baton/contracts';
import type { AssignmentEvent, HandoverEvent, LifecycleEvent } from './events.ts';

/** What came with an event. */
export interface Payload {
  readonly signal?: Signal;
  readonly terminations?: Termination[];
  readonly setback?: Setback;
  readonly ending?: Ending;
}

export type Raised = { readonly payload: Payload } & (
  | { readonly machine: 'lifecycle'; readonly event: LifecycleEvent | 'expiry' }
  | { readonly machine: 'handover'; readonly event: HandoverEvent | 'expiry' }
  | { readonly machine: 'assignment'; readonly event: AssignmentEvent | 'expiry' }
);

type Messages = { [Body in RadioBody as Body['$case']]: Body['value'] };

const NOTHING: Payload = {};

/**
 * One step of one call. The call's three machines never run inside one another: what one has to tell another
 * waits in `raised` until its own row is done.
 */
export class Turn {
  readonly call: Call;
  readonly step: Step;
  readonly raised: Raised[] = [];
  /** Of the event being dispatched. */
  payload: Payload = NOTHING;
  /** Why a try has failed in this step. */
  failed: Setback | undefined = undefined;

  constructor(call: Call, step: Step) {
    this.call = call;
    this.step = step;
  }

  get id(): number {
    return this.step.key as number;
  }

  /** The radio message of the event being dispatched, which the event's name implies. */
  message<Case extends keyof Messages>(name: Case): Messages[Case] {
    const body = this.payload.signal?.message?.body;
    if (body?.$case !== name) throw new Error(`the event carries no ${name}`);
    return body.value as Messages[Case];
  }

  lifecycle(event: LifecycleEvent | 'expiry', payload = NOTHING): void {
    this.raised.push({ machine: 'lifecycle', event, payload });
  }

  handover(event: HandoverEvent | 'expiry', payload = NOTHING): void {
    this.raised.push({ machine: 'handover', event, payload });
  }

  assignment(event: AssignmentEvent | 'expiry', payload = NOTHING): void {
    this.raised.push({ machine: 'assignment', event, payload });
  }
}
