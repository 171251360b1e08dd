// The dedicated procedures of BSSMAP, on the BSS's side: 48.008 §3.1.
import {
  type BssapMessage,
  type Bssmap,
  BSSMAP_CAUSES as CAUSES,
  bssmapCauseName,
  type CellIdentifier,
  encodeBssap,
} from '@baton/protocols/bssap';
import { ranapValues } from '@baton/protocols/ranap';
import { CLASSMARK_2, CLASSMARK_3 } from '../mobile/classmarks.ts';
import type { Bsc } from './bsc.ts';
import {
  type ChannelRequest,
  chooseBearer,
  chooseCipher,
  chooseSpeech,
  FULL_RATE_CODEC,
  isNamed,
} from './bss-resources.ts';
import { type Attempt, Channel, type ChannelState, WITH_MOBILE } from './channel.ts';
import { handoverCommand, RRC_INFORMATION } from './commands.ts';
import { asPhase1 } from './phase1.ts';
import type { Admission, Cell, HandoverOutcome } from './types.ts';

const STATES: Partial<Record<BssapMessage['type'], readonly ChannelState[]>> = {
  dtap: WITH_MOBILE,
  assignmentRequest: WITH_MOBILE,
  cipherModeCommand: WITH_MOBILE,
  classmarkRequest: WITH_MOBILE,
  handoverCommand: WITH_MOBILE,
  handoverRequiredReject: WITH_MOBILE,
  handoverRequest: ['new'],
};

const SAPI_0 = { sapi: 0 };
const TIMES_REQUIRED = 3;
/** §3.2.2.33 and §3.2.2.49: the mode, then the channel. */
const CHOSEN_CHANNEL = { speech: 0x98, signalling: 0x81 };
const CURRENT_CHANNEL = { speech: 0x18, signalling: 0x01 };
/** §3.2.2.50 */
const QUEUING_RECOMMENDED = 0x02;

const TO_RNC = ranapValues.sourceToTargetContainer.encode({
  rrcContainer: RRC_INFORMATION.gsm,
  numberOfIuInstances: 1,
  relocationType: 'ueInvolved',
  targetCellId: 1,
});

const cgi = ({ plmn, lac, ci }: Cell): CellIdentifier => ({ discriminator: 'cgi', plmn, lac, ci });

export class BssChannel extends Channel<Bsc> {
  #speechVersion: number | undefined;
  /** A directed retry that has not said so has yet to answer the ASSIGNMENT REQUEST. */
  #owesAssignment = false;

