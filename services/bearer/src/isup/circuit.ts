import {
  type Actor,
  type CircuitInput,
  type CircuitOrder,
  CircuitOrder_Kind as Order,
  CircuitRecord,
  circuits,
  type Step,
} from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import { decodeIsup, type IsupMessage } from '@baton/protocols/isup';
import { Cause } from '../causes.ts';
import { isupExpiries, isupFaults } from '../measures.ts';
import { exchangeName, isExchange, trunkUser } from '../trunks.ts';
import { type Circuit, tellGroup } from './actions.ts';
import { type CircuitEvent, circuitMachine, STATE_TIMER, timerOf } from './machine.ts';
import { causeOf, note, sendIsup } from './wire.ts';

function open(state: CircuitRecord | undefined, step: Step): Circuit {
  const key = step.key as string;
  const slash = key.indexOf('/');
  return {
    record: state ?? { state: 'idle', path: 0, call: 0, digits: '', cause: 0 },
    step,
    pointCode: Number(key.slice(0, slash)),
    cic: Number(key.slice(slash + 1)),
    cause: Cause.normalUnspecified,
    reason: '',
  };
}

function dispatch(c: Circuit, event: CircuitEvent | 'expiry', cause = c.cause, reason = c.reason): void {
  c.cause = cause;
  c.reason = reason;
  if (!circuitMachine.dispatch(c, event)) c.step.unchanged();
}

function refuse({ step, pointCode, cic }: Circuit, reason: string, detail?: string): void {
  step.count(isupFaults, reason);
  step.log('warn', 'an ISUP message was not acted on', {
    reason,
    detail,
    peer: exchangeName(step.config, pointCode),
    cic,
  });
  step.unchanged();
}

function receiveIsup(c: Circuit, data: Buffer): void {
  const { step, record, pointCode, cic } = c;
  let message: IsupMessage;
  try {
    message = decodeIsup(data);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return refuse(c, 'malformed', error.message); // Q.764 §2.9.5: a format error is discarded
  }
  if (record.state === 'idle' && !trunkUser(step.config, pointCode, cic)) {
    if (!isExchange(step.config, pointCode)) return refuse(c, 'stranger');
    if (message.type !== 'UCIC' && message.type !== 'CFN') sendIsup(step, pointCode, { type: 'UCIC', cic });
    return refuse(c, 'unequipped');
  }
  note(step, record.call, pointCode, false, data);
  c.message = message;
  c.data = data;
  switch (message.type) {
    case 'IAM':
    case 'SAM':
    case 'COT':
    case 'ACM':
    case 'CON':
    case 'ANM':
      return dispatch(c, message.type);
    case 'REL':
      return dispatch(c, 'REL', message.causeIndicators.cause, 'released by the far end');
    case 'RLC':
      return dispatch(c, 'RLC', Cause.protocolError, 'unexpected RLC');
    case 'CPG':
    case 'SUS':
    case 'RES':
      return dispatch(c, 'information');
    case 'CCR':
      return refuse(c, 'unexpected', 'there is no loop for a continuity check');
    case 'CFN':
      return refuse(c, 'confusion', `cause ${message.causeIndicators.cause}`);
    case 'unknown': {
      // §2.9.5.3.1.
      const causeIndicators = causeOf(Cause.unknownMessageType, Buffer.of(message.messageType));
      sendIsup(step, pointCode, { type: 'CFN', cic, causeIndicators }, record.call);
      return refuse(c, 'unknown');
    }
    default:
      // The group hears first, so that it has answered before a repeat attempt can choose this circuit.
      tellGroup(c, { $case: 'supervision', value: data });
      if (message.type === 'BLO') dispatch(c, 'blocked');
      else if (message.type === 'RSC') dispatch(c, 'cleared', Cause.temporaryFailure, 'circuit reset');
      else if (message.type === 'UCIC') dispatch(c, 'cleared', Cause.temporaryFailure, 'unequipped circuit');
      else step.unchanged();
  }
}

const ORDERS: Partial<Record<Order, CircuitEvent>> = {
  [Order.ACCEPT]: 'accept',
  [Order.ANSWER]: 'answer',
  [Order.RELEASE]: 'release',
  [Order.CLEARED]: 'cleared',
  [Order.BLOCKED]: 'blocked',
  [Order.RESET]: 'reset',
  [Order.DISCARD]: 'discard',
};

function obey(c: Circuit, { kind, path, cause }: CircuitOrder): void {
  const event = ORDERS[kind];
  if (event && (path === undefined || path === c.record.path)) dispatch(c, event, cause, 'circuit reset');
  else c.step.unchanged();
}

const EXPIRY_CAUSES: Record<string, number> = {
  T8: Cause.temporaryFailure,
  T9: Cause.noAnswer,
  T35: Cause.addressIncomplete,
};

const kept = ({ record }: Circuit): CircuitRecord | undefined => (record.state === 'idle' ? undefined : record);

export const circuitActor: Actor<CircuitRecord, CircuitInput> = {
  mailbox: circuits,
  record: CircuitRecord,
  receive(state, { body }, step) {
    const c = open(state, step);
    switch (body?.$case) {
      case 'received':
        receiveIsup(c, body.value.data);
        break;
      case 'seize':
        c.seizure = body.value;
        dispatch(c, 'seize');
        break;
      case 'claimAnswer':
        c.holder = body.value.holder;
        if (body.value.path === c.record.path) dispatch(c, c.holder ? 'claimed' : 'unclaimed', Cause.unallocatedNumber);
        break;
      case 'order':
        obey(c, body.value);
    }
    return kept(c);
  },
  expire(state, name, step) {
    const c = open(state, step);
    const timer = name === STATE_TIMER ? timerOf(state.state) : name;
    step.count(isupExpiries, timer);
    if (name === STATE_TIMER) dispatch(c, 'expiry', EXPIRY_CAUSES[timer] ?? Cause.timerExpiry, `${timer} ran out`);
    else dispatch(c, name === 'circuitSupervision' ? 'giveUp' : 'alarm');
    return kept(c);
  },
};
