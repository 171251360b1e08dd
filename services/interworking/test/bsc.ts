import { defineConfig } from '@baton/config';
import {
  calls,
  Carriage,
  connectionOpenings,
  connections,
  HandoverRequest,
  openingKey,
  radioNetworks,
  references,
  signalling,
  signalOf,
} from '@baton/contracts';
import { decodeBssap, encodeBssap } from '@baton/protocols/bssap';
import { decodeSccp, encodeSccp } from '@baton/protocols/sccp';
import { Harness } from '@baton/runtime/testing';
import { interworking } from '../src/index.ts';

export const hex = (text) => Buffer.from(text, 'hex');
export const BSC = 187;
export const THEIRS = 0x010203;
export const CLASS_2 = { class: 2 };
const CALL = 6400;
const LEG = 6464;
const TRACEPARENT = `00-${'1'.repeat(32)}-${'2'.repeat(16)}-01`;

/** As osmo-bsc sent it. */
export const COMPLETE_LAYER_3 = hex('001d5705080000f1100001000a1710052401035058a6080910100000000010');

export const handoverRequest = (rest = {}) => ({
  $case: 'handoverRequest',
  value: HandoverRequest.create({
    serving: { lac: 2, ci: 20 },
    target: { lac: 1, ci: 10 },
    profile: { bearers: [{ id: 1 }] },
    terminations: [{ bearer: 1, cic: 5 }],
    ...rest,
  }),
});

export const configWith = (ran = {}) =>
  defineConfig({
    msc: { name: 'msc', number: '999010001', pointCode: 185, plmn: '001-01' },
    links: [{ name: 'edge', protocol: 'm3ua', transport: 'tcp', listen: '127.0.0.1:2905' }],
    ran: [
      { name: 'bsc', type: 'bsc', pointCode: BSC, circuits: '1-31', cells: ['001-01-1-10'], ...ran },
      { name: 'other', type: 'bsc', pointCode: 188, cells: ['001-01-2-20'] },
    ],
  });

/** The service, with the test in the places of a BSC, the gateway and the call. */
export class Bench {
  leg = LEG;
  ours = 0;

  constructor(ran = {}) {
    this.h = new Harness({ services: [interworking], config: configWith(ran) });
  }

  /** Sends a message with the references of the current connection. */
  sccp(type, rest = {}, opc = BSC) {
    const message = {
      type,
      destinationLocalReference: this.ours,
      sourceLocalReference: THEIRS,
      protocolClass: CLASS_2,
      moreData: false,
      releaseCause: 0,
      refusalCause: 0,
      errorCause: 0,
      sequencingSegmenting: 0,
      credit: 0,
      calledPartyAddress: { routingIndicator: 'ssn', ssn: 254 },
      ...rest,
    };
    const value = { data: encodeSccp(message), opc, peer: opc === BSC ? 'bsc' : 'other' };
    if (type === 'CR') this.h.inject(connectionOpenings, openingKey('bsc', message.sourceLocalReference), value);
    else this.h.inject(references, message.destinationLocalReference, { body: { $case: 'received', value } });
  }

  bssmap(message) {
    this.sccp('DT1', { data: encodeBssap(message) });
  }

  unitdata(message) {
    const data = Buffer.isBuffer(message) ? message : encodeBssap(message);
    this.network('received', { data, opc: BSC, peer: 'bsc' });
  }

  network($case, value) {
    this.h.inject(radioNetworks, 'bsc', { body: { $case, value } });
  }

  order($case, value) {
    this.h.inject(connections, this.leg, { body: { $case, value } }, TRACEPARENT);
  }

  signal($case, value) {
    this.order('signal', signalOf({ $case, value }));
  }

  open(body = handoverRequest(), peer = 'bsc') {
    this.order('open', { call: CALL, peer, radio: 0, signal: signalOf(body) });
  }

  /** What went to the BSC since the last look: SCCP messages, with their BSSAP, and bare BSSAP for unitdata. */
  wire() {
    return this.h.take(signalling).map(({ carriage, data }) => {
      if (carriage === Carriage.UNITDATA) return decodeBssap(data);
      const message = decodeSccp(data);
      if (message.type === 'CR' || message.type === 'CC') this.ours = message.sourceLocalReference;
      const isWhole = message.data && message.data.length === message.data[1 + message.data[0]] + 2 + message.data[0];
      return isWhole ? { ...message, bssap: decodeBssap(message.data) } : message;
    });
  }

  /** `wire`, in short. */
  names() {
    return this.wire().map(({ type, bssap }) => (bssap ? `${type} ${bssap.type}` : type));
  }

  /** What the call was told since the last look. */
  events() {
    return this.h.take(calls).map(({ body }) => {
      this.leg = body.value.leg;
      return body.value.body;
    });
  }

  /** `events`, in short. */
  told() {
    return this.events().map(({ $case, value }) =>
      $case === 'signal' ? value.message.body.$case : $case === 'closed' ? value.reason : $case,
    );
  }

  leftovers() {
    return this.h.leftovers().filter(({ mailbox }) => mailbox !== radioNetworks.name);
  }
}

/** With a connection that the BSC opened. */
export function connected(ran = {}) {
  const bench = new Bench(ran);
  bench.sccp('CR', { data: COMPLETE_LAYER_3 });
  bench.wire();
  bench.events();
  return bench;
}

/** With a CR that is not yet answered. */
export function connecting(body = handoverRequest()) {
  const bench = new Bench();
  bench.open(body);
  bench.wire();
  return bench;
}
