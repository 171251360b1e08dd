import type { MapContext } from '@baton/access';
import { type NeighbourConfig, neighbourByName } from '@baton/config';
import {
  calls,
  type LegEnd,
  type LegEvent,
  type MapDialogue,
  type MapError,
  type Radio,
  type Received,
  type Signal,
  signalling,
  type Step,
  wireJournal,
} from '@baton/contracts';
import type { MapVersion, OperationName } from '@baton/protocols/map';
import {
  type Component,
  type ComponentDamage,
  type DialoguePdu,
  encodeTcap,
  type KnownMessage,
  type Problem,
} from '@baton/protocols/tcap';
import { type Fault, faults } from './measures.ts';
import { acceptance } from './pdus.ts';
import { routeTo, transferOf } from './wire.ts';

/** So that the answer to a message full of stray components stays small. */
const MAX_REJECTS = 8;

/** Events that an action raises, and that the machine takes next. */
export type Outcome = 'unfit' | 'endSignal' | 'endSignalResult' | 'broken';

/** One step of one dialogue: its record, what has come in, and the components that are to go out. */
export class Turn {
  readonly step: Step;
  readonly dialogue: MapDialogue;
  /** From the call. */
  signal: Signal | undefined = undefined;
  error: MapError | undefined = undefined;
  /** From the peer. */
  received: Received | undefined = undefined;
  message: KnownMessage | undefined = undefined;
  damaged: ComponentDamage | undefined = undefined;

  outgoing: Component[] = [];
  outcome: Outcome | undefined = undefined;
  /** With the outcome `broken`: why. */
  reason = '';

  constructor(step: Step, dialogue: MapDialogue) {
    this.step = step;
    this.dialogue = dialogue;
  }

  get version(): MapVersion {
    return this.dialogue.version as MapVersion;
  }

  get role(): 'mscA' | 'mscB' {
    return this.dialogue.anchor ? 'mscA' : 'mscB';
  }

  get neighbour(): NeighbourConfig | undefined {
    return neighbourByName(this.step.config, this.dialogue.peer);
  }

  /** The operation with which MSC-A, or else MSC-B, asks for a handover. */
  requestOf(anchor: boolean): OperationName {
    if (this.version === 1) return anchor ? 'performHandover' : 'performSubsequentHandover';
    return anchor ? 'prepareHandover' : 'prepareSubsequentHandover';
  }

  /** What the translation of a parameter needs to know. In version 1 it does not read `version`. */
  context(protocol: Radio): MapContext {
    const { neighbour, role } = this;
    return {
      config: this.step.config,
      neighbour,
      version: this.version === 3 ? 3 : 2,
      role,
      protocol,
      memory: this.dialogue.memory,
    };
  }

  tell(body: LegEvent['body']): void {
    const { step, dialogue } = this;
    if (dialogue.call === 0) return;
    step.send(calls, dialogue.call, {
      body: { $case: 'leg', value: { leg: step.key as number, body, round: dialogue.round } },
    });
  }

  tellClosed(end: LegEnd, reason: string): void {
    this.step.span('MAP-CLOSE', { reason });
    this.tell({ $case: 'closed', value: { end, reason } });
  }

  /** The dialogue cannot go on: the machine aborts it. */
  break(reason: string): void {
    this.outcome = 'broken';
    this.reason = reason;
  }

  fault(fault: Fault, detail?: string): void {
    const { call, peer } = this.dialogue;
    this.step.count(faults, fault);
    this.step.log(fault === 'repeat' || fault === 'late-answer' ? 'debug' : 'warn', 'fault in a MAP dialogue', {
      call,
      peer,
      fault,
      detail,
    });
  }

  reject(invokeId: number | null, problem: Problem, detail = String(Object.values(problem)[0])): void {
    this.fault('rejected-component', detail);
    if (this.outgoing.length < MAX_REJECTS) this.outgoing.push({ type: 'reject', invokeId, problem });
  }

  /** Sends the outgoing components in a TC-CONTINUE. */
  flush(): void {
    const { localId, remoteId } = this.dialogue;
    this.transmit({
      type: 'continue',
      otid: transactionId(localId),
      dtid: remoteId!,
      dialoguePortion: this.#acceptance(),
      components: this.outgoing,
    });
  }

  /** Sends the outgoing components in a TC-END. */
  end(): void {
    this.transmit({
      type: 'end',
      dtid: this.dialogue.remoteId!,
      dialoguePortion: this.#acceptance(),
      components: this.outgoing,
    });
  }

  /** Version 1 can give no reason. */
  abort(reason: DialoguePdu): void {
    this.transmit({
      type: 'abort',
      dtid: this.dialogue.remoteId!,
      dialoguePortion: this.version === 1 ? undefined : reason,
    });
  }

  transmit(message: KnownMessage): void {
    const { step, dialogue } = this;
    const data = encodeTcap(message);
    this.outgoing = [];
    step.emit(
      signalling,
      routeTo(step.config, dialogue.peer, dialogue.opc),
      transferOf(data, step.key as number, dialogue.address),
    );
    this.note(true, data);
  }

  note(sent: boolean, data: Buffer): void {
    const { call, peer } = this.dialogue;
    if (call !== 0) this.step.note(wireJournal, { call, peer, sent, layer: 'tcap', data });
  }

  #acceptance(): DialoguePdu | undefined {
    if (!this.dialogue.acceptanceOwed) return undefined;
    this.dialogue.acceptanceOwed = false;
    return acceptance(this.version);
  }
}

export function transactionId(id: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeUInt32BE(id);
  return bytes;
}
