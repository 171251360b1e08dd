import { Ssn } from '@baton/protocols/sccp';
import type { Mobile } from '../mobile/mobile.ts';
import type { Air } from './air.ts';
import type { Channel } from './channel.ts';
import { REFERENCE_BITS } from './commands.ts';
import { type Connection, Sccp, type SccpUser } from './sccp.ts';
import { type Admission, type Cell, type RtpAddress, type System, systemOf, type Violation } from './types.ts';

export interface RadioNetworkOptions {
  name: string;
  pointCode: number;
  mscPointCode: number;
  cells: readonly Cell[];
  /** Takes each SCCP message for the MSC. It must not call `receive` before it returns. */
  send: (sccp: Buffer) => void;
  /** The n of each A5/n or UEAn that it has, best first. */
  algorithms?: readonly number[];
}

const FIRST_RTP_PORT = 40_000;
const RTP_PORTS = 10_000;
const GRANT: Admission = {};

/** What a BSC and an RNC have in common. */
export abstract class RadioNetwork implements SccpUser {
  readonly air: Air;
  readonly name: string;
  readonly system: System;
  readonly pointCode: number;
  readonly cells: readonly Cell[];
  readonly sccp: Sccp;
  /** What a handover command calls this network. */
  readonly beacon: number;
  /** Channels that wait for a mobile, by the reference in their handover command. */
  readonly reserved = new Map<number, Channel>();
  /** Whether the MSC has answered the last `reset`. */
  isUp = true;

  /** Decides on each incoming handover. */
  admission: () => Admission = () => GRANT;
  /** Gives each bearer its RTP address. Nothing listens on the default ones. */
  allocateRtp: () => RtpAddress = () => ({
    address: '127.0.0.1',
    port: FIRST_RTP_PORT + ((this.#bearers++ * 2) % RTP_PORTS),
  });

  #bearers = 0;
  #lastReference = 0;
  #stopReset: (() => void) | undefined;

  constructor(air: Air, { name, pointCode, mscPointCode, cells, send }: RadioNetworkOptions) {
    this.air = air;
    this.name = name;
    this.pointCode = pointCode;
    this.cells = cells;
    this.system = systemOf(cells[0]!);
    this.sccp = new Sccp(this, send, this.system === 'gsm' ? Ssn.bssap : Ssn.ranap, pointCode, mscPointCode);
    const carrier = air.networks.push(this);
    this.beacon = cells[0]!.rncId ?? carrier;
  }

  protected abstract createChannel(connection: Connection): Channel;
  protected abstract sendReset(): void;
  abstract receiveUnitdata(data: Buffer): void;

  /** Takes an SCCP message from the MSC. */
  receive(sccp: Buffer): void {
    this.sccp.receive(sccp);
  }

  /** Decides on the next incoming handover only. */
  admitNext(admission: Admission): void {
    const usual = this.admission;
    this.admission = () => {
      this.admission = usual;
      return admission;
    };
  }

  /** Restarts: drops every connection, and sends RESET until the MSC answers. */
  reset(): void {
    this.stop();
    this.isUp = false;
    const send = (): void => {
      this.#stopReset = this.air.clock.after(this.air.timers.T4, send);
      this.sendReset();
    };
    send();
  }

  /** Drops every connection and timer. */
  stop(): void {
    this.#stopReset?.();
    this.sccp.forgetAll();
  }

  protected resetAcknowledged(): void {
    this.#stopReset?.();
    this.isUp = true;
  }

  /** Gives a mobile a channel for its first message. */
  connect(mobile: Mobile, layer3: Buffer): Channel {
    const channel = this.createChannel(this.sccp.create());
    channel.open(mobile, layer3);
    return channel;
  }

  accept(connection: Connection): Channel {
    const channel = this.createChannel(connection);
    channel.awaitRequest();
    return channel;
  }

  reserve(channel: Channel): number {
    do this.#lastReference = (this.#lastReference + 1) % 2 ** REFERENCE_BITS;
    while (this.reserved.has(this.#lastReference));
    this.reserved.set(this.#lastReference, channel);
    return this.#lastReference;
  }

  protected page(imsi: string, tmsi: number | undefined, covers: (cell: Cell) => boolean): void {
    const mobile = this.air.mobiles.get(imsi);
    if (mobile && this.cells.includes(mobile.cell) && covers(mobile.cell)) mobile.paged(tmsi);
  }

  violation(kind: Violation['kind'], text: string, holder?: number): undefined {
    this.air.observer.onViolation({ kind, seenBy: this.name, text, holder });
  }
}
