// The dedicated procedures of RANAP, on the RNC's side: 25.413 §8.
import {
  encodeRanap,
  RANAP_CAUSE as CAUSES,
  type RanapMessage,
  type RanapMessageOf,
  ranapValues,
  type Sai,
} from '@baton/protocols/ranap';
import { CLASSMARK_2, CLASSMARK_3 } from '../mobile/classmarks.ts';
import { type Attempt, Channel, type ChannelState, WITH_MOBILE } from './channel.ts';
import { RRC_INFORMATION, rrcCommand, sourceSystemOf } from './commands.ts';
import type { Rnc } from './rnc.ts';
import { chooseSecurity, setUpRabs, unlessEmpty } from './rns-resources.ts';
import { type HandoverOutcome, systemOf } from './types.ts';

const STATES: Partial<Record<RanapMessage['type'], readonly ChannelState[]>> = {
  directTransfer: WITH_MOBILE,
  rabAssignmentRequest: WITH_MOBILE,
  securityModeCommand: WITH_MOBILE,
  relocationCommand: WITH_MOBILE,
  relocationPreparationFailure: WITH_MOBILE,
  relocationRequest: ['new'],
};

/** §9.2.1.38: set in a signalling connection identifier that the core network chose. */
const CHOSEN_BY_CORE = 0x800000;

