// A radio network's end of SCCP: unitdata, and the class 2 connections of Q.714 §3.
import { DecodeError } from '@baton/octets';
import {
  type Cr,
  decodeScmg,
  decodeSccp,
  encodeScmg,
  encodeSccp,
  MAX_CONNECTION_DATA,
  MAX_DT1_DATA,
  ReleaseCause,
  type SccpAddress,
  type SccpMessage,
  Ssn,
  type Unitdata,
} from '@baton/protocols/sccp';
import type { Air } from './air.ts';
import type { Violation } from './types.ts';

export interface ConnectionUser {
  receive(data: Buffer): void;
  /** The connection is gone. It is `orderly` if the MSC released it. */
  disconnected(orderly: boolean): void;
}

export interface SccpUser {
  readonly air: Air;
  accept(connection: Connection): ConnectionUser;
  receiveUnitdata(data: Buffer): void;
  violation(kind: Violation['kind'], text: string): void;
}

const CLASS_2 = { class: 2 };
const CLASS_0 = { class: 0 };
const LAST_REFERENCE = 0xfffffe;
/** One timer looks over all connections, so that a held call costs none. */
const SWEEP_MS = 10_000;
const RELEASE_GUARD_MS = 60_000;

export class Connection {
  state: 'requested' | 'indicated' | 'open' | 'releasing' | 'closed';
  user: ConnectionUser | undefined;
  remote = -1;
  /** Counted in sweeps. */
  sentAgo = 0;
  heardAgo = 0;
  /** What waits for CC. */
  waiting: Buffer[] | undefined;
  partial: Buffer | undefined;
  readonly local: number;
  readonly #sccp: Sccp;

  constructor(sccp: Sccp, local: number, state: Connection['state']) {
    this.#sccp = sccp;
    this.local = local;
    this.state = state;
  }

  send(data: Buffer): void {
    if (this.state === 'requested') return void (this.waiting ??= []).push(data);
    if (this.state === 'indicated') {
      if (data.length <= MAX_CONNECTION_DATA) return this.confirm(data);
      this.confirm();
    }
    if (this.state !== 'open') return;
    this.sentAgo = 0;
    for (let at = 0; at < data.length; at += MAX_DT1_DATA) {
      const moreData = at + MAX_DT1_DATA < data.length;
      const part = data.length > MAX_DT1_DATA ? data.subarray(at, at + MAX_DT1_DATA) : data;
      this.#sccp.transmit({ type: 'DT1', destinationLocalReference: this.remote, moreData, data: part });
    }
  }

  confirm(data?: Buffer): void {
    this.state = 'open';
    this.#sccp.transmit({
      type: 'CC',
      destinationLocalReference: this.remote,
      sourceLocalReference: this.local,
      protocolClass: CLASS_2,
      data,
    });
  }

  /** The user hears no more of it. */
  release(): void {
    this.user = undefined;
    if (this.state === 'requested') this.#sccp.forget(this);
    if (this.state === 'closed') return;
    if (this.state !== 'releasing') this.heardAgo = 0;
    this.state = 'releasing';
    this.#sccp.released(this.remote, this.local, ReleaseCause.sccpUserOriginated);
  }
}

export class Sccp {
  readonly connections = new Map<number, Connection>();
  /** Those that the MSC opened since the last sweep, by its reference: they show a repeated CR for what it is. */
  readonly #recent = new Map<number, Connection>();
  readonly #user: SccpUser;
  readonly #send: (bytes: Buffer) => void;
  readonly #own: SccpAddress;
  readonly #msc: SccpAddress;
  #lastReference = 0;
  #stopSweep: (() => void) | undefined;

  constructor(user: SccpUser, send: (bytes: Buffer) => void, ssn: number, pointCode: number, mscPointCode: number) {
    this.#user = user;
    this.#send = send;
    this.#own = { routingIndicator: 'ssn', pointCode, ssn };
    this.#msc = { routingIndicator: 'ssn', pointCode: mscPointCode, ssn };
  }

  transmit(message: SccpMessage): void {
    this.#send(encodeSccp(message));
  }

  released(destinationLocalReference: number, sourceLocalReference: number, releaseCause: number): void {
    this.transmit({ type: 'RLSD', destinationLocalReference, sourceLocalReference, releaseCause });
  }

  sendUnitdata(data: Buffer, calledPartyAddress = this.#msc, callingPartyAddress = this.#own): void {
    this.transmit({ type: 'UDT', protocolClass: CLASS_0, calledPartyAddress, callingPartyAddress, data });
  }

