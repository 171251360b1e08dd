// Connectionless messages between SCCP and its users, for the adapter and the reassembly actor alike.
import type { MscConfig } from '@baton/config';
import {
  Carriage,
  dialogueOpenings,
  openingKey,
  radioNetworks,
  type Received,
  transactions,
  type Transfer,
} from '@baton/contracts';
import {
  decodeSccpAddress,
  e164Address,
  MAX_HOPS,
  type SccpAddress,
  Ssn,
  type Udt,
  type Unitdata,
  type UnitdataService,
} from '@baton/protocols/sccp';
import { encodeTcap, peekTcap } from '@baton/protocols/tcap';
import type { Key, Mailbox } from '@baton/runtime';
import type { Destination } from './path.ts';

export interface Sender {
  send<M>(to: Mailbox<M>, key: Key, message: M): void;
}

const TC_BEGIN = 0x62;
const TRANSACTION_ID_LENGTH = 4;

export const isRadio = (ssn: number | undefined): boolean => ssn === Ssn.bssap || ssn === Ssn.ranap;

/** It needs only the first octet, so it can be asked of a first segment. */
export const isBegin = (tcap: Buffer): boolean => tcap[0] === TC_BEGIN;

/** 0 for an id that cannot be baton's. */
export const transactionKey = (id: Buffer | undefined): number =>
  id?.length === TRANSACTION_ID_LENGTH ? id.readUInt32BE() : 0;

/** Passes screened user data to the record that it is for. */
export function deliver(sender: Sender, ssn: number | undefined, value: Received): void {
  if (isRadio(ssn)) return sender.send(radioNetworks, value.peer, { body: { $case: 'received', value } });
  const { type, otid, dtid } = peekTcap(value.data);
  if (type === 'begin' && otid)
    sender.send(dialogueOpenings, openingKey(value.peer || value.opc, otid.toString('hex')), value);
  else sender.send(transactions, transactionKey(dtid), { body: { $case: 'received', value } });
}

/** The answer to a TC-BEGIN that finds no room (Q.774 §3.3.4, 29.002 §5.1.2). */
export function resourceLimitation({ data, callingAddress }: Received): Transfer | undefined {
  const dtid = peekTcap(data).otid;
  if (!dtid) return undefined;
  const abort = encodeTcap({ type: 'abort', dtid, pAbortCause: 'resourceLimitation' });
  return { carriage: Carriage.UNITDATA, data: abort, sls: 0, ssn: Ssn.msc, calledAddress: callingAddress };
}

/** Puts a user's data in a UDT: class 1 with return on error for MAP (29.002 §6.1), class 0 for a radio network. */
export function address({ data, ssn = Ssn.msc, calledAddress }: Transfer, to: Destination, msc: MscConfig): Udt {
  const radio = isRadio(ssn);
  const calledPartyAddress = calledAddress
    ? decodeSccpAddress(calledAddress)
    : (to.address ?? onSubsystem(to.dpc, ssn));
  const callingPartyAddress = radio ? onSubsystem(msc.pointCode, ssn) : e164Address(msc.number, ssn);
  if (calledPartyAddress.routingIndicator === 'ssn') {
    // A peer that routes on the subsystem may be unable to translate a title.
    callingPartyAddress.routingIndicator = 'ssn';
    callingPartyAddress.pointCode = msc.pointCode;
  }
  const protocolClass = radio ? { class: 0 } : { class: 1, returnOnError: true };
  return { type: 'UDT', protocolClass, calledPartyAddress, callingPartyAddress, data };
}

export const onSubsystem = (pointCode: number, ssn: number): SccpAddress => ({
  routingIndicator: 'ssn',
  pointCode,
  ssn,
});

/** The message on its way back, if its sender asked for that (Q.714 §4.2). */
export function returned(message: Unitdata, returnCause: number): UnitdataService | undefined {
  if (!message.protocolClass.returnOnError) return undefined;
  const { calledPartyAddress: callingPartyAddress, callingPartyAddress: calledPartyAddress, data } = message;
  const common = { returnCause, calledPartyAddress, callingPartyAddress, data };
  if (message.type === 'UDT') return { type: 'UDTS', ...common };
  if (message.segmentation?.firstSegment === false) return undefined;
  return { type: `${message.type}S`, ...common, hopCounter: MAX_HOPS, segmentation: message.segmentation };
}
