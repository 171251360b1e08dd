// The emulated BSCs and RNCs of a configuration, and their link to its MSC.
import type { Config, LinkConfig, RanConfig } from '@baton/config';
import { type Endpoint, openEndpoint, type Transports } from '@baton/gateway';
import { type ProtocolData, ServiceIndicator } from '@baton/protocols/m3ua';
import type { Air } from '../radio/air.ts';
import { Bsc } from '../radio/bsc.ts';
import type { RadioNetwork } from '../radio/network.ts';
import { Rnc } from '../radio/rnc.ts';

/** Stands in for the `*` of a configured cell, and is the code of an RNC's one service area. */
const ANY_CELL = 1;
const SLS_MASK = 0x0f;

/** `send` must not call the network's `receive` before it returns. */
export function emulate(air: Air, { msc }: Config, ran: RanConfig, send: (data: ProtocolData) => void): RadioNetwork {
  const { name, pointCode, rnc } = ran;
  const [dpc, ni, sls] = [msc.pointCode, msc.networkIndicator, pointCode & SLS_MASK];
  const options = {
    name,
    pointCode,
    mscPointCode: dpc,
    send: (userData: Buffer) => send({ opc: pointCode, dpc, si: ServiceIndicator.sccp, ni, mp: 0, sls, userData }),
  };
  if (rnc) return new Rnc(air, { ...options, cells: [{ ...rnc, ci: ANY_CELL }] });
  if (ran.cells.length === 0) throw new Error(`${name} has no cells to emulate`);
  return new Bsc(air, {
    ...options,
    cells: ran.cells.map(({ plmn, lac, ci = ANY_CELL }) => ({ plmn, lac, ci })),
    circuits: ran.bearer === 'cic' ? ran.circuits : undefined,
    phase: ran.phase,
  });
}

export interface AttachOptions {
  /** The name of the MSC's link to take the other end of. By default the first that reaches a radio network. */
  readonly link?: string;
  /** Changes to this end, such as the real address of a link that listens on port 0. */
  readonly end?: Partial<LinkConfig>;
  /** In place of sockets. */
  readonly transports?: Transports;
  /** Sees each message in both directions. */
  tap?(data: ProtocolData): void;
}

export interface Radios {
  readonly networks: readonly RadioNetwork[];
  /** What a radio network sends before `endpoint.ready()` is lost. */
  readonly endpoint: Endpoint;
  close(): Promise<void>;
}

/** Plays the radio networks that lie behind one link of an MSC. */
export async function attachRadios(air: Air, config: Config, options: AttachOptions = {}): Promise<Radios> {
  const behind = ({ reaches, defaultRoute }: LinkConfig): RanConfig[] =>
    config.ran.filter(({ pointCode }) => defaultRoute || reaches.length === 0 || reaches.includes(pointCode));
  const link = config.links.find((each) => (options.link ?? each.name) === each.name && behind(each).length > 0);
  if (!link)
    throw new Error(
      `no link of ${config.msc.name}${options.link ? ` named ${options.link}` : ''} reaches a radio network`,
    );

  const send = (data: ProtocolData): void => {
    options.tap?.(data);
    endpoint.send(data);
  };
  const networks = behind(link).map((ran) => emulate(air, config, ran, send));
  const byPointCode = new Map(networks.map((network) => [network.pointCode, network]));
  const { protocol, transport, routingContext, networkAppearance, listen, connect } = link;
  const endpoint = await openEndpoint({
    link: {
      protocol,
      transport,
      routingContext,
      networkAppearance,
      connect: listen,
      listen: connect,
      reaches: [config.msc.pointCode],
      ...options.end,
    },
    pointCodes: [...byPointCode.keys()],
    transports: options.transports,
    clock: air.clock,
    received(data) {
      options.tap?.(data);
      byPointCode.get(data.dpc)?.receive(data.userData);
    },
  });
  return {
    networks,
    endpoint,
    close() {
      for (const network of networks) network.stop();
      return endpoint.close();
    },
  };
}
