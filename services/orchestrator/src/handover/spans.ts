// The span of a step of the handover machine. 03.09 §4.2 calls that part of an MSC its handover control.
import { Radio } from '@baton/contracts';
import type { HandoverEvent } from '../events.ts';
import type { Turn } from '../turn.ts';

function nameOf({ call }: Turn, event: HandoverEvent | 'expiry', timer: string | undefined): string {
  if (event === 'expiry') return `${timer} expiry`;
  // The trace begins here, after `interworking` has passed this message on.
  if (event === 'REQUIRED') return call.serving?.protocol === Radio.UMTS ? 'Iu-RELOCATION-REQUIRED' : 'A-HO-REQUIRED';
  return `HO-CONTROL ${event}`;
}

/** `timer` is the one that ran before the event. A try that failed shows here, even if the next one succeeds. */
export function nameSpan(turn: Turn, event: HandoverEvent | 'expiry', timer: string | undefined): void {
  const { failed } = turn;
  turn.step.span(
    nameOf(turn, event, timer),
    failed && {
      'handover.failure.reason': failed.reason,
      'handover.failure.detail': failed.detail,
      'handover.failure.cause': failed.cause?.bssmap,
    },
  );
}
