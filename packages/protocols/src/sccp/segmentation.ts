import { EncodeError } from '@baton/octets';
import { encodeSccpAddress } from './address.ts';
import { MAX_HOPS, MAX_UNITDATA } from './codes.ts';
import type { Segmentation, Udt, Unitdata, Xudt } from './types.ts';

/** A narrowband MTP's 272 octets, less the routing label: the path beyond an STP may be one. */
const MAX_MESSAGE_LENGTH = 268;
/** Type, class, three pointers and three lengths. */
const UDT_OVERHEAD = 8;
/** Also the hop counter, a fourth pointer, the segmentation parameter and the closing octet. */
const SEGMENT_OVERHEAD = 17;
const MAX_UDT_DATA = 255;
const MAX_SEGMENTS = 16;

/** Gives the UDT itself if it fits, and else XUDT segments under `localReference` (Q.714 §4.1.1.1). */
export function segment(message: Udt, localReference: number): Unitdata[] {
  const { calledPartyAddress, callingPartyAddress, protocolClass, data } = message;
  const room =
    MAX_MESSAGE_LENGTH - encodeSccpAddress(calledPartyAddress).length - encodeSccpAddress(callingPartyAddress).length;
  if (data.length <= Math.min(room - UDT_OVERHEAD, MAX_UDT_DATA)) return [message];
  const most = Math.min(Math.max(room - SEGMENT_OVERHEAD, 0) * MAX_SEGMENTS, MAX_UNITDATA);
  if (data.length > most) throw new EncodeError('data', `at most ${most} octets, not ${data.length}`);
  const count = Math.ceil(data.length / (room - SEGMENT_OVERHEAD));
  // No later segment is longer than the first, by which a receiver sizes its buffer.
  const size = Math.ceil(data.length / count);
  return Array.from({ length: count }, (_, index) => ({
    type: 'XUDT',
    // Only the first asks to be returned, so that the user hears of a failure once.
    protocolClass: index === 0 && protocolClass.returnOnError ? { class: 1, returnOnError: true } : { class: 1 },
    hopCounter: MAX_HOPS,
    calledPartyAddress,
    callingPartyAddress,
    data: data.subarray(index * size, (index + 1) * size),
    segmentation: {
      firstSegment: index === 0,
      class: protocolClass.class,
      remainingSegments: count - 1 - index,
      localReference,
    },
  }));
}

export type Segment = Xudt & { segmentation: Segmentation };

export type ReassemblyStep =
  | { outcome: 'incomplete'; held: readonly Segment[] }
  | { outcome: 'complete'; message: Udt }
  | { outcome: 'failed'; reason: string };

export function isSegment(message: Unitdata): message is Segment {
  return message.type !== 'UDT' && message.segmentation !== undefined;
}

/**
 * Adds a segment to those `held` for its calling address, origin and reference (Q.714 §4.1.1.2). The caller runs
 * T(reass). Unlike Q.714 this takes segments in any order, since each may have come in by another association.
 */
export function reassemble(held: readonly Segment[], next: Segment): ReassemblyStep {
  const { remainingSegments, firstSegment } = next.segmentation;
  const twin = held.find((each) => each.segmentation.remainingSegments === remainingSegments);
  if (twin) {
    return twin.segmentation.firstSegment === firstSegment && twin.data.equals(next.data)
      ? { outcome: 'incomplete', held }
      : { outcome: 'failed', reason: 'two different segments have the same number' };
  }
  const segments = [...held, next].toSorted(
    (a, b) => b.segmentation.remainingSegments - a.segmentation.remainingSegments,
  );
  if (segments.findLastIndex((each) => each.segmentation.firstSegment) > 0) {
    return { outcome: 'failed', reason: 'a segment is numbered before the first' };
  }
  if (segments.reduce((length, each) => length + each.data.length, 0) > MAX_UNITDATA) {
    return { outcome: 'failed', reason: `the segments hold more than ${MAX_UNITDATA} octets` };
  }
  const { segmentation, protocolClass, calledPartyAddress, callingPartyAddress } = segments[0]!;
  if (!segmentation.firstSegment || segments.length <= segmentation.remainingSegments) {
    return { outcome: 'incomplete', held: segments };
  }
  const message: Udt = {
    type: 'UDT',
    protocolClass: { ...protocolClass, class: segmentation.class },
    calledPartyAddress,
    callingPartyAddress,
    data: Buffer.concat(segments.map((each) => each.data)),
  };
  return { outcome: 'complete', message };
}
