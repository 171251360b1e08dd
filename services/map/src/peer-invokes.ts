// The peer's invokes: 29.002 §15.5, §19.2.
import type { MapReading } from '@baton/access';
import { MapError, Radio } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import { type OperationName, operationName, OPERATIONS } from '@baton/protocols/map';
import type { Invoke } from '@baton/protocols/tcap';
import { digestOf } from './digest.ts';
import { kindOf, refuse, send } from './sending.ts';
import { remoteParent } from './trace-context.ts';
import { translationOf } from './translation.ts';
import type { Turn } from './turn.ts';

const MAX_SEEN = 8;

export function takeInvoke(turn: Turn, component: Invoke): void {
  const { dialogue, version } = turn;
  const { invokeId, operationCode, parameter } = component;
  const operation = operationName(version, operationCode);
  if (!operation || OPERATIONS[operation].invoker === turn.role) {
    return turn.reject(invokeId, { invokeProblem: 'unrecognizedOperation' });
  }
  if (component.linkedId !== undefined) return turn.reject(invokeId, { invokeProblem: 'unrecognizedLinkedId' });
  const holder = holderOf(turn, invokeId);
  if (holder && holder !== operation) return turn.reject(invokeId, { invokeProblem: 'duplicateInvokeId' });
  // A Reject of a repeat would end the invoke that it repeats.
  if (holder || (operation === 'sendEndSignal' && dialogue.endSignal !== undefined)) return turn.fault('repeat');

  let reading: MapReading;
  try {
    reading = translationOf(version).fromArgument(operation, parameter, turn.context(dialogue.protocol));
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return turn.reject(invokeId, { invokeProblem: 'mistypedParameter' }, error.message);
  }
  if (isRepeat(turn, invokeId, (parameter ? digestOf(parameter) : 0) ^ OPERATIONS[operation].code))
    return turn.fault('repeat');

  if (OPERATIONS[operation].class === 1) return takeRequest(turn, operation, invokeId, reading);
  if (operation === 'sendEndSignal') {
    dialogue.endSignal = invokeId;
    turn.outcome = 'endSignal';
    turn.step.span('MAP sendEndSignal');
  }
  deliver(turn, reading, 0);
}

/** The peer's open operation that has this invoke id. */
function holderOf(turn: Turn, invokeId: number): OperationName | undefined {
  const { anchor, peerRequest, endSignal } = turn.dialogue;
  if (invokeId === peerRequest?.invokeId) return turn.requestOf(!anchor);
  return anchor && invokeId === endSignal ? 'sendEndSignal' : undefined;
}

/** Whether this is what the id last stood for, too lately for the peer to have used the id again. Notes it if not. */
function isRepeat({ step, dialogue }: Turn, invokeId: number, hash: number): boolean {
  const digest = hash >>> 0;
  const since = step.now - step.config.timers.mapShort;
  const { seen } = dialogue;
  while (seen.length > 0 && seen[0]!.at <= since) seen.shift();
  const index = seen.findIndex((each) => each.invokeId === invokeId);
  if (index >= 0 && seen[index]!.digest === digest) return true;
  if (index >= 0) seen.splice(index, 1);
  if (seen.push({ invokeId, digest, at: step.now }) > MAX_SEEN) seen.shift();
  return false;
}

function takeRequest(turn: Turn, operation: OperationName, invokeId: number, reading: MapReading): void {
  const { step, dialogue } = turn;
  const signal = reading.signals[0]!;
  const kind = kindOf(signal);
  const protocol = reading.protocol ?? (dialogue.protocol || Radio.GSM);
  const opening = dialogue.call === 0;
  dialogue.peerRequest = { invokeId, protocol, numbers: [] };
  if (dialogue.anchor) dialogue.round = (dialogue.round ?? 0) + 1;

  // 03.09 §10: once the dialogue stands, MSC-A may ask for an assignment, or for nothing but a number.
  const isLater = !opening && !dialogue.anchor && turn.version !== 1;
  const asksForNumber = signal.numberRequired && reading.protocol === undefined;
  if (kind !== 'handoverRequest' && !(isLater && (kind === 'assignmentRequest' || asksForNumber))) {
    turn.fault('unusable-apdu', reading.fault ?? 'no handover request');
    if (reading.reply && kindOf(reading.reply) === 'handoverFailure') send(turn, reading.reply, protocol);
    return refuse(turn, reading.protocol === undefined ? MapError.DATA_MISSING : MapError.UNEXPECTED_DATA_VALUE);
  }

  if (kind === 'handoverRequest') {
    dialogue.handoverProtocol = protocol;
    signal.protocol = protocol;
  }
  if (opening || dialogue.anchor) step.beginTrace(remoteParent(turn.neighbour, reading.extensionContainer));
  step.span(`MAP ${operation}`, { neighbour: dialogue.peer, version: dialogue.version });
  if (opening) {
    dialogue.call = step.newId();
    dialogue.protocol = protocol;
    const { call, peer, version: mapVersion } = dialogue;
    turn.note(false, turn.received!.data);
    turn.tell({ $case: 'opened', value: { call, peer, signal, radio: protocol, mapVersion } });
  } else {
    turn.tell({ $case: 'signal', value: signal });
  }
  deliver(turn, reading, 1);
}

/** Passes on the messages of an APDU from the one numbered `first`, and sends the reply that a faulty one calls for. */
export function deliver(turn: Turn, { signals, fault, reply, protocol, memory }: MapReading, first: number): void {
  if (memory) turn.dialogue.memory = memory;
  for (let i = first; i < signals.length; i++) {
    if (signals[i]!.message) turn.tell({ $case: 'signal', value: signals[i]! });
  }
  if (fault) turn.fault('unusable-apdu', fault);
  if (reply && turn.dialogue.call !== 0) send(turn, reply, protocol);
}
