// Blocking, unblocking and group reset from this end: each message is repeated until it is acknowledged.
import type { TimerName } from '@baton/config';
import type { CircuitProcedure } from '@baton/contracts';
import type { IsupMessage } from '@baton/protocols/isup';
import { consecutive, withBit } from '../bits.ts';
import { sendIsup } from '../isup/wire.ts';
import { isupExpiries } from '../measures.ts';
import { exchangeName } from '../trunks.ts';
import type { Group } from './context.ts';

/** Q.764 §2.9.4 and annex A: repeats go at the first timer's pace until the second runs out, then at the second's. */
export const PROCEDURES = {
  BLO: { answer: 'BLA', timers: ['T12', 'T13'] },
  UBL: { answer: 'UBA', timers: ['T14', 'T15'] },
  CGB: { answer: 'CGBA', timers: ['T18', 'T19'] },
  CGU: { answer: 'CGUA', timers: ['T20', 'T21'] },
  GRS: { answer: 'GRA', timers: ['T22', 'T23'] },
} as const satisfies Record<string, { answer: IsupMessage['type']; timers: [TimerName, TimerName] }>;
type Type = keyof typeof PROCEDURES;

/** The status field for `count` circuits (Q.763 §3.43). */
export function statusOf(cic: number, count: number, isSet: (cic: number) => boolean): Buffer {
  const bits = consecutive(0, count).reduce<Buffer>((all, i) => withBit(all, i, isSet(cic + i)), Buffer.alloc(0));
  return Buffer.concat([bits, Buffer.alloc(((count + 7) >> 3) - bits.length)]);
}

function messageOf({ type: name, cic, count }: CircuitProcedure): IsupMessage {
  const type = name as Type;
  if (type === 'BLO' || type === 'UBL') return { type, cic };
  if (type === 'GRS') return { type, cic, rangeAndStatus: { range: count - 1 } };
  const rangeAndStatus = { range: count - 1, status: statusOf(cic, count, () => true) };
  return { type, cic, circuitGroupSupervisionMessageType: {}, rangeAndStatus };
}

const timerName = ({ type, cic, count }: CircuitProcedure): string => `${type} ${cic} ${count}`;

export const covers = (procedure: CircuitProcedure, cic: number): boolean =>
  procedure.cic <= cic && cic < procedure.cic + procedure.count;

function transmit({ step, pointCode }: Group, procedure: CircuitProcedure): void {
  const [short, long] = PROCEDURES[procedure.type as Type].timers.map((name) => step.config.timers[name]);
  const untilAlarm = procedure.since + long! - step.now;
  sendIsup(step, pointCode, messageOf(procedure));
  step.start(timerName(procedure), untilAlarm > 0 ? Math.min(short!, untilAlarm) : long!);
}

function end({ record, step }: Group, procedure: CircuitProcedure): void {
  step.stop(timerName(procedure));
  record.procedures = record.procedures.filter((other) => other !== procedure);
}

export function begin(group: Group, type: Type, cic: number, count = 1): void {
  const procedure = { type, cic, count, since: group.step.now };
  for (const old of group.record.procedures) {
    if (type === 'GRS' || old.type === 'GRS') {
      if (timerName(old) === timerName(procedure)) end(group, old);
    } else if (covers(old, cic) || covers(procedure, old.cic)) {
      // A repeat of the old one would undo the new. Its other circuits go on singly.
      end(group, old);
      const others = consecutive(old.cic, old.count).filter((each) => !covers(procedure, each));
      for (const each of others) begin(group, old.type === 'CGB' ? 'BLO' : 'UBL', each);
    }
  }
  group.record.procedures.push(procedure);
  transmit(group, procedure);
}

/** Ends the procedure that a message answers. False if there is none. */
export function acknowledge(group: Group, answer: string, cic: number, count: number): boolean {
  const procedure = group.record.procedures.find(
    (each) => PROCEDURES[each.type as Type].answer === answer && each.cic === cic && each.count === count,
  );
  if (procedure) end(group, procedure);
  return procedure !== undefined;
}

export function repeat(group: Group, timer: string): void {
  const { record, step, pointCode } = group;
  const procedure = record.procedures.find((each) => timerName(each) === timer)!;
  const { type, cic, since } = procedure;
  const [short, long] = PROCEDURES[type as Type].timers;
  const overdue = step.now - since >= step.config.timers[long];
  step.count(isupExpiries, overdue ? long : short);
  if (overdue) {
    step.log('error', 'circuit supervision gets no answer', { type, cic, peer: exchangeName(step.config, pointCode) });
  }
  if (step.now - since >= step.config.timers.circuitSupervision) end(group, procedure);
  else transmit(group, procedure);
}
