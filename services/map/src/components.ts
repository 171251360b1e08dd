// The components of a peer's message, and its answers to baton's invokes: Q.774 §3.2.2.2, 29.002 §15.5.
import type { MapReading } from '@baton/access';
import { MapError } from '@baton/contracts';
import { CodecError, DecodeError } from '@baton/octets';
import {
  decodeErrorParameter,
  decodeResult,
  encodeResult,
  ERROR_CODES,
  errorName,
  type OperationName,
  OPERATIONS,
  type Result,
} from '@baton/protocols/map';
import type { ComponentDamage, Problem, Reject, ReturnError, ReturnResult } from '@baton/protocols/tcap';
import { failRequest, settleRequest } from './invokes.ts';
import { deliver, takeInvoke } from './peer-invokes.ts';
import { translationOf } from './translation.ts';
import type { Turn } from './turn.ts';

export function takeComponents(turn: Turn): void {
  const message = turn.message!;
  for (const component of (message.type !== 'abort' && message.components) || []) {
    if (component.type === 'invoke') takeInvoke(turn, component);
    else if (component.type === 'reject') takeReject(turn, component);
    else if (component.type === 'returnError') takeError(turn, component);
    else takeResult(turn, component);
  }
  if (turn.damaged) takeDamage(turn, turn.damaged);
}

export const isOwnRequest = ({ dialogue }: Turn, invokeId: number | null): boolean =>
  invokeId === dialogue.ownRequest?.invokeId;
export const isOwnEndSignal = ({ dialogue }: Turn, invokeId: number | null): boolean =>
  !dialogue.anchor && invokeId === dialogue.endSignal;

function rejectUnlessLate(turn: Turn, invokeId: number, problem: Problem): void {
  if (turn.dialogue.settled.includes(invokeId)) turn.fault('late-answer');
  else turn.reject(invokeId, problem);
}

function takeResult(turn: Turn, { type, invokeId, result }: ReturnResult): void {
  if (isOwnEndSignal(turn, invokeId)) {
    // Whatever it holds, MSC-A has let the call go.
    if (type === 'returnResultLast') turn.outcome = 'endSignalResult';
    return;
  }
  if (!isOwnRequest(turn, invokeId))
    return rejectUnlessLate(turn, invokeId, { returnResultProblem: 'unrecognizedInvokeId' });

  const request = turn.dialogue.ownRequest!;
  const operation = turn.requestOf(turn.dialogue.anchor);
  let reading: MapReading;
  try {
    if (result && result.operationCode !== OPERATIONS[operation].code)
      throw new DecodeError('result of another operation', 0);
    const parameter = merged(turn, operation, request.partialResult, result?.parameter);
    if (type === 'returnResultNotLast') return void (request.partialResult = parameter);
    reading = translationOf(turn.version).fromResult(operation, parameter, turn.context(request.protocol));
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    turn.reject(invokeId, { returnResultProblem: 'mistypedParameter' }, error.message);
    return failRequest(turn, MapError.REJECTED);
  }
  settleRequest(turn);
  turn.step.span(`MAP ${operation} result`);
  turn.tell({ $case: 'signal', value: reading.signals[0]! });
  deliver(turn, reading, 1);
}

/** Each part of a segmented result is a value of the result's type, with some of its fields. */
function merged(
  { version }: Turn,
  operation: OperationName,
  before: Buffer | undefined,
  part: Buffer | undefined,
): Buffer | undefined {
  if (!before || !part) return before ?? part;
  const whole = { ...decodeResult(version, operation, before), ...decodeResult(version, operation, part) };
  return encodeResult(version, operation, whole as Result);
}

function takeError(turn: Turn, { invokeId, errorCode, parameter }: ReturnError): void {
  if (isOwnEndSignal(turn, invokeId)) return turn.reject(invokeId, { returnErrorProblem: 'returnErrorUnexpected' });
  if (!isOwnRequest(turn, invokeId))
    return rejectUnlessLate(turn, invokeId, { returnErrorProblem: 'unrecognizedInvokeId' });

  const name = errorName(turn.version, errorCode);
  if (!name || !OPERATIONS[turn.requestOf(turn.dialogue.anchor)].errors.includes(name)) {
    turn.reject(invokeId, { returnErrorProblem: name ? 'unexpectedError' : 'unrecognizedError' });
    return failRequest(turn, MapError.REJECTED);
  }
  try {
    decodeErrorParameter(turn.version, name, parameter);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    turn.reject(invokeId, { returnErrorProblem: 'mistypedParameter' }, error.message);
  }
  failRequest(turn, ERROR_CODES[name]);
}

function takeReject(turn: Turn, { invokeId, problem }: Reject): void {
  turn.fault('rejected-by-peer', String(Object.values(problem)[0]));
  // The id of a rejected answer is one of the peer's own. A duplicate is the network's doing, and the first one stands.
  const { generalProblem, invokeProblem } = problem;
  if ((generalProblem ?? invokeProblem) === undefined || invokeProblem === 'duplicateInvokeId') return;
  if (isOwnRequest(turn, invokeId)) failRequest(turn, MapError.REJECTED);
  else if (isOwnEndSignal(turn, invokeId)) turn.break('sendEndSignal was rejected');
}

function takeDamage(turn: Turn, { reject, componentType, error }: ComponentDamage): void {
  if (!reject) return turn.fault('rejected-by-peer', error.message);
  turn.reject(reject.invokeId, reject.problem, error.message);
  if (componentType !== 'invoke' && isOwnRequest(turn, reject.invokeId)) failRequest(turn, MapError.REJECTED);
}
