import {
  decodeRanap,
  encodeRanap,
  type GlobalRncId,
  judgeRanap,
  RANAP_CAUSE,
  type RanapMessage,
} from '@baton/protocols/ranap';
import type { Air } from './air.ts';
import { RadioNetwork, type RadioNetworkOptions } from './network.ts';
import { RnsChannel } from './rns-channel.ts';
import type { Connection } from './sccp.ts';

/** 25.413 §9.1. A receiver may overlook the absence of most of these, but a sender must not leave them out. */
const MANDATORY: Partial<Record<RanapMessage['type'], readonly string[]>> = {
  relocationRequest: ['cause', 'iuSigConId'],
  relocationPreparationFailure: ['cause'],
  iuReleaseCommand: ['cause'],
  directTransfer: ['nasPdu', 'sapi'],
  commonId: ['permanentNasUeId'],
  paging: ['cnDomainIndicator', 'permanentNasUeId'],
  cnInvokeTrace: ['traceReference'],
  reset: ['cause'],
};

/** A radio network controller, as Iu-CS shows it (25.413). Its cells all have its `rncId`. */
export class Rnc extends RadioNetwork {
  readonly algorithms: readonly number[];
  readonly id: GlobalRncId;

  constructor(air: Air, options: RadioNetworkOptions) {
    super(air, options);
    this.algorithms = options.algorithms ?? [2, 1, 0];
    this.id = { plmnIdentity: options.cells[0]!.plmn, rncId: this.beacon };
  }

  /** Decodes a message, and reports what is wrong with it. Undefined if it cannot be acted on. */
  read(data: Buffer): RanapMessage | undefined {
    const message = decodeRanap(data);
    const { proceed, reply, criticalityDiagnostics } = judgeRanap(message);
    if (!proceed || reply || criticalityDiagnostics || 'receivedCriticality' in message) {
      return this.violation('element', `${message.type} has an abstract syntax error, or a wrong criticality`);
    }
    const missing = MANDATORY[message.type]?.find((field) => !(field in message));
    return missing ? this.violation('element', `${message.type} lacks ${missing}`) : message;
  }

  receiveUnitdata(data: Buffer): void {
    const message = this.read(data);
    if (!message) return;
    switch (message.type) {
      case 'reset':
        this.sccp.forgetAll();
        return this.#send({ type: 'resetAcknowledge', cnDomainIndicator: 'csDomain', globalRncId: this.id });
      case 'resetAcknowledge':
        return this.resetAcknowledged();
      case 'paging': {
        const { permanentNasUeId, temporaryUeId, pagingAreaId } = message;
        return this.page(
          permanentNasUeId!.imsi!,
          temporaryUeId?.tmsi,
          ({ lac }) => (pagingAreaId?.lai?.lac ?? lac) === lac,
        );
      }
      default:
        return this.violation('order', `${message.type} without a connection`);
    }
  }

  protected createChannel(connection: Connection): RnsChannel {
    return new RnsChannel(this, connection);
  }

  protected sendReset(): void {
    this.#send({
      type: 'reset',
      cause: RANAP_CAUSE.omIntervention,
      cnDomainIndicator: 'csDomain',
      globalRncId: this.id,
    });
  }

  #send(message: RanapMessage): void {
    this.sccp.sendUnitdata(encodeRanap(message));
  }
}
