import { neighbourByName, ranByPointCode, type Range } from '@baton/config';
import {
  type Actor,
  type CircuitGroupInput,
  CircuitGroupRecord,
  circuitGroups,
  circuitKey,
  type CircuitOperation,
  CircuitOperation_Kind as Operation,
  CircuitOrder_Kind as Order,
  CircuitProgress_Kind as Progress,
  circuits,
  type CircuitSeizure,
  type CircuitUpkeep,
  devices,
  lentNumbers,
  type NumberClaim,
  type Step,
} from '@baton/contracts';
import { decodeIsup } from '@baton/protocols/isup';
import { operationReplies } from '../addresses.ts';
import { consecutive, has, hunt, inRanges } from '../bits.ts';
import { Cause } from '../causes.ts';
import { shortages } from '../measures.ts';
import { controls } from '../trunks.ts';
import { type Group, mark, order } from './context.ts';
import { begin, covers, repeat } from './procedures.ts';
import { blockAgain, supervise, unblockRemote } from './supervision.ts';

/** How many circuits one Dial tries for a bearer. */
const MAX_ATTEMPTS = 4;

export const isBlocked = (record: CircuitGroupRecord, cic: number): boolean =>
  has(record.locallyBlocked, cic) || has(record.remotelyBlocked, cic) || has(record.hardwareBlocked, cic);

const isFree = ({ record }: Group, cic: number): boolean =>
  !has(record.busy, cic) && !isBlocked(record, cic) && !record.procedures.some((each) => covers(each, cic));

function take(group: Group, ranges: readonly Range[], suits: (cic: number) => boolean): number | undefined {
  const cic = hunt(ranges, group.record, (each) => suits(each) && isFree(group, each));
  if (cic !== undefined) mark(group, 'busy', [cic], true);
  return cic;
}

function grantRadioCircuit(group: Group, ranges: Range[], { call, path }: CircuitSeizure): void {
  const { step, pointCode } = group;
  const number = take(group, ranges, () => true);
  if (number === undefined) step.count(shortages, 'circuit');
  const source = { $case: 'pointCode' as const, value: pointCode };
  step.send(devices, call, { body: { $case: 'grant', value: { path, number, source } } });
}

/** Q.764 §2.9.1.3, method 2: each end first takes the circuits that it controls, so dual seizure needs a full trunk. */
function seizeTrunkCircuit(group: Group, seizure: CircuitSeizure): void {
  const { step, pointCode } = group;
  const { call, path, tried } = seizure;
  const trunk = neighbourByName(step.config, seizure.neighbour)?.trunk;
  const ranges = trunk?.pointCode === pointCode && tried.length < MAX_ATTEMPTS ? trunk.circuits : [];
  const cic =
    take(group, ranges, (each) => controls(step.config, pointCode, each) && !tried.includes(each)) ??
    take(group, ranges, (each) => !tried.includes(each)) ??
    take(group, ranges, () => true);
  if (cic !== undefined)
    return step.send(circuits, circuitKey(pointCode, cic), { body: { $case: 'seize', value: seizure } });
  step.count(shortages, 'circuit');
  const value = { kind: Progress.RELEASED, path, pointCode, cic: 0, cause: Cause.noCircuit, reason: 'no free circuit' };
  step.send(devices, call, { body: { $case: 'progress', value } });
}

/** §2.8.2.3 xiv and §2.8.2.1: an IAM ends the far end's own blocking, and is not taken on a circuit blocked here. */
function passClaim(group: Group, claim: NumberClaim): void {
  const { record, step } = group;
  const cics = [claim.cic];
  const resetting = record.procedures.some((each) => each.type === 'GRS' && covers(each, claim.cic));
  mark(group, 'busy', cics, true);
  if (resetting || has(record.locallyBlocked, claim.cic) || has(record.hardwareBlocked, claim.cic)) {
    blockAgain(group, cics);
    return order(group, cics, Order.DISCARD, claim.path);
  }
  mark(group, 'remotelyBlocked', cics, false);
  step.send(lentNumbers, claim.digits, { body: { $case: 'claim', value: claim } });
}

