// Calls that are held and handed about while something is done to the MSC that they depend on.
import { setTimeout as sleep } from 'node:timers/promises';
import { subscriberByImsi } from '@baton/config';
import { atRate, type Caller, type Field, inWindow, leaksOf, Tally, Traffic } from '@baton/lab/load';
import type { Fleet } from '../rig/fleet.ts';
import { holdCalls } from '../rig/trial.ts';
import { round, sum } from '../rig/usage.ts';
import { WireWatch } from './wire-watch.ts';

/** A second: handovers of held calls, DTAP round trips, and new mobile-to-mobile calls with their registrations. */
export const RATES = { handovers: 5, probes: 30, calls: 0.5 };
/** These move between the MSCs. */
const ROAMERS = 500;
/** Timers give the last of a period's records up within this. */
const LEAK_MS = 90_000;

export interface Outcome {
  readonly handovers: Record<string, number>;
  readonly newCalls: Record<string, number>;
  /** Held calls that ended or went deaf: those that were in a handover, and the others. */
  readonly cost: number;
  readonly dropped: number;
  readonly lostDtap: number;
  /** Repeats and resets on the wire, and whatever the radios objected to. */
  readonly wrong: Record<string, number>;
  /** The longest DTAP round trip or handover preparation. */
  readonly stallMs: number;
  readonly roundTripMs: number;
  readonly timerLatenessMs: number;
  /** Commits of a frozen replica that the store refused. */
  readonly fenced: number;
}

export class Siege {
  readonly #fleet: Fleet;
  readonly #field: Field;
  readonly #watch: WireWatch;
  readonly #busy = new Set<Caller>();
  #roamers: Caller[] = [];
  #sitters: Caller[] = [];

  constructor(fleet: Fleet, field: Field) {
    const { msc, timers } = fleet.configs[0]!;
    this.#fleet = fleet;
    this.#field = field;
    this.#watch = new WireWatch(msc.pointCode, timers.Tias);
    field.switchboard.tap = this.#watch.tap;
  }

