// What a message means for the handover that it belongs to.
import { errorName } from '@baton/protocols/map';
import { causeText } from './causes.ts';
import type { Heard } from './conversations.ts';
import { type Facts, says } from './facts.ts';

/** 48.008 §3.2.2.5 and 25.413 §9.2.1.4 happen to give it one value. */
const HANDOVER_SUCCESSFUL = 11;
const CLEAR_COMMANDS = ['clearCommand', 'iuReleaseCommand'];

export const isArrival = (facts: Facts): boolean =>
  says(facts, 'handoverComplete', 'relocationComplete') || facts.invoked.has('sendEndSignal');

/** A capture of the old side alone shows only that it is cleared. `atSource` tells on which side the message is. */
export function completes({ facts }: Heard, atSource: boolean, commanded: boolean): boolean {
  if (!atSource) return isArrival(facts);
  if (says(facts, ...CLEAR_COMMANDS)) return facts.fields.get('cause') === HANDOVER_SUCCESSFUL;
  return commanded && says(facts, 'end') && says(facts, 'returnResultLast');
}

export const commands = (facts: Facts): boolean =>
  says(facts, 'handoverCommand', 'relocationCommand', 'handoverRequestAcknowledge', 'relocationRequestAcknowledge') ||
  facts.fields.has('accessSignalInfo');

function radioCause({ fields, names }: Facts): string {
  const cause = fields.get('cause');
  const protocol = [...names].some((name) => /^(relocation|iuRelease)/.test(name)) ? 'ranap' : 'bssmap';
  return typeof cause === 'number' ? ` (${causeText(protocol, cause)})` : '';
}

/** The innermost words of the first of these fields that the message has, in brackets. */
function detail({ fields }: Facts, ...names: string[]): string {
  let value = names.map((name) => fields.get(name)).find((each) => each !== undefined);
  while (typeof value === 'object' && value !== null) {
    const [name, inner] = Object.entries(value)[0] ?? [];
    value = inner === true ? name : inner;
  }
  return typeof value === 'string' || typeof value === 'number' ? ` (${value})` : '';
}

/** Why the handover failed at this message, to follow its sender's name. */
export function setbackOf({ facts, layer }: Heard, atSource: boolean): string | undefined {
  if (says(facts, 'handoverFailure', 'relocationFailure')) {
    const fromMobile =
      atSource && !facts.names.has('returnResultLast') && !facts.invoked.has('forwardAccessSignalling');
    return `${fromMobile ? 'reported that the mobile went back to its old channel' : 'refused it'}${radioCause(facts)}`;
  }
  if (says(facts, 'handoverRequiredReject', 'relocationPreparationFailure')) return `rejected it${radioCause(facts)}`;
  if (says(facts, 'relocationCancel')) return `cancelled it${radioCause(facts)}`;
  if (says(facts, 'clearRequest', 'iuReleaseRequest')) return `asked to clear the connection${radioCause(facts)}`;
  if (says(facts, ...CLEAR_COMMANDS)) return `cleared the ${atSource ? 'call' : 'target'}${radioCause(facts)}`;
  if (says(facts, 'returnError')) return `answered with a MAP error (${errorText(facts)})`;
  if (says(facts, 'reject')) return `rejected a MAP component${detail(facts, 'problem')}`;
  if (says(facts, 'abort')) {
    const reasons = ['mapUserAbortChoice', 'mapProviderAbortReason', 'pAbortCause', 'resultSourceDiagnostic'];
    return `aborted the MAP dialogue${detail(facts, ...reasons)}`;
  }
  if (says(facts, 'end')) return 'ended the MAP dialogue';
  if (says(facts, 'REL')) return `released the circuit (ISUP cause ${String(facts.fields.get('cause'))})`;
  if (says(facts, 'RSC')) return 'reset the circuit';
  return layer === 'sccp' ? `${says(facts, 'CREF') ? 'refused' : 'released'} the SCCP connection` : undefined;
}

function errorText({ fields }: Facts): string {
  const code = fields.get('errorCode') as Parameters<typeof errorName>[1];
  return errorName(3, code) ?? errorName(1, code) ?? `code ${String(code)}`;
}
