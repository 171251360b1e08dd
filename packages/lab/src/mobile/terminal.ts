// The mobile's radio resources layer: its channel, its ciphering, and its way from one cell to the next.
import type { Air } from '../radio/air.ts';
import type { Channel } from '../radio/channel.ts';
import {
  type AssignmentPlan,
  type Cell,
  type Cipher,
  type HandoverOutcome,
  type HandoverPlan,
  type MobileEvent,
  systemOf,
  type Violation,
} from '../radio/types.ts';
import type { Mobile } from './mobile.ts';
import { type Keys, type Usim, wrongKey } from './usim.ts';

const GRANT: AssignmentPlan = {};

export abstract class Terminal {
  readonly air: Air;
  readonly imsi: string;
  readonly usim: Usim | undefined;
  /** Where it is. Set it to move a mobile that is idle. */
  cell: Cell;
  /** Undefined when it is idle, or between cells. */
  channel: Channel | undefined;
  /** How the last handover ended, or undefined while one is under way. */
  handoverOutcome: HandoverOutcome | undefined;
  /** Why the MSC last rejected one. */
  handoverCause: string | undefined;
  /** How the radio network treats this mobile's next assignment. */
  nextAssignment: AssignmentPlan | undefined;
  /** The keys in use, which a later authentication does not change. */
  #keys: Keys | undefined;
  /** Between cells, what waits to be sent. */
  #held: Buffer[] | undefined;
  #lastSent: Buffer | undefined;

  constructor(air: Air, imsi: string, cell: Cell, usim: Usim | undefined) {
    this.air = air;
    this.imsi = imsi;
    this.cell = cell;
    this.usim = usim;
  }

  abstract emit(event: MobileEvent): void;
  /** The radio connection is gone. */
  protected abstract disconnected(): void;

  get isIdle(): boolean {
    return !this.channel && !this.#held;
  }

  /** Has the serving network ask for a handover to one of these cells. False if it is in no state to. */
  handOver(targets: readonly Cell[], plan: HandoverPlan = {}): boolean {
    if (!this.channel?.requestHandover(targets, plan)) return false;
    this.handoverOutcome = undefined;
    return true;
  }

  violation(kind: Violation['kind'], text: string): void {
    this.air.observer.onViolation({ kind, seenBy: this.imsi, text });
  }

  // What its channel tells it

  takeAssignmentPlan(): AssignmentPlan {
    const plan = this.nextAssignment ?? GRANT;
    this.nextAssignment = undefined;
    return plan;
  }

  /** False if the network's keys are not the card's. */
  startCiphering(cipher: Cipher): boolean {
    this.#keys = this.usim?.keys;
    return this.#holds(cipher, this.cell);
  }

  handoverEnded(outcome: HandoverOutcome): void {
    this.handoverOutcome = outcome;
    this.emit('handoverEnded');
  }

  released(channel: Channel): void {
    if (channel === this.channel) this.#becomeIdle();
  }

  /** Obeys a handover command. Of `target` it uses only the system: the command alone says where to go. */
  leave(this: Mobile, command: Buffer, target: Cell, plan: HandoverPlan): void {
    const { air } = this;
    const old = this.channel!;
    const find = air.tune(command, systemOf(this.cell), systemOf(target));
    if (!find) this.violation('command', `${command.toString('hex')} is no handover command`);
    this.channel = undefined;
    this.#held = [];
    this.emit('handoverCommanded');

    air.clock.after(air.timers.access, () => {
      const next = plan.mobile ? undefined : find?.();
      if (!next) return this.#fallBack(plan.mobile === 'lost' ? undefined : old);
      if (!plan.omitDetect) next.detected();
      air.clock.after(air.timers.establishment, () => {
        if (next.state !== 'reserved' || !this.#staysSecure(old, next)) return this.#fallBack(old);
        if (plan.repeatUplink && this.#lastSent) this.#held!.unshift(this.#lastSent);
        next.arrived(this);
        this.#settle(next, 'completed');
      });
    });
  }

  protected transmit(this: Mobile, layer3: Buffer): void {
    if (this.#held) return void this.#held.push(layer3);
    if (!this.channel) return void (this.channel = this.air.networkOf(this.cell).connect(this, layer3));
    this.#lastSent = layer3;
    this.channel.uplink(layer3);
  }

  #holds(cipher: Cipher, cell: Cell): boolean {
    const wrong = wrongKey(cipher, systemOf(cell), this.#keys);
    if (wrong) this.violation('key', `the network's ${wrong} is not the mobile's`);
    return !wrong;
  }

  #staysSecure(old: Channel, { cipher, cell }: Channel): boolean {
    if (old.cipher?.key && !cipher!.key) this.violation('key', 'the handover turned ciphering off');
    if (this.#keys && systemOf(cell) === 'umts' && !cipher!.integrityKey)
      this.violation('key', 'the target RNC was given no IK');
    return this.#holds(cipher!, cell);
  }

  #fallBack(old: Channel | undefined): void {
    if (old?.reverted()) return this.#settle(old, 'reverted');
    this.#becomeIdle();
    this.handoverEnded('lost');
  }

  #settle(channel: Channel, outcome: HandoverOutcome): void {
    for (const layer3 of this.#held!) channel.uplink((this.#lastSent = layer3));
    this.#held = undefined;
    this.channel = channel;
    this.cell = channel.cell;
    this.handoverEnded(outcome);
    if (outcome === 'completed' && channel.bearers.length > 0) this.assigned();
  }

  /** It has a traffic channel. */
  abstract assigned(): void;

  #becomeIdle(): void {
    this.channel = this.#held = this.#keys = this.#lastSent = undefined;
    this.disconnected();
  }
}
