// Sorts messages into SCCP connections, TCAP dialogues and the uses of ISUP circuits.
import { decodeIsup } from '@baton/protocols/isup';
import { ServiceIndicator } from '@baton/protocols/m3ua';
import { decodeSccp, type SccpMessage } from '@baton/protocols/sccp';
import { peekTcap } from '@baton/protocols/tcap';
import { type Facts, factsOf } from './facts.ts';
import { Recent } from './read/recent.ts';
import { Reassembler, type Transfer } from './reassembler.ts';

export interface Conversation {
  readonly kind: 'connection' | 'dialogue' | 'circuit';
  imsi?: string;
}

export interface Heard {
  readonly conversation: Conversation;
  /** `sccp` only for a message without data that ends a connection. */
  readonly layer: 'bssap' | 'ranap' | 'tcap' | 'isup' | 'sccp';
  readonly data: Buffer;
  readonly facts: Facts;
}

const MAX_ENDS = 1_000_000;

export class Conversations {
  readonly #reassembler = new Reassembler();
  /** By a node and its own reference. Each end is known once a message has named it. */
  readonly #ends = new Recent<string, Conversation>(MAX_ENDS);
  readonly #dialogueMessages = new Recent<string, string>(20_000);

  /** Throws a `DecodeError` for a damaged message. */
  hear(transfer: Transfer): Heard | undefined {
    if (transfer.si === ServiceIndicator.isup) return this.#isup(transfer);
    if (transfer.si !== ServiceIndicator.sccp) return undefined;
    const message = decodeSccp(transfer.userData);
    const whole = this.#reassembler.add(transfer, message);
    if (whole?.layer === 'tcap') return this.#tcap(transfer, message, whole.data);
    const conversation = this.#connection(transfer, message);
    if (!conversation || whole?.layer === 'scmg') return undefined;
    if (whole) return heard(conversation, whole.layer, whole.data);
    return ['CREF', 'RLSD'].includes(message.type) ? heard(conversation, 'sccp', transfer.userData) : undefined;
  }

  #find(kind: Conversation['kind'], opens: boolean, ends: readonly (string | false)[]): Conversation {
    const keys = ends.flatMap((end) => (end ? `${kind}/${end}` : []));
    const conversation = (opens ? undefined : keys.map((key) => this.#ends.get(key)).find(Boolean)) ?? { kind };
    for (const key of keys) this.#ends.set(key, conversation);
    return conversation;
  }

  #connection({ opc, dpc }: Transfer, message: SccpMessage): Conversation | undefined {
    const ends = [
      'destinationLocalReference' in message && `${dpc}/${opc}/${message.destinationLocalReference}`,
      'sourceLocalReference' in message && `${opc}/${dpc}/${message.sourceLocalReference}`,
    ];
    return ends.some(Boolean) ? this.#find('connection', message.type === 'CR', ends) : undefined;
  }

  #tcap({ opc, dpc }: Transfer, message: SccpMessage, data: Buffer): Heard | undefined {
    if (!('callingPartyAddress' in message) || message.type.endsWith('UDTS')) return undefined;
    // Translation changes the point codes on the way, and leaves the titles.
    const sender = message.callingPartyAddress?.globalTitle?.digits ?? opc;
    const receiver = message.calledPartyAddress?.globalTitle?.digits ?? dpc;
    const [key, hop] = [`${sender}/${data.toString('latin1')}`, `${opc}/${dpc}`];
    if ((this.#dialogueMessages.get(key) ?? this.#dialogueMessages.set(key, hop)) !== hop) return undefined;
    const { otid, dtid } = peekTcap(data);
    const end = (id: Buffer | undefined, ...names: (string | number)[]): string[] =>
      id ? names.map((name) => `${name}/${id.toString('hex')}`) : [];
    const ends = [...end(dtid, receiver), ...end(otid, sender), ...end(dtid, dpc), ...end(otid, opc)];
    return heard(this.#find('dialogue', !dtid, ends), 'tcap', data);
  }

  #isup({ opc, dpc, userData }: Transfer): Heard {
    const { type, cic } = decodeIsup(userData);
    const end = `${Math.min(opc, dpc)}/${Math.max(opc, dpc)}/${cic}`;
    return heard(this.#find('circuit', type === 'IAM', [end]), 'isup', userData);
  }
}

function heard(conversation: Conversation, layer: Heard['layer'], data: Buffer): Heard {
  const facts = factsOf(layer, data);
  const imsi = facts.fields.get('imsi');
  if (typeof imsi === 'string') conversation.imsi = imsi;
  return { conversation, layer, data, facts };
}
