// Puts together what SCCP's users sent, from the messages that an onlooker sees.
import { isSegment, reassemble, type SccpMessage, type Segment, Ssn } from '@baton/protocols/sccp';

/** An MTP user's message with its routing label. */
export interface Transfer {
  readonly opc: number;
  readonly dpc: number;
  readonly si: number;
  readonly userData: Buffer;
}

export interface Whole {
  readonly layer: 'bssap' | 'ranap' | 'tcap' | 'scmg';
  readonly data: Buffer;
  /** The `data` of the messages that carried it, in order. */
  readonly parts: readonly Buffer[];
}

/** Q.713 §3.16 allows a DT1 255 octets, and RANAP a message 16 K. */
const MAX_DT1_PARTS = 64;
/** The length of every SCCP management message but the one for congestion (Q.713 §5.3). */
const SCMG_OCTETS = 5;

/** Connection messages name no user, and a capture may start after the one that did, so the data has to show it. */
function layerOf(message: SccpMessage, data: Buffer): Whole['layer'] {
  const ssn = 'calledPartyAddress' in message ? message.calledPartyAddress?.ssn : undefined;
  if (ssn === Ssn.scmg && data.length <= SCMG_OCTETS + 1) return 'scmg';
  if (ssn === Ssn.ranap) return 'ranap';
  if (message.type.includes('UDT') && data[0]! >> 3 === 0x60 >> 3) return 'tcap';
  // RANAP's third octet is a criticality. As a BSSMAP type, only 0x40 is one, and BLOCK's next octet is no length.
  const mayBeRanap = (data[2]! & 0x3f) === 0 && (data[3] === data.length - 4 || data[3]! >= 0x80);
  return data[0]! <= 1 && (data[0] === 1 || !mayBeRanap) ? 'bssap' : 'ranap';
}

export class Reassembler {
  readonly #connections = new Map<string, Buffer[]>();
  readonly #segments = new Map<string, readonly Segment[]>();

  /** Gives the user's message if this one completes it. */
  add({ opc, dpc }: Transfer, message: SccpMessage): Whole | undefined {
    const parts = this.#parts(`${opc}/${dpc}`, message);
    if (!parts) return undefined;
    const data = parts.length === 1 ? parts[0]! : Buffer.concat(parts);
    return { layer: layerOf(message, data), data, parts };
  }

  #parts(direction: string, message: SccpMessage): Buffer[] | undefined {
    if (!('data' in message) || !message.data?.length) return undefined;
    if (message.type === 'DT1') {
      const key = `${direction}/${message.destinationLocalReference}`;
      const parts = [...(this.#connections.get(key) ?? []), message.data];
      this.#connections.delete(key);
      if (!message.moreData) return parts;
      if (parts.length < MAX_DT1_PARTS) this.#connections.set(key, parts);
      return undefined;
    }
    if ((message.type !== 'XUDT' && message.type !== 'LUDT') || !isSegment(message)) return [message.data];
    const key = `${direction}/${message.callingPartyAddress.globalTitle?.digits}/${message.segmentation.localReference}`;
    const held = this.#segments.get(key) ?? [];
    const step = reassemble(held, message);
    this.#segments.delete(key);
    if (step.outcome === 'incomplete') this.#segments.set(key, step.held);
    if (step.outcome !== 'complete') return undefined;
    return [...held, message]
      .sort((a, b) => b.segmentation.remainingSegments - a.segmentation.remainingSegments)
      .map(({ data }) => data);
  }
}
