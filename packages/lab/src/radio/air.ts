import type { Clock } from '@baton/runtime';
import type { Mobile } from '../mobile/mobile.ts';
import type { Channel } from './channel.ts';
import { readHandoverCommand, readRrcCommand } from './commands.ts';
import type { RadioNetwork } from './network.ts';
import { type Cell, DEFAULT_TIMERS, type MobileEvent, type System, type Timers, type Violation } from './types.ts';

export interface AirOptions {
  clock: Clock;
  timers?: Partial<Timers>;
  onViolation(violation: Violation): void;
  onEvent?(mobile: Mobile, event: MobileEvent): void;
}

/** What radio networks and mobiles share: the spectrum, the time, and an observer. */
export class Air {
  readonly clock: Clock;
  readonly timers: Timers;
  readonly observer: Pick<AirOptions, 'onViolation' | 'onEvent'>;
  /** Those that can be paged, by IMSI. */
  readonly mobiles = new Map<string, Mobile>();
  readonly networks: RadioNetwork[] = [];

  constructor(options: AirOptions) {
    this.clock = options.clock;
    this.timers = { ...DEFAULT_TIMERS, ...options.timers };
    this.observer = options;
  }

  network(name: string): RadioNetwork {
    const network = this.networks.find((each) => each.name === name);
    if (!network) throw new Error(`there is no radio network named ${name}`);
    return network;
  }

  networkOf(cell: Cell): RadioNetwork {
    const network = this.networks.find((each) => each.cells.includes(cell));
    if (!network) throw new Error(`no radio network has the cell ${cell.lac}-${cell.ci}`);
    return network;
  }

  /** Reads a handover command. Gives the way to the channel that it names, or undefined if it makes no sense. */
  tune(command: Buffer, from: System, to: System): (() => Channel | undefined) | undefined {
    const read = to === 'gsm' ? readHandoverCommand(command) : readRrcCommand(command, from);
    const network = read && this.networks.find((each) => each.system === to && each.beacon === read.beacon);
    return network && ((): Channel | undefined => network.reserved.get(read.reference));
  }
}
