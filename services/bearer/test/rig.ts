// The service on real sockets, with a scripted orchestrator and radio networks that send numbered RTP.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { calls, circuitKey, circuits, devices, pointCodeRoute, signalling } from '@baton/contracts';
import { startReplica } from '@baton/runtime/host';
import { until } from '@baton/testkit/until';
import { onTestFinished } from 'vitest';
import { bearer } from '../src/index.ts';
import { CALL, clearedConnection, configure, deviceInput, lendingVlr } from './bench.ts';

export async function udp(host) {
  const socket = createSocket('udp4');
  await once(socket.bind(0, host), 'listening');
  onTestFinished(() => void socket.close());
  return socket;
}

export async function startBearer({ config, ...options }, replica = {}) {
  const events = [];
  const listener = {
    mailbox: calls,
    receive: (_, { body }, { key }) => void events.push({ call: key, ...body.value.body }),
  };
  const services = [
    bearer,
    { name: 'orchestrator', actors: [listener] },
    { name: 'vlr', actors: [lendingVlr] },
    { name: 'interworking', actors: [clearedConnection] },
  ];
  const edge = await startReplica({ services, config: config ?? configure(options), writeLog() {}, ...replica });
  onTestFinished(() => edge.stop());
  const tell = ($case, value = {}, call = CALL) => edge.inject(devices, call, deviceInput($case, value));
  const next = async (is, call = CALL) => {
    const event = await until(
      is,
      () => events.find((each) => each.call === call && [is, 'failed'].includes(each.$case)),
      10_000,
    );
    events.splice(events.indexOf(event), 1);
    if (event.$case !== is) throw new Error(event.value.reason);
    return event.value;
  };
  /** Prepares and completes a leg to an AoIP BSS, whose end of it is returned. */
  const connect = async (leg, call = CALL, chosen = {}) => {
    tell('prepare', { leg, ran: 'aoip' }, call);
    const radio = await Radio.open((await next('ready', call)).terminations[0]);
    tell('complete', { leg, terminations: [{ bearer: 0, ...radio.socket.address() }], chosen }, call);
    return radio;
  };
  return { edge, tell, next, connect };
}

/** Carries ISUP from each of two MSCs to the other. */
export function link(...mscs) {
  mscs.forEach(({ edge }, i) => {
    const far = mscs[1 - i].edge;
    const opc = edge.config.msc.pointCode;
    const deliver = ({ data }) =>
      far.inject(circuits, circuitKey(opc, data.readUInt16LE()), {
        body: { $case: 'received', value: { data, opc, peer: '' } },
      });
    edge.openPort(signalling, 'link', deliver).serve(new Map([[pointCodeRoute(far.config.msc.pointCode), 0]]));
  });
}

let lastPacket = 0;

export class Radio {
  /** The numbers of the packets that have come. */
  heard = [];
  socket;
  far;

  static async open(far) {
    const radio = new Radio();
    radio.far = far;
    radio.socket = await udp('127.0.72.9');
    // osmo-mgw also sends one-octet packets, to open firewalls.
    radio.socket.on('message', (packet) => packet.length > 16 && radio.heard.push(packet.readUInt32BE(12)));
    return radio;
  }

  /** Sends a GSM frame that starts with its number. */
  say(number = ++lastPacket) {
    const packet = Buffer.alloc(45);
    packet.writeUInt32BE(0x80030000 + (number & 0xffff));
    packet.writeUInt32BE(number * 160, 4);
    packet.writeUInt32BE(number, 12);
    this.socket.send(packet, this.far.port, this.far.address);
    return number;
  }

  /** Waits until speech from here gets to `listener`. */
  reaches(listener) {
    const said = [];
    return until('speech', () => said.push(this.say()) && listener.heard.some((n) => said.includes(n)), 10_000);
  }

  /** Speaks a few packets, and gives how many each listener got. The first listener is the one that should. */
  async spreads(...listeners) {
    const said = Array.from({ length: 5 }, () => this.say());
    await until('the packets', () => listeners[0].heard.includes(said.at(-1)), 10_000);
    await sleep(20);
    return listeners.map(({ heard }) => heard.filter((n) => said.includes(n)).length);
  }
}

export const converse = (one, other) => Promise.all([one.reaches(other), other.reaches(one)]);