export class RnsChannel extends Channel<Rnc> {
  receive(data: Buffer): void {
    const message = this.network.read(data);
    if (!message || !this.admits(message.type, STATES[message.type])) return;
    switch (message.type) {
      case 'directTransfer':
        return this.mobile!.receive(message.nasPdu!);
      case 'rabAssignmentRequest':
        return this.#assign(message);
      case 'securityModeCommand':
        return this.#secure(message);
      case 'commonId':
        return this.identified(message.permanentNasUeId!.imsi);
      case 'relocationRequest':
        return this.#admit(message);
      case 'relocationCommand':
      case 'relocationPreparationFailure':
      case 'relocationCancelAcknowledge':
        return this.#answered(message);
      case 'iuReleaseCommand':
        this.clear(message.cause === CAUSES.successfulRelocation);
        return this.#send({ type: 'iuReleaseComplete' });
      case 'locationReportingControl':
        return this.#send({
          type: 'locationReport',
          areaIdentity: { sai: this.#sai },
          requestType: message.requestType,
        });
      case 'cnInvokeTrace':
      case 'cnDeactivateTrace':
      case 'ueSpecificInformationIndication':
        return;
      default:
        return this.network.violation('order', `${message.type} on a connection`);
    }
  }

  uplink(nasPdu: Buffer): void {
    this.#send({ type: 'directTransfer', nasPdu });
  }

  protected initialMessage(nasPdu: Buffer): Buffer {
    return encodeRanap({
      type: 'initialUeMessage',
      cnDomainIndicator: 'csDomain',
      lai: { plmnIdentity: this.cell.plmn, lac: this.cell.lac },
      sai: this.#sai,
      nasPdu,
      iuSigConId: this.connection.local % CHOSEN_BY_CORE,
      globalRncId: this.network.id,
    });
  }

  protected sendRequired({ targets, plan, directedRetry }: Attempt): void {
    if (typeof plan.cancel === 'number')
      this.after(plan.cancel, () => this.#cancel(CAUSES.relocationCancelled, 'cancelled'));
    else this.after(this.network.air.timers.TRELOCprep, () => this.#cancel(CAUSES.trelocprepExpiry, 'unanswered'));
    const { plmn: plmnIdentity, lac, ci, rncId } = targets[0]!;
    const cause = directedRetry ? CAUSES.directedRetry : CAUSES.relocationDesirableForRadioReasons;
    const required = { type: 'relocationRequired', relocationType: 'ueInvolved', cause } as const;
    if (rncId === undefined) {
      const classmarks = { classmarkInformation2: CLASSMARK_2, classmarkInformation3: CLASSMARK_3 };
      return this.#send({
        ...required,
        sourceId: { sai: this.#sai },
        targetId: { cgi: { plmnIdentity, lac, ci } },
        ...classmarks,
      });
    }
    this.#send({
      ...required,
      sourceId: { sourceRncId: this.network.id },
      targetId: { targetRncId: { lai: { plmnIdentity, lac }, rncId } },
      sourceToTargetTransparentContainer: ranapValues.sourceToTargetContainer.encode({
        rrcContainer: RRC_INFORMATION.umts,
        numberOfIuInstances: 1,
        relocationType: 'ueInvolved',
        chosenIntegrityProtectionAlgorithm: this.cipher?.integrityAlgorithm,
        integrityProtectionKey: this.cipher?.integrityKey,
        chosenEncryptionAlgorithmForSignalling: this.cipher?.algorithm,
        cipheringKey: this.cipher?.key,
        chosenEncryptionAlgorithmForCs: this.cipher?.algorithm,
        targetCellId: (rncId << 16) | ci,
      }),
    });
  }

  protected sendReversion(): void {
    this.#send({ type: 'relocationCancel', cause: CAUSES.failureInTheRadioInterfaceProcedure });
  }

  protected sendDetect(): void {
    this.#send({ type: 'relocationDetect' });
  }

  protected sendComplete(): void {
    this.#send({ type: 'relocationComplete' });
  }

  protected sendClearRequest(): void {
    this.#send({ type: 'iuReleaseRequest', cause: CAUSES.radioConnectionWithUeLost });
  }

  get #sai(): Sai {
    return { plmnIdentity: this.cell.plmn, lac: this.cell.lac, sac: this.cell.ci };
  }

  #send(message: RanapMessage): void {
    this.connection.send(encodeRanap(message));
  }

  #cancel(cause: number, outcome: HandoverOutcome): void {
    this.attempt = undefined;
    this.enter('cancelling');
    this.after(this.network.air.timers.clearing, () => this.enter('serving'));
    this.#send({ type: 'relocationCancel', cause });
    this.mobile!.handoverEnded(outcome);
  }

  #secure({ integrityProtectionInformation, encryptionInformation }: RanapMessageOf<'securityModeCommand'>): void {
    const cipher = chooseSecurity(this.network, integrityProtectionInformation, encryptionInformation);
    if (!cipher) return this.#send({ type: 'securityModeReject', cause: CAUSES.requestedAlgorithmsNotSupported });
    if (!this.mobile!.startCiphering(cipher))
      return this.#send({ type: 'securityModeReject', cause: CAUSES.failureInTheRadioInterfaceProcedure });
    this.cipher = cipher;
    this.#send({
      type: 'securityModeComplete',
      chosenIntegrityProtectionAlgorithm: cipher.integrityAlgorithm!,
      chosenEncryptionAlgorithm: encryptionInformation && cipher.algorithm,
    });
    this.mobile!.secured();
  }

  #assign({ rabSetupOrModifyList = [], rabReleaseList = [] }: RanapMessageOf<'rabAssignmentRequest'>): void {
    const type = 'rabAssignmentResponse';
    const requests = rabSetupOrModifyList.map((item) => ({ ...item, ...item.transportLayerInformation }));
    const plan = requests.length > 0 ? this.mobile!.takeAssignmentPlan() : {};
    const rabReleasedList = unlessEmpty(rabReleaseList.map(({ rabId }) => ({ rabId })));
    this.bearers = this.bearers.filter(({ id }) => !rabReleaseList.some(({ rabId }) => rabId === id));

    // §8.2.4 for a directed retry, and §8.6.2 for a request that meets a relocation.
    const retry = plan.directedRetry;
    if (retry || this.state === 'requesting') {
      const cause = retry ? CAUSES.directedRetry : CAUSES.relocationTriggered;
      this.#send({
        type,
        rabReleasedList,
        rabFailedList: unlessEmpty(requests.map(({ rabId }) => ({ rabId, cause }))),
      });
      if (retry) this.requestHandover(retry.to, retry, true);
      return;
    }
    this.decide(
      plan,
      () => this.#send({ type, rabQueuedList: requests.map(({ rabId }) => ({ rabId })) }),
      () => {
        const { bearers, granted, failed } = setUpRabs(this.network, this.bearers, requests, plan);
        this.bearers = bearers;
        this.#send({
          type,
          rabSetupOrModifiedList: unlessEmpty(granted),
          rabReleasedList,
          rabFailedList: unlessEmpty(failed),
        });
        if (granted.length > 0) this.mobile!.assigned();
      },
    );
  }

  #admit(request: RanapMessageOf<'relocationRequest'>): void {
    const { network } = this;
    const refuse = (cause: number): void => {
      this.state = 'refused';
      this.#send({ type: 'relocationFailure', cause });
    };
    const { rrcContainer, targetCellId = 0 } = ranapValues.sourceToTargetContainer.decode(
      request.sourceToTargetTransparentContainer,
    );
    const from = sourceSystemOf(rrcContainer);
    if (!from) {
      network.violation('command', 'the transparent container was changed on its way');
      return refuse(CAUSES.relocationFailureInTarget);
    }
    if (request.iuSigConId! < CHOSEN_BY_CORE)
      network.violation('element', "iuSigConId is from the RNC's half of the range");
    const cipher = chooseSecurity(network, request.integrityProtectionInformation, request.encryptionInformation);
    if (!cipher) return refuse(CAUSES.requestedAlgorithmsNotSupported);
    const admission = network.admission();
    this.state = 'admitting';
    this.cell = network.cells.find(({ ci }) => ci === (targetCellId & 0xffff)) ?? this.cell;
    this.cipher = cipher;
    this.identified(request.permanentNasUeId?.imsi);
    this.decide(admission, undefined, () => {
      const { bearers, granted, failed } = setUpRabs(network, [], request.rabSetupList ?? [], admission);
      if (admission.refuse) return refuse(CAUSES.noRadioResourcesAvailableInTargetCell);
      this.bearers = bearers;
      this.#send({
        type: 'relocationRequestAcknowledge',
        targetToSourceTransparentContainer: ranapValues.targetToSourceContainer.encode({
          rrcContainer: rrcCommand(this.reserve(), from),
        }),
        rabSetupList: unlessEmpty(granted),
        rabFailedList: unlessEmpty(failed),
        chosenIntegrityProtectionAlgorithm: cipher.integrityAlgorithm,
        chosenEncryptionAlgorithm: request.encryptionInformation && cipher.algorithm,
      });
    });
  }

  #answered(
    answer: RanapMessageOf<'relocationCommand' | 'relocationPreparationFailure' | 'relocationCancelAcknowledge'>,
  ): void {
    if (!this.hasAsked) return this.network.violation('order', `${answer.type} without RELOCATION REQUIRED`);
    if (answer.type === 'relocationCancelAcknowledge') {
      if (this.state === 'cancelling') this.enter('serving');
      return;
    }
    // Otherwise the answer has crossed RELOCATION CANCEL.
    if (this.state !== 'requesting') return;
    if (answer.type === 'relocationPreparationFailure') return this.rejected(`RANAP cause ${answer.cause}`);
    const { plan, targets } = this.attempt!;
    if (plan.cancel !== undefined) return this.#cancel(CAUSES.relocationCancelled, 'cancelled');
    const container = answer.targetToSourceTransparentContainer;
    const command =
      systemOf(targets[0]!) === 'gsm'
        ? answer.l3Information
        : container && ranapValues.targetToSourceContainer.decode(container).rrcContainer;
    if (command) return this.command(command, this.network.air.timers.TRELOCoverall);
    this.network.violation('command', 'relocationCommand lacks the command for the mobile');
    this.#cancel(CAUSES.semanticError, 'cancelled');
  }
}
