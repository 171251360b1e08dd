import type { Mobile } from '../mobile/mobile.ts';
import type { Script } from '../scenarios/script.ts';
import { type Packet, type Rtp, wasHeard } from './rtp.ts';

/** Seen from the mobile that moves. */
export type Direction = 'uplink' | 'downlink';

/** What was lost while both mobiles were on a channel. The time that a mobile is off the air is not in it. */
export interface Gap {
  readonly packets: number;
  /** From each lost packet to the next. */
  readonly ms: number;
}

/** Speech counts as flowing when this many packets in a row have arrived. */
const IN_A_ROW = 5;

/** Two mobiles in a call, both talking until `stop`. */
export class Conversation {
  readonly mobile: Mobile;
  readonly party: Mobile;
  readonly said: Record<Direction, Packet[]> = { uplink: [], downlink: [] };
  readonly #lab: Script;
  readonly #talking: NodeJS.Timeout;

  private constructor(lab: Script, rtp: Rtp, [mobile, party]: [Mobile, Mobile], packetMs: number) {
    this.#lab = lab;
    this.mobile = mobile;
    this.party = party;
    this.#talking = setInterval(() => {
      this.said.uplink.push(rtp.say(mobile, party));
      this.said.downlink.push(rtp.say(party, mobile));
    }, packetMs).unref();
  }

  /** Between two new mobiles of MSC a. */
  static async start(lab: Script, rtp: Rtp, packetMs = 20): Promise<Conversation> {
    const [mobile, party] = [await lab.attach('bsc-a2'), await lab.attach('bsc-a2')];
    await lab.dial(mobile, lab.numberOf(party));
    return new Conversation(lab, rtp, [mobile, party], packetMs);
  }

  /** Waits until what is said from now on arrives in both directions, once and only where it should. */
  async flows(): Promise<void> {
    const from = this.said.uplink.length;
    const isRight = (packet: Packet): boolean => wasHeard(packet) && packet.arrivals.length === 1;
    for (const [direction, packets] of Object.entries(this.said)) {
      const hasRow = (): boolean => {
        let row = 0;
        return packets.slice(from).some((packet) => (row = isRight(packet) ? row + 1 : 0) === IN_A_ROW);
      };
      await this.#lab.until(`speech on the ${direction}`, hasRow);
    }
  }

  /** Throws unless speech flows before and after `steps`. */
  async across(steps: () => Promise<unknown>): Promise<Record<Direction, Gap>> {
    await this.flows();
    const from = this.said.uplink.length;
    await steps();
    const to = this.said.uplink.length;
    await this.flows();
    const gapIn = (packets: Packet[]): Gap => {
      // Those after the last that was heard are still on their way.
      const end = Math.max(to, packets.findLastIndex(wasHeard));
      const lost = packets
        .slice(from, end)
        .flatMap((packet, i) =>
          packet.meantFor && !wasHeard(packet) ? packets[from + i + 1]!.sentAt - packet.sentAt : [],
        );
      return { packets: lost.length, ms: lost.reduce((sum, ms) => sum + ms, 0) };
    };
    return { uplink: gapIn(this.said.uplink), downlink: gapIn(this.said.downlink) };
  }

  /** Falls silent, and leaves the call as it is. */
  stop(): void {
    clearInterval(this.#talking);
  }
}
