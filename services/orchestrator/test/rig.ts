// One call in an orchestrator on a virtual clock. Its device and number pool answer at once unless told otherwise.
// What it sends is read as lines such as "bsc-2 handoverRequest".
import { defineConfig } from '@baton/config';
import { BearerService, calls, Causes, Closure, handoverJournal, LegEnd, MapError, Radio } from '@baton/contracts';
import { Harness } from '@baton/runtime/testing';
import { expect } from 'vitest';
import { orchestrator } from '../src/index.ts';

const plmn = '001-01';
/** The area of each radio network and neighbour. The MSC under test is `msc`, whatever its role. */
export const AREA = {
  'bsc-1': { plmn, lac: 1, ci: 1 },
  'bsc-2': { plmn, lac: 1, ci: 2 },
  'rnc-1': { plmn, lac: 1, rncId: 1 },
  'rnc-2': { plmn, lac: 1, rncId: 2 },
  east: { plmn, lac: 2, ci: 1 },
  'east-rnc': { plmn, lac: 2, rncId: 21 },
  west: { plmn, lac: 3, ci: 1 },
  'west-rnc': { plmn, lac: 3, rncId: 31 },
  nowhere: { plmn, lac: 9, ci: 9 },
};
export const NUMBER = { msc: '999010001', east: '999010002', west: '999010003' };
export const SPEECH = { id: 1, service: BearerService.SPEECH };
export const data = (id, level) => ({
  id,
  service: BearerService.DATA,
  priority: level && { level, mayPreempt: false, preemptable: false, queuingAllowed: false },
});
export const COMMAND = { targetToSource: Buffer.from('062b', 'hex') };
export const KC = { gsmAlgorithms: 0b1010, kc: Buffer.alloc(8, 0xc1), umtsEncryption: [], umtsIntegrity: [] };

const CALL = 6400;
const nameIn = (values, value) => Object.keys(values).find((name) => values[name] === value);
const radioOf = (peer) => (peer.includes('rnc') ? Radio.UMTS : Radio.GSM);
const LISTS = {
  profile: { bearers: [] },
  terminations: [],
  failed: [],
  assigned: [],
  released: [],
  queued: [],
  release: [],
  targets: [],
};

export class Rig {
  /** Legs by their peer's name. */
  legs = {};
  /** The ids of the legs that have not been told to close. */
  open = new Set();
  lines = [];
  /** The last value that went with each line. */
  last = {};
  tries = [];
  hasNumbers = true;
  hasPaths = true;
  /** Leaves the device's and the pool's answers out. */
  silent = false;
  #nextLeg = 1;
  #prepared = {};

  constructor(settings = {}) {
    const bsc = (n) => ({
      name: `bsc-${n}`,
      type: 'bsc',
      pointCode: 10 + n,
      circuits: '1-31',
      cells: [`001-01-1-${n}`],
    });
    const rnc = (n) => ({ name: `rnc-${n}`, type: 'rnc', pointCode: 20 + n, rnc: `001-01-1-${n}` });
    const neighbour = (name, n) => ({
      name,
      number: NUMBER[name],
      pointCode: n,
      cells: [`001-01-${n}-*`],
      rncs: [`001-01-${n}-${n}1`],
      circuits: '1-31',
    });
    this.config = defineConfig({
      msc: { name: 'msc', number: NUMBER.msc, pointCode: 1, plmn },
      links: [{ name: 'edge', protocol: 'm3ua', transport: 'tcp', listen: '127.0.0.1:2905' }],
      ran: [bsc(1), bsc(2), rnc(1), rnc(2)],
      neighbours: [neighbour('east', 2), neighbour('west', 3)],
      anchor: { testNumber: '999000000' },
      ...settings,
    });
    this.harness = new Harness({ services: [orchestrator], config: this.config });
  }

  get call() {
    return this.harness.leftovers()[0]?.state;
  }

  /** The lines since the last look. Those of the device and the pool, and reports of handovers, only with `all`. */
  said(all = false) {
    return this.lines.splice(0).filter((line) => all || !/^(device|pool|control handover)/.test(line));
  }

  expect(...lines) {
    expect(this.said()).toEqual(lines);
    return this;
  }

  expectAll(...lines) {
    expect(this.said(true)).toEqual(lines);
    return this;
  }

