// One gateway on the real runtime and a virtual network, with recorders in place of the other services.
import { defineConfig } from '@baton/config';
import {
  Carriage,
  circuits,
  connectionOpenings,
  dialogueOpenings,
  radioNetworks,
  references,
  signalling,
  transactions,
  Transfer,
} from '@baton/contracts';
import { decodeM3ua, encodeM3ua } from '@baton/protocols/m3ua';
import { decodeSccp, e164Address, encodeSccp } from '@baton/protocols/sccp';
import { mailbox } from '@baton/runtime';
import { startReplica } from '@baton/runtime/host';
import { VirtualClock } from '@baton/runtime/testing';
import { createGateway, virtualNetwork } from '../src/index.ts';

export const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

export const PC = { own: 100, a: 101, b: 102, bsc: 103, rnc: 104, stp: 105, stranger: 900 };
export const GT = { own: '999010000', a: '999010001', b: '999010002', stranger: '999777' };

export const listening = (port = 2905, more = {}) => ({ name: `in-${port}`, transport: 'tcp', listen: port, ...more });
export const connecting = (port = 2905, more = {}) => ({
  name: `out-${port}`,
  transport: 'tcp',
  connect: port,
  ...more,
});

export function configWith({ a = {}, ...more }) {
  return defineConfig({
    msc: { name: 'msc', number: GT.own, pointCode: PC.own, plmn: '001-01' },
    links: [listening(2905, { reaches: [PC.a, PC.b, PC.bsc, PC.rnc] })],
    ran: [
      { name: 'bsc', type: 'bsc', pointCode: PC.bsc },
      { name: 'rnc', type: 'rnc', pointCode: PC.rnc, rnc: '001-01-1-1' },
    ],
    neighbours: [
      { name: 'a', number: GT.a, pointCode: PC.a, circuits: '1-31', ...a },
      { name: 'b', number: GT.b, pointCode: PC.b },
    ],
    ...more,
  });
}

const outbox = mailbox('users', 'outbox', Transfer);

/** The gateway with its users. `got` collects `[mailbox, key, message]`. */
export async function startGateway(config, options = {}, replicaOptions = {}) {
  const got = [];
  const reachable = [];
  const recorder = (to) => ({
    mailbox: to,
    receive(_, message, { key }) {
      if (message.body?.$case === 'reachable') reachable.push([key, message.body.value]);
      else got.push([to.name, key, message.body?.value ?? message]);
    },
  });
  const users = [dialogueOpenings, transactions, connectionOpenings, references, radioNetworks, circuits].map(recorder);
  const sender = {
    mailbox: outbox,
    receive: (_, transfer, step) => step.emit(signalling, step.key.split('#')[0], transfer),
  };
  /** Set these to play a runtime that is behind. */
  const strain = { pressure: 0, room: Infinity };
  const logged = [];
  const gateway = createGateway(options);
  const strained = (edge) =>
    new Proxy(edge, {
      get(_, name) {
        if (name === 'pressure') return strain.pressure;
        if (name === 'log') return (level, text, fields) => logged.push({ level, text, ...fields });
        if (name === 'inject') return (...args) => strain.room > 0 && strain.room-- > 0 && edge.inject(...args);
        return typeof edge[name] === 'function' ? edge[name].bind(edge) : edge[name];
      },
    });
  const services = [
    { ...gateway, attach: (edge) => gateway.attach(strained(edge)) },
    ...Object.entries(Object.groupBy([...users, sender], (actor) => actor.mailbox.service)).map(([name, actors]) => ({
      name,
      actors,
    })),
  ];
  const replica = await startReplica({ config, services, logLevel: 'error', ...replicaOptions });
  return {
    replica,
    got,
    reachable,
    strain,
    logged,
    /** Messages with different `call`s are likely to be in different lanes. */
    emit: (route, transfer = {}, call = 0) =>
      replica.inject(outbox, `${route}#${call}`, { carriage: Carriage.SCCP, data: rlc(), sls: 0, ...transfer }),
    links: async () => (await replica.replicas())[0].announced.links,
    async counted(name, label) {
      const lines = (await replica.metrics()).split('\n');
      const matching = lines.filter((line) => line.startsWith(`baton_gateway_${name}`) && line.includes(`"${label}"`));
      return matching.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
    },
  };
}

