// The emulated radio networks' RTP: numbered GSM frames, and a record of where each one went.
import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import type { Mobile } from '../mobile/mobile.ts';
import type { Air } from '../radio/air.ts';

export interface Packet {
  readonly sentAt: number;
  /** The RTP port of the listener's channel at that time. Undefined if either mobile was between cells. */
  readonly meantFor: number | undefined;
  /** The ports at which it arrived. */
  readonly arrivals: number[];
}

export const wasHeard = ({ meantFor, arrivals }: Packet): boolean => arrivals.includes(meantFor!);

/** They are handed out in turn, so this many traffic channels can be open at once. */
const PORTS = 32;
const HEADER_OCTETS = 12;
/** RFC 3551 §4.5.8: payload type 3, 160 samples in 33 octets that begin with 0xD. */
const GSM = { payloadType: 3, samples: 160, octets: 33, signature: 0xd0 };
const RTP_VERSION = 0x80;

export class Rtp {
  readonly #air: Air;
  readonly #sockets = new Map<number, Socket>();
  readonly #packets: Packet[] = [];
  readonly #sequences = new Map<Mobile, number>();

  private constructor(air: Air) {
    this.#air = air;
  }

  /** Gives the traffic channels of all radio networks real sockets on `address`. */
  static async open(air: Air, address: string): Promise<Rtp> {
    const rtp = new Rtp(air);
    for (let i = 0; i < PORTS; i++) await rtp.#bind(address);
    const ports = [...rtp.#sockets.keys()];
    let next = 0;
    for (const network of air.networks) network.allocateRtp = () => ({ address, port: ports[next++ % PORTS]! });
    return rtp;
  }

  say(speaker: Mobile, listener: Mobile): Packet {
    const { local, remote } = speaker.channel?.bearers[0] ?? {};
    const meantFor = local && listener.channel?.bearers[0]?.local?.port;
    const packet: Packet = { sentAt: this.#air.clock.now(), meantFor, arrivals: [] };
    const sequence = (this.#sequences.get(speaker) ?? 0) + 1;
    this.#sequences.set(speaker, sequence);
    if (!local || !remote) return packet;
    const bytes = Buffer.alloc(HEADER_OCTETS + GSM.octets);
    bytes.set([RTP_VERSION, GSM.payloadType]);
    bytes.writeUInt16BE(sequence % 2 ** 16, 2);
    bytes.writeUInt32BE((sequence * GSM.samples) % 2 ** 32, 4);
    bytes.writeUInt32BE(local.port, 8);
    // The number is in the frame, since a gateway may rewrite the header.
    bytes[HEADER_OCTETS] = GSM.signature;
    bytes.writeUInt32BE(this.#packets.push(packet) - 1, HEADER_OCTETS + 1);
    this.#sockets.get(local.port)!.send(bytes, remote.port, remote.address);
    return packet;
  }

  close(): void {
    for (const socket of this.#sockets.values()) socket.close();
  }

  async #bind(address: string): Promise<void> {
    const socket = createSocket('udp4');
    await once(socket.bind(0, address), 'listening');
    const { port } = socket.address();
    this.#sockets.set(port, socket);
    socket.on('message', (bytes) => {
      // osmo-mgw also sends packets of one octet, to open firewalls.
      if (bytes.length !== HEADER_OCTETS + GSM.octets) return;
      this.#packets[bytes.readUInt32BE(HEADER_OCTETS + 1)]?.arrivals.push(port);
    });
  }
}