  receive(data: Buffer): void {
    const message = this.network.read(data);
    if (!message || !this.admits(message.type, STATES[message.type])) return;
    switch (message.type) {
      case 'dtap':
        return this.mobile!.receive(message.layer3Message);
      case 'assignmentRequest':
        return this.#assign(message);
      case 'cipherModeCommand':
        return this.#cipher(message);
      case 'classmarkRequest':
        return this.#send({
          type: 'classmarkUpdate',
          classmarkInformationType2: CLASSMARK_2,
          classmarkInformationType3: CLASSMARK_3,
        });
      case 'commonId':
        return this.identified(message.imsi);
      case 'handoverRequest':
        return this.#admit(message);
      case 'handoverCommand':
      case 'handoverRequiredReject':
        return this.#answered(message);
      case 'clearCommand':
        this.clear(message.cause === CAUSES.handoverSuccessful);
        return this.#send({ type: 'clearComplete' });
      case 'classmarkUpdate':
      case 'mscInvokeTrace':
        return;
      default:
        return this.network.violation('order', `${message.type} on a connection`);
    }
  }

  uplink(layer3Message: Buffer): void {
    this.connection.send(encodeBssap({ type: 'dtap', dlci: SAPI_0, layer3Message }));
  }

  /** A handover that the BSC makes alone, and only reports (§3.1.7). If the mobile is lost, T3103 ends it. */
  handOverInternally(cell: Cell, lost = false): boolean {
    if (this.state !== 'serving' || !this.network.cells.includes(cell)) return false;
    if (lost) this.after(this.network.air.timers.T3103, () => this.radioLinkFailed());
    else {
      this.cell = this.mobile!.cell = cell;
      this.#send({
        type: 'handoverPerformed',
        cause: CAUSES.betterCell,
        cellIdentifier: cgi(cell),
        chosenChannel: CHOSEN_CHANNEL[this.#mode],
      });
    }
    return true;
  }

  /** Ends the connection without BSSMAP, as RESET CIRCUIT asks. */
  abandon(): void {
    this.connection.release();
    this.disconnected(false);
  }

  protected initialMessage(layer3Information: Buffer): Buffer {
    const codecList = this.network.circuits ? undefined : [FULL_RATE_CODEC];
    return encodeBssap({
      type: 'completeLayer3Information',
      cellIdentifier: cgi(this.cell),
      layer3Information,
      codecList,
    });
  }

  protected sendRequired(attempt: Attempt, times = 1): void {
    const toRnc = attempt.targets[0]!.rncId !== undefined;
    this.after(this.network.air.timers.T7, () =>
      times < TIMES_REQUIRED ? this.sendRequired(attempt, times + 1) : this.giveUp('unanswered'),
    );
    this.#send({
      type: 'handoverRequired',
      cause: attempt.directedRetry ? CAUSES.directedRetry : CAUSES.betterCell,
      responseRequest: true,
      cellIdentifierList: { discriminator: toRnc ? 'plmnLacRnc' : 'cgi', cells: [...attempt.targets] },
      currentChannelType1: CURRENT_CHANNEL[this.#mode],
      speechVersion: this.#speechVersion,
      queuingIndicator: QUEUING_RECOMMENDED,
      sourceRncToTargetRncTransparentInformationUmts: toRnc ? TO_RNC : undefined,
    });
  }

  protected override giveUp(outcome: HandoverOutcome): void {
    if (this.#owesAssignment) this.#send({ type: 'assignmentFailure', cause: CAUSES.noRadioResourceAvailable });
    this.#owesAssignment = false;
    super.giveUp(outcome);
  }

  protected sendReversion(): void {
    this.#send({ type: 'handoverFailure', cause: CAUSES.reversionToOldChannel });
  }

  protected sendDetect(): void {
    this.#send({ type: 'handoverDetect' });
  }

  protected sendComplete(): void {
    this.#send({ type: 'handoverComplete' });
  }

  protected sendClearRequest(): void {
    this.#send({ type: 'clearRequest', cause: CAUSES.radioInterfaceFailure });
  }

  protected override releaseBearers(): void {
    for (const { circuit, callIdentifier } of this.bearers) this.network.holders.delete(circuit ?? callIdentifier!);
    super.releaseBearers();
  }

  get #mode(): 'speech' | 'signalling' {
    return this.bearers.length > 0 ? 'speech' : 'signalling';
  }

  #send(message: Bssmap): void {
    this.connection.send(encodeBssap(this.network.phase === 1 ? asPhase1(message) : message));
  }

  #cipher(command: Bssmap<'cipherModeCommand'>): void {
    const cipher = chooseCipher(this.network, command);
    if (typeof cipher === 'number') return this.#send({ type: 'cipherModeReject', cause: cipher });
    if (!this.mobile!.startCiphering(cipher)) return this.radioLinkFailed();
    this.cipher = cipher;
    this.#send({ type: 'cipherModeComplete', chosenEncryptionAlgorithm: cipher.algorithm + 1 });
    this.mobile!.secured();
  }

  /** Takes the channel, and gives the elements that describe it; or gives the cause of a refusal. */
  #seize(request: ChannelRequest, admission: Admission): Omit<Bssmap<'handoverRequestAcknowledge'>, 'type'> | number {
    const bearer = chooseBearer(this, request);
    if (typeof bearer === 'number') return bearer;
    if (admission.refuse) return CAUSES.noRadioResourceAvailable;
    this.releaseBearers();
    if (bearer) {
      this.bearers = [bearer];
      this.network.holders.set(bearer.circuit ?? bearer.callIdentifier!, this);
    }
    const { speechVersion, speechCodec } = chooseSpeech(request);
    this.#speechVersion = speechVersion;
    return {
      chosenChannel: CHOSEN_CHANNEL[this.#mode],
      chosenEncryptionAlgorithm: (this.cipher?.algorithm ?? 0) + 1,
      speechVersion,
      aoipTransportLayerAddress: bearer?.local,
      speechCodec,
    };
  }

  #assign(request: Bssmap<'assignmentRequest'>): void {
    const plan = this.mobile!.takeAssignmentPlan();
    const retry = plan.directedRetry;
    if (retry && this.state === 'serving') {
      if (retry.announce) this.#send({ type: 'assignmentFailure', cause: CAUSES.directedRetry });
      this.#owesAssignment = !retry.announce;
      return void this.requestHandover(retry.to, retry, true);
    }
    this.decide(
      plan,
      () => this.#send({ type: 'queuingIndication' }),
      () => {
        const granted = this.#seize(request, plan);
        if (typeof granted === 'number') return this.#send({ type: 'assignmentFailure', cause: granted });
        this.#send({ type: 'assignmentComplete', ...granted });
        this.mobile!.assigned();
      },
    );
  }

  #admit(request: Bssmap<'handoverRequest'>): void {
    const refuse = (cause: number): void => {
      this.state = 'refused';
      this.#send({ type: 'handoverFailure', cause });
    };
    const cell = this.network.cells.find((each) => isNamed(each, request.cellIdentifierTarget!));
    const cipher = chooseCipher(this.network, request);
    if (!cell) return refuse(CAUSES.invalidCell);
    if (typeof cipher === 'number') return refuse(cipher);
    const admission = this.network.admission();
    this.state = 'admitting';
    this.cell = cell;
    this.cipher = cipher;
    this.identified(request.imsi);
    this.decide(
      admission,
      () => this.#send({ type: 'queuingIndication' }),
      () => {
        const granted = this.#seize(request, admission);
        if (typeof granted === 'number') return refuse(granted);
        const layer3Information = handoverCommand(this.reserve(), this.bearers.length > 0, cipher.algorithm);
        this.#send({ type: 'handoverRequestAcknowledge', layer3Information, ...granted });
      },
    );
  }

  #answered(answer: Bssmap<'handoverCommand' | 'handoverRequiredReject'>): void {
    if (this.state !== 'requesting') {
      if (!this.hasAsked) this.network.violation('order', `${answer.type} without HANDOVER REQUIRED`);
      if (answer.type === 'handoverCommand') this.sendReversion();
    } else if (answer.type === 'handoverRequiredReject') this.rejected(bssmapCauseName(answer.cause!));
    else {
      this.#owesAssignment = false;
      this.command(answer.layer3Information!, this.network.air.timers.T8);
    }
  }
}
