// RANAP's global procedures: reset (25.413 §8.26), reset resource (§8.29) and error indication (§8.27).
import { decodeAndJudge } from '@baton/access';
import {
  type CriticalityDiagnostics,
  encodeRanap,
  logicalError,
  RANAP_CAUSE,
  type RanapMessageOf,
  type RanapMessageType,
  type RanapVerdict,
} from '@baton/protocols/ranap';
import type { Fault, NetworkReading } from '../protocol.ts';

const cnDomainIndicator = 'csDomain';
const OVERLOAD_CONTROL = 21;

/** Without a connection, an ERROR INDICATION has to say which domain it comes from (§8.27.2). */
function faultOf(reason: string, reply: RanapVerdict['reply']): Fault {
  if (!reply) return { reason };
  const { cause, criticalityDiagnostics } = reply;
  return { reason, reply: encodeRanap({ type: 'errorIndication', cause, criticalityDiagnostics, cnDomainIndicator }) };
}

function refusal(message: RanapMessageOf<RanapMessageType>, reason: keyof typeof RANAP_CAUSE): NetworkReading {
  return { fault: faultOf(reason, logicalError(message, RANAP_CAUSE[reason])) };
}

export function decodeUnitdata(bytes: Buffer): NetworkReading {
  const { message, proceed, reply, reason, criticalityDiagnostics } = decodeAndJudge(bytes);
  if (message?.type === 'unknown' && message.procedureCode === OVERLOAD_CONTROL) return { notice: 'overload' };
  const fault = reason === undefined ? undefined : faultOf(reason, reply);
  if (!message || message.type === 'unknown' || !proceed) return { fault };
  return { fault, ...meaningOf(message, criticalityDiagnostics) };
}

function meaningOf(
  message: RanapMessageOf<RanapMessageType>,
  criticalityDiagnostics: CriticalityDiagnostics | undefined,
): NetworkReading {
  if (message.type === 'errorIndication') return { notice: message.type };
  // What is meant for an SGSN must not end this domain's calls.
  if ('cnDomainIndicator' in message && message.cnDomainIndicator === 'psDomain') {
    return refusal(message, 'semanticError');
  }
  switch (message.type) {
    case 'reset':
      return {
        reset: 'requested',
        replies: [encodeRanap({ type: 'resetAcknowledge', cnDomainIndicator, criticalityDiagnostics })],
      };
    case 'resetAcknowledge':
      return { reset: 'acknowledged' };
    case 'resetResource':
      return resetResource(message, criticalityDiagnostics);
    default:
      return refusal(message, 'messageNotCompatibleWithReceiverState');
  }
}

/** The acknowledgement lists all that was named, known or not, in the same order (§8.29.2.1). */
function resetResource(
  message: RanapMessageOf<'resetResource'>,
  criticalityDiagnostics: CriticalityDiagnostics | undefined,
): NetworkReading {
  const named = message.iuSigConIdList?.map(({ iuSigConId, iuSigConIdRangeEnd }) => ({
    iuSigConId,
    iuSigConIdRangeEnd,
  }));
  if (!named) return refusal(message, 'semanticError');
  return {
    lostIdentifiers: named.map((item) => ({
      first: item.iuSigConId,
      last: item.iuSigConIdRangeEnd ?? item.iuSigConId,
    })),
    replies: [
      encodeRanap({
        type: 'resetResourceAcknowledge',
        cnDomainIndicator,
        iuSigConIdList: named,
        criticalityDiagnostics,
      }),
    ],
  };
}
