import { calls, type CloseLeg, type LegEnd, type LegEvent, type RadioBody } from '@baton/contracts';
import type { ConnectionMessage } from '@baton/protocols/sccp';
import { lostConnections } from '../measures.ts';
import type { Leg, RadioProtocol, Reading } from '../protocol.ts';

/** A connection and the event at hand, of which each row uses its own part. */
export interface Context extends Leg {
  readonly protocol: RadioProtocol;
  /** From the peer. */
  sccp?: ConnectionMessage;
  /** The whole message that `sccp` holds or completes. */
  reading?: Reading;
  /** From the call. */
  body?: RadioBody;
  close?: CloseLeg;
}

export function tellCall({ connection, step }: Context, body: LegEvent['body']): void {
  step.send(calls, connection.call, { body: { $case: 'leg', value: { leg: step.key as number, body } } });
}

export function reportClosed(context: Context, end: LegEnd, reason: string): void {
  const { connection, step } = context;
  step.count(lostConnections, connection.peer, reason);
  step.log('info', 'a radio connection was lost', { call: connection.call, peer: connection.peer, reason });
  tellCall(context, { $case: 'closed', value: { end, reason } });
}