  forget() {
    this.said();
    return this;
  }

  /** Asserts that the call is up with nothing pending, and that a message reaches the mobile through `peer`. */
  expectServedBy(peer) {
    expect(this.call).toMatchObject({ serving: { peer }, held: [] });
    expect(this.call.attempt).toBeUndefined();
    this.forget().downlink();
    return this.expect(`${peer} dtap`);
  }

  expectGone() {
    expect(this.harness.leftovers()).toEqual([]);
    return this;
  }

  input(kind, value) {
    this.harness.inject(calls, CALL, { body: { $case: kind, value } });
    return this.#collect();
  }

  wait(timer) {
    this.harness.advance(this.config.timers[timer] ?? timer);
    return this.#collect();
  }

  /** Asserts that nothing happens until the timer's last millisecond, and then lets it run out. */
  expire(timer) {
    this.forget()
      .wait(this.config.timers[timer] - 1)
      .expectAll();
    return this.wait(1);
  }

  control(kind, value = {}) {
    return this.input('control', { call: CALL, body: { $case: kind, value } });
  }

  downlink(layer3 = '0334') {
    const dtap = { layer3: Buffer.from(layer3, 'hex'), sapi: 0 };
    return this.call.anchor ? this.from(this.call.anchor.peer, 'dtap', dtap) : this.control('dtap', dtap);
  }

  leg(peer, kind, value) {
    return this.input('leg', { leg: this.legs[peer], body: { $case: kind, value } });
  }

  from(peer, kind, value = {}, beside = {}) {
    return this.leg(peer, 'signal', this.#signal(kind, value, beside));
  }

  lose(peer, end = LegEnd.PEER) {
    return this.leg(peer, 'closed', { end, reason: 'lost' });
  }

  endSignal(peer = 'east') {
    return this.lose(peer, LegEnd.END_SIGNAL);
  }

  path(peer, kind, value = {}) {
    return this.input('path', {
      leg: this.legs[peer],
      body: { $case: kind, value: { terminations: [], bearer: 1, cause: 16, reason: 'REL', ...value } },
    });
  }

  iam(bearer = 1) {
    return this.path('east', 'seized', { bearer, allocation: this.last['pool allocate'].allocation });
  }

  /** At MSC-A: a mobile connects and, unless `bearers` is empty, gets them. */
  connect(peer = 'bsc-1', bearers = [SPEECH], profile = {}) {
    this.#open(
      peer,
      radioOf(peer),
      this.#signal('initial', { cell: AREA[peer], layer3: Buffer.of(5, 0x24), profile: { bearers: [], ...profile } }),
    );
    if (bearers.length > 0) this.assign(bearers).assigned(peer, bearers);
    return this.forget();
  }

  assign(bearers = [SPEECH], release = []) {
    return this.control('assign', { bearers, release });
  }

  assigned(peer, bearers = [SPEECH], beside = {}) {
    return this.from(peer, 'assignmentResult', { assigned: bearers.map(({ id }) => ({ bearer: id })) }, beside);
  }

  required(peer, targets, cause = Causes.betterCell) {
    return this.from(peer, 'handoverRequired', { cause, targets: targets.map((target) => AREA[target]) });
  }

  acknowledge(peer, value = {}, beside = {}) {
    const asked = this.last[`${peer} handoverRequest`];
    const numbers = asked.numberRequired
      ? asked.profile.bearers.map(({ id }) => ({ bearer: id, digits: `99901900${id}` }))
      : [];
    return this.from(peer, 'handoverAcknowledge', { containers: COMMAND, ...value }, { numbers, ...beside });
  }

  request(target, bearers = [SPEECH], profile = {}) {
    return { cause: Causes.betterCell, target: AREA[target], profile: { bearers, ...profile } };
  }

