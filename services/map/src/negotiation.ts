// MSC-A opens a dialogue, and opens it again in a lower version if it must: 29.002 §5.2.2, §19.2.1.
import { LegEnd, MapError, Radio, radioOf, type Signal } from '@baton/contracts';
import { HANDOVER_CONTEXTS, handoverContextVersion } from '@baton/protocols/map';
import { type Abort, type Begin, encodeTcap } from '@baton/protocols/tcap';
import { settleRequest } from './invokes.ts';
import { fallbacks } from './measures.ts';
import { describeAbort, request } from './pdus.ts';
import { tryRequest } from './sending.ts';
import { allocateTransaction, freeTransaction } from './transactions.ts';
import { transactionId, type Turn } from './turn.ts';
import { offerUnlessKnown, rememberVersion } from './versions.ts';
import { routeTo, transferOf } from './wire.ts';

function lowestVersion({ message, numberRequired }: Signal, protocol: Radio): number {
  const handover = message?.body?.$case === 'handoverRequest' ? message.body.value : undefined;
  if (protocol === Radio.UMTS || (handover?.target && radioOf(handover.target) === Radio.UMTS)) return 3;
  // performHandover always allocates a number.
  return !numberRequired || (handover?.serving && radioOf(handover.serving) === Radio.UMTS) ? 2 : 1;
}

/** The TC-BEGIN in the dialogue's version, under a new transaction id. Raises `unfit` if there can be none. */
function build(turn: Turn, lowest: number): Begin | undefined {
  const { step, dialogue } = turn;
  settleRequest(turn);
  freeTransaction(step, dialogue.localId);
  dialogue.localId = 0;
  dialogue.lastInvokeId = 0;
  dialogue.settled = [];
  if (turn.neighbour && dialogue.version >= lowest && tryRequest(turn, dialogue.held[0]!, true)) {
    dialogue.localId = allocateTransaction(step);
  }
  const components = turn.outgoing.splice(0);
  if (dialogue.localId === 0) return void (turn.outcome = 'unfit');
  return { type: 'begin', otid: transactionId(dialogue.localId), dialoguePortion: request(turn.version), components };
}

export function offerHighestVersion(turn: Turn): void {
  const { step, dialogue } = turn;
  const { call, peer, held, protocol } = dialogue;
  const version = (dialogue.version = turn.neighbour?.mapVersion ?? 3);
  const lowest = lowestVersion(held[0]!, protocol);
  const message = build(turn, lowest);
  if (!message) return;
  if (version === lowest) return turn.transmit(message);
  const leg = step.key as number;
  const begin = transferOf(encodeTcap(message), leg, undefined);
  offerUnlessKnown(step, { leg, call, peer, version, lowest, route: routeTo(step.config, peer, 0), begin });
}

export function offerAgain(turn: Turn): void {
  const message = build(turn, lowestVersion(turn.dialogue.held[0]!, turn.dialogue.protocol));
  if (message) turn.transmit(message);
}

/** The version that a refusal names. */
function namedVersion({ dialoguePortion: portion }: Abort): number | undefined {
  if (portion?.type !== 'dialogueResponse') return undefined;
  if (portion.resultSourceDiagnostic.dialogueServiceUser !== 'applicationContextNameNotSupported') return undefined;
  return handoverContextVersion(portion.applicationContextName);
}

/** How a TCAP that knows no dialogue portion answers one. */
function suggestsVersion1({ pAbortCause, dialoguePortion: portion }: Abort): boolean {
  if (!portion) return pAbortCause === undefined || pAbortCause === 'incorrectTransactionPortion';
  return (
    portion.type === 'dialogueResponse' &&
    portion.resultSourceDiagnostic.dialogueServiceProvider === 'noCommonDialoguePortion'
  );
}

export function asksForLowerVersion({ message, version }: Turn): boolean {
  const wanted = namedVersion(message as Abort) ?? (suggestsVersion1(message as Abort) ? 1 : version);
  return wanted >= 1 && wanted < version;
}

export function lowerVersion({ step, dialogue, message }: Turn): void {
  const named = namedVersion(message as Abort);
  dialogue.version = named ?? 1;
  dialogue.guessed = named === undefined;
  if (named !== undefined) rememberVersion(step, dialogue.peer, named);
  step.count(fallbacks, String(dialogue.version));
  step.log('info', 'a neighbour needs a lower MAP version', {
    call: dialogue.call,
    peer: dialogue.peer,
    version: dialogue.version,
  });
}

export function confirmVersion({ step, dialogue }: Turn): void {
  if (dialogue.guessed) rememberVersion(step, dialogue.peer, dialogue.version);
  dialogue.guessed = false;
}

/** Q.774 §3.2.1.2: the first answer accepts the very context that was asked for. */
export function acceptsContext({ message, version }: Turn): boolean {
  const portion = message!.dialoguePortion;
  if (version === 1) return portion === undefined;
  return (
    portion?.type === 'dialogueResponse' &&
    portion.result === 'accepted' &&
    portion.applicationContextName === HANDOVER_CONTEXTS[version]
  );
}

export function reportRefusal(turn: Turn): void {
  const { step, dialogue, version } = turn;
  const abort = turn.message as Abort;
  // A neighbour that refuses the version it once needed has changed since.
  const outdated = namedVersion(abort) !== undefined || suggestsVersion1(abort);
  if (outdated && !dialogue.guessed && version < (turn.neighbour?.mapVersion ?? 0))
    rememberVersion(step, dialogue.peer, 0);
  turn.tellClosed(LegEnd.PEER, describeAbort(abort));
}

export function reportUnfit(turn: Turn): void {
  const { call, peer, version } = turn.dialogue;
  const reason = turn.neighbour ? `the request cannot be sent in MAP version ${version}` : 'no such neighbour';
  turn.step.log('warn', 'a dialogue cannot be opened', { call, peer, reason });
  turn.tell({ $case: 'refused', value: MapError.REJECTED });
  turn.tellClosed(LegEnd.FAILURE, reason);
}
