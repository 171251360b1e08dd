// One mobile's connection through a radio network, and its part in handovers as source and as target.
// Subclasses put it into BSSMAP or RANAP.
import type { Mobile } from '../mobile/mobile.ts';
import type { Destination } from './commands.ts';
import type { RadioNetwork } from './network.ts';
import type { Connection, ConnectionUser } from './sccp.ts';
import type { Admission, Bearer, Cell, Cipher, HandoverOutcome, HandoverPlan } from './types.ts';

export type ChannelState =
  // As a target
  | 'new'
  | 'admitting'
  | 'refused'
  | 'reserved'
  // With the mobile
  | 'serving'
  | 'requesting'
  | 'cancelling'
  // After the mobile
  | 'commanded'
  | 'clearRequested'
  | 'cleared';

/** The states in which the mobile can hear the MSC. */
export const WITH_MOBILE: readonly ChannelState[] = ['serving', 'requesting', 'cancelling'];

/** A handover that this channel has asked for. */
export interface Attempt {
  readonly targets: readonly Cell[];
  readonly plan: HandoverPlan;
  readonly directedRetry: boolean;
}

export const NO_BEARERS: readonly Bearer[] = [];

export abstract class Channel<Network extends RadioNetwork = RadioNetwork> implements ConnectionUser {
  readonly network: Network;
  state: ChannelState = 'new';
  cell: Cell;
  cipher: Cipher | undefined;
  bearers = NO_BEARERS;
  /** The IMSI that the MSC gave for the mobile that is to come. */
  imsi: string | undefined;
  protected mobile: Mobile | undefined;
  protected attempt: Attempt | undefined;
  /** Whether it has ever asked for a handover, so that an answer may still be on its way. */
  protected hasAsked = false;
  readonly connection: Connection;
  #reference = -1;
  #stopTimer: (() => void) | undefined;

  constructor(network: Network, connection: Connection) {
    this.network = network;
    this.connection = connection;
    this.cell = network.cells[0]!;
    connection.user = this;
  }

  abstract receive(data: Buffer): void;
  abstract uplink(layer3: Buffer): void;
  protected abstract initialMessage(layer3: Buffer): Buffer;
  protected abstract sendRequired(attempt: Attempt): void;
  protected abstract sendReversion(): void;
  protected abstract sendDetect(): void;
  protected abstract sendComplete(): void;
  protected abstract sendClearRequest(): void;

  // The mobile's side

  open(mobile: Mobile, layer3: Buffer): void {
    this.mobile = mobile;
    this.cell = mobile.cell;
    this.state = 'serving';
    this.network.sccp.request(this.connection, this.initialMessage(layer3));
  }

  /** False if a handover is already under way. */
  requestHandover(targets: readonly Cell[], plan: HandoverPlan, directedRetry = false): boolean {
    if (this.state !== 'serving') return false;
    this.enter('requesting');
    this.hasAsked = true;
    this.attempt = { targets, plan, directedRetry };
    this.sendRequired(this.attempt);
    return true;
  }

  /** The mobile is back from a handover that failed. False if there is nothing to come back to. */
  reverted(): boolean {
    if (this.state !== 'commanded') return false;
    this.enter('serving');
    this.sendReversion();
    return true;
  }

  detected(): void {
    this.sendDetect();
  }

  arrived(mobile: Mobile): void {
    this.#unreserve();
    this.mobile = mobile;
    this.enter('serving');
    this.identified(this.imsi);
    this.sendComplete();
  }

  /** The mobile has gone silent, or the MSC has. */
  radioLinkFailed(): void {
    if (this.state === 'clearRequested' || this.state === 'cleared') return;
    this.#free();
    this.enter('clearRequested');
    this.sendClearRequest();
    this.#awaitRelease();
  }

  // The MSC's side

  awaitRequest(): void {
    this.after(this.network.air.timers.reservation, () => this.radioLinkFailed());
  }

  disconnected(orderly: boolean): void {
    if (orderly && WITH_MOBILE.includes(this.state))
      this.network.violation('order', 'RLSD before the radio was cleared');
    this.#free();
    this.releaseBearers();
    this.enter('cleared');
  }

  /** Whether to act on a message that belongs in these states, or in any if none are given. */
  protected admits(type: string, states: readonly ChannelState[] | undefined): boolean {
    if (this.state !== 'cleared' && (!states || states.includes(this.state))) return true;
    // The MSC may have sent it before it heard of the radio's end.
    if (this.state !== 'clearRequested') this.network.violation('order', `${type} on a channel that is ${this.state}`);
    return false;
  }

  protected identified(imsi: string | undefined): void {
    this.imsi = this.mobile ? undefined : imsi;
    if (imsi && this.mobile && imsi !== this.mobile.imsi)
      this.network.violation('identity', `${this.mobile.imsi} was called ${imsi}`);
  }

  /** Gives the answer to a request for a channel now, later or never. */
  protected decide(admission: Admission, queued: (() => void) | undefined, answer: () => void): void {
    if (admission.silent) return;
    if (admission.queueMs === undefined) return answer();
    const { state } = this;
    queued?.();
    this.network.air.clock.after(admission.queueMs, () => {
      if (this.state === state) answer();
    });
  }

  protected reserve(): Destination {
    this.enter('reserved');
    this.#reference = this.network.reserve(this);
    this.awaitRequest();
    return { beacon: this.network.beacon, reference: this.#reference };
  }

  /** Sends the mobile away, and waits to be cleared. */
  protected command(command: Buffer, guardMs: number): void {
    const { targets, plan } = this.attempt!;
    this.attempt = undefined;
    this.enter('commanded');
    this.after(guardMs, () => this.radioLinkFailed());
    this.mobile!.leave(command, targets[0]!, plan);
  }

  /** Ends an attempt that came to no command. */
  protected giveUp(outcome: HandoverOutcome): void {
    this.attempt = undefined;
    this.enter('serving');
    this.mobile!.handoverEnded(outcome);
  }

  protected rejected(cause: string): void {
    this.mobile!.handoverCause = cause;
    this.giveUp('rejected');
  }

  protected clear(afterHandover: boolean): void {
    if (afterHandover && this.mobile?.channel === this)
      this.network.violation('order', 'cleared for a handover that has not happened');
    this.#free();
    this.releaseBearers();
    this.enter('cleared');
    this.#awaitRelease();
  }

  protected releaseBearers(): void {
    this.bearers = NO_BEARERS;
  }

  /** Entering a state stops the timer of the last. */
  protected enter(state: ChannelState): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    this.state = state;
  }

  protected after(delayMs: number, run: () => void): void {
    this.#stopTimer?.();
    this.#stopTimer = this.network.air.clock.after(delayMs, run);
  }

  #awaitRelease(): void {
    this.after(this.network.air.timers.clearing, () => {
      this.connection.release();
      this.disconnected(false);
    });
  }

  #unreserve(): void {
    this.network.reserved.delete(this.#reference);
    this.#reference = -1;
  }

  #free(): void {
    const { mobile, attempt } = this;
    this.#unreserve();
    this.mobile = this.attempt = undefined;
    if (attempt) mobile?.handoverEnded('released');
    mobile?.released(this);
  }
}