/** Holders are not kept here, which keeps this record small; a reset is rare enough to ask every device. */
function resetRadioCircuits(group: Group, named: number[]): void {
  const { record, step, pointCode } = group;
  const cics = named.filter((cic) => has(record.busy, cic));
  mark(group, 'remotelyBlocked', named, false);
  if (cics.length > 0) step.broadcast(devices, { body: { $case: 'reset', value: { pointCode, cics } } });
}

/** 48.008 §3.1.2 and §3.1.4. A call on a circuit that is blocked goes on. */
function keepUp(group: Group, ranges: Range[], { block, unblock, reset, unblockAll }: CircuitUpkeep): void {
  const equipped = block.filter((cic) => inRanges(ranges, cic));
  if (unblockAll) group.record.remotelyBlocked = Buffer.alloc(0);
  resetRadioCircuits(group, reset);
  mark(group, 'remotelyBlocked', unblock, false);
  mark(group, 'remotelyBlocked', equipped, true);
}

function operate(group: Group, isRadio: boolean, { kind, cic, count, replyTo }: CircuitOperation): void {
  const cics = consecutive(cic, count);
  if (kind !== Operation.RESET) {
    const blocking = kind === Operation.BLOCK;
    mark(group, 'locallyBlocked', cics, blocking);
    // On the A interface the MSC alone chooses circuits, so the BSS need not know.
    if (!isRadio) begin(group, count > 1 ? (blocking ? 'CGB' : 'CGU') : blocking ? 'BLO' : 'UBL', cic, count);
  } else if (isRadio) resetRadioCircuits(group, cics);
  else {
    unblockRemote(group, cics);
    order(group, cics, count > 1 ? Order.CLEARED : Order.RESET);
    if (count > 1) begin(group, 'GRS', cic, count);
  }
  group.step.emit(operationReplies, replyTo, {});
}

function open(state: CircuitGroupRecord | undefined, step: Step): Group {
  // A group that was wholly idle has no record, and would otherwise always start with the same circuit.
  const record = state ?? CircuitGroupRecord.create({ cursor: step.random(2).readUInt16BE() });
  return { record, step, pointCode: Number(step.key) };
}

function kept({ record }: Group): CircuitGroupRecord | undefined {
  const { busy, locallyBlocked, remotelyBlocked, hardwareBlocked, procedures } = record;
  const size = busy.length + locallyBlocked.length + remotelyBlocked.length + hardwareBlocked.length;
  return size + procedures.length > 0 ? record : undefined;
}

/**
 * Chooses among the circuits toward one BSC or exchange, and keeps their blocking. For ISUP, `busy` follows the
 * circuits' own records a step behind; one that turns out to be taken hands the seizure back.
 */
export const groupActor: Actor<CircuitGroupRecord, CircuitGroupInput> = {
  mailbox: circuitGroups,
  record: CircuitGroupRecord,
  shared: true,
  receive(state, { body }, step) {
    const group = open(state, step);
    const bsc = ranByPointCode(step.config, group.pointCode);
    switch (body?.$case) {
      case 'hunt':
        if (bsc) grantRadioCircuit(group, bsc.circuits, body.value);
        else seizeTrunkCircuit(group, body.value);
        break;
      case 'busy':
      case 'idle':
        mark(group, 'busy', [body.value], body.$case === 'busy');
        break;
      case 'claim':
        passClaim(group, body.value);
        break;
      case 'supervision':
        supervise(group, decodeIsup(body.value));
        break;
      case 'upkeep':
        keepUp(group, bsc?.circuits ?? [], body.value);
        break;
      case 'operation':
        operate(group, bsc !== undefined, body.value);
    }
    return kept(group);
  },
  expire(state, timer, step) {
    const group = open(state, step);
    repeat(group, timer);
    return kept(group);
  },
};
