// Addressing, and the answers to messages that belong to no dialogue.
import { type Config, neighbourByName } from '@baton/config';
import {
  Carriage,
  pointCodeRoute,
  type Received,
  signalling,
  type Step,
  titleRoute,
  type Transfer,
} from '@baton/contracts';
import { type Abort, encodeTcap, peekTcap, receiveTcap } from '@baton/protocols/tcap';
import { type Fault, faults } from './measures.ts';

const SSN_MSC = 8;
const SLS_VALUES = 16;

/** A neighbour is reached by its number; a stranger, or a neighbour that a reload removed, where it was heard. */
export function routeTo(config: Config, peer: string, opc: number): string {
  const neighbour = neighbourByName(config, peer);
  return neighbour ? titleRoute(neighbour.number) : pointCodeRoute(opc);
}

/** Transfers with the same `stream` stay in order. */
export function transferOf(data: Buffer, stream: number, calledAddress: Buffer | undefined): Transfer {
  return { carriage: Carriage.UNITDATA, data, sls: stream % SLS_VALUES, ssn: SSN_MSC, calledAddress };
}

/** Aborts the sender's transaction, for which baton holds nothing. */
export function abortSender(step: Step, { peer, opc, callingAddress }: Received, abort: Abort): void {
  const transfer = transferOf(encodeTcap(abort), abort.dtid.at(-1)!, callingAddress);
  step.emit(signalling, routeTo(step.config, peer, opc), transfer);
}

/** Q.774 §3.3.4: a sender that gave its transaction id gets a P-Abort, and anything else is discarded. */
export function answerStray(step: Step, received: Received, fault: Fault = 'unknown-transaction'): void {
  if (received.returnCause !== undefined) return step.count(faults, 'returned');
  const reading = receiveTcap(received.data);
  const damaged = reading.damage === 'transaction';
  step.count(faults, damaged ? 'damaged-transaction' : fault);
  const { otid } = peekTcap(received.data);
  if (!otid) return;
  const pAbortCause = damaged ? reading.pAbortCause : 'unrecognizedTransactionId';
  abortSender(step, received, { type: 'abort', dtid: otid, pAbortCause });
}
