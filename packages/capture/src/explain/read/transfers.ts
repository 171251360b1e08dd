// From frames to the SCCP and ISUP messages in them.
import { decodeIpa } from '@baton/protocols/ipa';
import { ServiceIndicator } from '@baton/protocols/m3ua';
import { decodeSccp } from '@baton/protocols/sccp';
import { formatPointCode } from '@baton/protocols/ss7';
import type { Transfer } from '../reassembler.ts';
import { type Carried, sigtran, SS7_LINKS } from './adaptation.ts';
import type { Frame } from './file.ts';
import { IP_LINKS, IpReader } from './ip.ts';
import { Recent } from './recent.ts';
import { SctpReader } from './sctp.ts';
import { TcpReader } from './tcp.ts';

const TCP = 6;
const SCTP = 132;
/** A message that comes again this soon, on another link, has only passed a transfer point. */
const RELAY_MS = 1000;

export const readsLinkType = (linkType: number): boolean => IP_LINKS.has(linkType) || SS7_LINKS.has(linkType);

export class TransferReader {
  readonly #ip = new IpReader();
  readonly #transports = new Map<number, SctpReader | TcpReader>([
    [SCTP, new SctpReader()],
    [TCP, new TcpReader()],
  ]);
  readonly #seen = new Recent<string, { at: number; link: string }>(20_000);
  /** SCCPlite has no routing label, so the ends of its connections get negative numbers in place of point codes. */
  readonly #ends = new Map<string, number>();
  readonly #names = new Map<number, string>();

  /** A point code or, where SCCPlite never told it, an address. */
  nameOf(node: number): string {
    return this.#names.get(node) ?? formatPointCode(node);
  }

  /** Throws a `DecodeError` where a frame is damaged or cut short. */
  *read({ at, linkType, data }: Frame): Iterable<Transfer> {
    const direct = SS7_LINKS.get(linkType)?.(data);
    if (direct) yield direct;
    const bytes = IP_LINKS.get(linkType)?.(data);
    const packet = bytes && this.#ip.read(bytes);
    for (const carried of (packet && this.#transports.get(packet.protocol)?.read(packet)) ?? []) {
      const transfer = carried.protocol === 'ipa' ? this.#sccpLite(carried) : sigtran(carried.data);
      if (transfer && !this.#isRelayed(transfer, at, `${carried.source}/${carried.destination}`)) yield transfer;
    }
  }

  #isRelayed({ opc, dpc, userData }: Transfer, at: number, link: string): boolean {
    const key = `${opc}/${dpc}/${userData.toString('latin1')}`;
    const earlier = this.#seen.get(key);
    if (earlier && earlier.link !== link && at - earlier.at < RELAY_MS) return true;
    this.#seen.set(key, { at, link });
    return false;
  }

  #sccpLite({ source, destination, data }: Carried): Transfer | undefined {
    const frame = decodeIpa(data);
    if (frame.protocol !== 'sccp') return undefined;
    const message = decodeSccp(frame.payload);
    const calling = 'callingPartyAddress' in message ? message.callingPartyAddress : undefined;
    const called = 'calledPartyAddress' in message && message.type !== 'CC' ? message.calledPartyAddress : undefined;
    const [opc, dpc] = [this.#end(source, calling?.pointCode), this.#end(destination, called?.pointCode)];
    return { opc, dpc, si: ServiceIndicator.sccp, userData: frame.payload };
  }

  #end(address: string, pointCode: number | undefined): number {
    const node = this.#ends.get(address) ?? -1 - this.#ends.size;
    this.#ends.set(address, node);
    this.#names.set(node, pointCode === undefined ? (this.#names.get(node) ?? address) : formatPointCode(pointCode));
    return node;
  }
}
