// From the call to the peer: which operation, and which protocol, carries a signal (29.002 §19.2).
import { mapV1Error } from '@baton/access';
import { Causes, MapError, Radio, type RadioBody, type Signal, signalOf } from '@baton/contracts';
import { ERROR_CODES, errorName, type OperationName, OPERATIONS } from '@baton/protocols/map';
import { invoke, invokeRequest, settleRequest } from './invokes.ts';
import { unsentSignals } from './measures.ts';
import { traceExtension } from './trace-context.ts';
import { translationOf } from './translation.ts';
import type { Turn } from './turn.ts';

type Kind = RadioBody['$case'] | undefined;

export const kindOf = (signal: Signal): Kind => signal.message?.body?.$case;

/** `protocol` is given for a reply to an APDU, which goes in the protocol of that APDU. */
export function send(turn: Turn, signal: Signal, protocol?: Radio): void {
  const { dialogue } = turn;
  const kind = kindOf(signal);
  if (kind === 'handoverRequest' || (dialogue.anchor && signal.numberRequired)) return request(turn, signal);
  if (dialogue.peerRequest && isAnswer(kind, dialogue.anchor)) return answer(turn, signal);
  if (!dialogue.anchor && kind === 'handoverComplete' && dialogue.endSignal === undefined)
    return endSignal(turn, signal);
  if (!dialogue.anchor && kind === 'handoverCancel') settleRequest(turn);

  const operation = carrierOf(turn, kind);
  const context = turn.context(protocol ?? protocolOf(turn, kind));
  const parameter = kind && translationOf(turn.version).toArgument(operation, signal, context);
  if (parameter) invoke(turn, operation, parameter);
  else drop(turn, signal);
}

export function isAnswer(kind: Kind, anchor: boolean): boolean {
  if (kind === 'handoverAcknowledge' || kind === 'handoverFailure' || kind === 'queuing') return true;
  return !anchor && (kind === 'assignmentResult' || kind === undefined);
}

function carrierOf({ version, dialogue: { anchor } }: Turn, kind: Kind): OperationName {
  if (anchor) return version === 1 && kind === 'invokeTrace' ? 'traceSubscriberActivity' : 'forwardAccessSignalling';
  return version === 1 && kind === 'handoverPerformed' ? 'noteInternalHandover' : 'processAccessSignalling';
}

/** 23.009 §4.3: the first request's protocol stays the dialogue's, except for what belongs to a later request. */
function protocolOf({ dialogue }: Turn, kind: Kind): Radio {
  switch (kind) {
    case 'handoverAcknowledge':
    case 'handoverFailure':
    case 'handoverCancel':
    case 'handoverCancelAcknowledge':
      return dialogue.handoverProtocol;
    case 'handoverPerformed':
      return Radio.GSM;
    default:
      return dialogue.protocol;
  }
}

/** Makes the invoke for a handover or a handover number. False if the dialogue's version cannot carry it. */
export function tryRequest(turn: Turn, signal: Signal, opening: boolean): boolean {
  const { dialogue, version } = turn;
  const isHandover = kindOf(signal) === 'handoverRequest';
  const protocol = (isHandover && signal.protocol) || dialogue.protocol;
  // performHandover opens a dialogue, and never comes again in it.
  if (version === 1 && dialogue.anchor && !opening) return false;
  const context = turn.context(protocol);
  context.opening = opening;
  if (version === 3) context.extensionContainer = traceExtension(context.neighbour, turn.step.traceparent);
  const parameter = translationOf(version).toArgument(turn.requestOf(dialogue.anchor), signal, context);
  if (!parameter) return false;
  if (isHandover) dialogue.handoverProtocol = protocol;
  invokeRequest(turn, protocol, parameter);
  return true;
}

function request(turn: Turn, signal: Signal): void {
  if (tryRequest(turn, signal, false)) return;
  settleRequest(turn);
  countUnsent(turn, signal);
  turn.tell({ $case: 'refused', value: MapError.REJECTED });
}

function answer(turn: Turn, given: Signal): void {
  const { dialogue, version } = turn;
  const open = dialogue.peerRequest!;
  const operation = turn.requestOf(!dialogue.anchor);
  const body = given.message?.body;
  let signal = given;
  if (version === 1) {
    if (given.numbers.length > 0) open.numbers = given.numbers;
    if (body?.$case === 'handoverFailure') return refuse(turn, mapV1Error(body.value.cause, turn.step.config));
    if (body?.$case !== 'handoverAcknowledge') return;
    signal = { ...given, numbers: open.numbers };
  }
  const parameter = translationOf(version).toResult(operation, signal, turn.context(open.protocol));
  if (!parameter) {
    countUnsent(turn, signal);
    // RANAP has no word for a queued relocation, whose final answer is yet to come.
    return body?.$case === 'queuing' ? undefined : refuse(turn, MapError.SYSTEM_FAILURE);
  }
  dialogue.peerRequest = undefined;
  const result = { operationCode: OPERATIONS[operation].code, parameter };
  turn.outgoing.push({ type: 'returnResultLast', invokeId: open.invokeId, result });
  turn.step.span(`MAP ${operation} result`, { message: body?.$case });
}

/** Answers the peer's open request with the error, or with the nearest one that its operation and version have. */
export function refuse(turn: Turn, error: MapError): void {
  const { dialogue, version } = turn;
  if (!dialogue.peerRequest) return;
  const operation = turn.requestOf(!dialogue.anchor);
  const wanted = version === 1 && error === MapError.DATA_MISSING ? 'unexpectedDataValue' : errorName(version, error);
  const general = dialogue.anchor ? 'subsequentHandoverFailure' : 'systemFailure';
  const name = wanted && OPERATIONS[operation].errors.includes(wanted) ? wanted : general;
  turn.outgoing.push({ type: 'returnError', invokeId: dialogue.peerRequest.invokeId, errorCode: ERROR_CODES[name] });
  dialogue.peerRequest = undefined;
  turn.step.span(`MAP ${operation} error`, { error: name });
}

function endSignal(turn: Turn, signal: Signal): void {
  const { dialogue, version } = turn;
  const parameter = translationOf(version).toArgument('sendEndSignal', signal, turn.context(dialogue.protocol));
  if (!parameter && version !== 1) return turn.break('sendEndSignal cannot be encoded');
  dialogue.endSignal = invoke(turn, 'sendEndSignal', parameter);
  turn.outcome = 'endSignal';
  turn.step.span('MAP sendEndSignal');
}

function countUnsent({ step, dialogue }: Turn, signal: Signal): void {
  step.count(unsentSignals);
  step.log('debug', 'a message cannot be sent in its dialogue', { call: dialogue.call, message: kindOf(signal) });
}

/** A procedure that would wait for an answer gets its failure at once. */
export function drop(turn: Turn, signal: Signal): void {
  countUnsent(turn, signal);
  const kind = kindOf(signal);
  if (kind === 'securityCommand') {
    turn.tell({
      $case: 'signal',
      value: signalOf({ $case: 'securityReject', value: { cause: Causes.algorithmUnsupported } }),
    });
  } else if (kind === 'assignmentRequest') {
    const failed = [{ id: 0, cause: Causes.equipmentFailure }];
    const value = { assigned: [], failed, released: [], queued: [], profile: undefined };
    turn.tell({ $case: 'signal', value: signalOf({ $case: 'assignmentResult', value }) });
  }
}