  /** `count` calls anchored at the MSC under test, and some of its neighbour's, for which it will be MSC-B. */
  async hold(count: number): Promise<void> {
    const [own, neighbours] = this.#field.populations;
    const roamers = Math.min(ROAMERS, count >> 2);
    this.#sitters = await holdCalls({ populations: [own!] }, count);
    this.#roamers = [
      ...this.#sitters.splice(0, roamers),
      ...(await holdCalls({ populations: [neighbours!] }, roamers)),
    ];
    const traffic = new Traffic(this.#field);
    await inWindow(roamers, (index) => traffic.handOver(this.#roamers[2 * index]!), 32);
  }

  /** Afterwards each call that roams is asked whether it is there, and with `everyone` each other too. */
  async during(fault: () => Promise<void>, everyone: boolean): Promise<Outcome> {
    const traffic = new Traffic(this.#field);
    const watch = this.#watch;
    const fencedBefore = await this.#fenced();
    const moved = new Set<Caller>();
    let lostDtap = 0;
    let goesOn = true;
    watch.findings = this.#field.violations = new Tally();
    watch.timerLatenessMs = 0;
    const loads = [
      atRate(
        RATES.handovers,
        () => goesOn,
        () => this.#withOne(this.#roamers, (caller) => traffic.handOver(moved.add(caller) && caller)),
      ),
      atRate(
        RATES.probes,
        () => goesOn,
        (index) =>
          this.#withOne(
            index % 4 ? this.#sitters : this.#roamers,
            async (caller) => (await traffic.probe(caller)) || lostDtap++,
          ),
      ),
      atRate(
        RATES.calls,
        () => goesOn,
        () => this.#mobileToMobile(traffic),
      ),
    ];
    try {
      await sleep(1000);
      await fault();
      await sleep(2000);
    } finally {
      goesOn = false;
      await Promise.all(loads);
    }
    const figures = {
      handovers: traffic.handovers.toJSON(),
      newCalls: traffic.calls.toJSON(),
      stallMs: round(Math.max(traffic.roundTrip.toJSON()?.max ?? 0, traffic.preparation.toJSON()?.max ?? 0)),
      roundTripMs: round(traffic.roundTrip.toJSON()?.max ?? 0),
      timerLatenessMs: round(watch.timerLatenessMs),
      fenced: Math.max(0, (await this.#fenced()) - fencedBefore),
    };
    const gone = await this.#rollCall(
      everyone ? this.#sitters : this.#sitters.filter(({ mobile }) => !mobile.isTalking),
    );
    const cost = gone.filter((caller) => moved.has(caller)).length;
    return { ...figures, lostDtap, cost, dropped: gone.length - cost, wrong: watch.findings.toJSON() };
  }

  /** Ends every call, and gives what is then left: at the radios, at the neighbour and in Redis. */
  async lift(): Promise<Record<string, number>> {
    const callers = [...this.#roamers, ...this.#sitters];
    const traffic = new Traffic(this.#field);
    await inWindow(callers.length, (index) => traffic.hangUp(callers[index]!));
    const leaks = await leaksOf(this.#field, LEAK_MS);
    for (const end = Date.now() + LEAK_MS; ; await sleep(1000)) {
      const keys = await this.#keysOfCalls();
      if (keys.length === 0 || Date.now() > end)
        return { ...leaks, ...Object.fromEntries(keys.map((key) => [key, 1])) };
    }
  }

  async #keysOfCalls(): Promise<string[]> {
    const servers = this.#fleet.redis.filter(({ child }) => child.running);
    const keys = (await Promise.all(servers.map((server) => server.keys()))).flat();
    return keys.filter((key) => /:(records|inbox|waiting):/.test(key) && !/:records:(radio-network|visitor)/.test(key));
  }

  #fenced(): Promise<number> {
    return this.#fleet.metric('baton_commit_refusals_total{reason="fenced"');
  }

  async #withOne(callers: readonly Caller[], use: (caller: Caller) => Promise<unknown>): Promise<void> {
    const caller = callers[Math.floor(Math.random() * callers.length)]!;
    if (this.#busy.has(caller) || !caller.mobile.isTalking) return;
    this.#busy.add(caller);
    await use(caller);
    this.#busy.delete(caller);
  }

  /** Two mobiles register and talk, both are handed over at once, and one hangs up. */
  async #mobileToMobile(traffic: Traffic): Promise<void> {
    const own = this.#field.populations[0]!;
    const [caller, callee] = await Promise.all([traffic.switchOn(own), traffic.switchOn(own)]);
    if (!caller || !callee) return;
    if (await traffic.call(caller, subscriberByImsi(own.config, callee.mobile.imsi)!.msisdn)) {
      await callee.mobile.until(() => callee.mobile.isTalking, 10_000);
      await Promise.all([traffic.handOver(caller), traffic.handOver(callee)]);
      await traffic.hangUp(caller);
    }
    await traffic.release(callee);
  }

  /** Gives up the calls that do not answer. */
  async #rollCall(sitters: readonly Caller[]): Promise<Caller[]> {
    const callers = [...this.#roamers, ...sitters];
    const traffic = new Traffic(this.#field);
    const answers = await inWindow(callers.length, (index) => traffic.probe(callers[index]!), 128);
    const gone = callers.filter((_, index) => !answers[index]);
    const outOfTurn = sum(callers.map(({ mobile }) => mobile.probesOutOfTurn));
    if (outOfTurn > 0) this.#watch.findings.add('DTAP out of turn', outOfTurn);
    for (const { mobile } of callers) mobile.probesOutOfTurn = 0;
    this.#roamers = this.#roamers.filter((caller) => !gone.includes(caller));
    this.#sitters = this.#sitters.filter((caller) => !gone.includes(caller));
    await Promise.all(gone.map((caller) => traffic.release(caller)));
    return gone;
  }
}
