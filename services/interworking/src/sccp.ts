// Connection-oriented SCCP to and from the gateway.
import { Carriage, pointCodeRoute, type Received, signalling, type Step } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import { type ConnectionMessage, decodeSccp, encodeSccp, ReleaseCause } from '@baton/protocols/sccp';
import { badInput } from './measures.ts';

/** 23 bits, so that it also fits an Iu signalling connection identifier. 0xffffff is reserved (Q.713 §3.2). */
export const MAX_REFERENCE = 0x7fffff;

const TYPES = new Set(['CR', 'CC', 'CREF', 'RLSD', 'RLC', 'DT1', 'ERR', 'IT']);

/** Counts, and gives nothing for, what is damaged or not of class 2. */
export function readSccp({ data, peer }: Received, step: Step): ConnectionMessage | undefined {
  try {
    const message = decodeSccp(data);
    if (TYPES.has(message.type)) return message as ConnectionMessage;
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
  step.count(badInput, peer, 'malformedSccp');
  return undefined;
}

/** A connection's messages keep their order, since they share `reference`. */
export function sendSccp(message: ConnectionMessage, pointCode: number, reference: number, step: Step): void {
  step.emit(signalling, pointCodeRoute(pointCode), {
    carriage: Carriage.SCCP,
    data: encodeSccp(message),
    sls: reference & 0x0f,
  });
}

/**
 * A message for no connection of ours (Q.714 annex B). Only two get an answer, so that the peer frees its half: a CC
 * that came after baton gave up, and an RLSD whose RLC was lost.
 */
export function answerStray(message: ConnectionMessage, { opc, peer }: Received, step: Step): void {
  step.count(badInput, peer, 'unknownReference');
  if (message.type !== 'CC' && message.type !== 'RLSD') return;
  const ours = message.destinationLocalReference;
  const swapped = { destinationLocalReference: message.sourceLocalReference, sourceLocalReference: ours };
  if (message.type === 'RLSD') sendSccp({ type: 'RLC', ...swapped }, opc, ours, step);
  else sendSccp({ type: 'RLSD', ...swapped, releaseCause: ReleaseCause.endUserOriginated }, opc, ours, step);
}

export function receiveStray(received: Received, step: Step): void {
  const message = readSccp(received, step);
  if (message) answerStray(message, received, step);
}
