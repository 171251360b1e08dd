// The steps that scenarios are written in. Each waits for its outcome, and throws if it is not the one meant.
import type { Note } from '@baton/capture';
import { CallState } from '@baton/protocols/layer3';
import type { Mobile } from '../mobile/mobile.ts';
import { type NetworkOptions, type RadioName, TEST_NUMBER } from '../network/plan.ts';
import type { RadioNetwork } from '../radio/network.ts';
import type { Cell, HandoverOutcome, HandoverPlan } from '../radio/types.ts';
import type { WireMessage } from '../stage/monitor.ts';
import type { Stage } from '../stage/stage.ts';

export interface Scenario {
  readonly summary: string;
  /** The radio networks that it needs, and what else is special. */
  readonly network: NetworkOptions & Required<Pick<NetworkOptions, 'radios'>>;
  /** Whether the mobile's own messages are what it is about. */
  readonly showsDtap?: boolean;
  play(script: Script): Promise<void>;
}

/** `aside` marks what only prepares or checks a scenario. */
export type Line = Note | (WireMessage & { readonly aside: boolean });

export class Script {
  readonly lines: Line[];
  readonly #stage: Stage;
  readonly #numbers = new Map<Mobile, string>();
  #aside = false;

  constructor(stage: Stage, lines: Line[]) {
    this.#stage = stage;
    this.lines = lines;
  }

  readonly record = (message: WireMessage): void => void this.lines.push({ ...message, aside: this.#aside });

  note(note: string): void {
    if (!this.#aside) this.lines.push({ note });
  }

  /** Steps that a ladder leaves out, or sums up in one note. */
  async aside<T>(note: string | undefined, steps: () => Promise<T>): Promise<T> {
    const was = this.#aside;
    if (note) this.note(note);
    this.#aside = true;
    const result = await steps();
    this.#aside = was;
    return result;
  }

  radio(name: RadioName): RadioNetwork {
    return this.#stage.air.network(name);
  }

  cell(radio: RadioName, index = 0): Cell {
    return this.radio(radio).cells[index]!;
  }

  numberOf(mobile: Mobile): string {
    return this.#numbers.get(mobile)!;
  }

  check(holds: unknown, what: string): void {
    if (!holds) throw new Error(`expected ${what}`);
  }

  until(what: string, holds: () => unknown): Promise<void> {
    return this.#stage.until(what, holds);
  }

  /** How many messages so far have a label that starts so. */
  count(label: string): number {
    return this.lines.filter((line) => 'label' in line && line.label.startsWith(label)).length;
  }

  /** Waits until messages whose labels start so have crossed the wires, in this order. */
  saw(...labels: string[]): Promise<void> {
    const next = (seen: number, line: Line): number =>
      seen + Number('label' in line && seen < labels.length && line.label.startsWith(labels[seen]!));
    const seen = (): number => this.lines.reduce(next, 0);
    return this.#stage.until(
      () => labels.slice(0, seen() + 1).join(', then '),
      () => seen() === labels.length,
    );
  }

  /** A new mobile is switched on, and registers. */
  async attach(radio: RadioName): Promise<Mobile> {
    const { mobile, msisdn } = this.#stage.newMobile(radio);
    this.#numbers.set(mobile, msisdn);
    mobile.register();
    await this.released(mobile);
    this.check(mobile.tmsi !== undefined, `${mobile.imsi} to be given a TMSI`);
    return mobile;
  }

  /** A new mobile with a ciphered connection, and no traffic channel. */
  connect(radio: RadioName): Promise<Mobile> {
    return this.aside(`A mobile on ${radio} has a signalling connection, and no call yet`, async () => {
      const mobile = await this.attach(radio);
      mobile.connect();
      await this.until('an MM connection', () => mobile.isConnected);
      await this.talk(mobile);
      return mobile;
    });
  }

  /** A new mobile in a ciphered call to the test number. */
  call(radio: RadioName): Promise<Mobile> {
    return this.aside(`A mobile on ${radio} is in a call`, async () => {
      const mobile = await this.attach(radio);
      await this.dial(mobile);
      return mobile;
    });
  }

  async dial(mobile: Mobile, number = TEST_NUMBER): Promise<void> {
    const call = mobile.dial(number);
    await this.until(`the call to ${number} to be answered`, () => call.isActive || !mobile.calls.includes(call));
    this.check(
      call.isActive,
      `the call to be answered, and not cleared with cause ${call.cause ?? mobile.rejectCause}`,
    );
    await this.talk(mobile);
  }

  /** Shows that layer 3 flows both ways, and that the network agrees on the state of each call. */
  async talk(mobile: Mobile): Promise<void> {
    for (const call of mobile.calls.length > 0 ? mobile.calls : [undefined]) {
      mobile.enquire(call);
      await this.until('the answer to STATUS ENQUIRY', () => mobile.status);
      if (call)
        this.check(
          mobile.status?.type === 'status' && mobile.status.callState === CallState.active,
          'the call to be active',
        );
    }
  }

  /** Afterwards the mobile is in the target cell if the outcome is `completed`, and else where it was. */
  async handOver(
    mobile: Mobile,
    to: RadioName | Cell,
    plan: HandoverPlan = {},
    outcome: HandoverOutcome = 'completed',
  ): Promise<void> {
    const target = typeof to === 'string' ? this.cell(to) : to;
    const source = mobile.channel!;
    const { cell, bearers } = source;
    this.check(mobile.handOver([target], plan), 'the mobile to be free for a handover');
    await this.until(`the handover to be ${outcome}`, () => mobile.handoverOutcome);
    this.check(mobile.handoverOutcome === outcome, `the handover to be ${outcome}, and not ${mobile.handoverOutcome}`);
    await this.settled(mobile, outcome === 'completed' ? target : cell);
    this.check(mobile.channel!.bearers.length === bearers.length, `the mobile to keep its ${bearers.length} bearers`);
  }

  /** Waits until the mobile is in this cell, can talk, and has no other channel. */
  async settled(mobile: Mobile, cell: Cell): Promise<void> {
    this.check(mobile.channel && mobile.cell === cell, `the mobile to be in cell ${cell.lac}-${cell.ci}`);
    await this.#spareChannelsGone();
    await this.talk(mobile);
  }

  async hangUp(mobile: Mobile): Promise<void> {
    this.note(
      mobile.calls.length > 0 ? 'The call goes on, until the mobile hangs up' : 'The mobile gives up its connection',
    );
    mobile.hangUp();
    await this.released(mobile);
  }

  /** Waits until the network has cleared the channels of these mobiles. */
  async released(...mobiles: Mobile[]): Promise<void> {
    await this.until('the mobile to be released', () => mobiles.every(({ isIdle }) => isIdle));
    await this.#spareChannelsGone();
  }

  #spareChannelsGone(): Promise<void> {
    const { air } = this.#stage;
    const channels = (): number => air.networks.reduce((sum, { sccp }) => sum + sccp.connections.size, 0);
    return this.until(
      'the channels without a mobile to be cleared',
      () => channels() === [...air.mobiles.values()].filter(({ channel }) => channel).length,
    );
  }
}
