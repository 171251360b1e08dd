// What the far exchange says about its circuits: Q.764 §2.8.2, §2.9.3 and §2.12.
import { CircuitOrder_Kind as Order } from '@baton/contracts';
import type { IsupMessage, RangeAndStatus } from '@baton/protocols/isup';
import { consecutive, has } from '../bits.ts';
import { sendIsup } from '../isup/wire.ts';
import { isupFaults } from '../measures.ts';
import { exchangeName, trunkUser } from '../trunks.ts';
import { type Group, mark, order } from './context.ts';
import { acknowledge, begin, statusOf } from './procedures.ts';

/** One message affects at most this many circuits (Q.763 §3.43). */
export const MAX_GROUP = 32;

type GroupMessage = Extract<IsupMessage, { circuitGroupSupervisionMessageType: unknown }>;

const equipped = ({ step, pointCode }: Group, cics: number[]): number[] =>
  cics.filter((cic) => trunkUser(step.config, pointCode, cic));

/** The circuits whose status bit is set; undefined when the status does not fit the range. */
function flagged(cic: number, { range, status }: RangeAndStatus): number[] | undefined {
  if (range === 0 || status?.length !== (range >> 3) + 1) return undefined;
  const cics = consecutive(cic, range + 1).filter((each) => has(status, each - cic));
  return cics.length <= MAX_GROUP ? cics : undefined;
}

export function unblockRemote(group: Group, cics: number[]): void {
  mark(group, 'remotelyBlocked', cics, false);
  mark(group, 'hardwareBlocked', cics, false);
}

/** A reset makes the far end forget this end's blocking. */
export function blockAgain(group: Group, cics: number[]): void {
  for (const cic of cics) if (has(group.record.locallyBlocked, cic)) begin(group, 'BLO', cic);
}

function resetGroup(group: Group, cic: number, range: number): boolean {
  if (range === 0 || range >= MAX_GROUP) return false;
  const cics = equipped(group, consecutive(cic, range + 1));
  unblockRemote(group, cics);
  order(group, cics, Order.CLEARED);
  const status = statusOf(cic, range + 1, (each) => has(group.record.locallyBlocked, each));
  sendIsup(group.step, group.pointCode, { type: 'GRA', cic, rangeAndStatus: { range, status } });
  return true;
}

function blockGroup(group: Group, message: GroupMessage): boolean {
  const { type, cic, circuitGroupSupervisionMessageType, rangeAndStatus } = message;
  const { hardwareFailure = 0 } = circuitGroupSupervisionMessageType;
  const named = flagged(cic, rangeAndStatus);
  if (!named || hardwareFailure > 1) return false;
  const cics = equipped(group, named);
  mark(group, hardwareFailure ? 'hardwareBlocked' : 'remotelyBlocked', cics, type === 'CGB');
  if (type === 'CGB') order(group, cics, hardwareFailure ? Order.CLEARED : Order.BLOCKED);
  const { range } = rangeAndStatus;
  sendIsup(group.step, group.pointCode, {
    type: type === 'CGB' ? 'CGBA' : 'CGUA',
    cic,
    circuitGroupSupervisionMessageType,
    rangeAndStatus: { range, status: statusOf(cic, range + 1, (each) => cics.includes(each)) },
  });
  return true;
}

/** §2.8.2.3: where the far end has the wrong idea of this end's blocking, it is told again. */
function correct(group: Group, cics: number[], believedBlocked: boolean): void {
  for (const cic of equipped(group, cics)) {
    if (has(group.record.locallyBlocked, cic) !== believedBlocked) begin(group, believedBlocked ? 'UBL' : 'BLO', cic);
  }
}

/** False for a message that is discarded. */
function act(group: Group, message: IsupMessage): boolean {
  const { step, pointCode } = group;
  const { cic } = message;
  switch (message.type) {
    case 'BLO':
    case 'UBL':
      mark(group, 'remotelyBlocked', [cic], message.type === 'BLO');
      sendIsup(step, pointCode, { type: message.type === 'BLO' ? 'BLA' : 'UBA', cic });
      return true;
    case 'RSC':
      unblockRemote(group, [cic]);
      blockAgain(group, [cic]);
      sendIsup(step, pointCode, { type: 'RLC', cic });
      return true;
    case 'UCIC':
      mark(group, 'remotelyBlocked', [cic], true);
      step.log('error', 'the far end does not have a circuit', { peer: exchangeName(step.config, pointCode), cic });
      return true;
    case 'GRS':
      return resetGroup(group, cic, message.rangeAndStatus.range);
    case 'CGB':
    case 'CGU':
      return blockGroup(group, message);
    case 'BLA':
    case 'UBA':
      if (!acknowledge(group, message.type, cic, 1)) correct(group, [cic], message.type === 'BLA');
      return true;
    case 'CGBA':
    case 'CGUA': {
      const cics = flagged(cic, message.rangeAndStatus);
      if (!cics || message.circuitGroupSupervisionMessageType.hardwareFailure) return false;
      const count = message.rangeAndStatus.range + 1;
      const blocking = message.type === 'CGBA';
      if (!acknowledge(group, message.type, cic, count)) correct(group, cics, blocking);
      else
        correct(
          group,
          consecutive(cic, count).filter((each) => !cics.includes(each)),
          !blocking,
        );
      return true;
    }
    case 'GRA': {
      const cics = flagged(cic, message.rangeAndStatus);
      const count = message.rangeAndStatus.range + 1;
      if (!cics || !acknowledge(group, 'GRA', cic, count)) return false;
      mark(group, 'remotelyBlocked', equipped(group, cics), true);
      blockAgain(group, consecutive(cic, count));
      return true;
    }
    default:
      return false;
  }
}

export function supervise(group: Group, message: IsupMessage): void {
  if (!act(group, message)) group.step.count(isupFaults, 'unexpected');
}
