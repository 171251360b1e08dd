// One call from start to end. A call that the outside world has left alone must go exactly as planned, whatever
// happens to the replicas; one that it has disturbed may fare worse, within the limits that `excuse` sets.
import type { Dice } from '../dice.ts';
import { Traveller } from '../mobile/traveller.ts';
import { type Site, SITES, subscriberOf, TEST_NUMBER } from '../network/plan.ts';
import { excuse } from './excuses.ts';
import { move, planMove, someCell } from './moves.ts';
import { Story } from './story.ts';
import type { World } from './world.ts';

const SET_UP_MS = 40_000;
/** For what needs no timer: it allows for a few takeovers on the way. */
const PROMPTLY_MS = 6000;
const CLEARING_MS = 120_000;
const HANDOVER_MS = 2000;

const KINDS = { 'test call': 60, 'mobile to mobile': 15, 'late assignment': 10, 'directed retry': 8, multicall: 7 };

class Tracked extends Traveller {
  story!: Story;
  world!: World;

  protected override transmit(layer3: Buffer): void {
    const { threads } = this.world.outside;
    threads.opener = this.story;
    super.transmit(layer3);
    threads.opener = undefined;
  }
}

export class Journey {
  readonly story = new Story();
  readonly #world: World;
  readonly #dice: Dice;
  readonly #index: number;
  /** The mean for each mobile. */
  readonly #handovers: number;
  readonly #site: Site;
  /** A mobile is to vanish or hang up, so the call's end is no drop. */
  #ending = false;

  constructor(world: World, index: number, handovers: number) {
    this.#handovers = handovers;
    this.#world = world;
    this.#dice = world.dice;
    this.#index = index;
    this.#site = world.dice.pick(SITES);
  }

