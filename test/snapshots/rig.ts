// Three MSCs on one Redis, with radios that can be brought back to any moment by replaying what they were told.
import { setTimeout as sleep } from 'node:timers/promises';
import { defineConfig } from '@baton/config';
import { openEndpoint, virtualNetwork } from '@baton/gateway';
import { Air, emulate, Mobile, subscriberOf } from '@baton/lab';
import { startMsc } from '@baton/msc';
import { systemClock } from '@baton/runtime/host';
import { VirtualClock } from '@baton/runtime/testing';

const HOUR = 3_600_000;
const PATIENT = [
  'T7',
  'T8',
  'TRELOCprep',
  'TRELOCoverall',
  'reservation',
  'clearing',
  'callControl',
  'T3210',
  'T3230',
  'T3240',
  'connectionEstablishment',
];

export class Rig {
  violations = [];
  mobiles = [];
  /** All that has been done to the radios and mobiles, as arguments of `apply`. */
  history = [];
  mscs = [];
  /** Takes each message on its way. */
  carry = (data) => this.deliver(data);
  air = new Air({
    clock: new VirtualClock(),
    timers: Object.fromEntries(PATIENT.map((name) => [name, HOUR])),
    onViolation: (violation) => this.violations.push(violation),
  });
  #endpoints = new Map();
  #transports = virtualNetwork(systemClock);

  constructor(settings, redis, now = Date.now()) {
    const offset = now - Date.now();
    this.clock = { ...systemClock, now: () => Date.now() + offset };
    this.configs = settings.map((each) => defineConfig({ ...each, redis }));
    for (const config of this.configs)
      for (const ran of config.ran) emulate(this.air, config, ran, (data) => this.carry(data));
  }

  async start(services) {
    for (const config of this.configs) {
      const gateway = { transports: this.#transports };
      const writeLog = (line) => this.violations.push(line);
      this.mscs.push(await startMsc({ config, services, gateway, clock: this.clock, logLevel: 'error', writeLog }));
    }
    await this.until(() => this.mscs.every(({ replica }) => !replica.unready()));
  }

  /** Messages wait until every link is up. */
  async connect() {
    const { carry } = this;
    const early = [];
    this.carry = (data) => early.push(data);
    const pointCodes = this.configs.flatMap(({ msc, ran }) => [msc, ...ran].map(({ pointCode }) => pointCode));
    for (const { msc, links } of this.configs) {
      const link = { connect: links[0].listen };
      const endpoint = await openEndpoint({
        link,
        pointCodes,
        transports: this.#transports,
        received: (data) => this.carry(data),
      });
      this.#endpoints.set(msc.pointCode, endpoint);
      await endpoint.ready();
    }
    this.carry = carry;
    early.forEach(carry);
  }

  deliver(data) {
    const endpoint = this.#endpoints.get(data.dpc);
    if (endpoint) endpoint.send(data);
    else this.apply('receive', data.dpc, data.userData.toString('hex'));
  }

  apply(...entry) {
    const [action, subject, value] = entry;
    const { air, mobiles } = this;
    this.history.push(entry);
    if (action === 'receive')
      air.networks.find(({ pointCode }) => pointCode === subject).receive(Buffer.from(value, 'hex'));
    else if (action === 'advance') air.clock.advance(subject);
    else if (action === 'add')
      mobiles.push(new Mobile(air, { ...subscriberOf('a', subject), cell: air.network(value).cells[0] }));
    else mobiles[subject][action](action === 'handOver' ? [air.network(value).cells[0]] : value);
  }

  async until(holds) {
    for (const end = Date.now() + 60_000; !(await holds()); await sleep(2)) {
      if (Date.now() > end) throw new Error(`timed out: ${holds} ${JSON.stringify(this.violations)}`);
      this.apply('advance', 5);
    }
  }

  async stop() {
    await Promise.all([
      ...this.mscs.map((msc) => msc.stop()),
      ...[...this.#endpoints.values()].map((each) => each.close()),
    ]);
  }
}
