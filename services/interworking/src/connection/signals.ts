// The radio protocol's side of a connection: messages between the call and the radio network.
import { type Cause, Causes, MapError, type RadioBody, signalOf, wireJournal } from '@baton/contracts';
import { CodecError } from '@baton/octets';
import { badInput, unsent } from '../measures.ts';
import type { Reading } from '../protocol.ts';
import { type Context, tellCall } from './context.ts';
import { sendData } from './transport.ts';

function note({ connection, protocol, step }: Context, data: Buffer, sent: boolean): void {
  step.note(wireJournal, { call: connection.call, peer: connection.peer, sent, layer: protocol.layer, data });
}

function transmit(context: Context, data: Buffer): void {
  note(context, data, true);
  sendData(context, data);
}

function nameSpan({ connection, step }: Context, name: string | undefined, cause: Cause | undefined): void {
  if (name) step.span(name, { peer: connection.peer, 'cause.bssmap': cause?.bssmap, 'cause.ranap': cause?.ranap });
}

function nameSpanAfter(context: Context, { $case, value }: RadioBody): void {
  nameSpan(context, context.protocol.spans[$case], 'cause' in value ? value.cause : undefined);
}

export function read(context: Context, data: Buffer): Reading {
  const { connection, protocol, step } = context;
  note(context, data, false);
  const reading = protocol.decode(data, context);
  if (reading.fault) {
    step.count(badInput, connection.peer, reading.fault.reason);
    step.log('warn', 'a radio network sent a faulty message', {
      call: connection.call,
      peer: connection.peer,
      reason: reading.fault.reason,
    });
  }
  return reading;
}

export const isInitial = ({ reading }: Context): boolean => reading?.body?.$case === 'initial';
export const isCleared = ({ reading }: Context): boolean => reading?.cleared === true;

export function reportOpened(context: Context): void {
  const { call, peer, radio } = context.connection;
  tellCall(context, { $case: 'opened', value: { call, peer, radio, signal: signalOf(context.reading!.body!) } });
}

export function passToCall(context: Context): void {
  const { body, fault } = context.reading!;
  if (fault?.reply && context.sccp?.type !== 'RLSD' && context.sccp?.type !== 'CREF') transmit(context, fault.reply);
  if (!body) return;
  if (body.$case === 'initial') return countUnexpected(context);
  nameSpanAfter(context, body);
  tellCall(context, { $case: 'signal', value: signalOf(body) });
}

export function countUnexpected({ connection, step }: Context): void {
  step.count(badInput, connection.peer, 'unexpectedMessage');
}

export function passToRadio(context: Context): void {
  const body = context.body!;
  const messages = encode(context, body);
  if (messages.length === 0) return reportUnsent(context, body);
  nameSpanAfter(context, body);
  for (const data of messages) transmit(context, data);
}

function encode(context: Context, body: RadioBody): Buffer[] {
  const { connection, protocol, step } = context;
  try {
    const messages = protocol.encode(body, context);
    if (messages.length === 0) step.count(unsent, connection.peer, 'noForm');
    return messages;
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    step.count(unsent, connection.peer, 'unencodable');
    step.log('warn', 'a message cannot be encoded for a radio network', {
      call: connection.call,
      peer: connection.peer,
      message: body.$case,
      reason: error.message,
    });
    return [];
  }
}

/** A request that was not sent still gets its answer, so that the call need not wait for a timer. */
function reportUnsent(context: Context, body: RadioBody): void {
  const answer = (failure: RadioBody): void => tellCall(context, { $case: 'signal', value: signalOf(failure) });
  if (body.$case === 'handoverRequest') tellCall(context, { $case: 'refused', value: MapError.REJECTED });
  else if (body.$case === 'securityCommand')
    answer({ $case: 'securityReject', value: { cause: Causes.algorithmUnsupported } });
  else if (body.$case === 'assignmentRequest') {
    // Bearer 0 stands for all that were asked for.
    const failed = [{ id: 0, cause: Causes.equipmentFailure }];
    answer({
      $case: 'assignmentResult',
      value: { assigned: [], failed, released: [], queued: [], profile: { bearers: [] } },
    });
  }
}

export function sendClearCommand(context: Context): void {
  nameSpan(context, context.protocol.spans.clear, context.close!.cause);
  transmit(context, context.protocol.clearCommand(context.close!.cause, context));
}