/** A peer that says only what the test tells it to. */
class Peer {
  raw = [];
  streams = [];
  closedBy;

  constructor(channel, clock) {
    this.channel = channel;
    this.clock = clock;
  }

  received(bytes, stream) {
    this.raw.push(bytes);
    this.streams.push(stream);
  }

  drained() {}

  closed(reason) {
    this.closedBy = reason;
  }

  /** What has come since the last look. */
  take = () => this.raw.splice(0).map(decodeM3ua);
  types = () => this.take().map(({ type }) => type);
  sccp = () => this.take().map(({ protocolData }) => decodeSccp(protocolData.userData));

  async send(message, stream = 0) {
    this.channel.send(Buffer.isBuffer(message) ? message : encodeM3ua(message), stream);
    await this.clock.run(1);
    return this;
  }

  async ask(message, stream) {
    return (await this.send(message, stream)).take();
  }

  from = (opc, message, label = {}) => this.send(data(opc, message, label), 1);
}

export function data(opc, message = rlc(), label = {}) {
  const userData = Buffer.isBuffer(message) ? message : encodeSccp(message);
  return { type: 'DATA', protocolData: { opc, dpc: PC.own, si: 3, ni: 2, mp: 0, sls: 5, userData, ...label } };
}

export async function startBench(sections = {}, options = {}) {
  const clock = new VirtualClock();
  const transports = virtualNetwork(clock);
  const at = (port) => [{ host: '127.0.0.1', port }];
  const gateway = await startGateway(configWith(sections), { transports, ...options }, { clock });
  const bench = {
    ...gateway,
    clock,
    transports,
    async emit(...args) {
      gateway.emit(...args);
      await clock.run(1);
    },
    async dial(port = 2905, transport = 'tcp') {
      let peer;
      transports[transport].connect(
        at(port),
        [],
        (channel) => (peer = new Peer(channel, clock)),
        () => {},
      );
      await clock.run(1);
      return peer;
    },
    /** An ASP that is already active on a listening link. */
    async asp({ port, transport, up, active } = {}) {
      const peer = await bench.dial(port, transport);
      await peer.ask({ type: 'ASPUP', ...up });
      await peer.ask({ type: 'ASPAC', ...active });
      return peer;
    },
    /** Waits for a connecting link. */
    async answer(port = 2905, transport = 'tcp') {
      let peer;
      const listener = await transports[transport].listen(at(port), (channel) => (peer = new Peer(channel, clock)));
      for (let i = 0; i < 100 && !peer?.channel; i++) await clock.run(50);
      listener.close();
      return peer;
    },
    /** An SGP on which a connecting link is already active. */
    async sgp(port) {
      const peer = await bench.answer(port);
      await peer.ask({ type: 'ASPUP_ACK' });
      return peer.send({ type: 'ASPAC_ACK' });
    },
  };
  return bench;
}

export const rlc = (destinationLocalReference = 0x010203) =>
  encodeSccp({ type: 'RLC', destinationLocalReference, sourceLocalReference: 1 });
export const onSsn = (pointCode, ssn) => ({ routingIndicator: 'ssn', pointCode, ssn });
export const cr = (sourceLocalReference = 7, ssn = 254) => ({
  type: 'CR',
  sourceLocalReference,
  protocolClass: { class: 2 },
  calledPartyAddress: onSsn(PC.own, ssn),
});

export const BEGIN = hex('62 05 4803 0a0b0c');
export const CONTINUE = hex('65 0b 4803 0a0b0c 4904 00000141');
export const longBegin = (length) =>
  Buffer.concat([hex(`62 82 ${(length - 4).toString(16).padStart(4, '0')} 4803 0a0b0c`)], length);

export const udt = (calling = GT.a, tcap = BEGIN, more = {}) => ({
  type: 'UDT',
  protocolClass: { class: 1, returnOnError: true },
  calledPartyAddress: e164Address(GT.own, 8),
  callingPartyAddress: typeof calling === 'string' ? e164Address(calling, 8) : calling,
  data: tcap,
  ...more,
});
export const affected = (pointCode, mask = 0) => ({ affectedPointCode: [{ mask, pointCode }] });
