import { ranByPointCode } from '@baton/config';
import {
  circuitKey,
  circuits,
  connectionOpenings,
  type Edge,
  openingKey,
  type Received,
  references,
  transactions,
} from '@baton/contracts';
import { CodecError } from '@baton/octets';
import { type ProtocolData, ServiceIndicator } from '@baton/protocols/m3ua';
import {
  type Cr,
  decodeSccp,
  encodeSccpAddress,
  isSegment,
  RefusalCause,
  ReturnCause,
  Ssn,
  type Unitdata,
  type UnitdataService,
} from '@baton/protocols/sccp';
import { peekTcap } from '@baton/protocols/tcap';
import type { Refusal } from '../measures.ts';
import { Admission } from './admission.ts';
import { Gathering } from './gathering.ts';
import { Buckets } from './rate.ts';
import { manage } from './scmg.ts';
import type { Session } from './session.ts';
import { deliver, isBegin, isRadio, resourceLimitation, returned, type Sender, transactionKey } from './unitdata.ts';

/** CC, CREF, RLSD, RLC, DT1, ERR and IT: the destination reference follows the type (Q.713 §4). */
const NAMES_A_CONNECTION = new Set([0x02, 0x03, 0x04, 0x05, 0x06, 0x0f, 0x10]);
const CIC_MASK = 0x0fff;

/** Screens what comes in, and passes it to the record that it is for. */
export class Inbound {
  readonly #edge: Edge;
  readonly #gathering: Gathering;
  readonly #admission: Admission;
  readonly #strangers = new Buckets();

  constructor(edge: Edge, sender: Sender) {
    this.#edge = edge;
    this.#admission = new Admission(edge);
    this.#gathering = new Gathering(edge.clock, sender);
  }

  close(): void {
    this.#gathering.flush();
  }

  receive(from: Session, label: ProtocolData): void {
    const { opc, si } = label;
    const { plan } = from;
    const carried = plan.carriedBy(from.link).has(opc);
    if (carried) from.hear(opc);
    try {
      if (!carried && (plan.known.has(opc) || opc === plan.config.msc.pointCode)) refuseImpostor(from, label);
      else if (si === ServiceIndicator.sccp) this.#sccp(from, label);
      else if (si === ServiceIndicator.isup) this.#isup(from, label);
      else from.refuseUserPart(label);
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      from.refuse('malformed', opc, error.message);
    }
  }

