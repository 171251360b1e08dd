// The record of a remote leg: it turns what arrives into the events of the dialogue's machine.
import {
  type Actor,
  type DialogueOpening,
  dialogues,
  type LegInput,
  MapDialogue,
  type OpenLeg,
  type Received,
  type Step,
} from '@baton/contracts';
import { receiveTcap, type TcapHeader } from '@baton/protocols/tcap';
import { REQUEST_TIMER } from './invokes.ts';
import { type DialogueEvent, dialogueMachine } from './machine.ts';
import { forgetOpening } from './openings.ts';
import { ABNORMAL_PORTION } from './pdus.ts';
import { screen } from './screening.ts';
import { Turn } from './turn.ts';
import { answerStray } from './wire.ts';
import { isAnswer, kindOf } from './sending.ts';

type Body = NonNullable<LegInput['body']>;

export const dialogue: Actor<MapDialogue, LegInput> = {
  mailbox: dialogues,
  record: MapDialogue,
  receive(state, { body, round }, step) {
    if (!body) return state;
    if (!state) return start(body, step);
    const turn = new Turn(step, state);
    if (round !== undefined && !state.anchor) state.round = round;
    const event = round !== undefined && isOvertaken(state, body, round) ? undefined : eventOf(turn, body);
    if (event) return run(turn, event);
    step.unchanged();
    return state;
  },
  expire: (state, timer, step) => run(new Turn(step, state), timer === REQUEST_TIMER ? 'requestExpiry' : 'expiry'),
};

/** An answer to a request that MSC-B has since replaced with another. */
function isOvertaken({ round: latest = 0 }: MapDialogue, body: Body, round: number): boolean {
  return round < latest && (body.$case === 'refuse' || (body.$case === 'signal' && isAnswer(kindOf(body.value), true)));
}

function run(turn: Turn, event: DialogueEvent | 'expiry'): MapDialogue | undefined {
  dialogueMachine.dispatch(turn, event);
  if (turn.outcome) dialogueMachine.dispatch(turn, turn.outcome);
  if (turn.dialogue.state === 'ended') return undefined;
  if (turn.outgoing.length > 0) turn.flush();
  return turn.dialogue;
}

function start(body: Body, step: Step): MapDialogue | undefined {
  if (body.$case === 'open') return open(body.value, step);
  if (body.$case === 'dialogue' && body.value.body?.$case === 'opening') return begin(body.value.body.value, step);
  if (body.$case === 'received') answerStray(step, body.value);
  return undefined;
}

function create(peer: string): MapDialogue {
  const state = MapDialogue.create();
  state.state = dialogueMachine.table.initial;
  state.peer = peer;
  return state;
}

function open({ call, peer, signal, radio }: OpenLeg, step: Step): MapDialogue | undefined {
  const state = create(peer);
  state.call = call;
  state.anchor = true;
  state.protocol = signal!.protocol || radio;
  state.held.push(signal!);
  return run(new Turn(step, state), 'open');
}

function begin({ begin: received, key }: DialogueOpening, step: Step): MapDialogue | undefined {
  const accepted = screen(step, received!);
  if (!accepted) {
    forgetOpening(step, key);
    return undefined;
  }
  const state = create(received!.peer);
  state.opening = key;
  state.version = accepted.version;
  state.acceptanceOwed = accepted.version > 1;
  const turn = new Turn(step, state);
  turn.received = received;
  turn.message = accepted.message;
  turn.damaged = accepted.damaged;
  return run(turn, 'TC-BEGIN');
}

function eventOf(turn: Turn, body: Body): DialogueEvent | undefined {
  switch (body.$case) {
    case 'signal':
      turn.signal = body.value;
      return 'signal';
    case 'refuse':
      turn.error = body.value;
      return 'refuse';
    case 'close':
      turn.dialogue.closure = body.value.closure;
      return 'close';
    case 'received':
      turn.received = body.value;
      return arrival(turn, body.value);
    case 'dialogue':
      if (body.value.body?.$case !== 'knownVersion') return 'superseded';
      turn.dialogue.version = body.value.body.value;
      return 'knownVersion';
    default:
      return undefined;
  }
}

const ARRIVALS = {
  continue: 'TC-CONTINUE',
  end: 'TC-END',
  abort: 'TC-ABORT',
  begin: undefined,
  unidirectional: undefined,
} as const;

function arrival(turn: Turn, received: Received): DialogueEvent | undefined {
  const { step } = turn;
  if (received.returnCause !== undefined) {
    turn.fault('returned', `return cause ${received.returnCause}`);
    return 'TC-NOTICE';
  }
  const reading = receiveTcap(received.data);
  const header: TcapHeader = reading.damage === 'transaction' ? reading.header : reading.message;
  if (!isPeer(turn, received)) {
    answerStray(step, received, 'wrong-peer');
    return undefined;
  }
  if (!isThisTransaction(turn.dialogue, header)) {
    answerStray(step, received);
    return undefined;
  }
  turn.note(false, received.data);

  if (reading.damage === undefined || reading.damage === 'component') {
    turn.message = reading.message;
    turn.damaged = reading.damage && reading;
    return ARRIVALS[reading.message.type];
  }

  // Q.774 §3.3.4, §3.2.2.1: damage ends the transaction at both ends, unless its sender cannot be told.
  const { type, otid } = header;
  turn.fault(`damaged-${reading.damage}`, reading.error.message);
  turn.reason = `damaged ${reading.damage} portion`;
  if (!otid) return type === 'end' || type === 'abort' ? 'damage' : undefined;
  turn.dialogue.address ??= received.callingAddress;
  if (reading.damage === 'transaction') turn.transmit({ type: 'abort', dtid: otid, pAbortCause: reading.pAbortCause });
  else turn.transmit({ type: 'abort', dtid: otid, dialoguePortion: ABNORMAL_PORTION });
  return 'damage';
}

/** A neighbour that a reload has removed may finish its dialogues, from where it began them. */
function isPeer(turn: Turn, { peer, opc, callingAddress }: Received): boolean {
  const { dialogue } = turn;
  if (peer === dialogue.peer) return true;
  return (
    !turn.neighbour &&
    opc === dialogue.opc &&
    callingAddress !== undefined &&
    dialogue.address?.equals(callingAddress) === true
  );
}

/** Another originating id means a second transaction at the peer, made by a repeat of the TC-BEGIN. */
function isThisTransaction({ localId, remoteId }: MapDialogue, { otid, dtid }: TcapHeader): boolean {
  return dtid?.length === 4 && dtid.readUInt32BE() === localId && (!otid || !remoteId || remoteId.equals(otid));
}
