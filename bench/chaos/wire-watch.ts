// Looks at what the MSC under test puts on its wires, for what it must never do there.
import { Tally } from '@baton/lab/load';
import { decodeIsup } from '@baton/protocols/isup';
import { type ProtocolData, ServiceIndicator } from '@baton/protocols/m3ua';
import { decodeSccp, Ssn } from '@baton/protocols/sccp';

/** Shorter than any timer by which a protocol repeats a message. */
const WINDOW_MS = 4000;
const BSSAP_DTAP = 1;
const BSSMAP_RESET = 0x30;
const BSSMAP_HANDOVER_COMMAND = 0x13;

export class WireWatch {
  findings = new Tally();
  /** How late each inactivity test was, at most, since this was last set to 0. */
  timerLatenessMs = 0;
  readonly #pointCode: number;
  readonly #tiasMs: number;
  #seen = new Set<string>();
  #seenBefore = new Set<string>();
  #turnedAt = 0;
  readonly #lastOnCircuit = new Map<number, string>();
  readonly #lastTest = new Map<string, number>();

  constructor(pointCode: number, tiasMs: number) {
    this.#pointCode = pointCode;
    this.#tiasMs = tiasMs;
  }

  readonly tap = (data: ProtocolData): void => {
    if (data.si === ServiceIndicator.isup) this.#isup(data);
    else if (data.opc === this.#pointCode) this.#sccp(data);
  };

  #isup({ opc, userData }: ProtocolData): void {
    const { type, cic } = decodeIsup(userData);
    const own = opc === this.#pointCode;
    if (own && this.#lastOnCircuit.get(cic) === type && type !== 'REL') this.findings.add(`repeated ${type}`);
    if (own && type === 'GRS') this.findings.add('reset of a neighbour');
    if (own) this.#lastOnCircuit.set(cic, type);
    else this.#lastOnCircuit.delete(cic);
  }

  #sccp({ dpc, userData }: ProtocolData): void {
    const message = decodeSccp(userData);
    const now = performance.now();
    if (message.type === 'UDT' && message.calledPartyAddress.ssn !== Ssn.msc) {
      if (message.data[2] === BSSMAP_RESET) this.findings.add('reset of a BSC');
      return;
    }
    if (message.type === 'IT') {
      // A connection has a test every T(ias): a timer that fires twice or late shows here.
      const connection = `${dpc}/${message.destinationLocalReference}`;
      const last = this.#lastTest.get(connection);
      this.#lastTest.set(connection, now);
      if (last !== undefined) {
        if (now - last < this.#tiasMs / 2) this.findings.add('a timer fired twice');
        this.timerLatenessMs = Math.max(this.timerLatenessMs, now - last - this.#tiasMs);
      }
    }
    // The mobiles number their DTAP, and object to a handover command that they have not asked for.
    if (message.type === 'DT1' && (message.data[0] === BSSAP_DTAP || message.data[2] === BSSMAP_HANDOVER_COMMAND))
      return;
    if (now - this.#turnedAt > WINDOW_MS / 2)
      [this.#seenBefore, this.#seen, this.#turnedAt] = [this.#seen, new Set(), now];
    const bytes = `${dpc}${userData.toString('latin1')}`;
    if (this.#seen.has(bytes) || this.#seenBefore.has(bytes)) this.findings.add(`repeated ${message.type}`);
    this.#seen.add(bytes);
  }
}
