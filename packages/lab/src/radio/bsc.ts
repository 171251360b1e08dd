import type { Range } from '@baton/config';
import { type BssapMessage, BSSMAP_CAUSES, decodeBssap, encodeBssap, missingElements } from '@baton/protocols/bssap';
import type { Air } from './air.ts';
import { BssChannel } from './bss-channel.ts';
import { isNamed } from './bss-resources.ts';
import { RadioNetwork, type RadioNetworkOptions } from './network.ts';
import { laterThanPhase1 } from './phase1.ts';
import type { Connection } from './sccp.ts';

export interface BscOptions extends RadioNetworkOptions {
  /** Its A-interface circuits. A BSC without any carries speech over IP. */
  circuits?: readonly Range[];
  phase?: 1 | 2;
}

/** A base station controller with its cells, as the A interface shows it (48.008). */
export class Bsc extends RadioNetwork {
  readonly circuits: BscOptions['circuits'];
  readonly phase: 1 | 2;
  readonly algorithms: readonly number[];
  /** Who holds each circuit, or over IP each call identifier. */
  readonly holders = new Map<number, BssChannel>();

  constructor(air: Air, options: BscOptions) {
    super(air, options);
    this.circuits = options.circuits;
    this.phase = options.phase ?? 2;
    this.algorithms = options.algorithms ?? (this.phase === 1 ? [1, 0] : [4, 3, 1, 0]);
  }

  /** Decodes a message, and reports what it lacks or should not have. Undefined if it cannot be acted on. */
  read(data: Buffer): BssapMessage | undefined {
    const message = decodeBssap(data);
    if (message.type === 'dtap') return message;
    if (message.type === 'unknown') return this.violation('syntax', `BSSMAP message type ${message.messageType}`);
    if (message.layout)
      this.violation('element', `${message.type} has elements that are foreign, repeated or out of order`);
    const later = this.phase === 1 && laterThanPhase1(message);
    if (later) this.violation('element', `phase 1 has no ${later}`);
    const missing = missingElements(message);
    if (missing.length === 0) return message;
    return this.violation('element', `${message.type} lacks ${missing.join(' and ')}`);
  }

  receiveUnitdata(data: Buffer): void {
    const message = this.read(data);
    if (!message) return;
    switch (message.type) {
      case 'reset':
        this.sccp.forgetAll();
        return this.#send({ type: 'resetAcknowledge' });
      case 'resetAcknowledge':
        return this.resetAcknowledged();
      case 'resetCircuit':
        this.holders.get(message.circuitIdentityCode!)?.abandon();
        return this.#send({ type: 'resetCircuitAcknowledge', circuitIdentityCode: message.circuitIdentityCode });
      case 'paging': {
        const { cells } = message.cellIdentifierList!;
        return this.page(
          message.imsi!,
          message.tmsi?.readUInt32BE(),
          (cell) => cells.length === 0 || cells.some((each) => isNamed(cell, each)),
        );
      }
      case 'overload':
        return;
      default:
        return this.violation('order', `${message.type} without a connection`);
    }
  }

  protected createChannel(connection: Connection): BssChannel {
    return new BssChannel(this, connection);
  }

  protected sendReset(): void {
    this.#send({ type: 'reset', cause: BSSMAP_CAUSES.oAndMIntervention });
  }

  #send(message: BssapMessage): void {
    this.sccp.sendUnitdata(encodeBssap(message));
  }
}
