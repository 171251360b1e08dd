import type { Config } from '@baton/config';
import type { HandoverRequest, InvokeTrace, RadioBody } from '@baton/contracts';
import { CodecError, EncodeError } from '@baton/octets';
import { type BssapMessage, type BssmapElements, encodeBssap } from '@baton/protocols/bssap';
import { buildMessage } from './build.ts';
import { inPhase1 } from './phase1.ts';
import { type BssapSide, maySend } from './side.ts';

/** The optional elements that a long message may go without, the least useful first. */
const DISPENSABLE = [
  'interSystemInformation',
  'newBssToOldBssInformation',
  'oldBssToNewBssInformation',
  'interferenceBandToBeUsed',
  'snaAccessInformation',
  'speechVersion',
  'currentChannelType1',
  'classmarkInformationType3',
  'serviceHandover',
  'downlinkDtxFlag',
  'priority',
] as const;

/**
 * The messages for one neutral message, each with its BSSAP header: none where that side has no form for it, and two
 * for a handover request with a trace. Throws EncodeError when it has a form but cannot be put in it.
 */
export function toBssap(body: RadioBody, side: BssapSide, config: Config): Buffer[] {
  const room = (side.kind === 'E' ? side.maxOctets : undefined) ?? Infinity;
  const message = formOf(body, side, config);
  if (!message) return [];
  const bytes = fit(message, room);
  const trace = body.$case === 'handoverRequest' && traceOf(body.value);
  const traceMessage = trace && formOf({ $case: 'invokeTrace', value: trace }, side, config);
  // A trace that does not fit is lost, rather than the handover.
  const traceBytes = traceMessage && encodeWithin(traceMessage, room - bytes.length);
  return traceBytes ? [bytes, traceBytes] : [bytes];
}

/** A trace that a BSS started does not follow the call to UMTS (29.010 §4.7.5). */
const traceOf = ({ trace, target }: HandoverRequest): InvokeTrace | undefined =>
  trace?.fromBss && target?.rncId !== undefined ? undefined : trace;

function formOf(body: RadioBody, side: BssapSide, config: Config): BssapMessage | undefined {
  let message;
  try {
    message = buildMessage(body, side, config);
  } catch (error) {
    // Octets that came in another protocol, such as a channel type in MAP, are first read here.
    if (!(error instanceof CodecError) || error instanceof EncodeError) throw error;
    throw new EncodeError(body.$case, `well-formed contents (${error.message})`);
  }
  if (!message || !maySend(message.type, side)) return undefined;
  return side.phase === 1 ? inPhase1(message) : message;
}

function fit(message: BssapMessage, room: number): Buffer {
  const elements = message as Partial<BssmapElements>;
  let bytes = encodeWithin(message, room);
  for (const field of DISPENSABLE) {
    if (bytes) break;
    if (elements[field] === undefined) continue;
    elements[field] = undefined;
    bytes = encodeWithin(message, room);
  }
  if (!bytes) throw new EncodeError(message.type, 'a message that fits, with its optional elements left out');
  return bytes;
}

/** Undefined if the message is too long, for BSSAP or for `room`. */
function encodeWithin(message: BssapMessage, room: number): Buffer | undefined {
  try {
    const bytes = encodeBssap(message);
    return bytes.length <= room ? bytes : undefined;
  } catch (error) {
    if (error instanceof EncodeError && error.field === 'message') return undefined;
    throw error;
  }
}