  async run(): Promise<void> {
    const { story } = this;
    const world = this.#world;
    const kind = this.#dice.weighted(KINDS);
    story.log.push(kind);
    if (await this.#setUp(kind)) {
      await Promise.all(story.mobiles.map((mobile) => this.#roam(mobile)));
      world.calls.add(this.#judge());
    } else {
      const { scarce, mapVersion } = world.setting;
      const mayFail = (kind === 'directed retry' && mapVersion === 1) || (scarce && /retry|late/.test(kind));
      world.calls.add('not set up');
      if (!story.disturbed && !mayFail) {
        world.find('the expected outcome', `a ${kind} was not set up`, story);
      }
    }
    await this.#clear();
  }

  async #setUp(kind: keyof typeof KINDS): Promise<boolean> {
    const world = this.#world;
    const dice = this.#dice;
    const mobile = await this.#switchOn(0, kind === 'multicall');
    if (!mobile) return false;
    if (kind === 'late assignment') {
      mobile.connect();
      if (!(await mobile.until(() => mobile.isConnected || mobile.isIdle, SET_UP_MS)) || mobile.isIdle) return false;
      await move(world, this.story, mobile, { targets: [someCell(world, mobile, 'gsm')], expected: ['completed'] });
      if (!mobile.isConnected) return false;
    } else if (kind === 'directed retry') {
      const to = [someCell(world, mobile, 'gsm')];
      mobile.nextAssignment = { directedRetry: { to, announce: dice.chance(0.5) } };
    }
    const callee = kind === 'mobile to mobile' ? await this.#switchOn(1, false) : null;
    if (callee === undefined) return false;
    const number = callee ? subscriberOf(this.#site, 2 * this.#index + 1).msisdn : TEST_NUMBER;
    for (let calls = kind === 'multicall' ? 2 : 1; calls > 0; calls--) {
      const call = mobile.dial(number);
      await mobile.until(() => call.isActive || !mobile.calls.includes(call), SET_UP_MS);
      if (!call.isActive) return false;
    }
    return !callee || callee.until(() => callee.isTalking, SET_UP_MS);
  }

  async #switchOn(party: number, onUmts: boolean): Promise<Traveller | undefined> {
    const { air, outside, setting } = this.#world;
    const site = this.#site;
    const radio = onUmts ? `rnc-${site}` : this.#dice.pick([`bsc-${site}`, `bsc-${site}2`, `rnc-${site}`]);
    const cell = this.#dice.pick(air.network(radio).cells);
    const mobile = new Tracked(air, { ...subscriberOf(site, 2 * this.#index + party), cell });
    Object.assign(mobile, { story: this.story, world: this.#world });
    this.story.mobiles.push(mobile);
    outside.threads.stories.set(mobile.imsi, this.story);
    if (!setting.keys && party === 0) return mobile;
    mobile.register();
    await mobile.until(() => mobile.isIdle, SET_UP_MS);
    // Its radio is cleared a moment before the VLR hears of it.
    await this.#world.sleep(this.#dice.between(0, 500));
    return mobile.isIdle && mobile.locationArea ? mobile : undefined;
  }

  async #roam(mobile: Traveller): Promise<void> {
    const world = this.#world;
    const dice = this.#dice;
    const { story } = this;
    const goesOn = (): boolean => mobile.isTalking && !this.#ending;
    while (goesOn() && !dice.chance(1 / (this.#handovers + 1))) {
      await world.sleep(dice.chance(0.2) ? 0 : dice.between(0, 500));
      if (!goesOn()) return;
      const plan = planMove(world, mobile);
      // DTAP and the end of the call meet the handover at any of its steps.
      for (let probes = dice.pick([0, 0, 1, 2]); probes > 0; probes--) {
        world.clock.after(dice.between(0, HANDOVER_MS), () => goesOn() && mobile.probe());
      }
      if (dice.chance(0.01)) world.clock.after(dice.between(0, HANDOVER_MS), () => this.#hangUp());
      if (plan.mobile === 'lost') this.#ending = story.vanished = true;
      await move(world, story, mobile, plan, () => this.#ending);
      if (goesOn() && story.mobiles.length === 1 && dice.chance(0.5)) await this.#checkServing();
    }
    await world.sleep(HANDOVER_MS);
    if (!goesOn()) return;
    mobile.probe();
    await mobile.until(() => mobile.probesAnswered === mobile.probesSent || !mobile.isTalking, PROMPTLY_MS);
  }

  async #checkServing(): Promise<void> {
    const { story } = this;
    for (let waitedMs = 0; story.connections.size !== 1; waitedMs += 100) {
      if (story.disturbed || this.#ending) return;
      if (waitedMs > PROMPTLY_MS) {
        return this.#world.find('one serving side', `the mobile has ${story.connections.size} connections`, story);
      }
      await this.#world.sleep(100);
    }
  }

  #judge(): string {
    const { story } = this;
    const world = this.#world;
    const outOfTurn = story.mobiles.some((mobile) => mobile.probesOutOfTurn > 0);
    const unanswered = !this.#ending && story.mobiles.some((mobile) => mobile.probesAnswered < mobile.probesSent);
    const dropped = !this.#ending && story.mobiles.some((mobile) => !mobile.isTalking);
    if (!dropped && !story.disturbed && (outOfTurn || unanswered)) {
      if (story.overtaken) return 'ended by its mobile, after a stall had let a handover overtake DTAP';
      world.find('DTAP once and in order', outOfTurn ? 'an answer came out of turn' : 'a message was lost', story);
    }
    if (!dropped) return 'ended by its mobile';
    const cause = excuse(story, world.clock.now());
    if (!cause) world.find('no drop without a cause', 'the call dropped', story);
    return `dropped: ${cause ?? 'without a cause'}`;
  }

  #hangUp(): void {
    const mobile = this.#dice.pick(this.story.mobiles);
    if (this.#ending || !mobile.isTalking) return;
    this.#ending = true;
    this.story.log.push(`${mobile.imsi} hangs up`);
    mobile.hangUp();
  }

  async #clear(): Promise<void> {
    const { story } = this;
    const { air, outside } = this.#world;
    this.#hangUp();
    for (const mobile of story.mobiles) {
      // The other party's hanging up clears this one too.
      if (!(await mobile.until(() => mobile.isIdle, PROMPTLY_MS))) mobile.hangUp();
      if (!(await mobile.until(() => mobile.isIdle, CLEARING_MS))) {
        this.#world.find('nothing left over', `${mobile.imsi} was never cleared`, story);
      }
    }
    void this.#world.sleep(CLEARING_MS / 4).then(() => {
      for (const { imsi } of story.mobiles) {
        air.mobiles.delete(imsi);
        outside.threads.stories.delete(imsi);
      }
    });
  }
}
