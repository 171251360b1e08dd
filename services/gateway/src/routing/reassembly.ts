import {
  type Actor,
  Carriage,
  GatewayReassemblies,
  GatewaySegment,
  pointCodeRoute,
  signalling,
  type Step,
} from '@baton/contracts';
import { CodecError } from '@baton/octets';
import {
  decodeSccp,
  encodeSccp,
  encodeSccpAddress,
  reassemble,
  ReturnCause,
  type Segment,
} from '@baton/protocols/sccp';
import { mailbox } from '@baton/runtime';
import { reassemblyFailures } from '../measures.ts';
import { deliver, resourceLimitation, returned } from './unitdata.ts';

/** Segments that came in by different replicas, or far apart, meet here. By `slotOf`. */
export const segments = mailbox('gateway', 'reassembly', GatewaySegment);

/** Together these bound what one peer, or all strangers, can make the store hold. */
const SLOTS = 251;
const MESSAGES_PER_SLOT = 8;

export const slotOf = (peer: string, { segmentation }: Segment): string =>
  `${peer}/${segmentation.localReference % SLOTS}`;

/** A peer's segments may come through different transfer points, so only a stranger is known by its point code. */
export function reassemblyId(peer: string, opc: number, { segmentation, callingPartyAddress }: Segment): string {
  return `${peer || `${opc}/${encodeSccpAddress(callingPartyAddress).toString('hex')}`}/${segmentation.localReference}`;
}

const decoded = ({ message }: GatewaySegment): Segment => decodeSccp(message) as Segment;

/** Q.714 §4.1.1.2. Each message has a timer, named by its id. */
export const reassembly: Actor<GatewayReassemblies, GatewaySegment> = {
  mailbox: segments,
  record: GatewayReassemblies,
  shared: true,

  receive(state = { messages: [] }, arrived, step) {
    const segment = decoded(arrived);
    const id = reassemblyId(arrived.peer, arrived.opc, segment);
    let partial = state.messages.find((each) => each.id === id);
    if (!partial && state.messages.length >= MESSAGES_PER_SLOT) {
      giveUp([arrived], 'no-room', ReturnCause.destinationCannotPerformReassembly, step);
      step.unchanged();
      return state;
    }
    if (!partial) {
      state.messages.push((partial = { id, segments: [] }));
      step.start(id, step.config.timers.Treass);
    }
    const result = reassemble(partial.segments.map(decoded), segment);
    if (result.outcome === 'incomplete') {
      if (result.held.length > partial.segments.length) partial.segments.push(arrived);
      return state;
    }
    const all = [...partial.segments, arrived];
    if (result.outcome === 'failed') giveUp(all, 'inconsistent', ReturnCause.segmentationFailure, step);
    else {
      const { data, calledPartyAddress, callingPartyAddress } = result.message;
      const received = {
        data,
        opc: arrived.opc,
        peer: arrived.peer,
        callingAddress: encodeSccpAddress(callingPartyAddress),
      };
      if (!all.some((each) => each.refused)) deliver(step, calledPartyAddress.ssn, received);
      else {
        const abort = resourceLimitation(received);
        if (abort) step.emit(signalling, pointCodeRoute(arrived.opc), abort);
      }
    }
    step.stop(id);
    return without(state, id);
  },

  expire(state, id, step) {
    giveUp(
      state.messages.find((each) => each.id === id)?.segments ?? [],
      'timeout',
      ReturnCause.segmentationFailure,
      step,
    );
    return without(state, id);
  },
};

function without(state: GatewayReassemblies, id: string): GatewayReassemblies | undefined {
  state.messages = state.messages.filter((each) => each.id !== id);
  return state.messages.length > 0 ? state : undefined;
}

function giveUp(held: readonly GatewaySegment[], reason: string, returnCause: number, step: Step): void {
  step.count(reassemblyFailures, reason);
  step.log('warn', 'a segmented message was given up', { reason, peer: held[0]?.peer });
  const first = held.find((each) => decoded(each).segmentation.firstSegment);
  const service = first && returned(decoded(first), returnCause);
  if (!service) return;
  try {
    step.emit(signalling, pointCodeRoute(first.opc), { carriage: Carriage.SCCP, data: encodeSccp(service), sls: 0 });
  } catch (error) {
    // What could be read cannot always be sent: empty data, for one.
    if (!(error instanceof CodecError)) throw error;
  }
}