  /** A connection that is not on the wire until `request`. */
  create(state: Connection['state'] = 'requested'): Connection {
    do this.#lastReference = (this.#lastReference % LAST_REFERENCE) + 1;
    while (this.connections.has(this.#lastReference));
    const connection = new Connection(this, this.#lastReference, state);
    this.connections.set(connection.local, connection);
    this.#stopSweep ??= this.#user.air.clock.after(SWEEP_MS, () => this.#sweep());
    return connection;
  }

  request({ local }: Connection, data: Buffer): void {
    this.transmit({
      type: 'CR',
      sourceLocalReference: local,
      protocolClass: CLASS_2,
      calledPartyAddress: this.#msc,
      callingPartyAddress: this.#own,
      data,
    });
  }

  forget(connection: Connection, orderly = false): void {
    connection.state = 'closed';
    this.connections.delete(connection.local);
    if (this.#recent.get(connection.remote) === connection) this.#recent.delete(connection.remote);
    if (this.connections.size === 0) {
      this.#stopSweep?.();
      this.#stopSweep = undefined;
    }
    connection.user?.disconnected(orderly);
  }

  /** Drops every connection without a word, as a restart does. */
  forgetAll(): void {
    for (const connection of this.connections.values()) this.forget(connection);
  }

  receive(bytes: Buffer): void {
    try {
      this.#dispatch(decodeSccp(bytes));
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      this.#user.violation('syntax', error.message);
    }
  }

  #dispatch(message: SccpMessage): void {
    if (message.type === 'CR') return this.#indicate(message);
    if (message.type === 'UDT' || message.type === 'XUDT') return this.#unitdata(message);
    if (message.type === 'unknown') return this.#user.violation('syntax', `SCCP message type ${message.messageType}`);
    if (!('destinationLocalReference' in message)) return;

    const source = 'sourceLocalReference' in message ? message.sourceLocalReference : undefined;
    const local = message.destinationLocalReference;
    let connection = this.connections.get(local);
    if (source !== undefined && connection?.state !== 'requested' && connection?.remote !== source)
      connection = undefined;
    // Q.714 table B.2
    if (message.type === 'RLSD')
      this.transmit({ type: 'RLC', destinationLocalReference: source!, sourceLocalReference: local });
    if (!connection) {
      if (message.type === 'CC') this.released(source!, local, ReleaseCause.inconsistentConnectionData);
      return;
    }
    if (connection.state !== 'releasing') connection.heardAgo = 0;

    if (message.type === 'DT1') this.#data(connection, message.data, message.moreData);
    else if (message.type === 'CC') this.#confirmed(connection, source!, message.data);
    else if (message.type !== 'IT') {
      if ('data' in message && message.data) connection.user?.receive(message.data);
      this.forget(connection, message.type === 'RLSD');
    }
  }

  #indicate({ sourceLocalReference, calledPartyAddress, protocolClass, data }: Cr): void {
    if (calledPartyAddress.ssn !== this.#own.ssn || protocolClass.class !== 2) {
      return this.#user.violation('element', 'CR for another subsystem or protocol class');
    }
    if (this.#recent.has(sourceLocalReference))
      return this.#user.violation('order', 'CR with a reference that is in use');
    if (data && data.length > MAX_CONNECTION_DATA)
      this.#user.violation('element', `CR with ${data.length} octets of data`);
    const connection = this.create('indicated');
    connection.remote = sourceLocalReference;
    this.#recent.set(sourceLocalReference, connection);
    connection.user = this.#user.accept(connection);
    if (data) connection.user.receive(data);
    if (connection.state === 'indicated') connection.confirm();
  }

  #confirmed(connection: Connection, remote: number, data: Buffer | undefined): void {
    if (connection.state !== 'requested') return this.#user.violation('order', 'a second CC');
    const { waiting } = connection;
    connection.state = 'open';
    connection.remote = remote;
    connection.waiting = undefined;
    if (waiting) for (const each of waiting) connection.send(each);
    if (data) connection.user?.receive(data);
  }

  #data(connection: Connection, data: Buffer, more: boolean): void {
    if (connection.state === 'requested') return this.#user.violation('order', 'DT1 before CC');
    const whole = connection.partial ? Buffer.concat([connection.partial, data]) : data;
    connection.partial = more ? whole : undefined;
    if (!more) connection.user?.receive(whole);
  }

  #unitdata({ calledPartyAddress, callingPartyAddress, data }: Unitdata): void {
    if (calledPartyAddress.ssn === this.#own.ssn) return this.#user.receiveUnitdata(data);
    if (calledPartyAddress.ssn !== Ssn.scmg) return this.#user.violation('element', 'unitdata for another subsystem');
    const management = decodeScmg(data);
    if (management.type === 'SST')
      this.sendUnitdata(encodeScmg({ ...management, type: 'SSA' }), callingPartyAddress, calledPartyAddress);
  }

  #sweep(): void {
    const { clock, timers } = this.#user.air;
    this.#stopSweep = clock.after(SWEEP_MS, () => this.#sweep());
    this.#recent.clear();
    for (const connection of this.connections.values()) {
      const { state, user, remote, local } = connection;
      const silentMs = connection.heardAgo++ * SWEEP_MS;
      if (state === 'requested') {
        if (silentMs >= timers.connectionEstablishment) this.forget(connection);
      } else if (state === 'releasing') {
        if (silentMs >= RELEASE_GUARD_MS) this.forget(connection);
        else if (silentMs > 0) connection.release();
      } else if (silentMs >= timers.receiveInactivity) {
        connection.release();
        user?.disconnected(false);
      } else if (++connection.sentAgo * SWEEP_MS >= timers.sendInactivity) {
        connection.sentAgo = 0;
        this.transmit({
          type: 'IT',
          destinationLocalReference: remote,
          sourceLocalReference: local,
          protocolClass: CLASS_2,
          sequencingSegmenting: 0,
          credit: 0,
        });
      }
    }
  }
}
