// BSSMAP's global procedures: reset (48.008 §3.1.4) and the blocking of circuits (§3.1.2).
import { bssapFault } from '@baton/access';
import type { RanConfig } from '@baton/config';
import { CircuitUpkeep } from '@baton/contracts';
import { DecodeError } from '@baton/octets';
import { type BssapMessage, type Bssmap, decodeBssap, encodeBssap, missingElements } from '@baton/protocols/bssap';
import type { NetworkReading } from '../protocol.ts';

/** What each message does to its circuits, and its acknowledgement. */
const CIRCUIT_PROCEDURES = {
  block: ['block', 'blockingAcknowledge'],
  unblock: ['unblock', 'unblockingAcknowledge'],
  resetCircuit: ['reset', 'resetCircuitAcknowledge'],
  circuitGroupBlock: ['block', 'circuitGroupBlockingAcknowledge'],
  circuitGroupUnblock: ['unblock', 'circuitGroupUnblockingAcknowledge'],
} as const;

type Circuits = Pick<Bssmap<'unequippedCircuit'>, 'circuitIdentityCode' | 'circuitIdentityCodeList'>;

export function decodeUnitdata(bytes: Buffer, ran: RanConfig): NetworkReading {
  let message;
  try {
    message = decodeBssap(bytes);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { fault: bssapFault('invalidMessageContents', bytes, ran.phase, error.offset) };
  }
  // What the BSS has done holds, whether or not it says why.
  if (missingElements(message).some((field) => field !== 'cause')) {
    return { fault: bssapFault('informationElementOrFieldMissing', bytes, ran.phase) };
  }
  const reason = message.type === 'unknown' ? 'unknownMessageType' : 'protocolErrorBetweenBssAndMsc';
  return meaningOf(message, ran) ?? { fault: bssapFault(reason, bytes, ran.phase) };
}

function meaningOf(message: BssapMessage, ran: RanConfig): NetworkReading | undefined {
  switch (message.type) {
    case 'reset':
      return {
        reset: 'requested',
        replies: [encodeBssap({ type: 'resetAcknowledge' })],
        upkeep: ran.circuits.length > 0 ? CircuitUpkeep.create({ unblockAll: true }) : undefined,
      };
    case 'resetAcknowledge':
      return { reset: 'acknowledged' };
    case 'resetIpResource': {
      // A connection's call identifier is its local reference.
      const { callIdentifierList } = message;
      return {
        lostReferences: callIdentifierList,
        replies: [encodeBssap({ type: 'resetIpResourceAcknowledge', callIdentifierList })],
      };
    }
    case 'block':
    case 'unblock':
    case 'resetCircuit':
    case 'circuitGroupBlock':
    case 'circuitGroupUnblock':
      return circuitProcedure(message, ran);
    case 'unequippedCircuit':
      return { upkeep: CircuitUpkeep.create({ block: circuitsIn(message).filter((cic) => isEquipped(cic, ran)) }) };
    case 'overload':
    case 'loadIndication':
    case 'confusion':
      return { notice: message.type };
    default:
      return undefined;
  }
}

/** Circuits that baton does not have get UNEQUIPPED CIRCUIT (§3.1.19.6), except in phase 1, which lacks it. */
function circuitProcedure(message: Bssmap<keyof typeof CIRCUIT_PROCEDURES>, ran: RanConfig): NetworkReading {
  const [action, acknowledgement] = CIRCUIT_PROCEDURES[message.type];
  const named = circuitsIn(message);
  const equipped = named.filter((cic) => isEquipped(cic, ran));
  const unequipped = named.filter((cic) => !isEquipped(cic, ran));
  const replies: BssapMessage[] = [];
  if (equipped.length > 0 || unequipped.length === 0 || ran.phase === 1) {
    replies.push({ type: acknowledgement, ...naming(ran.phase === 1 ? named : equipped, message) });
  }
  if (unequipped.length > 0 && ran.phase !== 1)
    replies.push({ type: 'unequippedCircuit', ...naming(unequipped, message) });
  return {
    replies: replies.map(encodeBssap),
    upkeep: equipped.length > 0 ? CircuitUpkeep.create({ [action]: equipped }) : undefined,
    fault: unequipped.length > 0 ? { reason: 'unequippedCircuit' } : undefined,
  };
}

const isEquipped = (cic: number, ran: RanConfig): boolean =>
  ran.circuits.some(({ first, last }) => cic >= first && cic <= last);

/** §3.2.2.31. */
function circuitsIn({ circuitIdentityCode, circuitIdentityCodeList: list }: Circuits): number[] {
  const first = circuitIdentityCode!;
  if (!list) return [first];
  const offsets = Array.from({ length: list.range + 1 }, (_, offset) => offset);
  return offsets
    .filter((offset) => (list.status[offset >> 3] ?? 0) & (1 << (offset & 7)))
    .map((offset) => first + offset);
}

/** The elements that name some of the circuits of `request`, in its form. */
function naming(cics: number[], { circuitIdentityCode, circuitIdentityCodeList: list }: Circuits): Circuits {
  if (!list) return { circuitIdentityCode };
  const status = Buffer.alloc((list.range >> 3) + 1);
  for (const cic of cics) {
    const offset = cic - circuitIdentityCode!;
    status[offset >> 3]! |= 1 << (offset & 7);
  }
  return { circuitIdentityCode, circuitIdentityCodeList: { range: list.range, status } };
}
