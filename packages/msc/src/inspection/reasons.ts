// How a handover went, in words, and the message at which it went wrong.
import { causeText } from '@baton/capture/explain';
import { type Area, formatArea, type Handover, Radio, radioOf } from '@baton/contracts';
import type { Reason } from '@baton/orchestrator';

interface Telling {
  /** Follows "because". */
  readonly text: string;
  /** The names by which the message that brought the failure is known. Without them, this MSC refused by itself. */
  readonly signs?: readonly string[];
  /** Its cause came from a radio network, and is not merely the one that baton passes on. */
  readonly hasCause?: boolean;
}

const REFUSALS = ['handoverFailure', 'relocationFailure'];
const CLEARING = ['clearRequest', 'iuReleaseRequest', 'abort', 'end'];

export const TELLINGS: Record<Reason, Telling> = {
  'unknown-cell': { text: 'the configuration does not have the target cell where the request places it' },
  'unknown-msc': { text: 'the target MSC is not a neighbour that the call can go to' },
  'no-number': { text: 'MSC-B had no handover number to give', signs: ['returnError', 'returnResultLast'] },
  'no-path': { text: 'no circuit or media stream to the target radio network could be had' },
  'no-circuit': { text: 'the circuit to the other MSC could not be set up', signs: ['REL', 'RSC'] },
  'radio-refused': { text: 'the target radio network refused it', signs: REFUSALS, hasCause: true },
  'map-error': { text: 'the other MSC answered with a MAP error', signs: ['returnError', 'reject', 'abort'] },
  'target-lost': { text: 'the connection to the target ended', signs: CLEARING },
  'multicall-unsupported': {
    text: 'the target cannot carry as many bearers as the call has',
    signs: ['returnResultLast'],
  },
  'ciphering-lost': {
    text: 'the target would have carried a ciphered call in the clear',
    signs: ['handoverRequestAcknowledge', 'relocationRequestAcknowledge'],
  },
  timeout: { text: 'a timer ran out' },
  reversion: { text: 'the mobile did not reach the new cell and went back to its old channel', signs: REFUSALS },
  cancelled: { text: 'the source withdrew its request', signs: ['relocationCancel', ...REFUSALS] },
  'call-released': { text: 'the call ended first', signs: ['REL', ...CLEARING] },
};

/** What each state of the handover's machine waits for. */
const AWAITED: Record<string, string> = {
  waitForNumber: 'a handover number',
  waitForPaths: 'a circuit or media stream to the target',
  waitForChannel: "the target's answer",
  queued: "a channel in the target's queue",
  waitForAcm: 'the ACM of the circuit to the other MSC',
  waitForIam: "MSC-A's IAM",
  waitForMobile: 'the mobile to arrive',
};

/** A later release may have stored a reason that this one does not know. */
export const tellingOf = (reason: string): Telling =>
  Object.hasOwn(TELLINGS, reason) ? TELLINGS[reason as Reason] : { text: `of ${reason}` };

const place = (area: Area | undefined): string => (area && formatArea(area)) || 'an unnamed cell';

function because({ failure, to }: Handover): string {
  const { reason, step, detail, cause } = failure!;
  if (reason === 'timeout' && AWAITED[step]) return `this MSC waited in vain for ${AWAITED[step]} (${detail})`;
  const { text, hasCause } = tellingOf(reason);
  const protocol = to && radioOf(to) === Radio.UMTS ? 'ranap' : 'bssmap';
  const code = hasCause ? cause?.[protocol] : undefined;
  const details = [detail, code === undefined ? undefined : causeText(protocol, code)].filter(Boolean);
  return details.length > 0 ? `${text} (${details.join('; ')})` : text;
}

export function explanationOf(handover: Handover): string {
  const { kind, to, neighbour, startedAt, endedAt, failure } = handover;
  const other = neighbour === undefined ? '' : kind === 'incoming' ? ` from ${neighbour}` : ` with ${neighbour}`;
  const subject = `The handover${other} to ${place(to)}`;
  if (kind === 'performed') return `The radio network or MSC-B moved the mobile to ${place(to)} by itself.`;
  if (endedAt === undefined) return `${subject} is under way.`;
  if (!failure) return `${subject} completed in ${endedAt - startedAt} ms.`;
  return `${subject} failed after ${endedAt - startedAt} ms because ${because(handover)}.`;
}
