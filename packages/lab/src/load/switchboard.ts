// The far end of the MSCs' links. It passes each message on by its point code, as an STP would.
import { type Address, type Config, formatAddress, type LinkConfig } from '@baton/config';
import { type Endpoint, openEndpoint, type Transports } from '@baton/gateway';
import { type ProtocolData, ServiceIndicator } from '@baton/protocols/m3ua';
import type { Clock } from '@baton/runtime';

const UDT = 0x09;
const XUDT = 0x11;
const SLS_MASK = 0x0f;
const ANY_HOST = ['0.0.0.0', '::'];

interface Line {
  /** For the user: whose link it is, and where. */
  readonly name: string;
  readonly link: LinkConfig;
  readonly endpoint: Endpoint;
}

const reaches = (link: LinkConfig, pointCode: number): boolean =>
  link.defaultRoute || link.reaches.length === 0 || link.reaches.includes(pointCode);

/** Whether the other end of a link is one of these MSCs, and so not ours to play. */
export function joinsTwo(link: LinkConfig, own: Config, mscs: readonly Config[]): boolean {
  const meet = (from: LinkConfig, to: LinkConfig): boolean =>
    from.connect.some(({ port }) => to.listen.some((address) => address.port === port));
  return mscs.some(
    (other) =>
      other !== own &&
      reaches(link, other.msc.pointCode) &&
      other.links.some((far) => reaches(far, own.msc.pointCode) && (meet(link, far) || meet(far, link))),
  );
}

export class Switchboard {
  /** What takes the messages for a point code: a radio network, or the links of an MSC. */
  readonly receivers = new Map<number, (data: ProtocolData) => void>();
  /** Sees each message once. */
  tap: ((data: ProtocolData) => void) | undefined;
  readonly #lines = new Map<number, Line[]>();
  /** A stand-in behind a transit exchange answers as that exchange: by the two MSCs' point codes. */
  readonly #transits = new Map<string, number>();
  readonly #clock: Clock;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** The links that are not up. */
  get down(): string[] {
    return [...this.#lines.values()].flat().flatMap(({ name, endpoint }) => (endpoint.active ? [] : [name]));
  }

  async terminate(
    config: Config,
    link: LinkConfig,
    far: readonly number[],
    host?: string,
    transports?: Transports,
  ): Promise<void> {
    const { protocol, transport, routingContext, networkAppearance } = link;
    const { name, pointCode } = config.msc;
    const connect = link.listen.map((address): Address => ({
      ...address,
      host: host ?? (ANY_HOST.includes(address.host) ? '127.0.0.1' : address.host),
    }));
    const role = link.role === 'ipsp' ? 'ipsp' : link.role === 'asp' ? 'sgp' : 'asp';
    const endpoint = await openEndpoint({
      link: {
        protocol,
        transport,
        routingContext,
        networkAppearance,
        role,
        connect,
        listen: link.connect,
        reaches: [pointCode],
      },
      pointCodes: far.filter((each) => each !== pointCode && reaches(link, each)),
      transports,
      clock: this.#clock,
      received: (data) => this.route(data),
    });
    const where = [...connect, ...link.connect].map(formatAddress).join(', ');
    const lines = [
      ...(this.#lines.get(pointCode) ?? []),
      { name: `${link.name} of ${name} at ${where}`, link, endpoint },
    ];
    this.#lines.set(pointCode, lines);
    this.receivers.set(pointCode, (data) => this.#send(lines, data));
  }

  /** Has a stand-in's ISUP pass through the exchange that `msc` expects it from. */
  transit(msc: number, standIn: number, exchange: number): void {
    this.#transits.set(`${standIn}>${msc}`, exchange);
    this.receivers.set(exchange, (data) => this.receivers.get(standIn)?.({ ...data, dpc: standIn }));
  }

  route(data: ProtocolData): void {
    this.tap?.(data);
    const opc = data.si === ServiceIndicator.isup ? this.#transits.get(`${data.opc}>${data.dpc}`) : undefined;
    this.receivers.get(data.dpc)?.(opc === undefined ? data : { ...data, opc });
  }

  async close(): Promise<void> {
    await Promise.all([...this.#lines.values()].flat().map(({ endpoint }) => endpoint.close()));
  }

  /** A radio network's connections are spread over the links by their references, which keeps each in order. */
  #send(lines: readonly Line[], data: ProtocolData): void {
    const [type, reference] = data.userData;
    const sls = data.si === ServiceIndicator.sccp && type !== UDT && type !== XUDT ? reference! & SLS_MASK : data.sls;
    const usable = lines.filter(({ link }) => reaches(link, data.opc));
    const chosen = usable[sls % usable.length];
    (chosen?.endpoint.active ? chosen : usable.find(({ endpoint }) => endpoint.active))?.endpoint.send(data);
  }
}
