import { createHash } from 'node:crypto';
import { connect, type Socket } from 'node:net';
import { formatAddress, type AnchorConfig } from '@baton/config';
import { visitors, type Edge } from '@baton/contracts';
import { CodecError } from '@baton/octets';
import { decodeGsup, encodeGsup, type GsupMessage } from '@baton/protocols/gsup';
import { decodeIpa, encodeIpa, IdentityTag, ipaFramer, OsmoExtension, type IpaMessage } from '@baton/protocols/ipa';
import { gauge, type Attachment, type Port } from '@baton/runtime';
import { HLR_FAULTS, HLR_ROUTE, hlrFaults, hlrRequests } from '../visitors/hlr.ts';

const RECONNECT_MS = 1000;
/** After this much silence comes a PING, and after as much again the link counts as dead. */
const QUIET_MS = 10_000;
/** GMM causes: 24.008 §10.5.5.14. */
const CONGESTION = 22;
const NOT_IMPLEMENTED = 97;

/** The HLR's requests, each with its result and its error. */
const ANSWERS: { readonly [Type in GsupMessage['type']]?: readonly [GsupMessage['type'], GsupMessage['type']] } = {
  insertSubscriberDataRequest: ['insertSubscriberDataResult', 'insertSubscriberDataError'],
  deleteSubscriberDataRequest: ['deleteSubscriberDataResult', 'deleteSubscriberDataError'],
  locationCancellationRequest: ['locationCancellationResult', 'locationCancellationError'],
};

const linkUp = gauge('baton_vlr_hlr_up', "Whether this replica's link to the HLR is up.");

type Address = NonNullable<AnchorConfig['hlr']>;

/** One replica's GSUP connection. It does not decide readiness: calls and their handovers go on without an HLR. */
export class HlrLink implements Attachment {
  readonly #edge: Edge;
  readonly #address: Address;
  readonly #port: Port;
  #socket: Socket | undefined;
  #up = false;
  #closed = false;
  #cancelTimer: (() => void) | undefined;

  constructor(edge: Edge, address: Address) {
    this.#edge = edge;
    this.#address = address;
    this.#port = edge.openPort(hlrRequests, 'hlr', ({ gsup }) => this.#sendGsup(gsup));
    for (const fault of HLR_FAULTS) edge.declare(hlrFaults, fault);
    edge.gauge(linkUp, (set) => set(this.#up ? 1 : 0));
    this.#connect();
  }

  async close(): Promise<void> {
    await this.#port.close();
    this.#closed = true;
    this.#cancelTimer?.();
    this.#socket?.destroy();
  }

  #after(delayMs: number, run: () => void): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.#edge.clock.after(delayMs, run);
  }

  #connect(): void {
    const socket = (this.#socket = connect({ ...this.#address, noDelay: true }));
    const framer = ipaFramer();
    let reason = 'closed by the HLR';
    this.#after(QUIET_MS, () => socket.destroy(new Error('no identity request')));
    socket.on('data', (data: Buffer) => framer.push(data, (frame) => this.#receive(frame)));
    socket.on('drain', () => this.#port.pause(false));
    socket.on('error', (error) => (reason = error.message));
    socket.on('close', () => {
      if (this.#closed) return;
      if (this.#up) this.#edge.count(hlrFaults, 'link-lost');
      this.#edge.log('warn', 'the HLR cannot be reached', { address: formatAddress(this.#address), reason });
      this.#setUp(false);
      this.#after(RECONNECT_MS, () => this.#connect());
    });
  }

  #setUp(up: boolean): void {
    this.#up = up;
    this.#port.pause(false);
    this.#port.serve(new Map(up ? [[HLR_ROUTE, 0]] : []));
  }

  #send(message: IpaMessage): void {
    if (!this.#socket!.write(encodeIpa(message))) this.#port.pause(true);
  }

  #sendGsup(payload: Buffer): void {
    this.#send({ protocol: 'osmo', extension: OsmoExtension.gsup, payload });
  }

  #receive(frame: Buffer): void {
    this.#after(QUIET_MS, () => {
      this.#send({ protocol: 'ccm', type: 'PING' });
      this.#after(QUIET_MS, () => this.#socket!.destroy(new Error('no answer to PING')));
    });
    try {
      const message = decodeIpa(frame);
      if (message.protocol === 'osmo' && message.extension === OsmoExtension.gsup) this.#receiveGsup(message.payload);
      else if (message.protocol === 'ccm' && message.type === 'PING') this.#send({ protocol: 'ccm', type: 'PONG' });
      else if (message.protocol === 'ccm' && message.type === 'ID_GET') this.#identify();
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      this.#edge.count(hlrFaults, 'undecodable');
      this.#edge.log('warn', 'the HLR sent a faulty message', { reason: error.message });
    }
  }

  /** OsmoHLR routes by this name, so each replica needs its own; it keeps 31 characters of it. */
  #identify(): void {
    const { config, replica } = this.#edge;
    const name = `${config.msc.name.slice(0, 22)}-${createHash('sha256').update(replica).digest('hex').slice(0, 8)}`;
    const text = (tag: number, value: string): { tag: number; value: Buffer } => ({
      tag,
      value: Buffer.from(`${value}\0`),
    });
    const identities = [
      text(IdentityTag.unitId, '0/0/0'),
      text(IdentityTag.unitName, name),
      text(IdentityTag.serialNumber, name),
    ];
    this.#send({ protocol: 'ccm', type: 'ID_RESP', identities });
    this.#edge.log('info', 'the HLR is connected', { address: formatAddress(this.#address), name });
    this.#setUp(true);
  }

  /** Requests are answered here, because the HLR wants each answer on the link that it asked on. */
  #receiveGsup(payload: Buffer): void {
    const { type, imsi } = decodeGsup(payload);
    const answer = (type: GsupMessage['type'], cause?: number): void =>
      this.#sendGsup(encodeGsup({ type, imsi, cause }));
    if (typeof type === 'number') {
      this.#edge.count(hlrFaults, 'unsupported');
      // The low two bits of a type are 00 in a request, and 01 in its error.
      if (type % 4 === 0) answer(type + 1, NOT_IMPLEMENTED);
      return;
    }
    const taken = this.#edge.inject(visitors, imsi, { call: 0, body: { $case: 'gsup', value: Buffer.from(payload) } });
    const answers = ANSWERS[type];
    if (answers && taken) answer(answers[0]);
    else if (answers) answer(answers[1], CONGESTION);
  }
}
