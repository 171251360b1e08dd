// Whose message is this? It is told from the wire alone, by following connections, transactions and circuits.
import { decodeIsup } from '@baton/protocols/isup';
import { type ProtocolData, ServiceIndicator } from '@baton/protocols/m3ua';
import { type ConnectionMessage, decodeSccp, Ssn, type Unitdata } from '@baton/protocols/sccp';
import { peekTcap } from '@baton/protocols/tcap';
import type { Story } from './story.ts';

/** How the lab's IMSIs begin: in MAP and RANAP, and as a mobile identity. */
const TBCD_IMSI = Buffer.from('0001', 'hex');
const IDENTITY_IMSI = Buffer.from('091010', 'hex');
/** An international number that begins as the lab's handover numbers do. */
const HANDOVER_NUMBER = Buffer.from('919909', 'hex');
const IMSI_OCTETS = 8;
const NUMBER_OCTETS = 6;

function* places(bytes: Buffer, pattern: Buffer): Generator<number> {
  for (let at = bytes.indexOf(pattern); at >= 0; at = bytes.indexOf(pattern, at + 1)) yield at;
}

const nibbles = (bytes: Buffer, at: number, length: number): string =>
  bytes.toString('hex', at, at + length).replace(/(.)(.)/g, '$2$1');

/** The story is unknown until one of its messages names a mobile, and what came before waits for that. */
export class Thread {
  story: Story | undefined;
  disturbed = false;
  #waiting: ((story: Story) => void)[] = [];

  tell(what: (story: Story) => void): void {
    if (this.story) what(this.story);
    else this.#waiting.push(what);
  }

  bind(story: Story | undefined): void {
    if (this.story || !story) return;
    this.story = story;
    for (const what of this.#waiting.splice(0)) what(story);
  }
}

export class Threads {
  /** The stories that are being told, by IMSI. */
  readonly stories = new Map<string, Story>();
  /** Set while a mobile opens a connection. */
  opener: Story | undefined;
  /** Two generations, so that memory stays bounded: a thread that is silent through both is forgotten. */
  #threads = new Map<string, Thread>();
  #older = new Map<string, Thread>();

  age(): void {
    this.#older = this.#threads;
    this.#threads = new Map();
  }

  /** Learns from a message as it is sent. */
  follow(data: ProtocolData): Thread {
    if (data.si === ServiceIndicator.isup) return this.#circuit(data, true);
    const message = decodeSccp(data.userData);
    if (message.type === 'UDT' || message.type === 'XUDT') return this.#unitdata(data, message);
    return 'sourceLocalReference' in message || 'destinationLocalReference' in message
      ? this.#connection(data, message)
      : new Thread();
  }

  /** Who has the circuit, or the number, that a late ISUP message meets. */
  victimsOf(data: ProtocolData): Thread[] {
    if (data.si !== ServiceIndicator.isup) return [];
    const holder = this.#find(circuitOf(data));
    return [this.#circuit(data, false), ...(holder ? [holder] : [])];
  }

  ofConnection(pointCode: number, localReference: number): Thread | undefined {
    return this.#find(`${pointCode}/${localReference}`);
  }

  #find(key: string): Thread | undefined {
    return this.#threads.get(key) ?? this.#older.get(key);
  }

  /** The thread of the first key, now under all of them. */
  #join(keys: readonly string[], opens: boolean): Thread {
    const thread = (opens ? undefined : this.#find(keys[0]!)) ?? new Thread();
    for (const key of keys) this.#threads.set(key, thread);
    return thread;
  }

  #connection({ opc, dpc }: ProtocolData, message: ConnectionMessage): Thread {
    const keys: string[] = [];
    if ('destinationLocalReference' in message) keys.push(`${dpc}/${message.destinationLocalReference}`);
    if ('sourceLocalReference' in message) keys.push(`${opc}/${message.sourceLocalReference}`);
    const thread = this.#join(keys, message.type === 'CR');
    if (message.type === 'CR') {
      thread.bind(this.opener);
      thread.tell(({ connections }) => connections.set(thread, [opc, dpc]));
    }
    if (message.type === 'RLSD' || message.type === 'CREF')
      thread.tell(({ connections }) => connections.delete(thread));
    if (!thread.story && 'data' in message && message.data) thread.bind(this.#named(message.data));
    return thread;
  }

  #unitdata({ opc, dpc }: ProtocolData, message: Unitdata): Thread {
    const { data, calledPartyAddress } = message;
    const segment = 'segmentation' in message ? message.segmentation : undefined;
    const keys = segment ? [`${opc}>${dpc}~${segment.localReference}`] : [];
    const { otid, dtid } = calledPartyAddress.ssn === Ssn.msc && (segment?.firstSegment ?? true) ? peekTcap(data) : {};
    if (otid) keys.unshift(`${opc}:${otid.toString('hex')}`);
    if (dtid) keys.unshift(`${dpc}:${dtid.toString('hex')}`);
    const thread = this.#join(keys, keys.length === 0 || (otid !== undefined && !dtid));
    if (!thread.story) thread.bind(this.#named(data));
    for (const at of dtid ? places(data, HANDOVER_NUMBER) : []) {
      this.#threads.set(nibbles(data, at + 1, NUMBER_OCTETS), thread);
    }
    return thread;
  }

  #circuit(data: ProtocolData, learns: boolean): Thread {
    const message = decodeIsup(data.userData);
    const own = `${circuitOf(data)}@${data.opc}`;
    if (message.type !== 'IAM') {
      // In a dual seizure each end has a call on the circuit. What one end answers concerns the other's.
      const answers = message.type === 'ACM' || message.type === 'CON';
      const thread = this.#find(answers ? `${circuitOf(data)}@${data.dpc}` : circuitOf(data)) ?? new Thread();
      if (answers && learns) this.#threads.set(circuitOf(data), thread);
      return thread;
    }
    const thread = this.#find(message.calledPartyNumber.digits.replace(/\D/g, '')) ?? new Thread();
    if (learns) this.#threads.set(circuitOf(data), thread).set(own, thread);
    return thread;
  }

  /** By its IMSI or, since MAP version 1 passes on none, by its Kc. */
  #named(bytes: Buffer): Story | undefined {
    for (const [pattern, skip] of [
      [TBCD_IMSI, 0],
      [IDENTITY_IMSI, 1],
    ] as const) {
      for (const at of places(bytes, pattern)) {
        const story = this.stories.get(nibbles(bytes, at, IMSI_OCTETS).slice(skip, skip + 15));
        if (story) return story;
      }
    }
    for (const story of this.stories.values()) {
      if (story.mobiles.some(({ usim }) => usim?.keys && bytes.includes(usim.keys.kc))) return story;
    }
    return undefined;
  }
}

export const circuitOf = ({ opc, dpc, userData }: ProtocolData): string =>
  `${Math.min(opc, dpc)}-${Math.max(opc, dpc)}#${userData.readUInt16LE() & 0xfff}`;
