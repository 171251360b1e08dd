import { type Config, subscriberByImsi } from '@baton/config';
import { Traveller } from '../mobile/traveller.ts';
import type { Air } from '../radio/air.ts';
import type { Cell } from '../radio/types.ts';

/** The subscribers of one MSC who can call its test number, and where they can be handed to. */
export class Population {
  readonly config: Config;
  readonly home: readonly Cell[];
  readonly abroad: readonly Cell[];
  readonly #air: Air;
  readonly #fresh: Generator<string, undefined>;
  readonly #idle: Traveller[] = [];
  #turn = 0;

  constructor(air: Air, config: Config, home: readonly Cell[], abroad: readonly Cell[], fresh = imsisOf(config)) {
    this.#air = air;
    this.config = config;
    this.home = home;
    this.abroad = abroad;
    this.#fresh = fresh;
  }

  /** The same subscribers, in only some of the cells. */
  within(home: readonly Cell[]): Population {
    return new Population(this.#air, this.config, home, this.abroad, this.#fresh);
  }

  /** An idle mobile in one of the MSC's own cells, or undefined if all are busy. */
  take(): Traveller | undefined {
    const cell = this.home[this.#turn++ % this.home.length]!;
    // The one that has rested longest, and a new one while only a few rest: its last call may still be clearing.
    const imsi = this.#idle.length < 500 ? this.#fresh.next().value : undefined;
    if (imsi === undefined) {
      const mobile = this.#idle.shift();
      if (mobile) mobile.cell = cell;
      return mobile;
    }
    const { ki, opc } = subscriberByImsi(this.config, imsi)!;
    const credentials = ki ? { k: Buffer.from(ki, 'hex'), opc: Buffer.from(opc!, 'hex') } : undefined;
    return new Traveller(this.#air, { imsi, cell, credentials });
  }

  giveBack(mobile: Traveller): void {
    mobile.probesSent = mobile.probesAnswered = mobile.probesOutOfTurn = 0;
    this.#idle.push(mobile);
  }
}

function* imsisOf({ anchor }: Config): Generator<string, undefined> {
  for (const { imsi, count, telephony, barring, roaming, cug } of anchor?.subscribers ?? []) {
    if (telephony === false || barring?.length || roaming || cug) continue;
    for (let i = 0; i < count; i++) yield String(Number(imsi) + i).padStart(imsi.length, '0');
  }
}
