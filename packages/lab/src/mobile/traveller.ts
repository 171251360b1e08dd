import { decodeLayer3Header, Protocol } from '@baton/protocols/layer3';
import type { MobileEvent } from '../radio/types.ts';
import { Mobile } from './mobile.ts';

/** Transaction identifiers that its calls leave free. Going round them numbers the probes. */
const FIRST_PROBE = 2;
const PROBES = 5;

/** A mobile for scripts that run by the thousand: it can be waited on, and checks that DTAP flows in order. */
export class Traveller extends Mobile {
  probesSent = 0;
  probesAnswered = 0;
  /** Answers that came out of turn: one was lost, repeated or overtaken. */
  probesOutOfTurn = 0;
  /** When it was last sent away by a handover command. */
  commandedAt = -Infinity;
  #waiter: (() => void) | undefined;

  get isTalking(): boolean {
    return this.calls.some((call) => call.isActive);
  }

  /** Resolves with the condition's value, as soon as it holds or when the time is up. One wait at a time. */
  until(holds: () => boolean, limitMs: number): Promise<boolean> {
    if (holds()) return Promise.resolve(true);
    return new Promise((resolve) => {
      const end = (): void => {
        cancel();
        this.#waiter = undefined;
        resolve(holds());
      };
      const cancel = this.air.clock.after(limitMs, end);
      this.#waiter = () => holds() && end();
    });
  }

  /** Asks after a call that does not exist. Call control must answer with the same identifier (24.008 §8.3.1). */
  probe(): void {
    const value = FIRST_PROBE + (this.probesSent++ % PROBES);
    this.send({ type: 'statusEnquiry', transactionIdentifier: { flag: false, value } });
  }

  override emit(event: MobileEvent): void {
    if (event === 'handoverCommanded') this.commandedAt = this.air.clock.now();
    super.emit(event);
    this.#waiter?.();
  }

  override receive(layer3: Buffer): void {
    const header = decodeLayer3Header(layer3);
    const value = header.protocolDiscriminator === Protocol.callControl ? header.transactionIdentifier!.value : 0;
    if (value < FIRST_PROBE) return super.receive(layer3);
    const inTurn = this.probesAnswered < this.probesSent && value === FIRST_PROBE + (this.probesAnswered % PROBES);
    if (inTurn) this.probesAnswered++;
    else this.probesOutOfTurn++;
    this.emit('status');
  }
}
