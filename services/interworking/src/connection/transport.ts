// The SCCP side of a connection: Q.714 §3.
import { radioNetworks, type Received, references } from '@baton/contracts';
import {
  type ConnectionMessage,
  type Dt1,
  ErrorCause,
  MAX_CONNECTION_DATA,
  MAX_DT1_DATA,
  RefusalCause,
  ReleaseCause,
  type SccpAddress,
} from '@baton/protocols/sccp';
import { badInput, unsent } from '../measures.ts';
import { forgetOpening } from '../openings.ts';
import { answerStray, MAX_REFERENCE, sendSccp } from '../sccp.ts';
import type { Context } from './context.ts';

const CLASS_2 = { class: 2 };
const MAX_QUEUED = 16;
const MAX_REASSEMBLED_OCTETS = 8192;
const MAX_RELEASES = 4;

function send({ connection, step }: Context, message: ConnectionMessage): void {
  sendSccp(message, connection.pointCode, connection.localReference, step);
}

function both({ connection }: Context): { destinationLocalReference: number; sourceLocalReference: number } {
  return { destinationLocalReference: connection.remoteReference!, sourceLocalReference: connection.localReference };
}

/** Leaves the reference 0 if the lane has none free. */
export function allocateReference({ connection, step }: Context): void {
  const reference = step.freeKey(references, MAX_REFERENCE);
  if (reference === undefined) return step.count(unsent, connection.peer, 'noReference');
  connection.localReference = reference;
  step.send(references, reference, { body: { $case: 'heldBy', value: step.key as number } });
}

export const hasReference = ({ connection }: Context): boolean => connection.localReference !== 0;

export function freeReferences({ connection, step }: Context): void {
  const { localReference, opening } = connection;
  if (localReference !== 0) step.send(references, localReference, { body: { $case: 'heldBy', value: 0 } });
  if (opening !== undefined) forgetOpening(opening, step);
}

export const hasQueued = ({ connection }: Context): boolean => connection.queue.length > 0;

/** The first message goes in the CR if it fits there. Some BSCs refuse a CR that does not say who calls. */
export function sendCr(context: Context): void {
  const { connection, protocol, step } = context;
  const address = (pointCode: number): SccpAddress => ({ routingIndicator: 'ssn', pointCode, ssn: protocol.ssn });
  send(context, {
    type: 'CR',
    sourceLocalReference: connection.localReference,
    protocolClass: CLASS_2,
    calledPartyAddress: address(connection.pointCode),
    callingPartyAddress: address(step.config.msc.pointCode),
    data: connection.queue[0]!.length <= MAX_CONNECTION_DATA ? connection.queue.shift() : undefined,
  });
}

export function sendCc(context: Context): void {
  send(context, { type: 'CC', ...both(context), protocolClass: CLASS_2 });
}

export function sendCref(context: Context): void {
  const refusalCause =
    context.reading && !context.reading.body ? RefusalCause.incompatibleUserData : RefusalCause.sccpUserOriginated;
  send(context, { type: 'CREF', destinationLocalReference: context.connection.remoteReference!, refusalCause });
}

export function acceptCc(context: Context): void {
  const { connection, sccp } = context;
  if (sccp?.type === 'CC') connection.remoteReference = sccp.sourceLocalReference;
  for (const data of connection.queue.splice(0)) sendData(context, data);
}

export function markInStep({ connection, step }: Context): void {
  step.send(radioNetworks, connection.peer, { body: { $case: 'connected', value: {} } });
}

/** Sends a message in as many DT1s as it takes, or holds it until the CC. */
export function sendData(context: Context, data: Buffer): void {
  const { connection, step } = context;
  const { remoteReference: destinationLocalReference, queue } = connection;
  if (destinationLocalReference === undefined) {
    if (queue.length >= MAX_QUEUED) return step.count(unsent, connection.peer, 'queueFull');
    queue.push(data);
    context.changed = true;
    return;
  }
  for (let start = 0; start < data.length; start += MAX_DT1_DATA) {
    const end = start + MAX_DT1_DATA;
    send(context, {
      type: 'DT1',
      destinationLocalReference,
      moreData: end < data.length,
      data: data.subarray(start, end),
    });
  }
}

