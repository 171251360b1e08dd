// The signalling network between the MSCs and their radios. It keeps order, except where it is meant to fail.
import { type ProtocolData, ServiceIndicator } from '@baton/protocols/m3ua';
import type { Clock } from '@baton/runtime';
import type { Dice } from '../dice.ts';
import { Monitor } from '../stage/monitor.ts';
import type { Tally } from '../tally.ts';
import type { Disturbance } from './story.ts';
import { circuitOf, type Thread, Threads } from './threads.ts';

/** Messages arrive at whole multiples of this, so that they share commits as they do under load. */
const TICK_MS = 50;
const MAX_DELAY_MS = 3000;
/** Longer than a message can stay uncommitted, or committed and not yet safe. */
const RECENT_MS = 5000;

/** ISUP's T7 and T1, after which both ends agree on a circuit's state again. */
const CIRCUIT_MS = 40_000;

const DT1 = 0x06;
const DT1_MORE = 4;
const DT1_DATA = 7;

/** BSSMAP HANDOVER COMMAND, or the successful outcome of RANAP's relocation preparation. */
function isCommand({ userData: bytes }: ProtocolData): boolean {
  if (bytes[0] !== DT1) return false;
  return bytes[DT1_DATA] === 0 ? bytes[DT1_DATA + 2] === 0x13 : bytes[DT1_DATA] === 0x20 && bytes[DT1_DATA + 1] === 2;
}

const isWithdrawal = (data: ProtocolData): boolean =>
  /(^|AccessSignalling \()(HANDOVER FAILURE|RELOCATION CANCEL)\)?$/.test(
    new Monitor(() => {}).read({ ...data, at: 0 }, '', '').label,
  );

const isIsup = ({ si }: ProtocolData): boolean => si === ServiceIndicator.isup;

interface Sighting {
  readonly at: number;
  readonly data: ProtocolData;
  readonly thread: Thread;
}

export class Outside {
  readonly threads = new Threads();
  /** By point code. */
  readonly receivers = new Map<number, (data: ProtocolData) => void>();
  /** The share of messages that are lost, repeated or delayed. */
  faultRate = 0;
  /** Whose message is being delivered. */
  current: Thread | undefined;
  readonly #clock: Clock;
  readonly #dice: Dice;
  readonly #faults: Tally;
  #recent: Sighting[] = [];
  /** Faults that met a connection before it had named its mobile. */
  #orphans: Sighting[] = [];
  /** Until when everything to or from a radio network may be caught in its restart. */
  readonly #restarts = new Map<number, number>();
  /** Until when the ends of a circuit may disagree about it. */
  readonly #doubtful = new Map<string, number>();

  constructor(clock: Clock, dice: Dice, faults: Tally) {
    this.#clock = clock;
    this.#dice = dice;
    this.#faults = faults;
  }

  carry(data: ProtocolData): void {
    const at = this.#clock.now();
    const latencyMs = TICK_MS - (at % TICK_MS);
    const thread = this.threads.follow(data);
    const fate = this.#dice.chance(this.faultRate)
      ? this.#dice.pick(['lost', 'repeated', 'delayed'] as const)
      : undefined;
    thread.tell((story) => {
      story.log.push({ at, data, fate });
      if (isCommand(data)) story.commandedAt = at;
    });
    if (at < (this.#restarts.get(data.opc) ?? this.#restarts.get(data.dpc) ?? 0)) {
      this.#disturb(thread, 'restart');
      if (!thread.story) this.#orphans.push({ at, data, thread });
    }
    if (isIsup(data) && at < (this.#doubtful.get(circuitOf(data)) ?? 0)) this.#disturb(thread, 'stray');
    if (fate === undefined || fate === 'repeated') this.#clock.after(latencyMs, () => this.#deliver(data, thread));
    if (fate === undefined) return;

    this.#faults.add(`message ${fate}`);
    this.#disturb(thread, fate);
    // A repeated or late part of a message spoils the message that it falls into.
    if (data.userData[0] === DT1 && data.userData[DT1_MORE]! & 1) this.#disturb(thread, 'lost');
    if (!thread.story) this.#orphans = [...this.#orphans.slice(-100), { at, data, thread }];
    this.#doubt(data);
    if (fate === 'lost') return;
    // Mostly by little, so that it falls among the other messages of its procedure.
    this.#clock.after(latencyMs + MAX_DELAY_MS * this.#dice.between(0, 1) ** 4, () => {
      for (const each of new Set([thread, ...this.threads.victimsOf(data)])) {
        this.#disturb(each, each === thread ? fate : 'stray');
        each.story?.log.push({ at: this.#clock.now(), data, fate: `${fate}: arrives now` });
      }
      if (thread.story && thread.story.commandedAt > at && isWithdrawal(data)) this.#disturb(thread, 'stale');
      this.#deliver(data, thread);
    });
  }

  /** Whether a radio network's connection has been disturbed since then, and never came to name its mobile. */
  hasOrphan(pointCode: number, since: number): boolean {
    return this.#orphans.some(
      ({ at, data, thread }) => at >= since && !thread.story && [data.opc, data.dpc].includes(pointCode),
    );
  }

  /** An MSC's store has forgotten what it was told in the last `ms`. */
  rolledBack(pointCode: number, ms: number): void {
    const since = this.#clock.now() - ms;
    for (const { at, data, thread } of this.#recent) {
      if (data.dpc !== pointCode || at < since) continue;
      this.#doubt(data);
      this.#disturb(thread, 'rollback');
      if (thread.story) thread.story.log.push('the store rolls back');
      else this.#orphans.push({ at, data, thread });
    }
  }

  /** A radio network has dropped its connections, and its MSC takes up to `ms` to know. */
  restarted(pointCode: number, name: string, ms: number): void {
    const now = this.#clock.now();
    this.#restarts.set(pointCode, now + ms);
    for (const story of new Set(this.threads.stories.values())) {
      if (![...story.connections.values()].some((ends) => ends.includes(pointCode))) continue;
      story.disturbances.set('restart', now);
      story.log.push(`${name} restarts`);
    }
  }

  #doubt(data: ProtocolData): void {
    if (isIsup(data)) this.#doubtful.set(circuitOf(data), this.#clock.now() + CIRCUIT_MS);
  }

  #disturb(thread: Thread, disturbance: Disturbance): void {
    const now = this.#clock.now();
    thread.disturbed = true;
    thread.tell((story) => story.disturbances.set(disturbance, now));
  }

  #deliver(data: ProtocolData, thread: Thread): void {
    const at = this.#clock.now();
    if (this.#recent.push({ at, data, thread }) % 4096 === 0) {
      this.#recent = this.#recent.filter((each) => each.at > at - RECENT_MS);
    }
    this.current = thread;
    this.receivers.get(data.dpc)!(data);
    this.current = undefined;
  }
}
