// Receiving RANAP, with the error handling of 25.413 §10.
import type { Config } from '@baton/config';
import type { AccessMemory, RadioBody } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import {
  type CriticalityDiagnostics,
  decodeRanap,
  encodeRanap,
  judgeRanap,
  logicalError,
  RANAP_CAUSE,
  type RanapMessage,
  ranapValues,
  type RanapVerdict,
  transferSyntaxError,
} from '@baton/protocols/ranap';
import { fromRanapCause } from '../causes.ts';
import { bodyOf } from './from.ts';
import { mayReceive, type RanapSide } from './side.ts';

export interface RanapReading {
  body?: RadioBody;
  /** A message that only the connection acts on: IU RELEASE COMPLETE. */
  local?: RanapMessage;
  /** Can come with a body. `reason` is constant text; `reply` is a failure message or ERROR INDICATION to send back. */
  fault?: { reason: string; reply?: Buffer };
  /** When present, it replaces the side's. */
  memory?: AccessMemory;
  /** What the RNC calls the connection that this message opens. */
  iuSigConId?: number;
}

/** A message, and what §10.2 and §10.3 say to do about it. There is no message when it cannot be decoded. */
export function decodeAndJudge(bytes: Buffer): RanapVerdict & { message?: RanapMessage; reason?: string } {
  let message: RanapMessage;
  try {
    message = decodeRanap(bytes);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { proceed: false, reply: transferSyntaxError(bytes), reason: 'transferSyntaxError' };
  }
  const { proceed, reply, criticalityDiagnostics } = judgeRanap(message);
  const reason =
    message.type === 'unknown' ? 'unknownProcedure' : !proceed || reply ? 'abstractSyntaxError' : undefined;
  return { proceed, reply, criticalityDiagnostics, message, reason };
}

/** A response that is rejected ends its procedure as a failure (§10.3.4.2), which need not wait for a timer. */
function failureOf({ type }: RanapMessage, config: Config): RadioBody | undefined {
  const cause = fromRanapCause(RANAP_CAUSE.abstractSyntaxErrorReject, config);
  if (type === 'relocationRequestAcknowledge' || type === 'relocationFailure')
    return { $case: 'handoverFailure', value: { cause } };
  if (type === 'securityModeComplete' || type === 'securityModeReject')
    return { $case: 'securityReject', value: { cause } };
  if (type !== 'rabAssignmentResponse') return undefined;
  return {
    $case: 'assignmentResult',
    value: { assigned: [], failed: [{ id: 0, cause }], released: [], queued: [], profile: undefined },
  };
}

/** Diagnostics wait for the response, and last only until the next request. */
function remember(
  body: RadioBody,
  side: RanapSide,
  diagnostics: CriticalityDiagnostics | undefined,
): AccessMemory | undefined {
  const { $case } = body;
  const isRequest =
    $case.endsWith('Request') ||
    $case === 'handoverRequired' ||
    $case === 'handoverCancel' ||
    $case === 'securityCommand';
  if (!diagnostics && !(isRequest && side.memory?.criticalityDiagnostics)) return undefined;
  const criticalityDiagnostics = diagnostics && ranapValues.criticalityDiagnostics.encode(diagnostics);
  return { bearers: [], assigning: false, ...side.memory, criticalityDiagnostics };
}

const faultOf = (reason: string, reply: RanapMessage | undefined): RanapReading['fault'] => ({
  reason,
  reply: reply && encodeRanap(reply),
});

/** Reads one connection-oriented message. It never throws. */
export function fromRanap(bytes: Buffer, side: RanapSide, config: Config): RanapReading {
  const { message, proceed, reply, reason, criticalityDiagnostics } = decodeAndJudge(bytes);
  const fault = reason === undefined ? undefined : faultOf(reason, reply);
  if (!message || message.type === 'unknown') return { fault };
  if (!mayReceive(side, message.type)) {
    return {
      fault: faultOf(
        'messageNotCompatibleWithReceiverState',
        logicalError(message, RANAP_CAUSE.messageNotCompatibleWithReceiverState),
      ),
    };
  }
  if (message.type === 'iuReleaseComplete') return { local: message, fault };
  if (!proceed) return { body: failureOf(message, config), fault };
  const body = bodyOf(message, bytes, side, config);
  if (!body) return { fault: faultOf('semanticError', logicalError(message, RANAP_CAUSE.semanticError)) };
  const iuSigConId = message.type === 'initialUeMessage' ? message.iuSigConId : undefined;
  return { body, fault, memory: remember(body, side, criticalityDiagnostics), iuSigConId };
}
