import { Carriage, signalling } from '@baton/contracts';
import { decodeRanap, encodeRanap } from '@baton/protocols/ranap';
import { decodeSccp } from '@baton/protocols/sccp';
import { vectors } from '@baton/testkit/vectors';
import { Bench, BSC, handoverRequest, hex } from './bsc.ts';

const VECTORS = new Map(vectors('generated', 'ranap').map((each) => [each.name, hex(each.hex)]));

/** Another implementation's message, with `changes` if there are any. */
export function ranap(name, changes) {
  const bytes = VECTORS.get(`ranap-${name}`);
  return changes ? encodeRanap({ ...decodeRanap(bytes), ...changes }) : bytes;
}

export const unknownIes = (criticality) => [{ id: 999, criticality, value: hex('00') }];
export const KEYS = {
  ck: Buffer.alloc(16, 0xc0),
  ik: Buffer.alloc(16, 0x1c),
  umtsEncryption: [2, 1],
  umtsIntegrity: [1],
};

export const relocationRequest = (rest = {}) =>
  handoverRequest({
    target: { plmn: '001-01', lac: 1, rncId: 7 },
    containers: { sourceToTarget: decodeRanap(ranap('relocation-required-to-rnc')).sourceToTargetTransparentContainer },
    profile: { imsi: '001010123456789', security: KEYS, bearers: [{ id: 1 }] },
    terminations: [{ bearer: 1, address: '192.0.2.1', port: 16000 }],
    ...rest,
  });

/** The bench, with an RNC in the place of its BSC. */
export class IuBench extends Bench {
  /** Every RANAP message that went out. */
  sent = [];
  #segments = [];

  constructor(ran = {}) {
    super({ type: 'rnc', rnc: '001-01-1-7', circuits: undefined, ...ran });
  }

  say(data) {
    this.sccp('DT1', { data });
  }

  global(data) {
    this.network('received', { data, opc: BSC, peer: 'bsc' });
  }

  /** SCCP messages, with the RANAP that each holds or completes, and bare RANAP for unitdata. */
  wire() {
    return this.h.take(signalling).map(({ carriage, data }) => {
      if (carriage === Carriage.UNITDATA) return this.#read(data);
      const message = decodeSccp(data);
      if (message.type === 'CR' || message.type === 'CC') this.ours = message.sourceLocalReference;
      if (message.data) this.#segments.push(message.data);
      if (!message.data || message.moreData) return message;
      return { ...message, ranap: this.#read(Buffer.concat(this.#segments.splice(0))) };
    });
  }

  names() {
    return this.wire().map((message) => (message.ranap ? `${message.type} ${message.ranap.type}` : message.type));
  }

  /** With a connection that the RNC opened, and calls `iuSigConId`. */
  accept(iuSigConId = 1) {
    this.sccp('CR', { sourceLocalReference: iuSigConId, data: ranap('initial-ue-message', { iuSigConId }) });
    this.wire();
    this.events();
    return this;
  }

  #read(bytes) {
    this.sent.push(bytes);
    return decodeRanap(bytes);
  }
}