  #isup(from: Session, { opc, userData: data }: ProtocolData): void {
    if (!from.plan.exchanges.has(opc)) return from.refuse('unknown-sender', opc);
    if (data.length < 3) return from.refuse('malformed', opc);
    const key = circuitKey(opc, data.readUInt16LE() & CIC_MASK);
    from.send(circuits, key, { body: { $case: 'received', value: { data, opc, peer: '' } } });
  }

  #sccp(from: Session, label: ProtocolData): void {
    const { opc, userData: data } = label;
    if (NAMES_A_CONNECTION.has(data[0]!)) {
      const peer = ranByPointCode(from.plan.config, opc)?.name;
      if (peer === undefined) return from.refuse('unknown-sender', opc);
      if (data.length < 4) return from.refuse('malformed', opc);
      from.allow(opc);
      return from.send(references, data.readUIntLE(1, 3), { body: { $case: 'received', value: { data, opc, peer } } });
    }
    const message = decodeSccp(data);
    if (message.type === 'CR') this.#connectionRequest(from, label, message);
    else if ('returnCause' in message) this.#notice(from, opc, message);
    else if ('callingPartyAddress' in message) this.#unitdata(from, label, message);
    else from.refuse('unsupported', opc);
  }

  #connectionRequest(from: Session, label: ProtocolData, message: Cr): void {
    const { opc, userData: data } = label;
    const { ssn } = message.calledPartyAddress;
    const peer = ranByPointCode(from.plan.config, opc)?.name;
    if (peer === undefined) return refuseConnection(from, label, message, 'unknown-sender', RefusalCause.accessFailure);
    if (ssn && !isRadio(ssn))
      return refuseConnection(from, label, message, 'unequipped-user', RefusalCause.unequippedUser);
    from.allow(opc);
    const shed = this.#admission.refusal(peer, 'connection');
    if (shed) return refuseConnection(from, label, message, shed, RefusalCause.subsystemCongestion);
    from.send(connectionOpenings, openingKey(peer, message.sourceLocalReference), { data, opc, peer });
  }

  #unitdata(from: Session, label: ProtocolData, message: Unitdata): void {
    const { opc } = label;
    const { plan } = from;
    const { ssn, routingIndicator, globalTitle } = message.calledPartyAddress;
    const ownTitle = plan.isOwnTitle(globalTitle?.digits);
    if (routingIndicator === 'gt' && globalTitle) {
      // Translating is a hop (Q.714 §2.3.1). baton relays nothing, so it can be part of no loop.
      if (message.type !== 'UDT' && message.hopCounter <= 1) {
        return bounce(from, label, message, 'hop-counter', ReturnCause.hopCounterViolation);
      }
      if (!ownTitle) return bounce(from, label, message, 'no-translation', ReturnCause.noTranslationForThisAddress);
    }
    if (ssn === Ssn.scmg) return manage(from, label, message);
    let peer: string | undefined;
    if (isRadio(ssn)) {
      peer = ranByPointCode(plan.config, opc)?.name;
      if (peer === undefined) return bounce(from, label, message, 'unknown-sender', ReturnCause.unqualified);
    } else if (ssn === Ssn.msc || ownTitle) {
      const neighbour = plan.claimedNeighbour(message.callingPartyAddress, opc, from.link);
      peer = neighbour && plan.speaksFor(opc, neighbour) ? neighbour.name : '';
    } else return bounce(from, label, message, 'unequipped-user', ReturnCause.unequippedUser);
    if (peer !== '') from.allow(opc);
    else if (!this.#admitStranger(from, opc)) return;
    this.#accept(from, label, message, peer);
  }

  /** A stranger's TCAP goes on to `map`, which has the refusal that MAP prescribes. */
  #admitStranger(from: Session, opc: number): boolean {
    const admitted = this.#strangers.take(
      from.link.name,
      from.plan.config.signalling.strangerRate,
      this.#edge.clock.now(),
    );
    from.refuse(admitted ? 'unknown-sender' : 'rate-limit', opc);
    if (admitted) from.hear(opc);
    return admitted;
  }

  #accept(from: Session, { opc, userData }: ProtocolData, message: Unitdata, peer: string): void {
    const segmented = isSegment(message);
    const { ssn } = message.calledPartyAddress;
    const opens = !isRadio(ssn) && (!segmented || message.segmentation.firstSegment) && isBegin(message.data);
    const shed = opens ? this.#admission.refusal(peer, 'handover') : undefined;
    if (shed) from.refuse(shed, opc);
    let refused = shed !== undefined;
    let whole: Unitdata = message;
    if (segmented) {
      const gathered = this.#gathering.add(message, { message: userData, opc, peer, refused });
      if (!gathered) return;
      ({ message: whole, refused } = gathered);
    }
    const received: Received = {
      data: whole.data,
      opc,
      peer,
      callingAddress: encodeSccpAddress(whole.callingPartyAddress),
    };
    if (!refused) return deliver(from, ssn, received);
    const abort = resourceLimitation(received);
    if (abort) from.transfer(abort, { dpc: opc }, 0);
  }

  /** One of baton's own messages has come back. Any node on the way may return it, so its point code says nothing. */
  #notice(
    from: Session,
    opc: number,
    { data, returnCause, calledPartyAddress, callingPartyAddress }: UnitdataService,
  ): void {
    from.refuse('returned', opc, `return cause ${returnCause}`);
    if (calledPartyAddress.ssn !== Ssn.msc) return;
    const key = transactionKey(peekTcap(data).otid);
    const { plan, link } = from;
    const neighbour =
      plan.claimedNeighbour(callingPartyAddress, opc, link) ??
      plan.config.neighbours.find((each) => plan.speaksFor(opc, each));
    if (key === 0 || !neighbour) return;
    from.send(transactions, key, {
      body: { $case: 'received', value: { data, opc, peer: neighbour.name, returnCause } },
    });
  }
}

/** A known point code on a link that does not reach it. An answer by a service would go to its real holder. */
function refuseImpostor(from: Session, label: ProtocolData): void {
  const message = label.si === ServiceIndicator.sccp ? decodeSccp(label.userData) : undefined;
  if (message?.type === 'CR') refuseConnection(from, label, message, 'wrong-link', RefusalCause.accessFailure);
  else if (message?.type === 'UDT' || message?.type === 'XUDT')
    bounce(from, label, message, 'wrong-link', ReturnCause.unqualified);
  else from.refuse('wrong-link', label.opc);
}

function refuseConnection(
  from: Session,
  label: ProtocolData,
  message: Cr,
  reason: Refusal,
  refusalCause: number,
): void {
  from.refuse(reason, label.opc);
  from.answer(label, { type: 'CREF', destinationLocalReference: message.sourceLocalReference, refusalCause });
}

function bounce(from: Session, label: ProtocolData, message: Unitdata, reason: Refusal, returnCause: number): void {
  from.refuse(reason, label.opc);
  const service = returned(message, returnCause);
  if (service) from.answer(label, service);
}
