// Reads every message on the wires. It labels them, and follows the dialogues and circuits between MSCs, which no
// emulator sees.
import { Describer, type Frame } from '@baton/capture';
import { factsOf, Reassembler } from '@baton/capture/explain';
import { DecodeError } from '@baton/octets';
import { decodeIsup } from '@baton/protocols/isup';
import { ServiceIndicator } from '@baton/protocols/m3ua';
import { decodeSccp } from '@baton/protocols/sccp';
import { decodeTcap } from '@baton/protocols/tcap';
import type { Violation } from '../radio/types.ts';

export interface WireMessage extends Frame {
  /** Names from the configurations. */
  readonly from: string;
  readonly to: string;
  /** As `describe` gives it, or `SCCP` and the type if the message completes none of its user's. */
  readonly label: string;
}

type CircuitState = 'idle' | 'IAM' | 'ACM' | 'ANM' | 'CON' | 'REL';

/** Q.764 §2.1 and §2.3: what must have come last on a circuit. Backward messages may cross a REL. */
const FOLLOWS: Record<string, readonly CircuitState[] | undefined> = {
  IAM: ['idle', 'IAM'],
  ACM: ['IAM', 'REL'],
  CON: ['IAM', 'REL'],
  ANM: ['ACM', 'REL'],
};

export class Monitor {
  readonly #reassembler = new Reassembler();
  readonly #describer = new Describer();
  readonly #circuits = new Map<string, CircuitState>();
  /** Each open dialogue, under the transaction id of either end. */
  readonly #dialogues = new Map<string, Set<string>>();
  readonly #onViolation: (violation: Violation) => void;

  constructor(onViolation: (violation: Violation) => void) {
    this.#onViolation = onViolation;
  }

  /** What has been opened and not closed. */
  get open(): string[] {
    const dialogues = [...new Set(this.#dialogues.values())].map(([first]) => `MAP dialogue ${first}`);
    return [...dialogues, ...[...this.#circuits].map(([circuit, state]) => `ISUP circuit ${circuit}, after ${state}`)];
  }

  read(frame: Frame, from: string, to: string): WireMessage {
    try {
      const label = frame.si === ServiceIndicator.isup ? this.#isup(frame, from, to) : this.#sccp(frame, from, to);
      return { ...frame, from, to, label };
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      this.#onViolation({ kind: 'syntax', seenBy: to, text: error.message });
      return { ...frame, from, to, label: 'malformed' };
    }
  }

  #isup({ userData }: Frame, from: string, to: string): string {
    const { type, cic } = decodeIsup(userData);
    const circuit = `${cic} between ${[from, to].sort().join(' and ')}`;
    const state = this.#circuits.get(circuit) ?? 'idle';
    if (FOLLOWS[type]?.includes(state) === false) {
      this.#onViolation({ kind: 'order', seenBy: to, text: `${type} on circuit ${cic}, whose state is ${state}` });
    }
    if (type === 'RLC') this.#circuits.delete(circuit);
    else if (type === 'REL' || (FOLLOWS[type] && state !== 'REL')) this.#circuits.set(circuit, type as CircuitState);
    return this.#describer.describe('isup', userData);
  }

  #sccp(frame: Frame, from: string, to: string): string {
    const message = decodeSccp(frame.userData);
    const whole = this.#reassembler.add(frame, message);
    if (!whole || whole.layer === 'scmg') return `SCCP ${message.type}`;
    if (whole.layer === 'tcap') this.#tcap(whole.data, from, to);
    return this.#describer.describe(whole.layer, whole.data, from, to);
  }

  #tcap(bytes: Buffer, from: string, to: string): void {
    const message = decodeTcap(bytes);
    const damage = factsOf('tcap', bytes).fields.get('undecoded') as { reason: string } | undefined;
    if (damage) this.#onViolation({ kind: 'syntax', seenBy: to, text: damage.reason });
    const own = 'otid' in message ? `${message.otid.toString('hex')} of ${from}` : undefined;
    const ids = 'dtid' in message ? this.#dialogues.get(`${message.dtid.toString('hex')} of ${to}`) : new Set<string>();
    // A message may cross the end of its dialogue.
    if (!ids) return;
    if (own) this.#dialogues.set(own, ids.add(own));
    else for (const id of ids) this.#dialogues.delete(id);
  }
}