/** The message that a DT1 completes, if it does. */
export function reassemble(context: Context, { data, moreData }: Dt1): Buffer | undefined {
  const { connection, step } = context;
  if (!moreData && !connection.segments && !connection.overflowed) return data;
  context.changed = true;
  const whole = Buffer.concat(connection.segments ? [connection.segments, data] : [data]);
  const isTooLong = whole.length > MAX_REASSEMBLED_OCTETS;
  if (isTooLong) step.count(badInput, connection.peer, 'tooLong');
  const isLost = isTooLong || connection.overflowed;
  connection.overflowed = isLost && moreData;
  connection.segments = moreData && !isLost ? whole : undefined;
  return moreData || isLost ? undefined : whole;
}

/**
 * Q.714 §3.4, with one timer for both of its own. Restarting them at each message would cost a write, so IT goes out
 * every T(ias), idle or not, and silence is counted in those periods.
 */
export function sendIt(context: Context): void {
  context.connection.silentMs += context.step.config.timers.Tias;
  send(context, { type: 'IT', ...both(context), protocolClass: CLASS_2, sequencingSegmenting: 0, credit: 0 });
}

export const hasBeenSilent = ({ connection, step }: Context): boolean => connection.silentMs >= step.config.timers.Tiar;

export function endSilence(context: Context): void {
  if (context.connection.silentMs === 0) return;
  context.connection.silentMs = 0;
  context.changed = true;
}

export function isInconsistent({ connection, sccp }: Context): boolean {
  return (
    sccp?.type === 'IT' && (sccp.sourceLocalReference !== connection.remoteReference || sccp.protocolClass.class !== 2)
  );
}

function releaseCauseOf(context: Context): number {
  if (isInconsistent(context)) return ReleaseCause.inconsistentConnectionData;
  return hasBeenSilent(context) ? ReleaseCause.expirationOfReceiveInactivityTimer : ReleaseCause.endUserOriginated;
}

export function sendRlsd(context: Context): void {
  context.connection.releasesSent++;
  send(context, { type: 'RLSD', ...both(context), releaseCause: releaseCauseOf(context) });
}

export const mayRepeatRlsd = ({ connection }: Context): boolean => connection.releasesSent < MAX_RELEASES;

/** The references come from the RLSD, which may have overtaken the CC. */
export function sendRlc(context: Context): void {
  const { connection, sccp } = context;
  if (sccp?.type !== 'RLSD') return;
  send(context, {
    type: 'RLC',
    destinationLocalReference: sccp.sourceLocalReference,
    sourceLocalReference: connection.localReference,
  });
}

/** Whether a message that names this connection is its peer's, and about it. If not, Q.714 annex B's answer is sent. */
export function belongs({ connection, step }: Context, message: ConnectionMessage, received: Received): boolean {
  const { remoteReference, pointCode, localReference } = connection;
  const isFromPeer = received.opc === pointCode;
  const isPaired = message.type === 'CC' || message.type === 'RLSD' || message.type === 'RLC';
  if (isFromPeer && (!isPaired || remoteReference === undefined || message.sourceLocalReference === remoteReference))
    return true;
  // A second CC is for a copy of our CR.
  if (message.type === 'CC') answerStray(message, received, step);
  else step.count(badInput, received.peer, isFromPeer ? 'wrongReference' : 'wrongPointCode');
  if (message.type === 'RLSD') {
    const errorCause = isFromPeer ? ErrorCause.inconsistentSourceLocalReference : ErrorCause.pointCodeMismatch;
    sendSccp(
      { type: 'ERR', destinationLocalReference: message.sourceLocalReference, errorCause },
      received.opc,
      localReference,
      step,
    );
  }
  return false;
}