  /** At MSC-B: `east` asks for a channel. */
  prepare(target = 'bsc-1', bearers = [SPEECH], { protocol = Radio.GSM, profile } = {}) {
    const beside = { numberRequired: bearers.length > 0, protocol };
    return this.#open(
      'east',
      protocol,
      this.#signal('handoverRequest', this.request(target, bearers, profile), beside),
    );
  }

  /** At MSC-B: a whole basic handover from `east`. */
  arrive(target = 'bsc-1', bearers = [SPEECH], options = {}) {
    this.prepare(target, bearers, options).acknowledge(target, options.acknowledge);
    for (const { id } of bearers) this.iam(id);
    return this.from(target, 'handoverComplete').forget();
  }

  /** At MSC-A: a whole basic handover to `east`. */
  leave(from = 'bsc-1', target = 'east') {
    this.required(from, [target]).acknowledge('east');
    return this.path('east', 'ready').from('east', 'handoverComplete').forget();
  }

  /** At MSC-A: `east` asks for a subsequent handover. */
  subsequent(target, msc, bearers = [SPEECH], protocol = Radio.GSM) {
    return this.from('east', 'handoverRequest', this.request(target, bearers), {
      targetMsc: NUMBER[msc] ?? msc,
      protocol,
    });
  }

  #signal(kind, value, beside = {}) {
    return {
      message: kind && { body: { $case: kind, value: { ...LISTS, ...value } } },
      numberRequired: false,
      numbers: [],
      ...beside,
    };
  }

  #open(peer, radio, signal) {
    this.open.add((this.legs[peer] = this.#nextLeg += 64));
    return this.leg(peer, 'opened', { call: CALL, peer, radio, signal });
  }

  #peerOf(leg) {
    return Object.keys(this.legs).find((peer) => this.legs[peer] === leg);
  }

  #say(line, value) {
    this.lines.push(line);
    this.last[line] = value;
  }

  #toLeg(key, { $case, value }) {
    if ($case === 'open') this.open.add((this.legs[value.peer] = key));
    if ($case === 'close') this.open.delete(key);
    const peer = this.#peerOf(key) ?? 'old';
    if ($case === 'refuse') return this.#say(`${peer} refuse ${nameIn(MapError, value)}`);
    if ($case === 'close')
      return this.#say(
        `${peer} close ${peer in NUMBER ? nameIn(Closure, value.closure) : `0x${value.cause.bssmap.toString(16)}`}`,
        value,
      );
    const { message, ...beside } = value.signal ?? value;
    this.#say(`${peer} ${message?.body.$case ?? 'result'}`, { ...message?.body.value, ...beside });
  }

  #toDevice({ $case, value }, answers) {
    if (value.ran) this.#prepared[value.leg] = value.ran;
    const peer = this.#prepared[value.leg] ?? this.#peerOf(value.leg) ?? 'all';
    const suffix =
      $case === 'accept' ? (value.answer ? ' ANM' : ' ACM') : value.target ? `+${this.#peerOf(value.target)}` : '';
    this.#say(`device ${$case} ${peer}${suffix}`, value);
    if ($case !== 'prepare') return;
    const terminations = value.bearers.map(({ id }) => ({ bearer: id, cic: id }));
    const body = this.hasPaths
      ? { $case: 'ready', value: { terminations } }
      : { $case: 'failed', value: { cause: 34, reason: 'no free circuit', bearer: 1 } };
    answers.push(['path', { leg: value.leg, body }]);
  }

  #toPool({ $case, value }, answers) {
    this.#say(`pool ${$case}`, value);
    if ($case !== 'allocate') return;
    const numbers = this.hasNumbers ? value.bearers.map((bearer) => ({ bearer, digits: `99901900${bearer}` })) : [];
    answers.push(['numbers', { allocation: value.allocation, numbers }]);
  }

  #collect() {
    const answers = [];
    this.tries.push(...this.harness.take(handoverJournal).filter(({ outcome }) => outcome !== 'in-progress'));
    for (const { to, key, message } of this.harness.outputs.filter(({ kind }) => kind === 'letter')) {
      if (to.service === 'bearer') this.#toDevice(message.body, answers);
      else if (to.service === 'vlr') this.#toPool(message.body, answers);
      else if (to.service === 'anchor')
        this.#say(`control ${message.body.value.body.$case}`, message.body.value.body.value);
      else if (to.name === 'radio-network') this.#say(`${key} page`);
      else this.#toLeg(key, message.body);
    }
    this.harness.outputs = this.harness.outputs.filter(({ kind }) => kind !== 'letter');
    if (!this.silent) for (const answer of answers) this.input(...answer);
    return this;
  }
}
