// Everything around the MSCs under load: their radio networks, the neighbours that are played, and the links to both.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Config, neighbourByNumber } from '@baton/config';
import { virtualNetwork } from '@baton/gateway';
import { type Msc, SetupError, startMsc } from '@baton/msc';
import type { Clock } from '@baton/runtime';
import { systemClock } from '@baton/runtime/host';
import { emulate } from '../network/radios.ts';
import { Air } from '../radio/air.ts';
import type { RadioNetwork } from '../radio/network.ts';
import type { Cell } from '../radio/types.ts';
import { recordsOfCalls } from '../stage/leftovers.ts';
import { Tally } from '../tally.ts';
import { Population } from './population.ts';
import { standIns } from './stand-in.ts';
import { joinsTwo, Switchboard } from './switchboard.ts';

export interface FieldOptions {
  /** The configurations of the running MSCs. */
  readonly mscs: readonly Config[];
  /** By MSC name: where its listening links are. */
  readonly hosts?: ReadonlyMap<string, string>;
}

const CONNECT_MS = 15_000;
/** An MSC greets its radio networks with RESET, which would clear calls that were begun before it. */
const GREETING_MS = 500;

const preciseClock: Clock = { now: () => performance.now(), after: (delayMs, run) => systemClock.after(delayMs, run) };

export class Field {
  /** What the emulated equipment objected to. */
  violations = new Tally();
  readonly air = new Air({
    clock: preciseClock,
    onViolation: ({ text }) => this.violations.add(text.replace(/\d{2,}/g, 'N')),
  });
  readonly switchboard = new Switchboard(systemClock);
  readonly populations: Population[] = [];
  readonly #standIns: Msc[] = [];
  readonly #radios = new Map<Config, RadioNetwork[]>();

  /** Resolves when every link is up. */
  static async open(options: FieldOptions): Promise<Field> {
    const field = new Field();
    try {
      await field.#open(options);
      return field;
    } catch (error) {
      await field.close();
      throw error;
    }
  }

  /** Connections at the radios, and records at the played neighbours. With no call up there should be none. */
  async leftovers(): Promise<Record<string, number>> {
    const found = new Tally();
    for (const { name, sccp } of this.air.networks) {
      if (sccp.connections.size > 0) found.add(`connections at ${name}`, sccp.connections.size);
    }
    for (const { replica } of this.#standIns) {
      for (const [mailbox, count] of recordsOfCalls(await replica.metrics())) {
        found.add(`${mailbox} records at ${replica.config.msc.name}`, count);
      }
    }
    return found.toJSON();
  }

  async close(): Promise<void> {
    for (const network of this.air.networks) network.stop();
    await Promise.all([this.switchboard.close(), ...this.#standIns.map((msc) => msc.stop())]);
  }

  async #open({ mscs, hosts }: FieldOptions): Promise<void> {
    const { switchboard, air } = this;
    const played = standIns(mscs);
    const all = [...mscs, ...played];
    const pointCodes = all.flatMap(({ msc, ran, neighbours }) =>
      [msc, ...ran, ...neighbours.flatMap(({ trunk }) => trunk ?? [])].map(({ pointCode }) => pointCode),
    );
    for (const config of all) {
      const networks = config.ran.map((ran) => emulate(air, config, ran, (data) => switchboard.route(data)));
      for (const network of networks) {
        if (switchboard.receivers.has(network.pointCode)) {
          throw new SetupError(`${network.name} has the point code of another MSC's radio network`);
        }
        switchboard.receivers.set(network.pointCode, ({ userData }) => network.receive(userData));
      }
      this.#radios.set(config, networks);
    }
    for (const config of all) this.#populate(config, played.includes(config) ? mscs : all);
    if (this.populations.length === 0) {
      throw new SetupError(
        'no call can be handed over: an MSC needs radio networks, and a neighbour with cells and circuits',
      );
    }

    for (const config of mscs) {
      for (const link of config.links.filter((each) => !joinsTwo(each, config, mscs))) {
        await switchboard.terminate(config, link, pointCodes, hosts?.get(config.msc.name));
      }
      for (const { pointCode, trunk } of config.neighbours) {
        if (trunk && trunk.pointCode !== pointCode)
          switchboard.transit(config.msc.pointCode, pointCode, trunk.pointCode);
      }
    }
    await this.#connected();
    const transports = virtualNetwork(systemClock);
    for (const config of played) {
      this.#standIns.push(await startMsc({ config, gateway: { transports }, env: {}, logLevel: 'error' }));
      await switchboard.terminate(config, config.links[0]!, pointCodes, undefined, transports);
    }
    await this.#connected();
    await sleep(GREETING_MS);
  }

  async #connected(): Promise<void> {
    const { switchboard } = this;
    for (const end = Date.now() + CONNECT_MS; switchboard.down.length > 0; await sleep(20)) {
      if (Date.now() > end) throw new Error(`no association came up on the link ${switchboard.down.join('; ')}`);
    }
  }

  #populate(config: Config, others: readonly Config[]): void {
    const cellsOf = (msc: Config): Cell[] => this.#radios.get(msc)!.flatMap(({ cells }) => cells);
    const abroad = others.flatMap((other) => {
      const view = neighbourByNumber(config, other.msc.number);
      if (!view?.trunk || other.handoverNumbers.length === 0) return [];
      return cellsOf(other).filter(({ plmn, lac, ci, rncId }) =>
        rncId === undefined
          ? view.cells.some((cell) => cell.plmn === plmn && cell.lac === lac && (cell.ci ?? ci) === ci)
          : view.mapVersion === 3 && view.rncs.some((rnc) => rnc.plmn === plmn && rnc.rncId === rncId),
      );
    });
    const home = cellsOf(config);
    if (!config.anchor?.testNumber || home.length === 0 || abroad.length === 0) return;
    this.populations.push(new Population(this.air, config, home, abroad));
  }
}
